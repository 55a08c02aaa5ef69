import { expectProperty } from '@support/properties';
import fc from 'fast-check';
import type { Graph } from '../model/graph';
import { DagError } from '../problem';
import { readGraph } from './read';
import { writeGraph } from './write';

const RUNS = { seed: 7, numRuns: 1000 };
const IDS = ['a', 1, '__proto__', 'constructor', 'a->1', '1-custom-node', '"😀" <b>'];
const FIELDS =
  `id source target combo comboId groupId parent parentId parentNode children childNodeIds dependencies nodes
  edges combos groups links clusters compoundNodes elements group data style states type shape x y size width padding
  origin position dimension measured collapse collapsed keyShape labelCfg dagFormat __proto__ toString
  controlPoints icon img donutAttrs markerEnd labelBgPadding border name hidden`.split(/\s+/);

interface Item {
  id: unknown;
  parent?: unknown;
}
interface Edge {
  source: unknown;
  target: unknown;
}
const at = { x: 1, y: 2 };
const membersOf = (items: Item[], id: unknown) => items.filter(({ parent }) => parent === id);
const sourcesOf = (edges: Edge[], id: unknown) =>
  edges.filter(({ target }) => target === id).map(({ source }) => source);
const tree = (items: Item[], edges: Edge[], parent?: unknown): object[] =>
  membersOf(items, parent).map(({ id }) => ({
    id,
    dependencies: sourcesOf(edges, id),
    children: tree(items, edges, id),
  }));

const WRITERS: ((items: Item[], edges: Edge[]) => unknown)[] = [
  (items, edges) => ({ nodes: items.map(({ id, parent }) => ({ id, combo: parent, style: at })), edges }),
  (items, edges) => ({ combos: items.map(({ id, parent }) => ({ id, data: { parentId: parent, ...at } })), edges }),
  (items, edges) => ({ nodes: items.map(({ id, parent }) => ({ id, comboId: parent, ...at })), edges }),
  (items, edges) => ({ nodes: items.map(({ id, parent }) => ({ id, groupId: parent, shape: 'rect' })), edges }),
  (items, edges) => tree(items, edges),
  (items, edges) => items.map(({ id, parent }) => ({ id, parentId: parent, dependencies: sourcesOf(edges, id) })),
  (items, links) => ({
    nodes: items.map(({ id }) => ({ id, position: at })),
    compoundNodes: items.map(({ id }) => ({ id, childNodeIds: membersOf(items, id).map((member) => member.id) })),
    links,
  }),
  (items, edges) => ({ elements: [...items, ...edges].map((data) => ({ data, position: at })) }),
  (items, edges) => ({ nodes: items.map(({ id, parent }) => ({ id, parentId: parent, position: at })), edges }),
];

const anyId = fc.constantFrom(...IDS);
const samples = fc
  .tuple(
    fc.constantFrom(...WRITERS),
    fc.array(fc.nat(IDS.length), { minLength: IDS.length }),
    fc.array(fc.tuple(anyId, anyId)),
  )
  .map(([write, parents, pairs]) => {
    const items = IDS.map((id, index) => ({ id, parent: parents[index] < index ? IDS[parents[index]] : undefined }));
    return {
      items,
      pairs,
      text: JSON.stringify(
        write(
          items,
          pairs.map(([source, target]) => ({ source, target })),
        ),
      ),
    };
  });

const oddValues = fc.oneof(
  anyId,
  fc.constantFrom(null, undefined, '', '12', -1, NaN, 1e308, true, 5n, Symbol('odd'), () => 1),
  fc.anything({
    key: fc.constantFrom(...FIELDS),
    values: [anyId],
    maxDepth: 2,
    withNullPrototype: true,
    withSparseArray: true,
  }),
);

function objectsIn(root: object): Record<string, unknown>[] {
  const found = new Set([root]);
  for (const object of found) {
    for (const value of Object.values(object)) if (typeof value === 'object' && value) found.add(value);
  }
  return [...found] as Record<string, unknown>[];
}

function readOrRefuse(input: unknown): Graph | undefined {
  try {
    return readGraph(input);
  } catch (error) {
    if (error instanceof DagError) return undefined;
    throw error;
  }
}

/** Returns whether the input was read. */
function expectValidOrRefused(input: unknown): boolean {
  const graph = readOrRefuse(input);
  if (!graph) return false;
  const items = [...graph.nodes, ...graph.combos];
  const ids = [...items.map(({ id }) => id), ...graph.edges.flatMap(({ id, source, target }) => [id, source, target])];
  const lengths = items.flatMap(({ style }) => [style?.['x'], style?.['y'], style?.['width'], style?.['size']].flat());
  throwUnless(ids.every((id) => typeof id === 'string' && id !== '')).toBeTrue();
  throwUnless(lengths.every((length) => length === undefined || Number.isFinite(length))).toBeTrue();
  throwUnless(graph.descendantsOf().length).toBe(items.length);
  throwUnless(readGraph(writeGraph(graph)).data).toEqual(graph.data);
  return true;
}

describe('generated graphs', () => {
  it('keep their nesting and edges in every format', () => {
    const property = fc.property(samples, ({ items, pairs, text }) => {
      const graph = readGraph(text);
      throwUnless(items.map(({ id }) => graph.parentOf(String(id)))).toEqual(
        items.map(({ parent }) => parent?.toString()),
      );
      throwUnless(graph.edges.map(({ source, target }) => `${source} ${target}`).sort()).toEqual(
        pairs.map((pair) => pair.join(' ')).sort(),
      );
      throwUnless(graph.warnings).toEqual([]);
    });
    expectProperty(property, { ...RUNS, numRuns: 200 });
  });

  it('with odd or cyclic values, and frozen, give a valid graph or a DagError', () => {
    const changes = fc.array(
      fc.tuple(
        fc.nat(),
        fc.nat(),
        fc.oneof(
          oddValues.map((value) => ({ value })),
          fc.nat(),
        ),
      ),
      { minLength: 1, maxLength: 4 },
    );
    const outcomes = new Set<boolean>();
    const property = fc.property(samples, changes, ({ text }, list) => {
      const input = JSON.parse(text);
      const objects = objectsIn(input);
      for (const [where, which, change] of list) {
        const target = objects[where % objects.length];
        const others = Array.isArray(target) ? ['0', '2'] : FIELDS;
        const names = which % 2 && Object.keys(target).length > 0 ? Object.keys(target) : others;
        const value = typeof change === 'number' ? objects[change % objects.length] : change.value;
        Object.defineProperty(target, names[Math.floor(which / 2) % names.length], {
          value,
          enumerable: true,
          configurable: true,
        });
      }
      objectsIn(input).forEach(Object.freeze);
      outcomes.add(expectValidOrRefused(input));
    });
    expectProperty(property, RUNS);
    expect(outcomes.size).toBe(2);
  });

  it('with damaged bytes give a valid graph or a DagError', () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...new TextEncoder().encode('{}[]:,"\\0e-')));
    const outcomes = new Set<boolean>();
    const property = fc.property(
      samples,
      fc.nat(),
      fc.nat(3),
      fc.array(byte, { maxLength: 2 }),
      ({ text }, where, cut, added) => {
        const bytes = [...new TextEncoder().encode(text)];
        bytes.splice(where % bytes.length, cut, ...added);
        outcomes.add(expectValidOrRefused(Uint8Array.from(bytes)));
      },
    );
    expectProperty(property, RUNS);
    expect(outcomes.size).toBe(2);
  });

  it('may have a payload of any depth', () => {
    let data = {};
    for (let level = 0; level < 100_000; level++) data = { data };
    expect(writeGraph(readGraph({ nodes: [{ id: 'a', data, style: { data } }] })).nodes[0].data === data).toBeTrue();
  });
});
