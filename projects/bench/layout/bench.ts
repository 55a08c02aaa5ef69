/** Times and judges our layout beside ELK, Graphviz and dagre, and prints Markdown: `npm run bench:layout [folder]`. */
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { row, table } from '../figures';
import { printFirstRuns } from './first-run';
import { folderOf, GENERATED, isGenerated, nameOf, realFilesIn } from './graphs';
import type { EngineName } from './peers';
import { measure, type Outcome } from './runner';
import { format, median, scaleTargets, speedTarget, type Outcomes } from './speed';
import { faultsOf, ratioOf, tidinessTargets, type Score, type Target } from './targets';

const PEERS = ['elk', 'graphviz', 'dagre'] as const;
const USAGE = `Usage: npm run bench:layout -- [folder] [--graphs a,b] [--peers ${PEERS.join()}] [--runs 21] [--repeats 3] [--limit 20] [--no-scale] [--first-only]`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    graphs: { type: 'string' },
    peers: { type: 'string', default: PEERS.join() },
    runs: { type: 'string', default: '21' },
    repeats: { type: 'string', default: '3' },
    'first-only': { type: 'boolean' },
    limit: { type: 'string', default: '20' },
    'no-scale': { type: 'boolean' },
  },
});
const runs = Number(values.runs);
const repeats = Number(values.repeats);
const limit = Number(values.limit);
const wanted = new Set(values.peers.split(',').filter(Boolean));
const peers = PEERS.filter((peer) => wanted.has(peer));
const known = [...GENERATED, ...(positionals.length > 0 ? realFilesIn(folderOf(positionals[0])) : [])];
const sources =
  values.graphs?.split(',').map((name) => known.find((source) => nameOf(source) === name) ?? name) ?? known;
const allKnown =
  peers.length === wanted.size && sources.every((source) => known.includes(source) || isGenerated(source));
if (!(runs >= 1 && Number.isInteger(repeats) && repeats >= 1 && limit > 0 && allKnown)) {
  console.error(`${USAGE}\nGraphs: ${known.map(nameOf).join(', ')}, or pipeline:N, wide:N, tables:N, chain:N`);
  process.exit(2);
}

function printRow(...cells: string[]): void {
  console.log(row(cells));
}

function printHead(...cells: string[]): void {
  console.log(`\n${table([cells])}`);
}

/** Returns the exit code. */
function printTargets(targets: readonly Target[]): number {
  if (targets.length > 0) printHead('Target', 'Measured', 'Met');
  for (const [what, measured, met] of targets) {
    printRow(what[0].toUpperCase() + what.slice(1), measured, met ? 'yes' : '**no**');
  }
  return targets.every(([, , met]) => met) ? 0 : 1;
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

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}.`);
const firstRuns = await printFirstRuns(sources, repeats, limit);
if (values['first-only']) process.exit(printTargets(firstRuns));

console.log(`\nMedian of up to ${runs} runs, after a warm-up on 100 nodes.`);
printHead(
  'Graph',
  'Engine',
  'Median, ms',
  'First warm run, ms',
  'Faults',
  'Crossings',
  'Length, 1,000 px',
  'Area, Mpx',
);
const speeds: Target[] = [];
const scores: [string, Score, Score][] = [];
let faults = 0;
for (const source of sources) {
  const outcomes: Outcomes = new Map();
  // Of the peers, only ELK is given ports.
  const able = peers.filter((peer) => peer === 'elk' || !source.startsWith('tables:'));
  for (const engine of ['ours', ...able] as const) {
    outcomes.set(engine, await measure({ kind: 'layout', source, engine, runs, judged: true }, limit));
    printOutcome(engine === 'ours' ? nameOf(source) : '', engine, outcomes.get(engine)!, outcomes.get('ours')!);
  }
  const ours = outcomes.get('ours')!.verdict;
  const elk = outcomes.get('elk')?.verdict;
  faults += ours ? faultsOf(ours) : 1;
  if (ours && elk) scores.push([nameOf(source), ours, elk]);
  speeds.push(...speedTarget(source, outcomes, limit));
}

process.exitCode = printTargets([
  ...firstRuns,
  ['no faults', `${faults}`, faults === 0],
  ...(scores.length > 0 ? tidinessTargets(scores) : []),
  ...speeds,
  ...(values['no-scale'] ? [] : await scaleTargets(runs)),
]);
