import { quantile, table } from '../figures';
import type { Case, Result } from './measure';
import { format } from './report';

const OURS: Case = { library: 'ours', workload: 'pipeline:10000', interactions: 'toggle' };
const G6: Case = { library: 'g6', workload: 'pipeline:10000', positioned: true, interactions: 'toggle' };
const MEASURES = ['first picture', 'toggle at zoom 1'];

/**
 * Times only the first picture and a toggle at 10,000 nodes, ours and G6's by turns, and returns a table with the ratio
 * of each round and the lowest. `measureOnce` gives each case a new browser.
 */
export async function headline(rounds: number, measureOnce: (subject: Case) => Promise<Result>): Promise<string> {
  const mediansOf = async (subject: Case): Promise<number[]> => {
    const { samples, failure } = await measureOnce(subject);
    if (failure) throw new Error(`${subject.library} failed: ${failure}`);
    return MEASURES.map((measure) => quantile(samples.get(measure)!, 0.5));
  };
  const ours: number[][] = [];
  const g6: number[][] = [];
  for (let round = 0; round < rounds; round++) {
    ours.push(await mediansOf(OURS));
    g6.push(await mediansOf(G6));
  }

  const rows = MEASURES.map((measure, column) => {
    const ourTimes = ours.map((medians) => medians[column]);
    const g6Times = g6.map((medians) => medians[column]);
    const ratios = g6Times.map((time, round) => time / ourTimes[round]);
    const lists = [ourTimes, g6Times, ratios].map((values) => values.map(format).join('; '));
    return [measure, ...lists, `${format(Math.min(...ratios))} ×`];
  });
  return table([['At 10,000 nodes', 'Ours, ms', 'G6 with positions given, ms', 'G6 ÷ ours', 'Lowest'], ...rows]);
}
