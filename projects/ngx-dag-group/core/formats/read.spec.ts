import { DagError, type DagProblemCode, type DagWarning } from '../problem';
import { freeEdgeId } from './edge-ids';
import { readElement } from './element';
import type { EdgeInput, GraphFormat, GraphInput, NodeInput } from './input';
import { readGraph, readGraphSteps } from './read';
import { writeGraph } from './write';

const nested = (levels: number) => ({
  combos: Array.from({ length: levels }, (_, id) => ({ id, combo: id ? id - 1 : null })),
});

describe('readGraph', () => {
  it('returns a graph as it is', () => {
    const graph = readGraph({ nodes: [{ id: 'a' }] });
    expect(readGraph(graph)).toBe(graph);
  });

  it('reads nothing as an empty graph', () => {
    for (const input of [{}, [], { nodes: null }, { edges: [] }, { elements: {} }, { links: [] }]) {
      expect(readGraph(input).data).toEqual({ nodes: [], edges: [], combos: [] });
    }
  });

  it('takes numbers as ids and null as absent', () => {
    const graph = readGraph({
      nodes: [
        { id: 0, combo: null, type: '', style: { x: null }, states: null },
        { id: '1', combo: 2 },
      ],
      combos: [{ id: '2' }],
      edges: [{ id: null, source: '0', target: 1 }],
    });
    expect(graph.nodes).toEqual([
      { id: '0', style: {} },
      { id: '1', combo: '2' },
    ]);
    expect(graph.edges).toEqual([{ id: '0->1', source: '0', target: '1' }]);
  });

  it("keeps the payload's identity, and does not follow later changes to an element", () => {
    const node = { id: 'a', comboId: 'g', data: { big: [] } };
    const graph = readGraph({ nodes: [node] });
    node.id = 'b';
    expect(graph.nodes[0].id).toBe('a');
    expect(graph.nodes[0].data).toBe(node.data);
  });

  it('reads the getters of class instances', () => {
    class Task {
      constructor(private readonly key: number) {}
      get id() {
        return `task ${this.key}`;
      }
    }
    expect(readGraph({ nodes: [new Task(1)] }).nodes[0].id).toBe('task 1');
  });

  it('treats `__proto__` as any other id or field', () => {
    const graph = readGraph('{"nodes":[{"id":"__proto__","comboId":"constructor","__proto__":{"type":"x"}}]}');
    expect(graph.parentOf('__proto__')).toBe('constructor');
    expect(graph.nodes[0].type).toBeUndefined();
    expect(JSON.stringify(writeGraph(graph))).toContain('"__proto__":{"type":"x"}');
  });

  it('obeys the format option', () => {
    const input = { nodes: [{ id: 'a', groupId: 'g' }] };
    expect(readGraph(input, { format: 'g6-v5' }).nodes).toEqual(input.nodes);
    expect(() => readGraph(input, { format: 'toString' as GraphFormat })).toThrowError(
      DagError,
      /no format "toString"/,
    );
    expect(() => readGraph(input, { format: 'nice-dag-flatten' })).toThrowError(DagError, /not a list/);
  });

  it("accepts the host's own types", () => {
    interface Task {
      readonly id: number;
      readonly owner: string;
      readonly data: { cost: number };
    }
    interface Plan {
      readonly nodes: readonly Task[];
      readonly name: string;
    }
    const task: Task = { id: 1, owner: 'ops', data: { cost: 2 } };
    const plan: Plan = { nodes: [task], name: 'plan' };
    const nodes: NodeInput<{ cost: number }>[] = [task, { id: 2, combo: null, label: 'Two' }];
    const edges: EdgeInput[] = [{ source: 1, target: '2', weight: 3 }];
    const inputs: GraphInput[] = [
      plan,
      plan.nodes,
      { nodes, edges, zoom: 1 },
      readGraph(plan),
      writeGraph(readGraph(plan)),
    ];
    expect(inputs.map((input) => readGraph(input).nodes.length)).toEqual([1, 1, 2, 1, 1]);
  });

  describe('refuses', () => {
    const holdsItself = { id: 'g', children: [] as unknown[] };
    holdsItself.children.push(holdsItself);
    const inTwo = { nodes: [{ id: 'a' }], clusters: ['g', 'h'].map((id) => ({ id, childNodeIds: ['a'] })) };
    const cases: [string, unknown, DagProblemCode, RegExp][] = [
      ['null', null, 'not-a-graph', /input is null/],
      ['other data', { name: 'x', version: 1 }, 'not-a-graph', /only "name","version"/],
      ['a promise', Promise.resolve({}), 'not-a-graph', /Promise/],
      ['a list that is none', { nodes: { a: {} } }, 'not-a-graph', /nodes is an object, not a list/],
      ['an element that is none', { nodes: [{ id: 'a' }, 'b'] }, 'not-a-graph', /nodes\[1\] is "b"/],
      ['no id', { combos: [{ id: 'g' }, { label: 'H' }] }, 'missing-id', /no id in combos\[1\]/],
      ['an empty id', [{ id: 'g', children: [{ id: 'a' }, { id: '' }] }], 'missing-id', /\[0\]\.children\[1\]/],
      ['an object as id', { nodes: [{ id: {} }] }, 'missing-id', /nodes\[0\] is an object/],
      ['an edge with one end', { edges: [{ source: 'a' }] }, 'missing-id', /no target in edges\[0\]/],
      ['an id that has lost digits', '{"edges":[{"source":9007199254740993,"target":1}]}', 'missing-id', /too large/],
      ['a repeated id', { nodes: [{ id: 1 }], combos: [{ id: '1' }] }, 'duplicate-id', /"1"/],
      [
        'a repeated node beside its compound node',
        { ...inTwo, clusters: [{ id: 'a', childNodeIds: [] }], nodes: [{ id: 'a' }, { id: 'a' }] },
        'duplicate-id',
        /"a"/,
      ],
      ['an entry among its own children', [holdsItself], 'duplicate-id', /"g"/],
      [
        'a cycle of parents',
        {
          nodes: [
            { id: 'a', parentId: 'b' },
            { id: 'b', parentId: 'a' },
          ],
        },
        'combo-cycle',
        /"a" is in "b"/,
      ],
      ['a node in two clusters', inTwo, 'two-parents', /"a" is in both "g" and "h"/],
      ['too many nodes', { nodes: new Array(250_001) }, 'limit-exceeded', /250,000/],
      ['too many entries', new Array(2 ** 32 - 1), 'limit-exceeded', /250,000/],
      ['too many elements', { elements: new Array(750_001) }, 'limit-exceeded', /250,000/],
      ['too many edges', { edges: new Array(500_001) }, 'limit-exceeded', /500,000/],
      ['too many levels', nested(101), 'limit-exceeded', /100 levels/],
    ];
    for (const [name, input, code, message] of cases) {
      it(name, () => {
        expect(() => readGraph(input)).toThrowMatching((error) => error instanceof DagError && error.code === code);
        expect(() => readGraph(input)).toThrowError(message);
      });
    }

    it('nothing at the limit of nesting', () => expect(readGraph(nested(100)).depthOf('99')).toBe(99));
  });

  describe('warns', () => {
    it('of an unknown end, and keeps the edge', () => {
      const graph = readGraph({ nodes: [{ id: 'a' }], edges: [{ id: 'e', source: 'a', target: 'b' }] });
      expect(graph.edges.length).toBe(1);
      expect(graph.warnings).toEqual([jasmine.objectContaining({ code: 'unknown-end', ids: ['e', 'b'] })]);
    });

    it('once of an unknown parent, and creates it', () => {
      const graph = readGraph({ nodes: ['a', 'b'].map((id) => ({ id, combo: 'g' })) });
      expect(graph.childrenOf('g')).toEqual(['a', 'b']);
      expect(graph.warnings).toEqual([jasmine.objectContaining({ code: 'unknown-parent', ids: ['g', 'a'] })]);
    });

    it('of each size or position that is no finite number, and leaves it out', () => {
      for (const bad of [NaN, Infinity, 'wide', '', '1,5', '0x10', true, [1, 'x']]) {
        const graph = readGraph({ nodes: [{ id: 'a', style: { x: bad, y: 1, size: bad } }] });
        expect(graph.nodes[0].style).toEqual({ y: 1 });
        expect(graph.warnings.map(({ code, ids }) => [code, ...ids])).toEqual([
          ['bad-value', 'a'],
          ['bad-value', 'a'],
        ]);
      }
    });
  });
});

describe('edge ids', () => {
  const idsOf = (...edges: object[]) => readGraph({ nodes: [{ id: 'n->n' }], edges }).edges.map(({ id }) => id);
  const edge = (source: string, target: string) => ({ source, target });

  it('do not depend on edges between other ends', () => {
    const all = [edge('a->b', 'c'), edge('a', 'b->c'), edge('a', 'b#2'), edge('a', 'b')];
    expect(idsOf(...all, edge('a', 'b')).slice(0, -1)).toEqual(all.flatMap((one) => idsOf(one)));
  });

  it('avoid every given id', () => {
    const given = { id: 'a->b', ...edge('c', 'd') };
    expect(idsOf(edge('a', 'b'), edge('a', 'b'), given, edge('n', 'n'))).toEqual([
      'a->b#2',
      'a->b#3',
      'a->b',
      'n->n#2',
    ]);
  });

  it('stay short when the ends are long', () => {
    expect(freeEdgeId('a'.repeat(10_000), 'b', () => false).length).toBeLessThan(300);
  });
});

describe('readElement', () => {
  it('reads text as numbers, flags and lists', () => {
    const style = {
      x: ' -1.5e1 ',
      size: ['4', 5],
      padding: { top: '6px' },
      collapsed: 'TRUE',
      lineWidth: '2',
      radius: '50%',
    };
    expect(readElement('combo', { id: 1, states: 'hot', style }, fail)).toEqual({
      id: '1',
      states: ['hot'],
      style: { x: -15, size: [4, 5], padding: { top: 6 }, collapsed: true, lineWidth: 2, radius: '50%' },
    });
  });

  it('leaves an edge without an id, and reports what it cannot use', () => {
    const warnings: DagWarning[] = [];
    const edge = readElement('edge', { source: 1, target: 2, style: 'red' }, (warning) => warnings.push(warning));
    expect(edge).toEqual({ source: '1', target: '2' });
    expect(warnings[0].message).toContain('The style of the edge is "red"');
  });
});

describe('readGraphSteps', () => {
  it('pauses often, with a growing share, and gives the same graph', () => {
    const input = Array.from({ length: 20_000 }, (_, id) => ({ id, dependencies: [0] }));
    const steps = readGraphSteps(input);
    const shares: number[] = [];
    let step = steps.next();
    for (; !step.done; step = steps.next()) shares.push(step.value);
    expect(shares.length).toBeGreaterThan(15);
    expect(shares.every((share, at) => share < 1 && share > (shares[at - 1] ?? -1))).toBeTrue();
    expect(JSON.stringify(step.value.data)).toBe(JSON.stringify(readGraph(input).data));
    expect(step.value.edgesOf('0').length).toBe(20_000);
  });
});

describe('writeGraph', () => {
  it('gives back unknown fields', () => {
    const input = {
      title: 'T',
      nodes: [{ id: 'a', owner: 'ops' }],
      edges: [{ id: 'e', source: 'a', target: 'a', w: 1 }],
      combos: [],
    };
    expect(writeGraph(readGraph(input))).toEqual(input);
  });

  it('shares no list, element, style or states with the graph', () => {
    const graph = readGraph({ nodes: [{ id: 'a', states: ['hot'], style: { size: [1, 2], padding: { top: 1 } } }] });
    const parts = ({ nodes }: { nodes: typeof graph.nodes }) => [
      nodes,
      nodes[0],
      nodes[0].states,
      nodes[0].style,
      ...Object.values(nodes[0].style!),
    ];
    const written = parts(writeGraph(graph));
    expect(written).toEqual(parts(graph));
    expect(written.filter((part) => parts(graph).includes(part))).toEqual([]);
  });

  it('names the format where kept fields would suggest another', () => {
    const graph = readGraph([{ id: 'a', groupId: 'team', position: { x: 1, y: 2 } }]);
    const written = writeGraph(graph);
    expect(written['dagFormat']).toBe('g6-v5');
    expect(readGraph(JSON.stringify(written)).data).toEqual(graph.data);
  });
});
