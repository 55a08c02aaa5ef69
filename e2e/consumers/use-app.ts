import { chromium, expect } from '@playwright/test';
import { CHROME_FLAGS, findChrome } from '../../tools/chrome';
import { serveFolder } from '../../tools/static-server';
import type { Consumer } from './consumers';

/** Opens a built consumer, and checks that it draws, toggles and delivers a subscription without an error. */
export async function useApp(builtFolder: string, { ngModule = false, serverRendered }: Consumer): Promise<void> {
  const eventually = expect.configure({ timeout: 20_000 });
  const browser = await chromium.launch({ executablePath: await findChrome(), args: CHROME_FLAGS });
  const server = await serveFolder(builtFolder);
  const complaints: string[] = [];
  try {
    const page = await browser.newPage();
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
    const response = await page.goto(server.url);
    // `ngh` marks an element that the server rendered for hydration.
    if (serverRendered) expect(await response!.text()).toMatch(/<dag-group[^>]* ngh=/);

    const nodes = page.locator('[data-node-id]');
    const combo = page.locator('[data-combo-id="build"]');
    const subscription = page.locator('#collapsed');
    await eventually(nodes).toHaveCount(4);
    await eventually(page.locator('[data-edge-id]')).toHaveCount(3);
    await eventually(page.getByText('Task compile')).toBeInViewport();
    expect(await page.evaluate(() => 'Zone' in window)).toBe(ngModule);

    await page.getByRole('button', { name: 'Toggle' }).click();
    await eventually(nodes).toHaveCount(2);
    await eventually(combo).toHaveAttribute('aria-expanded', 'false');
    await eventually(subscription).toHaveText('build');

    await page.getByRole('button', { name: 'Open from the host' }).click();
    await eventually(nodes).toHaveCount(4);
    await eventually(subscription).toBeEmpty();
  } finally {
    await browser.close();
    server.close();
    // An error in the page explains a failed step better than the step's own timeout.
    expect(complaints).toEqual([]);
  }
}
