import { Component, computed, signal } from '@angular/core';
import { DagGroupModule, provideNgxGraphLayouts } from 'ngx-dag-group';
import type { ComboMapper, NgxGraphLayout } from 'ngx-dag-group';
import { RingLayout } from './ring-layout';
import { SHOP } from './shop';

const RING = new RingLayout();

@Component({
  selector: 'app-engines-example',
  imports: [DagGroupModule],
  providers: [provideNgxGraphLayouts()],
  host: { class: 'page' },
  template: `
    <div class="bar">
      @for (scope of scopes; track scope) {
        <label class="setting">
          {{ scope }}
          <select
            #list
            class="field"
            (change)="choose(scope, list.value)"
          >
            @for (name of names; track name) {
              <option [selected]="name === chosen()[scope]">
                {{ name }}
              </option>
            }
          </select>
        </label>
      }
    </div>
    <div class="stage">
      <dag-group
        ariaLabel="Shop"
        [data]="shop"
        [layout]="layoutOf(chosen()['Graph'])"
        [combo]="comboLayouts()"
      >
        <dag-controls />
      </dag-group>
    </div>
  `,
})
export class EnginesExample {
  protected readonly shop = SHOP;
  protected readonly scopes = [
    'Graph',
    ...SHOP.combos.map(({ id }) => id),
  ];
  protected readonly names = [
    'layered',
    'dagre',
    'dagreCluster',
    'dagreNodesOnly',
    'd3ForceDirected',
    'colaForceDirected',
    'ring',
  ];
  protected readonly chosen = signal<Record<string, string>>({
    Graph: 'layered',
    Edge: 'layered',
    Services: 'colaForceDirected',
    Cache: 'ring',
  });

  // The same key works in a combo's own `style`.
  protected readonly comboLayouts = computed((): ComboMapper => {
    const chosen = this.chosen();
    return ({ id }) => ({ layout: this.layoutOf(chosen[id]) });
  });

  protected layoutOf(name: string): NgxGraphLayout {
    return name === 'ring' ? RING : name;
  }

  protected choose(scope: string, name: string): void {
    this.chosen.update((chosen) => ({ ...chosen, [scope]: name }));
  }
}
