import { anyDirection, anyFoldedGraph } from '@support/arbitraries';
import { judge } from '@support/judge';
import fc from 'fast-check';
import { boundsOf, contains, inflate, intersects, shifted, type Box, type Point, type Size } from '../../geometry';
import type { GraphData } from '../../model/elements';
import { Fold } from '../../model/fold';
import { Graph } from '../../model/graph';
import { finish } from '../../steps';
import { AutoLayout } from '../auto-layout';
import { DEFAULT_PADDING, DEFAULT_SETTINGS } from '../defaults';
import { anyShapedSample } from '../layout.fixtures';
import { polylineIntersects } from '../routing/plane';
import type { Drawing, LayoutInput, Moves, QueryOptions } from '../types';
import { drawGivenPositions, GivenDrawing } from './given-drawing';
import { MovedDrawing } from './moved-drawing';
import { applyMoves, movesToPlace } from './moves';

export const CLOSED_SIZE = { width: 60, height: 40 };

/** `nodes` maps an id to `[x, y, combo]`, `combos` an id to its parent, and `edges` is like `'a>b b>c'`. */
export function sketch(
  nodes: Record<string, readonly [number, number, string?]>,
  combos: Record<string, string | undefined> = {},
  edges = '',
): Graph {
  return new Graph({
    nodes: Object.entries(nodes).map(([id, [x, y, combo]]) => ({ id, combo, style: { x, y } })),
    combos: Object.entries(combos).map(([id, combo]) => ({ id, combo })),
    edges: (edges.match(/\S+/g) ?? []).map((text, i) => {
      const [source, target] = text.split('>');
      return { id: `e${i}`, source, target };
    }),
  });
}

export function inputFor(graph: Graph, collapsed: Iterable<string> = [], node: Size = { width: 30, height: 30 }) {
  return {
    fold: new Fold(graph, new Set(collapsed)),
    settings: DEFAULT_SETTINGS,
    sizeOf: (id) => (graph.isCombo(id) ? CLOSED_SIZE : node),
    comboOf: () => ({ paddingFor: () => DEFAULT_PADDING, titleWidth: 45 }),
  } satisfies LayoutInput as LayoutInput;
}

export function toggled(input: LayoutInput, id: string): LayoutInput {
  const collapsed = new Set(input.fold.collapsed);
  if (!collapsed.delete(id)) collapsed.add(id);
  return { ...input, fold: new Fold(input.fold.graph, collapsed) };
}

export const anyPoint = (reach: number) =>
  fc.record({ x: fc.integer({ min: -reach, max: reach }), y: fc.integer({ min: -reach, max: reach }) });

/** Any graph, with its nodes anywhere. */
export const anyGivenInput = () =>
  fc.tuple(anyFoldedGraph(), fc.array(anyPoint(400), { minLength: 14, maxLength: 14 })).map(([folded, points]) => {
    const data: GraphData = {
      ...folded.data,
      nodes: folded.data.nodes.map((node, i) => ({ ...node, style: { ...points[i] } })),
    };
    return inputFor(new Graph(data), folded.collapsed);
  });

export function pictureOf(drawing: Drawing) {
  return {
    boxes: new Map(drawing.fold.items().map((id) => [id, drawing.box(id)!])),
    routes: drawing.fold.edges().map(({ id }) => drawing.route(id)!),
  };
}

export function faultsOf(drawing: Drawing) {
  return judge(drawing.fold.graph, pictureOf(drawing)).faults;
}

export function isOnBorder(box: Box, point: Point): boolean {
  return contains(inflate(box, 0.01), point) && !contains(inflate(box, -0.01), point);
}

export function expectAt(actual: Point | undefined, { x, y }: Point): void {
  expect(actual?.x).toBeCloseTo(x, 2);
  expect(actual?.y).toBeCloseTo(y, 2);
}

export const anyQuery = () =>
  fc.record({
    corner: anyPoint(600),
    width: fc.nat(900),
    height: fc.nat(900),
    within: fc.option(fc.nat(99), { nil: undefined, freq: 2 }),
    minSize: fc.constantFrom(undefined, undefined, 150, 400),
  });

type Query = ReturnType<typeof anyQuery> extends fc.Arbitrary<infer T> ? T : never;

function overlapOf(a: Box, b: Box): Box | undefined {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const far = { x: Math.min(a.x + a.width, b.x + b.width), y: Math.min(a.y + a.height, b.y + b.height) };
  return intersects(a, b) ? boundsOf([{ x, y }, far]) : undefined;
}

/** Compares `query` and `bounds` with a look at every box and route. */
export function expectFindsAll(drawing: Drawing, { corner, width, height, minSize, ...query }: Query) {
  const { fold } = drawing;
  const { graph } = fold;
  const open = fold.items().filter((id) => fold.isOpen(id));
  const within = query.within === undefined ? undefined : open[query.within % open.length];
  const options: QueryOptions = { within, minSize };
  const area = { ...corner, width, height };
  const found = drawing.query(area, options);

  const isSmall = (id: string) => Math.max(drawing.box(id)!.width, drawing.box(id)!.height) < (minSize ?? 0);
  const isInside = (id: string) => within === undefined || graph.ancestorsOf(id).includes(within);
  const hides = (combo: string) => isInside(combo) && isSmall(combo);
  const items = fold
    .items(within)
    .filter((id) => intersects(drawing.box(id)!, area) && !graph.ancestorsOf(id).some(hides));
  expect([...found.items].sort()).toEqual(items.sort());
  found.items.forEach((id, i) => expect(found.items.indexOf(graph.parentOf(id)!)).toBeLessThan(i));

  const { boxes, routes } = pictureOf(drawing);
  const edges = routes
    .filter(({ source, target, points }) => {
      const holds = (combo: string) =>
        graph.isWithin(source, combo) && graph.isWithin(target, combo) && (source !== combo || target !== combo);
      return (
        (isInside(source) || isInside(target)) && !open.filter(holds).some(hides) && polylineIntersects(points, area)
      );
    })
    .map(({ id }) => id);
  expect(edges).toEqual(jasmine.arrayContaining(found.edges));
  // An edge may be left out if it meets the area only outside `within`, or only in a combo that is too small.
  const scope = within === undefined ? area : overlapOf(area, inflate(drawing.box(within)!, -1));
  const smallBoxes = open.filter(hides).map((id) => drawing.box(id)!);
  if (scope && !smallBoxes.some((box) => intersects(box, scope))) {
    const due = edges.filter((id) => polylineIntersects(drawing.route(id)!.points, scope));
    expect(found.edges).toEqual(jasmine.arrayContaining(due));
  }
  expect(new Set(found.edges).size).toBe(found.edges.length);

  const all = boundsOf([...boxes.values(), ...routes.flatMap(({ points }) => points)]);
  expect(contains(inflate(drawing.bounds, 0.01), all)).toBeTrue();
  if (drawing instanceof GivenDrawing || drawing instanceof MovedDrawing) {
    expect(contains(inflate(all, 0.01), drawing.bounds)).toBeTrue();
  }
}

/** Runs a seeded property whose body uses `expect`. */
export function forAll<T>(arbitrary: fc.Arbitrary<T>, check: (value: T) => void, numRuns = 60): void {
  for (const value of fc.sample(arbitrary, { seed: 7, numRuns, unbiased: true })) check(value);
}

export const anyAutoInput = () =>
  fc.tuple(anyFoldedGraph(), anyDirection()).map(([{ data, collapsed }, direction]): LayoutInput => ({
    ...inputFor(new Graph(data), collapsed, { width: 80, height: 36 }),
    settings: { ...DEFAULT_SETTINGS, direction },
  }));

export const anyWrappedInput = () =>
  anyShapedSample({ nodes: 24, combos: 3, edges: 8 }).map(
    ({ data, collapsed, direction, aspectRatio }): LayoutInput => ({
      ...inputFor(new Graph(data), collapsed, { width: 160, height: 80 }),
      settings: { ...DEFAULT_SETTINGS, direction, aspectRatio },
    }),
  );

export function autoDrawing(input: LayoutInput): Drawing {
  return finish(new AutoLayout().run(input, 'all'));
}

export const GIVEN = { name: 'given positions', anyInput: anyGivenInput, draw: drawGivenPositions };
export const AUTOMATIC = { name: 'automatic layout', anyInput: anyAutoInput, draw: autoDrawing };
export const WRAPPED = { name: 'wrapped layout', anyInput: anyWrappedInput, draw: autoDrawing };
export const NONE: Moves = new Map();

export const anyDrag = () => fc.record({ choice: fc.nat(999), step: fc.oneof(anyPoint(40), anyPoint(300)) });

export function pick(drawing: Drawing, choice: number): string {
  const items = drawing.fold.items();
  return items[choice % items.length];
}

/** A drawing with something in it, after a few drags. */
export const anyDraggedDrawing = ({ anyInput, draw }: typeof GIVEN, push: boolean) =>
  fc
    .tuple(
      anyInput().filter(({ fold }) => fold.graph.nodes.length > 0),
      fc.array(anyDrag(), { maxLength: 4 }),
    )
    .map(([input, drags]) => {
      const base = draw(input);
      let moves = NONE;
      for (const { choice, step } of drags) moves = drag(base, input, moves, [pick(base, choice)], step, push);
      return { input, base, moves, drawing: applyMoves(base, input, moves) };
    });

export function drag(base: Drawing, input: LayoutInput, moves: Moves, ids: string[], step: Point, push = true): Moves {
  const drawing = applyMoves(base, input, moves);
  return movesToPlace(base, input, moves, new Map(ids.map((id) => [id, shifted(drawing.box(id)!, step)])), push);
}
