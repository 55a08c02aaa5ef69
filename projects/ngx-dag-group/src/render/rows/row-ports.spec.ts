import type { Port } from 'ngx-dag-group/internal';
import { rowPorts, type SeenRow } from './row-ports';

const SIZE = { width: 100, height: 100 };
const row = (key: string, y: number, more: Partial<SeenRow> = {}): SeenRow => ({
  options: { key },
  box: { x: 0, y: y - 10, width: 100, height: 20 },
  ...more,
});
const fromTop = (ports: Port[]) =>
  ports.toSorted((a, b) => a.y - b.y).map(({ key, isHidden }) => (isHidden ? `(${key})` : key));

describe('rowPorts', () => {
  const open = rowPorts([row('c', 70), row('a', 30), row('b', 50)], SIZE, []);

  it('puts a port in the middle of each row, from top to bottom', () => {
    expect(open.map(({ key, y, isRow }) => [key, y, isRow])).toEqual([
      ['a', 0.3, true],
      ['b', 0.5, true],
      ['c', 0.7, true],
    ]);
  });

  it('keeps the order of rows that are folded away or scrolled out', () => {
    expect(fromTop(rowPorts([row('c', 20)], SIZE, open))).toEqual(['(a)', '(b)', 'c']);
    expect(fromTop(rowPorts([row('a', 90), { options: { key: 'b' } }], SIZE, open))).toEqual(['a', '(b)', '(c)']);
    const scrolled = [row('a', -40, { isClipped: true }), row('b', -20, { isClipped: true }), row('c', 20)];
    expect(fromTop(rowPorts(scrolled, SIZE, open))).toEqual(['(a)', '(b)', 'c']);
  });

  it('gives the same ports for a measurement that differs by rounding', () => {
    const first = rowPorts([row('a', 30.49)], SIZE, []);
    expect(rowPorts([row('a', 30.51)], SIZE, first)).toEqual(first);
    expect(rowPorts([row('a', 31)], SIZE, first)[0].y).toBe(0.31);
  });

  it('moves a port with a side out to that side, and takes small elements side by side for no rows', () => {
    const dot = (key: string, x: number, side?: 'top'): SeenRow => ({
      options: { key, side },
      box: { x, y: 5, width: 10, height: 10 },
    });
    expect(rowPorts([dot('a', 15, 'top'), dot('b', 75)], SIZE, [])).toEqual([
      jasmine.objectContaining({ x: 0.2, y: 0, side: 'top', isRow: false }),
      jasmine.objectContaining({ x: 0.8, y: 0.1, isRow: false }),
    ]);
  });
});
