import fc from 'fast-check';
import type { ElementType } from '../display';
import { combo, draw, edge, mapperWith, measure, node } from '../display.fixtures';
import type { ComboStyle } from '../mappers';
import { geometryKey } from './geometry-key';
import { givenSize } from './metrics';
import { comboLayout, headerBox, hitsItem } from './open-combo';
import { outlineOf } from './outline';
import { edgeLabelSize, naturalSize } from './sizing';

const CONTENT = { width: 200, height: 100 };
const paddingOf = (style: ComboStyle, config = {}) =>
  comboLayout(combo(style, false, config), measure).paddingFor(CONTENT);

describe('the size of an item', () => {
  it('is what is given, and for the rest fits the label', () => {
    expect(givenSize(node({ width: 50 }))).toEqual({ width: 50, height: undefined });
    expect(naturalSize(node({ label: '0123456789' }), measure)).toEqual({ width: 128, height: 36 });
    expect(naturalSize(node({ label: 'a\nb', width: 50 }), measure)).toEqual({ width: 50, height: 52 });
    expect(naturalSize(node({ label: 'x'.repeat(1e6) }), measure).width).toBe(288);
  });

  it('leaves the label whole', () => {
    const label = 'a label of some length';
    const displays = [
      ...['rect', 'ellipse', 'circle', 'diamond', 'hexagon'].map((type) =>
        node({ type, label, labelPlacement: 'center' }),
      ),
      node({ label, iconText: 'i', labelBackground: true }),
      combo({ label, iconText: 'i' }, true),
      ...(['left-top', 'top', 'bottom', 'left'] as const).map((labelPlacement) =>
        combo({ label, labelPlacement, labelBackground: true }),
      ),
      combo({ label, type: 'circle' }),
    ];
    expect(displays.map((display) => draw(display, naturalSize(display, measure)).text().text)).toEqual(
      displays.map(() => label),
    );
  });
});

describe('comboLayout', () => {
  it('pads by default, by the configuration, and by the combo’s own style', () => {
    expect(paddingOf({})).toEqual({ top: 40, right: 20, bottom: 20, left: 20 });
    expect(paddingOf({}, { padding: { left: 7 } })).toEqual({ top: 40, right: 20, bottom: 20, left: 7 });
    expect(paddingOf({ padding: [50, 1, 2, 3] }, { padding: 9 })).toEqual({ top: 50, right: 1, bottom: 2, left: 3 });
    expect(paddingOf({ padding: 2, label: false, toggleShape: false })).toEqual({
      top: 2,
      right: 2,
      bottom: 2,
      left: 2,
    });
  });

  it('makes room for the title wherever it is, and for a template', () => {
    expect(paddingOf({ padding: 2 }).top).toBe(40);
    expect(paddingOf({ label: 'a\nb\nc' }).top).toBe(68);
    expect(paddingOf({ labelOffsetY: 30 }).top).toBe(70);
    expect(paddingOf({ label: 'x'.repeat(25) }).left).toBe(49);
    expect(paddingOf({ labelPlacement: 'bottom' }).bottom).toBe(48);
    expect(paddingOf({ labelPlacement: 'right', label: 'abcde' }).right).toBe(78);
    const templated = comboLayout(combo(), measure, { width: 300, height: 70 });
    expect([templated.paddingFor(CONTENT), templated.titleWidth]).toEqual([
      { top: 70, right: 50, bottom: 20, left: 50 },
      300,
    ]);
  });

  it('passes on the flow that is given, and no more', () => {
    const flow = { direction: 'TB', nodeGap: 1, rankGap: 2, grid: 3 } as const;
    expect(comboLayout(combo({ style: flow }), measure)).toEqual(jasmine.objectContaining(flow));
    expect('direction' in comboLayout(combo(), measure)).toBeFalse();
  });

  it('makes any outline hold its members, clear of the header', () => {
    const types: ElementType[] = [
      {
        name: 'bow',
        outline: ({ width: w, height: h }) =>
          [
            [0, 0],
            [w / 2, h / 4],
            [w, 0],
            [w, h],
            [0, h],
          ].map(([x, y]) => ({ x, y })),
      },
      { name: 'roomy', extends: 'ellipse', fit: ({ width, height }) => ({ width: 2 * width, height: 2 * height }) },
    ];
    const length = fc.integer({ min: 1, max: 5000 });
    const type = fc.constantFrom('rect', 'circle', 'ellipse', 'hexagon', 'diamond', 'triangle', 'star', 'bow', 'roomy');
    fc.assert(
      fc.property(
        type,
        length,
        length,
        fc.constantFrom('a', 'a\nb\nc', 'x'.repeat(40)),
        fc.constantFrom(undefined, 2, [60, 5, 5, 30]),
        (type, width, height, label, padding) => {
          const display = combo({ type, label, padding }, false, { types });
          const { top, right, bottom, left } = comboLayout(display, measure).paddingFor({ width, height });
          const size = { width: left + width + right, height: top + height + bottom };
          const { contains } = outlineOf(display, size);
          const shares = [0, 0.25, 0.5, 0.75, 1];
          const held = shares.every((x) =>
            shares.every((y) => contains({ x: left + 1 + x * (width - 2), y: top + 1 + y * (height - 2) })),
          );
          return held && headerBox(display, size).height <= top;
        },
      ),
      { seed: 1, numRuns: 300 },
    );
    expect(paddingOf({ type: 'roomy', padding: 0 }, { types }).left).toBe(100);
  });
});

describe('hitsItem', () => {
  it('follows the outline, and takes in an open combo’s header', () => {
    const size = { width: 200, height: 200 };
    const hits = (x: number, y: number) =>
      [node({ type: 'circle' }), combo({ type: 'circle' }), combo()].map((display) =>
        hitsItem(display, size, { x, y }),
      );
    expect(hits(100, 100)).toEqual([true, true, true]);
    expect(hits(10, 190)).toEqual([false, false, true]);
    expect(hits(40, 2)).toEqual([false, true, true]);
    expect(hits(201, 100)).toEqual([false, false, false]);
  });
});

describe('edgeLabelSize', () => {
  it('covers the label with its background, and the count', () => {
    expect(edgeLabelSize(edge({ label: 'abc' }), measure)).toEqual({ width: 42, height: 18 });
    expect(edgeLabelSize(edge({}, true), measure)).toEqual({ width: 20, height: 17 });
    expect(edgeLabelSize(edge({ label: 'abc' }, true), measure)).toEqual({ width: 86, height: 18 });
    expect(edgeLabelSize(edge({ countShape: false }, true), measure)).toBeUndefined();
  });
});

describe('geometryKey', () => {
  it('ignores what changes no size', () => {
    const paint = { fill: 'red', lineWidth: 5, labelFill: 'blue', badges: [{ text: '1' }], halo: true };
    expect(geometryKey(node(paint))).toBe(geometryKey(node()));
    expect(geometryKey(combo({ ...paint, marker: 'long text' }))).toBe(geometryKey(combo()));
    expect(geometryKey(combo({ marker: 17 }, true))).toBe(geometryKey(combo({ marker: 42 }, true)));
    expect(geometryKey(node({ size: 50, label: 'other' }))).toBe(geometryKey(node({ size: 50 })));
    expect(geometryKey(edge({ stroke: 'red' }, true))).toBe(geometryKey(edge()));
  });

  it('stays when a mapper changes beside a custom outline, and changes with the outline', () => {
    const typeOf = (): ElementType => ({ name: 'T', fit: (size) => size });
    const types = [typeOf()];
    const model = { id: 'n', type: 'T' };
    const { mapper } = mapperWith({ types });
    const key = geometryKey(mapper.node(model, []));
    mapper.configure({ types, node: [{ fill: 'red' }] });
    expect(geometryKey(mapper.node(model, []))).toBe(key);
    mapper.configure({ types: [typeOf()] });
    expect(geometryKey(mapper.node(model, []))).not.toBe(key);
  });

  it('differs whenever a size does', () => {
    const changes: ComboStyle[] = [
      { type: 'circle' },
      { type: 'hexagon' },
      { size: 70 },
      { width: 70 },
      { collapsedSize: 70 },
      { label: 'a longer label' },
      { label: 'a\nb' },
      { label: false },
      { labelFontSize: 30 },
      { labelMaxWidth: 5 },
      { labelMaxWidth: '5%' },
      { labelWordWrap: true },
      { labelMaxLines: 1 },
      { labelLineHeight: 50 },
      { labelAngle: 1 },
      { labelOffsetX: 400 },
      { labelOffsetY: 9 },
      { labelPlacement: 'center' },
      { labelPlacement: 'left' },
      { labelPlacement: 'top' },
      { labelPlacement: 'outside-top' },
      { labelBackground: true },
      { labelPadding: 40 },
      { iconText: 'i' },
      { iconWidth: 90 },
      { padding: 70 },
      { marker: 'a long marker' },
      { toggleShape: false },
      { direction: 'TB' },
      { grid: true },
    ];
    const sized = (text: string, font: string) => text.length * Number(/(\d+)px/.exec(font)![1]);
    const answers = new Map<string, string>();
    for (const first of changes) {
      for (const second of changes) {
        const style = { ...first, ...second };
        for (const display of [node(style), combo(style), combo(style, true)]) {
          const layout = display.kind === 'combo' && !display.collapsed ? comboLayout(display, sized) : undefined;
          const answer = JSON.stringify([
            givenSize(display),
            naturalSize(display, sized),
            layout,
            layout?.paddingFor(CONTENT),
          ]);
          const key = geometryKey(display);
          if (answers.has(key)) expect(answer).withContext(JSON.stringify(style)).toBe(answers.get(key)!);
          answers.set(key, answer);
        }
      }
    }
  });
});
