import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Icon } from '../common/icon';
import type { Step } from './steps';

/** A step's icon on a tile of its colour. */
@Component({
  selector: 'app-step-icon',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[style.--step]': 'step().color' },
  template: '<app-icon [name]="step().icon" />',
  styles: `
    :host {
      display: grid;
      flex: none;
      place-items: center;
      width: var(--tile, 26px);
      height: var(--tile, 26px);
      border-radius: 26%;
      background: color-mix(in srgb, var(--step) 16%, transparent);
      color: color-mix(in srgb, var(--step) 80%, var(--text));
    }
    app-icon {
      scale: var(--icon-scale, 1);
    }
  `,
})
export class StepIcon {
  readonly step = input.required<Pick<Step, 'icon' | 'color'>>();
}
