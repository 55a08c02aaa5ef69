import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { differencesOf, structureOf, type Structure } from '@support/structure';
import type { Graph } from 'ngx-dag-group/core';
import { DagSyntaxError, readAny } from 'ngx-dag-group/formats';
import type { Target } from './targets';

/** What a file's own tool reads in it, or that it refuses the file. */
type Expected = (Structure & { readonly comboParents: Structure['parents'] }) | { readonly error: unknown };

/** Reads each DOT, Mermaid, GraphML and ELK file that a folder's `expected.json` lists, and compares it with that. */
export function readDiagramFiles(folder: string): [name: string, target: Target, graph?: Graph][] {
  const all = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')) as Record<string, Expected>;
  return Object.entries(all).map(([name, expected]) => {
    let graph: Graph;
    try {
      graph = readAny(readFileSync(join(folder, name)));
    } catch (error) {
      return [name, [name, String(error), 'error' in expected && error instanceof DagSyntaxError]];
    }
    if ('error' in expected) {
      return [name, [name, 'read, though its own tool refuses it', graph.nodes.length > 0], graph];
    }
    const differences = differencesOf(structureOf(graph, { isDot: name.startsWith('dot/') }), {
      ...expected,
      parents: { ...expected.parents, ...expected.comboParents },
    });
    return [name, [name, differences.slice(0, 5).join(', ') || 'as its own tool reads it', !differences.length], graph];
  });
}
