import { DagError, type Graph } from 'ngx-dag-group/core';
import { DagSyntaxError } from '../text/syntax-error';
import { readMermaid } from './read-mermaid';

const read = (body: string) => readMermaid(`flowchart LR\n${body}`);
const edgesOf = (graph: Graph) => graph.edges.map(({ source, target }) => `${source}>${target}`).join(' ');
const parentsOf = ({ nodes, combos }: Graph) =>
  Object.fromEntries([...nodes, ...combos].map(({ id, combo }) => [id, combo ?? '']));
const labelOf = (body: string) => read(body).nodes[0].data!['label'];
const has = jasmine.objectContaining;

describe('a Mermaid flowchart', () => {
  it('has a direction', () => {
    const headers = ['graph', 'graph TD;', 'flowchart RL', 'graph ^', 'flowchart-elk LR'];
    expect(headers.map((text) => readMermaid(text).data['direction'])).toEqual(['TB', 'TB', 'RL', 'BT', 'LR']);
  });

  it('may have front matter, directives and comments', () => {
    const graph = readMermaid(
      '---\ntitle: One, two\nconfig:\n  themeVariables:\n    lineColor: "#f00"\n---\n%% x --> y\n' +
        "%%{\n init: {'themeVariables': {'primaryColor': '#0f0'}}\n}%%\ngraph\n %% z\n accDescr {\n c\n }\n a --> b %% d",
    );
    expect([graph.data['title'], edgesOf(graph), graph.nodes.length]).toEqual(['One, two', 'a>b', 2]);
    expect([graph.nodes[0].style!['fill'], graph.edges[0].style!['stroke']]).toEqual(['#0f0', '#f00']);
  });

  it('has chains and `&`', () => {
    expect(edgesOf(read('a & b-->c-.->d & e; f\n --> g'))).toBe('a>c b>c c>d c>e f>g');
    expect(edgesOf(read('a-b.c-->:d:e --> style --> end'))).toBe('a-b.c>:d:e :d:e>style style>end');
  });

  it('has node shapes', () => {
    const types = {
      'a[t]': 'rect',
      'a(t)': 'rect',
      'a([t])': 'rect',
      'a[[t]]': 'rect',
      'a[(t)]': 'cylinder',
      'a((t))': 'circle',
      'a(((t)))': 'circle',
      'a(-t-)': 'ellipse',
      'a{t}': 'diamond',
      'a{{t}}': 'hexagon',
      'a>t]': 'polygon',
      'a[/t/]': 'polygon',
      'a[\\t\\]': 'polygon',
      'a[/t\\]': 'polygon',
      'a[\\t/]': 'polygon',
      'a@{ shape: tri, label: "t" }': 'triangle',
      'a@{\n shape: doc\n label: t\n}': 'polygon',
    };
    const nodes = Object.keys(types).map((text) => read(text).nodes[0]);
    expect(nodes.map(({ type, data }) => [type, data])).toEqual(
      Object.values(types).map((type) => [type, { label: 't' }]),
    );
    expect(new Set(nodes.map((node) => JSON.stringify(node))).size).toBe(nodes.length);
    expect(read('a@{ shape: bolt }').warnings).toEqual([has({ code: 'unknown-type', ids: ['a'] })]);
  });

  it('has link kinds', () => {
    const styles = {
      '-->': {},
      '---': { endArrow: false },
      '---->': { minLength: 3 },
      '-..->': { lineDash: [2, 3], minLength: 2 },
      '<==>': { lineWidth: 3, startArrow: true },
      'o--o': { startArrow: true, startArrowType: 'circle', endArrowType: 'circle' },
      '--x': { endArrowType: 'cross' },
      '~~~': { invisible: true, endArrow: false },
    };
    for (const [link, style] of Object.entries(styles)) {
      expect(read(`a ${link} b`).edges[0].style).toEqual({ lineDash: [], ...style });
    }
  });

  it('has link labels and ids', () => {
    for (const link of [
      '-- no go -->',
      '--no go-->',
      '-->|no go|',
      '-. "no go" .->',
      '== no go ==>',
      'e@--> |"no go"|',
    ]) {
      expect(read(`a ${link} b`).edges[0].data).toEqual({ label: 'no go' });
    }
    const { nodes, edges } = read('a e1@--> b\ne1@{ animate: true }');
    expect([nodes.length, edges]).toEqual([2, [has({ id: 'e1', data: { animate: 'true' } })]]);
  });

  it('shows markup as text', () => {
    expect(labelOf('a["x (y)<br/>#quot;z#quot; #9829; <img src=x onerror=alert(1)>"]')).toBe('x (y)\n"z" ♥');
    expect(labelOf('a["`**bold _and_** snake_case\nnext`"]')).toBe('bold and snake_case\nnext');
    expect(labelOf('a["`code` is Vec<T>\\nmore"]')).toBe('`code` is Vec<T>\nmore');
    expect(labelOf('a[fa:fa-car Car]')).toBe('Car');
    expect(labelOf('a[/usr/bin]')).toBe('/usr/bin');
  });

  it('wraps a long label between words only', () => {
    expect(read(`a[${'word '.repeat(20)}]`).nodes[0].style).toEqual(has({ labelWordWrap: true, labelMaxWidth: 200 }));
    expect(read(`a[a ${'w'.repeat(50)}]`).nodes[0].style!['labelMaxWidth']).toBeGreaterThan(400);
  });

  it('only keeps links, clicks and images', () => {
    const graph = read('a; b@{ img: "https://example.com/x.png" }\nclick a href "javascript:x();" "tip"; c');
    expect(graph.nodes.map(({ data }) => data)).toEqual([
      { click: 'href "javascript:x();" "tip"', label: 'a' },
      { img: 'https://example.com/x.png', label: 'b' },
      { label: 'c' },
    ]);
    expect(graph.warnings.map(({ code }) => code)).toEqual(['unsafe-url']);
  });

  it('applies the default class, then classes, then `style`', () => {
    const graph = read(
      'a:::hot --> b --> c\nclass b hot\nstyle b fill:#00f,color:#ff0\nclassDef default fill:#eee,stroke-width:4px\n' +
        'classDef hot,x fill:rgb(1,2,3),stroke-dasharray:5\\,2,filter:none;\n' +
        'linkStyle default stroke:red\nlinkStyle 1 stroke-width:2px',
    );
    const [a, b, c] = graph.nodes;
    expect(a.style).toEqual(has({ fill: 'rgb(1,2,3)', lineDash: [5, 2], lineWidth: 4 }));
    expect(a.data).toEqual({ filter: 'none', classes: ['hot'], label: 'a' });
    expect([b.style, c.style]).toEqual([has({ fill: '#00f', labelFill: '#ff0' }), has({ fill: '#eee' })]);
    expect(graph.edges.map(({ style }) => `${style!['stroke']} ${style!['lineWidth']}`)).toEqual([
      'red undefined',
      'red 2',
    ]);
  });
});

describe('a Mermaid subgraph', () => {
  it('has a title, a direction, a style and edges', () => {
    const graph = read(
      'x --> S\nsubgraph S [The title]\ndirection BT\na\nend\nstyle S fill:red\nS@{ view: collapsed }',
    );
    expect(graph.combos).toEqual([
      has({ id: 'S', data: has({ label: 'The title' }), style: { direction: 'BT', fill: 'red', collapsed: true } }),
    ]);
    expect(edgesOf(graph)).toBe('x>S');
  });

  it('has the nodes that no subgraph that ended earlier names', () => {
    const graph = read('a --> b\nsubgraph two words\na --> c\nsubgraph T\nc\nend\nend\nsubgraph U\na --> d\nend');
    expect(parentsOf(graph)).toEqual({ a: 'subGraph1', b: '', c: 'T', d: 'U', T: 'subGraph1', subGraph1: '', U: '' });
  });

  it('may be named from inside, and after a keyword', () => {
    const graph = read('subgraph subgraph\nsubgraph T\nsubgraph\\3aone --> subgraph\nend\nend');
    expect(parentsOf(graph)).toEqual({ 'subgraph\\3aone': 'T', T: 'subgraph', subgraph: '' });
  });
});

describe('text that is no Mermaid flowchart', () => {
  it('is refused by the name of its kind', () => {
    for (const kind of ['sequenceDiagram', 'stateDiagram-v2', 'C4Context', 'pie', 'radar-beta', 'gitGraph']) {
      expect(() => readMermaid(`%% note\n${kind}\n a`)).toThrowError(DagError, new RegExp(`Mermaid "${kind}"`));
    }
  });

  const faults: [string, RegExp][] = [
    ['a --> b', /line 1, column 1.*expected "flowchart" or "graph"/],
    ['graph XY', /column 7.*a direction/],
    ['---\ntitle: t\n---\r\ngraph\r\n%% c\r\na -> b', /line 6, column 3.*a link such as/],
    ['graph\na -->', /line 2, column 6.*cut short/],
    ['graph\na[f(x)]', /column 4.*double quotes/],
    ['graph\na[x\nb[y]', /line 2, column 2.*never closed/],
    ['graph\na["x]', /column 3.*a quote/],
    ['graph\na -- b', /column 3.*never finished/],
    ['graph\nsubgraph s\na', /line 2, column 1.*no "end"/],
    ['graph\nend', /line 2, column 1.*no subgraph/],
    ['graph\na --> b\nlinkStyle 1 stroke:red', /line 3, column 11.*under 1/],
    ['%%{init: {}\ngraph', /line 1, column 1.*directive/],
  ];
  for (const [text, message] of faults) {
    it(`gets its place and cause: ${JSON.stringify(text)}`, () => {
      expect(() => readMermaid(text)).toThrowError(DagSyntaxError, message);
    });
  }
});
