import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fannedChain, pipeline, tables, wide } from '@support/workload';
import { readGraph, type Graph } from 'ngx-dag-group/core';

export const GENERATED = ['pipeline:1000', 'pipeline:10000', 'wide:1000', 'tables:600'];

const MAKERS = new Map([
  ['pipeline', pipeline],
  ['wide', wide],
  ['tables', tables],
  ['chain', fannedChain],
]);

/** Whether this names a generator and a size, such as `pipeline:1000`. */
export function isGenerated(source: string): boolean {
  return MAKERS.has(source.replace(/:[1-9]\d*$/, '')) && source.includes(':');
}

/** Reads a file, or generates a graph such as `pipeline:1000`. */
export function load(source: string): Graph {
  const [kind, size] = source.split(':');
  const make = MAKERS.get(kind);
  return readGraph(make ? make(Number(size)) : readFileSync(source));
}

export function nameOf(source: string): string {
  return basename(source, '.json');
}

/** A folder as the user typed it: npm runs scripts elsewhere than where it was called. */
export function folderOf(path: string): string {
  return resolve(process.env['INIT_CWD'] ?? '', path);
}

/** The graph files in a folder. */
export function filesIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.json') && name !== 'elk-scores.json');
  return names.sort().map((name) => join(folder, name));
}

/** The graph files in a folder's `real` folder if it has one, else its own. */
export function realFilesIn(folder: string): string[] {
  return filesIn(existsSync(join(folder, 'real')) ? join(folder, 'real') : folder);
}
