import { expectProperty } from '@support/properties';
import fc from 'fast-check';
import { shifted } from '../geometry';
import { guidesFor, snapDrag, snapNudge } from './snap';

const BOX = { x: 3, y: 5, width: 40, height: 20 };
const OTHER = { x: 101, y: 205, width: 60, height: 50 };
const anyStep = fc.record({ x: fc.integer({ min: -300, max: 300 }), y: fc.integer({ min: -300, max: 300 }) });

describe('snapDrag', () => {
  it('puts the corner on the nearest point of the grid', () => {
    expectProperty(
      fc.property(anyStep, (step) => {
        const snapped = snapDrag(BOX, step, { grid: 16, boxes: [] }, 6);
        for (const axis of ['x', 'y'] as const) {
          throwUnless(Math.abs((BOX[axis] + snapped[axis]) % 16)).toBe(0);
          throwUnless(Math.abs(snapped[axis] - step[axis])).toBeLessThanOrEqual(8);
        }
      }),
      { seed: 1 },
    );
  });

  it('prefers a box within reach to the grid, on each axis by itself', () => {
    const targets = { grid: 16, boxes: [OTHER] };
    expect(shifted(BOX, snapDrag(BOX, { x: 94, y: 60 }, targets, 6))).toEqual({ ...BOX, x: 101, y: 64 });
    expect(shifted(BOX, snapDrag(BOX, { x: 0, y: 217 }, targets, 6))).toEqual({ ...BOX, x: 0, y: 220 });
  });

  it('aligns no side with a middle, and leaves the step alone with nothing to snap to', () => {
    const wide = { ...OTHER, width: 400 };
    expect(snapDrag(BOX, { x: 299, y: 1 }, { grid: 0, boxes: [wide] }, 6)).toEqual({ x: 299, y: 1 });
  });
});

describe('snapNudge', () => {
  it('goes to the next line of the grid, also from one', () => {
    const targets = { grid: 16, boxes: [] };
    expect(snapNudge(BOX, { x: 10, y: 0 }, targets)).toEqual({ x: 13, y: 0 });
    expect(snapNudge(BOX, { x: 0, y: -10 }, targets)).toEqual({ x: 0, y: -5 });
    expect(snapNudge({ ...BOX, x: 0 }, { x: -10, y: 0 }, targets)).toEqual({ x: -16, y: 0 });
  });

  it('stops at an alignment on the way, and then goes on', () => {
    const targets = { grid: 0, boxes: [{ ...BOX, x: 7, y: 100 }] };
    expect(snapNudge(BOX, { x: 10, y: 0 }, targets).x).toBe(4);
    expect(snapNudge({ ...BOX, x: 7 }, { x: 10, y: 0 }, targets).x).toBe(10);
  });
});

describe('guidesFor', () => {
  it('draws one line through all that is aligned', () => {
    const boxes = [{ ...OTHER, x: 3 }, { ...OTHER, x: -57, y: -100 }, OTHER];
    expect(guidesFor(BOX, boxes)).toEqual([
      [
        { x: 3, y: -100 },
        { x: 3, y: 255 },
      ],
    ]);
    expect(guidesFor(BOX, [OTHER])).toEqual([]);
  });
});
