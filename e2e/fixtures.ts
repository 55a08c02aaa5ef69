import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { SharedPage } from './shared-page';
import type { Setup } from './testbed/main';

/** A page that fails its test if it logs an error or a warning. Take the expected ones out of `complaints`. */
export const test = base.extend<{ complaints: string[] }, { sharedPage: SharedPage }>({
  sharedPage: [
    async ({ browser }, use) => {
      const sharedPage = new SharedPage(browser);
      await use(sharedPage);
      await sharedPage.close();
    },
    { scope: 'worker' },
  ],
  // An option of the context that `test.use` changes must be listed here, or the test may get the last test's.
  page: async (
    { sharedPage, colorScheme, contextOptions, deviceScaleFactor, hasTouch, isMobile, locale, permissions, viewport },
    use,
    info,
  ) => {
    const options = {
      colorScheme,
      contextOptions,
      deviceScaleFactor,
      hasTouch,
      isMobile,
      locale,
      permissions,
      viewport,
    };
    const page = await sharedPage.take(options);
    await use(page);
    // After a failure the page stays as it is, for its screenshot.
    if (info.status === 'passed' || info.status === 'skipped') await sharedPage.release(page);
  },
  context: ({ page }, use) => use(page.context()),
  complaints: [
    async ({ page }, use) => {
      const complaints: string[] = [];
      page.on('pageerror', (error) => complaints.push(String(error.stack)));
      page.on('console', (message) => {
        if (/error|warning/.test(message.type())) complaints.push(message.text());
      });
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});

/** Puts the test bed inside a shadow root, or makes it an application with zone.js. */
export type BedQuery = '' | '?shadow' | '?zone';

/** Opens the test bed with these inputs. Pass functions through `page.evaluate(() => bed.set(…))`. */
export async function openBed(page: Page, setup: Setup = {}, query: BedQuery = ''): Promise<void> {
  await page.goto(`${process.env['TESTBED_URL']}/${query}`);
  await page.evaluate((inputs) => bedStarted.then(() => bed.set(inputs as Setup)), setup as object);
}

/** A node or combo on screen. */
export function item(page: Page, id: string): Locator {
  return page.locator(`[data-node-id=${JSON.stringify(id)}], [data-combo-id=${JSON.stringify(id)}]`);
}

export function edge(page: Page, id: string): Locator {
  return page.locator(`[data-edge-id=${JSON.stringify(id)}]`);
}

export { expect };
