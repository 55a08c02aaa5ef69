import { chromium } from '@playwright/test';
import { mkdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { CHROME_FLAGS, findChrome } from '../../../tools/chrome';
import { serveProject } from '../../../tools/static-server';
import { measure, nameOf, type Case, type Result } from './measure';
import { judge, ownFigures } from './report';

const CASES: readonly Case[] = [
  { library: 'ours', workload: 'pipeline:1000' },
  { library: 'ours', workload: 'pipeline:10000', interacts: true },
  { library: 'ours', workload: 'pipeline:100000', interacts: true },
  { library: 'ours', workload: 'wide:20000', interacts: true },
  { library: 'ours', workload: 'wide:20000', positioned: true, interacts: true },
  { library: 'g6', workload: 'pipeline:1000' },
  { library: 'g6', workload: 'pipeline:10000', positioned: true, interacts: true },
  { library: 'ngx-graph', workload: 'pipeline:1000' },
];

const { values: flags } = parseArgs({
  options: {
    library: { type: 'string', multiple: true },
    graph: { type: 'string', multiple: true },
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
  ({ library, workload }) => (flags.library?.includes(library) ?? true) && (flags.graph?.includes(workload) ?? true),
);
if (cases.length === 0) {
  throw new Error(`No case has that --library and --graph. There are: ${CASES.map(nameOf).join(', ')}.`);
}

// Minified names would make a profile unreadable.
if (flags.profiles) process.env['NG_BUILD_MANGLE'] = 'false';
if (flags.profiles) mkdirSync(flags.profiles, { recursive: true });
const server = await serveProject('bench', Number(process.env['PORT'] ?? 0));
const results = new Map<string, Result>();
let version = '';
for (const subject of cases) {
  console.error(`${nameOf(subject)}…`);
  // Frames are not held to 60 a second, which would hide any cost under 17 ms.
  const browser = await chromium.launch({
    executablePath: await findChrome(),
    args: [...CHROME_FLAGS, '--disable-frame-rate-limit'],
  });
  version = browser.version();
  results.set(
    nameOf(subject),
    await measure(browser, subject, { url: server.url, rounds, limitSeconds, profiles: flags.profiles }),
  );
  await browser.close();
}
server.close();

const { table, met } = judge(results);
console.log(
  `Chromium ${version} with no GPU, on ${availableParallelism()} cores of ${cpus()[0].model}. In brackets: the 95th percentile.`,
);
console.log(`\n${table}\n\n${ownFigures(results)}`);
const failures = [...results].filter(([, { failure }]) => failure);
for (const [name, { failure }] of failures) console.log(`\n${name} failed: ${failure}`);
if (!met || failures.some(([name]) => name.startsWith('ours'))) process.exitCode = 1;
