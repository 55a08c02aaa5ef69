/** The targets for `aspectRatio`, at 16:9 in a view of 1600 x 900. */
import { judge } from '@support/judge';
import { combosFrom, extentOf, fitZoom, packedZoom, VIEW } from '@support/legibility';
import { strangersOnOneLine } from '@support/lines';
import { fan } from '@support/workload';
import { layoutGraph, readGraph, type Graph, type LayoutOptions } from 'ngx-dag-group/core';
import { quantile } from '../figures';
import { load, nameOf } from './graphs';
import { PEER_SETTINGS, WRAPPED_SETTINGS } from './peers';
import { measure } from './runner';
import { format } from './speed';
import { faultsOf, type Target } from './targets';

/** Smaller graphs nearly fit as they are. */
const MIN_NODES = 100;

/** The zoom at which a drawing fits, with no upper limit, so that a small one can get worse too. */
function zoomOf(drawing: ReturnType<typeof layoutGraph>): number {
  const { width, height } = extentOf(drawing);
  return Math.min(VIEW.width / width, VIEW.height / height);
}

/** Whether wrapping one view of a graph makes no fault and no worse fit. Also gives the two zooms. */
function compare(graph: Graph, options: LayoutOptions): { plain: number; wrapped: number; faults: number } {
  const plain = layoutGraph(graph, { ...PEER_SETTINGS, ...options });
  const wrapped = layoutGraph(graph, { ...WRAPPED_SETTINGS, ...options });
  const faults = faultsOf(judge(graph, wrapped)) + strangersOnOneLine(wrapped.routes);
  return { plain: zoomOf(plain), wrapped: zoomOf(wrapped), faults };
}

/** How well these graphs fit, open and folded, and how well a wide fan does. */
export function fitTargets(sources: readonly string[]): Target[] {
  const targets: Target[] = [];
  const logs: number[] = [];
  for (const source of sources) {
    const graph = load(source);
    const views: [string, LayoutOptions][] = [
      ['open', {}],
      ['closed', { collapsed: combosFrom(graph, 0) }],
      ['one level open, top to bottom', { collapsed: combosFrom(graph, 1), direction: 'TB' }],
    ];
    for (const [view, options] of views) {
      const { plain, wrapped, faults } = compare(graph, options);
      targets.push([
        `${nameOf(source)}, ${view}, wrapped with no faults and no worse fit`,
        `${faults} faults, zoom ${format(plain)} to ${format(wrapped)}`,
        faults === 0 && wrapped >= plain,
      ]);
      if (view === 'open' && graph.nodes.length > MIN_NODES) {
        logs.push(Math.log(Math.min(1, wrapped) / packedZoom(graph)));
      }
    }
  }
  const mean = Math.exp(logs.reduce((total, log) => total + log, 0) / logs.length);
  const workers = fitZoom(layoutGraph(readGraph(fan(200)), WRAPPED_SETTINGS));
  return [
    ...targets,
    [
      `wrapped zoom over packed zoom, geometric mean of ${logs.length} graphs, at least 0.2`,
      mean.toFixed(3),
      mean >= 0.2,
    ],
    ['zoom of a source, 200 workers and a sink, wrapped, at least 0.45', workers.toFixed(2), workers >= 0.45],
  ];
}

/** The CPU time of a layout with wrapping against without: the median of the rounds' ratios. */
export async function wrappingTimeTargets(source: string, runs: number): Promise<Target[]> {
  const { times, failure } = await measure({ kind: 'wrapping', source, runs });
  const kinds = ['layoutGraph', 'a view'];
  return kinds.map((kind, index) => {
    const plain = times.filter((_, i) => i % 4 === 2 * index);
    const wrapped = times.filter((_, i) => i % 4 === 2 * index + 1);
    const ratios = wrapped.map((ms, round) => ms / plain[round]);
    const ratio = failure ? NaN : quantile(ratios, 0.5);
    return [
      `time of ${nameOf(source)} in ${kind} with wrapping against without, at most 1.5 ×`,
      failure ?? `${ratio.toFixed(2)} × (of ${format(quantile(plain, 0.5))} ms)`,
      ratio <= 1.5,
    ];
  });
}
