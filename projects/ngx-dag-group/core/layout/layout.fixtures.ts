import { anyDirection, anyFoldedGraph, type GraphLimits } from '@support/arbitraries';
import { random } from '@support/workload';
import fc from 'fast-check';
import type { GraphData } from '../model/elements';
import { Fold } from '../model/fold';
import { Graph } from '../model/graph';
import { finish } from '../steps';
import { AutoLayout } from './auto-layout';
import { DEFAULT_PADDING, DEFAULT_SETTINGS } from './defaults';
import type { ComboLayout, Direction, Drawing, LayoutInput } from './types';

/** Everything that a test may vary. The seed chooses sizes, paddings, titles, labels and the combos' own layouts. */
export interface Sample {
  data: GraphData;
  collapsed: readonly string[];
  direction: Direction;
  seed: number;
  variedSizes: boolean;
  ownLayouts: boolean;
  labels: boolean;
  mergeEdges: boolean;
  joints: boolean;
  aspectRatio?: number;
}

export function anySample(limits?: GraphLimits): fc.Arbitrary<Sample> {
  const [variedSizes, ownLayouts, labels, mergeEdges, joints] = Array.from({ length: 5 }, () => fc.boolean());
  const rest = fc.record({
    direction: anyDirection(),
    seed: fc.nat(),
    variedSizes,
    ownLayouts,
    labels,
    mergeEdges,
    joints,
  });
  return fc.tuple(anyFoldedGraph(limits), rest).map(([folded, options]) => ({ ...folded, ...options }));
}

/** A sample with an aspect ratio, and often with a long chain or a wide fan among its other edges. */
export function anyShapedSample(limits: GraphLimits = { nodes: 40, combos: 4, edges: 25 }): fc.Arbitrary<Sample> {
  const shape = fc.constantFrom('chain', 'fan', 'both', 'none');
  return fc.tuple(anySample(limits), shape, fc.constantFrom(16 / 9, 1, 0.5, 4)).map(([sample, kind, aspectRatio]) => {
    const ids = sample.data.nodes.map(({ id }) => id);
    const pairs = ids.slice(1, -1).flatMap((id, i) => {
      if (kind === 'none') return [];
      if (kind === 'chain' || (kind === 'both' && 2 * i < ids.length)) return [[ids[i], id]];
      return [
        [ids[0], id],
        [id, ids.at(-1)!],
      ];
    });
    const edges = [...sample.data.edges, ...pairs.map(([source, target], i) => ({ id: `s${i}`, source, target }))];
    // Most nodes share a scope, so that there is something to wrap.
    const nodes = sample.data.nodes.map((node, i, [first]) => (i % 5 ? { ...node, combo: first.combo } : node));
    return { ...sample, data: { ...sample.data, nodes, edges }, aspectRatio };
  });
}

/** A sample in which many items ask for a rank, and some edges for a length. These often contradict each other. */
export function anyRankedSample(): fc.Arbitrary<Sample> {
  const samples = fc.oneof(anySample({ combos: 2 }), anySample({ nodes: 20, combos: 4, edges: 40 }), anyShapedSample());
  return samples.map((sample) => {
    const next = random(sample.seed);
    const names = ['a', 'a', 'a', 'b', 'b', 'c', ...(next() < 0.4 ? ['first', 'last'] : [])];
    const share = next();
    const ranked = <T>(item: T) =>
      next() < share ? { ...item, style: { rank: names[Math.floor(next() * names.length)] } } : item;
    const stretched = <T>(edge: T) => (next() < 0.2 ? { ...edge, style: { minLength: Math.floor(4 * next()) } } : edge);
    const { nodes, combos, edges } = sample.data;
    return { ...sample, data: { nodes: nodes.map(ranked), combos: combos.map(ranked), edges: edges.map(stretched) } };
  });
}

export function plainSample(data: GraphData): Sample {
  const flags = { variedSizes: false, ownLayouts: false, labels: false, mergeEdges: true, joints: false };
  return { data, collapsed: [], direction: 'LR', seed: 0, ...flags };
}

export function forAll<T>(arbitrary: fc.Arbitrary<T>, check: (value: T) => boolean, numRuns = 200) {
  const result = fc.check(fc.property(arbitrary, check), { seed: 11, numRuns, endOnFailure: true });
  expect(result.failed)
    .withContext(fc.defaultReportMessage(result) + String(result.errorInstance))
    .toBeFalse();
}

export function inputOf(sample: Sample, graph = new Graph(sample.data)): LayoutInput {
  const dice = (id: string) =>
    random([...id].reduce((hash, char) => Math.imul(hash, 31) + char.charCodeAt(0), sample.seed));
  return {
    fold: new Fold(graph, new Set(sample.collapsed), sample.mergeEdges),
    settings: {
      ...DEFAULT_SETTINGS,
      direction: sample.direction,
      joints: sample.joints,
      aspectRatio: sample.aspectRatio,
    },
    sizeOf(id) {
      const next = dice(id);
      return sample.variedSizes ? { width: 20 + 200 * next(), height: 20 + 90 * next() } : { width: 120, height: 36 };
    },
    comboOf(id): ComboLayout {
      const next = dice(`${id} inside`);
      const titleWidth = 30 + Math.floor(200 * next());
      const padding = sample.variedSizes
        ? { top: 30 + 40 * next(), right: 30 * next(), bottom: 30 * next(), left: 30 * next() }
        : DEFAULT_PADDING;
      const own = {
        direction: (['LR', 'RL', 'TB', 'BT', undefined] as const)[Math.floor(5 * next())],
        nodeGap: next() < 0.3 ? 40 * next() : undefined,
        rankGap: next() < 0.3 ? 90 * next() : undefined,
        grid: [true, 2, 3][Math.floor(9 * next())],
      };
      return {
        ...(sample.ownLayouts && own),
        titleWidth,
        paddingFor: ({ width }) => ({ ...padding, right: Math.max(padding.right, titleWidth - width - padding.left) }),
      };
    },
    labelSizeOf({ id }) {
      const next = dice(id);
      return sample.labels && next() < 0.4 ? { width: 20 + 150 * next(), height: 18 } : undefined;
    },
  };
}

export function draw(input: LayoutInput): Drawing {
  return finish(new AutoLayout().run(input, 'all'));
}

/** All that a drawing shows. */
export function pictureOf(drawing: Drawing) {
  return {
    boxes: new Map(drawing.fold.items().map((id) => [id, drawing.box(id)!])),
    routes: drawing.fold.edges().map(({ id }) => drawing.route(id)!),
  };
}

export function samePicture(a: Drawing, b: Drawing): boolean {
  const text = (drawing: Drawing) =>
    JSON.stringify([[...pictureOf(drawing).boxes], pictureOf(drawing).routes, drawing.bounds]);
  return text(a) === text(b);
}
