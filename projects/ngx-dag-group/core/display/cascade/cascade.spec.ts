import { expectProperty } from '@support/properties';
import fc from 'fast-check';
import { detailLevelOf } from '../detail-level';
import type { ElementType } from '../display';
import { BOX, combo, draw, drawEdge, edge, mapperWith, measure, node } from '../display.fixtures';
import { geometryKey } from '../geometry/geometry-key';
import { naturalSize } from '../geometry/sizing';
import { markAttributes } from '../marks/mark-attributes';

const SQUARE = { width: 40, height: 40 };
const WIDE = { width: 300, height: 200 };

describe('states', () => {
  const names =
    'selected active hover disabled dimmed highlighted match revealed dragging drop-origin drop-target drop-refused loading load-error'.split(
      ' ',
    );

  it('each look different, and change no size', () => {
    for (const make of [(states: string[]) => node({}, states), (states: string[]) => combo({}, true, {}, states)]) {
      const displays = [[], ...names.map((name) => [name])].map((states) => make(states));
      const looks = displays.map((display) => JSON.stringify(draw(display).marks.map((mark) => markAttributes(mark))));
      // Selected and a drop's target look alike, and never show together.
      expect(new Set(looks).size).toBeGreaterThanOrEqual(names.length);
      expect(looks.slice(1)).not.toContain(looks[0]);
      expect(new Set(displays.map(geometryKey)).size).toBe(1);
    }
  });

  it('yield to the host’s styles of them', () => {
    expect(
      node({ state: { selected: { lineWidth: (_, { states }) => states.length + 6 } } }, ['selected']).keyShape
        .lineWidth,
    ).toBe(7);
  });
});

describe('the level of detail', () => {
  const lodLevels = [
    { zoomRange: [1, 2], primary: true },
    { zoomRange: [0.2, 0.5] },
    { zoomRange: [0.5, 1] },
    { zoomRange: [2, Infinity] },
  ];

  it('counts half-open ranges from the primary one', () => {
    expect([0.1, 0.2, 0.5, 0.99, 1, 1.99, 2, 50].map((zoom) => detailLevelOf(node({ lodLevels }), zoom))).toEqual([
      -2, -2, -1, -1, 0, 0, 1, 1,
    ]);
  });

  it('shows a shape from its level up, and the key shape always', () => {
    const display = node({
      lodLevels,
      keyShape: { lod: 5 },
      labelLod: -1,
      labelBackground: true,
      badges: [{ lod: 1 }],
    });
    expect([0.3, 0.5, 2].map((zoom) => draw(display, BOX, { zoom }).ids.join())).toEqual([
      'keyShape',
      'keyShape,labelBackgroundShape,labelShape',
      'keyShape,labelBackgroundShape,labelShape,badgeShapes:0',
    ]);
  });
});

describe('a custom type', () => {
  it('draws its outline and shapes from its size, content, position and states', () => {
    const shapes = jasmine.createSpy().and.returnValue({ toggle: { r: 8 } });
    const type: ElementType = {
      name: 'T',
      outline: ({ width }) => [
        { x: 0, y: 0 },
        { x: width, y: 0 },
        { x: 0, y: 9 },
      ],
      shapes,
    };
    const content = { x: 5, y: 6, width: 7, height: 8 };
    const { path, ids } = draw(
      combo({ type: 'T' }, false, { types: [type] }, ['busy']),
      { x: 1, y: 2, ...WIDE },
      { content },
    );
    expect(path('keyShape').d).toBe('M0 0L300 0L0 9Z');
    expect(path('toggle').d).toContain('A8 8');
    expect(path('toggle').style.onClick).toBe(draw(combo()).path('toggle').style.onClick);
    expect(ids).not.toContain('toggle:icon');
    expect(shapes).toHaveBeenCalledOnceWith(
      jasmine.objectContaining({
        size: WIDE,
        position: { x: 1, y: 2 },
        content,
        states: ['busy'],
        collapsed: false,
        level: 0,
      }),
    );
  });

  it('falls back to what it extends when its functions fail, and is reported once', () => {
    const fail = () => {
      throw new Error('no');
    };
    const types: ElementType[] = [
      { name: 'T', extends: 'diamond', outline: () => [{ x: NaN, y: 0 }], shapes: fail, onCreate: fail },
    ];
    const { mapper, problems } = mapperWith({ types });
    const display = mapper.node({ id: 'n', type: 'T' }, []);
    display.definition!.onCreate!(display);
    expect(draw(display, SQUARE).path('keyShape').d).toBe('M20 0L40 20L20 40L0 20Z');
    expect(problems.map(({ code }) => code)).toEqual(['callback-failed']);
  });
});

it('draws finite marks whatever a style holds', () => {
  const names =
    'type size r padding label labelShape labelText labelMaxWidth labelPlacement labelAngle labelPadding keyShape iconShape iconText badges badgeShapes ports otherShapes animates lodLevels donuts innerR lineDash collapsedShape marker endArrow state style data title 0 1 position text d points fill'.split(
      ' ',
    );
  const leaf = fc.oneof(
    fc.constantFrom<unknown>(null, NaN, -1, 0, 7, ...[true, false], '', '50%', 'top', 'donut', 'circle', 'star'),
    fc.string(),
  );
  const { style } = fc.letrec((tie) => ({
    style: fc.dictionary(fc.constantFrom(...names), tie('value'), { maxKeys: 6 }),
    value: fc.oneof({ maxDepth: 3 }, leaf, fc.array(tie('value'), { maxLength: 3 }), tie('style')),
  }));
  expectProperty(
    fc.property(style, (given) => {
      const mapper = given as never;
      const items = [node(mapper, ['0']), combo(mapper), combo(mapper, true)];
      const marks = [
        ...items.flatMap((item) => draw(item, naturalSize(item, measure)).marks),
        ...drawEdge(edge(mapper, true)).marks,
      ];
      throwUnless(marks.flatMap((mark) => Object.values(markAttributes(mark))).join()).not.toMatch(
        /NaN|Infinity|undefined|object/,
      );
    }),
    { seed: 4, numRuns: 500 },
  );
});
