import { judge, NO_FAULTS } from '@support/judge';
import { crossingPoints, extentOf, fitZoom } from '@support/legibility';
import { chain, fan, pipeline, wide } from '@support/workload';
import fc from 'fast-check';
import type { Box } from '../../geometry';
import { Graph } from '../../model/graph';
import { readGraph, renderSvg } from '../../public-api';
import { finish } from '../../steps';
import { AutoLayout } from '../auto-layout';
import { layoutGraph } from '../layout-graph';
import { anyShapedSample, draw, forAll, inputOf, plainSample, samePicture, type Sample } from '../layout.fixtures';
import type { Direction } from '../types';
import { screenFor } from './shape';

const aspectRatio = 16 / 9;
const DIRECTIONS: Direction[] = ['LR', 'RL', 'TB', 'BT'];

/** A box's corner with `x` along the flow. */
const inFlow = ({ x, y }: Box, direction: Direction) =>
  ({ LR: { x, y }, RL: { x: -x, y }, TB: { x: y, y: x }, BT: { x: -y, y: x } })[direction];

/** The ends of such an edge do not tell which scope it is in. */
const endsOnCombo = (graph: Graph, { source, target }: { source: string; target: string }) =>
  graph.isCombo(source) || graph.isCombo(target);

function toggled(sample: Sample, choice: number): Sample {
  const id = sample.data.combos[choice % sample.data.combos.length]?.id;
  const others = sample.collapsed.filter((other) => other !== id);
  return { ...sample, collapsed: !id || others.length < sample.collapsed.length ? others : [...others, id] };
}

describe('a layout with an aspect ratio', () => {
  for (const direction of DIRECTIONS) {
    for (const combo of [undefined, 'box']) {
      const where = `${direction}, ${combo ? 'in a combo' : 'on the canvas'}`;
      const laidOut = ({ nodes, edges }: ReturnType<typeof chain>) => {
        const graph = readGraph({
          nodes: nodes.map((node) => ({ ...node, combo })),
          edges,
          combos: combo ? [{ id: combo }] : [],
        });
        const layout = layoutGraph(graph, { direction, aspectRatio });
        expect(judge(graph, layout).faults).toEqual(NO_FAULTS);
        return { ...layout, places: nodes.map(({ id }) => inFlow(layout.boxes.get(id)!, direction)) };
      };
      const readsLikeText = (places: { x: number; y: number }[]) =>
        places
          .slice(1)
          .every(({ x, y }, i) => (y === places[i].y ? x > places[i].x : y > places[i].y && x === places[0].x));

      it(`breaks a chain like text, ${where}`, () => {
        const layout = laidOut(chain(100));
        expect(readsLikeText(layout.places)).toBeTrue();
        expect(crossingPoints(layout)).toBe(0);
        expect(fitZoom(layout)).toBeGreaterThan(0.8);
      });

      it(`hangs a fan on a bus, in its order, ${where}`, () => {
        const layout = laidOut(fan(200));
        expect(readsLikeText(layout.places.slice(1, -1))).toBeTrue();
        expect(crossingPoints(layout)).toBe(0);
        expect(fitZoom(layout)).toBeGreaterThan(0.45);
      });

      it(`packs unconnected members, ${where}`, () => {
        const { width, height } = extentOf(laidOut({ ...chain(300), edges: [] }));
        expect(width / height / aspectRatio).toBeCloseTo(1, 0.7);
      });
    }
  }

  it('leaves short chains and small fans alone', () => {
    for (const graph of [chain(7), fan(8)].map((data) => readGraph(data))) {
      expect(layoutGraph(graph, { aspectRatio })).toEqual(layoutGraph(graph));
    }
  });

  it('finds the row length that fits a tall screen best', () => {
    const { boxes } = layoutGraph(readGraph(chain(30)), { aspectRatio: 0.5 });
    expect([...boxes.values()].filter(({ y }) => y === boxes.get('n0')!.y).length).toBe(3);
  });

  it('wraps by what is visible', () => {
    const { nodes, edges } = chain(200);
    const graph = readGraph({
      nodes: nodes.map((node, i) => ({ ...node, combo: `g${Math.floor(i / 5)}` })),
      combos: nodes.slice(0, 40).map((_, i) => ({ id: `g${i}` })),
      edges,
    });
    expect(fitZoom(layoutGraph(graph, { aspectRatio, collapsed: graph.combos.map(({ id }) => id) }))).toBe(1);
    expect(fitZoom(layoutGraph(graph, { aspectRatio }))).toBeGreaterThan(0.35);
  });

  it('never fits worse than without it, and often better', () => {
    let better = 0;
    forAll(
      anyShapedSample(),
      (sample) => {
        const [shaped, plain] = [sample, { ...sample, aspectRatio: undefined }].map((each) => draw(inputOf(each)));
        const gain = screenFor(plain.bounds, sample.aspectRatio!) / screenFor(shaped.bounds, sample.aspectRatio!);
        if (gain > 1.2) better++;
        return !(gain < 1);
      },
      100,
    );
    expect(better).toBeGreaterThan(20);
  });

  it('has the order of the plain layout, and brings back the very same picture from it', () => {
    forAll(
      anyShapedSample(),
      (sample) => {
        const plain = inputOf({ ...sample, aspectRatio: undefined });
        const shaped = draw(inputOf(sample));
        const order = shaped.order();
        return (
          samePicture(draw({ ...plain, order }), draw(plain)) &&
          samePicture(draw({ ...inputOf(sample), order }), shaped)
        );
      },
      50,
    );
  });

  it('draws after toggles and a new ratio what a fresh layout draws', () => {
    forAll(
      fc.tuple(anyShapedSample(), fc.nat(), fc.nat()),
      ([first, one, other]) => {
        const layout = new AutoLayout();
        const scenes = [first, toggled(first, one), toggled(toggled(first, one), other), first];
        scenes.push({ ...first, aspectRatio: 2.5 }, { ...first, aspectRatio: undefined });
        return scenes.every((sample) => samePicture(finish(layout.run(inputOf(sample), [])), draw(inputOf(sample))));
      },
      30,
    );
  });

  it('breaks a line that can be read as it is only where few edges return', () => {
    const rowsOf = (data: Parameters<typeof readGraph>[0]) => {
      const { boxes } = layoutGraph(readGraph(data), { aspectRatio });
      const xs = [...boxes.values()].map(({ x }) => x);
      return 1 + xs.filter((x, i) => x < xs[i - 1]).length;
    };
    const braid = (length: number) => {
      const { nodes, edges } = chain(length);
      const skips = [2, 3].flatMap((step) => nodes.slice(step).map(({ id }, i) => ({ source: `n${i}`, target: id })));
      return { nodes, edges: [...edges, ...skips] };
    };
    expect(rowsOf(chain(12))).toBeGreaterThan(1);
    expect(rowsOf(braid(12))).toBe(1);
    expect(rowsOf(braid(30))).toBeGreaterThan(1);
  });

  /** For each of some toggles in turn, the scopes that it lays out. A scope asks for the labels of its edges each time. */
  function scopesLaidOut(data: Sample['data'], toggles: string[][], { prepares = true } = {}) {
    const graph = new Graph(data);
    const layout = new AutoLayout();
    return [[], ...toggles].map((collapsed) => {
      const input = inputOf({ ...plainSample(data), aspectRatio, collapsed }, graph);
      const sizeOf = (id: string) => ({ width: Number(graph.item(id)!.style?.['width'] ?? 120), height: 36 });
      const asked: string[] = [];
      const labelSizeOf = ({ id }: { id: string }) => {
        asked.push(id);
        return undefined;
      };
      const drawing = finish(layout.run({ ...input, sizeOf, labelSizeOf }, []));
      const scopes = asked.map((id) => {
        const { source, target } = graph.edges.find((edge) => edge.id === id)!;
        return [...graph.ancestorsOf(source)].find((combo) => [...graph.ancestorsOf(target)].includes(combo));
      });
      const times = Math.max(...asked.map((id) => asked.filter((other) => other === id).length));
      if (prepares) finish(drawing.prepare!());
      return { scopes: new Set(scopes), times };
    });
  }

  it('lays out only the ancestors of a toggled combo, at most once wrapped and once plain', () => {
    const data = pipeline(1000);
    const [, { scopes, times }] = scopesLaidOut(data, [['g7']]);
    expect(scopes).toEqual(new Set([...new Graph(data).ancestorsOf('g7'), undefined]));
    expect(times).toBeLessThanOrEqual(2);
  });

  it('lays out no other combo for the toggle that leaves wrapping with no gain', () => {
    // All nine chains are wrapped. Once the long one is closed, a wide node limits the fit, whatever they do.
    const chains = [400, 12, 12, 12, 12, 12, 12, 12, 12].map((length, i) => {
      const { nodes, edges } = chain(length);
      const own = (id: string) => `${i}.${id}`;
      const inside = edges.map(({ source, target }) => ({ source: own(source), target: own(target) }));
      return {
        nodes: nodes.map(({ id }) => ({ id: own(id), combo: `g${i}` })),
        edges: [{ source: 'start', target: own('n0') }, ...inside].map((edge) => ({ id: `>${edge.target}`, ...edge })),
      };
    });
    const data = {
      nodes: [{ id: 'start' }, { id: 'wide', style: { width: 20_000 } }, ...chains.flatMap(({ nodes }) => nodes)],
      edges: [{ id: '>wide', source: 'start', target: 'wide' }, ...chains.flatMap(({ edges }) => edges)],
      combos: chains.map((_, i) => ({ id: `g${i}` })),
    };
    expect(scopesLaidOut(data, [['g0']])[1].scopes).toEqual(new Set([undefined]));
    // The case is one that needs the plain combos: a layout that has prepared none makes them now.
    expect(scopesLaidOut(data, [['g0']], { prepares: false })[1].scopes.size).toBe(9);
  });

  it('lays out nothing beside the ancestors and the inside of any toggled combo', () => {
    forAll(
      fc.tuple(anyShapedSample(), fc.nat(), fc.nat()),
      ([first, ...choices]) => {
        const graph = new Graph(first.data);
        const layout = new AutoLayout();
        let sample = first;
        finish(finish(layout.run(inputOf(sample, graph), [])).prepare!());
        return choices.every((choice) => {
          const id = graph.combos[choice % graph.combos.length]?.id;
          sample = toggled(sample, choice);
          const input = inputOf(sample, graph);
          let isLocal = true;
          const labelSizeOf: typeof input.labelSizeOf = (edge) => {
            const scope = graph.ancestorsOf(edge.source).find((combo) => graph.isWithin(edge.target, combo));
            isLocal &&=
              endsOnCombo(graph, edge) ||
              !scope ||
              scope === id ||
              graph.isWithin(id, scope) ||
              graph.isWithin(scope, id);
            return input.labelSizeOf?.(edge);
          };
          finish(finish(layout.run({ ...input, labelSizeOf }, [])).prepare!());
          return isLocal;
        });
      },
      60,
    );
  });

  it('lays out a large scope once, whether wrapping gains much or little', () => {
    for (const data of [chain(300), fan(300), wide(600), wide(1000), pipeline(1000)]) {
      expect(scopesLaidOut(data, [])[0].times).toBe(1);
    }
  });

  it('is drawn by renderSvg', () => {
    const [width, height] = /viewBox="\S+ \S+ (\S+) (\S+)"/
      .exec(renderSvg(readGraph(chain(100)), { aspectRatio }))!
      .slice(1);
    expect(+width / +height / aspectRatio).toBeCloseTo(1, 0.3);
  });

  it('takes extreme ratios, and refuses what is no number above 0', () => {
    const graph = readGraph(fan(40));
    for (const ratio of [Number.MIN_VALUE, 1e-6, 1e6, Number.MAX_VALUE]) {
      expect(judge(graph, layoutGraph(graph, { aspectRatio: ratio })).faults).toEqual(NO_FAULTS);
    }
    for (const ratio of [0, -1, NaN, Infinity, 'auto', '16/9']) {
      expect(() => layoutGraph(graph, { aspectRatio: ratio as number })).toThrowError(
        /aspectRatio must be a number above 0/,
      );
    }
  });
});
