import { DagError, layoutGraph, renderSvg, type Graph } from 'ngx-dag-group/core';
import { DagSyntaxError } from '../text/syntax-error';
import { readGraphml } from './read-graphml';

const YED_KEYS =
  '<key id="n" for="node" yfiles.type="nodegraphics"/><key id="e" for="edge" yfiles.type="edgegraphics"/>' +
  '<key id="r" for="graphml" yfiles.type="resources"/>';

const read = (members: string, keys = '', after = '') =>
  readGraphml(`<graphml>${keys}<graph edgedefault="directed">${members}</graph>${after}</graphml>`);
const geometry = (x: number, y: number, width = 80, height = 40) =>
  `<y:Geometry x="${x}" y="${y}" width="${width}" height="${height}"/>`;
const shape = (id: string, content: string, tag = 'ShapeNode') =>
  `<node id="${id}"><data key="n"><y:${tag}>${content}</y:${tag}></data></node>`;
const link = (content: string) =>
  `<edge id="ab" source="a" target="b"><data key="e"><y:PolyLineEdge>${content}</y:PolyLineEdge></data></edge>`;
const pairsOf = (graph: Graph) => graph.edges.map(({ source, target }) => `${source}>${target}`);
const containing = jasmine.objectContaining;

describe('readGraphml', () => {
  it('reads nested graphs as combos, and edges wherever they stand', () => {
    const graph = read(`
      <edge source="x" target="a"/><node id="x"/>
      <node id="G"><graph><node id="a"/><node id="H"><graph/></node><edge source="a" target="H"/></graph></node>`);
    expect(graph.combos.map(({ id }) => id)).toEqual(['G', 'H']);
    expect(graph.childrenOf('G')).toEqual(['a', 'H']);
    expect(pairsOf(graph)).toEqual(['x>a', 'a>H']);
  });

  it('gives values their key’s name, type and default, and keeps as text what is not of the type', () => {
    const keys = `
      <key id="0" for="node" attr.name="rows" attr.type="long"><default>7</default></key>
      <key id="1" attr.name="done" attr.type="boolean"><default>False</default></key>
      <key id="2" for="node" attr.name="__proto__"/>`;
    const graph = read(
      `<node id="a"/><node id="b"><data key="0">90071992547409930</data><data key="1">1</data><data key="2">x</data></node>
       <edge source="a" target="b"><desc>why</desc><data key="free">text</data></edge>`,
      keys,
    );
    expect(graph.item('a')!.data).toEqual({ done: false, rows: 7 });
    expect(JSON.stringify(graph.item('b')!.data)).toBe('{"done":true,"rows":"90071992547409930","__proto__":"x"}');
    expect(graph.edges[0].data).toEqual({ done: false, desc: 'why', free: 'text' });
  });

  it('shows a long name whole', () => {
    const name = 'a_long_name_'.repeat(6);
    expect(renderSvg(read(`<node id="${name}"/>`))).toContain(`>${name}</t`);
  });

  it('draws undirected edges with no arrowhead, and gives edges whose ids recur their own', () => {
    const graph = readGraphml(`<graphml><graph edgedefault="undirected"><node id="a"/><node id="b"/>
      <edge id="0" source="a" target="b"/><edge id="0" source="b" target="a" directed="true"/></graph></graphml>`);
    expect(graph.edges.map(({ style }) => style?.['endArrow'])).toEqual([false, undefined]);
    expect(graph.edges[1].data).toEqual({ id: '0' });
  });

  it('puts ports that edges leave by downstream, and the others upstream', () => {
    const graph =
      read(`<node id="a"><port name="in"><port name="out"/></port></node><node id="b"><port name="p"/></node>
      <edge source="a" sourceport="out" target="b" targetport="p"/>`);
    expect(graph.item('a')!.style!['ports']).toEqual([
      { key: 'in', placement: [0, 0.5] },
      { key: 'out', placement: [1, 0.5] },
    ]);
    expect(layoutGraph(graph).routes).toEqual([containing({ sourcePort: 'out', targetPort: 'p' })]);
  });

  it('joins the ends of a hyperedge at a dot', () => {
    const graph = read(`<node id="a"/><node id="b"/><node id="c"/><hyperedge id="h">
      <endpoint node="a" type="out"/><endpoint node="b" type="in"/><endpoint node="c"/></hyperedge>`);
    expect(pairsOf(graph)).toEqual(['a>hyperedge:h', 'hyperedge:h>b', 'hyperedge:h>c']);
  });

  it('reads the labels, colours and positions of Gephi, with y turned down', () => {
    const keys = [...'rgbxy'].map((name) => `<key id="${name}" attr.name="${name}" attr.type="float"/>`).join('');
    const values = Object.entries({ label: 'Ann', r: 1, g: 2, b: 3, x: 10, y: 20 });
    const graph = read(
      `<node id="a">${values.map(([key, v]) => `<data key="${key}">${v}</data>`).join('')}</node>`,
      keys,
    );
    expect(graph.nodes[0].style).toEqual(containing({ labelText: 'Ann', fill: 'rgb(1, 2, 3)', x: 10, y: -20 }));
  });

  it('reads the labels and boxes of yEd Live', () => {
    const graph = read(
      `<node id="a"><data key="l"><x:List><y:Label><y:Label.Text>Ann</y:Label.Text></y:Label></x:List></data>
       <data key="g"><y:RectD X="10" Y="20" Width="60" Height="40"/></data></node>`,
      '<key id="l" attr.name="NodeLabels"/><key id="g" attr.name="NodeGeometry"/>',
    );
    expect(graph.nodes[0].style).toEqual(containing({ labelText: 'Ann', x: 40, y: 40, size: [60, 40] }));
  });

  it('warns of what it does not read', () => {
    const graph = read('<node id="a"><locator xlink:href="more.graphml"/></node>', '', '<graph/>');
    expect(graph.warnings.map(({ message }) => message)).toEqual([
      'The file has 2 graphs. Only the first is read.',
      'The content of "a" is in another file, which is not loaded.',
    ]);
  });

  describe('of yEd', () => {
    it('reads the box, outline, colours and label of a node, with markup as text', () => {
      const content = `${geometry(10, 20)}<y:Fill color="#FFCC00"/><y:BorderStyle color="#FF0000" type="dashed" width="2"/>
        <y:NodeLabel x="0" y="44" width="80" height="16" fontStyle="bold">&lt;html>A&lt;br>&lt;b>B&lt;/b><y:LabelModel/>
        </y:NodeLabel><y:NodeLabel visible="false">no</y:NodeLabel><y:NodeLabel>also</y:NodeLabel><y:Shape type="diamond"/>`;
      const graph = read(shape('a', content), YED_KEYS);
      expect(graph.nodes[0].type).toBe('diamond');
      expect(graph.nodes[0].style).toEqual(
        containing({
          ...{ x: 50, y: 40, size: [80, 40], fill: '#FFCC00', stroke: '#FF0000', lineWidth: 2, lineDash: [6, 4] },
          ...{ labelText: 'A\nB', labelPlacement: 'bottom', labelFontWeight: 700 },
        }),
      );
      expect(renderSvg(graph)).toContain('>also<');
    });

    it('closes a closed group, and brings its members to where it now is', () => {
      const realizers = `<y:Realizers active="1">
        <y:GroupNode>${geometry(0, 0, 200, 100)}<y:NodeLabel>Open</y:NodeLabel><y:State closed="false"/></y:GroupNode>
        <y:GroupNode>${geometry(500, 0, 50, 50)}<y:NodeLabel>Shut</y:NodeLabel><y:State closed="true"/></y:GroupNode>
      </y:Realizers>`;
      const graph = read(
        `<node id="G"><data key="n"><y:ProxyAutoBoundsNode>${realizers}</y:ProxyAutoBoundsNode></data>
         <graph>${shape('a', geometry(20, 40))}</graph></node>`,
        YED_KEYS,
      );
      expect(graph.item('G')!.style).toEqual(containing({ collapsed: true, labelText: 'Shut', x: 525, y: 25 }));
      expect(graph.item('a')!.style).toEqual(containing({ x: 560, y: 60 }));
    });

    it('draws an edge through its bends, from the points that it aims at', () => {
      const path = '<y:Path sx="0" sy="10" tx="-20" ty="0"><y:Point x="220" y="30"/></y:Path>';
      const arrows = '<y:Arrows source="white_diamond" target="none"/><y:EdgeLabel>uses</y:EdgeLabel>';
      const graph = read(shape('a', geometry(0, 0)) + shape('b', geometry(200, 100)) + link(path + arrows), YED_KEYS);
      expect(layoutGraph(graph).routes[0].points).toEqual([
        { x: 80, y: 30 },
        { x: 220, y: 30 },
        { x: 220, y: 100 },
      ]);
      expect(graph.edges[0].style).toEqual(
        containing({ startArrowType: 'diamond', endArrow: false, labelText: 'uses' }),
      );
    });

    it('shows a picture that the file holds', () => {
      const graph = read(
        shape('a', `${geometry(0, 0)}<y:SVGModel><y:SVGContent refid="1"/></y:SVGModel>`, 'SVGNode'),
        YED_KEYS,
        '<data key="r"><y:Resources><y:Resource id="1">&lt;svg/></y:Resource></y:Resources></data>',
      );
      expect(graph.nodes[0]).toEqual(containing({ type: 'image' }));
      expect(graph.nodes[0].style!['src']).toBe('data:image/svg+xml,%3Csvg%2F%3E');
    });
  });

  describe('given bad input', () => {
    it('says where the XML is broken, also after a character of two code units', () => {
      expect(() => readGraphml('\n<graphml>\n<graph id="😀"><node id=a/>')).toThrowMatching(
        (error) => error instanceof DagSyntaxError && /line 3, column 25.*attribute value expected/.test(error.message),
      );
    });

    it('refuses other XML by its root, and a node with no id', () => {
      expect(() => readGraphml('<svg/>')).toThrowError(DagError, /its root is "svg"/);
      expect(() => read('<node/>')).toThrowError(DagError, /no id in a <node>/);
    });

    it('expands no entity of a DTD', () => {
      const text = '<!DOCTYPE graphml [<!ENTITY a "x">]><graphml><graph><node id="&a;"/></graph></graphml>';
      expect(() => readGraphml(text)).toThrowError(DagSyntaxError, /entity isn't defined: &a;/);
    });

    it('honours a declared encoding', () => {
      const text = '<?xml version="1.0" encoding="ISO-8859-1"?><graphml><graph><node id="é"/></graph></graphml>';
      expect(readGraphml(Buffer.from(text, 'latin1')).nodes[0].id).toBe('é');
    });

    it('refuses what is over a limit before parsing it', () => {
      const nested = (depth: number) =>
        Array.from({ length: depth }, (_, i) => `<node id="${i}"><graph>`).join('') + '</graph></node>'.repeat(depth);
      expect(read(nested(100)).combos.length).toBe(100);
      expect(() => read(nested(101))).toThrowError(DagError, /100 levels/);
      // These never close, so only a check before the parser can name a limit.
      expect(() => readGraphml('<a b="/>">'.repeat(100_000))).toThrowError(DagError, /nested XML elements/);
      expect(() => readGraphml('<node/>'.repeat(250_001))).toThrowError(DagError, /250,000 nodes/);
    });
  });
});
