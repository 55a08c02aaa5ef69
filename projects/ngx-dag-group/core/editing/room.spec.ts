import { expectProperty } from '@support/properties';
import fc from 'fast-check';
import { inflate, intersects } from '../geometry';
import { drawGivenPositions } from '../layout/positions/given-drawing';
import { inputFor, sketch } from '../layout/positions/positions.fixtures';
import { freePlace, obstaclesFor, roomOnEdge } from './room';

const place = fc.integer({ min: -200, max: 200 });
const length = fc.integer({ min: 10, max: 120 });
const anyBox = fc.record({ x: place, y: place, width: length, height: length });

describe('freePlace', () => {
  it('keeps the gap to every obstacle, on the grid if there is one', () => {
    expectProperty(
      fc.property(anyBox, fc.array(anyBox, { maxLength: 12 }), fc.constantFrom(0, 16), (wanted, boxes, grid) => {
        const found = freePlace(wanted, () => boxes, { gap: 24, grid });
        throwUnless(boxes.filter((box) => intersects(box, inflate(found, 23)))).toEqual([]);
        throwUnless(Math.abs(found.x % (grid || 1)) + Math.abs(found.y % (grid || 1))).toBe(0);
      }),
      { seed: 1 },
    );
  });

  it('stays where it is free, and otherwise goes the shortest way', () => {
    const card = { x: 0, y: 0, width: 100, height: 40 };
    expect(freePlace(card, () => [], { gap: 24 })).toEqual(card);
    expect(freePlace(card, () => [card], { gap: 24 })).toEqual({ ...card, y: 64 });
    expect(freePlace(card, () => [card], { gap: 24, slides: 'x' })).toEqual({ ...card, x: 124 });
    const origin = { x: 3, y: 3 };
    expect(freePlace(card, () => [card], { gap: 24, grid: 16, origin })).toEqual({ ...card, x: 3, y: 67 });
  });

  it('does not count the combos around the new member as obstacles', () => {
    const drawing = drawGivenPositions(inputFor(sketch({ a: [0, 0, 'G'] }, { G: undefined })));
    expect(obstaclesFor(drawing, 'G')(drawing.bounds)).toEqual([drawing.box('a')!]);
    expect(obstaclesFor(drawing, undefined)(drawing.bounds)).toContain(drawing.box('G')!);
  });
});

describe('roomOnEdge', () => {
  const graph = sketch(
    { a: [0, 0], b: [100, 0], c: [300, 0, 'G'], d: [300, 100, 'G'], e: [100, 200] },
    { G: undefined },
    'a>b b>c a>e c>a',
  );
  const drawing = drawGivenPositions(inputFor(graph));
  const wanted = { x: 20, y: -20, width: 60, height: 40 };
  const options = { direction: 'LR', gap: 40 } as const;

  it('clears the source, and shifts what follows the target, with a combo as a whole', () => {
    const straight = drawGivenPositions(
      inputFor(
        sketch(
          { a: [0, 0], b: [100, 0], c: [300, 0, 'G'], d: [300, 100, 'G'], e: [100, 200] },
          { G: undefined },
          'a>b b>c a>e',
        ),
      ),
    );
    const { box, corners } = roomOnEdge(straight, { source: 'a', target: 'b' }, wanted, options);
    expect(box.x).toBe(55);
    expect([...corners].map(([id, { x }]) => [id, x - straight.box(id)!.x])).toEqual([
      ['b', 70],
      ['G', 70],
    ]);
  });

  it('never moves the source, also in a cycle', () => {
    expect(roomOnEdge(drawing, { source: 'a', target: 'b' }, wanted, options).corners.has('a')).toBeFalse();
  });

  it('moves nothing where there is room, or for an edge against the flow', () => {
    const inRoom = { ...wanted, x: 170 };
    expect(roomOnEdge(drawing, { source: 'b', target: 'c' }, inRoom, options)).toEqual({
      box: inRoom,
      corners: new Map(),
    });
    expect(roomOnEdge(drawing, { source: 'c', target: 'a' }, wanted, options)).toEqual({
      box: wanted,
      corners: new Map(),
    });
  });

  it('follows the direction, by whole cells of a grid', () => {
    const upwards = drawGivenPositions(inputFor(sketch({ a: [0, 0], b: [0, -100] }, {}, 'a>b')));
    const start = { ...wanted, y: -64 };
    const { box, corners } = roomOnEdge(upwards, { source: 'a', target: 'b' }, start, {
      direction: 'BT',
      gap: 40,
      grid: 16,
    });
    expect([box.y, corners.get('b')!.y]).toEqual([-96, -179]);
  });
});
