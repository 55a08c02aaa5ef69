import type { NodeModel } from 'ngx-dag-group/core';
import { expect, item, test } from './fixtures';
import { countPaintings, focusOn, inkOf, openLarge, settle, viewportOf } from './large-graphs';

const CANVAS = '.dag-surface > canvas';
const MIDDLE = [720, 450] as const;
const RED = [255, 0, 0];

test('the switch between DOM and canvas has no blank frame', async ({ page }) => {
  await openLarge(page, 'pipeline', 1500);
  await focusOn(page, 'n700', 0.6);
  const frames = await page.evaluateHandle(() => {
    const frames: string[] = [];
    const canvas = document.querySelector<HTMLCanvasElement>('.dag-surface > canvas')!;
    const probe = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
    const whatShows = () => {
      probe.reset();
      if (!canvas.hidden) probe.drawImage(canvas, -720, -450);
      if (document.querySelectorAll('[data-node-id]').length > 5) return 'DOM';
      return probe.getImageData(0, 0, 1, 1).data[3] ? 'canvas' : 'blank';
    };
    const look = () => {
      const shown = whatShows();
      if (shown !== frames.at(-1)) frames.push(shown);
      requestAnimationFrame(look);
    };
    look();
    return frames;
  });
  await page.mouse.move(...MIDDLE);
  for (const turn of [200, -200]) {
    for (let notch = 0; notch < 6; notch++) {
      await page.mouse.wheel(0, turn);
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
  }
  await expect.poll(() => frames.jsonValue()).toEqual(['DOM', 'canvas', 'DOM']);
});

test('the canvas paints a node where the DOM would, in its own colour', async ({ page }) => {
  await openLarge(page, 'pipeline', 1500, { nodeSize: { width: 120, height: 40 } });
  await page.evaluate(() =>
    bed.set({ node: ({ id }: NodeModel) => (id === 'n700' ? { keyShape: { fill: 'red' } } : {}) }),
  );
  for (const zoom of [0.32, 0.2]) {
    await focusOn(page, 'n700', zoom);
    const ink = await inkOf(page, CANVAS, RED);
    await page.mouse.move(...MIDDLE);
    const box = (await item(page, 'n700').locator('[data-shape=keyShape]').boundingBox())!;
    for (const gap of [
      ink.left - box.x,
      ink.top - box.y,
      box.x + box.width - ink.right,
      box.y + box.height - ink.bottom,
    ]) {
      expect(Math.abs(gap)).toBeLessThan(5);
    }
    await page.mouse.move(0, 0);
  }
});

test('hover, click, drag and toggle work on the canvas, and a hover or a short pan paints nothing', async ({
  page,
}) => {
  await openLarge(page, 'pipeline', 1500);
  await focusOn(page, 'n700', 0.2);
  const paintings = await countPaintings(page);
  await page.mouse.move(...MIDDLE);
  await expect(item(page, 'n700')).toHaveAttribute('data-states', 'hover');
  for (const way of [60, -60]) {
    const { x, y, zoom } = await viewportOf(page);
    await page.evaluate((viewport) => bed.service.setViewport(viewport), { x: x + way, y, zoom });
    await settle(page);
  }
  expect(await paintings()).toBe(0);

  await page.mouse.click(...MIDDLE);
  await expect(item(page, 'n700')).toHaveAttribute('aria-selected', 'true');
  expect(await paintings()).toBeGreaterThan(0);
  const before = (await item(page, 'n700').boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(MIDDLE[0] + 30, MIDDLE[1] + 20, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await item(page, 'n700').boundingBox())!.x - before.x).toBeCloseTo(30, 0);

  await page.evaluate(() => bed.service.collapse('g20'));
  await focusOn(page, 'g20', 0.2);
  await page.mouse.dblclick(...MIDDLE);
  expect(await page.evaluate(() => bed.service.isCollapsed('g20'))).toBe(false);
});

test('a hover copies no bitmap to the canvas', async ({ page }) => {
  await openLarge(page, 'pipeline', 1500);
  await focusOn(page, 'n700', 0.2);
  await page.locator(CANVAS).evaluate((canvas: HTMLCanvasElement) => {
    canvas.getContext('2d')!.drawImage = () => canvas.setAttribute('data-copied', '');
  });
  await page.mouse.move(...MIDDLE);
  await expect(item(page, 'n700')).toHaveAttribute('data-states', 'hover');
  await expect(page.locator(CANVAS)).not.toHaveAttribute('data-copied');
});

test('the edges of a hub meet it in each frame of a drag, and only those that can be seen are drawn', async ({
  page,
}) => {
  await openLarge(page, 'hub', 2400);
  await focusOn(page, 'n1200', 1);
  await expect(page.locator(CANVAS)).toBeVisible();
  await page.mouse.move(...MIDDLE);
  await page.mouse.down();
  for (const step of [10, 20, 30]) {
    await page.mouse.move(MIDDLE[0] - step, MIDDLE[1] + step);
    const { count, loose } = await page.evaluate(() => {
      const hub = bed.service.boxOf('n1200')!;
      const starts = bed.workload
        .hub(2400)
        .edges.filter(({ source }) => source === 'n1200')
        .flatMap(({ id }) => document.querySelector<SVGPathElement>(`[data-edge-id="${id}"] .dag-grip`) ?? [])
        .map((path) => path.getPointAtLength(0));
      const isOnHub = ({ x, y }: DOMPoint) =>
        Math.abs(x - hub.x - hub.width / 2) <= hub.width / 2 + 1 &&
        Math.abs(y - hub.y - hub.height / 2) <= hub.height / 2 + 1;
      return { count: starts.length, loose: starts.filter((start) => !isOnHub(start)).length };
    });
    expect(loose).toBe(0);
    expect(count).toBeGreaterThan(2);
    expect(count).toBeLessThan(200);
    await expect(page.locator(CANVAS)).toBeHidden();
  }
  await page.keyboard.press('Escape');
  await expect(page.locator(CANVAS)).toBeVisible();
});

test('a search match shows from afar, also inside a combo too small to be painted open', async ({ page }) => {
  const WARNING = [0xa8, 0x5a, 0x00];
  await openLarge(page, 'pipeline', 5000);
  expect((await inkOf(page, CANVAS, WARNING)).count).toBe(0);
  await page.evaluate(() => bed.service.search('Task 2345'));
  await settle(page);
  expect((await inkOf(page, CANVAS, WARNING)).count).toBeGreaterThan(20);
});

test('combos keep readable titles over a DOM that is too small to be read', async ({ page }) => {
  await openLarge(page, 'pipeline', 100);
  await focusOn(page, 'n50', 0.25);
  await expect(page.locator('[data-node-id]')).toHaveCount(100);
  expect((await inkOf(page)).count).toBeGreaterThan(1000);
  await focusOn(page, 'n50', 1);
  await expect(page.locator(CANVAS)).toBeHidden();
});

test('the canvas follows the theme', async ({ page }) => {
  await openLarge(page, 'wide', 1000);
  await page.evaluate(() => document.body.style.setProperty('--dag-combo-1', 'red'));
  await expect.poll(async () => (await inkOf(page, CANVAS, RED)).count).toBeGreaterThan(10_000);
});

for (const [kind, size] of [
  ['wide', 2000],
  ['pipeline', 30_000],
] as const) {
  test(`fit shows the whole of ${kind}:${size}`, async ({ page }) => {
    test.slow();
    await openLarge(page, kind, size);
    await focusOn(page, 'n0', 1);
    await page.evaluate(() => bed.service.fit());
    await settle(page);
    const { left, right, top, bottom } = await inkOf(page);
    expect(Math.min(left, top, 1439 - right, 899 - bottom)).toBeGreaterThan(0);
    expect(Math.max((right - left) / 1440, (bottom - top) / 900)).toBeGreaterThan(0.9);
  });
}
