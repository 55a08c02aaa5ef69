/** Times each graph with wrapping against without, and prints Markdown: `npm run bench:wrapping [folder]`. */
import { parseArgs } from 'node:util';
import { row, table } from '../figures';
import { folderOf, GENERATED, nameOf, realFilesIn } from './graphs';
import { wrappingTimeTargets } from './wrapping';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { graphs: { type: 'string' }, runs: { type: 'string', default: '20' } },
});
const runs = Number(values.runs);
const known = [...GENERATED, ...(positionals.length > 0 ? realFilesIn(folderOf(positionals[0])) : [])];
const names = values.graphs?.split(',') ?? known.map(nameOf);
const sources = known.filter((source) => names.includes(nameOf(source)));
if (!(runs >= 1) || sources.length < names.length) {
  console.error('Usage: npm run bench:wrapping -- [folder] [--graphs a,b] [--runs 20]');
  console.error(`Graphs: ${known.map(nameOf).join(', ')}`);
  process.exit(2);
}

console.log(table([['Graph', '`layoutGraph`', 'In a view', 'At most 1.5 ×']]));
for (const source of sources) {
  const targets = await wrappingTimeTargets(source, runs);
  const met = targets.every(([, , isMet]) => isMet);
  console.log(row([nameOf(source), ...targets.map(([, measured]) => measured), met ? 'yes' : '**no**']));
  if (!met) process.exitCode = 1;
}
