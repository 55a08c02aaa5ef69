/** Orthogonal routing among the positions of documents that were saved in editors. */
import { judge } from '@support/judge';
import { strangersOnOneLine } from '@support/lines';
import { layoutGraph } from 'ngx-dag-group/core';
import { hasPositions } from 'ngx-dag-group/internal';
import { load, nameOf } from './graphs';
import type { Target } from './targets';

/** For each file with positions: no edge may run behind an unrelated box, miss an end or lie on a stranger. */
export function routingTargets(files: readonly string[]): Target[] {
  return files.flatMap((file): Target[] => {
    const graph = load(file);
    if (!hasPositions(graph)) return [];
    const drawing = layoutGraph(graph, { edgeRouting: 'orthogonal' });
    // An edge with control points runs where its file says.
    const routes = drawing.routes.filter(({ id }) => !graph.edge(id)!.style?.['controlPoints']);
    const { edgesThroughBoxes, looseEnds } = judge(graph, { ...drawing, routes }).faults;
    const shared = strangersOnOneLine(routes);
    const measured = `${edgesThroughBoxes} behind a box, ${looseEnds} loose, ${shared} shared lines`;
    return [
      [`${nameOf(file)}, routed among its own positions`, measured, edgesThroughBoxes + looseEnds + shared === 0],
    ];
  });
}
