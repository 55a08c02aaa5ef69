import type { Verdict } from '@support/judge';
import { measure } from './runner';

export type Score = Pick<Verdict, 'crossings' | 'length' | 'area'>;

/** A target, what was measured, and whether that meets it. */
export type Target = readonly [what: string, measured: string, met: boolean];

export function faultsOf({ faults }: Verdict): number {
  return Object.values(faults).reduce((total, count) => total + count);
}

/** Ours over a peer's. Crossings count from 1, as many drawings have none. */
export function ratioOf(ours: Score, peer: Score, measure: keyof Score): number {
  return measure === 'crossings' ? (ours.crossings + 1) / (peer.crossings + 1) : ours[measure] / peer[measure];
}

/** The targets for tidiness, over the graphs that both we and ELK have drawn. */
export function tidinessTargets(scores: readonly (readonly [name: string, ours: Score, elk: Score])[]): Target[] {
  const mean = (measure: keyof Score, limit: number): Target => {
    const logs = scores.map(([, ours, elk]) => Math.log(ratioOf(ours, elk, measure)));
    const value = Math.exp(logs.reduce((total, log) => total + log, 0) / logs.length);
    const what = `${measure} against ELK, geometric mean of ${scores.length} graphs, at most ${limit.toFixed(1)}`;
    return [what, value.toFixed(2), value <= limit];
  };
  const over = scores.filter(([, ours, elk]) => ours.crossings > 1.5 * elk.crossings + 10).map(([name]) => name);
  return [
    mean('crossings', 1.1),
    ['no graph with more crossings than 1.5 × ELK + 10', over.join(', ') || 'none', over.length === 0],
    mean('length', 1),
    mean('area', 1),
  ];
}

/** The targets for memory. */
export async function memoryTargets(): Promise<Target[]> {
  const memoryOf = async (source: string): Promise<{ kept: number; peak: number }> =>
    (await measure({ kind: 'memory', source })).memory ?? { kept: NaN, peak: NaN };
  const chain = await memoryOf('chain:5000');
  const small = await memoryOf('pipeline:10000');
  const large = await memoryOf('pipeline:100000');
  const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
  const growth = (what: string, kind: 'kept' | 'peak'): Target => [
    `${what}, pipeline:100000 against pipeline:10000, at most 12 ×`,
    `${(large[kind] / small[kind]).toFixed(1)} × (${megabytes(large[kind])}, ${megabytes(small[kind])})`,
    large[kind] <= 12 * small[kind],
  ];
  return [
    [
      'peak memory, chain of 5,000 with an edge from the first to each, under 500 MB',
      megabytes(chain.peak),
      chain.peak < 500e6,
    ],
    growth('memory kept', 'kept'),
    growth('peak memory', 'peak'),
  ];
}
