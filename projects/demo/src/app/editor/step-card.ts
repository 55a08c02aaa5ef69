import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { ComboService, type TemplateNode } from 'ngx-dag-group';
import { StepIcon } from './step-icon';
import { stepOf, type StepData } from './steps';

/** A step on the canvas. It fills the size that its node has. */
@Component({
  selector: 'app-step-card',
  imports: [StepIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[class.selected]': 'node().selected',
    '[class.narrow]': 'node().width < 176',
    '[class.note]': 'node().type === "note"',
  },
  template: `
    @if (node().type === 'note') {
      <b>{{ node().label }}</b>
      <textarea
        #text
        aria-label="Text of the note"
        placeholder="Write here"
        [value]="node().data.text ?? ''"
        (change)="write(text.value)"
      ></textarea>
    } @else {
      <app-step-icon [step]="step()" />
      @if (node().width > 80) {
        <div>
          <b>{{ node().label }}</b>
          @if (node().label !== step().name) {
            <small>{{ step().name }}</small>
          }
        </div>
      }
      @for (port of namedPorts(); track port.key) {
        <span [class]="port.role" [style.--x]="port.position[0]" [style.--y]="port.position[1]">{{ port.key }}</span>
      }
    }
  `,
  styleUrl: './step-card.css',
})
export class StepCard {
  readonly node = input.required<TemplateNode<StepData>>();

  private readonly service = inject(ComboService);
  protected readonly step = computed(() => stepOf(this.node()));
  protected readonly namedPorts = computed(() => this.step().ports.filter(({ isNamed }) => isNamed));

  protected write(text: string): void {
    this.service.updateNode(this.node().id, { data: { text } });
  }
}
