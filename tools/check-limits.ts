// Checks that input past each limit is refused, and input at each limit is read, in processes capped at 1 GB.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { DagError, LIMITS, readGraph, type Graph } from 'ngx-dag-group/core';
import { readAny } from 'ngx-dag-group/formats';
import { Tally } from './tally';

interface Case {
  readonly input: () => unknown;
  readonly outcome: RegExp;
  readonly read?: (input: never) => Graph;
}

const MAX_BYTES = 128_000_000;
const MAX_VALUES = 8_000_000;
const MAX_ELEMENTS = 2_000_000;
const MEMORY_MB = 1024;
const TIMEOUT_MS = 120_000;

const times = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, index) => make(index));
const nodes = (count: number): object[] => times(count, (id) => ({ id }));
const chain = (count: number): { source: number; target: number }[] =>
  times(count, (at) => ({ source: at % LIMITS.items, target: (at + 1) % LIMITS.items }));
const nested = (levels: number): object => ({
  nodes: [{ id: 'leaf', combo: levels - 1 }],
  combos: times(levels, (id) => ({ id, combo: id > 0 ? id - 1 : null })),
});
const hierarchy = (levels: number): string =>
  `[${times(levels, (id) => `{"id":${id},"children":[`).join('')}{"id":"leaf"}${']}'.repeat(levels)}]`;

const names = (count: number, glue: string): string => times(count, (id) => `n${id}`).join(glue);
const links = (arrow: string): string =>
  times(LIMITS.edges, (at) => `n${at % LIMITS.items}${arrow}n${(at + 1) % LIMITS.items}`).join('\n');
const graphml = (members: string): string => `<graphml><graph>${members}</graph></graphml>`;
const file = (input: () => string, outcome: RegExp): Case => ({ input, outcome, read: readAny });

const CASES: Readonly<Record<string, Case>> = {
  'too many bytes': { input: () => new Uint8Array(MAX_BYTES + 1), outcome: /^limit-exceeded.*128,000,000 bytes/ },
  'too much text': { input: () => ' '.repeat(MAX_BYTES + 1), outcome: /^limit-exceeded.*128,000,000 characters/ },
  'too many values': { input: () => `[${'{},'.repeat(40_000_000)}{}]`, outcome: /^limit-exceeded.*JSON values/ },
  'too many nodes': {
    input: () => JSON.stringify({ nodes: nodes(LIMITS.items + 1) }),
    outcome: /^limit-exceeded.*250,000 nodes/,
  },
  'too many nodes, with the most values': {
    input: () => `[${'{},'.repeat(MAX_VALUES / 2 - 1)}{}]`,
    outcome: /^limit-exceeded.*250,000 nodes/,
  },
  'too many edges': { input: () => ({ edges: chain(LIMITS.edges + 1) }), outcome: /^limit-exceeded.*500,000 edges/ },
  'too many levels': { input: () => nested(LIMITS.items - 1), outcome: /^limit-exceeded.*100 levels/ },
  'too many levels of children': { input: () => hierarchy(200_000), outcome: /^limit-exceeded.*100 levels/ },
  'too many brackets': {
    input: () => '['.repeat(MAX_VALUES) + ']'.repeat(MAX_VALUES),
    outcome: /^limit-exceeded.*nested brackets/,
  },
  'a chain of 100,000 nodes': {
    input: () => times(100_000, (id) => ({ id, dependencies: id > 0 ? [id - 1] : [] })),
    outcome: /^100000 nodes, 0 combos, 99999 edges$/,
  },
  '100 levels': { input: () => hierarchy(LIMITS.depth), outcome: /^1 nodes, 100 combos, 0 edges$/ },
  'the most nodes and edges': {
    input: () => Buffer.from(JSON.stringify({ nodes: nodes(LIMITS.items), edges: chain(LIMITS.edges) })),
    outcome: /^250000 nodes, 0 combos, 500000 edges$/,
  },
  'DOT with too many nodes': file(() => `graph{${names(LIMITS.items + 1, ' ')}}`, /^limit-exceeded.*250,000 nodes/),
  'DOT with too many subgraphs': file(() => `graph{${'{}'.repeat(20_000_000)}}`, /^limit-exceeded.*subgraphs/),
  'DOT with the most nodes and edges': file(() => `digraph{${links('->')}}`, /^250000 nodes, 0 combos, 500000 edges$/),
  'Mermaid with too many nodes': file(() => `graph\n${names(LIMITS.items + 1, ';')}`, /^limit-exceeded.*250,000 nodes/),
  'Mermaid with the most nodes and edges': file(
    () => `graph\n${links('-->')}`,
    /^250000 nodes, 0 combos, 500000 edges$/,
  ),
  'GraphML with too many elements': file(() => graphml('<a/>'.repeat(30_000_000)), /^limit-exceeded.*XML elements/),
  'GraphML with too many instructions': file(
    () => graphml('<?a?>'.repeat(20_000_000)),
    /^limit-exceeded.*XML elements/,
  ),
  'GraphML with too many attributes': file(
    () => graphml(`<a ${names(5_000_000, '="" ')}=""/>`),
    /^limit-exceeded.*XML attributes/,
  ),
  'GraphML with the most elements': file(() => graphml('<a b="" c=""/>\n'.repeat(MAX_ELEMENTS - 2)), /^0 nodes/),
  'GraphML with the most nodes and edges': file(
    () =>
      graphml(
        times(LIMITS.items, (id) => `<node id="${id}"/>`).join('') +
          chain(LIMITS.edges)
            .map(({ source, target }) => `<edge source="${source}" target="${target}"/>`)
            .join(''),
      ),
    /^250000 nodes, 0 combos, 500000 edges$/,
  ),
  'ELK with the most nodes and edges': file(
    () => JSON.stringify({ id: 'root', layoutOptions: {}, children: nodes(LIMITS.items), edges: chain(LIMITS.edges) }),
    /^250000 nodes, 0 combos, 500000 edges$/,
  ),
};

function outcomeOf({ input, read = readGraph }: Case): string {
  try {
    const graph = read(input() as never);
    return `${graph.nodes.length} nodes, ${graph.combos.length} combos, ${graph.edges.length} edges`;
  } catch (error) {
    if (error instanceof DagError) return `${error.code}: ${error.message}`;
    throw error;
  }
}

function problemsOf(name: string): string[] {
  const command = [`--max-old-space-size=${MEMORY_MB}`, ...process.execArgv, fileURLToPath(import.meta.url), name];
  const { status, stdout, stderr, error } = spawnSync(process.execPath, command, {
    encoding: 'utf8',
    timeout: TIMEOUT_MS,
  });
  const passed = status === 0 && CASES[name].outcome.test(stdout);
  return passed ? [] : [String(stdout || error || stderr)];
}

const [, , only] = process.argv;
if (only) {
  const outcome = outcomeOf(CASES[only]);
  // The heap's cap does not cover buffers or the JSON parser's own stack.
  const usedMb = process.resourceUsage().maxRSS / 1024;
  process.stdout.write(usedMb > MEMORY_MB ? `used ${Math.round(usedMb)} MB` : outcome);
} else {
  const tally = new Tally();
  for (const name of Object.keys(CASES)) tally.record(name, problemsOf(name));
  tally.finish();
}
