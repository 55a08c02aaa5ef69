import { combo, draw, drawEdge, edge, measure, node } from '../display.fixtures';
import { outlineOf } from '../geometry/outline';
import { outsideLabelBox } from '../geometry/outside-label';
import { naturalSize } from '../geometry/sizing';
import type { NodeMapper } from '../mappers';
import { markAttributes } from './mark-attributes';

const label = 'a long name';
const slanted = [
  [0.3, 0],
  [1, 0],
  [0.7, 1],
  [0, 1],
];

describe('outlines', () => {
  it('hold their label as cards, and leave out the corners of their box', () => {
    const styles: NodeMapper[] = [
      { type: 'cylinder' },
      { type: 'polygon', points: slanted },
      { type: 'diamond', card: true },
      { type: 'circle', card: true },
    ];
    for (const style of styles) {
      const display = node({ ...style, label });
      const size = naturalSize(display, measure);
      const { contains } = outlineOf(display, size);
      const corners = [-55, 55].flatMap((x) => [-8, 8].map((y) => ({ x: size.width / 2 + x, y: size.height / 2 + y })));
      expect(corners.every(contains)).withContext(display.outline).toBeTrue();
      expect(contains({ x: 1, y: 1 }))
        .withContext(display.outline)
        .toBeFalse();
      expect(display.keyShape.fill).toBe('var(--dag-surface)');
    }
  });

  it('can be double', () => {
    const inner = draw(node({ type: 'diamond', doubleLine: true })).path('keyShape:inner');
    expect([inner.d, inner.origin]).toEqual(['M47 0L94 17L47 34L0 17Z', { x: 3, y: 3 }]);
  });

  it('can be named by `shape`', () => {
    expect(node({ shape: 'star' }).outline).toBe('star');
  });
});

describe('edges', () => {
  it('have a form for each type of arrowhead', () => {
    const types = ['triangle', 'vee', 'circle', 'diamond', 'rect', 'tee', 'cross', 'inv', 'crow'] as const;
    expect(new Set(types.map((endArrowType) => drawEdge(edge({ endArrowType })).path('endArrow').d))).toHaveSize(9);
  });

  it('take `color` for their line', () => {
    expect(drawEdge(edge({ color: 'teal' })).path('keyShape').style.stroke).toBe('teal');
  });
});

describe('labels', () => {
  it('lie beside the side that they name on a collapsed combo of any outline', () => {
    const at = (labelPlacement?: 'top' | 'right') => draw(combo({ type: 'hexagon', labelPlacement }, true)).textAt();
    expect([at('top'), at('right'), at()]).toEqual([
      [50, -11],
      [106, 20],
      [50, 51],
    ]);
  });

  it('have the part at their position that `textAlign` and `textBaseline` name', () => {
    const { text, textAt } = draw(node({ labelTextAlign: 'right', labelTextBaseline: 'top' }));
    expect([text().anchor, textAt()]).toEqual(['end', [50, 28]]);

    const boxOf = (style: NodeMapper) =>
      outsideLabelBox(node({ type: 'circle', label: 'abcd', ...style }), { width: 40, height: 40 }, measure)!;
    const usual = boxOf({});
    expect(boxOf({ labelTextBaseline: 'top' })).toEqual(usual);
    expect(boxOf({ labelTextAlign: 'start', labelTextBaseline: 'bottom' })).toEqual({
      ...usual,
      x: 20,
      y: usual.y - 15,
    });
  });

  it('are not cut to nothing beside a dot', () => {
    expect(draw(node({ type: 'circle', size: 6, label }), { width: 6, height: 6 }).text().text).toBe(label);
  });

  it('line up their lines by `justify`, and stay in the middle', () => {
    const { text, textAt } = draw(node({ label: 'abcd\nab', labelJustify: 'left' }));
    expect([text().anchor, textAt()[0], textAt('labelShape:1')[0]]).toEqual(['start', 30, 30]);
  });

  it('are measured and drawn with their letter spacing and variant', () => {
    const spaced = node({ label, labelLetterSpacing: 2, labelFontVariant: 'small-caps' });
    const size = naturalSize(spaced, measure);
    expect(size.width - naturalSize(node({ label }), measure).width).toBe(22);
    expect(markAttributes(draw(spaced, size).text())).toEqual(
      jasmine.objectContaining({ 'letter-spacing': 2, 'font-variant': 'small-caps' }),
    );
    expect(draw(spaced, size).text().text).toBe(label);
  });
});

describe('extra shapes', () => {
  it('can be lines', () => {
    const rule = draw(node({ otherShapes: { rule: { y1: 8, x2: 30, y2: 9, stroke: 'red' } } })).path('rule');
    expect([rule.d, rule.style.stroke]).toEqual(['M0 8L30 9', 'red']);
  });
});
