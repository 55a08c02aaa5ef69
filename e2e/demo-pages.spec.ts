import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, item, test } from './fixtures';

/** Each page, with something that it draws. */
const PAGES = {
  '/': 'sessions',
  '/examples/pipeline': 'WebKit',
  '/examples/lineage': 'orders',
  '/examples/columns': 'trips',
  '/examples/network': 'Block 1.1',
  '/examples/hexagon': 'Billing',
  '/examples/layout': 'Frames',
  '/examples/engines': 'Services',
  '/editor': 'triage',
  '/streams': 'schema',
  '/styles': 'donut',
  '/scale?nodes=40': 'n0',
  '/lazy': 'asia',
};

function button(page: Page, name: string) {
  return page.getByRole('button', { name });
}

/** An example lists every file of its folder, and shows one of them as it is on disk. */
async function expectOwnSource(page: Page, folder: string) {
  const tabs = page.locator('app-source-view button');
  await expect(tabs).toHaveCount(readdirSync(folder).length);
  const names = await tabs.allInnerTexts();
  expect(names.toSorted()).toEqual(readdirSync(folder).sort());
  await tabs.nth(1).click();
  const source = readFileSync(`${folder}/${names[1]}`, 'utf8').replaceAll('\r', '');
  await expect.poll(() => page.locator('pre').textContent()).toBe(source);
}

for (const [path, id] of Object.entries(PAGES)) {
  test(`${path} opens with no complaint, and passes axe in both themes`, async ({ page }) => {
    await page.goto(path);
    await expect(item(page, id).first()).toBeVisible();
    if (path.startsWith('/examples')) await expectOwnSource(page, `projects/demo/src/app${path}`);
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      const { violations } = await new AxeBuilder({ page })
        .setLegacyMode()
        .options({ resultTypes: ['violations'] })
        .analyze();
      const found = violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
      expect(found, colorScheme).toEqual([]);
    }
  });
}

test('the theme follows the system until it is switched', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/');
  await expect(page.locator('dag-group')).toHaveCSS('background-color', 'rgb(15, 19, 26)');
  await button(page, 'light theme').click();
  await expect(page.locator('dag-group')).toHaveCSS('background-color', 'rgb(252, 252, 253)');
});

test('a failed job can be retried, and its stage sums it up', async ({ page }) => {
  await page.goto('/examples/pipeline');
  await button(page, 'Pause').click();
  const failed = (stage: string) => item(page, stage).locator('i[style*=danger]');
  await expect(failed('Verify')).toHaveCount(1);
  await item(page, 'WebKit').getByText('Retry').click();
  await expect(item(page, 'WebKit')).toContainText('running');
  await expect(failed('Verify')).toHaveCount(0);
});

test('the hexagon folds by its own button', async ({ page }) => {
  await page.goto('/examples/hexagon');
  await item(page, 'Billing').locator('[data-shape=toggle]').click();
  await expect(item(page, 'Billing')).toHaveAttribute('aria-expanded', 'false');
});

test('the streams page edits with no dragging, refuses the locked combo, and logs it all', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('/streams');
  const log = page.locator('app-stream-log');
  await item(page, 'idea').click();
  await button(page, 'Add').click();
  await expect(log).toContainText('add node task-1');
  await button(page, 'Pick up').click();
  await item(page, 'teaser').click();
  await item(page, 'schema').click();
  await expect(item(page, 'task-1')).toHaveAttribute('aria-level', '3');
  await expect(log.getByText('drop [task-1]')).toHaveText('drop [task-1] at backend');

  await button(page, 'Connect').click();
  await item(page, 'api').click();
  await expect(item(page, 'api')).toHaveAttribute('aria-description', /Task 1/);

  const top = async () => (await item(page, 'task-1').boundingBox())!.y;
  const before = await top();
  await button(page, 'Save state').click();
  await button(page, 'Move down').click();
  await expect.poll(top).toBeGreaterThan(before + 10);
  await button(page, 'Restore state').click();
  await expect.poll(top).toBeCloseTo(before, 0);

  await button(page, 'Group the selection').click();
  await expect(item(page, 'task-1')).toHaveAttribute('aria-level', '4');
  await button(page, 'Remove').click();
  await expect(item(page, 'task-1')).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(item(page, 'task-1')).toBeVisible();
});

test('a lazy combo that fails to load can be retried', async ({ page }) => {
  await page.goto('/lazy');
  await item(page, 'asia').dblclick();
  await expect(page.getByRole('alert')).toContainText('timed out');
  await button(page, 'Retry').click();
  await expect(item(page, 'asia/gateway')).toBeVisible();
  await expect(page.getByRole('alert')).toBeEmpty();
});

test('the scale page takes its size from the address', async ({ page }) => {
  await page.goto('/scale?nodes=250');
  await expect(page.locator('app-graph-summary')).toContainText('250 nodes');
  await button(page, '10,000').click();
  await expect(page).toHaveURL(/nodes=10000$/);
  await expect(page.locator('app-graph-summary')).toContainText('10,000 nodes');
});
