import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, item, test } from './fixtures';

// These tests exist only when GRAPHS names a folder of sample graphs, which are not part of this repository.
const folder = process.env['GRAPHS'];

async function open(page: Page, path: string) {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('/?open=all');
  await page.locator('input[type=file]').setInputFiles(path);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(basename(path), { timeout: 30_000 });
  await expect(item(page, 'sessions')).toHaveCount(0, { timeout: 30_000 });
  await expect(page.getByRole('alert')).toBeEmpty();
}

function drawnItems(page: Page) {
  return page
    .locator('[role=treeitem]')
    .evaluateAll((items) => items.map(({ dataset }) => dataset['nodeId'] ?? dataset['comboId']).sort());
}

if (folder) {
  for (const file of ['real/kedro-demo.json', 'real/resnet50.json', 'native/nice-dag-flatten.json']) {
    test(`${file} opens, and a combo of it toggles`, async ({ page }) => {
      const items = itemsIn(join(folder, file));
      const membersOf = (combo?: string) => items.filter(({ parent }) => parent === combo).map(({ id }) => id);
      const top = membersOf(undefined).sort();
      const combo = top.find((id) => membersOf(id).length > 0)!;

      await open(page, join(folder, file));
      await page.getByRole('button', { name: 'Collapse all' }).click();
      await expect.poll(() => drawnItems(page)).toEqual(top);
      await item(page, combo).dblclick();
      await expect(item(page, combo)).toHaveAttribute('aria-expanded', 'true');
      await expect.poll(() => drawnItems(page)).toEqual([...top, ...membersOf(combo)].sort());
      await item(page, combo).locator('[data-shape=toggle]').click();
      await expect.poll(() => drawnItems(page)).toEqual(top);
    });
  }

  for (const file of ['real/mask-rcnn-16k.json', 'real/kedro-large.json']) {
    test(`${file} opens fully expanded, and can be zoomed into`, async ({ page }) => {
      await open(page, join(folder, file));
      await expect(page.getByRole('progressbar')).toBeHidden({ timeout: 30_000 });
      const depths = page.getByRole('combobox', { name: 'depth' });
      await expect(depths.locator('option').last()).toHaveJSProperty('selected', true);

      // Going by the keyboard to a node, as the middle of such a picture may be empty.
      await page.getByRole('tree').focus();
      await page.keyboard.press('End');
      await page.keyboard.press('1');
      const node = page.locator('[data-node-id]:focus');
      await expect(node).toBeInViewport({ ratio: 1 });
      await expect.poll(async () => (await node.boundingBox())!.height).toBeGreaterThan(30);
      await expect(node).not.toBeEmpty();
    });
  }
}

/** Reads the nesting without the library, from the G6 shape or from Nice-DAG's flat list. */
function itemsIn(path: string): { id: string; parent?: string }[] {
  const data = JSON.parse(readFileSync(path, 'utf8'));
  const items: Record<string, string>[] = Array.isArray(data) ? data : [...data.nodes, ...data.combos];
  return items.map(({ id, combo, parentId }) => ({ id, parent: combo ?? parentId ?? undefined }));
}
