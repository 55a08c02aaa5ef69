import fc from 'fast-check';
import { shifted } from '../../geometry';
import { applyChanges } from '../../model/changes';
import { Graph } from '../../model/graph';
import { sameBox } from '../routing/plane';
import type { LayoutInput, Moves } from '../types';
import { carryGivenMoves } from './carry-moves';
import { drawGivenPositions } from './given-drawing';
import { applyMoves } from './moves';
import {
  anyDrag,
  anyDraggedDrawing,
  anyPoint,
  expectAt,
  faultsOf,
  forAll,
  GIVEN,
  inputFor,
  NONE,
  pick,
  sketch,
} from './positions.fixtures';
import { positionsAfterDrop, reparentAt, type Drop } from './regroup';

const shown = (input: LayoutInput, moves = NONE) => applyMoves(drawGivenPositions(input), input, moves);

function edited({ fold }: LayoutInput, drop: Drop, positions = new Map()) {
  return inputFor(new Graph(applyChanges(fold.graph.data, reparentAt(fold.graph, drop, positions))), fold.collapsed);
}

function dropped(input: LayoutInput, drop: Drop, moves: Moves = NONE) {
  const positions = new Map(positionsAfterDrop(input, moves, drop));
  return { written: [...positions.keys()].sort(), drawing: shown(edited(input, drop, positions)) };
}

/** The canvas, or a visible combo that may take the item. */
function parentFor({ fold }: LayoutInput, id: string, choice: number) {
  const combos = fold.items().filter((each) => fold.graph.isCombo(each) && !fold.graph.isWithin(each, id));
  return combos[choice % (combos.length + 1)] as string | undefined;
}

describe('the positions after a drop', () => {
  it('draw the item where it was dropped, as one piece, or leave its collapsed combo in place', () => {
    const anyCase = fc.tuple(anyDraggedDrawing(GIVEN, true), anyDrag(), fc.nat(99));
    forAll(
      anyCase,
      ([{ input, moves, drawing: before }, { choice, step }, target]) => {
        const id = pick(before, choice);
        const parent = parentFor(input, id, target);
        const corners = new Map([[id, shifted(before.box(id)!, step)]]);
        const { drawing } = dropped(input, { ids: [id], parent, corners }, moves);
        if (parent && !input.fold.isOpen(parent)) return expectAt(drawing.box(parent), before.box(parent)!);
        for (const item of [id, ...(input.fold.isOpen(id) ? input.fold.items(id) : [])]) {
          expectAt(drawing.box(item), shifted(before.box(item)!, step));
        }
      },
      200,
    );
  });

  it('are those of the items and of what they push, and of no other', () => {
    const nodes = {
      a: [0, 0, 'G'],
      b: [0, 200, 'G'],
      x: [400, 0],
      y: [435, 0],
      near: [90, 200],
      far: [600, 0],
    } as const;
    const corners = new Map([
      ['x', { x: 15, y: 85 }],
      ['y', { x: 50, y: 85 }],
    ]);
    const { written, drawing } = dropped(inputFor(sketch(nodes, { G: undefined })), {
      ids: ['x', 'y'],
      parent: 'G',
      corners,
    });
    expect(written).toEqual(['near', 'x', 'y']);
    for (const [id, corner] of corners) expectAt(drawing.box(id), corner);
    expect(faultsOf(drawing).overlaps).toBe(0);
  });

  it('keep a combo that loses its last member where it was', () => {
    const input = inputFor(sketch({ a: [500, 300, 'G'], b: [0, 0] }, { G: undefined }));
    const { drawing } = dropped(input, { ids: ['a'], parent: undefined });
    expect(drawing.box('G')).toEqual({ x: 470, y: 270, width: 60, height: 40 });
    expect(faultsOf(drawing).overlaps).toBe(0);
  });

  it('leave out what only a toggle has pushed', () => {
    const { data } = sketch({ a: [0, 0, 'G'], b: [300, 0, 'G'], c: [160, 0], x: [700, 0] }, { G: undefined });
    const input = inputFor(new Graph({ ...data, combos: [{ id: 'G', style: { collapsed: true } }] }));
    const { written, drawing } = dropped(input, {
      ids: ['x'],
      parent: 'G',
      corners: new Map([['x', { x: 80, y: -15 }]]),
    });
    expect(written).toEqual(['x']);
    expect(drawing.box('c')).toEqual(shown(input).box('c'));
  });
});

describe('moves among given positions, carried to the next graph', () => {
  // With nothing collapsed, and drags that push nothing, each node is where its own moves put it.
  const anyDragged = () =>
    anyDraggedDrawing({ ...GIVEN, anyInput: () => GIVEN.anyInput().map(({ fold }) => inputFor(fold.graph)) }, false);
  const carried = (input: LayoutInput, moves: Moves, next: LayoutInput) =>
    shown(next, carryGivenMoves(moves, input.fold.graph, next.fold.graph));

  it('let a node go to its new position, and no other node move', () => {
    forAll(fc.tuple(anyDragged(), fc.nat(99), anyPoint(400)), ([{ input, moves, drawing }, choice, point]) => {
      const { graph } = input.fold;
      const { id } = graph.nodes[choice % graph.nodes.length];
      const position = shifted(point, { x: 0.5, y: 0 });
      const after = carried(input, moves, edited(input, { ids: [], parent: undefined }, new Map([[id, position]])));
      expectAt(after.box(id), shifted(position, { x: -15, y: -15 }));
      for (const other of graph.nodes) if (other.id !== id) expectAt(after.box(other.id), drawing.box(other.id)!);
    });
  });

  it('move no node when an item changes its combo', () => {
    forAll(fc.tuple(anyDragged(), fc.nat(99), fc.nat(99)), ([{ input, moves, drawing }, choice, target]) => {
      const id = pick(drawing, choice);
      const after = carried(input, moves, edited(input, { ids: [id], parent: parentFor(input, id, target) }));
      expect(input.fold.graph.nodes.filter((node) => !sameBox(after.box(node.id)!, drawing.box(node.id)!))).toEqual([]);
    });
  });

  it('are the same object if no position and no parent has changed', () => {
    forAll(anyDragged(), ({ input: { fold }, moves }) => {
      expect(carryGivenMoves(moves, fold.graph, new Graph(structuredClone(fold.graph.data)))).toBe(moves);
    });
  });
});
