// Measures what the package adds to a production build that already uses ngx-graph, and to one that does not.
// With --files, lists where it goes.
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, run } from './run';
import { Tally } from './tally';

/** Just over what the package adds to an application with ngx-graph, gzipped, so that growth is noticed. */
const CEILING_KB = { alone: 170, everything: 260, deferred: 10 };

/** The features that `<dag-group>` alone must not bring in, by the paths of their sources. */
const OPTIONAL_FEATURES = {
  minimap: /minimap/,
  controls: /controls/,
  dagPort: /port\.directive|render\/rows/,
  'port editing': /interaction\/ports/,
  'ngx-graph templates': /ngx-graph-templates|ngx-graph\/templates/,
  export: /\bexport\b/,
  layoutGraph: /layout-graph/,
  provideNgxGraphLayouts: /layout\/external|ngx-graph\/layouts/,
  'the readers of diagram files': /^formats\/|parse-xml/,
  'stylesheets and guessed labels': /formats\/finishing/,
  groupByPath: /group-by-path|name-paths/,
  groupSimilar: /group-similar|shared-name/,
  splitCrowded: /split-crowded|grouping\/links/,
  findMinorEdges: /minor-edges/,
  'editing tools': /src\/tools\/|core\/editing/,
  'd3-color': /d3-color/,
};

interface Bundle {
  gzippedKb: number;
  /** The part of that which loads before the application starts. */
  firstLoadKb: number;
  /** Minified bytes for each source of the library, and for each other package. */
  sources: Map<string, number>;
}

function originOf(source: string | null): string {
  return (
    source?.match(/projects\/ngx-dag-group\/(.*)/)?.[1] ??
    source?.match(/node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1] ??
    ''
  );
}

function bytesBySource(sourceMap: string): Map<string, number> {
  const sources = new Map<string, number>();
  let last = { path: '', line: 0, column: 0 };
  eachMapping(new TraceMap(sourceMap), ({ source, generatedLine: line, generatedColumn: column }) => {
    if (last.path && line === last.line) sources.set(last.path, (sources.get(last.path) ?? 0) + column - last.column);
    last = { path: originOf(source), line, column };
  });
  return sources;
}

function kilobytes(scripts: Iterable<string>): number {
  return [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(path)).length, 0) / 1000;
}

/** The main script, and all that it imports statically. */
function firstLoadIn(folder: string): Set<string> {
  const scripts = new Set([`${folder}/main.js`]);
  for (const path of scripts) {
    for (const [, name] of readFileSync(path, 'utf8').matchAll(/(?:from|import)"\.\/([\w-]+\.js)"/g)) {
      scripts.add(`${folder}/${name}`);
    }
  }
  return scripts;
}

function bundle(application: string): Bundle {
  const folder = `dist/size/${application}`;
  run(`npx ng build size --browser tools/size/${application}.ts --output-path ${folder}`);
  const scripts = readdirSync(`${folder}/browser`)
    .filter((name) => name.endsWith('.js'))
    .map((name) => `${folder}/browser/${name}`);
  return {
    gzippedKb: kilobytes(scripts),
    firstLoadKb: kilobytes(firstLoadIn(`${folder}/browser`)),
    sources: new Map(scripts.flatMap((path) => [...bytesBySource(readFileSync(`${path}.map`, 'utf8'))])),
  };
}

build('lib');
const angular = bundle('angular');
const newApplication = bundle('new-application');
const without = bundle('without');
const basic = bundle('basic');
const everything = bundle('everything');
const deferred = bundle('deferred');
const tally = new Tally();

if (process.argv.includes('--files')) {
  const added = ({ sources }: Bundle, path: string): number =>
    (sources.get(path) ?? 0) - (without.sources.get(path) ?? 0);
  console.log('Minified bytes added by <dag-group> alone, and by every export:');
  for (const path of [...everything.sources.keys()].sort((a, b) => added(everything, b) - added(everything, a))) {
    console.log([basic, everything].map((each) => `${added(each, path)}`.padStart(7)).join(''), path);
  }
}
const total = newApplication.gzippedKb - angular.gzippedKb;
console.log(`An application with neither ngx-graph nor this package is ${angular.gzippedKb.toFixed(1)} kB gzipped.`);
console.log(`<dag-group> adds ${total.toFixed(1)} kB to it, with ngx-graph and all else that it needs.`);
console.log(`An application with ngx-graph is ${without.gzippedKb.toFixed(1)} kB gzipped.`);
for (const [name, gzippedKb, ceiling] of [
  ['<dag-group> alone', basic.gzippedKb, CEILING_KB.alone],
  ['Every export', everything.gzippedKb, CEILING_KB.everything],
  ['In @defer, the first load', deferred.firstLoadKb, CEILING_KB.deferred],
] as const) {
  const added = gzippedKb - without.gzippedKb;
  console.log(`${name} adds ${added.toFixed(1)} kB.`);
  tally.record(name, added <= ceiling ? [] : [`That is over the ceiling of ${ceiling} kB.`]);
}
for (const [feature, pattern] of Object.entries(OPTIONAL_FEATURES)) {
  const sourcesIn = ({ sources }: Bundle): string[] => [...sources.keys()].filter((path) => pattern.test(path));
  const problems = sourcesIn(basic).map((path) => `${path} is in an application that does not use it.`);
  if (sourcesIn(everything).length === 0) problems.push(`No source matches ${pattern}.`);
  tally.record(`${feature} drops out when unused`, problems);
}
tally.finish();
