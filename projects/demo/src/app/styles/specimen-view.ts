import { ChangeDetectionStrategy, Component, computed, input, viewChildren } from '@angular/core';
import { DagGroupComponent, type ComboService } from 'ngx-dag-group';
import type { Specimen } from './specimen';

/** One specimen, in the light theme and in the dark one. */
@Component({
  selector: 'app-specimen-view',
  imports: [DagGroupComponent],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="heading">
      <div>
        <h2>{{ specimen().title }}</h2>
        <p>{{ specimen().note }}</p>
      </div>
      @for (action of actions(); track action[0]) {
        <button type="button" class="button outlined" [class.push]="$first" (click)="run(action[1])">
          {{ action[0] }}
        </button>
      }
    </div>
    <div class="pair">
      @for (theme of ['light', 'dark']; track theme) {
        <dag-group
          wheel="ctrl-zoom"
          direction="TB"
          [ariaLabel]="specimen().title + ', ' + theme"
          [data]="specimen().data"
          [node]="specimen().node"
          [style.color-scheme]="theme"
          [style.height.px]="specimen().height"
        />
      }
    </div>
  `,
  styles: `
    .heading {
      display: flex;
      flex-wrap: wrap;
      align-items: end;
      gap: 6px;
      margin-bottom: 10px;
    }
    h2 {
      font-size: 15px;
      font-weight: 600;
    }
    p {
      color: var(--muted);
    }
    .pair {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 480px), 1fr));
      overflow: clip;
      border: 1px solid var(--line);
      border-radius: 12px;
    }
  `,
})
export class SpecimenView {
  readonly specimen = input.required<Specimen>();

  private readonly graphs = viewChildren(DagGroupComponent);
  protected readonly actions = computed(() => Object.entries(this.specimen().actions ?? {}));

  protected run(action: (service: ComboService) => void): void {
    for (const { service } of this.graphs()) action(service);
  }
}
