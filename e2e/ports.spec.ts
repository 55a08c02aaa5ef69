import type { Page } from '@playwright/test';
import { item } from './fixtures';
import { middle, plus } from './geometry';
import { devicesAndZooms, expect, test } from './user';

const DATA = {
  nodes: [{ id: 'a' }, { id: 'b' }, { id: 'c' }],
  edges: [
    { id: 'ab', source: 'a', target: 'b', style: { sourcePort: 'one', targetPort: 'one' } },
    { id: 'bc', source: 'b', target: 'c', style: { sourcePort: 'one', targetPort: 'one' } },
  ],
};
const SETUP = { data: DATA, templates: 'rows', editable: true, rankGap: 100 } as const;

const links = (page: Page) =>
  page.evaluate(() =>
    bed.service.graph.edges.map(({ source, target, style }) =>
      [source, style?.['sourcePort'], target, style?.['targetPort']].join(' '),
    ),
  );

/** The left end of a row at `share` 0, and its right end at 1. */
async function onRow(page: Page, id: string, key: string, share: number) {
  const box = (await item(page, id).locator(`[data-port=${key}]`).boundingBox())!;
  return { x: box.x + share * box.width, y: middle(box).y };
}

test('dragging connects a row to a row, by mouse, touch and pen', async ({ page, user }) => {
  await user.open(SETUP);
  for (const [device, zoom] of devicesAndZooms(1)) {
    user.device = device;
    await page.evaluate(() => bed.service.select([]));
    await user.look(['a', 'b'], zoom);
    await (device === 'touch' ? user.click('a') : user.moveTo('a'));
    await user.down(await onRow(page, 'a', 'two', 1));
    await user.moveTo(await onRow(page, 'b', 'one', 0.5));
    expect(await user.inState('drop-refused'), 'that row is full').toEqual(['b']);
    const lit = await page.locator('.dag-lit-ports').getAttribute('d');
    expect(lit!.match(/M/g)!.length, 'the free rows of b, and of c if it is in view').toBeGreaterThanOrEqual(2);
    await user.moveTo(plus(await onRow(page, 'b', 'three', 0), -12, 0));
    await user.up();
    expect((await links(page)).slice(2), `by ${device} at zoom ${zoom}`).toEqual(['a two b three']);
    await expect(page.locator('.dag-lit-ports[d]')).toHaveCount(0);
    expect(await user.undoAll()).toBe(1);
  }
});

test('dragging an end reconnects an edge, by mouse, touch and pen', async ({ page, user }) => {
  await user.open(SETUP);
  for (const [device, zoom] of devicesAndZooms(2)) {
    user.device = device;
    await page.evaluate(() => bed.service.select([]));
    await user.look(['b'], zoom);
    const end = await onRow(page, 'b', 'one', 0);
    const onEdge = plus(end, -50 * zoom, 0);
    await (device === 'touch' ? user.click(onEdge) : user.moveTo(onEdge));
    await expect(page.locator('.dag-end')).toHaveCount(2);
    await user.drag(end, await onRow(page, 'c', 'two', 0.3));
    expect(await links(page), `by ${device} at zoom ${zoom}`).toEqual(['a one c two', 'b one c one']);
    expect(await user.undoAll()).toBe(1);
  }
});

test('keys connect and reconnect rows', async ({ page, user }) => {
  await user.open(SETUP);
  // The first row of a is full, so the edge starts on the second.
  await user.keys('Tab Home c p p ArrowRight p');
  await user.hears('port three of b');
  await user.keys('c');
  expect((await links(page)).slice(2)).toEqual(['a two b three']);
  await user.keys('e r p c');
  await user.hears('port one of a connected to port two of b');
  expect((await links(page))[0]).toBe('a one b two');
  expect(await user.undoAll()).toBe(2);
});
