import { quantile } from '../figures';
import { load, nameOf } from './graphs';
import type { EngineName } from './peers';
import { measure, type Outcome } from './runner';
import { memoryTargets, type Target } from './targets';

export type Outcomes = Map<EngineName, Outcome>;

/** `NaN` after a failure, which meets no target. */
export function median({ times, failure }: Outcome): number {
  return failure ? NaN : quantile(times, 0.5);
}

export function format(value: number): string {
  return value.toLocaleString('en-US', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

/** How many times faster than its peers our layout must be. */
function neededSpeedUp(source: string): number {
  if (source.startsWith('wide:')) return 1;
  if (source.startsWith('tables:')) return 10;
  return source === 'pipeline:10000' ? 20 : 5;
}

/** A peer that ran out of time took at least the limit. One that failed otherwise does not count. */
export function speedTarget(source: string, outcomes: Outcomes, limit: number): Target[] {
  const { nodes, combos } = load(source);
  const isWide = source.startsWith('wide:');
  const rivals = (isWide ? (['graphviz'] as const) : (['elk', 'graphviz'] as const)).flatMap(
    (peer) => outcomes.get(peer) ?? [],
  );
  const times = rivals.map((rival) => (rival.timedOut ? 1000 * limit : median(rival))).filter(Number.isFinite);
  const isTables = source.startsWith('tables:');
  if (nodes.length < (isTables ? 600 : 1000) || combos.length === 0 || times.length === 0) return [];
  const needed = neededSpeedUp(source);
  const fastest = Math.min(...times);
  const ratio = fastest / median(outcomes.get('ours')!);
  const usual = isTables ? 'ELK' : 'the faster of ELK and Graphviz';
  const what = `speed on ${nameOf(source)} against ${isWide ? 'Graphviz' : usual}, at least ${needed} ×`;
  return [[what, `${fastest === 1000 * limit ? 'over ' : ''}${format(ratio)} ×`, ratio >= needed]];
}

/** The targets for how time and memory grow with the graph. */
export async function scaleTargets(runs: number): Promise<Target[]> {
  const small = 'pipeline:10000';
  const large = 'pipeline:100000';
  const timeOf = async (kind: 'layout' | 'toggle', source: string): Promise<number> =>
    median(await measure({ kind, source, runs }));
  const full = await timeOf('layout', small);
  const fullLarge = await timeOf('layout', large);
  const toggle = await timeOf('toggle', small);
  const toggleLarge = await timeOf('toggle', large);
  const steps = await measure({ kind: 'steps', source: large });
  const times = steps.failure ? [NaN] : steps.times;
  const atMost = (what: string, a: number, b: number, most: number): Target => [
    `${what}, at most ${most} ×`,
    `${format(a / b)} × (${format(a)} ms, ${format(b)} ms)`,
    a <= most * b,
  ];
  return [
    atMost(`a toggle and one screen of ${small} against its full layout`, toggle, full, 0.05),
    atMost(`a toggle and one screen, ${large} against ${small}`, toggleLarge, toggle, 2),
    atMost(`time, ${large} against ${small}`, fullLarge, full, 15),
    atMost(
      `the longest step of ${large} against all steps`,
      times.reduce((a, b) => Math.max(a, b)),
      times.reduce((a, b) => a + b, 0),
      0.05,
    ),
    ...(await memoryTargets()),
  ];
}
