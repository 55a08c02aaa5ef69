import fc from 'fast-check';
import { boundsOf, contains } from '../../geometry';
import { hasPositions } from '../../model/fields';
import { Graph } from '../../model/graph';
import { DEFAULT_PADDING } from '../defaults';
import { padded } from '../routing/plane';
import { drawGivenPositions } from './given-drawing';
import {
  anyGivenInput,
  anyQuery,
  CLOSED_SIZE,
  expectAt,
  expectFindsAll,
  faultsOf,
  forAll,
  inputFor,
  isOnBorder,
  pictureOf,
  sketch,
  toggled,
} from './positions.fixtures';

describe('hasPositions', () => {
  it('needs a node, and a position on every node', () => {
    const graph = sketch({ a: [0, 0] });
    expect(hasPositions(graph)).toBeTrue();
    expect(hasPositions(sketch({}, { G: undefined }))).toBeFalse();
    expect(hasPositions(new Graph({ ...graph.data, nodes: [...graph.nodes, { id: 'b' }] }))).toBeFalse();
  });
});

describe('drawGivenPositions', () => {
  it('takes a position for the centre, unless the node has an origin', () => {
    const nodes = [
      { id: 'a', style: { x: 100, y: 100 } },
      { id: 'b', style: { x: 100, y: 100, origin: [0, 1] } },
    ];
    const drawing = drawGivenPositions(inputFor(new Graph({ nodes, edges: [], combos: [] })));
    expect(drawing.box('a')).toEqual({ x: 85, y: 85, width: 30, height: 30 });
    expect(drawing.box('b')).toEqual({ x: 100, y: 70, width: 30, height: 30 });
    expect(drawing.box('unknown')).toBeUndefined();
  });

  it('puts a combo that starts closed at the corner of its open box', () => {
    const drawing = drawGivenPositions(
      inputFor(sketch({ a: [100, 100, 'G'], b: [300, 200, 'G'] }, { G: undefined }), 'G'),
    );
    expect(drawing.box('G')).toEqual({ x: 65, y: 45, ...CLOSED_SIZE });
    expect(drawing.box('a')).toBeUndefined();
  });

  it('puts an empty combo at its position, or else in a free place', () => {
    const { data } = sketch({ a: [0, 0], b: [90, 0] }, { E: undefined, F: undefined, inner: 'F' });
    const combos = [...data.combos, { id: 'P', style: { x: 300, y: 300 } }];
    const drawing = drawGivenPositions(inputFor(new Graph({ ...data, combos })));
    expect(drawing.box('P')).toEqual({ x: 270, y: 280, ...CLOSED_SIZE });
    expect(faultsOf(drawing)).toEqual(jasmine.objectContaining({ overlaps: 0, outsideParent: 0 }));
  });

  it('draws a lone edge straight, and bows one around a box in its way', () => {
    const drawing = drawGivenPositions(inputFor(sketch({ a: [0, 0], b: [100, 0], c: [200, 0] }, {}, 'a>b a>c')));
    expect(drawing.route('e0')!.points).toEqual([
      { x: 15, y: 0 },
      { x: 85, y: 0 },
    ]);
    expect(faultsOf(drawing).edgesThroughBoxes).toBe(0);
  });

  it('keeps parallel edges, opposite edges, loops and edges to a parent apart', () => {
    const graph = sketch({ a: [0, 0, 'G'], b: [200, 0, 'G'] }, { G: undefined }, 'a>b a>b b>a a>a a>a G>b b>G');
    const { routes } = pictureOf(drawGivenPositions(inputFor(graph)));
    const extents = routes.map(({ points }) => boundsOf(points));
    expect(new Set(extents.map((box) => JSON.stringify(box))).size).toBe(7);
    for (const { width, height } of extents) expect(width + height).toBeGreaterThanOrEqual(20);
  });

  it('fits every combo and joins every edge to the borders of its ends', () => {
    forAll(anyGivenInput(), (input) => {
      const drawing = drawGivenPositions(input);
      const { boxes, routes } = pictureOf(drawing);
      expect(faultsOf(drawing)).toEqual(jasmine.objectContaining({ notFinite: 0, outsideParent: 0, looseEnds: 0 }));
      for (const [id, box] of boxes) {
        const members = input.fold.isOpen(id) ? input.fold.graph.childrenOf(id) : [];
        if (members.length) expect(box).toEqual(padded(boundsOf(members.map((m) => boxes.get(m)!)), DEFAULT_PADDING));
      }
      for (const { source, target, points } of routes) {
        expect(isOnBorder(boxes.get(source)!, points[0]) && isOnBorder(boxes.get(target)!, points.at(-1)!)).toBeTrue();
      }
    });
  });

  it('moves no corner on a toggle, and gives the picture of a fresh start', () => {
    forAll(fc.tuple(anyGivenInput(), fc.nat(5)), ([input, choice]) => {
      const { graph } = input.fold;
      const id = `g${choice}`;
      const before = pictureOf(drawGivenPositions(input));
      const next = toggled(input, id);
      const after = pictureOf(drawGivenPositions(next));
      expect(after).toEqual(pictureOf(drawGivenPositions(inputFor(graph, next.fold.collapsed))));
      if (!graph.descendantsOf(id).some((member) => !graph.isCombo(member))) return;
      for (const [item, box] of after.boxes) if (before.boxes.has(item)) expectAt(before.boxes.get(item), box);
    });
  });

  it('measures only what a toggle touches, and notices new paddings', () => {
    const input = inputFor(sketch({ a: [0, 0, 'G'], b: [200, 0, 'H'] }, { G: undefined, H: undefined }));
    const sizeOf = spyOn(input, 'sizeOf').and.callThrough();
    drawGivenPositions(input);
    sizeOf.calls.reset();
    drawGivenPositions(toggled(input, 'G'));
    expect(sizeOf).not.toHaveBeenCalledWith('b');
    const roomy = drawGivenPositions({
      ...input,
      comboOf: () => ({ paddingFor: () => ({ ...DEFAULT_PADDING, left: 90 }) }),
    });
    expect(contains(roomy.box('H')!, { x: 100, y: 0 })).toBeTrue();
  });

  it('finds exactly what lies in an area', () => {
    forAll(
      fc.tuple(anyGivenInput(), anyQuery()),
      ([input, query]) => expectFindsAll(drawGivenPositions(input), query),
      150,
    );
    const nodes = Array.from({ length: 100 }, (_, i) => [`n${i}`, [(i % 10) * 70, Math.floor(i / 10) * 70]]);
    const edges = nodes.map((_, i) => `n${i}>n${(i * 7) % 100}`).join(' ');
    const crowded = drawGivenPositions(inputFor(sketch(Object.fromEntries(nodes), {}, edges)));
    forAll(anyQuery(), (query) => expectFindsAll(crowded, query), 30);
  });
});
