import { row, table } from '../figures';
import { nameOf } from './graphs';
import type { EngineName } from './peers';
import { measure } from './runner';
import { format, median } from './speed';
import type { Target } from './targets';

/** How many times faster than its peer our first layout should be. */
const NEEDED_SPEED_UPS = new Map([
  ['pipeline:1000', 5],
  ['pipeline:10000', 30],
  ['tables:600', 10],
]);

/** An engine's times in a new process, in milliseconds. */
interface Start {
  readonly first: number;
  /** The median of the first three layouts. By the second, V8 has compiled much of the code. */
  readonly ofThree: number;
  /** It was stopped at the limit, so the true times are longer. */
  readonly timedOut?: boolean;
}

interface Pair {
  readonly ours: Start;
  readonly peer: Start;
}

/** Graphviz is the fastest peer, but only ELK is given ports. */
function peerOf(source: string): EngineName {
  return source.startsWith('tables:') ? 'elk' : 'graphviz';
}

/** Returns what went wrong if the engine gives no drawing. */
async function timeStart(source: string, engine: EngineName, limitSeconds: number): Promise<Start | string> {
  const outcome = await measure({ kind: 'layout', source, engine, runs: 3, cold: true }, limitSeconds);
  if (!outcome.failure) return { first: outcome.times[0], ofThree: median(outcome) };
  if (engine === 'ours' || !outcome.timedOut) return `${engine} ${outcome.failure}`;
  const least = outcome.times.length > 0 ? Math.min(...outcome.times) : 1000 * limitSeconds;
  return { first: outcome.times[0] ?? least, ofThree: least, timedOut: true };
}

async function timePairs(source: string, repeats: number, limitSeconds: number): Promise<Pair[] | string> {
  const pairs: Pair[] = [];
  while (pairs.length < repeats) {
    const ours = await timeStart(source, 'ours', limitSeconds);
    if (typeof ours === 'string') return ours;
    const peer = await timeStart(source, peerOf(source), limitSeconds);
    if (typeof peer === 'string') return peer;
    pairs.push({ ours, peer });
  }
  return pairs;
}

function rangeOf(values: readonly number[]): string {
  return [...new Set([Math.min(...values), Math.max(...values)].map(format))].join(' to ');
}

function ratiosOf(pairs: readonly Pair[], key: 'first' | 'ofThree'): number[] {
  return pairs.map(({ ours, peer }) => peer[key] / ours[key]);
}

function cellsOf(pairs: readonly Pair[], key: 'first' | 'ofThree'): string[] {
  const over = pairs.some(({ peer }) => peer.timedOut) ? 'over ' : '';
  return [
    rangeOf(pairs.map(({ ours }) => ours[key])),
    over + rangeOf(pairs.map(({ peer }) => peer[key])),
    `${over}${rangeOf(ratiosOf(pairs, key))} ×`,
  ];
}

/**
 * Prints how many times faster than a peer's our first layout is, which is the one that people wait for, and the same
 * for the median of the first three. Loading the engines and reading the graph are not timed.
 */
export async function printFirstRuns(
  sources: readonly string[],
  repeats: number,
  limitSeconds: number,
): Promise<Target[]> {
  console.log(`\nThe first layouts in a new process, with no warm-up, in ms. Processes for each engine: ${repeats}.`);
  const head = ['Graph', 'Peer', 'First: ours', 'Peer', 'Peer ÷ ours', 'Median of three: ours', 'Peer', 'Peer ÷ ours'];
  console.log(`\n${table([head])}`);
  const targets: Target[] = [];
  for (const source of sources) {
    const name = nameOf(source);
    const pairs = await timePairs(source, repeats, limitSeconds);
    if (typeof pairs === 'string') {
      console.log(row([name, pairs, '', '', '', '', '', '']));
      if (pairs.startsWith('ours')) targets.push([`a first layout of ${name}`, pairs, false]);
      continue;
    }
    console.log(row([name, peerOf(source), ...cellsOf(pairs, 'first'), ...cellsOf(pairs, 'ofThree')]));
    const needed = NEEDED_SPEED_UPS.get(source);
    if (!needed) continue;
    const lowest = Math.min(...ratiosOf(pairs, 'first'));
    const what = `first layout of ${name} against ${peerOf(source)}, at least ${needed} × in every process`;
    targets.push([what, `${format(lowest)} ×`, lowest >= needed]);
  }
  return targets;
}
