// Checks the tarball: its manifest, its types, and that `ngx-dag-group/core` needs no Angular.
import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pack, scratchFolder } from './pack';
import { run } from './run';
import { Tally } from './tally';

const PLAIN_NODE_PROGRAM = `
import { layoutGraph, readGraph } from 'ngx-dag-group/core';
const graph = readGraph({
  nodes: [{ id: 'a', combo: 'group' }, { id: 'b' }],
  edges: [{ source: 'a', target: 'b' }],
  combos: [{ id: 'group' }],
});
const { boxes, routes } = layoutGraph(graph, { collapsed: ['group'] });
console.log(JSON.stringify([[...boxes.keys()].sort(), routes.map(({ source, target }) => [source, target])]));
`;

const tarball = pack();
const tally = new Tally();

await tally.attempt('publint', () => run(`npx publint run "${tarball}" --strict`));
await tally.attempt('are-the-types-wrong', () => run(`npx attw "${tarball}" --profile esm-only --no-definitely-typed`));
await tally.attempt('core in plain Node', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{}');
  writeFileSync(join(folder, 'main.mjs'), PLAIN_NODE_PROGRAM);
  run(`npm install --prefer-offline --no-audit "${tarball}"`, folder);
  assert(!existsSync(join(folder, 'node_modules/@angular')), 'Installing the package installed Angular.');
  assert.deepEqual(JSON.parse(run('node main.mjs', folder)), [['b', 'group'], [['group', 'b']]]);
});
tally.finish();
