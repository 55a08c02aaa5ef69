/** Checks real graphs for faults, and the targets that do not depend on time: `npm run check:graphs -- <folder>`. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { judge, type Verdict } from '@support/judge';
import { strangersOnOneLine } from '@support/lines';
import { random } from '@support/workload';
import { layoutGraph, type Graph } from 'ngx-dag-group/core';
import { hasPositions } from 'ngx-dag-group/internal';
import { Tally } from '../../../tools/tally';
import { readDiagramFiles } from './diagram-files';
import { firstPictureTarget } from './first-picture';
import { foldedTargets } from './folded';
import { filesIn, folderOf, GENERATED, load, nameOf } from './graphs';
import { PEER_SETTINGS } from './peers';
import { portTargets } from './ports';
import { routingTargets } from './routing';
import { savedFileTargets } from './saved-files';
import { memoryTargets, ratioOf, tidinessTargets, type Score, type Target } from './targets';
import { fitTargets } from './wrapping';

const FOLDERS = ['native', 'real', 'saved'];
const tally = new Tally();

function report([what, measured, met]: Target): void {
  if (met) console.log(`ok   ${what}: ${measured}`);
  tally.record(what, met ? [] : [measured]);
}

function statesOf({ combos }: Graph): [name: string, collapsed: string[]][] {
  const ids = combos.map(({ id }) => id);
  const some = (seed: number, share: number): string[] => {
    const next = random(seed);
    return ids.filter(() => next() < share);
  };
  return [
    ['open', []],
    ['closed', ids],
    ['half closed', some(1, 0.5)],
    ['a fifth closed', some(2, 0.2)],
  ];
}

/** Returns the verdict on the automatic layout with every combo open. */
function checkFaults(name: string, graph: Graph): Verdict | undefined {
  let open: Verdict | undefined;
  for (const preset of hasPositions(graph) ? [true, false] : [false]) {
    for (const [state, collapsed] of statesOf(graph)) {
      const drawing = layoutGraph(graph, preset ? { collapsed } : { ...PEER_SETTINGS, collapsed });
      const verdict = judge(graph, drawing);
      const { notFinite, outsideParent, looseEnds } = verdict.faults;
      const faults = preset
        ? { notFinite, outsideParent, looseEnds }
        : { ...verdict.faults, sharedLines: strangersOnOneLine(drawing.routes) };
      const found = Object.entries(faults).filter(([, count]) => count > 0);
      const what = `${name}, ${state}${preset ? ', at its own positions' : ''}`;
      report([what, found.map((entry) => entry.join(' ')).join(', ') || 'no faults', found.length === 0]);
      if (!preset) open ??= verdict;
    }
  }
  return open;
}

const folder = folderOf(process.argv[2] ?? '');
if (![...FOLDERS, 'elk-scores.json'].every((name) => existsSync(join(folder, name)))) {
  console.error('Usage: npm run check:graphs -- <folder that holds native/, real/, saved/ and elk-scores.json>');
  process.exit(2);
}

const verdicts = new Map<string, Verdict | undefined>();
for (const source of [...FOLDERS.flatMap((name) => filesIn(join(folder, name))), ...GENERATED]) {
  try {
    verdicts.set(nameOf(source), checkFaults(nameOf(source), load(source)));
  } catch (error) {
    report([nameOf(source), String(error), false]);
  }
}

if (existsSync(join(folder, 'files'))) {
  for (const [name, target, graph] of readDiagramFiles(join(folder, 'files'))) {
    report(target);
    if (graph) checkFaults(name, graph);
  }
}

savedFileTargets(join(folder, 'saved')).forEach(report);

const elkScores = JSON.parse(readFileSync(join(folder, 'elk-scores.json'), 'utf8')) as Record<string, Score>;
const scores: [string, Score, Score][] = [];
for (const [name, elk] of Object.entries(elkScores)) {
  const ours = verdicts.get(name);
  if (!ours) {
    report([name, 'has a score from ELK, but was not laid out', false]);
    continue;
  }
  scores.push([name, ours, elk]);
  const ratios = (['crossings', 'length', 'area'] as const).map(
    (key) => `${key} ${ratioOf(ours, elk, key).toFixed(2)}`,
  );
  console.log(`     ${name} against ELK: ${ratios.join(', ')}`);
}
[...tidinessTargets(scores), ...(await memoryTargets())].forEach(report);
foldedTargets(join(folder, 'real')).forEach(report);

fitTargets(filesIn(join(folder, 'real'))).forEach(report);
report(firstPictureTarget(filesIn(join(folder, 'real'))));
portTargets().forEach(report);
if (existsSync(join(folder, 'saved'))) routingTargets(filesIn(join(folder, 'saved'))).forEach(report);

tally.finish();
