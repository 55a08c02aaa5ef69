import { anyGraph } from '@support/arbitraries';
import { expectAsyncProperty } from '@support/properties';
import { idsOf, refusal } from '@support/streams';
import fc from 'fast-check';
import { applyChanges, writeGraph, type GraphData } from 'ngx-dag-group/core';
import { centerOf } from 'ngx-dag-group/internal';
import { mountTools, sendClipboard } from './tools.fixtures';

type Tools = Awaited<ReturnType<typeof mountTools>>;

describe('the tools in random use', () => {
  /** What changes the picture that a tool meets. */
  const SETTINGS: ((tools: Tools, item: string, combo: string) => unknown)[] = [
    () => undefined,
    ({ service }, _, combo) => service.toggle(combo),
    ({ service }, item) => service.hide(item),
    ({ service }, _, combo) => service.drillInto(service.drillPath().length > 0 ? null : combo),
  ];
  /** Each finds one element selected. */
  const USES: ((tools: Tools, id: string) => unknown)[] = [
    ({ find }) => find('#palette').click(),
    ({ service, drop }, id) => service.boxOf(id) && drop(service.toClient(centerOf(service.boxOf(id)!))),
    ({ host }) => host.clipboard().duplicate(),
    () => sendClipboard('paste', sendClipboard('copy')),
    () => sendClipboard('cut'),
    ({ key }) => Promise.all(['r', 'ArrowRight', 'ArrowDown', 'r'].map((each) => key(each))),
  ];
  const step = fc.tuple(fc.nat(SETTINGS.length - 1), fc.nat(USES.length - 1), fc.nat(99), fc.nat(99));
  const pick = (ids: readonly string[], at: number) => ids[at % ids.length] ?? 'nobody';

  it('make one undo step each, which a copy can follow, whatever is collapsed, hidden or drilled into', async () => {
    let edits = 0;
    await expectAsyncProperty(
      fc.asyncProperty(
        anyGraph({ nodes: 7, combos: 3, edges: 7 }),
        fc.array(step, { minLength: 6, maxLength: 8 }),
        fc.constantFrom('keep', 'keep', 'auto'),
        async (data, steps, positions) => {
          const tools = await mountTools({ data, positions, connect: true, grid: 16 });
          const { view, service, changes, problems, find, rest } = tools;
          const saved = (): GraphData => JSON.parse(JSON.stringify(writeGraph(service.graph)));
          for (const [setting, use, a, b] of steps) {
            const items = service.graph.descendantsOf();
            const id = pick([...items, ...service.graph.edges.map((edge) => service.graph.edgeReference(edge.id))], b);
            const combo = pick(idsOf(service.graph.combos), a);
            await view.do(() => refusal(() => SETTINGS[setting](tools, pick(items, a), combo)));
            await view.do(() => [refusal(() => service.select(id)), service.fit()]);
            (view.find(id) ?? find('.dag-surface')).focus();
            const before = saved();
            const heard = changes.length;
            const reported = problems.length;
            await USES[use](tools, id);
            await rest();
            const news = changes.slice(heard).flatMap((change) => change.changes);
            throwUnless(problems.slice(reported).filter(({ severity }) => severity === 'error')).toEqual([]);
            if (news.length === 0) {
              throwUnless(saved()).toEqual(before);
              continue;
            }
            edits++;
            throwUnless(JSON.parse(JSON.stringify(applyChanges(before, news)))).toEqual(saved());
            await view.do(() => service.undo());
            throwUnless(saved()).toEqual(before);
            await view.do(() => service.redo());
          }
          view.fixture.destroy();
        },
      ),
      { seed: 19, numRuns: 8 },
    );
    expect(edits).toBeGreaterThan(10);
  }, 120_000);
});
