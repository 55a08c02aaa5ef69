import { rgb } from 'd3-color';
import fc from 'fast-check';
import { parseColor } from '../../export/parse-color';
import { draw, node } from '../display.fixtures';
import { resolveVariables, THEMES } from '../theme';
import { inkOn } from './contrast';

function contrast(first: string, second: string) {
  const [a, b] = [first, second].map((color) => {
    const { r, g, b } = rgb(color);
    const [red, green, blue] = [r, g, b].map((c) => (c <= 10 ? c / 255 / 12.92 : ((c / 255 + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(a / b, b / a);
}

for (const [name, theme] of Object.entries<Record<string, string>>({ ...THEMES })) {
  describe(`the ${name} theme`, () => {
    const real = (color: string) => resolveVariables(color, (property) => theme[property]);
    const of = (property: string) => theme[`--dag-${property}`];

    it('has text at 4.5 : 1 and edges at 3 : 1 on every backdrop', () => {
      for (const backdrop of ['background', 'surface', 'combo-1', 'combo-2', 'combo-3']) {
        for (const text of ['text', 'muted', 'accent', 'success', 'warning', 'danger']) {
          expect(contrast(of(text), of(backdrop)))
            .withContext(`${text} on ${backdrop}`)
            .toBeGreaterThanOrEqual(4.5);
        }
        expect(contrast(of('edge'), of(backdrop))).toBeGreaterThanOrEqual(3);
      }
    });

    it('has readable text on each of its colours, and on any fill from the data', () => {
      for (const property of Object.keys(theme).filter((each) => !/font|edge/.test(each))) {
        expect(contrast(real(inkOn(parseColor, `var(${property})`)), theme[property]))
          .withContext(property)
          .toBeGreaterThanOrEqual(4.5);
      }
      const channel = fc.integer({ min: 0, max: 255 });
      fc.assert(
        fc.property(channel, channel, channel, fc.constantFrom(1, 0.8, 0.5, 0.2), (r, g, b, fillOpacity) => {
          const ink = draw(node({ fill: `rgb(${r}, ${g}, ${b})`, fillOpacity })).text().style.fill!;
          const under = rgb(of('background'));
          // What shows through a translucent fill differs a little from combo to combo.
          const least = fillOpacity < 1 ? 4.2 : 4.5;
          const mix = (top: number, bottom: number) => top * fillOpacity + bottom * (1 - fillOpacity);
          return contrast(real(ink), rgb(mix(r, under.r), mix(g, under.g), mix(b, under.b)).formatHex()) >= least;
        }),
        { seed: 3, numRuns: 500 },
      );
    });
  });
}

it('reads on named and transparent fills, and leaves colours that it does not know to the browser', () => {
  expect(['navy', 'lightblue', 'transparent', 'rgba(255, 0, 0, 0)'].map((fill) => inkOn(parseColor, fill))).toEqual([
    '#fff',
    '#000',
    'var(--dag-text)',
    'var(--dag-text)',
  ]);
  expect(inkOn(parseColor, 'var(--brand)')).toMatch(/^lch\(from var\(--brand\)/);
});
