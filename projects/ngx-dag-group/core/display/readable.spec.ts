import { anyDirection, anyFoldedGraph } from '@support/arbitraries';
import { stretchesOf } from '@support/lines';
import { graphOf } from '@support/notation';
import { random } from '@support/workload';
import fc from 'fast-check';
import { parseColor } from '../export/parse-color';
import { renderSvg } from '../export/render-svg';
import { boundsOf, centerOf, contains, inflate, intersects, ORIGIN, type Box, type Point } from '../geometry';
import { drawAtOnce, jobOf, type LayoutOptions } from '../layout/job';
import { applyMoves } from '../layout/positions/moves';
import { drag, NONE } from '../layout/positions/positions.fixtures';
import { polylineIntersects } from '../layout/routing/plane';
import type { Route } from '../layout/types';
import type { GraphData } from '../model/elements';
import type { VisibleEdge } from '../model/fold';
import { Graph } from '../model/graph';
import type { ComboDisplay } from './display';
import { mapperWith, measure } from './display.fixtures';
import { endsOf } from './geometry/edge-ends';
import { edgeGeometry } from './geometry/edge-geometry';
import { labelSpot, withLabelAt } from './geometry/label-spots';
import { comboLayout } from './geometry/open-combo';
import { withOverhang } from './geometry/outside-label';
import { edgeLabelSize, naturalSize } from './geometry/sizing';
import { edgeMarks } from './marks/edge-marks';
import { extentOf } from './marks/extent';
import { itemMarks } from './marks/item-marks';
import type { Mark } from './marks/marks';

/** Lays out, drags one item if asked to, and finds the box of each label and count as it is painted. */
function pictureOf(data: GraphData, options: LayoutOptions = {}, dragged?: [id: string, step: Point]) {
  const graph = new Graph(data);
  const job = jobOf(graph, options, 'spec');
  const { fold } = job;
  const { mapper } = mapperWith({ compact: job.preset });
  const displayOf = (id: string) =>
    graph.isCombo(id)
      ? mapper.combo(graph.item(id)!, [], fold.collapsed.has(id), graph)
      : mapper.node(graph.item(id)!, []);
  const edgeDisplayOf = (id: string) => mapper.edge(fold.edgeFor(id)!, [], graph);
  const input = {
    ...job,
    sizeOf: (id: string) => withOverhang(displayOf(id), naturalSize(displayOf(id), measure), measure),
    comboOf: (id: string) => comboLayout(displayOf(id) as ComboDisplay, measure),
    labelSizeOf: ({ id }: VisibleEdge) => edgeLabelSize(edgeDisplayOf(id), measure),
  };
  const base = drawAtOnce(input);
  const drawing = dragged ? applyMoves(base, input, drag(base, input, NONE, [dragged[0]], dragged[1])) : base;
  const source = { drawing, displayOf, edgeDisplayOf, measure };
  const painting = { zoom: 1, measure, parseColor };
  const textsOf = (id: string, marks: Mark[], corner: Point) =>
    marks
      .filter((mark) => mark.kind === 'text' && /^(label|count)/.test(mark.id))
      .map((mark) => ({ id, box: inflate(boundsOf(extentOf([mark], corner, measure)), -1) }));
  const routes = fold.edges().map(({ id }) => withLabelAt(drawing.route(id)!, labelSpot(source, id)));
  const onEdges = routes.flatMap((route) => {
    const [from, to] = endsOf(route, drawing, displayOf);
    const display = edgeDisplayOf(route.id);
    return textsOf(route.id, edgeMarks(display, edgeGeometry(display, route, from, to), painting), ORIGIN);
  });
  const onItems = fold
    .items()
    .flatMap((id) => textsOf(id, itemMarks(displayOf(id), drawing.box(id)!, painting), drawing.box(id)!));
  return { drawing, routes, onEdges, onItems };
}

type Picture = ReturnType<typeof pictureOf>;

/** Each text that touches another, a box that it does not belong in, or the line of another edge. */
function faultsOf({ drawing, routes, onEdges, onItems }: Picture): string[] {
  const { fold } = drawing;
  const texts = [...onEdges, ...onItems];
  const faults: string[] = [];
  texts.forEach(({ id, box }, i) => {
    for (const other of texts.slice(0, i)) {
      if (other.id !== id && intersects(box, other.box)) faults.push(`${id} on the text of ${other.id}`);
    }
    for (const item of fold.items()) {
      const around = drawing.box(item)!;
      const belongs =
        fold.isOpen(item) && (fold.graph.item(id) ? fold.graph.isWithin(id, item) : contains(around, box));
      if (item !== id && (belongs ? !contains(around, box) : intersects(around, box))) faults.push(`${id} on ${item}`);
    }
    // An item's own edges pass under a label on the side that they meet.
    const isOwn = (route: Route) =>
      route.id === id ||
      (!!fold.graph.item(id) && [route.source, route.target].some((end) => fold.graph.isWithin(end, id)));
    for (const route of routes) {
      if (!isOwn(route) && polylineIntersects(route.points, box)) faults.push(`${route.id} through ${id}`);
    }
  });
  return faults;
}

/** Whether two orthogonal routes run along each other anywhere. */
function shareALine(a: Route, b: Route): boolean {
  const areasOf = (route: Route): Box[] => stretchesOf(route).map(({ from, to }) => boundsOf([from, to]));
  return areasOf(a).some((one) => {
    const near = one.width ? inflate(one, -1, 2) : inflate(one, 2, -1);
    return areasOf(b).some((other) => !one.width === !other.width && intersects(near, other));
  });
}

function labelled(notation: string, labels: string[], positions: Record<string, Point> = {}): GraphData {
  const data = graphOf(notation);
  return {
    ...data,
    nodes: data.nodes.map((node) => ({ ...node, style: { ...positions[node.id] } })),
    edges: data.edges.map((edge, i) => ({ ...edge, label: labels[i] })),
  };
}

describe('text under automatic layout', () => {
  it('covers nothing, and nothing covers it', () => {
    const property = fc.property(anyFoldedGraph(), anyDirection(), fc.nat(), ({ data, collapsed }, direction, seed) => {
      const next = random(seed);
      const oneOf = <T>(...choices: T[]) => choices[Math.floor(next() * choices.length)];
      const label = () => 'x'.repeat(1 + Math.floor(14 * next()));
      const styled = {
        nodes: data.nodes.map((node) => ({
          ...node,
          label: label(),
          style: oneOf<object>(
            {},
            { type: 'circle' },
            { labelPlacement: oneOf('top', 'left', 'right', 'right-bottom') },
          ),
        })),
        combos: data.combos.map((combo) => ({
          ...combo,
          label: label(),
          style: oneOf<object>(
            {},
            { grid: true },
            { direction: oneOf('TB', 'RL') },
            { labelPlacement: oneOf('outside-top', 'outside-left') },
          ),
        })),
        edges: data.edges.map((edge) => ({ ...edge, label: oneOf('', 'same', label()) })),
      };
      const aspectRatio = oneOf(undefined, 0.2, 1.6, 8);
      const faults = faultsOf(pictureOf(styled as GraphData, { collapsed, direction, aspectRatio }));
      if (faults.length > 0) throw new Error(faults.join('; '));
    });
    expect(() => fc.assert(property, { seed: 6, numRuns: 300, endOnFailure: true })).not.toThrow();
  });

  it('gives each count of a dense folded graph a stretch of its own', () => {
    const next = random(3);
    const names = [...'ABCDEFGH'];
    const member = () => `${names[Math.floor(8 * next())]}${Math.floor(3 * next())}`;
    const edges = Array.from({ length: 160 }, () => `${member()}>${member()}`);
    const data = graphOf([...names.map((name) => `${name}{${name}0,${name}1,${name}2}`), ...edges].join(' '));
    const picture = pictureOf(data, { collapsed: names });
    expect(picture.onEdges.length).toBeGreaterThan(30);
    expect(faultsOf(picture)).toEqual([]);
    for (const { id, box } of picture.onEdges) {
      expect(polylineIntersects(picture.drawing.route(id)!.points, box)).toBeTrue();
    }
  });

  it('leads a loop round the labels of those inside it', () => {
    const data = labelled('a>a a>a a>a a>a', ['back off and try again', '', 'wait for the next tick', 'ping']);
    for (const direction of ['LR', 'TB'] as const) expect(faultsOf(pictureOf(data, { direction }))).toEqual([]);
  });
});

describe('text with given or dragged positions', () => {
  it('lies at the middle of each of two opposite edges, at any angle', () => {
    for (let angle = 0; angle < 6.2; angle += 0.4) {
      const far = { x: 400 * Math.cos(angle), y: 400 * Math.sin(angle) };
      const picture = pictureOf(labelled('p>q q>p', ['request', 'response'], { p: ORIGIN, q: far }));
      expect(faultsOf(picture).filter((fault) => !/through [pq]$/.test(fault))).toEqual([]);
      for (const { box } of picture.onEdges) {
        const { x, y } = centerOf(box);
        expect((x * far.x + y * far.y) / 400 ** 2).toBeCloseTo(0.5, 1);
      }
    }
  });

  it('moves along its edge, away from a crossing and from another label', () => {
    const corners = { a: ORIGIN, b: { x: 400, y: 300 }, c: { x: 400, y: 0 }, d: { x: 0, y: 300 } };
    expect(faultsOf(pictureOf(labelled('a>b c>d', ['falling', 'rising'], corners)))).toEqual([]);
  });

  it('stays inside the combo of a node that is dragged', () => {
    const data = graphOf('G{a,b}');
    const nodes = data.nodes.map((node) => ({ ...node, label: 'send reports', style: { type: 'circle' } }));
    expect(faultsOf(pictureOf({ ...data, nodes }, {}, ['b', { x: 300, y: 100 }]))).toEqual([]);
  });

  it('has room on each of several loops', () => {
    expect(
      faultsOf(pictureOf(labelled('a>a a>a a>a', ['back off and try again', 'ping', 'wait'], { a: ORIGIN }))),
    ).toEqual([]);
  });

  it('keeps three edges between two nodes on three lines, each with its label clear', () => {
    const data = labelled('p>q q>p p>q', ['reads', 'notifies', 'writes']);
    for (const x of [0, 60, 200]) {
      for (const y of [-260, -120, 90, 150, 300]) {
        const picture = pictureOf(data, {}, ['q', { x, y }]);
        const [a, b, c] = picture.routes;
        const shared = [shareALine(a, b), shareALine(a, c), shareALine(b, c)].includes(true);
        expect([shared, faultsOf(picture)])
          .withContext(`${x} ${y}`)
          .toEqual([false, []]);
      }
    }
  });

  it('is placed with work that follows its surroundings, not the graph', () => {
    const ids = Array.from({ length: 2000 }, (_, i) => `n${i}`);
    const graph = new Graph({
      nodes: ids.map((id, i) => ({ id, style: { x: 90 * i, y: 0 } })),
      edges: ids.slice(1).map((id, i) => ({ id: `e${i}`, source: ids[i], target: id, label: 'next' })),
      combos: [],
    });
    const { mapper } = mapperWith({ compact: true });
    const job = jobOf(graph, {}, 'spec');
    const drawing = drawAtOnce({ ...job, sizeOf: () => ({ width: 30, height: 30 }), comboOf: () => fail() as never });
    const asked = new Set<string>();
    const edgeDisplayOf = (id: string) => {
      asked.add(id);
      return mapper.edge(job.fold.edgeFor(id)!, [], graph);
    };
    const source = { drawing, measure, edgeDisplayOf, displayOf: (id: string) => mapper.node(graph.item(id)!, []) };
    expect(labelSpot(source, 'e1000')!.at).toEqual({ x: 90_045, y: 0 });
    expect(asked.size).toBeLessThan(40);
  });
});

describe('an SVG file', () => {
  it('has a selected edge over the other lines, and labels over all of them', () => {
    const data = labelled('r>a r>b', ['', 'other']);
    const edges = data.edges.map((edge, i) => ({ ...edge, states: i ? [] : ['selected'] }));
    const order = renderSvg(new Graph({ ...data, edges })).match(/data-(edge-id|label-of)="[^"]*"/g);
    expect(order).toEqual(['data-edge-id="r&#62;b"', 'data-edge-id="r&#62;a"', 'data-label-of="r&#62;b"']);
  });
});
