import type { Page } from '@playwright/test';
import { middle } from './geometry';
import { LOOKS } from './samples';
import { devicesAndZooms, expect, test, type User } from './user';

const added = (page: Page) =>
  page.evaluate(() => bed.service.graph.edges.slice(4).map(({ source, target }) => `${source}>${target}`));

/** A finger cannot hover, so it selects the item to get its handle. */
async function takeHandle(page: Page, user: User, id: string) {
  await (user.device === 'touch' ? user.click(id) : user.moveTo(id));
  const handle = middle((await page.locator('.dag-handle').boundingBox())!);
  if (user.device !== 'touch') await user.moveTo(handle, 4);
  await user.down(handle);
}

['shapes', 'templates', 'preset circles'].forEach((look, turn) => {
  test(`dragging from the handle connects, with ${look}`, async ({ page, user }) => {
    await user.open({ ...LOOKS[look], editable: true });
    for (const [device, zoom] of devicesAndZooms(turn + 2)) {
      user.device = device;
      await page.evaluate(() => bed.service.select([]));
      const target = device === 'pen' ? 'K' : 'd';
      await user.look(['b', target], zoom);
      await takeHandle(page, user, 'b');
      await user.moveTo(target);
      await expect(page.locator('.dag-wire')).toHaveCount(1);
      expect(await user.inState('drop-target')).toEqual([target]);
      await user.up();
      expect(await added(page), `by ${device} at zoom ${zoom}`).toEqual([`b>${target}`]);
      expect([await user.undoAll(), await user.drags()]).toEqual([1, []]);
    }
  });
});

test('vetoes, cycles, Escape and a drop on nothing connect nothing', async ({ page, user }) => {
  await user.open({ editable: true, allowCycles: false });
  await page.evaluate(() => bed.set({ canConnect: (_source, target) => target.id !== 'c' }));
  for (const [target, refused] of [
    ['c', ['c']],
    ['x', ['x']],
    ['G', []],
    [{ x: 60, y: 60 }, []],
    ['d', []],
  ] as const) {
    await takeHandle(page, user, 'b');
    await user.moveTo(target);
    expect(await user.inState('drop-refused')).toEqual(refused);
    if (target === 'd') await user.keys('Escape');
    await user.up();
    await expect(page.locator('.dag-wire, [data-states*=drop], [data-states~=dragging]')).toHaveCount(0);
  }
  expect(await added(page)).toEqual([]);

  await user.set({ allowCycles: true });
  await page.keyboard.down('Alt');
  await user.drag('b', 'x');
  expect(await added(page), 'Alt drags from anywhere on an item').toEqual(['b>x']);
  await user.hears('b connected to x');

  await user.set({ editable: false });
  await user.moveTo('a');
  await expect(page.locator('.dag-handle')).toBeHidden();
  await user.drag('a', 'd');
  expect(await added(page)).toEqual(['b>x']);
});
