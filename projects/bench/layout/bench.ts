/** Times and judges our layout beside ELK, Graphviz and dagre, and prints Markdown: `npm run bench:layout [folder]`. */
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { folderOf, GENERATED, load, nameOf, realFilesIn } from './graphs';
import type { EngineName } from './peers';
import { measure, type Outcome } from './runner';
import { faultsOf, memoryTargets, ratioOf, tidinessTargets, type Score, type Target } from './targets';

const PEERS = ['elk', 'graphviz', 'dagre'] as const;
const USAGE = `Usage: npm run bench:layout -- [folder] [--graphs a,b] [--peers ${PEERS.join()}] [--runs 21] [--limit 20] [--no-scale]`;

type Outcomes = Map<EngineName, Outcome>;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    graphs: { type: 'string' },
    peers: { type: 'string', default: PEERS.join() },
    runs: { type: 'string', default: '21' },
    limit: { type: 'string', default: '20' },
    'no-scale': { type: 'boolean' },
  },
});
const [runs, limit] = [Number(values.runs), Number(values.limit)];
const peers = PEERS.filter((peer) => values.peers.split(',').includes(peer));
const known = [...GENERATED, ...(positionals.length > 0 ? realFilesIn(folderOf(positionals[0])) : [])];
const sources =
  values.graphs?.split(',').map((name) => known.find((source) => nameOf(source) === name) ?? name) ?? known;
if (!(runs >= 1 && limit > 0) || sources.some((source) => !known.includes(source) && !source.includes(':'))) {
  console.error(`${USAGE}\nGraphs: ${known.map(nameOf).join(', ')}, or pipeline:N, wide:N, chain:N`);
  process.exit(2);
}

function median({ times, failure }: Outcome): number {
  return failure ? NaN : times.slice().sort((a, b) => a - b)[times.length >> 1];
}

function format(value: number): string {
  return value.toLocaleString('en-US', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

function printHead(...cells: string[]): void {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}

/** A peer's figures are followed by how many times faster we are, and by ours over theirs. */
function printOutcome(graph: string, engine: EngineName, outcome: Outcome, ours: Outcome): void {
  const { verdict, failure } = outcome;
  if (failure || !verdict) return printRow(graph, engine, failure ?? 'no drawing', '', '', '', '', '');
  const base = engine === 'ours' ? undefined : ours.verdict;
  const cell = (key: keyof Score, unit: number): string =>
    format(verdict[key] / unit) + (base ? ` (${ratioOf(base, verdict, key).toFixed(2)})` : '');
  const time = format(median(outcome)) + (base ? ` (${format(median(outcome) / median(ours))} ×)` : '');
  printRow(
    graph,
    engine,
    time,
    format(outcome.times[0]),
    format(faultsOf(verdict)),
    cell('crossings', 1),
    cell('length', 1e3),
    cell('area', 1e6),
  );
}

/** A peer that ran out of time took at least the limit. One that failed otherwise does not count. */
function speedTarget(source: string, outcomes: Outcomes): Target[] {
  const { nodes, combos } = load(source);
  const isWide = source.startsWith('wide:');
  const rivals = (isWide ? (['graphviz'] as const) : (['elk', 'graphviz'] as const)).flatMap(
    (peer) => outcomes.get(peer) ?? [],
  );
  const times = rivals.map((rival) => (rival.timedOut ? 1000 * limit : median(rival))).filter(Number.isFinite);
  if (nodes.length < 1000 || combos.length === 0 || times.length === 0) return [];
  const needed = isWide ? 1 : source === 'pipeline:10000' ? 20 : 5;
  const fastest = Math.min(...times);
  const ratio = fastest / median(outcomes.get('ours')!);
  const what = `speed on ${nameOf(source)} against ${isWide ? 'Graphviz' : 'the faster of ELK and Graphviz'}, at least ${needed} ×`;
  return [[what, `${fastest === 1000 * limit ? 'over ' : ''}${format(ratio)} ×`, ratio >= needed]];
}

async function scaleTargets(): Promise<Target[]> {
  const [small, large] = ['pipeline:10000', 'pipeline:100000'];
  const timeOf = async (kind: 'layout' | 'toggle', source: string): Promise<number> =>
    median(await measure({ kind, source, runs }));
  const [full, fullLarge] = [await timeOf('layout', small), await timeOf('layout', large)];
  const [toggle, toggleLarge] = [await timeOf('toggle', small), await timeOf('toggle', large)];
  const { times } = await measure({ kind: 'steps', source: large });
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
      Math.max(...times),
      times.reduce((a, b) => a + b, 0),
      0.05,
    ),
    ...(await memoryTargets()),
  ];
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}. Median of up to ${runs} runs.`);
printHead('Graph', 'Engine', 'Median, ms', 'First run, ms', 'Faults', 'Crossings', 'Length, 1,000 px', 'Area, Mpx');
const speeds: Target[] = [];
const scores: [string, Score, Score][] = [];
let faults = 0;
for (const source of sources) {
  const outcomes: Outcomes = new Map();
  for (const engine of ['ours', ...peers] as const) {
    outcomes.set(engine, await measure({ kind: 'layout', source, engine, runs, judged: true }, limit));
    printOutcome(engine === 'ours' ? nameOf(source) : '', engine, outcomes.get(engine)!, outcomes.get('ours')!);
  }
  const [ours, elk] = [outcomes.get('ours')!.verdict, outcomes.get('elk')?.verdict];
  faults += ours ? faultsOf(ours) : 1;
  if (ours && elk) scores.push([nameOf(source), ours, elk]);
  speeds.push(...speedTarget(source, outcomes));
}

const targets: Target[] = [
  ['no faults', `${faults}`, faults === 0],
  ...(scores.length > 0 ? tidinessTargets(scores) : []),
  ...speeds,
  ...(values['no-scale'] ? [] : await scaleTargets()),
];
printHead('Target', 'Measured', 'Met');
for (const [what, measured, met] of targets)
  printRow(what[0].toUpperCase() + what.slice(1), measured, met ? 'yes' : '**no**');
process.exitCode = targets.every(([, , met]) => met) ? 0 : 1;
