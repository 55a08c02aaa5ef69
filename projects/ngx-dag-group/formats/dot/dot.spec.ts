import { DagError, type Graph } from 'ngx-dag-group/core';
import { DagSyntaxError } from '../text/syntax-error';
import { cssColor } from './colors';
import { readDot } from './read-dot';

const read = (body: string) => readDot(`digraph G { ${body} }`);
const edgesOf = (graph: Graph) => graph.edges.map(({ source, target }) => `${source}>${target}`).join(' ');
const parentsOf = (graph: Graph) => Object.fromEntries(graph.nodes.map(({ id, combo }) => [id, combo]));
const styleOf = (body: string, id = 'a') => read(body).element(id)!.style!;
const labelOf = (body: string, id = 'a') => read(body).element(id)!.data!['label'];
const codesOf = (body: string) => read(body).warnings.map(({ code }) => code);
const has = jasmine.objectContaining;

describe('the grammar of DOT', () => {
  it('has names, numbers, joined strings, comments and keywords in any case', () => {
    const graph = readDot('# 1\nDiGraph { /* } */ é -1.5 "a\\"b" + "c\\\nd" <h> // }\n "node"; SUBGRAPH { z } }');
    expect(graph.nodes.map(({ id }) => id)).toEqual(['é', '-1.5', 'a"bcd', 'h', 'node', 'z']);
  });

  it('joins chains, lists and subgraphs, with the members of earlier openings', () => {
    expect(edgesOf(read('a -> {b {c}} -> d, e'))).toBe('a>b a>c b>d b>e c>d c>e');
    expect(edgesOf(read('subgraph s {a} b -> subgraph s {c}'))).toBe('b>a b>c');
  });

  it('gives a new element the defaults of its scope at that moment', () => {
    const graph = read('a; node [k=1] b; subgraph s { node [k=2] a c } d; node [j=3] subgraph s { e }');
    expect(graph.nodes.map(({ data }) => [data!['k'], data!['j']].join())).toEqual([',', '1,', '2,', '1,', '2,3']);
    expect(read('{ edge [k=1] a -> b } a -> b').edges.map(({ data }) => data?.['k'])).toEqual(['1', undefined]);
  });

  it('merges edges in a strict graph, and by key', () => {
    const strict = readDot('strict graph { a -- b [j=1]; b -- a [k=2]; a -- a; a -- a }');
    expect(edgesOf(strict)).toBe('a>b a>a');
    expect(strict.edges[0].data).toEqual({ j: '1', k: '2' });
    expect(edgesOf(readDot('strict digraph { a -> b -> a -> b }'))).toBe('a>b b>a');
    expect(edgesOf(read('a -> b [key=1] a -> b [key=1] a -> b [key=2]'))).toBe('a>b a>b');
  });

  it('warns of a second graph, and of a name that starts with a number', () => {
    expect(readDot('graph { a } graph { b }').warnings[0].message).toMatch(/several graphs/);
    expect(read('2nd').warnings[0].message).toMatch(/splits "2n"/);
  });

  const faults: [string, RegExp][] = [
    ['', /line 1, column 1: expected "digraph" or "graph"/],
    ['digraph {\r\n a -- b }', /line 2, column 4.*"->"/],
    ['graph { a -> b }', /column 11.*"--"/],
    ['digraph { a -> }', /column 16.*end of the edge/],
    ['digraph { my-node }', /column 13.*double quotes/],
    ['digraph { a -> node }', /column 16.*keyword/],
    ['digraph { a [b] }', /column 15.*"="/],
    ['digraph {\n a [label="x] }', /line 2, column 11.*quote that is never closed/],
    ['digraph { a [label=<<b>] }', /column 20.*HTML string/],
    ['digraph { /* }', /column 11.*comment/],
    ['digraph {\n subgraph { a', /line 2, column 11.*"{" that is never closed/],
    ['digraph { } }', /column 13.*nothing after/],
  ];
  for (const [text, message] of faults) {
    it(`names the fault in ${JSON.stringify(text)}`, () => {
      expect(() => readDot(text)).toThrowError(DagSyntaxError, message);
    });
  }

  it('reads bytes in the charset of the graph, and not of a comment', () => {
    const label = (bytes: Buffer) => readDot(bytes).nodes[0].id;
    expect(label(Buffer.from('graph { café; charset="Latin-1" }', 'latin1'))).toBe('café');
    expect(label(Buffer.from('graph { café /* charset=latin1 */ }'))).toBe('café');
    expect(label(Buffer.from('graph { charset="big-5" "\xb3\x5c" }', 'latin1'))).toBe('許');
    expect(() => label(Buffer.from('graph { café }', 'latin1'))).toThrowError(DagError, /legacy code page/);
  });
});

describe('a DOT cluster', () => {
  it('is a combo, however often it is opened, unless it is empty', () => {
    const graph = read(
      'subgraph cluster_a { a { subgraph cluster_b { b } } } subgraph cluster_a { c } subgraph cluster_e {}' +
        'subgraph s { d } subgraph t { e; cluster=true }',
    );
    expect(parentsOf(graph)).toEqual({ a: 'cluster_a', b: 'cluster_b', c: 'cluster_a', d: undefined, e: 't' });
    expect(graph.combos.map(({ id, combo }) => `${id} ${combo}`)).toEqual([
      'cluster_a undefined',
      'cluster_b cluster_a',
      't undefined',
    ]);
  });

  it('keeps a node that a later one names too, with a warning', () => {
    const body = 'subgraph cluster_1 { x } subgraph cluster_2 { a b } subgraph cluster_1 { a }';
    expect(parentsOf(read(body))).toEqual({ x: 'cluster_1', a: 'cluster_1', b: 'cluster_2' });
    expect(codesOf(body)).toEqual(['two-parents']);
  });

  it('gets an id of its own if its name is taken', () => {
    const graph = read('cluster; subgraph cluster { a subgraph cluster { b } } ""');
    expect(parentsOf(graph)).toEqual({ cluster: undefined, a: 'cluster#2', b: 'cluster#3', '#1': undefined });
  });

  it('has the graph attributes from before it was opened', () => {
    const graph = read('label=T subgraph cluster_a { a } color=red style=filled subgraph cluster_b { label="\\G" b }');
    expect(graph.combos.map(({ data, style }) => [data, style])).toEqual([
      [{ label: 'T' }, {}],
      [{ label: 'cluster_b' }, { stroke: '#ff0000', fill: '#ff0000' }],
    ]);
    expect(graph.data['title']).toBe('T');
  });

  it('ends an edge that names it, in a compound graph', () => {
    const body = 'subgraph cluster_x { a c } subgraph cluster_y { b } a -> b [ltail=cluster_x lhead=cluster_y]';
    expect(edgesOf(read(body))).toBe('a>b');
    expect(read(`compound=true ${body}`).edges).toEqual([
      has({ source: 'cluster_x', target: 'cluster_y', data: { tail: 'a', head: 'b' } }),
    ]);
    const inside = read(`compound=true ${body} a -> c [lhead=cluster_x]`);
    expect([inside.edges[1].target, inside.warnings.length]).toEqual(['c', 1]);
  });
});

describe('the layout of a DOT file', () => {
  it('has its direction, ranks and lengths', () => {
    expect([read('a'), read('rankdir=RL')].map(({ data }) => data['direction'])).toEqual(['TB', 'RL']);
    const graph = read('{rank=same a b} {c; b; rank=same} {rank=same d e} {rank=max e} {rank=source f} g');
    const [a, b, c, ...others] = graph.nodes.map(({ style }) => style!['rank']);
    expect([b, c, ...others]).toEqual([a, a, 'last', 'last', 'first', undefined]);
    expect(a).toMatch(/^same/);
    expect(styleOf('a -> b [minlen=3]', 'a->b')['minLength']).toBe(3);
  });

  it('warns of what cannot take effect', () => {
    expect(codesOf('subgraph cluster_x { a } {rank=same a b}')).toEqual(['bad-value']);
    expect(codesOf('layout=neato')).toEqual(['bad-value']);
    expect(codesOf('a [image="x.png"]')).toEqual(['unsafe-url']);
    const { warnings, nodes } = read('node [shape=promoter] a b');
    expect(warnings.map(({ ids }) => ids)).toEqual([['a', 'b']]);
    expect(nodes[0]).toEqual(has({ type: 'rect', data: { shape: 'promoter', label: 'a' } }));
  });
});

describe('a DOT label', () => {
  it('has escapes and entities', () => {
    expect(labelOf('a [label="\\N in \\G\\n\\\\n \\q &lt;b&gt;\\n"]')).toBe('a in G\n\\n q <b>');
    expect(labelOf('a -> b [label="\\E \\T \\H" headlabel="\\L!"]', 'a->b')).toBe('a->b a b\na->b a b!');
    expect(styleOf('a [label="x\\ly\\l"]')['labelJustify']).toBe('left');
    expect(labelOf('a -> b [headlabel=h taillabel=t]', 'a->b')).toBe('t\nh');
  });

  it('in HTML is text', () => {
    expect(labelOf('a [label=<<b>x</b><br/>&amp; <font color="red">\\N</font>>]')).toBe('x\n& a');
    expect(labelOf('a [label="<b>x</b>"]')).toBe('<b>x</b>');
  });

  it('beside the node takes the place of an empty one', () => {
    expect(read('a [label="" xlabel=x]').nodes[0]).toEqual(has({ data: { label: 'x' } }));
    expect(styleOf('a [xlabel=x]')['otherShapes']).toEqual({ xlabel: has({ text: 'x' }) });
  });

  const placesOf = (graph: Graph) =>
    Object.fromEntries(
      (graph.nodes[0].style!['ports'] as { key: string; placement: number[] }[]).map(({ key, placement }) => [
        key,
        placement.map((share) => (share % 1 ? Math.sign(share - 0.5) * 0.25 + 0.5 : share)),
      ]),
    );

  it('of a record has a row of fields across the flow, each a port on the side that its edges use', () => {
    const body = 'a [shape=record label="<l> x\\|y | mid | <r> z"] a:l -> b; a:r -> b; c -> a:r; c -> a';
    expect(labelOf(body)).toBe('x|y | mid | z');
    expect(placesOf(read(body))).toEqual({ l: [0.25, 1], r: [0.75, 1], 'r:n': [0.75, 0], n: [0.5, 0] });
    expect(read(body).edges.map(({ style }) => style!['sourcePort'] ?? style!['targetPort'])).toEqual([
      'l',
      'r',
      'r:n',
      'n',
    ]);
    expect(labelOf(`rankdir=LR ${body}`)).toBe('x|y\nmid\nz');
    expect(placesOf(read(`rankdir=LR ${body}`))).toEqual(has({ l: [1, 0.25], r: [1, 0.75] }));
    expect(labelOf('a [shape=Mrecord label="{ t | { u | v } }"]')).toBe('t\nu | v');
    expect(codesOf('a [shape=record label="{ t"]')).toEqual(['bad-value']);
  });

  it('of a table has a line for each row, with a port beside one in the middle', () => {
    const rows = ['<td>T</td>', '<td>id</td><td port="p">int</td>', '<td port="q">z</td>', '<td>end</td>'];
    const body = `a [shape=plain label=<<table bgcolor="gold"><tr>${rows.join('</tr><tr>')}</tr></table>>] a:p -> b`;
    expect(labelOf(body)).toBe('T\nid | int\nz\nend');
    expect(placesOf(read(body))).toEqual({ p: [1, 0.25], q: [1, 0.75] });
    expect(styleOf(body)).toEqual(has({ fill: '#ffd700', radius: 0 }));
  });

  it('leaves compass points as ports, and warns of others', () => {
    expect(placesOf(read('a:e -> b; a -> b [tailport=sw]'))).toEqual({ e: [1, 0.5], sw: [0.25, 1] });
    expect(codesOf('a:nope -> b')).toEqual(['unknown-port']);
  });
});

describe('the look of DOT', () => {
  it('has colours by name, shade, HSV and code', () => {
    const colors = {
      green: '#00ff00',
      '/svg/green': '#008000',
      'Light Grey': '#d3d3d3',
      grey20: '#333333',
      steelblue3: '#5094cd',
      '0.5, 1 .5': '#008080',
      '#FF000080': '#ff000080',
      'red;0.3:blue': '#ff0000',
      none: 'transparent',
      '/blues9/3': undefined,
      'url(x)': undefined,
    };
    for (const [name, css] of Object.entries(colors)) expect([name, cssColor(name)]).toEqual([name, css]);
  });

  it('has shapes, fills and lines', () => {
    expect(read('a; b [shape=box]; c [shape=polygon sides=6]').nodes.map(({ type }) => type)).toEqual([
      'ellipse',
      'rect',
      'hexagon',
    ]);
    expect(styleOf('a [fillcolor=red label=long]')).toEqual({ card: true });
    expect(styleOf('a [shape=box style="filled, rounded,dashed" color=red penwidth=3 peripheries=2]')).toEqual(
      has({ radius: 8, fill: '#ff0000', stroke: '#ff0000', lineDash: [6, 4], lineWidth: 3, doubleLine: true }),
    );
    expect(styleOf('a [shape=point width=.25]')).toEqual(has({ size: [18, 18], fill: 'var(--dag-text)' }));
    expect(styleOf('a [shape=box width=2 height=.1]')).toEqual({ card: true, radius: 0, width: 144 });
  });

  it('stays readable in either theme', () => {
    expect(styleOf('a [color=black fontcolor=black label=long]')).toEqual({ card: true, stroke: 'var(--dag-text)' });
    expect(styleOf('a [fontcolor=navy]')).toEqual(has({ labelFill: '#000080', fill: '#ffffff' }));
    expect(styleOf('bgcolor=black a -> b [color=white]', 'a->b')['stroke']).toBe('var(--dag-muted)');
    const onFill = 'subgraph cluster_x { bgcolor=gold a [shape=none] } a -> b';
    expect([styleOf(onFill)['fill'], styleOf(onFill, 'a->b')['stroke']]).toEqual(['#ffd700', 'var(--dag-muted)']);
  });

  it('has arrowheads by `dir`', () => {
    const arrows = (attributes: string) => {
      const { lineDash: _, ...rest } = styleOf(`a -> b [${attributes}]`, 'a->b');
      return rest;
    };
    expect(arrows('arrowtail=dot')).toEqual({});
    expect(arrows('dir=none')).toEqual({ endArrow: false });
    expect(arrows('dir=back arrowtail=dot')).toEqual({ startArrow: true, startArrowType: 'circle', endArrow: false });
    expect(arrows('dir=both arrowhead=none')).toEqual({ startArrow: true, endArrow: false });
    expect(arrows('arrowhead=ediamond')).toEqual(has({ endArrowType: 'diamond', endArrowFill: 'var(--dag-surface)' }));
    expect(readDot('graph { a -- b }').edges[0].style!['endArrow']).toBe(false);
  });

  it('lays out what is invisible', () => {
    const graph = read('subgraph cluster_x { style=invis a [style=invis] } a -> b [style=invis]');
    expect(['cluster_x', 'a', 'a->b', 'b'].map((id) => !!graph.element(id)!.style!['invisible'])).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  it('keeps all else in `data`, as text', () => {
    const { data } = read('a [URL="javascript:x" __proto__=p shape=box]').nodes[0];
    expect(JSON.stringify(data)).toBe('{"URL":"javascript:x","__proto__":"p","label":"a"}');
  });
});
