import { rgb } from 'd3-color';
import { parseCssColor } from './mark-options';

describe('parseCssColor', () => {
  it('agrees with d3-color, which reads colours where there is no browser', () => {
    for (const color of [
      'navy',
      'LightBlue',
      '#f80',
      '#12345680',
      'rgb(1, 2, 3)',
      'rgba(250, 0, 9, 0.2)',
      'hsl(120, 100%, 20%)',
    ]) {
      const ours = parseCssColor(color)!;
      const theirs = rgb(color).clamp();
      expect([ours.r, ours.g, ours.b]).withContext(color).toEqual([theirs.r, theirs.g, theirs.b]);
      expect(ours.opacity).withContext(color).toBeCloseTo(theirs.opacity, 2);
    }
    expect(parseCssColor('transparent')!.opacity).toBe(0);
  });

  it('gives nothing for what depends on an element or is no colour, whatever it read before', () => {
    for (const color of ['var(--brand)', 'currentColor', 'blurple', '']) {
      parseCssColor(`rgb(${color.length}, 0, 0)`);
      expect(parseCssColor(color)).withContext(color).toBeUndefined();
    }
  });
});
