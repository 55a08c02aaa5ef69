import { chromium, type Browser } from '@playwright/test';
import { mkdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { CHROME_FLAGS, findChrome } from '../../../tools/chrome';
import { serveProject } from '../../../tools/static-server';
import { edits } from './edits';
import { headline } from './headline';
import { measure, nameOf, type Case, type Result } from './measure';
import { judge, ownFigures } from './report';

const CASES: readonly Case[] = [
  { library: 'ours', workload: 'pipeline:1000' },
  { library: 'ours', workload: 'pipeline:10000', interactions: 'all' },
  { library: 'ours', workload: 'hub:10000', interactions: 'drag' },
  { library: 'ours', workload: 'pipeline:10000', live: true, interactions: 'feed' },
  { library: 'ours', workload: 'pipeline:100000', interactions: 'all' },
  { library: 'ours', workload: 'wide:20000', interactions: 'all' },
  { library: 'ours', workload: 'wide:20000', positioned: true, interactions: 'all' },
  { library: 'g6', workload: 'pipeline:1000' },
  { library: 'g6', workload: 'pipeline:10000', positioned: true, interactions: 'all' },
  { library: 'g6', workload: 'pipeline:10000', positioned: true, live: true, interactions: 'feed' },
  { library: 'ngx-graph', workload: 'pipeline:1000' },
];

const { values: flags } = parseArgs({
  options: {
    library: { type: 'string', multiple: true },
    graph: { type: 'string', multiple: true },
    nodes: { type: 'string' },
    edits: { type: 'boolean' },
    headline: { type: 'boolean' },
    rounds: { type: 'string', default: '3' },
    limit: { type: 'string', default: '120' },
    profiles: { type: 'string' },
  },
});
const rounds = Number(flags.rounds);
const limitSeconds = Number(flags.limit);
if (!(Number.isInteger(rounds) && rounds > 0 && limitSeconds > 0)) {
  throw new Error('--rounds takes a whole number above 0, and --limit a number of seconds.');
}
const cases = CASES.filter(
  ({ library, workload }) =>
    (flags.library?.includes(library) ?? true) &&
    (flags.graph?.includes(workload) ?? true) &&
    (!flags.nodes || workload.endsWith(`:${flags.nodes}`)),
);
if ((flags.headline || flags.edits) && (flags.library || flags.graph || flags.nodes)) {
  throw new Error('--headline and --edits take no --library, --graph or --nodes.');
}
if (cases.length === 0) {
  throw new Error(`No case has that --library, --graph and --nodes. There are: ${CASES.map(nameOf).join(', ')}.`);
}

// Minified names would make a profile unreadable.
if (flags.profiles) process.env['NG_BUILD_MANGLE'] = 'false';
if (flags.profiles) mkdirSync(flags.profiles, { recursive: true });
const server = await serveProject('bench', Number(process.env['PORT'] ?? 0));
const settings = { url: server.url, rounds, limitSeconds, profiles: flags.profiles };
let version = '';

async function inNewBrowser<T>(run: (browser: Browser) => Promise<T>): Promise<T> {
  // Frames are not held to 60 a second, which would hide any cost under 17 ms.
  const browser = await chromium.launch({
    executablePath: await findChrome(),
    args: [...CHROME_FLAGS, '--disable-frame-rate-limit'],
  });
  version = browser.version();
  return run(browser).finally(() => browser.close());
}

function measureInNewBrowser(subject: Case, rounds: number): Promise<Result> {
  console.error(`${nameOf(subject)}…`);
  return inNewBrowser((browser) => measure(browser, subject, { ...settings, rounds }));
}

function machine(): string {
  return `Chromium ${version} with no GPU, on ${availableParallelism()} cores of ${cpus()[0].model}.`;
}

async function printEverything(): Promise<void> {
  const results = new Map<string, Result>();
  for (const subject of cases) results.set(nameOf(subject), await measureInNewBrowser(subject, rounds));
  const { table, met } = judge(results);
  console.log(`${machine()} In brackets: the 95th percentile.\n\n${table}\n\n${ownFigures(results)}`);
  const failures = [...results].filter(([, { failure }]) => failure);
  for (const [name, { failure }] of failures) console.log(`\n${name} failed: ${failure}`);
  if (!met || failures.some(([name]) => name.startsWith('ours'))) process.exitCode = 1;
}

async function printHeadline(): Promise<void> {
  const table = await headline(rounds, (subject) => measureInNewBrowser(subject, 1));
  console.log(`${machine()}\n\n${table}`);
}

async function printEdits(): Promise<void> {
  const { table, met } = await inNewBrowser((browser) => edits(browser, settings));
  console.log(`${machine()}\n\n${table}`);
  if (!met) process.exitCode = 1;
}

if (flags.headline) await printHeadline();
else if (!flags.edits) await printEverything();
if (flags.edits || !(flags.headline || flags.library || flags.graph || flags.nodes)) await printEdits();
server.close();
