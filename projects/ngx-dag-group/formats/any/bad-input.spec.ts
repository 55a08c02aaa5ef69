import { dotText, mermaidText, mutated, pipelineTexts } from '@support/diagram-texts';
import { DagError, LIMITS, renderSvg } from 'ngx-dag-group/core';
import { DagSyntaxError, readAny, readDot, readElk, readGraphml, readMermaid } from '../public-api';

const names = (count: number, glue: string, prefix = 'n') =>
  Array.from({ length: count }, (_, at) => prefix + at).join(glue);

const RICH_DOT = `digraph { compound=true rankdir=LR node [shape=record style="filled,bold" fillcolor="0.1 0.5 1" width=1.5]
  subgraph cluster_a { label=A bgcolor=red3 a [label="<p> x | { y | <q> z }" fontsize=20] {rank=same b c} }
  d [shape=polygon sides=5 xlabel=x label=<<table><tr><td port="r">1</td><td>2<br/>3</td></tr></table>>]
  a:p:e -> d:r [dir=both arrowhead=odot arrowsize=2 minlen=2 headlabel=h penwidth=3] d -> b [lhead=cluster_a] }`;

const RICH_GRAPHML = `<?xml version="1.0" encoding="UTF-8"?><graphml xmlns:y="http://www.yworks.com/xml/graphml">
  <key id="g" for="node" yfiles.type="nodegraphics"/><key id="e" for="edge" yfiles.type="edgegraphics"/>
  <key id="w" for="edge" attr.name="weight" attr.type="double"><default>1.5</default></key><graph edgedefault="directed">
  <node id="a"><port name="p"/><data key="g"><y:ShapeNode><y:Geometry x="1" y="2" width="30" height="40"/>
  <y:Fill color="#FFCC00"/><y:NodeLabel fontSize="12">A &amp; B</y:NodeLabel><y:Shape type="hexagon"/></y:ShapeNode></data></node>
  <node id="b"><graph><node id="c"/></graph></node><hyperedge><endpoint node="a"/><endpoint node="c"/></hyperedge>
  <edge source="a" target="c" sourceport="p"><data key="e"><y:PolyLineEdge><y:Path sx="1" sy="0" tx="0" ty="0">
  <y:Point x="5" y="6"/></y:Path><y:Arrows source="none" target="delta"/></y:PolyLineEdge></data></edge></graph></graphml>`;

const RICH_ELK = JSON.stringify({
  id: 'root',
  layoutOptions: { 'elk.direction': 'DOWN' },
  children: [
    { id: 'a', x: 1, y: 2, width: 30, height: 20, labels: [{ text: 'A' }], ports: [{ id: 'p', x: 30, y: 9 }] },
    { id: 'b', x: 90, y: 2, width: 60, height: 60, children: [{ id: 'c', x: 9, y: 9, width: 9, height: 9 }] },
  ],
  edges: [
    {
      id: 'e',
      sources: ['p'],
      targets: ['c'],
      sections: [{ startPoint: { x: 1, y: 2 }, bendPoints: [{ x: 3, y: 4 }] }],
    },
    { id: 'f', source: 'a', sourcePort: 'p', target: 'b' },
  ],
});

describe('a mutated text', () => {
  const { graphml, elk } = pipelineTexts(3);
  const cases = [
    ['DOT', readDot, (seed: number) => (seed % 2 ? dotText(seed) : RICH_DOT)],
    ['Mermaid', readMermaid, mermaidText],
    ['GraphML', readGraphml, (seed: number) => (seed % 2 ? graphml() : RICH_GRAPHML)],
    ['ELK', readElk, (seed: number) => (seed % 2 ? elk() : RICH_ELK)],
  ] as const;
  const count = Number(process.env['FUZZ_RUNS'] ?? 1500);

  for (const [format, read, textOf] of cases) {
    it(`in ${format} gives a graph that can be drawn, or a DagError`, () => {
      let graphs = 0;
      const failures: string[] = [];
      for (let seed = 1; seed <= count; seed++) {
        const text = mutated(textOf(seed), seed);
        try {
          const graph = (seed % 3 ? read : readAny)(text);
          if (graphs++ % 25 === 0 && /NaN|Infinity/.test(renderSvg(graph))) throw new Error('A number is not finite.');
        } catch (error) {
          const isPlaced = !(error instanceof DagSyntaxError) || error.line <= text.split('\n').length;
          if (!(error instanceof DagError && isPlaced)) {
            failures.push(`Seed ${seed}: ${(error as Error).stack}\n${text}`);
          }
        }
      }
      expect(failures.slice(0, 3)).toEqual([]);
      expect(graphs).toBeGreaterThan(count / 20);
      expect(graphs).toBeLessThan(count);
    });
  }
});

describe('a short text that would grow past a limit', () => {
  const many = 20_000;
  const cases: Record<string, [() => string, RegExp]> = {
    'DOT subgraphs as ends': [() => `digraph { {${names(many, ' ')}} -> {${names(many, ' ')}} }`, /500,000 edges/],
    'DOT lists in a strict graph': [
      () => `strict graph { ${names(many, ',')} -- ${names(many, ',')} }`,
      /500,000 edges/,
    ],
    'DOT nesting': [() => `digraph ${'{'.repeat(many)}`, /100 levels/],
    'a DOT record': [() => `digraph { a [shape=record label="${'{'.repeat(many)}"] }`, /100 levels/],
    'a DOT table': [() => `digraph { a [label=<${'<table>'.repeat(many)}>] }`, /100 levels/],
    'DOT defaults': [() => `digraph { node [${names(many, '=1 ')}=1] ${names(many, ' ')} }`, /8,000,000 values/],
    'a long DOT default': [() => `digraph { node [k=${'x'.repeat(many)}] ${names(many, ' ')} }`, /128,000,000 char/],
    'DOT escapes': [() => `digraph { ${'x'.repeat(many)} [label="${'\\N'.repeat(many)}"] }`, /128,000,000 char/],
    'Mermaid `&`': [() => `graph\n${names(many, ' & ')} --> ${names(many, ' & ')}`, /500,000 edges/],
    'Mermaid nesting': [() => `graph\n${'subgraph s\n'.repeat(many)}`, /100 levels/],
    'Mermaid nesting by name': [
      () => `graph\n${Array.from({ length: 200 }, (_, at) => `subgraph s${at};s${at + 1};end`).join('\n')}`,
      /100 levels/,
    ],
    'a Mermaid class': [
      () => `graph\nclassDef default k:${'x'.repeat(many)}\n${names(many, '\n')}`,
      /128,000,000 char/,
    ],
    'XML entities': [
      () => '<!DOCTYPE g [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><graphml><graph><node id="&b;"/></graph></graphml>',
      /entity/,
    ],
  };
  for (const [name, [text, message]] of Object.entries(cases)) {
    it(`is refused: ${name}`, () => expect(() => readAny(text())).toThrowError(DagError, message));
  }

  it('is read at the deepest nesting', () => {
    const dot = `graph { subgraph ${names(LIMITS.depth, ' { subgraph ', 'cluster')} { a ${'}'.repeat(LIMITS.depth)} }`;
    const flowchart = `graph\nsubgraph ${names(LIMITS.depth, '\nsubgraph ')}\na${'\nend'.repeat(LIMITS.depth)}`;
    for (const text of [dot, flowchart]) expect(readAny(text).combos.length).toBe(LIMITS.depth);
  });
});
