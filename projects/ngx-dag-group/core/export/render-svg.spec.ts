import { DisplayMapper } from '../display/cascade/display-mapper';
import { estimateText } from '../display/geometry/text';
import { THEMES } from '../display/theme';
import { readGraph } from '../formats/read';
import { DEFAULT_PADDING, DEFAULT_SETTINGS } from '../layout/defaults';
import { drawGivenPositions } from '../layout/positions/given-drawing';
import { Fold } from '../model/fold';
import { parseColor } from './parse-color';
import { renderSvg } from './render-svg';
import { writeSvg } from './write-svg';

const graph = readGraph({
  nodes: [{ id: 'x' }, { id: 'a', combo: 'G' }, { id: 'b', combo: 'G' }],
  combos: [{ id: 'G' }],
  edges: ['a', 'b'].map((target) => ({ id: `x${target}`, source: 'x', target })),
});

const all = (svg: string, pattern: RegExp) => [...svg.matchAll(pattern)].map(([, found]) => found);
const idsIn = (svg: string) => all(svg, /data-(?:node|combo|edge)-id="([^"]*)"/g);
const textsIn = (svg: string) => all(svg, />([^<]+)<\/text>/g);
const viewOf = (svg: string) =>
  all(svg, /viewBox="([^"]*)"/g)[0]
    .split(' ')
    .map(Number);
const placeOf = (svg: string, id: string) =>
  new RegExp(`-id="${id}" transform="translate\\((.*?) (.*?)\\)`).exec(svg)!.slice(1).map(Number);

describe('renderSvg', () => {
  it('draws only the margin for an empty graph', () => {
    expect(viewOf(renderSvg(readGraph({ nodes: [] })))).toEqual([-24, -24, 48, 48]);
  });

  it('draws combos under edges under nodes, with every colour resolved', () => {
    const svg = renderSvg(graph);
    expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
    expect(idsIn(svg).map((id) => id.replace(/^x.$/, 'edge').replace(/^[abx]$/, 'node'))).toEqual([
      'G',
      'edge',
      'edge',
      'node',
      'node',
      'node',
    ]);
    expect(svg).not.toContain('var(');
    expect(svg).toContain(THEMES.light['--dag-background']);
  });

  it('collapses, with counts of members and of edges', () => {
    const svg = renderSvg(graph, { collapsed: ['G'] });
    expect(idsIn(svg).sort()).toEqual(['G', 'x', 'xa']);
    expect(textsIn(svg).sort()).toEqual(['2', '2', 'G', 'x']);
    expect(idsIn(renderSvg(graph, { collapsed: ['G'], mergeEdges: false }))).toContain('xb');
  });

  it('takes themes, mappers, types and layout options', () => {
    expect(renderSvg(graph, { theme: 'dark' })).toContain(THEMES.dark['--dag-text']);
    expect(renderSvg(graph, { theme: { '--dag-edge': 'crimson' } })).toContain('stroke="crimson"');
    const svg = renderSvg(graph, {
      direction: 'TB',
      nodeSize: { width: 50, height: 50 },
      nodeGap: 10,
      node: { label: ({ id }) => id.toUpperCase() },
      combo: { type: 'T' },
      types: [{ name: 'T', shapes: ({ content }) => ({ note: { text: content.width } }) }],
    });
    expect(textsIn(svg).sort()).toEqual(['110', 'A', 'B', 'G', 'X']);
    expect(placeOf(svg, 'G')[1]).toBeGreaterThan(placeOf(svg, 'x')[1] + 50);
  });

  it('keeps positions from the data, and shows the labels that stick out', () => {
    const placed = readGraph({ nodes: [{ id: 'a long label', style: { x: 500, y: 300, labelPlacement: 'right' } }] });
    const svg = renderSvg(placed, { margin: 0, measure: () => 100 });
    expect(placeOf(svg, 'a long label')).toEqual([485, 285]);
    expect(viewOf(svg)).toEqual([485, 285, 136, 30]);
  });

  it('writes any text as legal XML text, and no script address', () => {
    const id = '"><script>&\u0000\ud800😀';
    const style = { labelMaxWidth: 999, iconSrc: 'javascript:alert(1)', labelFontFamily: '" onload="x' };
    const svg = renderSvg(readGraph({ nodes: [{ id, style }] }), { title: '<b>' });
    expect(textsIn(svg)).toEqual(['&#34;&#62;&#60;script&#62;&#38;\ufffd\ufffd😀']);
    expect(svg).not.toMatch(/<script|<b>|javascript|" onload/);
  });

  it('draws an empty graph', () => {
    const svg = renderSvg(readGraph({ nodes: [] }));
    expect(idsIn(svg)).toEqual([]);
    expect(Math.min(...viewOf(svg).slice(2))).toBeGreaterThan(0);
  });

  it('throws what a mapper throws, unless someone listens', () => {
    const node = () => {
      throw new Error('no');
    };
    expect(() => renderSvg(graph, { node })).toThrowMatching(
      ({ code, cause }) => code === 'callback-failed' && cause.message === 'no',
    );
    const onProblem = jasmine.createSpy();
    expect(renderSvg(graph, { node, onProblem })).toBe(renderSvg(graph));
    expect(onProblem).toHaveBeenCalledTimes(1);
  });

  it('refuses options that make no sense', () => {
    for (const options of [
      { theme: 'sepia' },
      { margin: -1 },
      { direction: 'up' },
      { nodeGap: NaN },
      { collapsed: 5 },
      { nodeSize: () => 1 },
      { padding: 'wide' },
    ]) {
      expect(() => renderSvg(graph, options as never))
        .withContext(Object.keys(options)[0])
        .toThrowMatching(({ code }) => code === 'bad-option');
    }
    expect(() => renderSvg(graph, { collapsed: ['x'] })).toThrowMatching(({ code }) => code === 'unknown-id');
    expect(() => renderSvg({ nodes: [] } as never)).toThrowMatching(({ code }) => code === 'not-a-graph');
  });
});

describe('writeSvg', () => {
  it('writes one area, with a template’s markup in the place of the default look', () => {
    const placed = readGraph({ nodes: [0, 100, 5000].map((x) => ({ id: `at${x}`, style: { x, y: 0 } })) });
    const mapper = new DisplayMapper(fail);
    const svg = writeSvg({
      drawing: drawGivenPositions({
        fold: new Fold(placed, new Set()),
        settings: DEFAULT_SETTINGS,
        sizeOf: () => ({ width: 90, height: 30 }),
        comboOf: () => ({ paddingFor: () => DEFAULT_PADDING }),
      }),
      area: { x: -50, y: -50, width: 200, height: 100 },
      displayOf: (id) => mapper.node(placed.item(id)!, []),
      edgeDisplayOf: fail as never,
      contentOf: (id) => (id === 'at0' ? '<text>own</text>' : undefined),
      colors: String,
      measure: estimateText,
      parseColor,
      zoom: 1,
    });
    expect([viewOf(svg), textsIn(svg).sort()]).toEqual([
      [-50, -50, 200, 100],
      ['at100', 'own'],
    ]);
  });
});
