import { anyGraph } from '@support/arbitraries';
import { graphOf } from '@support/notation';
import fc from 'fast-check';
import type { GraphData } from '../model/elements';
import { Fold } from '../model/fold';
import { Graph } from '../model/graph';
import { finish } from '../steps';
import { AutoLayout } from './auto-layout';
import { collapseToFit } from './collapse-to-fit';
import { DEFAULT_NODE_SIZE, DEFAULT_PADDING, DEFAULT_SETTINGS } from './defaults';
import { comboLayoutOf } from './options';
import type { Drawing } from './types';

const nodes = (name: string, count: number) => Array.from({ length: count }, (_, i) => name + i).join();

/** Members with no edges are chained, so that a combo is as wide as it has members: 168 px for each. */
function chained(notation: string): GraphData {
  const graph = new Graph(graphOf(notation));
  const edges = [undefined, ...graph.combos.map(({ id }) => id)].flatMap((parent) => {
    const ids = graph.childrenOf(parent);
    return ids.slice(1).map((target, i) => ({ id: `>${target}`, source: ids[i], target }));
  });
  return { ...graph.data, edges };
}

function choose(
  data: GraphData,
  width: number,
  { kept = [] as string[], collapsed = [] as string[], height = 500 } = {},
) {
  const graph = new Graph(data);
  const auto = new AutoLayout();
  const sizeOf = () => DEFAULT_NODE_SIZE;
  const comboOf = () => comboLayoutOf(undefined, DEFAULT_PADDING);
  const layOut = (fold: Fold) => auto.run({ fold, settings: DEFAULT_SETTINGS, sizeOf, comboOf }, []);
  let layouts = 0;
  const chosen = finish(
    collapseToFit({
      fold: new Fold(graph, new Set(collapsed)),
      room: { width, height },
      sizeOf,
      isKept: (id) => kept.includes(id),
      draw: (fold) => {
        layouts++;
        return layOut(fold);
      },
    }),
  );
  const fits = (ids: Iterable<string>) => {
    const { bounds } = finish(layOut(new Fold(graph, new Set(ids))));
    return bounds.width <= width && bounds.height <= height;
  };
  return { closed: [...chosen].sort(), layouts, fits };
}

describe('collapseToFit', () => {
  const nested = chained(`A{a,B{${nodes('b', 3)}}} C{${nodes('c', 3)}}`);

  it('opens everything that fits, with one layout', () => {
    expect(choose(nested, 2000, { collapsed: ['A'] })).toEqual(jasmine.objectContaining({ closed: [], layouts: 1 }));
  });

  it('opens the outermost first, and of those the fullest', () => {
    expect(choose(nested, 1000).closed).toEqual(['B']);
    expect(choose(nested, 700).closed).toEqual(['B', 'C']);
    expect(choose(nested, 300).closed).toEqual(['A', 'B', 'C']);
  });

  it('goes on past a combo that is too big', () => {
    expect(choose(chained(`Big{${nodes('n', 20)}} A{a,B{b,c}}`), 1000).closed).toEqual(['Big']);
  });

  it('opens an only child together with its parent', () => {
    const data = chained(`x A{B{C{${nodes('n', 5)}}}}`);
    expect(choose(data, 600).closed).toEqual(['A']);
    expect(choose(data, 1200).closed).toEqual([]);
  });

  it('passes through the wrappers around everything', () => {
    expect(choose(chained(`A{B{C{${nodes('n', 20)}}}}`), 600).closed).toEqual(['C']);
  });

  it('obeys the data, and leaves kept and empty combos as they are', () => {
    const data = chained('Shut{a,b} Open{c,d} Kept{e,f} KeptShut{g,h} Empty{} Lazy{} Free{i,j}');
    const marks: Record<string, boolean> = { Shut: true, Open: false };
    const combos = data.combos.map((combo) => ({ ...combo, style: { collapsed: marks[combo.id] } }));
    const state = { kept: ['Kept', 'KeptShut'], collapsed: ['Open', 'KeptShut', 'Lazy'] };
    expect(choose({ ...data, combos }, 9000, state).closed).toEqual(['KeptShut', 'Lazy', 'Shut']);
    expect(choose({ ...data, combos }, 100, state).closed).toEqual(['Free', 'KeptShut', 'Lazy', 'Shut']);
  });

  it('closes the combos in one that stays closed, so that it opens a level at a time', () => {
    const data = chained('x Shut{A{a,b} B{c,d}} Free{e,f}');
    const combos = data.combos.map((combo) => ({ ...combo, style: combo.id === 'Shut' ? { collapsed: true } : {} }));
    expect(choose({ ...data, combos }, 9000).closed).toEqual(['A', 'B', 'Shut']);
  });

  describe('where lines take over', () => {
    const each = (from: string, to: string) =>
      from
        .split(',')
        .flatMap((source) => to.split(',').map((target) => `${source}>${target}`))
        .join(' ');
    const tangle = (size: number) => `${nodes('a', size)},${nodes('b', size)}`;
    const lines = (size: number) => each(nodes('a', size), nodes('b', size));
    const room = { height: 1000 };

    it('leaves a combo closed that would fit, and opens a plain one', () => {
      const data = graphOf(`Tangle{${tangle(12)}} Plain{p,q} Huge{${nodes('n', 500)}} ${lines(12)} p>q`);
      const { closed, fits } = choose(data, 3000, room);
      expect(closed).toEqual(['Huge', 'Tangle']);
      expect(fits(['Huge'])).toBeTrue();
    });

    it('opens it all the same if it hides most of the graph', () => {
      const data = graphOf(`x Tangle{${tangle(12)},Huge{${nodes('n', 500)}}} ${lines(12)}`);
      expect(choose(data, 3000, room).closed).toEqual(['Huge']);
    });

    it('tries nothing further on a picture that is mostly lines when it is closed', () => {
      const combos = ['A', 'B', 'C'].map((id) => `${id}{${nodes(id, 300)}}`).join(' ');
      const { closed, layouts } = choose(graphOf(`${combos} Small{p,q} ${lines(12)}`), 3000, room);
      expect([closed, layouts]).toEqual([['A', 'B', 'C', 'Small'], 1]);
    });
  });

  it('never lays out what has more area than the room', () => {
    const { closed, layouts } = choose(graphOf(`x G{${nodes('n', 3000)}}`), 1000);
    expect([closed, layouts]).toEqual([['G'], 1]);
  });

  it('goes straight to single combos after a trial that was many times too large', () => {
    const data = chained(Array.from({ length: 16 }, (_, i) => `G${i}{${nodes(`n${i}_`, 2)}}`).join(' '));
    const graph = new Graph(data);
    const opened: number[] = [];
    finish(
      collapseToFit({
        fold: new Fold(graph, new Set()),
        room: { width: 1000, height: 1000 },
        sizeOf: () => DEFAULT_NODE_SIZE,
        isKept: () => false,
        *draw({ collapsed }) {
          opened.push(16 - collapsed.size);
          yield 0;
          const bounds = { width: 1000 * (17 - collapsed.size), height: 1000 };
          return { bounds, route: () => ({ points: [] }) } as unknown as Drawing;
        },
      }),
    );
    expect(opened).toEqual([16, 0, ...Array(16).fill(1)]);
  });

  it('gives up after a bounded number of trials', () => {
    const data = chained(Array.from({ length: 300 }, (_, i) => `G${i}{a${i},b${i}}`).join(' '));
    const { closed, layouts } = choose(data, 300 * 168);
    expect(closed.length).toBe(300);
    expect(layouts).toBeLessThan(105);
  });

  it('fits any graph that fits when it is closed', () => {
    let partly = 0;
    fc.assert(
      fc.property(anyGraph(), fc.integer({ min: 300, max: 1200 }), (data, width) => {
        const { closed, fits } = choose(data, width);
        const tightest = choose(data, 1).closed;
        if (fits(tightest)) expect(fits(closed)).toBeTrue();
        expect(tightest).toEqual(jasmine.arrayContaining(closed));
        if (closed.length > 0 && closed.length < tightest.length) partly++;
      }),
      { seed: 1, numRuns: 60 },
    );
    expect(partly).toBeGreaterThan(3);
  });
});
