import fc from 'fast-check';
import { boundsOf, contains, inflate, shifted, stepBetween, type Box, type Point } from '../../geometry';
import { DEFAULT_PADDING } from '../defaults';
import { padded, sameBox } from '../routing/plane';
import type { Drawing, LayoutInput } from '../types';
import { drawGivenPositions } from './given-drawing';
import { applyMoves, liftItems, movesToPlace } from './moves';
import {
  anyDrag,
  anyDraggedDrawing,
  anyPoint,
  anyQuery,
  autoDrawing,
  AUTOMATIC,
  WRAPPED,
  drag,
  expectAt,
  expectFindsAll,
  faultsOf,
  forAll,
  inputFor,
  isOnBorder,
  NONE,
  pick,
  pictureOf,
  GIVEN,
  sketch,
  toggled,
} from './positions.fixtures';

function overlap(a: Box, b: Box): boolean {
  const both = boundsOf([a, b]);
  return both.width < a.width + b.width - 0.01 && both.height < a.height + b.height - 0.01;
}

function expectSound(drawing: Drawing): void {
  const { boxes, routes } = pictureOf(drawing);
  for (const [id, box] of boxes) {
    const parent = boxes.get(drawing.fold.graph.parentOf(id)!);
    if (parent) expect(contains(inflate(parent, 0.01), padded(box, DEFAULT_PADDING))).toBeTrue();
  }
  expectJoined(drawing);
  expect(routes.every(({ points }) => points.every(({ x, y }) => Number.isFinite(x + y)))).toBeTrue();
}

function expectJoined(drawing: Drawing): void {
  for (const { source, target, points } of pictureOf(drawing).routes) {
    expect(isOnBorder(drawing.box(source)!, points[0]) && isOnBorder(drawing.box(target)!, points.at(-1)!)).toBeTrue();
  }
}

function expectNoNewOverlap(drawing: Drawing, base: Drawing): void {
  const { graph } = base.fold;
  const overlaps = base.fold.items().flatMap((id) =>
    graph
      .childrenOf(graph.parentOf(id))
      .filter((other) => other < id && overlap(drawing.box(id)!, drawing.box(other)!))
      .filter((other) => !overlap(base.box(id)!, base.box(other)!)),
  );
  expect(overlaps).toEqual([]);
}

for (const kind of [GIVEN, AUTOMATIC, WRAPPED]) {
  const { name, draw } = kind;
  const anyDragged = (push: boolean) => anyDraggedDrawing(kind, push);

  describe(`moves on ${name}`, () => {
    it('drop an item exactly, as one piece, with fitting combos and no overlap', () => {
      forAll(fc.tuple(anyDragged(true), anyDrag()), ([{ input, base, moves, drawing }, { choice, step }]) => {
        const id = pick(base, choice);
        const after = applyMoves(base, input, drag(base, input, moves, [id], step));
        for (const item of [id, ...(input.fold.isOpen(id) ? input.fold.items(id) : [])]) {
          expect(sameBox(after.box(item)!, shifted(drawing.box(item)!, step))).toBeTrue();
        }
        expectSound(after);
        expectNoNewOverlap(after, base);
      });
    });

    it('move only the item and its ancestors without a push, also after earlier pushes', () => {
      const anyEarlier = fc.oneof(anyDragged(true), anyDragged(false));
      forAll(fc.tuple(anyEarlier, anyDrag()), ([{ input, base, moves, drawing }, { choice, step }]) => {
        const { graph } = input.fold;
        const id = pick(base, choice);
        const after = applyMoves(base, input, drag(base, input, moves, [id], step, false));
        for (const item of input.fold.items()) {
          if (graph.isWithin(item, id)) expectAt(after.box(item), shifted(drawing.box(item)!, step));
          else if (!graph.isWithin(id, item)) expectAt(after.box(item), drawing.box(item)!);
        }
        expectSound(after);
      });
    });

    it('make no box jump on the first pixel of a drag', () => {
      forAll(fc.tuple(anyDragged(true), fc.nat(999)), ([{ input, base }, choice]) => {
        const after = applyMoves(base, input, drag(base, input, NONE, [pick(base, choice)], { x: 1, y: -1 }));
        for (const [id, box] of pictureOf(applyMoves(base, input, NONE)).boxes) {
          const reach = 2 ** (input.fold.graph.depthOf(pick(base, choice)) + 1);
          expect(contains(inflate(box, reach), after.box(id)!)).toBeTrue();
          expect(contains(inflate(after.box(id)!, reach), box)).toBeTrue();
        }
      });
    });

    it('keep a dragged combo in place and siblings apart through a toggle, and toggle back exactly', () => {
      forAll(fc.tuple(anyDragged(true), anyDrag()), ([{ input, base, moves }, { choice, step }]) => {
        const combos = input.fold.items().filter((id) => input.fold.graph.isCombo(id));
        const id = combos[choice % combos.length];
        if (id === undefined) return;
        const dragged = drag(base, input, moves, [id], step);
        const before = applyMoves(base, input, dragged);
        const next = toggled(input, id);
        const nextBase = draw(next);
        const after = applyMoves(nextBase, next, dragged);
        const { graph } = input.fold;
        const hasNodes = graph.descendantsOf(id).some((member) => !graph.isCombo(member));
        if (graph.parentOf(id) === undefined && hasNodes) expectAt(after.box(id), before.box(id)!);
        expectSound(after);
        expectNoNewOverlap(after, nextBase);
        expect(pictureOf(applyMoves(draw(input), input, dragged))).toEqual(pictureOf(before));
      });
    });

    it('drop several items in different combos exactly', () => {
      const anyChoices = fc.array(fc.nat(999), { minLength: 2, maxLength: 4 });
      forAll(
        fc.tuple(anyDragged(true), anyChoices, anyPoint(200)),
        ([{ input, base, moves, drawing }, picks, step]) => {
          const chosen = picks.map((choice) => pick(base, choice));
          const ids = chosen.filter((id) => !input.fold.graph.ancestorsOf(id).some((combo) => chosen.includes(combo)));
          const result = drag(base, input, moves, ids, step);
          const after = applyMoves(base, input, result);
          for (const id of ids) expectAt(after.box(id), shifted(drawing.box(id)!, step));
          for (const id of moves.keys()) expect(result.has(id)).toBeTrue();
          expectSound(after);
          if (result.get(ids[0])!.push) expectNoNewOverlap(after, base);
        },
      );
    });

    it('find what lies in an area', () => {
      const anyEarlier = fc.oneof(anyDragged(true), anyDragged(false));
      forAll(fc.tuple(anyEarlier, anyQuery()), ([{ drawing }, query]) => expectFindsAll(drawing, query), 150);
    });

    it('lift items while every other box holds still', () => {
      forAll(fc.tuple(anyDragged(true), anyDrag(), anyQuery()), ([{ input, drawing }, { choice, step }, query]) => {
        const ids = [pick(drawing, choice), pick(drawing, choice + 3)];
        const lifted = liftItems(drawing, input, ids, step);
        for (const [item, box] of pictureOf(drawing).boxes) {
          const moved = ids.some((id) => input.fold.graph.isWithin(item, id));
          expect(sameBox(lifted.box(item)!, moved ? shifted(box, step) : box)).toBeTrue();
        }
        expectJoined(lifted);
        expectFindsAll(lifted, query);
      });
    });
  });
}

describe('moves', () => {
  function draggable(input: LayoutInput) {
    const base = drawGivenPositions(input);
    const after = (steps: [string[], Point][]) =>
      applyMoves(
        base,
        input,
        steps.reduce((moves, [ids, step]) => drag(base, input, moves, ids, step), NONE),
      );
    return { base, input, after };
  }
  const column = () => draggable(inputFor(sketch({ a: [15, 15], b: [15, 75], c: [15, 135], d: [15, 400] })));

  it('leave the base as it is when no move applies', () => {
    const { base, input } = column();
    expect(applyMoves(base, input, NONE)).toBe(base);
    expect(applyMoves(base, input, new Map([['unknown', { x: 0, y: 0, push: true }]]))).toBe(base);
    expect(movesToPlace(base, input, NONE, new Map([['unknown', { x: 0, y: 0 }]]), true).size).toBe(0);
    expect(liftItems(base, input, ['unknown'], { x: 5, y: 5 })).toBe(base);
  });

  it('push neighbours no further than needed, in a cascade', () => {
    const drawing = column().after([[['a'], { x: 0, y: 35 }]]);
    expect([...'abcd'].map((id) => drawing.box(id)!.y)).toEqual([35, 85, 135, 385]);
  });

  it('let a later drop push an earlier one', () => {
    const drawing = column().after([
      [['a'], { x: 200, y: 0 }],
      [['b'], { x: 200, y: -50 }],
    ]);
    expectAt(drawing.box('b'), { x: 200, y: 10 });
    expectAt(drawing.box('a'), { x: 200, y: -40 });
  });

  it('keep two combos apart when a member of each is dragged', () => {
    const nodes = { a: [0, 0, 'G'], b: [60, 0, 'G'], c: [200, 0, 'H'], d: [260, 0, 'H'] } as const;
    const { after } = draggable(inputFor(sketch(nodes, { G: undefined, H: undefined })));
    const drawing = after([[['b', 'd'], { x: 90, y: 0 }]]);
    expect([...'abd'].map((id) => drawing.box(id)!.x)).toEqual([-15, 135, 335]);
    expect(faultsOf(drawing).overlaps).toBe(0);
  });

  it('close a combo where its dragged members have taken it', () => {
    const { base, input } = draggable(inputFor(sketch({ a: [0, 0, 'G'] }, { G: undefined })));
    const moves = drag(base, input, NONE, ['a'], { x: 300, y: 200 });
    const closed = toggled(input, 'G');
    expectAt(applyMoves(drawGivenPositions(closed), closed, moves).box('G'), applyMoves(base, input, moves).box('G')!);
  });

  it('keep the members of a dragged combo in place when another item joins it', () => {
    const { base, input } = draggable(inputFor(sketch({ a: [0, 0, 'G'], x: [-500, -500] }, { G: undefined })));
    const moves = drag(base, input, NONE, ['G'], { x: 100, y: 0 });
    const joined = inputFor(sketch({ a: [0, 0, 'G'], x: [-500, -500, 'G'] }, { G: undefined }));
    const joinedBase = drawGivenPositions(joined);
    const dropped = movesToPlace(joinedBase, joined, moves, new Map([['x', { x: 30, y: -15 }]]), true);
    const drawing = applyMoves(joinedBase, joined, dropped);
    expectAt(drawing.box('a'), { x: 85, y: -15 });
    expect(drawing.box('G')).toEqual({ x: 10, y: -55, width: 125, height: 90 });
  });

  it('keep an item at its place in its combo when new data moves that combo', () => {
    const nodes = { a: [0, 0, 'G'], b: [0, 0, 'G'] } as const;
    const input = inputFor(sketch(nodes, { G: undefined }, 'a>b'));
    const moves = drag(autoDrawing(input), input, NONE, ['b'], { x: 40, y: 90 });
    const updated = inputFor(sketch({ ...nodes, x: [0, 0] }, { G: undefined }, 'a>b x>a'));
    const [before, after] = [input, updated].map((each) => applyMoves(autoDrawing(each), each, moves));
    const step = stepBetween(before.box('G')!, after.box('G')!);
    expect(step.x).toBeGreaterThan(0);
    expectAt(after.box('b'), shifted(before.box('b')!, step));
  });

  it('bow an edge around a box that is dropped on it, and straighten one that is freed', () => {
    const nodes = { a: [0, 0], b: [300, 0], c: [0, 200], d: [300, 200], x: [150, 200] } as const;
    const drawing = draggable(inputFor(sketch(nodes, {}, 'a>b c>d'))).after([[['x'], { x: 0, y: -200 }]]);
    expect(faultsOf(drawing).edgesThroughBoxes).toBe(0);
    expect(drawing.route('e1')!.points.length).toBe(2);
  });
});
