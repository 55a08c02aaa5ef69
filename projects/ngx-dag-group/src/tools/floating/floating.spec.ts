import { until } from '@support/mounted';
import { graphOf } from '@support/notation';
import { centerOf } from 'ngx-dag-group/internal';
import { mountTools } from '../tools.fixtures';

describe('<dag-toolbar>', () => {
  it('follows the selection at one size, and hides during a drag and with no item in sight', async () => {
    const { view, service, find, rest, carry } = await mountTools();
    const toolbar = find('dag-toolbar');
    expect(toolbar.checkVisibility()).toBeFalse();
    const sizes = new Set<number>();
    for (const zoom of [1, 0.5, 1.5]) {
      await view.do(() => service.select('c'));
      await view.do(() => service.setViewport({ x: 0, y: 0, zoom }));
      await rest();
      const box = toolbar.getBoundingClientRect();
      expect(Math.abs(centerOf(box).x - 200 * zoom)).toBeLessThan(1);
      expect(Math.abs(box.bottom - (280 * zoom - 12))).toBeLessThan(1);
      sizes.add(box.width);
    }
    expect([sizes.size, toolbar.ariaLabel]).toEqual([1, 'Actions for c']);
    const letGo = carry(view.find('c'), { x: 250, y: 400 });
    expect(toolbar.checkVisibility()).toBeFalse();
    await letGo();
    expect(toolbar.checkVisibility()).toBeTrue();
    await view.do(() => service.collapse('G'));
    expect(toolbar.checkVisibility()).toBeFalse();
  });

  it('is clear of the item from its first moment', async () => {
    const { service, find } = await mountTools();
    service.select('c');
    const { y } = service.boxOf('c')!;
    await Promise.resolve();
    expect(Math.abs(find('dag-toolbar').getBoundingClientRect().bottom - (y - 12))).toBeLessThan(1);
  });

  it('is reached by T, walked by arrows, and gives the focus back', async () => {
    const { view, service, find, key } = await mountTools();
    view.find('a').focus();
    await key('t');
    expect([service.selection(), document.activeElement!.id]).toEqual([['a'], 'first']);
    await key('Escape');
    expect([service.selection(), document.activeElement]).toEqual([['a'], view.find('a')]);
    await key('t');
    await key('ArrowLeft');
    expect(document.activeElement!.id).toBe('remove');
    find('#remove').click();
    await until(() => find('.dag-surface').contains(document.activeElement));
    expect(service.graph.item('a')).toBeUndefined();
  });
});

describe('dagEdgeContent', () => {
  it('lies on the middle of each edge, outside the tree, and scales with the graph', async () => {
    const { view, service, find } = await mountTools();
    const content = find('.dag-edge-content');
    await view.do(() => service.setViewport({ x: 10, y: 20, zoom: 2 }));
    const box = content.getBoundingClientRect();
    expect([centerOf(box), box.width]).toEqual([{ x: 510, y: 220 }, 32]);
    expect([content.ariaLabel, content.closest('[role=tree]')]).toEqual(['the edge from a to b', null]);
    await view.do(() => service.setViewport({ x: 0, y: 0, zoom: 0.2 }));
    expect(find('.dag-edge-content')).toBeNull();
  });

  it('is reached by E and T, and gives the focus back when its edge goes', async () => {
    const { view, service, find, key } = await mountTools();
    view.find('a').focus();
    await key('e');
    await key('t');
    expect(document.activeElement).toBe(find('[title=ab]'));
    find('[title=ab]').click();
    await until(() => document.activeElement === view.find('a'));
    expect(service.graph.edges).toEqual([]);
    expect(find('.dag-edge-content')).toBeNull();
  });

  it('stays on its edge through an animation', async () => {
    const { view, service, find, middle } = await mountTools({
      positions: 'auto',
      animated: true,
      data: graphOf('G{a,b} a>b b>x'),
    });
    const at = () => centerOf(find('[data-content-of="b>x"]').getBoundingClientRect()).x;
    const seen = new Set([at()]);
    await view.do(() => service.collapse('G'));
    await until(() => seen.add(at()) && Math.abs(at() - service.toClient(middle('b>x')).x) < 0.5);
    expect(seen.size).toBeGreaterThan(1);
  });

  it('loses only the content that throws', async () => {
    const { host, view, problems, rest } = await mountTools({ data: graphOf('a>b b>c') });
    host.broken.set('a>b');
    await rest();
    expect(
      [...view.element.querySelectorAll('.dag-edge-content button')].map((each) => each.getAttribute('title')),
    ).toEqual(['b>c']);
    expect(problems.map(({ code }) => code)).toEqual(['callback-failed']);
  });
});
