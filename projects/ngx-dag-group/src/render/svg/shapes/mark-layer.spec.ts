import type { NodeMapper } from 'ngx-dag-group/core';
import { MarkLayer } from './mark-layer';
import { drawn, useSvgFixture } from './painter.fixtures';

describe('MarkLayer', () => {
  const fixture = useSvgFixture();
  let layer: MarkLayer;
  const show = (style: NodeMapper, states: string[] = []) => layer.update(drawn(style, states).marks);
  const ids = () => [...fixture.host.children].map((child) => child.getAttribute('data-shape'));
  beforeEach(() => (layer = new MarkLayer(fixture.host)));

  it('draws marks with attributes alone, and keeps markup as text', () => {
    fixture.page.style.setProperty('--dag-surface', 'rgb(1, 2, 3)');
    show({ label: '<b>&' });
    const { width, height } = fixture.shape('keyShape').getBBox();
    expect([width, height, getComputedStyle(fixture.shape('keyShape')).fill]).toEqual([100, 40, 'rgb(1, 2, 3)']);
    expect(fixture.shape('labelShape').textContent).toBe('<b>&');
    expect(fixture.host.querySelector('b, [style]')).toBeNull();
  });

  it('touches only what has changed', () => {
    show({ fill: 'white', lineDash: [1, 2] });
    const observer = new MutationObserver(() => undefined);
    observer.observe(fixture.host, { subtree: true, attributes: true, childList: true, characterData: true });
    show({ fill: 'ivory' });
    expect(observer.takeRecords().map(({ attributeName }) => attributeName)).toEqual(['fill', 'stroke-dasharray']);
    observer.disconnect();
  });

  it('adds, replaces and removes shapes in order, and keeps the others', () => {
    show({});
    const label = fixture.shape('labelShape');
    show({ type: 'image', src: 'data:image/gif,', badges: [{}] }, ['selected']);
    expect(ids()).toEqual(['haloShape', 'keyShape', 'labelShape', 'badgeShapes:0']);
    expect(fixture.shape('keyShape').tagName).toBe('image');
    show({});
    expect(ids()).toEqual(['keyShape', 'labelShape']);
    expect(fixture.shape('labelShape')).toBe(label);
  });

  it('finds the button under the pointer, through the glyph on it', () => {
    const onClick = () => undefined;
    show({ otherShapes: { button: { x: 20, y: 20, r: 9, onClick }, glyph: { x: 20, y: 20, r: 4, fill: 'red' } } });
    fixture.page.style.cssText = 'position: fixed; inset: 0; z-index: 9';
    expect(layer.markAt(document.elementFromPoint(20, 20))?.style.onClick).toBe(onClick);
    expect(layer.markAt(fixture.host)).toBeUndefined();
  });

  it('places text the same on a right-to-left page', () => {
    for (const label of ['abc', 'שלום!']) {
      show({ label, labelPlacement: 'right' });
      const [left, right] = ['ltr', 'rtl'].map((dir) => {
        fixture.page.dir = dir;
        return fixture.shape('labelShape').getBBox().x;
      });
      expect(right).toBe(left);
      expect(Math.abs(left)).toBeLessThan(2);
    }
  });
});
