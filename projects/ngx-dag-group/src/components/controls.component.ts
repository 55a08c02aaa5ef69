import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ComboService } from '../state/combo.service';
import { DAG_TEXT } from './text';

/** Zoom and fit buttons. Put it inside a `<dag-group>`. */
@Component({
  selector: 'dag-controls',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (button of buttons; track button.icon) {
      <button type="button" [title]="button.label" [attr.aria-label]="button.label" (click)="button.press()">
        <svg viewBox="0 0 16 16" aria-hidden="true"><path [attr.d]="button.icon" /></svg>
      </button>
    }
  `,
  styles: `
    @layer components.dag {
      :where(:host) {
        position: absolute;
        z-index: 2;
        inset-block-end: 12px;
        inset-inline-start: 12px;
      }
    }
    :where(:host) {
      display: grid;
      padding: 2px;
      border: 1px solid var(--dag-border);
      border-radius: 8px;
      background: var(--dag-surface);
    }
    button {
      display: grid;
      place-items: center;
      width: 30px;
      height: 30px;
      padding: 0;
      border: 0;
      border-radius: 6px;
      background: none;
      color: var(--dag-text);
      cursor: pointer;
    }
    button:hover {
      background: var(--dag-combo-1);
    }
    svg {
      width: 16px;
      fill: none;
      stroke: currentColor;
      stroke-width: 1.5;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
  `,
})
export class DagControlsComponent {
  private readonly service = inject(ComboService);
  private readonly text = inject(DAG_TEXT);

  protected readonly buttons = [
    { label: this.text.zoomIn, icon: 'M3 8h10M8 3v10', press: (): void => this.service.zoomBy(1.5) },
    { label: this.text.zoomOut, icon: 'M3 8h10', press: (): void => this.service.zoomBy(1 / 1.5) },
    { label: this.text.fit, icon: 'M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4', press: (): void => this.service.fit() },
  ];
}
