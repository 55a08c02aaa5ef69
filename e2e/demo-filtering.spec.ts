import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { edge, item } from './fixtures';
import { middle } from './geometry';
import { expect, test } from './user';

const nodes = (page: Page, which = '') =>
  page.locator(`[data-node-id]${which}`).evaluateAll((all) => all.map((node) => node.dataset['nodeId']).sort());
const entry = (page: Page, name: string) => page.getByRole('menu').getByRole('menuitem', { name });
const strip = (page: Page) => page.getByRole('group', { name: 'Filter' });

test.use({ contextOptions: { reducedMotion: 'reduce' } });
test.beforeEach(({ page }) => page.goto('/'));

test('by mouse, the menus hide, bridge, highlight, and show all again', async ({ page }) => {
  const edges = page.locator('[data-edge-id]');
  await item(page, 'ranker').click({ button: 'right' });
  await expect(page.getByRole('menu', { name: 'Train ranker' })).toBeVisible();
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include('[role=menu]').analyze();
  expect(violations).toEqual([]);
  await entry(page, 'Hide').click();
  await expect(item(page, 'ranker')).toHaveCount(0);
  await expect(strip(page)).toContainText('1 node hidden');

  await page.getByRole('button', { name: 'Filter' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Bridge' }).click();
  await expect(edges.and(page.locator('[data-states~=bridge]'))).toHaveCount(1);

  await item(page, 'sources').getByText('Sources').click({ button: 'right' });
  await expect(page.getByRole('menuitemcheckbox', { name: 'Bridge' })).toBeChecked();
  await entry(page, 'Hide').click();
  await expect(strip(page)).toContainText('5 nodes hidden');
  await strip(page).getByRole('button', { name: 'Show all' }).click();
  await expect(strip(page)).toHaveCount(0);
  await expect(page.getByRole('tree')).toBeFocused();

  await item(page, 'ranker').click({ button: 'right' });
  await entry(page, 'Highlight lineage').click();
  await expect
    .poll(() => nodes(page, ':not(.dag-state-dimmed)'))
    .toEqual(['api', 'clicks', 'evaluate', 'mail', 'ranker', 'sessions', 'shoppers']);
  await expect(page.getByRole('button', { name: 'Lineage' })).toHaveAttribute('aria-pressed', 'true');
});

test('by key, the menu opens at the focused item and gives the focus back', async ({ page }) => {
  const { keyboard } = page;
  await item(page, 'ranker').focus();
  await keyboard.press('Shift+F10');
  await expect(entry(page, '1 step')).toBeFocused();
  const at = middle((await item(page, 'ranker').boundingBox())!);
  const menu = (await page.getByRole('menu', { name: 'Train ranker' }).boundingBox())!;
  expect(Math.hypot(menu.x - at.x, menu.y - at.y)).toBeLessThan(8);
  await keyboard.press('Escape');
  await expect(page.getByRole('menu')).toHaveCount(0);
  await expect(item(page, 'ranker')).toBeFocused();

  await keyboard.press('ContextMenu');
  await keyboard.press('Enter');
  await expect.poll(() => nodes(page)).toEqual(['evaluate', 'ranker', 'shoppers']);
  await expect(item(page, 'ranker')).toBeFocused();

  await keyboard.press('ContextMenu');
  for (let presses = 0; presses < 4; presses++) await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await expect(item(page, 'ranker')).toHaveCount(0);
  await expect(page.locator('[role=treeitem]:focus')).toHaveCount(1);
});

test('a long press opens the menu, which stays as the finger moves and lifts', async ({ page, user }) => {
  const box = (await item(page, 'ranker').boundingBox())!;
  const at = middle(box);
  await user.touch('touchStart', [at]);
  await expect(page.getByRole('menu', { name: 'Train ranker' })).toBeVisible();
  await user.touch('touchMove', [{ x: at.x - 9, y: at.y }]);
  await user.touch('touchEnd', []);
  await expect(entry(page, '1 step')).toBeFocused();
  expect(await item(page, 'ranker').boundingBox()).toEqual(box);
  await entry(page, '1 step').tap();
  await expect.poll(() => nodes(page)).toEqual(['evaluate', 'ranker', 'shoppers']);
});

test('what a search finds gets a neighbourhood, with steps for each way and no implied edges', async ({ page }) => {
  const links = ['a>b', 'b>c', 'c>d', 'd>e', 'e>f', 'c>e'];
  const data = {
    nodes: [...'abcdef'].map((id) => ({ id })),
    edges: links.map((id) => ({ id, source: id[0], target: id[2] })),
  };
  const buffer = Buffer.from(JSON.stringify(data));
  await page.locator('input[type=file]').setInputFiles({ name: 'chain.json', mimeType: 'application/json', buffer });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('chain.json');
  await page.getByRole('searchbox').fill('d');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Filter' }).click();
  await entry(page, '2 steps').click();
  await expect.poll(() => nodes(page)).toEqual([...'bcdef']);
  await expect(page.getByRole('searchbox')).toHaveValue('');
  await strip(page).getByRole('combobox', { name: 'Steps downstream' }).selectOption('1');
  await expect.poll(() => nodes(page)).toEqual([...'bcde']);
  await expect(strip(page)).toContainText('2 nodes hidden');

  await expect(edge(page, 'c>e')).toHaveCount(1);
  await page.getByRole('button', { name: 'Filter' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'implied' }).click();
  await expect(edge(page, 'c>e')).toHaveCount(0);
});

test.describe('in a window as narrow as the strip', () => {
  test.use({ viewport: { width: 400, height: 600 } });

  test('a neighbourhood is fitted clear of the strip', async ({ page }) => {
    await page.getByRole('combobox', { name: 'Direction' }).selectOption('TB');
    await page.getByRole('searchbox').fill('ranker');
    await page.getByRole('searchbox').press('Enter');
    await page.getByRole('button', { name: 'Filter' }).click();
    await entry(page, '1 step').click();
    await expect.poll(() => nodes(page)).toEqual(['evaluate', 'ranker', 'shoppers']);
    const { y, height } = (await strip(page).boundingBox())!;
    await expect.poll(async () => (await item(page, 'ml').boundingBox())!.y).toBeGreaterThan(y + height);
  });
});
