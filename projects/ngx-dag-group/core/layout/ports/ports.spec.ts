import { cuts, judge, NO_FAULTS } from '@support/judge';
import { portFaults } from '@support/legibility';
import { stretchesOf } from '@support/lines';
import { graphOf } from '@support/notation';
import { random, tables } from '@support/workload';

import { boundsOf, contains, distance, inflate, intersects, shifted } from '../../geometry';
import type { GraphData } from '../../model/elements';
import { Fold } from '../../model/fold';
import { Graph } from '../../model/graph';
import { onSide, Ports, type Port } from '../../model/ports';
import type { DagProblem } from '../../problem';
import { finish } from '../../steps';
import { AutoLayout } from '../auto-layout';

import { layoutGraph } from '../layout-graph';
import { draw, forAll, inputOf, pictureOf, plainSample, samePicture, type Sample } from '../layout.fixtures';

import type { Drawing, LayoutInput } from '../types';
import { sideOf } from './port-places';
import {
  anyPortedSample,
  endsOnPorts,
  NO_PORT_FAULTS,
  portedInput,
  portsAt,
  strangersShareALine,
  withStyles,
} from './ports.fixtures';

const DIRECTIONS = ['LR', 'RL', 'TB', 'BT'] as const;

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

  it('draws each of several edges between the same ports', () => {
    always((drawing) => {
      const lines = pictureOf(drawing).routes.map(({ points }) => JSON.stringify(points));
      return new Set(lines).size === lines.length;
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

  it('puts the turns of lines to ports further apart than their round corners reach', () => {
    const size = [80, 96];
    const graph = withStyles('a>b a>b', {
      a: { size, ports: portsAt({ p: [1, 0.1], q: [1, 0.4], r: [1, 0.9] }) },
      b: { size, ports: portsAt({ p: [0, 0.8], q: [0, 0.2] }) },
      'a>b': { sourcePort: 'p', targetPort: 'p' },
      'a>b#2': { sourcePort: 'q', targetPort: 'q' },
    });
    const turns = layoutGraph(graph).routes.flatMap(({ points }) => points.slice(1, -1).map(({ x }) => x));
    expect(turns.every((x) => turns.every((other) => other === x || Math.abs(other - x) > 16))).toBeTrue();
  });

  it('leads parallel edges between two ports side by side, clear of the next port', () => {
    const size = [80, 96];
    const twin = { sourcePort: 'p', targetPort: 'p' };
    const graph = withStyles('a>b a>b a>b a>b', {
      a: { size, ports: portsAt({ p: [1, 0.25], q: [1, 0.5] }) },
      b: { size, ports: portsAt({ p: [0, 0.25], q: [0, 0.5] }) },
      'a>b': twin,
      'a>b#2': twin,
      'a>b#3': twin,
      'a>b#4': { sourcePort: 'q', targetPort: 'q' },
    });
    const drawing = layoutGraph(graph);
    expect(drawing.routes.map(({ points }) => Math.max(...points.map(({ y }) => y)))).toEqual([24, 32, 40, 48]);
    expect(portFaults(graph, drawing)).toEqual(NO_PORT_FAULTS);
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

  it("joins a combo's member to the port at which the line from outside arrives", () => {
    const graph = withStyles('x G{a,b} y x>G G>a G>b b>G G>y', {
      G: { ports: portsAt({ in: [0, 0.8], clock: [0.7, 0], out: [1, 0.3] }) },
      'x>G': { targetPort: 'in' },
      'G>a': { sourcePort: 'in' },
      'G>b': { sourcePort: 'clock' },
      'b>G': { targetPort: 'out' },
      'G>y': { sourcePort: 'out' },
    });
    for (const direction of DIRECTIONS) {
      const drawing = layoutGraph(graph, { direction });
      const [toIn, fromIn, fromClock, toOut, fromOut] = drawing.routes.map(({ points }) => points);
      const { x, y, width } = drawing.boxes.get('G')!;
      expect(distance(fromIn[0], toIn.at(-1)!)).toBeCloseTo(0);
      expect(distance(fromOut[0], toOut.at(-1)!)).toBeCloseTo(0);
      expect(distance(fromClock[0], { x: x + 0.7 * width, y })).toBeCloseTo(0);
      expect(judge(graph, drawing).faults).toEqual(NO_FAULTS);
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
});
