import { DisplayMapper } from '../../display/cascade/display-mapper';
import { draw, drawEdge } from '../../display/display.fixtures';
import { renderSvg } from '../../export/render-svg';
import { layoutGraph } from '../../layout/layout-graph';
import { applyChanges } from '../../model/changes';
import { hasPositions, labelOf } from '../../model/fields';
import { Fold } from '../../model/fold';
import type { DagProblem } from '../../problem';
import { readGraph } from '../read';
import { writeGraph } from '../write';

/** The display models of some data, with no mappers. */
function shown(input: unknown) {
  const graph = readGraph(input);
  const problems: DagProblem[] = [];
  const mapper = new DisplayMapper((problem) => problems.push(problem));
  mapper.configure({ compact: hasPositions(graph) });
  return {
    problems,
    node: (id = 'a') => mapper.node(graph.item(id)!, graph.item(id)!.states ?? []),
    edge: (collapsed: string[] = []) =>
      mapper.edge(new Fold(graph, new Set(collapsed)).edgeFor(graph.edges[0].id)!, [], graph),
  };
}

const position = { x: 10, y: 20 };
const link = { source: 'a', target: 'b' };
const pair = [{ id: 'a' }, { id: 'b' }];
const flowPair = [
  { id: 'a', position },
  { id: 'b', position: { x: 300, y: 20 } },
];
const drawnIds = (input: unknown) => [...layoutGraph(readGraph(input)).boxes.keys()].sort();

describe("a file's direction", () => {
  const data = { direction: 'BT', nodes: pair, edges: [link] };
  const stepOf = ({ boxes }: ReturnType<typeof layoutGraph>) =>
    (['x', 'y'] as const).map((axis) => Math.sign(boxes.get('b')![axis] - boxes.get('a')![axis]));

  it('applies unless one is given', () => {
    const graph = readGraph(data);
    expect(stepOf(layoutGraph(graph))).toEqual([0, -1]);
    expect(stepOf(layoutGraph(graph, { direction: 'LR' }))).toEqual([1, 0]);
    expect(stepOf(layoutGraph(readGraph({ ...data, direction: 'sideways' })))).toEqual([1, 0]);
    expect(renderSvg(graph)).toBe(renderSvg(readGraph({ ...data, direction: 'LR' }), { direction: 'BT' }));
  });

  it('survives writing, changes and hiding', () => {
    const after = { id: 'c', style: { visibility: 'hidden' } };
    const changed = applyChanges(writeGraph(readGraph(data)), [{ op: 'add', kind: 'node', id: 'c', index: 2, after }]);
    expect(stepOf(layoutGraph(readGraph(changed)))).toEqual([0, -1]);
  });
});

describe('a text colour', () => {
  const colours = (input: unknown) => {
    const { text, path } = draw(shown(input).node());
    return [text().style.fill, path('keyShape').style.fill];
  };

  it('comes with its background', () => {
    const inputs = [
      { nodes: [{ id: 'a', position, style: { background: 'navy', color: 'white' } }] },
      { nodes: [{ id: 'a', position, style: { backgroundColor: 'navy', color: 'white' } }] },
      { nodes: [{ id: 'a', x: 1, y: 2, style: { fill: 'navy' }, labelCfg: { style: { fill: 'white' } } }] },
      [{ data: { id: 'a' }, style: { 'background-color': 'navy', color: 'white' } }],
    ];
    for (const input of inputs) {
      expect(colours(input)).toEqual(['white', 'navy']);
      expect(shown(input).node().labelShape.position).toBe('center');
    }
  });

  it("gives way to the theme's if it is white or black and its background is unknown", () => {
    for (const color of ['#FFF', '#fafafa', 'rgb(255, 255, 255)', 'black', '#222']) {
      const styles = [{ color }, { color, background: 'linear-gradient(red, blue)' }, { labelFill: color }];
      for (const style of styles) expect(colours({ nodes: [{ id: 'a', style }] })[0]).toBe('var(--dag-text)');
    }
    const below = { nodes: [{ id: 'a', type: 'circle', style: { fill: 'navy', labelFill: 'white' } }] };
    expect(colours(below)[0]).toBe('var(--dag-text)');
    const onEdge = { nodes: pair, edges: [{ ...link, label: 'on', style: { labelFill: 'white' } }] };
    expect(drawEdge(shown(onEdge).edge()).text().style.fill).toBe('var(--dag-text)');
  });

  it('stays if both themes can show it', () => {
    expect(colours({ nodes: [{ id: 'a', style: { color: '#e03131' } }] })[0]).toBe('#e03131');
  });
});

describe('positions', () => {
  const writers = [
    (id: string, x: number) => ({ id, position: { x, y: 0 } }),
    (id: string, x: number) => ({ id, x, y: 0 }),
    (id: string, x: number) => ({ id, style: { x, y: 0 } }),
    (id: string, x: number) => ({ id, data: { x, y: 0 } }),
    (id: string, x: number) => ({ data: { id }, position: { x, y: 0 } }),
  ];
  const areUsed = (...xs: number[]) => [
    ...new Set(writers.map((write) => hasPositions(readGraph({ nodes: xs.map((x, i) => write(`n${i}`, x)) })))),
  ];

  it('are placeholders if all are the same, or most are the origin', () => {
    expect([areUsed(0, 0), areUsed(7, 7, 7), areUsed(90, 0, 0, 0)]).toEqual([[false], [false], [false]]);
  });

  it('are used if a few nodes meet', () => {
    expect([areUsed(0), areUsed(0, 0, 90), areUsed(0, 0, 0, 90, 180, 270)]).toEqual([[true], [true], [true]]);
  });
});

describe('what a file hides', () => {
  it('is not drawn, in any format', () => {
    const inputs = [
      { nodes: [flowPair[0], { ...flowPair[1], hidden: true }] },
      { nodes: [flowPair[0], { ...flowPair[1], style: { display: 'none' } }] },
      { nodes: [pair[0], { id: 'b', style: { visibility: 'hidden' } }] },
      { nodes: [pair[0], { id: 'b', visible: false, size: 20 }] },
      { nodes: [pair[0], { id: 'b', data: { visible: false, type: 'rect-node' } }] },
      { nodes: [pair[0], { id: 'b', hidden: true }], links: [] },
      [{ data: pair[0] }, { data: pair[1], style: { display: 'none' } }],
    ];
    for (const input of inputs) expect(drawnIds(input)).toEqual(['a']);
    expect(layoutGraph(readGraph({ nodes: flowPair, edges: [{ ...link, hidden: true }] })).routes).toEqual([]);
  });
});

describe('an invisible element', () => {
  const style = { invisible: true };

  it('takes its room and shows nothing, whatever its states', () => {
    const input = { nodes: [{ id: 'a', style, states: ['dimmed', 'selected'] }] };
    expect(drawnIds(input)).toEqual(['a']);
    expect(draw(shown(input).node()).marks.map(({ id, style }) => [id, style.opacity])).toEqual([['keyShape', 0]]);
  });

  it('does not count in a merged edge', () => {
    const nodes = [{ id: 'a' }, { id: 'b', combo: 'G' }, { id: 'c', combo: 'G' }];
    const merged = (other: object) =>
      shown({
        nodes,
        edges: [
          { ...link, style },
          { source: 'a', target: 'c', style: other },
        ],
      }).edge(['G']);
    expect(merged({ stroke: 'red' })).toEqual(
      jasmine.objectContaining({ count: 1, keyShape: jasmine.objectContaining({ stroke: 'red' }) }),
    );
    expect([merged({}).opacity, merged(style).opacity]).toEqual([undefined, 0]);
  });
});

describe('a title or name in `data`', () => {
  it('labels an item that has no label, but no edge', () => {
    const { nodes, edges } = readGraph({
      nodes: [
        { id: 'a', data: { title: 'Mix', name: 'mix_1' } },
        { id: 'b', data: { name: 'Bake' } },
        { id: 'c', label: 'Cool', data: { title: 'Other' } },
      ],
      edges: [{ ...link, data: { name: 'e1' } }],
    });
    expect([...nodes, ...edges].map(labelOf)).toEqual(['Mix', 'Bake', 'Cool', undefined]);
  });
});

describe('a document', () => {
  it('that holds one graph gives that graph, and keeps its own fields', () => {
    const graphs = [
      { nodes: flowPair },
      { elements: pair.map((data) => ({ data })) },
      { elements: { nodes: pair.map((data) => ({ data })) } },
      { id: 'a', children: [{ id: 'b' }] },
      [{ id: 'a', dependencies: [] }, pair[1]],
    ];
    for (const inner of graphs) {
      const graph = readGraph({ author: 'me', tags: ['x'], versions: [{ content: inner }] });
      expect(graph.nodes.map(({ id }) => id)).toEqual(['a', 'b']);
      expect(Object.keys(graph.data)).toEqual(['author', 'tags', 'nodes', 'edges', 'combos']);
    }
  });

  it('that holds two says where they are', () => {
    expect(() => readGraph({ old: { nodes: pair }, drafts: [{ nodes: pair }] })).toThrowError(
      /2 graphs, such as "old" and "drafts.0"/,
    );
  });

  it('that holds only itself is refused', () => {
    const loop: Record<string, unknown> = {};
    loop['self'] = loop;
    expect(() => readGraph(loop)).toThrowError(/no list of nodes/);
  });
});

describe('a Cytoscape.js node without an id', () => {
  it('gets one, in every arrangement', () => {
    const nodes = [{ data: { label: 'One' } }, { data: { label: 'Two' } }];
    for (const input of [
      nodes,
      { elements: nodes },
      { elements: { nodes } },
      { nodes: [...nodes, { data: pair[0] }] },
    ]) {
      expect(readGraph(input).nodes.slice(0, 2).map(labelOf)).toEqual(['One', 'Two']);
    }
  });
});

describe('tree data', () => {
  it('gives a node for each entry and an edge to each child', () => {
    const graph = readGraph({ name: 'Root', children: [{ id: 'a', name: 'Sales', label: 12, children: [pair[1]] }] });
    expect(graph.nodes.map(labelOf)).toEqual(['Root', 'Sales\n12', undefined]);
    expect(graph.edges.map(({ source, target }) => source + target)).toEqual(['#0a', 'ab']);
    expect(graph.combos).toEqual([]);
  });

  it('has siblings in one rank, however many children they have', () => {
    const wide = { id: 'wide', children: [{ id: 'w1' }, { id: 'w2' }] };
    const deep = { id: 'deep', children: [{ id: 'd1', children: [{ id: 'd2' }] }] };
    const { boxes } = layoutGraph(readGraph({ id: 'root', children: [wide, deep] }));
    expect(boxes.get('wide')!.x).toBe(boxes.get('deep')!.x);
  });

  it('hides all below a collapsed entry', () => {
    const below = [{ id: 'c', children: [{ id: 'd' }] }];
    expect(drawnIds({ id: 'a', children: [{ id: 'b', collapsed: true, children: below }] })).toEqual(['a', 'b']);
  });

  it('may be deeper than combos can nest', () => {
    let tree: object = {};
    for (let level = 0; level < 500; level++) tree = { children: [tree] };
    expect(readGraph(tree).edges.length).toBe(500);
  });
});

describe('G6 4 looks', () => {
  it('include images, icons, donuts and the place of a label', () => {
    const { node, problems } = shown({
      nodes: [
        { id: 'a', type: 'image', img: 'photo.png' },
        { id: 'b', icon: { show: true, img: 'icon.png', width: 12 }, labelCfg: { position: 'left' } },
        { id: 'c', icon: { show: false, img: 'icon.png' } },
        { id: 'd', donutAttrs: { in: 1, out: 3 }, donutColorMap: { out: 'red' } },
        { id: 'e', type: 'triangle', direction: 'left' },
      ],
    });
    expect(draw(node()).get('keyShape')).toEqual(jasmine.objectContaining({ kind: 'image', src: 'photo.png' }));
    expect(draw(node('b')).get('iconShape')).toEqual(jasmine.objectContaining({ src: 'icon.png', width: 12 }));
    expect(node('b').labelShape.position).toBe('left');
    expect(draw(node('c')).ids).not.toContain('iconShape');
    expect(draw(node('d')).path('keyShape:1').style.stroke).toBe('red');
    expect(draw(node('e')).path('keyShape').d).toBe('M0 20L100 0L100 40Z');
    expect(problems).toEqual([]);
  });

  it('are told by the edges alone', () => {
    const lineOf = (fields: object) => shown({ nodes: pair, edges: [{ ...link, ...fields }] }).edge().keyShape;
    expect(lineOf({ color: 'teal' }).stroke).toBe('teal');
    expect(lineOf({ size: 6 }).lineWidth).toBe(6);
    expect(lineOf({ size: 2048 }).lineWidth).toBe(1.25);
  });

  it('may have an arrowhead of their own, with no warning', () => {
    const { edge, problems } = shown({
      nodes: pair,
      edges: [{ ...link, size: 2, style: { startArrow: { path: 'M0 0L8 4L8 -4Z', d: 4 } } }],
    });
    expect(drawEdge(edge()).ids).toContain('startArrow');
    expect(problems).toEqual([]);
  });
});

describe('G6 5 looks', () => {
  it('include the states `highlight` and `inactive`', () => {
    const { node } = shown({ nodes: ['plain', 'highlight', 'inactive'].map((id) => ({ id, states: [id] })) });
    expect(node('highlight').keyShape.lineWidth).toBeGreaterThan(2 * node('plain').keyShape.lineWidth!);
    expect(node('inactive').opacity).toBeLessThan(0.5);
  });

  it('include the way that a triangle points', () => {
    const { node, problems } = shown({ nodes: [{ id: 'a', type: 'triangle', style: { direction: 'down' } }] });
    expect(draw(node()).path('keyShape').d).toBe('M50 40L0 0L100 0Z');
    expect(problems).toEqual([]);
  });

  it("include a label's place along its edge, clear of the ends", () => {
    const xOf = (fields: object) => {
      const { edge, problems } = shown({ nodes: pair, edges: [{ ...link, label: 'ab', ...fields }] });
      const [x] = drawEdge(edge()).textAt();
      expect(problems).toEqual([]);
      return x;
    };
    expect(['start', 0.25, 'center', 'end'].map((labelPlacement) => xOf({ style: { labelPlacement } }))).toEqual([
      28, 50, 100, 172,
    ]);
    expect(['middle', 'end'].map((position) => xOf({ labelCfg: { position } }))).toEqual([100, 172]);
  });
});

describe('React Flow looks', () => {
  it('include moving dashes, markers and the style of a label', () => {
    const fields = {
      animated: true,
      label: 'yes',
      markerStart: 'arrowclosed',
      markerEnd: { type: 'arrow', color: 'teal' },
      labelStyle: { fill: '#fff', fontWeight: 700 },
      labelBgStyle: { fill: 'navy' },
      labelBgPadding: [8, 4],
    };
    const { edge, problems } = shown({ nodes: flowPair, edges: [{ ...link, ...fields }] });
    const { path, text, ids } = drawEdge(edge());
    expect(path('keyShape').style.lineDash).toEqual([5, 5]);
    expect(edge().animates!.update![0].iterations).toBe(-1);
    expect(ids).toContain('startArrow');
    expect(edge().endArrow).toEqual({ visible: true, type: 'vee', fill: 'teal' });
    expect(text().style).toEqual(jasmine.objectContaining({ fill: '#fff', fontWeight: 700 }));
    expect(edge().labelBackgroundShape).toEqual({ fill: 'navy', padding: [4, 8] });
    expect(problems).toEqual([]);
  });

  it('include the size of a group, and of any other parent', () => {
    const member = { id: 'a', parentId: 'G', position: { x: 30, y: 60 } };
    for (const size of [
      { type: 'group', style: { width: 420, height: 260 } },
      { width: 420, height: 260 },
    ]) {
      const { boxes } = layoutGraph(readGraph({ nodes: [{ id: 'G', position, ...size }, member] }));
      expect(boxes.get('G')).toEqual({ ...position, width: 420, height: 260 });
    }
  });

  it("include a node's border, font and first size", () => {
    const style = { border: '2px solid rgb(1, 2, 3)', fontSize: 20 };
    const node = shown({ nodes: [{ id: 'a', position, initialWidth: 222, style }] }).node();
    expect(node.keyShape).toEqual(jasmine.objectContaining({ lineWidth: 2, stroke: 'rgb(1, 2, 3)', width: 222 }));
    expect(node.labelShape.fontSize).toBe(20);
  });
});
