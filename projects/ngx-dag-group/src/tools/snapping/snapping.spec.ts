import { graphOf } from '@support/notation';
import { mountTools } from '../tools.fixtures';
import { toGridSize } from './grid-size';

describe('dagSnap', () => {
  it('snaps a drag, a key and a palette item to the grid, but not with Alt, nor moveBy', async () => {
    const { view, service, carry, key, drop, rest } = await mountTools({ grid: 16 });
    const corner = (id: string) => [service.boxOf(id)!.x, service.boxOf(id)!.y];
    await carry(view.find('a'), { x: 141, y: 153 })();
    expect(corner('a')).toEqual([112, 128]);
    view.find('a').focus();
    await key('ArrowRight', { shiftKey: true });
    expect(corner('a')).toEqual([128, 128]);
    view.group.moveBy('a', 1, 0);
    await rest();
    expect(corner('a')).toEqual([129, 128]);
    await carry(view.find('a'), { x: 141, y: 153 }, { altKey: true })();
    expect(corner('a')).toEqual([111, 133]);
    await drop({ x: 641, y: 203 });
    expect(corner('new')).toEqual([608, 176]);
  });

  it('aligns with other boxes, and shows guides until the drag ends', async () => {
    const { view, carry, find, middle, key } = await mountTools({ toBoxes: true });
    const letGo = carry(view.find('a'), { x: 600, y: 104 });
    expect(find('.dag-guides').getAttribute('d')).toBe('M370 80L630 80M370 120L630 120');
    await letGo();
    expect([middle('a'), find('.dag-guides').getAttribute('d')]).toEqual([{ x: 600, y: 100 }, null]);
    carry(view.find('a'), { x: 700, y: 104 });
    await key('Escape');
    expect([middle('a'), find('.dag-guides').getAttribute('d')]).toEqual([{ x: 600, y: 100 }, null]);
  });

  it('snaps under the automatic layout too', async () => {
    const { view, service, carry } = await mountTools({ grid: 50, positions: 'auto', data: graphOf('a>b') });
    await carry(view.find('b'), { x: 341, y: 213 })();
    expect(service.boxOf('b')).toEqual({ x: 300, y: 200, width: 60, height: 40 });
  });
});

describe('dagGrid', () => {
  it('follows the camera, thins out from afar, and can be turned off', async () => {
    const { view, find } = await mountTools({ grid: 20 });
    const style = getComputedStyle(find('.dag-surface'));
    await view.do((service) => service.setViewport({ x: 45, y: 0, zoom: 2 }));
    expect([style.backgroundSize, style.backgroundPosition]).toEqual(['40px 40px', '-15px -20px']);
    await view.do((service) => service.setViewport({ x: 0, y: 0, zoom: 0.2 }));
    expect(style.backgroundSize).toBe('16px 16px');
    await view.set({ grid: 0 });
    expect(style.backgroundImage).toBe('none');
  });

  it('takes a bare attribute, and refuses a size that is none', () => {
    expect((['', '20', false, null] as const).map(toGridSize)).toEqual([16, 20, 0, 0]);
    expect(() => toGridSize(-1)).toThrowError(/0 or more/);
  });
});
