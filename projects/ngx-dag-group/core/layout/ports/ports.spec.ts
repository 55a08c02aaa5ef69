import { cuts, judge, NO_FAULTS } from '@support/judge';
import { portFaults } from '@support/legibility';
import { stretchesOf } from '@support/lines';
import { graphOf } from '@support/notation';
import { random, tables } from '@support/workload';
import fc from 'fast-check';
import { boundsOf, contains, distance, inflate, intersects, shifted } from '../../geometry';
import type { Fields, GraphData } from '../../model/elements';
import { Fold } from '../../model/fold';
import { Graph } from '../../model/graph';
import { BOX_SIDES, ENDS, onSide, Ports, type Port } from '../../model/ports';
import type { DagProblem } from '../../problem';
import { finish } from '../../steps';
import { AutoLayout } from '../auto-layout';
import { jobOf } from '../job';
import { layoutGraph } from '../layout-graph';
import {
  anyRankedSample,
  anySample,
  draw,
  forAll,
  inputOf,
  pictureOf,
  plainSample,
  samePicture,
  type Sample,
} from '../layout.fixtures';
import { applyMoves, movesToPlace } from '../positions/moves';

import type { Drawing, LayoutInput, Route } from '../types';
import { directionAt, portAt, portPoint, sideOf } from './port-places';

const DIRECTIONS = ['LR', 'RL', 'TB', 'BT'] as const;
const NO_PORT_FAULTS = { offPort: 0, falseJoins: 0 };

/** Gives each item up to five ports at different places, and most ends of edges one of them. */
function portedInput(sample: Sample, change = (port: Port): Port => port): LayoutInput {
  const input = inputOf(sample);
  const { graph, collapsed, mergeEdges } = input.fold;
  const next = random(sample.seed);
  const portsOf = (): Port[] =>
    [0.1, 0.3, 0.5, 0.7, 0.9].map((share, i) => {
      const side = BOX_SIDES[Math.floor(5 * next())];
      return change({ key: `p${i}`, side, ...onSide({ x: share, y: share }, side), isHidden: next() < 0.1 });
    });
  const byItem = new Map(graph.descendantsOf().map((id) => [id, portsOf()]));
  const pick = () => (next() < 0.8 ? `p${Math.floor(5 * next())}` : undefined);
  const names = new Map(graph.edges.map(({ id }) => [id, { source: pick(), target: pick() }]));
  const ports = new Ports(graph, { namesOf: ({ id }) => names.get(id), portsOf: (id) => byItem.get(id)! });
  // Five ports need this much room to be told apart.
  const sizeOf = (id: string) => ({ width: input.sizeOf(id).width + 40, height: input.sizeOf(id).height + 40 });
  return { ...input, sizeOf, fold: new Fold(graph, collapsed, mergeEdges, ports) };
}

const anyPortedSample = () => fc.oneof(anySample(), anySample({ nodes: 12, combos: 3, edges: 30 }), anyRankedSample());

function endsOnPorts(drawing: Drawing, input: LayoutInput): boolean {
  return pictureOf(drawing).routes.every((route) =>
    ENDS.every((end, i) => {
      const port = portAt(input.fold, route, end);
      if (!port) return true;
      const side = sideOf(port, end, directionAt(input, route[end]));
      const [tip, next] = i ? route.points.slice(-2).reverse() : route.points;
      const outwards = { left: tip.x - next.x, right: next.x - tip.x, top: tip.y - next.y, bottom: next.y - tip.y };
      return distance(tip, portPoint(port, side, drawing.box(route[end])!)) < 1e-3 && outwards[side] > 0;
    }),
  );
}

function sharedEnds(a: Route, b: Route): boolean {
  return ENDS.some((mine) => ENDS.some((its) => a[mine] === b[its] && a[`${mine}Port`] === b[`${its}Port`]));
}

function strangersShareALine({ routes }: ReturnType<typeof pictureOf>): boolean {
  const lines = routes.flatMap(stretchesOf).map(({ route, from, to }) => ({ route, box: boundsOf([from, to]) }));
  const overlap = (low: number, length: number, otherLow: number, otherLength: number) =>
    Math.min(low + length, otherLow + otherLength) - Math.max(low, otherLow);
  return lines.some((a, i) =>
    lines.slice(0, i).some(({ route, box }) => {
      const x = overlap(a.box.x, a.box.width, box.x, box.width);
      const y = overlap(a.box.y, a.box.height, box.y, box.height);
      return Math.min(x, y) > -0.01 && Math.max(x, y) > 2 && !sharedEnds(a.route, route);
    }),
  );
}

function withStyles(notation: string, styles: Record<string, Fields>): Graph {
  const { nodes, edges, combos } = graphOf(notation);
  const styled = <T extends { id: string }>(list: readonly T[]) =>
    list.map((each) => ({ ...each, style: styles[each.id] }));
  return new Graph({ nodes: styled(nodes), edges: styled(edges), combos: styled(combos) });
}

const portsAt = (places: Record<string, unknown>) =>
  Object.entries(places).map(([key, placement]) => ({ key, placement }));

describe('the automatic layout of any graph with ports', () => {
  const always = (check: (drawing: Drawing, input: LayoutInput) => boolean, change?: (sample: Sample) => object) =>
    forAll(
      anyPortedSample(),
      (sample) => {
        const plain = portedInput(sample);
        const input = { ...plain, settings: { ...plain.settings, ...change?.(sample) } };
        return check(draw(input), input);
      },
      100,
    );
  const isSound = (drawing: Drawing, input: LayoutInput) =>
    endsOnPorts(drawing, input) &&
    Object.values(judge(input.fold.graph, pictureOf(drawing)).faults).every((count) => count === 0);

  it('ends each edge on its ports, from their own sides, with no faults', () => always(isSound));

  it('does so when it is wrapped too', () => always(isSound, ({ seed }) => ({ aspectRatio: seed % 2 ? 3 : 0.5 })));

  it('lets edges share a line only where they share a port', () => {
    always((drawing) => !strangersShareALine(pictureOf(drawing)));
  });

  it('draws square lines inside its bounds, and round their own ends', () => {
    always((drawing, { fold }) => {
      const { boxes, routes } = pictureOf(drawing);
      const solids = [...boxes].flatMap(([id, box]) => (boxes.has(fold.graph.childrenOf(id)[0]) ? [] : box));
      return routes
        .flatMap(stretchesOf)
        .every(
          ({ from, to }) =>
            (from.x === to.x) !== (from.y === to.y) &&
            contains(inflate(drawing.bounds, 1e-3), boundsOf([from, to])) &&
            !solids.some((box) => cuts(from, to, box)),
        );
    });
  });

  it('leaves room for each label', () => {
    always((drawing, input) => {
      const { boxes, routes } = pictureOf(drawing);
      const taken = [...boxes].flatMap(([id, box]) => (boxes.has(input.fold.graph.childrenOf(id)[0]) ? [] : box));
      return routes.every((route) => {
        const size = input.labelSizeOf!(route);
        if (!size) return true;
        const room = inflate(boundsOf([route.labelAt!]), size.width / 2 - 1e-3, size.height / 2 - 1e-3);
        return !taken.some((box) => intersects(box, room)) && taken.push(room) > 0;
      });
    });
  });

  it('draws the same after ports move, hide or turn with the flow as it does from the start', () => {
    const changes = [
      (port: Port) => ({ ...port, isHidden: port.key < 'p2' }),
      (port: Port) => ({ ...port, ...onSide({ x: port.x * 0.9, y: port.y * 0.9 }, port.side) }),
      (port: Port) => ({ ...port, ...onSide({ x: 1 - port.x, y: 1 - port.y }, port.side) }),
    ];
    forAll(
      anyPortedSample(),
      (sample) => {
        const layout = new AutoLayout();
        let last = portedInput(sample);
        finish(layout.run(last, 'all'));
        const turned = { ...last, settings: { ...last.settings, direction: DIRECTIONS[sample.seed % 4] } };
        return [turned, ...changes.map((change) => portedInput(sample, change))].every((input) => {
          finish(input.fold.ports!.all());
          const resized = input.fold.ports!.changesSince(last.fold.ports!);
          last = input;
          return samePicture(finish(layout.run(input, resized)), draw(input));
        });
      },
      60,
    );
  });

  it('keeps edges on their ports after a drag', () => {
    forAll(anyPortedSample(), (sample) => {
      const input = portedInput(sample);
      const base = draw(input);
      const next = random(sample.seed);
      const ids = input.fold.items();
      if (ids.length === 0) return true;
      const id = ids[Math.floor(next() * ids.length)];
      const corner = shifted(base.box(id)!, { x: 600 * next() - 300, y: 600 * next() - 300 });
      const moves = movesToPlace(base, input, new Map(), new Map([[id, corner]]), true);
      return endsOnPorts(applyMoves(base, input, moves), input);
    });
  });
});

describe('ports', () => {
  it('joins level ports by straight lines', () => {
    const size = [80, 120];
    const graph = withStyles('a>b a>b', {
      a: { size, ports: portsAt({ p: [1, 0.2], q: [1, 0.8] }) },
      b: { size, ports: portsAt({ p: [0, 0.2], q: [0, 0.8] }) },
      'a>b': { sourcePort: 'p', targetPort: 'p' },
      'a>b#2': { sourcePort: 'q', targetPort: 'q' },
    });
    expect(layoutGraph(graph).routes.map(({ points }) => points.map(({ y }) => y))).toEqual([
      [24, 24],
      [96, 96],
    ]);
  });

  it('orders what ports lead to as they are ordered, in each direction and through combos', () => {
    for (const direction of DIRECTIONS) {
      const across = direction === 'LR' || direction === 'RL' ? 'y' : 'x';
      const side = sideOf({ key: '', x: 0, y: 0 }, 'source', direction);
      const at = (share: number) => Object.values(onSide({ x: share, y: share }, side));
      for (const notation of ['ask no yes', 'G{H{ask}} no yes', 'ask G{no yes}']) {
        const graph = withStyles(`${notation} ask>no ask>yes`, {
          ask: { size: 80, ports: portsAt({ y: at(0.2), n: at(0.8) }) },
          'ask>no': { sourcePort: 'n' },
          'ask>yes': { sourcePort: 'y' },
        });
        const drawing = layoutGraph(graph, { direction });
        expect(drawing.boxes.get('yes')![across]).toBeLessThan(drawing.boxes.get('no')![across]);
        expect(judge(graph, drawing).crossings).toBe(0);
      }
    }
  });

  it('orders what the ports of a combo lead to, open or collapsed', () => {
    const graph = withStyles('G{a,b} no yes G>no G>yes', {
      G: { ports: portsAt({ y: [1, 0.2], n: [1, 0.8] }) },
      'G>no': { sourcePort: 'n' },
      'G>yes': { sourcePort: 'y' },
    });
    for (const collapsed of [[], ['G']]) {
      const { boxes, routes } = layoutGraph(graph, { collapsed });
      expect(boxes.get('yes')!.y).toBeLessThan(boxes.get('no')!.y);
      expect(routes[0].points[0].y).toBeCloseTo(boxes.get('G')!.y + 0.8 * boxes.get('G')!.height);
    }
  });

  it('finds a port by its key, index or position, however the data writes it', () => {
    const shapes = [{ position: 'left' }, { key: 'k', position: 'top' }];
    const items = [{ style: { ports: shapes } }, { anchorShapes: { ...shapes } }, { data: { anchorShapes: shapes } }];
    const edges = [
      { style: { sourcePort: 'k' } },
      { style: { sourceAnchor: 1 } },
      { keyShape: { sourceAnchor: 'top' } },
    ];
    items.forEach((item, i) => {
      const nodes = [{ id: 'a', ...item }, { id: 'b' }];
      const graph = new Graph({ nodes, edges: [{ id: 'e', source: 'a', target: 'b', ...edges[i] }], combos: [] });
      const { boxes, routes } = layoutGraph(graph);
      const { x, y, width } = boxes.get('a')!;
      expect(routes[0].points[0]).toEqual({ x: x + width / 2, y });
      expect(routes[0].sourcePort).toBe('k');
    });
  });

  it('warns of an unknown port, and starts its edge on the node, clear of the other ports', () => {
    const graph = withStyles('a>b a>c', {
      a: { size: 80, ports: portsAt({ p: 'right' }) },
      'a>b': { sourcePort: 'p' },
      'a>c': { sourcePort: 'absent' },
    });
    const problems: DagProblem[] = [];
    const { routes } = layoutGraph(graph, { onProblem: (problem) => problems.push(problem) });
    expect(problems.map(({ code, ids }) => [code, ids])).toEqual([['unknown-port', ['a>c']]]);
    expect(routes[1].points[0].x).toBe(80);
    expect(distance(routes[0].points[0], routes[1].points[0])).toBeGreaterThanOrEqual(10);
  });

  it('enters and leaves a row on its left and right, in a vertical flow too', () => {
    for (const direction of DIRECTIONS) {
      const input = inputOf({ ...plainSample(graphOf('a>b')), direction });
      const { graph } = input.fold;
      const ports = new Ports(graph, {
        namesOf: () => ({ source: 'r', target: 'r' }),
        portsOf: () => [{ key: 'r', x: 0.5, y: 0.25, isRow: true }],
      });
      const drawing = draw({ ...input, fold: new Fold(graph, new Set(), true, ports) });
      const { points } = drawing.route('a>b')!;
      const [leaves, enters] = direction === 'RL' ? [0, 120] : [120, 0];
      expect(shifted(points[0], drawing.box('a')!, -1)).toEqual({ x: leaves, y: 9 });
      expect(shifted(points.at(-1)!, drawing.box('b')!, -1)).toEqual({ x: enters, y: 9 });
    }
  });
});

describe('ports among given positions', () => {
  const placed = (bx: number, by: number): Graph => {
    const size = [80, 120];
    const ports = portsAt({ in1: [0, 0.3], in2: [0, 0.7], out1: [1, 0.3], out2: [1, 0.7] });
    return withStyles('a>b a>b b>b', {
      a: { x: 0, y: 0, size, ports },
      b: { x: bx, y: by, size, ports },
      'a>b': { sourcePort: 'out1', targetPort: 'in1' },
      'a>b#2': { sourcePort: 'out2', targetPort: 'in2' },
      'b>b': { sourcePort: 'out1', targetPort: 'out2' },
    });
  };

  it('joins those that face each other by straight lines', () => {
    const graph = placed(300, 70);
    const drawing = layoutGraph(graph);
    expect(drawing.routes.slice(0, 2).map(({ points }) => points.length)).toEqual([2, 2]);
    expect(portFaults(graph, drawing)).toEqual(NO_PORT_FAULTS);
  });

  it('leads an edge round a card in its way', () => {
    const graph = withStyles('a>b card', {
      a: { x: 0, y: 0, ports: portsAt({ p: 'right' }) },
      b: { x: 400, y: 20 },
      card: { x: 200, y: 0, size: [100, 200] },
      'a>b': { sourcePort: 'p' },
    });
    const drawing = layoutGraph(graph);
    expect(judge(graph, drawing).faults).toEqual(NO_FAULTS);
    expect(portFaults(graph, drawing)).toEqual(NO_PORT_FAULTS);
  });

  it('leads edges round their nodes, and apart, where ports face away', () => {
    for (const [x, y] of [
      [-300, 0],
      [-300, 200],
      [0, -250],
      [40, 200],
    ]) {
      const graph = placed(x, y);
      const drawing = layoutGraph(graph);
      const stretches = drawing.routes.flatMap(stretchesOf);
      expect(portFaults(graph, drawing)).withContext(`${x},${y}`).toEqual(NO_PORT_FAULTS);
      expect(
        [...drawing.boxes.values()].some((box) => stretches.some(({ from, to }) => cuts(from, to, box))),
      ).toBeFalse();
    }
  });
});

describe('tables with column lineage', () => {
  const someOf = ({ combos }: GraphData, seed: number) => {
    const next = random(seed);
    return combos.map(({ id }) => id).filter(() => next() < 0.4);
  };

  // ELK draws these graphs with this many crossings.
  for (const [size, crossings] of [
    [30, 602],
    [120, 2699],
  ]) {
    it(`draws ${size} with no faults, and no more crossings than ELK`, () => {
      const graph = new Graph(tables(size));
      expect(judge(graph, layoutGraph(graph)).crossings).toBeLessThanOrEqual(crossings);
      DIRECTIONS.forEach((direction, seed) => {
        for (const collapsed of [[], someOf(graph.data, seed)]) {
          const drawing = layoutGraph(graph, { direction, collapsed });
          expect(judge(graph, drawing).faults).toEqual(NO_FAULTS);
          expect(portFaults(graph, drawing)).toEqual(NO_PORT_FAULTS);
        }
      });
    });
  }

  it('hides no edge between columns as implied by a path between their tables', () => {
    const graph = new Graph(tables(30));
    expect(layoutGraph(graph, { impliedEdges: 'hide' }).routes.length).toBe(graph.edges.length);
  });

  it('has both kinds of port fault in a layout that knows no ports', () => {
    const data = tables(30);
    const blind = new Graph({ ...data, edges: data.edges.map((edge) => ({ ...edge, style: {} })) });
    const { offPort, falseJoins } = portFaults(data, layoutGraph(blind));
    expect(Math.min(offPort, falseJoins)).toBeGreaterThan(100);
  });

  it('keeps the columns apart when a table is dragged up or down', () => {
    const graph = new Graph(tables(18));
    const sizeOf = (id: string) => ({ width: 160, height: (graph.item(id)!.style!['size'] as number[])[1] });
    const input = { ...inputOf(plainSample(graph.data)), ...jobOf(graph, {}, 'test'), sizeOf };
    const base = draw(input);
    const next = random(1);
    for (const { id } of graph.nodes) {
      const corner = shifted(base.box(id)!, { x: 0, y: 300 * next() - 150 });
      const moves = movesToPlace(base, input, new Map(), new Map([[id, corner]]), true);
      const picture = pictureOf(applyMoves(base, input, moves));
      expect(judge(graph, picture).faults).withContext(id).toEqual(NO_FAULTS);
      expect(portFaults(graph, picture)).withContext(id).toEqual(NO_PORT_FAULTS);
    }
  });
});
