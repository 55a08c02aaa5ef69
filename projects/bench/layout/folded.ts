/** The targets for pictures with every combo collapsed. */
import { join } from 'node:path';
import { crossingPoints } from '@support/legibility';
import { jogsIn } from '@support/lines';
import { layoutGraph } from 'ngx-dag-group/core';
import { load } from './graphs';
import { PEER_SETTINGS } from './peers';
import type { Target } from './targets';

/**
 * The `crossingPoints` of ELK 0.13's layered layout, on six of the real graphs. ELK
 * cannot collapse, so it was given what `folded` leaves of each, with the sizes and gaps of `PEER_SETTINGS`.
 */
const ELK_CROSSING_POINTS = {
  'bert-squad-quantized': 0,
  'g6-src-imports': 319,
  'kedro-demo': 85,
  'model-explorer-coco-ssd': 10,
  'tensorboard-linear-training': 2,
  'tensorboard-webapp-imports': 1458,
};
/** Added to both counts, as some drawings have next to no crossings. */
const ALLOWANCE = 5;
const MAX_JOGS = 5;

/** Lays out the graphs in this folder that ELK's figures are for. */
export function foldedTargets(folder: string): Target[] {
  const scores = Object.entries(ELK_CROSSING_POINTS);
  const counts: string[] = [];
  let product = 1;
  let jogs = 0;
  for (const [name, elk] of scores) {
    const graph = load(join(folder, `${name}.json`));
    const drawing = layoutGraph(graph, { ...PEER_SETTINGS, collapsed: graph.combos.map(({ id }) => id) });
    const ours = crossingPoints(drawing);
    counts.push(`${name} ${ours} to ${elk}`);
    product *= (ours + ALLOWANCE) / (elk + ALLOWANCE);
    jogs += jogsIn(drawing.routes);
  }
  const mean = product ** (1 / scores.length);
  return [
    [
      `crossing points against ELK, all collapsed, geometric mean of ${scores.length} graphs, at most 1.0`,
      `${mean.toFixed(2)} (${counts.join(', ')})`,
      mean <= 1,
    ],
    [`jogs in those drawings, at most ${MAX_JOGS}`, String(jogs), jogs <= MAX_JOGS],
  ];
}
