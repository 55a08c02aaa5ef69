/** Checks that files which other libraries' applications have saved come out as a picture that can be read. */
import { readFileSync } from 'node:fs';
import { layoutGraph, renderSvg, type DagWarning } from 'ngx-dag-group/core';
import { readAny } from 'ngx-dag-group/formats';
import { hiddenInData, labelOf } from 'ngx-dag-group/internal';
import { filesIn, nameOf } from './graphs';
import type { Target } from './targets';

/** A hash or a timestamp. */
const OPAQUE = /^([\da-f]{20,}|\d{10,})$/;

/** For each file: it has nodes, those that it does not hide are drawn apart and have names, and nothing is refused. */
export function savedFileTargets(folder: string): Target[] {
  return filesIn(folder).map((file) => {
    const graph = readAny(readFileSync(file));
    const problems: DagWarning[] = [...graph.warnings];
    renderSvg(graph, { onProblem: (problem) => problems.push(problem) });
    const { boxes } = layoutGraph(graph);
    const shown = graph.nodes.filter(({ id }) => boxes.has(id));
    const spots = new Set(shown.map(({ id }) => `${boxes.get(id)!.x} ${boxes.get(id)!.y}`));
    const faults = {
      'no nodes': Number(graph.nodes.length === 0),
      'drawn against what the file says': graph.nodes.filter(({ id }) => boxes.has(id) === hiddenInData(graph).has(id))
        .length,
      'on the spot of another': shown.length - spots.size,
      unnamed: shown.filter((node) => OPAQUE.test(labelOf(node) ?? node.id)).length,
      // Only its application knows a custom type.
      problems: problems.filter(({ code }) => code !== 'unknown-type').length,
    };
    const found = Object.entries(faults).flatMap(([name, count]) => (count > 0 ? `${name} ${count}` : []));
    return [`${nameOf(file)}, as saved`, found.join(', ') || `${shown.length} nodes drawn`, found.length === 0];
  });
}
