import fc from 'fast-check';
import { centerOf, inflate, intersects } from '../../geometry';
import { Graph } from '../../model/graph';
import { layoutGraph } from '../layout-graph';
import type { LayoutInput } from '../types';
import { drawGivenPositions } from './given-drawing';
import { applyMoves } from './moves';
import { anyGivenInput, drag, expectAt, faultsOf, forAll, inputFor, NONE, sketch, toggled } from './positions.fixtures';

const shown = (input: LayoutInput, moves = NONE) => applyMoves(drawGivenPositions(input), input, moves);

/** An input whose data says which combos are collapsed. */
function saved({ data }: Graph, collapsed: Iterable<string>, styles: Record<string, object> = {}) {
  const closed = new Set(collapsed);
  const combos = data.combos.map((combo) => ({
    ...combo,
    style: { collapsed: closed.has(combo.id), ...styles[combo.id] },
  }));
  return inputFor(new Graph({ ...data, combos }), closed);
}

describe('a toggle among given positions', () => {
  const row = sketch({ a: [0, 0, 'G'], b: [400, 0, 'G'], c: [200, 0, 'H'] }, { G: undefined, H: undefined });

  it('is needed for anything to be pushed: the overlaps of the data stay', () => {
    forAll(anyGivenInput(), ({ fold }) => {
      const input = saved(fold.graph, fold.collapsed);
      const base = drawGivenPositions(input);
      expect(applyMoves(base, input, NONE)).toBe(base);
    });
  });

  it('leaves the combo clear of its siblings, and makes no new overlap at any depth', () => {
    forAll(
      fc.tuple(anyGivenInput(), fc.nat(99)),
      ([{ fold }, choice]) => {
        const { graph } = fold;
        const combos = fold.items().filter((id) => graph.descendantsOf(id).some((member) => !graph.isCombo(member)));
        const id = combos[choice % combos.length];
        if (id === undefined) return;
        const input = saved(graph, fold.collapsed);
        const before = shown(input);
        const after = shown(toggled(input, id));
        for (const item of [id, ...graph.ancestorsOf(id)]) {
          const covered = graph
            .childrenOf(graph.parentOf(item))
            .filter((other) => other !== item && intersects(inflate(after.box(item)!, -0.1), after.box(other)!))
            .filter((other) => item === id || !intersects(before.box(item)!, before.box(other)!));
          expect(covered).toEqual([]);
        }
      },
      200,
    );
  });

  it('keeps a pushed combo where it is then dragged, also when the other closes', () => {
    const closed = saved(row, 'GH');
    const open = toggled(closed, 'G');
    const moves = drag(drawGivenPositions(open), open, NONE, ['H'], { x: 30, y: 200 });
    expect(shown(closed, moves).box('H')).toEqual(shown(open, moves).box('H'));
  });

  it('pushes in layoutGraph too, also if the data has every combo open', () => {
    const { boxes } = layoutGraph(row, { collapsed: ['H'] });
    expect(intersects(boxes.get('G')!, boxes.get('H')!)).toBeFalse();
  });

  it('closes a combo on its own position, by its origin, and opens it around its members', () => {
    const input = saved(row, 'GH', { G: { x: 200, y: 300 }, H: { x: 700, y: 50, origin: [0, 0] } });
    expectAt(centerOf(shown(input).box('G')!), { x: 200, y: 300 });
    expectAt(shown(input).box('H'), { x: 700, y: 50 });
    const open = shown(toggled(input, 'G'));
    expectAt(centerOf(open.box('b')!), { x: 400, y: 0 });
    expect(faultsOf(open).outsideParent).toBe(0);
  });
});
