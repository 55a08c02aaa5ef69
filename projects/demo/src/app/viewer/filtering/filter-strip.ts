import { ChangeDetectionStrategy, Component, computed, inject, output } from '@angular/core';
import { ComboService } from 'ngx-dag-group';
import type { Way } from 'ngx-dag-group/core';
import { Icon } from '../../common/icon';
import { IconButton } from '../../common/icon-button';
import { Filtering } from './filtering';

/** Says how much is hidden while anything is, sets the steps of a neighbourhood, and shows all again. */
@Component({
  selector: 'app-filter-strip',
  imports: [Icon, IconButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (service.filter().active) {
      <div dagPanel role="group" aria-label="Filter" [class.under-breadcrumb]="service.drillPath().length > 0">
        @if (neighbourhood(); as around) {
          @for (way of ways; track way) {
            <label [title]="'Steps ' + way + ' of ' + filtering.nameOf(around.ids)">
              <app-icon [name]="way" />
              <select #choice class="field" [attr.aria-label]="'Steps ' + way" (change)="setSteps(way, +choice.value)">
                @for (steps of choices; track steps) {
                  <option [value]="steps" [selected]="steps === around[way]">
                    {{ steps === Infinity ? 'All' : steps }}
                  </option>
                }
              </select>
            </label>
          }
        }
        <span>{{ filtering.summary() }}</span>
        <button appIcon="show" title="Show all" (click)="filtering.showAll(); leaving.emit()">Show all</button>
      </div>
    }
  `,
  styles: `
    div {
      position: absolute;
      inset: 12px 12px auto;
      width: fit-content;
      display: flex;
      align-items: center;
      gap: 8px;
      padding: 3px 3px 3px 9px;
      border: 1px solid var(--line-strong);
      border-radius: 9px;
      background: var(--page);
    }
    .under-breadcrumb {
      top: 56px;
    }
    label {
      display: flex;
      align-items: center;
      gap: 4px;
    }
    span {
      color: var(--muted);
      line-height: 1.15;
    }
    select,
    button {
      height: 28px;
    }
  `,
})
export class FilterStrip {
  /** The strip is about to go, with the button that has the focus. */
  readonly leaving = output();

  protected readonly service = inject(ComboService);
  protected readonly filtering = inject(Filtering);
  protected readonly neighbourhood = computed(() => this.service.filter().neighbourhood);
  protected readonly Infinity = Infinity;
  protected readonly ways = ['upstream', 'downstream'] as const;
  protected readonly choices = [0, 1, 2, 3, 4, 5, Infinity];

  protected setSteps(way: Way, steps: number): void {
    const { ids, upstream, downstream } = this.neighbourhood()!;
    this.filtering.showOnly(ids, { upstream, downstream, [way]: steps });
  }
}
