import { combo, draw, measure, node } from '../display.fixtures';
import type { NodeStyle } from '../mappers';
import { markAttributes } from './mark-attributes';

const WIDE = { width: 300, height: 200 };

describe('a label', () => {
  it('goes in the middle of a node or outside any side', () => {
    const placed = (['center', 'top', 'bottom', 'left', 'right'] as const).map((labelPlacement) => {
      const { text, textAt } = draw(node({ labelPlacement }));
      return [...textAt(), text().anchor];
    });
    expect(placed).toEqual([
      [50, 20, 'middle'],
      [50, -11, 'middle'],
      [50, 51, 'middle'],
      [-6, 20, 'end'],
      [106, 20, 'start'],
    ]);
  });

  it('goes inside or outside any side of a combo', () => {
    const places = {
      'left-top': [34, 20],
      top: [150, 20],
      bottom: [150, 182],
      left: [14, 100],
      right: [286, 100],
      'outside-top': [150, -11],
      'ouside-top': [150, -11],
      'ouside-bottom': [150, 211],
      'ouside-left': [-6, 100],
      'ouside-right': [306, 100],
    };
    for (const [position, at] of Object.entries(places)) {
      expect(draw(combo({ labelPlacement: position as 'top' }), WIDE).textAt())
        .withContext(position)
        .toEqual(at);
    }
  });

  it('takes offsets, an angle and a font, and ignores offsetZ', () => {
    const font = { fontSize: 20, fontWeight: 700, fontFamily: 'serif', fontStyle: 'italic', fill: 'red' };
    const { text } = draw(node({ labelShape: { offsetX: 3, offsetY: -4, offsetZ: 9, angle: Math.PI / 2, ...font } }));
    expect(markAttributes(text())).toEqual(
      jasmine.objectContaining({
        transform: 'translate(53 16) rotate(90)',
        'font-size': 20,
        'font-weight': 700,
        'font-family': 'serif',
        'font-style': 'italic',
        fill: 'red',
      }),
    );
  });

  it('reads a G6 3 title', () => {
    const { text, textAt } = draw(
      combo({ title: { text: 'One', stroke: '#444', offsetX: -3, offsetY: 30, fontSize: 9 } }),
      WIDE,
    );
    expect([text().text, text().style.stroke, text().style.fontSize, textAt()]).toEqual(['One', '#444', 9, [31, 50]]);
  });

  it('ends in an ellipsis at its maxWidth, at its card’s edge, or at twice the width of a shape that it is outside', () => {
    const cut = (style: NodeStyle) =>
      draw(node({ label: 'abcdefghijklmnopqrstuvwxyz', size: [100, 40], ...style })).text().text;
    expect(cut({ labelMaxWidth: 40 })).toBe('abc…');
    expect(cut({ labelMaxWidth: '50%' })).toBe('abcd…');
    expect(cut({})).toBe('abcdefg…');
    expect(cut({ labelPlacement: 'top' }).length).toBe(20);
  });

  it('is never cut inside a character', () => {
    const characters = ['👨‍👩‍👧', '🇫🇷', 'e\u0301', '𝒳', 'a'];
    const label = characters.join('');
    const whole = characters.map((_, count) => `${characters.slice(0, count).join('')}…`);
    for (let labelMaxWidth = 10; labelMaxWidth < measure(label); labelMaxWidth += 10) {
      expect(whole).toContain(draw(node({ label, labelMaxWidth })).text().text);
    }
  });

  it('breaks at new lines and, on request, between words', () => {
    const lines = (style: NodeStyle) =>
      draw(node(style)).marks.flatMap((mark) => (mark.kind === 'text' ? mark.text : []));
    expect(lines({ label: 'a\nb' })).toEqual(['a', 'b']);
    expect(lines({ label: 'aa bb cc dd ee', labelWordWrap: true, labelMaxWidth: 60, labelMaxLines: 2 })).toEqual([
      'aa bb',
      'cc dd…',
    ]);
    expect(lines({ label: false })).toEqual([]);
    expect(draw(node({ label: 'a\nb', labelLineHeight: 30 })).textAt('labelShape:1')).toEqual([50, 35]);
  });

  it('has a padded background only when that is set', () => {
    expect(draw(node()).ids).toEqual(['keyShape', 'labelShape']);
    expect(draw(node({ labelBackgroundShape: {} })).ids).toEqual(['keyShape', 'labelBackgroundShape', 'labelShape']);
    const { path, text } = draw(node({ labelBackgroundShape: { padding: [1, 2, 3, 4], radius: 0, fill: 'navy' } }));
    expect([path('labelBackgroundShape').d, text().style.fill]).toEqual(['M-9 -9h16v20h-16v-20Z', '#fff']);
  });
});
