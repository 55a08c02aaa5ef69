import { BOX, combo, draw, measure, node } from '../display.fixtures';
import { naturalSize } from '../geometry/sizing';
import { markAttributes } from './mark-attributes';

const SQUARE = { width: 40, height: 40 };
const WIDE = { width: 300, height: 200 };

describe('a key shape', () => {
  it('has the outline of its type', () => {
    const pathOf = (type: string, size = SQUARE) => draw(node({ type, radius: 0 }), size).path('keyShape').d;
    expect(pathOf('rect')).toBe('M0 0h40v40h-40v-40Z');
    expect(pathOf('circle', BOX)).toBe('M30 20A20 20 0 1 0 70 20A20 20 0 1 0 30 20Z');
    expect(pathOf('ellipse', BOX)).toBe('M0 20A50 20 0 1 0 100 20A50 20 0 1 0 0 20Z');
    expect(pathOf('diamond')).toBe('M20 0L40 20L20 40L0 20Z');
    expect(pathOf('triangle')).toBe('M20 0L40 40L0 40Z');
    expect(pathOf('hexagon')).toBe('M10 0L30 0L40 20L30 40L10 40L0 20Z');
    expect(pathOf('star').split('L').length).toBe(10);
    expect(draw(node({ radius: 5 })).path('keyShape').d).toContain('a5 5');
  });

  it('is an image, or a donut with slices', () => {
    expect(draw(node({ type: 'image', src: 'a.png' })).get('keyShape')).toEqual(
      jasmine.objectContaining({ kind: 'image', src: 'a.png', ...BOX }),
    );
    const { path } = draw(
      node({ type: 'donut', innerR: '50%', donuts: [1, { value: 3, fill: 'red' }], donutPalette: ['blue'] }),
      SQUARE,
    );
    expect(path('keyShape:0').style).toEqual({ stroke: 'blue', lineWidth: 10 });
    expect(path('keyShape:0').d).toMatch(/^M0 -15.* 15 0$/);
    expect(path('keyShape:1').style.stroke).toBe('red');
  });

  it('is painted with every style property', () => {
    const style = {
      fill: 'red',
      fillOpacity: 0.1,
      stroke: 'blue',
      strokeOpacity: 0.2,
      lineWidth: 3,
      lineDash: [4, 5],
      lineDashOffset: 6,
    };
    const shadow = { shadowColor: 'gray', shadowBlur: 8, shadowOffsetX: 1, shadowOffsetY: 2 };
    const display = node({ keyShape: { ...style, ...shadow, opacity: 0.5 }, opacity: 0.5 });
    expect(markAttributes(draw(display).path('keyShape'))).toEqual(
      jasmine.objectContaining({
        fill: 'red',
        'fill-opacity': 0.1,
        stroke: 'blue',
        'stroke-opacity': 0.2,
        'stroke-width': 3,
        'stroke-dasharray': '4 5',
        'stroke-dashoffset': 6,
        opacity: 0.25,
        filter: 'drop-shadow(1px 2px 4px gray)',
      }),
    );
  });

  it('is a small circle with the label below in data with positions, unless its size is a card’s', () => {
    const small = node({}, [], { compact: true });
    expect([small.outline, naturalSize(small, measure), small.labelShape.position]).toEqual([
      'circle',
      { width: 30, height: 30 },
      'bottom',
    ]);
    expect(node({ size: [150, 40] }, [], { compact: true }).outline).toBe('rect');
  });
});

describe('other shapes', () => {
  it('draws an icon as an image, or as text in an icon font', () => {
    const image = draw(node({ type: 'circle', iconSrc: 'i.png', iconWidth: 20, iconOffsetX: 1 }), SQUARE).get(
      'iconShape',
    );
    expect(image).toEqual(
      jasmine.objectContaining({ kind: 'image', src: 'i.png', x: 11, y: 10, width: 20, height: 20 }),
    );
    const { text, textAt } = draw(node({ iconShape: { text: '\ue600', fontFamily: 'iconfont' } }));
    expect([text('iconShape').style.fontFamily, textAt('iconShape'), textAt()]).toEqual([
      'iconfont',
      [22, 20],
      [38, 20],
    ]);
  });

  it('draws a halo that follows the key shape when active or selected', () => {
    const style = { type: 'diamond', stroke: 'red' };
    expect(draw(node({ ...style, haloLineWidth: 4 })).ids).not.toContain('haloShape');
    for (const state of ['active', 'selected']) {
      const { path } = draw(node(style, [state]));
      expect([path('haloShape').d, path('haloShape').style.stroke]).toEqual([path('keyShape').d, 'red']);
    }
    expect(draw(node({ halo: true, haloStroke: 'blue' })).path('haloShape').style.stroke).toBe('blue');
    expect(draw(node({ halo: false }, ['selected'])).ids).not.toContain('haloShape');
  });

  it('puts badges at all twelve positions', () => {
    const places = {
      rightTop: [100, 0],
      topRight: [100, 0],
      right: [100, 20],
      rightBottom: [100, 40],
      bottomRight: [100, 40],
      leftTop: [0, 0],
      topLeft: [0, 0],
      left: [0, 20],
      leftBottom: [0, 40],
      bottomLeft: [0, 40],
      top: [50, 0],
      bottom: [50, 40],
    };
    const { textAt } = draw(
      node({ badges: Object.keys(places).map((name) => ({ text: 'b', position: name as 'top' })) }),
    );
    expect(Object.keys(places).map((_, i) => textAt(`badgeShapes:${i}:text`))).toEqual(Object.values(places));
  });

  it('colours a badge by itself, else by the palette, else as all the others', () => {
    const colors = (shared: object) => {
      const { get } = draw(
        node({
          badgeShapes: {
            ...shared,
            0: { text: 'a' },
            1: { text: 'b' },
            2: { text: 'c', color: 'red', textColor: 'gold' },
          },
        }),
      );
      return [0, 1, 2].map(
        (i) => `${get(`badgeShapes:${i}:text`)!.style.fill} on ${get(`badgeShapes:${i}`)!.style.fill}`,
      );
    };
    expect(colors({ color: 'blue', textColor: 'pink' })).toEqual(['pink on blue', 'pink on blue', 'gold on red']);
    expect(colors({ color: 'blue', palette: ['navy', 'yellow'] })).toEqual([
      '#fff on navy',
      '#000 on yellow',
      'gold on red',
    ]);
  });

  it('draws anchors by name and by fractions, over a shared style', () => {
    const { path } = draw(
      node({ anchorShapes: { r: 2, fill: 'red', 0: { position: 'top' }, 1: { position: [0.25, 1], fill: 'blue' } } }),
    );
    expect(
      [0, 1].map((i) => [path(`anchorShapes:${i}`).d.split('A')[0], path(`anchorShapes:${i}`).style.fill]),
    ).toEqual([
      ['M48 0', 'red'],
      ['M23 40', 'blue'],
    ]);
  });

  it('draws otherShapes of every kind', () => {
    const { get, path } = draw(
      node({
        otherShapes: {
          bar: { x: 1, y: 2, width: 3, height: 4 },
          dot: { position: 'right', r: 2 },
          line: {
            d: [
              ['M', 0, 0],
              ['L', 5, 5],
            ],
          },
          area: {
            points: [
              [0, 0],
              [1, 0],
              [0, 1],
            ],
          },
          note: { text: (d) => d.id, textAlign: 'right' },
          logo: { src: 'l.png' },
        },
      }),
    );
    expect(['bar', 'dot', 'line', 'area'].map((id) => path(id).d)).toEqual([
      'M0 0h3v4h-3v-4Z',
      'M-2 0A2 2 0 1 0 2 0A2 2 0 1 0 -2 0Z',
      'M 0 0 L 5 5',
      'M0 0L1 0L0 1Z',
    ]);
    expect(['bar', 'dot'].map((id) => markAttributes(get(id)!)['transform'])).toEqual([
      'translate(1 2)',
      'translate(100 20)',
    ]);
    expect(get('note')).toEqual(jasmine.objectContaining({ text: 'n', anchor: 'end' }));
    expect(get('logo')!.kind).toBe('image');
  });

  it('leaves the content to a template', () => {
    const extras = { halo: true, badges: [{}], ports: [{}], otherShapes: { o: {} }, iconText: 'i' };
    const around = ['anchorShapes:0', 'badgeShapes:0', 'o'];
    const options = { templated: true };
    expect(draw(node(extras), BOX, options).ids).toEqual(['haloShape', ...around]);
    expect(draw(combo(extras, true), BOX, options).ids).toEqual(['haloShape', ...around]);
    expect(draw(combo(extras), WIDE, options).ids).toEqual(['haloShape', 'keyShape', ...around]);
  });
});

describe('a combo', () => {
  it('has a button of 24 pixels that stays in place when it collapses', () => {
    const closed = combo({}, true);
    const open = draw(combo(), WIDE);
    const shut = draw(closed, naturalSize(closed, measure));
    expect(open.path('toggle').d).toMatch(/^M14 8h12a6 6 0 0 1 6 6v12/);
    expect(shut.path('toggle').d).toBe(open.path('toggle').d);
    expect(shut.path('toggle:icon').d).not.toBe(open.path('toggle:icon').d);
    expect(shut.ids).toContain('keyShape:stack');
    const click = jasmine.createSpyObj(['toggle']);
    open.get('toggle')!.style.onClick!(click);
    expect(click.toggle).toHaveBeenCalledTimes(1);
    expect(draw(combo({ showCollapseButton: false }), WIDE).ids).toEqual(['keyShape', 'labelShape']);
  });

  it('has its own size and style while collapsed', () => {
    const style = {
      size: 500,
      fill: 'red',
      collapsedSize: [90, 50],
      collapsedFill: 'blue',
      collapsedMarkerFontSize: 8,
    };
    expect(naturalSize(combo(style, true), measure)).toEqual({ width: 90, height: 50 });
    expect([false, true].map((collapsed) => draw(combo(style, collapsed)).path('keyShape').style.fill)).toEqual([
      'red',
      'blue',
    ]);
    expect(draw(combo(style, true)).text('markerShape:text').style.fontSize).toBe(8);
  });
});
