import { test as base, expect, type Locator, type Page } from '@playwright/test';
import type { Setup } from './testbed/main';

/** A page that fails its test if it logs an error or a warning. Take the expected ones out of `complaints`. */
export const test = base.extend<{ complaints: string[] }>({
  complaints: [
    async ({ page }, use) => {
      const complaints: string[] = [];
      page.on('pageerror', (error) => complaints.push(String(error.stack)));
      page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});

/** Opens the test bed with these inputs. Pass functions through `page.evaluate(() => bed.set(…))`. */
export async function openBed(page: Page, setup: Setup = {}, query: '' | '?shadow' = ''): Promise<void> {
  await page.goto(`${process.env['TESTBED_URL']}/${query}`);
  await page.waitForFunction(() => 'bed' in window);
  await page.evaluate((inputs) => bed.set(inputs as Setup), setup as object);
}

/** A node or combo on screen. */
export function item(page: Page, id: string): Locator {
  return page.locator(`[data-node-id=${JSON.stringify(id)}], [data-combo-id=${JSON.stringify(id)}]`);
}

export function edge(page: Page, id: string): Locator {
  return page.locator(`[data-edge-id=${JSON.stringify(id)}]`);
}

export { expect };
