import { anyFoldedGraph, anyGraph } from '@support/arbitraries';
import { graphOf } from '@support/notation';
import { expectProperty } from '@support/properties';
import fc from 'fast-check';
import { renderSvg } from '../export/render-svg';
import { readGraph } from '../formats/read';
import { boundsOf, contains, inflate, intersects } from '../geometry';
import { DEFAULT_PADDING } from '../layout/defaults';
import { drawAtOnce, jobOf } from '../layout/job';
import { layoutGraph } from '../layout/layout-graph';
import { comboLayoutOf } from '../layout/options';
import { withExtraEdges } from '../layout/routing/extra-edges';
import { reach } from '../model/trace';
import { filterGraph } from './filter-graph';
import { findImpliedEdges } from './implied-edges';

describe('a filtered graph', () => {
  it('with bridges has the dependencies that the whole has among its nodes', () => {
    const property = fc.property(anyGraph({ combos: 0 }), fc.array(fc.nat(13)), (data, picks) => {
      const graph = readGraph(data);
      const hidden = picks.map((pick) => `n${pick}`);
      const bridged = filterGraph(graph, { hides: ({ id }) => hidden.includes(id), bridging: true });
      for (const { id } of bridged.nodes) {
        const expected = [...reach(graph, id, 'downstream').items].filter((item) => !hidden.includes(item));
        throwUnless(reach(bridged, id, 'downstream').items).toEqual(new Set(expected));
      }
    });
    expectProperty(property, { seed: 4, numRuns: 300 });
  });

  it('warns where a hidden hub would need too many bridges', () => {
    const spokes = Array.from({ length: 250 }, (_, i) => `a${i}>hub hub>b${i}`).join(' ');
    const bridged = filterGraph(readGraph(graphOf(spokes)), { hides: ({ id }) => id === 'hub', bridging: true });
    expect(bridged.edges.length).toBe(50_000);
    expect(bridged.warnings.map(({ code }) => code)).toEqual(['limit-exceeded']);
  });

  it('is what a layout and an SVG with no component show', () => {
    const graph = readGraph({
      combos: [{ id: 'G' }],
      nodes: [{ id: 'first' }, { id: 'second', combo: 'G', style: { visibility: 'hidden' } }, { id: 'third' }],
      edges: [{ source: 'first', target: 'second' }],
    });
    const { boxes, routes } = layoutGraph(graph, { collapsed: ['G'] });
    expect([[...boxes.keys()], routes]).toEqual([['first', 'third'], []]);
    const svg = renderSvg(graph, { node: { visible: ({ id }) => id !== 'third' } });
    expect(['first', 'second', 'third'].filter((id) => svg.includes(id))).toEqual(['first']);
  });
});

describe('an implied edge that is added to a drawing', () => {
  it('touches its ends and goes around other nodes', () => {
    let routed = 0;
    const property = fc.property(anyFoldedGraph({ edges: 18 }), ({ data, collapsed }) => {
      const graph = readGraph(data);
      const drawing = drawAtOnce({
        ...jobOf(graph, { collapsed, impliedEdges: 'hide' }, 'spec'),
        sizeOf: () => ({ width: 100, height: 36 }),
        comboOf: () => comboLayoutOf({}, DEFAULT_PADDING),
      });
      const { fold } = drawing;
      const solids = fold.items().filter((id) => !fold.isOpen(id));
      for (const id of findImpliedEdges(graph)) {
        const { source, target } = graph.edge(id)!;
        if (!fold.isVisible(source) || !fold.isVisible(target)) continue;
        const { points } = withExtraEdges(drawing, graph, [{ id, source, target, edges: [id] }], false).route(id)!;
        routed++;
        throwUnless(contains(inflate(drawing.box(source)!, 0.5), points[0])).toBeTrue();
        throwUnless(contains(inflate(drawing.box(target)!, 0.5), points.at(-1)!)).toBeTrue();
        const segments = points.slice(1).map((point, i) => boundsOf([points[i], point]));
        const crossed = solids.filter((item) =>
          segments.some((part) => intersects(inflate(drawing.box(item)!, -1), part)),
        );
        throwUnless(crossed).toEqual([]);
      }
    });
    expectProperty(property, { seed: 6, numRuns: 400 });
    expect(routed).toBeGreaterThan(50);
  });
});
