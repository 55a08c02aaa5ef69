import { Component, input } from '@angular/core';
import { anyGraph } from '@support/arbitraries';
import { mountHost, nextFrame, type Mounted } from '@support/mounted';
import { expectAsyncProperty } from '@support/properties';
import { idsOf, latest, record, refusal } from '@support/streams';
import fc from 'fast-check';
import { writeGraph, type ComboMapper, type GraphData, type GraphInput } from 'ngx-dag-group/core';
import { DagGroupModule } from '../../dag-group.module';
import type { SavedState } from '../../state/saved/saved-format';

@Component({
  imports: [DagGroupModule],
  template: `
    <dag-group [data]="data()" [state]="state()" [combo]="combo()" dropEffect="link">
      @if (templates()) {
        <ng-template dagNode let-node
          ><div [style.height.px]="20 + 6 * node.label.length" style="width: 70px"></div
        ></ng-template>
        <ng-template dagCombo let-combo
          ><div [style.height.px]="combo.collapsed ? 50 : 44" style="width: 90px"></div
        ></ng-template>
      }
    </dag-group>
  `,
})
class Host {
  readonly data = input<GraphInput>();
  readonly state = input<SavedState>();
  readonly combo = input<ComboMapper>();
  readonly templates = input(false);
}

type Use = (
  view: Mounted<Host>,
  picks: { item: string; other: string; combo: string; fresh: string; data: GraphData },
) => unknown;

const USES: Use[] = [
  ({ service }, { combo }) => service.toggle(combo),
  ({ service }, { combo }) => service.toggle(combo),
  ({ service }, { item, combo }) => service.reparent(item, combo),
  ({ service }, { item }) => service.remove(item),
  ({ service }, { item, other, fresh }) => service.group([item, other], { id: fresh }),
  ({ service }, { combo }) => service.ungroup(combo),
  ({ service }, { fresh, combo }) => service.addNode({ id: fresh, combo }),
  ({ service }, { item, other }) => service.addEdge({ source: item, target: other }),
  ({ service }, { item, fresh }) => service.updateNode(item, { data: { label: fresh } }),
  ({ service }) => service.undo(),
  ({ service }) => service.collapseAll(),
  ({ service }, { item }) => service.reveal(item),
  ({ service }, { combo }) => service.drillInto(combo),
  ({ service }, { data }) => service.setData(data),
  ({ group }, { item }) => group.moveBy(item, 70, -45),
];

describe('a view in random use', () => {
  const graph = anyGraph({ nodes: 8, combos: 4, edges: 10 });
  const steps = fc.array(fc.tuple(fc.nat(USES.length - 1), fc.nat(99), fc.nat(99), fc.boolean()), {
    minLength: 6,
    maxLength: 14,
  });

  it('ends as the picture that its data and view state give afresh, however its animations were interrupted', async () => {
    await expectAsyncProperty(
      fc.asyncProperty(graph, graph, steps, fc.nat(2), async (first, data, uses, style) => {
        const look = { templates: style === 1, combo: style === 2 ? { type: 'circle' } : undefined };
        const view = await mountHost(Host, { data: first, ...look });
        const { service } = view;
        const problems = record(service.problems$);
        for (const [step, [use, a, b, wait]] of uses.entries()) {
          const pick = (ids: string[], at: number) => ids[at % ids.length] ?? 'nobody';
          const items = service.graph.descendantsOf();
          const combos = idsOf(service.graph.combos);
          const picks = {
            item: pick(items, a),
            other: pick(items, b),
            combo: pick(combos, b),
            fresh: `new${step}`,
            data,
          };
          await view.do(() => refusal(() => USES[use](view, picks)));
          if (wait) await nextFrame();
        }
        await view.do(() => service.select([]));
        await view.rest();
        throwUnless(problems.filter(({ code }) => code === 'callback-failed' || code === 'internal-error')).toEqual([]);
        const { nodes, combos, edges } = latest(service.display$);
        throwUnless([view.ids('node'), view.ids('combo'), view.ids('edge')]).toEqual(
          [nodes, combos, edges].map((shown) => idsOf(shown).sort()),
        );

        const lines = (shown: Mounted<Host>) =>
          shown.ids('edge').map((id) => shown.find(id).querySelector('path')!.getAttribute('d'));
        const places = (shown: Mounted<Host>) =>
          [...shown.picture().keys()].map((id) => shown.find(id).getAttribute('transform'));
        const used = [places(view), lines(view)];
        const afresh = await mountHost(Host, { data: writeGraph(service.graph), state: service.getState(), ...look });
        throwUnless([places(afresh), lines(afresh)]).toEqual(used);
        afresh.fixture.destroy();
      }),
      { seed: 14, numRuns: 24 },
    );
  }, 120_000);
});
