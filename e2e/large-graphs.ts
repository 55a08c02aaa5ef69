import type { Page } from '@playwright/test';
import type { Viewport } from 'ngx-dag-group';
import { expect, openBed } from './fixtures';
import type { Setup } from './testbed/main';

/** Opens the test bed on a generated graph, with no animation, and waits for the final picture. */
export async function openLarge(
  page: Page,
  kind: 'pipeline' | 'wide' | 'hub',
  size: number,
  setup: Setup = {},
): Promise<void> {
  await openBed(page, { animated: false, ...setup });
  await page.evaluate(([kind, size]) => bed.set({ data: bed.workload[kind](size) }), [kind, size] as const);
  await settle(page);
}

/** Waits until the layout is done and the canvas shows its final picture. */
export async function settle(page: Page): Promise<void> {
  await page.evaluate(() => bed.stable());
  await expect(page.locator('canvas[data-stale]')).toHaveCount(0, { timeout: 30_000 });
}

/** Waits until what was asked for in this frame has been drawn. */
export async function twoFrames(page: Page): Promise<void> {
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
}

export async function focusOn(page: Page, id: string, zoom: number): Promise<void> {
  await page.evaluate(([id, zoom]) => bed.service.focus(id, zoom), [id, zoom] as const);
  await settle(page);
}

export function viewportOf(page: Page): Promise<Viewport> {
  return page.evaluate(() => new Promise((resolve) => bed.service.viewport$.subscribe(resolve).unsubscribe()));
}

/** The pixels of a canvas that are painted, or have just this colour: their number and their extent. */
export function inkOf(page: Page, selector = '.dag-surface > canvas', rgb?: number[]) {
  return page.locator(selector).evaluate((canvas: HTMLCanvasElement, rgb) => {
    const { width, height } = canvas;
    const copy = new OffscreenCanvas(width, height).getContext('2d')!;
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, width, height);
    const ink = { count: 0, left: width, right: 0, top: height, bottom: 0 };
    for (let at = 0; at < width * height; at++) {
      if (!data[4 * at + 3] || rgb?.some((value, i) => data[4 * at + i] !== value)) continue;
      const x = at % width;
      const y = Math.floor(at / width);
      ink.count++;
      ink.left = Math.min(ink.left, x);
      ink.right = Math.max(ink.right, x);
      ink.top = Math.min(ink.top, y);
      ink.bottom = y;
    }
    return ink;
  }, rgb);
}

/** Starts to count the bitmaps that are begun, and returns the way to ask. */
export async function countPaintings(page: Page): Promise<() => Promise<number>> {
  const count = await page.evaluateHandle(() => {
    const count = { value: 0 };
    const create = document.createElement.bind(document);
    document.createElement = (tag: string) => {
      if (tag === 'canvas') count.value++;
      return create(tag);
    };
    return count;
  });
  return () => twoFrames(page).then(() => count.evaluate(({ value }) => value));
}
