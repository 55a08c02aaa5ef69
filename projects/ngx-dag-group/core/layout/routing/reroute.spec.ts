import { NO_FAULTS } from '@support/judge';
import { pipeline } from '@support/workload';
import fc from 'fast-check';
import { contains, inflate, intersects, shifted, stepBetween, type Point } from '../../geometry';
import { Graph } from '../../model/graph';
import { applyMoves } from '../positions/moves';
import {
  anyDraggedDrawing,
  anyPoint,
  autoDrawing,
  AUTOMATIC,
  drag,
  expectAt,
  faultsOf,
  forAll,
  inputFor,
  NONE,
  pick,
  pictureOf,
  sketch,
} from '../positions/positions.fixtures';
import type { LayoutInput } from '../types';
import { manhattanDistance, polylineIntersects } from './plane';

const NODE = { width: 80, height: 36 };

function dragged(input: LayoutInput, id: string, step: Point) {
  const base = autoDrawing(input);
  return { base, after: applyMoves(base, input, drag(base, input, NONE, [id], step)) };
}

function passesNear(points: readonly Point[], point: Point, distance: number): boolean {
  return polylineIntersects(points, inflate({ ...point, width: 0, height: 0 }, distance));
}

describe('edges of a dragged automatic layout', () => {
  it('stay orthogonal, meet borders square on, leave room for the arrowhead, and go around boxes', () => {
    forAll(
      anyDraggedDrawing(AUTOMATIC, true),
      ({ drawing }) => {
        expect(faultsOf(drawing)).toEqual(NO_FAULTS);
        for (const { target, points } of pictureOf(drawing).routes) {
          const steps = points.slice(1).map((point, i) => stepBetween(points[i], point));
          expect(steps.every(({ x, y }) => Math.min(Math.abs(x), Math.abs(y)) < 0.01)).toBeTrue();
          const [last, end] = points.slice(-2);
          const length = manhattanDistance(last, end);
          expect(length).toBeGreaterThan(9.99);
          const inside = inflate(drawing.box(target)!, -0.01);
          const [before, beyond] = [-1, 1].map((sign) => shifted(end, steps.at(-1)!, sign / length));
          expect(contains(inside, before)).not.toBe(contains(inside, beyond));
        }
      },
      150,
    );
  });

  it('change little in a small drag', () => {
    forAll(
      fc.tuple(anyDraggedDrawing(AUTOMATIC, true), fc.nat(999), anyPoint(1)),
      ([{ input, base }, choice, step]) => {
        const { after } = dragged(input, pick(base, choice), step);
        for (const { id, points } of pictureOf(after).routes) {
          expect(points.every((point) => passesNear(base.route(id)!.points, point, 16))).toBeTrue();
        }
      },
    );
  });

  it('carry their bends and labels with a combo', () => {
    const graph = sketch({ a: [0, 0, 'G'], b: [0, 0, 'G'], c: [0, 0, 'G'] }, { G: undefined }, 'a>b a>c');
    const step = { x: 130, y: -70 };
    const input = { ...inputFor(graph, [], NODE), labelSizeOf: () => ({ width: 40, height: 14 }) };
    const { base, after } = dragged(input, 'G', step);
    for (const { id, points, labelAt } of pictureOf(base).routes) {
      expect(after.route(id)!.points).toEqual(points.map((point) => shifted(point, step)));
      expectAt(after.route(id)!.labelAt, shifted(labelAt!, step));
    }
  });

  it('keep their label on the line', () => {
    const graph = sketch({ a: [0, 0], b: [0, 0] }, {}, 'a>b');
    const input = { ...inputFor(graph, [], NODE), labelSizeOf: () => ({ width: 40, height: 14 }) };
    const { points, labelAt } = dragged(input, 'b', { x: -300, y: 200 }).after.route('e0')!;
    expect(passesNear(points, labelAt!, 0.01)).toBeTrue();
  });

  it('go around a long row of boxes when a hub is dropped into it', () => {
    const ids = Array.from({ length: 150 }, (_, i) => `n${i}`);
    const nodes = Object.fromEntries(['__proto__', ...ids].map((id) => [id, [0, 0] as const]));
    const input = inputFor(sketch(nodes, {}, ids.map((id) => `__proto__>${id}`).join(' ')), [], NODE);
    expect(faultsOf(dragged(input, '__proto__', { x: 130, y: 60 }).after)).toEqual(NO_FAULTS);
  });

  it('do not depend on what was drawn in earlier frames', () => {
    const anySteps = fc.array(fc.tuple(fc.nat(999), anyPoint(80)), { minLength: 3, maxLength: 3 });
    forAll(fc.tuple(anyDraggedDrawing(AUTOMATIC, true), anySteps), ([{ input, base, moves }, steps]) => {
      for (const [choice, step] of steps) {
        pictureOf(applyMoves(base, input, moves));
        moves = drag(base, input, moves, [pick(base, choice)], step);
      }
      expect(pictureOf(applyMoves(base, input, moves))).toEqual(
        pictureOf(applyMoves(autoDrawing(input), input, moves)),
      );
    });
  });

  it('are worked out only where somebody looks', () => {
    const input = inputFor(new Graph(pipeline(2000)), [], NODE);
    const base = autoDrawing(input);
    const route = spyOn(base, 'route').and.callThrough();
    const after = applyMoves(base, input, drag(base, input, NONE, ['n1000'], { x: 5, y: 30 }));
    const view = inflate(after.box('n1000')!, 100);
    const { items, edges } = after.query(view);
    expect(items.every((id) => intersects(after.box(id)!, view))).toBeTrue();
    expect(edges.every((id) => polylineIntersects(after.route(id)!.points, view))).toBeTrue();
    expect(route.calls.count()).toBeLessThan(100);
  });
});
