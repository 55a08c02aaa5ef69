import { row, table } from '../figures';
import { nameOf } from './graphs';
import { measure } from './runner';
import { format, median } from './speed';

interface Pair {
  readonly oursMs: number;
  readonly graphvizMs: number;
  /** Graphviz was stopped at the limit, so the true ratio is higher. */
  readonly timedOut: boolean;
}

/** Times the first layout of ours and of Graphviz, each in a new process. Returns what went wrong if either fails. */
async function timePair(source: string, limitSeconds: number): Promise<Pair | string> {
  const ours = await measure({ kind: 'layout', source, engine: 'ours', cold: true }, limitSeconds);
  if (ours.failure) return `ours ${ours.failure}`;
  const graphviz = await measure({ kind: 'layout', source, engine: 'graphviz', cold: true }, limitSeconds);
  if (graphviz.timedOut) return { oursMs: median(ours), graphvizMs: 1000 * limitSeconds, timedOut: true };
  if (graphviz.failure) return `Graphviz ${graphviz.failure}`;
  return { oursMs: median(ours), graphvizMs: median(graphviz), timedOut: false };
}

function ratioOf({ oursMs, graphvizMs }: Pair): number {
  return graphvizMs / oursMs;
}

function cellsOf(pairs: readonly Pair[]): string[] {
  const list = (text: (pair: Pair) => string): string => pairs.map(text).join('; ');
  const over = ({ timedOut }: Pair): string => (timedOut ? 'over ' : '');
  const ratio = (pair: Pair): string => `${over(pair)}${format(ratioOf(pair))} ×`;
  const lowest = pairs.reduce((a, b) => (ratioOf(b) < ratioOf(a) ? b : a));
  return [
    list((pair) => format(pair.oursMs)),
    list((pair) => over(pair) + format(pair.graphvizMs)),
    list(ratio),
    ratio(lowest),
  ];
}

/**
 * Prints how many times faster than Graphviz our first layout is, which is the one that people wait for. Loading the
 * engines and reading the graph are not timed. Returns whether ours drew every graph.
 */
export async function printFirstRuns(
  sources: readonly string[],
  repeats: number,
  limitSeconds: number,
): Promise<boolean> {
  console.log(`\nThe first layout in a new process, with no warm-up. Repeats: ${repeats}.`);
  console.log(`\n${table([['Graph', 'Ours, ms', 'Graphviz, ms', 'Graphviz ÷ ours', 'Lowest']])}`);
  let drewAll = true;
  for (const source of sources) {
    const pairs: Pair[] = [];
    let failure = '';
    while (pairs.length < repeats && !failure) {
      const pair = await timePair(source, limitSeconds);
      if (typeof pair === 'string') failure = pair;
      else pairs.push(pair);
    }
    if (failure.startsWith('ours')) drewAll = false;
    console.log(row([nameOf(source), ...(failure ? [failure, '', '', ''] : cellsOf(pairs))]));
  }
  return drewAll;
}
