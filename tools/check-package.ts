// Checks the tarball: its manifest, its types, and that `ngx-dag-group/core` and `formats` need no Angular.
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeGraph } from 'ngx-dag-group/core';
import { readAny } from 'ngx-dag-group/formats';
import { pack, scratchFolder } from './pack';
import { run } from './run';
import { Tally } from './tally';

const LAYOUT_PROGRAM = `
import { layoutGraph, readGraph } from 'ngx-dag-group/core';
const graph = readGraph({
  nodes: [{ id: 'a', combo: 'group' }, { id: 'b' }],
  edges: [{ source: 'a', target: 'b' }],
  combos: [{ id: 'group' }],
});
const { boxes, routes } = layoutGraph(graph, { collapsed: ['group'] });
console.log(JSON.stringify([[...boxes.keys()].sort(), routes.map(({ source, target }) => [source, target])]));
`;

const TEXTS = [
  'digraph { rankdir=LR; subgraph cluster_g { label=G; a [shape=record, label="<p> one|two"] } a:p -> b [color=red] }',
  'flowchart TB\nsubgraph g [G]\na[(one)]\nend\na -. label .-> b:::red\nclassDef red fill:#f00',
  '<graphml><graph><node id="g"><graph><node id="a"><port name="p"/></node></graph></node><node id="b"/>' +
    '<edge source="a" sourceport="p" target="b"/></graph></graphml>',
  '{ "id": "root", "layoutOptions": { "elk.direction": "DOWN" }, "edges": [{ "id": "e", "sources": ["p"], "targets": ["b"] }],' +
    '"children": [{ "id": "a", "ports": [{ "id": "p" }], "labels": [{ "text": "one" }] }, { "id": "b" }] }',
];

const READING_PROGRAM = `
import { writeGraph } from 'ngx-dag-group/core';
import { readAny } from 'ngx-dag-group/formats';
console.log(JSON.stringify(${JSON.stringify(TEXTS)}.map((text) => writeGraph(readAny(text)))));
`;

/** For each reader, a word that only its own code has. That of GraphML is in the XML parser. */
const READER_WORDS = {
  readDot: 'lightgoldenrod1',
  readMermaid: 'notched-pentagon',
  readGraphml: 'XmlDocument',
  readElk: 'bendPoints',
};

const tarball = pack();
const tally = new Tally();

await tally.attempt('publint', () => run(`npx publint run "${tarball}" --strict`));
await tally.attempt('are-the-types-wrong', () => run(`npx attw "${tarball}" --profile esm-only --no-definitely-typed`));

const folder = scratchFolder();
writeFileSync(join(folder, 'package.json'), '{}');
run(`npm install --prefer-offline --no-audit "${tarball}"`, folder);

function outputOf(program: string): unknown {
  writeFileSync(join(folder, 'main.mjs'), program);
  return JSON.parse(run('node main.mjs', folder));
}

await tally.attempt('core in plain Node', () => {
  assert(!existsSync(join(folder, 'node_modules/@angular')), 'Installing the package installed Angular.');
  assert.deepEqual(outputOf(LAYOUT_PROGRAM), [['b', 'group'], [['group', 'b']]]);
});
// The build shortens names, which must leave those of the files' fields alone.
await tally.attempt('formats in plain Node read as their source does', () => {
  const fromSource = JSON.stringify(TEXTS.map((text) => writeGraph(readAny(text))));
  assert.deepEqual(outputOf(READING_PROGRAM), JSON.parse(fromSource));
});
for (const [reader, ownWord] of Object.entries(READER_WORDS)) {
  await tally.attempt(`${reader} brings no other reader`, () => {
    const stdin = { contents: `export { ${reader} } from 'ngx-dag-group/formats';`, resolveDir: folder };
    const [{ text }] = buildSync({
      stdin,
      bundle: true,
      format: 'esm',
      minifyWhitespace: true,
      write: false,
    }).outputFiles;
    assert.deepEqual(
      Object.values(READER_WORDS).filter((word) => text.includes(word)),
      [ownWord],
    );
  });
}
tally.finish();
