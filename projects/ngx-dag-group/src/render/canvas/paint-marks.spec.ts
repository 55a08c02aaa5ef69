import { until } from '@support/mounted';
import type { NodeStyle } from 'ngx-dag-group/core';
import { MarkLayer } from '../svg/shapes/mark-layer';
import { drawn, useSvgFixture } from '../svg/shapes/painter.fixtures';
import { clickableAt, paintMarks } from './paint-marks';

describe('paintMarks', () => {
  const fixture = useSvgFixture();
  const SIZE = { width: 160, height: 100 };
  const blank = () => new OffscreenCanvas(SIZE.width, SIZE.height).getContext('2d')!;
  const pixels = (context: OffscreenCanvasRenderingContext2D) =>
    context.getImageData(0, 0, SIZE.width, SIZE.height).data;
  const plain = { fill: 'gold', stroke: 'navy', labelFill: 'black', labelFontFamily: 'sans-serif' };

  async function viaSvg(style: NodeStyle) {
    fixture.host.replaceChildren();
    fixture.host.setAttribute('transform', 'translate(20 20)');
    new MarkLayer(fixture.host).update(drawn(style).marks);
    const svg = fixture.host.ownerSVGElement!;
    for (const [name, value] of Object.entries(SIZE)) svg.setAttribute(name, String(value));
    const image = Object.assign(new Image(), {
      src: `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`,
    });
    await image.decode();
    const context = blank();
    context.drawImage(image, 0, 0);
    return pixels(context);
  }

  const styles: Record<string, NodeStyle> = {
    'a card': { label: 'Hello' },
    'dashes and opacity': {
      type: 'star',
      lineWidth: 4,
      lineDash: [9, 5],
      lineDashOffset: 3,
      fillOpacity: 0.5,
      opacity: 0.8,
    },
    'a turned label and a halo': {
      halo: true,
      haloStrokeOpacity: 1,
      label: 'Hello',
      labelPlacement: 'bottom',
      labelAngle: 0.5,
      labelFontSize: 22,
      labelStroke: 'pink',
      labelLineWidth: 3,
    },
    'a shadow': { shadowColor: 'red', shadowOffsetX: 12, shadowOffsetY: 12, lineWidth: 0 },
  };
  for (const [name, style] of Object.entries(styles)) {
    it(`paints ${name} as the DOM does`, async () => {
      const context = blank();
      context.translate(20, 20);
      paintMarks(context, drawn({ ...plain, ...style }).marks, (color) => color);
      const canvas = pixels(context);
      const svg = await viaSvg({ ...plain, ...style });
      const weighted = (data: Uint8ClampedArray, i: number) =>
        i % 4 === 3 ? data[i] : (data[i] * data[i - (i % 4) + 3]) / 255;
      expect(svg.filter((value) => value > 0).length).toBeGreaterThan(4000);
      expect(canvas.filter((_, i) => Math.abs(weighted(canvas, i) - weighted(svg, i)) > 110).length).toBeLessThan(60);
    });
  }

  it('resolves colours, and leaves the transform and opacity as they were', () => {
    const context = blank();
    context.globalAlpha = 0.5;
    paintMarks(context, drawn({}).marks, (color) => (color === 'var(--dag-surface)' ? 'lime' : color));
    expect([...context.getImageData(10, 20, 1, 1).data]).toEqual([0, 255, 0, 128]);
    expect([context.globalAlpha, context.getTransform().isIdentity]).toEqual([0.5, true]);
  });

  it('asks to be painted again when an image has loaded', async () => {
    const src = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><rect width="4" height="4" fill="blue"/></svg>')}`;
    const { marks } = drawn({ type: 'image', src });
    const context = blank();
    const loaded = jasmine.createSpy();
    paintMarks(context, marks, String, loaded);
    await until(() => loaded.calls.any());
    paintMarks(context, marks, String);
    expect([10, 50].map((x) => context.getImageData(x, 20, 1, 1).data[2])).toEqual([0, 255]);
  });

  it('finds the shape that takes a click', () => {
    const { marks } = drawn({ otherShapes: { button: { position: 'right', r: 8, onClick: () => undefined } } });
    const context = blank();
    context.scale(3, 3);
    expect([105, 80].map((x) => clickableAt(context, marks, { x, y: 20 })?.id)).toEqual(['button', undefined]);
  });
});
