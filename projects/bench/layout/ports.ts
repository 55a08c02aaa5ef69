import { judge } from '@support/judge';
import { portFaults } from '@support/legibility';
import { random } from '@support/workload';
import { layoutGraph } from 'ngx-dag-group/core';
import { load } from './graphs';
import { PEER_SETTINGS } from './peers';
import { faultsOf, type Target } from './targets';

/** The crossings of ELK 0.13 with fixed ports, as `bench:layout` counts them. */
const ELK_CROSSINGS = { 'tables:30': 602, 'tables:120': 2699, 'tables:600': 14027 };
const SHARES_CLOSED = [0, 0.2, 0.5, 0.8];

/** The targets for column lineage: no faults whatever is closed, and no more crossings than ELK. */
export function portTargets(): Target[] {
  return Object.entries(ELK_CROSSINGS).flatMap(([source, limit]) => {
    const graph = load(source);
    return SHARES_CLOSED.flatMap((share, seed): Target[] => {
      const next = random(seed);
      const collapsed = graph.combos.map(({ id }) => id).filter(() => next() < share);
      const drawing = layoutGraph(graph, { ...PEER_SETTINGS, collapsed });
      const verdict = judge(graph, drawing);
      const { offPort, falseJoins } = portFaults(graph, drawing);
      const others = faultsOf(verdict);
      const faults: Target = [
        `${source} with ${collapsed.length} combos closed, no faults`,
        `${offPort} ends off their port, ${falseJoins} false joins, ${others} others`,
        offPort + falseJoins + others === 0,
      ];
      const { crossings } = verdict;
      return share
        ? [faults]
        : [faults, [`${source}, at most ELK's ${limit} crossings`, `${crossings}`, crossings <= limit]];
    });
  });
}
