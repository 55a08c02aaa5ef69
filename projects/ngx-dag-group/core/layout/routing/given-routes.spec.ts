import { cuts, judge, NO_FAULTS } from '@support/judge';
import { stretchesOf } from '@support/lines';
import { random } from '@support/workload';
import fc from 'fast-check';
import { readGraph } from '../../formats/read';
import type { Point } from '../../geometry';
import type { Fields } from '../../model/elements';
import { Graph } from '../../model/graph';
import { DEFAULT_SETTINGS } from '../defaults';
import { layoutGraph } from '../layout-graph';
import { strangersShareALine } from '../ports/ports.fixtures';
import { drawGivenPositions } from '../positions/given-drawing';
import { applyMoves, previewMoves } from '../positions/moves';
import {
  anyAutoInput,
  anyDraggedDrawing,
  anyGivenInput,
  anyQuery,
  autoDrawing,
  drag,
  expectFindsAll,
  faultsOf,
  forAll,
  GIVEN,
  inputFor,
  NONE,
  pictureOf,
  sketch,
} from '../positions/positions.fixtures';
import type { Drawing, LayoutInput } from '../types';

const NODE = { width: 80, height: 36 };

/** Each call has settings of its own, and so starts the router with no memory. */
function routed(input: LayoutInput): LayoutInput {
  return { ...input, settings: { ...DEFAULT_SETTINGS, edgeRouting: 'orthogonal' } };
}

/** The graph with each node where the drawing has it. */
function savedFrom(drawing: Drawing): Graph {
  const { graph } = drawing.fold;
  const nodes = graph.nodes.map((node) => {
    const { x, y } = drawing.box(node.id)!;
    return { ...node, style: { x, y, origin: [0, 0] } };
  });
  return new Graph({ ...graph.data, nodes });
}

/** Nodes in random cells of a grid, a little out of line, with random edges. */
function scattered(seed: number, count = 14): Graph {
  const next = random(seed);
  const below = (limit: number) => Math.floor(next() * limit);
  const cells = [...new Set(Array.from({ length: count }, () => below(30)))];
  const nodes = cells.map((cell, i) => [
    `n${i}`,
    [(cell % 5) * 160 + below(30), Math.floor(cell / 5) * 90 + below(20)],
  ]);
  const edges = Array.from({ length: count + 6 }, () => `n${below(cells.length)}>n${below(cells.length)}`);
  return sketch(Object.fromEntries(nodes), {}, edges.join(' '));
}

/** The lines from a card at the origin to one at `to`, with a third at `third`. */
function linesTo(to: Point, edges: Fields[], third = { x: 0, y: 900 }, fields: Fields = {}) {
  const graph = readGraph({
    nodes: [{ x: 0, y: 0 }, to, third].map((at, i) => ({ ...fields, id: 'abc'[i], style: { ...at, size: [100, 60] } })),
    edges: edges.map((edge) => ({ source: 'a', target: 'b', ...edge })),
  });
  const drawing = layoutGraph(graph, { edgeRouting: 'orthogonal' });
  const stretches = drawing.routes.flatMap(stretchesOf);
  for (const box of drawing.boxes.values()) expect(stretches.some(({ from, to }) => cuts(from, to, box))).toBeFalse();
  return drawing.routes.map(({ points }) => points);
}

const asText = (points: readonly Point[]) => points.map(({ x, y }) => `${x},${y}`).join(' ');
const isSquare = (points: readonly Point[]) =>
  points.slice(1).every(({ x, y }, i) => x === points[i].x || y === points[i].y);

describe('orthogonal edges among given positions', () => {
  it('step half way between the sides of the flow, and run straight if the ends are nearly level', () => {
    expect(linesTo({ x: 300, y: 100 }, [{}]).map(asText)).toEqual(['50,0 150,0 150,100 250,100']);
    expect(linesTo({ x: 300, y: 5 }, [{}])[0].length).toBe(2);
    expect(linesTo({ x: 110, y: 0 }, [{}]).map(asText)).toEqual(['50,0 60,0']);
  });

  it('share one trunk where they fan out', () => {
    const lines = linesTo({ x: 300, y: 100 }, [{}, { target: 'c' }], { x: 310, y: 200 });
    expect(lines.map(([, turn]) => turn.x)).toEqual([74, 74]);
  });

  it('go round to a target that lies upstream', () => {
    expect(linesTo({ x: -300, y: 200 }, [{}]).map(asText)).toEqual(['50,0 66,0 66,100 -366,100 -366,200 -350,200']);
  });

  it('keep the margin from their own box when they turn back close to its corner', () => {
    const nodes = [
      { id: 'a', style: { x: 0, y: 0, size: [100, 60], ports: [{ key: 'low', placement: [1, 0.9] }] } },
      { id: 'b', style: { x: 30, y: 120, size: [100, 60] } },
    ];
    const graph = readGraph({ nodes, edges: [{ source: 'a', target: 'b', style: { sourcePort: 'low' } }] });
    const [start, turn] = layoutGraph(graph, { edgeRouting: 'orthogonal' }).routes[0].points;
    expect(turn.x - start.x).toBe(16);
  });

  it('make no detour for a box that covers one of their ends', () => {
    const graph = sketch({ a: [0, 0], b: [400, 0], cover: [60, 10] }, {}, 'a>b');
    expect(asText(drawGivenPositions(routed(inputFor(graph, [], NODE))).route('e0')!.points)).toBe('40,0 360,0');
  });

  it('use the sides that the nodes name', () => {
    const sides = { sourcePosition: 'bottom', targetPosition: 'top' };
    expect(linesTo({ x: 300, y: 200 }, [{}], undefined, sides).map(asText)).toEqual(['0,30 0,100 300,100 300,170']);
  });

  it('follow their type where the way is clear, and go round at right angles where it is not', () => {
    const to = { x: 400, y: 200 };
    const lineOf = (type: string, third?: Point) => linesTo(to, [{ type }], third)[0];
    expect(asText(lineOf('straight'))).toBe('50,0 350,200');
    expect(['step', 'smoothstep', 'rounded'].every((type) => isSquare(lineOf(type)))).toBeTrue();
    const [start, next, ...rest] = lineOf('smooth');
    expect(rest.length).toBeGreaterThan(8);
    expect((next.y - start.y) / (next.x - start.x)).toBeLessThan(0.15);
    expect(['straight', 'smooth'].every((type) => isSquare(lineOf(type, { x: 200, y: 100 })))).toBeTrue();
  });

  it('are each drawn if they are parallel, with any type, and on ports too', () => {
    for (const type of ['rounded', 'straight', 'smooth']) {
      for (const handles of [{}, { sourceHandle: 'out', targetHandle: 'in' }]) {
        const lines = linesTo({ x: 300, y: 0 }, Array(3).fill({ type, ...handles }));
        expect(new Set(lines.map(asText)).size)
          .withContext(type)
          .toBe(3);
      }
    }
  });

  it('pass through their control points', () => {
    const [line] = linesTo({ x: 300, y: 0 }, [{ style: { controlPoints: [[150, -200]] } }]);
    expect(line.slice(1, -1)).toEqual([{ x: 150, y: -200 }]);
  });

  it('leave and enter on their sides, go round boxes and keep off each other', () => {
    for (let seed = 1; seed <= 20; seed++) {
      const drawing = drawGivenPositions(routed(inputFor(scattered(seed), [], NODE)));
      const picture = pictureOf(drawing);
      expect(faultsOf(drawing)).toEqual(NO_FAULTS);
      const routes = picture.routes.filter(({ source, target }) => source !== target);
      expect(strangersShareALine({ ...picture, routes })).toBeFalse();
      for (const { source, target, points } of routes) {
        expect(isSquare(points)).toBeTrue();
        expect(points[0].x).toBe(drawing.box(source)!.x + NODE.width);
        expect(points.at(-1)!.x).toBe(drawing.box(target)!.x);
      }
    }
  });

  it('do so through combos, in a picture that was made for any direction', () => {
    forAll(
      anyAutoInput(),
      (input) => {
        const saved = savedFrom(autoDrawing({ ...input, fold: inputFor(input.fold.graph).fold }));
        const picture = pictureOf(drawGivenPositions(routed(inputFor(saved, [], NODE))));
        const { overlaps, looseEnds, edgesThroughBoxes } = judge(saved, picture).faults;
        // An empty combo has no position, and may land on something.
        if (overlaps === 0) expect([looseEnds, edgesThroughBoxes]).toEqual([0, 0]);
      },
      30,
    );
  });

  it('are the same after a drag, in the saved document, and whatever was drawn before', () => {
    for (let seed = 1; seed <= 8; seed++) {
      const input = routed(inputFor(scattered(seed), [], NODE));
      const base = drawGivenPositions(input);
      let moves = NONE;
      for (const x of [40, -150, 90]) {
        moves = drag(base, input, moves, ['n0', 'n1'], { x, y: 35 });
        pictureOf(previewMoves(base, input, moves));
      }
      const dragged = applyMoves(base, input, moves);
      const saved = inputFor(savedFrom(dragged), [], NODE);
      const afresh = pictureOf(drawGivenPositions(routed(saved)));
      expect(pictureOf(dragged)).toEqual(afresh);
      expect(pictureOf(drawGivenPositions({ ...saved, settings: input.settings }))).toEqual(afresh);
    }
  });

  it('change in a drag only where it affects them, in a small graph and in a large one', () => {
    for (const rows of [4, 200]) {
      const pairs = Array.from({ length: rows }, (_, i) => i);
      const nodes = pairs.flatMap((i) => [
        [`a${i}`, [0, 150 * i]],
        [`b${i}`, [500, 150 * i + 20]],
      ]);
      const edges = pairs.map((i) => `a${i}>b${i}`).join(' ');
      const input = routed(inputFor(sketch(Object.fromEntries(nodes), {}, edges), [], NODE));
      const base = drawGivenPositions(input);
      // It lands on the edge of the next row.
      const after = applyMoves(base, input, drag(base, input, NONE, ['b1'], { x: -250, y: 140 }));
      const changed = pictureOf(after).routes.filter(
        ({ id, points }) => asText(points) !== asText(base.route(id)!.points),
      );
      expect(changed.map(({ source }) => source)).toEqual(['a1', 'a2']);
      expect(faultsOf(after)).toEqual(NO_FAULTS);
    }
  });

  it('are found by area, before and after drags', () => {
    const anyDrawing = anyDraggedDrawing({ ...GIVEN, anyInput: () => anyGivenInput().map(routed) }, true);
    forAll(fc.tuple(anyDrawing, anyQuery()), ([{ drawing }, query]) => expectFindsAll(drawing, query), 30);
  });

  it('are asked for by name, and by no other', () => {
    const graph = sketch({ a: [0, 0], b: [200, 100] }, {}, 'a>b');
    expect(layoutGraph(graph).routes[0].points.length).toBe(2);
    expect(() => layoutGraph(graph, { edgeRouting: 'square' as never })).toThrowError(/"direct" or "orthogonal"/);
  });
});
