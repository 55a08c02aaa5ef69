import { labelOf } from '../../model/fields';
import { detectFormat } from '../detect';
import type { GraphFormat } from '../input';
import { readGraph } from '../read';
import { writeGraph } from '../write';

const edges = [{ source: 'x', target: 'a' }];

/** `outer{inner{a}}`, `x>a`, in each format. */
const SAME_GRAPH: Record<GraphFormat, unknown> = {
  'g6-v5': {
    nodes: [{ id: 'x' }, { id: 'a', combo: 'inner' }],
    combos: [{ id: 'inner', combo: 'outer' }, { id: 'outer' }],
    edges,
  },
  'g6-v5-beta': {
    nodes: [{ id: 'x' }, { id: 'a', style: { parentId: 'inner' } }],
    combos: [{ id: 'inner', data: { parentId: 'outer' } }, { id: 'outer' }],
    edges,
  },
  'g6-v4': {
    nodes: [{ id: 'x' }, { id: 'a', comboId: 'inner' }],
    combos: [{ id: 'inner', parentId: 'outer' }, { id: 'outer' }],
    edges,
  },
  'g6-v3': { nodes: [{ id: 'x' }, { id: 'a', groupId: 'inner' }], groups: [{ id: 'inner', parentId: 'outer' }], edges },
  'nice-dag-hierarchy': [
    { id: 'x' },
    { id: 'outer', children: [{ id: 'inner', children: [{ id: 'a', dependencies: ['x'] }] }] },
  ],
  'nice-dag-flatten': [
    { id: 'a', parentId: 'inner', dependencies: ['x'] },
    { id: 'inner', parentId: 'outer' },
    { id: 'outer' },
    { id: 'x' },
  ],
  'ngx-graph': {
    nodes: [{ id: 'x' }, { id: 'a' }],
    clusters: [{ id: 'outer', childNodeIds: ['inner'] }],
    compoundNodes: [{ id: 'inner', childNodeIds: ['a'] }],
    links: edges,
  },
  cytoscape: [
    { id: 'x' },
    edges[0],
    { id: 'a', parent: 'inner' },
    { id: 'inner', parent: 'outer' },
    { id: 'outer' },
  ].map((data) => ({ data })),
  'react-flow': {
    nodes: [{ id: 'x' }, { id: 'a', parentNode: 'inner' }, { id: 'inner', parentId: 'outer' }, { id: 'outer' }],
    edges,
  },
};

describe('format', () => {
  for (const [format, input] of Object.entries(SAME_GRAPH)) {
    it(`${format} is recognised and read`, () => {
      const graph = readGraph(input);
      expect<string>(detectFormat(input)).toBe(format);
      expect(graph.nodes.map(({ id }) => id).sort()).toEqual(['a', 'x']);
      expect(graph.combos.length).toBe(2);
      expect(graph.ancestorsOf('a')).toEqual(['inner', 'outer']);
      expect(graph.edges).toEqual([jasmine.objectContaining({ id: 'x->a', source: 'x', target: 'a' })]);
      expect(graph.warnings).toEqual([]);
      expect(Object.keys(writeGraph(graph))).toEqual(['nodes', 'edges', 'combos']);
    });
  }
});

describe('G6 5 data', () => {
  it('is not taken for another format because of its payload', () => {
    const payloads = [
      { id: 7, source: 'db', target: 's3' },
      { parent: 'boss' },
      { parentId: 'boss' },
      { type: 'task' },
    ];
    for (const data of payloads) {
      const graph = readGraph({ nodes: [{ id: 'boss' }, { id: 'a', data }] });
      expect(graph.nodes[1]).toEqual({ id: 'a', data });
      expect(graph.combos).toEqual([]);
    }
  });

  it('keeps foreign fields as they are once a `combo` or a style shows the format', () => {
    const member = { id: 'a', combo: 'g', parentId: 'p', groupId: 'q', position: { x: 1, y: 2 } };
    expect(readGraph({ nodes: [member], combos: [{ id: 'g' }] }).nodes).toEqual([member]);
    const file = { id: 'a', size: 2048, style: { x: 1, y: 2 } };
    expect(readGraph({ nodes: [file] }).nodes).toEqual([file]);
  });

  it('may have its edges in `links`, but keeps links that are no edges', () => {
    const nodes = [{ id: 'x' }, { id: 'a', combo: 'x' }];
    expect(readGraph({ nodes, links: edges }).edges.length).toBe(1);
    expect(readGraph({ nodes, links: [{ href: '/next' }] }).data['links']).toEqual([{ href: '/next' }]);
  });
});

describe('G6 5 beta data', () => {
  it('has its type, position and closed state lifted, and its display fields left in place', () => {
    const keyShape = { r: 9 };
    const graph = readGraph({
      nodes: [{ id: 1, data: { parentId: 2, type: 'card', x: 3, y: 4, keyShape } }],
      combos: [{ id: 2, data: { collapsed: true } }],
    });
    expect(graph.nodes).toEqual([{ id: '1', combo: '2', type: 'card', style: { x: 3, y: 4 }, data: { keyShape } }]);
    expect(graph.combos[0].style).toEqual({ collapsed: true });
  });

  it('is recognised without combos', () => {
    expect(readGraph({ nodes: [{ id: 'a', data: { x: 1, y: 2 } }] }).nodes[0].style).toEqual({ x: 1, y: 2 });
  });
});

describe('G6 4 data', () => {
  it('has its position, size, colours and closed state in the style', () => {
    const graph = readGraph({
      nodes: [{ id: 'a', comboId: 'g', x: 5, y: 6, size: [40, 20], label: 'A', style: { x: -20, y: -10 } }],
      combos: [{ id: 'g', collapsed: true, padding: 8 }],
      edges: [{ source: 'a', target: 'g', size: 3, color: 'red' }],
    });
    expect(graph.nodes).toEqual([{ id: 'a', combo: 'g', label: 'A', style: { x: 5, y: 6, size: [40, 20] } }]);
    expect(graph.combos).toEqual([{ id: 'g', style: { collapsed: true, padding: 8 } }]);
    expect(graph.edges[0].style).toEqual({ lineWidth: 3, stroke: 'red' });
  });
});

describe('G6 3 data', () => {
  it('needs no list of groups', () => {
    const graph = readGraph({ nodes: [{ id: 'a', groupId: 'g', shape: 'rect' }] });
    expect(graph.data).toEqual({ nodes: [{ id: 'a', combo: 'g', type: 'rect' }], combos: [{ id: 'g' }], edges: [] });
    expect(graph.warnings).toEqual([]);
  });

  it('keeps titles', () => {
    const groups = [
      { id: 'g', title: { text: 'First', offsetX: 4 } },
      { id: 'h', title: 'Second' },
    ];
    const { combos } = readGraph({ groups });
    expect(combos).toEqual(groups);
    expect(combos.map(labelOf)).toEqual(['First', 'Second']);
  });

  it("ends an edge on the group that a stand-in names, unless that is a node's own id", () => {
    const graph = readGraph({
      nodes: [
        { id: 'a', groupId: 'g' },
        { id: 'h-custom-node', groupId: 'h' },
      ],
      edges: [{ source: 'g-custom-node', target: 'h-custom-node' }],
    });
    expect(graph.edges).toEqual([jasmine.objectContaining({ source: 'g', target: 'h-custom-node' })]);
  });
});

describe('Nice-DAG data', () => {
  it('makes a combo only of an entry with children, and reads `collapse`', () => {
    const graph = readGraph([{ id: 'g', collapse: true, children: [{ id: 'a', children: [] }] }]);
    expect(graph.combos).toEqual([{ id: 'g', style: { collapsed: true } }]);
    expect(graph.nodes).toEqual([{ id: 'a', combo: 'g' }]);
  });

  it('may not name a parent other than the entry around it', () => {
    expect(() => readGraph([{ id: 'g', children: [{ id: 'a', parentId: 'h' }] }])).toThrowError(
      /"a" is in both "g" and "h"/,
    );
  });
});

describe('ngx-graph data', () => {
  it('makes one combo of an id that is a node and a compound node', () => {
    const graph = readGraph({
      nodes: [
        { id: 'g', label: 'G', data: { p: 1 } },
        { id: 'a', position: { x: 1, y: 2 }, dimension: { width: 3, height: 4 } },
      ],
      compoundNodes: [{ id: 'g', childNodeIds: ['a'], data: { q: 2 } }],
    });
    expect(graph.combos).toEqual([{ id: 'g', label: 'G', data: { p: 1, q: 2 } }]);
    expect(graph.nodes).toEqual([{ id: 'a', combo: 'g', style: { x: 1, y: 2, width: 3, height: 4 } }]);
  });

  it('takes nodes as the ends of a link', () => {
    const nodes = [{ id: 'x' }, { id: 'a' }];
    expect(readGraph({ nodes, links: [{ source: nodes[0], target: nodes[1] }] }).edges[0].id).toBe('x->a');
  });

  it('gets a warning for a member that does not exist', () => {
    const { warnings } = readGraph({ clusters: [{ id: 'g', childNodeIds: ['ghost'] }] });
    expect(warnings).toEqual([jasmine.objectContaining({ code: 'unknown-id', ids: ['g', 'ghost'] })]);
  });
});

describe('Cytoscape.js data', () => {
  const node = { data: { id: 'a', type: 'db', name: 'Orders', note: null }, position: { x: 1, y: 2 }, classes: 'big' };
  const edge = { data: { id: 'e', source: 'a', target: 'a', weight: 2 } };

  it('is the same in its four arrangements', () => {
    const lists = { nodes: [node], edges: [edge] };
    for (const input of [[edge, node], lists, { elements: [node, edge] }, { elements: lists }]) {
      const graph = readGraph(input);
      const data = { type: 'db', name: 'Orders', note: null };
      expect(graph.nodes).toEqual([
        { id: 'a', type: 'db', label: 'Orders', classes: 'big', style: { x: 1, y: 2 }, data },
      ]);
      expect(graph.edges).toEqual([{ id: 'e', source: 'a', target: 'a', data: { weight: 2 } }]);
    }
  });

  it('says by `group` what an element is', () => {
    expect(readGraph([{ ...edge, group: 'nodes' }]).nodes[0].data).toEqual({ source: 'a', target: 'a', weight: 2 });
  });
});

describe('React Flow data', () => {
  it("has positions that count from the parent's top left corner, in any order", () => {
    const graph = readGraph({
      nodes: [
        { id: 'a', parentId: 'inner', position: { x: 1, y: 2 }, measured: { width: 50, height: 20 } },
        { id: 'inner', parentId: 'outer', position: { x: '10', y: 20 } },
        { id: 'outer', position: { x: 500, y: 300 }, origin: [0.5, 1], width: 200, style: { height: '100px' } },
      ],
    });
    expect(graph.item('a')!.style).toEqual({ x: 411, y: 222, width: 50, height: 20, origin: [0, 0] });
    expect(graph.item('outer')!.style).toEqual({
      x: 500,
      y: 300,
      width: 200,
      height: 100,
      origin: [0.5, 1],
      keepSize: true,
    });
  });

  it('makes a combo of an empty group', () => {
    expect(readGraph({ nodes: [{ id: 'g', type: 'group', position: { x: 0, y: 0 } }] }).isCombo('g')).toBeTrue();
  });

  it('may be one list of nodes and edges', () => {
    const graph = readGraph([
      { id: 'a', position: { x: 0, y: 0 } },
      { id: 'e', source: 'a', target: 'a' },
    ]);
    expect([graph.nodes.length, graph.edges.length]).toEqual([1, 1]);
  });
});
