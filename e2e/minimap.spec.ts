import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import type { NodeModel } from 'ngx-dag-group/core';
import { expect, item, test } from './fixtures';
import { middle } from './geometry';
import { countPaintings, focusOn, inkOf, openLarge, twoFrames, viewportOf } from './large-graphs';

const CANVAS = 'dag-minimap canvas';

async function frameOf(page: Page) {
  await twoFrames(page);
  return middle((await page.locator('dag-minimap div').boundingBox())!);
}

test.beforeEach(async ({ page }) => {
  await openLarge(page, 'wide', 150, { extras: true });
  await focusOn(page, 'n75', 2);
  await expect.poll(async () => (await inkOf(page, CANVAS)).count).toBeGreaterThan(1000);
});

test('a click centres the view there, at the same zoom', async ({ page }) => {
  await page.evaluate(() =>
    bed.set({ node: ({ id }: NodeModel) => (id === 'n3' ? { keyShape: { fill: 'red', stroke: 'red' } } : {}) }),
  );
  await expect.poll(async () => (await inkOf(page, CANVAS, [255, 0, 0])).count).toBeGreaterThan(0);
  const { left, top } = await inkOf(page, CANVAS, [255, 0, 0]);
  await expect(item(page, 'n3')).not.toBeInViewport();
  await page.locator(CANVAS).click({ position: { x: left, y: top } });
  await expect(item(page, 'n3')).toBeInViewport();
  expect((await viewportOf(page)).zoom).toBe(2);
});

test('the frame follows a drag from where it was gripped, and the graph is not painted again', async ({ page }) => {
  const paintings = await countPaintings(page);
  const start = await frameOf(page);
  await page.mouse.move(start.x + 3, start.y + 2);
  await page.mouse.down();
  await page.mouse.move(start.x + 23, start.y - 8, { steps: 4 });
  await page.mouse.up();
  await page.mouse.move(start.x, start.y);
  const end = await frameOf(page);
  expect(end.x - start.x).toBeCloseTo(20, 0);
  expect(end.y - start.y).toBeCloseTo(-10, 0);
  expect(await paintings()).toBe(0);
  await page.evaluate(() => bed.service.collapseAll());
  await expect.poll(paintings).toBe(1);
});

test('it covers nothing while the whole graph is in view', async ({ page }) => {
  await expect(page.locator('dag-minimap')).toHaveCSS('opacity', '1');
  await page.evaluate(() => bed.service.fit());
  await expect(page.locator('dag-minimap')).toHaveCSS('opacity', '0');
  await expect(page.locator('dag-minimap')).toHaveCSS('pointer-events', 'none');
});

test('it has a name, and arrow keys pan', async ({ page }) => {
  const before = await viewportOf(page);
  await page.getByRole('group', { name: 'Overview' }).press('ArrowRight');
  await page.keyboard.press('ArrowUp');
  expect(await viewportOf(page)).toEqual({ x: before.x - 360, y: before.y + 225, zoom: 2 });
  expect((await new AxeBuilder({ page }).include('dag-minimap').analyze()).violations).toEqual([]);
});
