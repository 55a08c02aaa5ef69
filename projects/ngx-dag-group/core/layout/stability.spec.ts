import { anyDirection } from '@support/arbitraries';
import { pipeline } from '@support/workload';
import fc from 'fast-check';
import type { Box } from '../geometry';
import { Graph } from '../model/graph';
import { finish } from '../steps';
import { AutoLayout } from './auto-layout';
import { anySample, draw, forAll, inputOf, pictureOf, plainSample, samePicture, type Sample } from './layout.fixtures';
import type { Drawing, LayoutInput } from './types';

function toggled(sample: Sample, choice: number): Sample {
  const id = sample.data.combos[choice % sample.data.combos.length]?.id;
  const others = sample.collapsed.filter((other) => other !== id);
  return {
    ...sample,
    collapsed: id === undefined || others.length < sample.collapsed.length ? others : [...others, id],
  };
}

/** Whether two siblings that stood side by side on one axis, and do so still, have changed places on the other. */
function swaps(before: Drawing, after: Drawing, axisOf: (id: string) => 'x' | 'y' | undefined): boolean {
  const { graph } = after.fold;
  return after.fold.items().some((id) => {
    const axis = axisOf(id);
    const [other, size] = axis === 'x' ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const abreast = (a?: Box, b?: Box) =>
      a && b && a[other] + 0.01 < b[other] + b[size] && b[other] + 0.01 < a[other] + a[size];
    return graph.childrenOf(graph.parentOf(id)).some((sibling) => {
      const a0 = before.box(id);
      const b0 = before.box(sibling);
      const a1 = after.box(id);
      const b1 = after.box(sibling);
      return axis && abreast(a0, b0) && abreast(a1, b1) && a0![axis] < b0![axis] !== a1![axis] < b1![axis];
    });
  });
}

/** The axis of the order that an item is in. None in a grid, which follows the data. */
function acrossIn({ fold, settings, comboOf }: LayoutInput, id: string) {
  const around = fold.graph.ancestorsOf(id).map(comboOf);
  const direction = around.find((combo) => combo.direction)?.direction ?? settings.direction;
  if (around[0]?.grid) return undefined;
  return direction.includes('L') ? 'y' : 'x';
}

function watched(input: LayoutInput) {
  const calls = { sizes: [] as string[], combos: [] as string[] };
  const sizeOf = (id: string) => {
    calls.sizes.push(id);
    return input.sizeOf(id);
  };
  const comboOf = (id: string) => {
    calls.combos.push(id);
    return input.comboOf(id);
  };
  return { input: { ...input, sizeOf, comboOf }, ...calls };
}

describe('the steadiness of the automatic layout', () => {
  it('changes no order on a toggle', () => {
    forAll(fc.tuple(anySample(), fc.nat()), ([sample, choice]) => {
      const [before, after] = [sample, toggled(sample, choice)].map((state) => draw(inputOf(state)));
      return !swaps(before, after, () => 'x') && !swaps(before, after, () => 'y');
    });
  });

  it('draws after any changes what a fresh layout draws, and leaves earlier drawings alone', () => {
    const change = fc.oneof(
      { weight: 4, arbitrary: fc.nat().map((choice) => (sample: Sample) => toggled(sample, choice)) },
      { weight: 1, arbitrary: anyDirection().map((direction) => (sample: Sample) => ({ ...sample, direction })) },
      {
        weight: 1,
        arbitrary: fc
          .constantFrom('joints', 'mergeEdges')
          .map((flag) => (sample: Sample) => ({ ...sample, [flag]: !sample[flag] })),
      },
      {
        weight: 1,
        arbitrary: fc.constant((sample: Sample) => ({
          ...sample,
          data: { ...sample.data, edges: sample.data.edges.slice(1) },
        })),
      },
    );
    forAll(
      fc.tuple(anySample(), fc.array(change, { minLength: 1, maxLength: 6 })),
      ([first, changes]) => {
        const layout = new AutoLayout();
        const scenes = changes.reduce((list, next) => [...list, next(list.at(-1)!)], [first]);
        const drawings = scenes.map((sample) => finish(layout.run(inputOf(sample), [])));
        return scenes.every((sample, i) => samePicture(drawings[i], draw(inputOf(sample))));
      },
      100,
    );
  });

  it('brings back the very same picture from its own order, whatever is collapsed then', () => {
    forAll(fc.tuple(anySample({ nodes: 25, combos: 5, edges: 45 }), fc.nat()), ([sample, choice]) => {
      const order = JSON.parse(JSON.stringify(draw(inputOf(toggled(sample, choice))).order()));
      return samePicture(draw(inputOf(sample)), draw({ ...inputOf(sample), order }));
    });
  });

  it('keeps the others in order when a node with edges is added or a node is removed', () => {
    forAll(fc.tuple(anySample(), fc.nat(), fc.array(fc.nat(), { maxLength: 3 })), ([sample, parent, ends]) => {
      const { nodes, combos, edges } = sample.data;
      const items = [...nodes, ...combos];
      const links = (items.length > 0 ? ends : []).map((end, i) => {
        const pair = [items[end % items.length].id, 'new'];
        return { id: `new${i}`, source: pair[i % 2], target: pair[1 - (i % 2)] };
      });
      const added = {
        combos,
        nodes: [{ id: 'new', combo: combos[parent % (combos.length + 1)]?.id }, ...nodes],
        edges: [...links, ...edges],
      };
      const before = draw(inputOf(sample));
      return [added, { combos, edges, nodes: nodes.slice(1) }].every((data) => {
        const after = draw({ ...inputOf({ ...sample, data }), order: before.order() });
        return !swaps(before, after, (id) => acrossIn(inputOf({ ...sample, data }), id));
      });
    });
  });

  it('leaves the inside of other combos as it is after an edit', () => {
    const sample = plainSample(pipeline(200));
    const before = draw(inputOf(sample));
    const data = {
      ...sample.data,
      nodes: [...sample.data.nodes, { id: 'new', combo: 'g0' }],
      edges: [...sample.data.edges, { id: 'new', source: 'n1', target: 'new' }],
    };
    const after = draw({ ...inputOf({ ...sample, data }), order: before.order() });
    const offsets = (drawing: Drawing) =>
      sample.data.nodes
        .filter(({ combo }) => combo !== 'g0')
        .map(({ id, combo }) => drawing.box(id)!.y - drawing.box(combo!)!.y);
    expect(offsets(after)).toEqual(offsets(before));
  });
});

describe('the cost of the automatic layout', () => {
  const sample = plainSample(pipeline(1000));
  const graph = new Graph(sample.data);
  let layout: AutoLayout;

  beforeEach(() => {
    layout = new AutoLayout();
    finish(layout.run(inputOf(sample, graph), 'all'));
  });

  function callsFor(next: LayoutInput, resized: string[] = []) {
    const { input, sizes, combos } = watched(next);
    finish(layout.run(input, resized));
    return { sizes, combos: combos.reverse() };
  }

  it('lays out only the ancestors of a toggled combo', () => {
    expect(callsFor(inputOf({ ...sample, collapsed: ['g7'] }, graph))).toEqual({
      sizes: ['g7'],
      combos: graph.ancestorsOf('g7'),
    });
    expect(callsFor(inputOf(sample, graph))).toEqual({ sizes: [], combos: graph.ancestorsOf('g7') });
  });

  it('lays out only the ancestors of a resized node', () => {
    expect(callsFor(inputOf(sample, graph), ['n500'])).toEqual({ sizes: ['n500'], combos: graph.ancestorsOf('n500') });
  });

  it('lays out nothing for a graph with only other data', () => {
    const nodes = sample.data.nodes.map((node) => ({ ...node, data: { status: 'done' } }));
    expect(callsFor(inputOf({ ...sample, data: { ...sample.data, nodes } }))).toEqual({ sizes: [], combos: [] });
  });

  it('asks only for the size of what an edit adds', () => {
    const data = { ...sample.data, nodes: [...sample.data.nodes, { id: 'new' }] };
    expect(callsFor(inputOf({ ...sample, data })).sizes).toEqual(['new']);
  });

  it('asks nothing about the inside of a collapsed combo', () => {
    layout = new AutoLayout();
    const collapsed = graph.childrenOf();
    expect(callsFor(inputOf({ ...sample, collapsed }, graph))).toEqual({ sizes: [...collapsed], combos: [] });
  });

  it('yields growing shares, and loses nothing when it is dropped at any of them', () => {
    const grown = {
      ...inputOf(sample, graph),
      sizeOf: (id: string) => ({ width: id === 'n9' ? 300 : 120, height: 36 }),
    };
    const edited = {
      ...grown,
      fold: inputOf({ ...sample, data: { ...sample.data, edges: sample.data.edges.slice(1) } }).fold,
    };
    const shares = [...new AutoLayout().run(edited, 'all')];
    expect(shares.length).toBeGreaterThan(10);
    expect(shares.every((share, i) => share >= (shares[i - 1] ?? 0) && share <= 1)).toBeTrue();

    for (const steps of [0, 1, Math.floor(shares.length / 2), shares.length - 1]) {
      finish(layout.run(inputOf(sample, graph), 'all'));
      const dropped = layout.run(edited, ['n9']);
      for (let i = 0; i < steps; i++) dropped.next();
      const drawing = finish(layout.run(steps % 2 ? edited : grown, []));
      expect(pictureOf(drawing).boxes.get('n9')!.width).toBe(300);
      expect(samePicture(drawing, draw(steps % 2 ? edited : grown))).toBeTrue();
    }
  });

  it('looks only inside one combo, and not inside small ones, when asked to', () => {
    const drawing = draw(inputOf(sample, graph));
    const { items, edges } = drawing.query(drawing.bounds, { within: 'g7' });
    const touching = graph.edges.filter(({ source, target }) =>
      [source, target].some((end) => graph.isWithin(end, 'g7')),
    );
    expect(items).toEqual(graph.childrenOf('g7'));
    expect(new Set(edges)).toEqual(new Set(touching.map(({ id }) => id)));
    expect(drawing.query(drawing.bounds, { minSize: Infinity }).items).toEqual(graph.childrenOf());
  });
});
