import { anyGraph } from '@support/arbitraries';
import { mountHost, type Mounted } from '@support/mounted';
import { expectAsyncProperty } from '@support/properties';
import { idsOf, record, refusal } from '@support/streams';
import fc from 'fast-check';
import { writeGraph } from 'ngx-dag-group/core';
import { boxesOf, Editor } from './editor.fixtures';

describe('an editor in random use', () => {
  type Picks = { item: string; other: string; combo: string; fresh: string };
  const USES: ((view: Mounted<Editor>, picks: Picks) => unknown)[] = [
    ({ service }, { combo }) => service.toggle(combo),
    ({ service }, { item, combo }) => service.reparent(item, combo),
    ({ service }, { item }) => service.remove(item),
    ({ service }, { item, other, fresh }) => service.group([item, other], { id: fresh }),
    ({ service }, { combo }) => service.ungroup(combo),
    ({ service }, { fresh, combo }) => service.addNode({ id: fresh, combo }),
    ({ service }, { fresh, item }) => [
      service.addNode({ id: fresh }),
      service.addEdge({ source: item, target: fresh }),
    ],
    ({ service }, { combo }) => service.updateCombo(combo, { style: { width: 400, height: 250 } }),
    ({ service }, { combo }) => service.updateCombo(combo, { style: { x: 300, y: -200 } }),
    ({ service }) => service.undo(),
    ({ service }) => service.redo(),
    ({ service }) => service.arrange(),
    ({ service }, { item, other }) => service.arrange([item, other]),
    ({ service }, { item }) => service.hide(item),
    ({ service }) => service.showAll(),
    ({ service }, { combo }) => service.drillInto(service.drillPath().length > 0 ? null : combo),
    ({ group }, { item }) => group.moveBy(item, 70, -45),
    ({ group }, { item }) => group.moveBy(item, -130, 20),
    (view, { item, combo }) => {
      view.group.pickUp(item);
      view.find(combo)?.dispatchEvent(new MouseEvent('click', { bubbles: true }));
    },
  ];
  const steps = fc.array(fc.tuple(fc.nat(USES.length - 1), fc.nat(99), fc.nat(99)), { minLength: 8, maxLength: 12 });

  it('has a copy of the data that reopens with the same boxes after each step, and undoes it all', async () => {
    await expectAsyncProperty(
      fc.asyncProperty(
        anyGraph({ nodes: 7, combos: 3, edges: 7 }),
        steps,
        fc.boolean(),
        async (data, uses, templates) => {
          const view = await mountHost(Editor, { data, templates });
          const { service } = view;
          const start = boxesOf(view);
          const saves = [];
          const problems = record(service.problems$);
          for (const [step, [use, a, b]] of uses.entries()) {
            const pick = (ids: string[], at: number) => ids[at % ids.length] ?? 'nobody';
            const items = service.graph.descendantsOf();
            const picks = {
              item: pick(items, a),
              other: pick(items, b),
              combo: pick(idsOf(service.graph.combos), b),
              fresh: `z${step}`,
            };
            await view.do(() => refusal(() => USES[use](view, picks)));
            view.element.querySelector('.dag-surface')!.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' }));
            await view.fixture.whenStable();
            const saved = JSON.stringify(writeGraph(service.graph));
            throwUnless(JSON.parse(JSON.stringify(view.fixture.componentInstance.copy()))).toEqual(JSON.parse(saved));
            // Only hiding and drilling in are left to view state.
            const isWhole = service.hidden().length + service.drillPath().length === 0;
            const state = isWhole ? undefined : service.getState();
            saves.push({ data: JSON.parse(saved), state, boxes: boxesOf(view) });
          }
          await view.do(() => service.drillInto(null));
          while (service.canUndo()) await view.do(() => service.undo());
          throwUnless(boxesOf(view)).toEqual(start);
          throwUnless(problems.filter(({ code }) => code === 'internal-error')).toEqual([]);
          view.fixture.destroy();
          // Only now, as the test bed takes one fixture out of the page when it makes the next.
          for (const [step, { boxes, ...inputs }] of saves.entries()) {
            const reopened = await mountHost(Editor, { ...inputs, templates });
            throwUnless(boxesOf(reopened)).withContext(`step ${step}`).toEqual(boxes);
            reopened.fixture.destroy();
          }
        },
      ),
      { seed: 19, numRuns: 12 },
    );
  }, 120_000);
});
