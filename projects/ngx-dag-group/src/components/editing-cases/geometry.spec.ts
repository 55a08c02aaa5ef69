import { mount, until } from '@support/mounted';
import { refusal } from '@support/streams';
import type { Box } from 'ngx-dag-group/core';
import { ComboService } from '../../state/combo.service';
import type { DagPointerEvent } from '../../interaction/pointer/pointer-event';

const data = {
  combos: [{ id: 'G' }],
  nodes: [{ id: 'a', combo: 'G' }, { id: 'b', combo: 'G' }, { id: 'c' }],
  edges: [
    { id: 'ab', source: 'a', target: 'b' },
    { id: 'bc', source: 'b', target: 'c' },
  ],
};
const middle = ({ x, y, width, height }: Box) => ({ x: x + width / 2, y: y + height / 2 });

describe('the geometry methods', () => {
  for (const [zoom, scale] of [
    [1, 1],
    [2.5, 0.6],
    [0.7, 1.5],
  ]) {
    it(`agree with the page at zoom ${zoom} under a scale of ${scale}`, async () => {
      const view = await mount({ data });
      const { service } = view;
      view.element.style.transform = `translate(31px, 17px) scale(${scale})`;
      await view.do(() => service.setViewport({ x: 40, y: 60, zoom }));
      const drawn = middle(view.find('a').getBoundingClientRect());
      const center = middle(service.boxOf('a')!);
      for (const axis of ['x', 'y'] as const) {
        expect(service.toClient(center)[axis]).toBeCloseTo(drawn[axis], 1);
        expect(service.toGraph(drawn)[axis]).toBeCloseTo(center[axis], 1);
      }
      const { x, y } = service.boxOf('G')!;
      const points = [center, middle(service.boxOf('ab')!), { x: x + 30, y: y + 10 }, { x: x - 50, y: y - 50 }];
      expect(points.map((point) => service.elementAt(service.toClient(point))?.id)).toEqual([
        'a',
        'ab',
        'G',
        undefined,
      ]);
    });
  }

  it('find an item that is not in the DOM', async () => {
    const nodes = Array.from({ length: 1500 }, (_, i) => ({ id: `n${i}`, style: { x: 100 * i, y: 0, size: 40 } }));
    const view = await mount({ data: { nodes } });
    const { service } = view;
    await view.do(() => service.focus('n0', 1));
    await until(() => view.find('n0'));
    expect(view.find('n900')).toBeNull();
    expect(service.boxOf('n900')).toEqual({ x: 89_980, y: -20, width: 40, height: 40 });
    expect(service.elementAt(service.toClient({ x: 90_000, y: 0 }))?.id).toBe('n900');
  });

  it('know of a command at once, and give no box for what is not drawn', async () => {
    const { service } = await mount({ data });
    const open = service.boxOf('G')!;
    service.collapse('G');
    service.hide('c');
    expect(service.boxOf('G')!.width).toBeLessThan(open.width);
    expect(['a', 'ab', 'c', 'bc', 'nobody'].filter((id) => service.boxOf(id))).toEqual([]);
  });

  it('keep up while the graph is not displayed', async () => {
    const view = await mount({ data });
    view.element.style.display = 'none';
    await view.rest();
    await view.do((service) => service.collapse('G'));
    expect(view.service.boxOf('a')).toBeUndefined();
  });

  it('put the box on pointer events', async () => {
    const view = await mount({ data });
    const clicks: DagPointerEvent[] = [];
    view.group.elementClick.subscribe((event) => clicks.push(event));
    for (const target of [view.find('a'), view.find('bc'), view.element.querySelector('.dag-surface')!]) {
      target.dispatchEvent(new MouseEvent('click', { bubbles: true }));
    }
    expect(clicks.map(({ box }) => box)).toEqual([view.service.boxOf('a'), view.service.boxOf('bc'), null]);
  });

  it('refuse a bad point, and say when there is no view', async () => {
    const view = await mount({ data });
    expect(refusal(() => view.service.toGraph({ x: NaN, y: 0 }))).toBe('bad-option');
    const alone = new ComboService();
    alone.setData(data);
    expect([alone.boxOf('a'), alone.elementAt({ x: 0, y: 0 })]).toEqual([undefined, null]);
    expect(refusal(() => alone.toClient({ x: 0, y: 0 }))).toBe('no-view');
  });
});
