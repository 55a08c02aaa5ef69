import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expect, item, test } from './fixtures';

const GOOD = {
  nodes: [{ id: 'a', combo: 'box', data: { label: 'Café' } }, { id: 'b', combo: 'box' }, { id: 'c' }],
  edges: [{ source: 'b', target: 'c' }],
  combos: [{ id: 'box' }],
};

async function pick(page: Page, name: string, content: object | string, encoding: BufferEncoding = 'utf8') {
  const buffer = Buffer.from(typeof content === 'string' ? content : JSON.stringify(content), encoding);
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open file' }).click();
  await (await chooser).setFiles({ name, mimeType: 'application/json', buffer });
}

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('the picker shows warnings and errors, keeps the last good graph, and never shifts it', async ({ page }) => {
  await page.goto('/');
  const alert = page.getByRole('alert');
  const graph = page.locator('dag-group');
  const box = await graph.boundingBox();

  await pick(page, 'loose.json', { ...GOOD, edges: [{ source: 'a', target: 'nowhere' }] });
  await expect(alert).toContainText(/1 warning in loose.json.*nowhere/);
  await item(page, 'a').click();
  await pick(page, 'broken.json', '{"nodes": [');
  await expect(alert).toContainText(/1 error in broken.json.*JSON/);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('loose.json');
  await expect(item(page, 'a')).toHaveAttribute('aria-selected', 'true');
  expect(await graph.boundingBox()).toEqual(box);

  const edges = Array.from({ length: 2000 }, (_, index) => ({ source: 'a', target: `gone ${index}` }));
  await pick(page, 'noisy.json', { ...GOOD, edges });
  await expect(alert).toContainText(/2,000 warnings.*1,950 more/);

  await pick(page, 'utf16.json', `\uFEFF${JSON.stringify([{ id: 'été' }])}`, 'utf16le');
  await expect(item(page, 'été')).toBeVisible();
  await expect(alert).toBeEmpty();
});

test('a file starts fresh and fitted each time that it is opened', async ({ page }) => {
  await page.goto('/');
  await pick(page, 'good.json', GOOD);
  await expect(item(page, 'a')).toContainText('Café');
  const fitted = await item(page, 'c').boundingBox();
  await item(page, 'c').click();
  await page.keyboard.press('Shift+ArrowDown');
  await page.getByRole('button', { name: 'Collapse all' }).click();
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await page.getByRole('searchbox').fill('c');

  await pick(page, 'good.json', GOOD);
  await expect(item(page, 'box')).toHaveAttribute('aria-expanded', 'true');
  await expect.poll(() => item(page, 'c').boundingBox()).toEqual(fitted);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  await expect(page.getByRole('searchbox')).toHaveValue('');
  await expect(page.locator('input[type=file]')).toHaveValue('');
});

const numbered = (count: number, name: string) => Array.from({ length: count }, (_, i) => `${name}_${i}`);
const WORKERS = numbered(60, 'worker');
const STEPS = numbered(400, 'step');
/** A fan, and a chain that is too long to read even when it is wrapped. */
const LARGE = {
  combos: [{ id: 'chain' }],
  nodes: [{ id: 'start' }, ...WORKERS.map((id) => ({ id })), ...STEPS.map((id) => ({ id, combo: 'chain' }))],
  edges: [
    ...WORKERS.map((target) => ({ source: 'start', target })),
    ...STEPS.slice(1).map((target, i) => ({ source: STEPS[i], target })),
  ],
};

test('a large file opens grouped, split, collapsed and wrapped, and each can be switched off', async ({ page }) => {
  const note = page.locator('app-reading-aids').getByRole('status');
  const columns = () =>
    page
      .locator('[data-node-id^=worker]')
      .evaluateAll((nodes) => new Set(nodes.map((node) => Math.round(node.getBoundingClientRect().x / 50))).size);
  await page.goto('/');
  await pick(page, 'large.json', LARGE);
  await expect(note).toHaveText('Grouped: 60 × worker_… · Split into 20 parts');
  await expect(page.getByRole('treeitem')).toHaveCount(23);

  await page.getByLabel('Split crowded').uncheck();
  await expect(note).toHaveText('Grouped: 60 × worker_…');
  await expect(page.getByRole('treeitem')).toHaveCount(3);

  await page.getByLabel('Group similar').uncheck();
  await expect(note).toBeEmpty();
  await expect(page.getByRole('treeitem')).toHaveCount(62);
  expect(await columns()).toBeGreaterThan(2);
  await page.getByRole('checkbox', { name: 'Wrap' }).uncheck();
  await expect.poll(columns).toBe(1);
  await page.getByLabel('Collapse to fit').uncheck();
  await expect(page.getByRole('combobox', { name: 'depth' })).toHaveValue('1');

  await page.goto('/?open=all');
  await pick(page, 'large.json', LARGE);
  await expect(page.locator('app-graph-summary')).toContainText('461 nodes · 1 combo ·');
  await expect(page.getByRole('combobox', { name: 'depth' })).toHaveValue('1');
  await expect(page.getByRole('checkbox', { checked: false })).toHaveCount(5);
});

test('a dense file opens with its main edges, and the others show on hover or by a switch', async ({ page }) => {
  const folders = numbered(8, 'folder');
  // Each folder uses every later one, and the next one twice.
  const edges = folders.flatMap((from, i) =>
    [...folders.slice(i + 1), ...folders.slice(i + 1, i + 2)].map((to) => ({ source: `${from}/a`, target: `${to}/a` })),
  );
  const lines = page.locator('[data-edge-id]');
  await page.goto('/');
  await pick(page, 'dense.json', {
    combos: folders.map((id) => ({ id, style: { collapsed: true } })),
    nodes: folders.map((combo) => ({ id: `${combo}/a`, combo })),
    edges,
  });
  await expect(page.locator('app-reading-aids').getByRole('status')).toHaveText('21 minor edges shown on hover');
  await expect(lines).toHaveCount(7);
  await item(page, 'folder_0').hover();
  await expect(lines).toHaveCount(13);
  await page.getByLabel('Main edges').uncheck();
  await expect(lines).toHaveCount(28);
});

for (const device of ['pointer', 'key']) {
  test(`a combo that opens beyond the view stays put, and is shown whole by ${device}`, async ({ page }) => {
    await page.goto('/');
    await pick(page, 'large.json', LARGE);
    await page.getByLabel('Split crowded').uncheck();
    const chain = item(page, 'chain');
    await expect(chain).toHaveAttribute('aria-expanded', 'false');
    const offer = page.getByRole('button', { name: 'Show all of chain' });
    // A double-click selects it too, and the outline of that is part of its box.
    await chain.click();
    await expect(chain).toHaveAttribute('aria-selected', 'true');
    const before = (await chain.boundingBox())!;
    const neighbour = (await item(page, 'start').boundingBox())!;
    await chain.dblclick();
    await expect(offer).toBeVisible();
    await expect(page.locator('.cdk-live-announcer-element')).toHaveText('chain expanded. Press F to show all of it.');
    const after = (await chain.boundingBox())!;
    expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(2);
    expect((await item(page, 'step_0').boundingBox())!.height).toBeCloseTo(neighbour.height, 0);

    if (device === 'key') await page.keyboard.press('f');
    else await offer.click();
    await expect(offer).toBeHidden();
    await expect(chain).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('tree').locator(':scope:focus-within')).toHaveCount(1);
  });
}

test('pasted text opens in its own direction, with no warning over it, and can be grouped by path', async ({
  page,
}) => {
  await page.goto('/?open=all');
  const direction = page.getByRole('combobox', { name: 'Direction' });
  const byPath = page.getByLabel('Group by path');
  await expect(byPath).toBeHidden();

  await page.getByRole('button', { name: 'Paste text' }).click();
  const text = page.getByRole('textbox', { name: 'The text of a graph' });
  await text.fill('digraph { label="The imports" "src/a" -> "src/b" -> main }');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  await text.fill(JSON.stringify({ nodes: [{ id: 'odd', type: 'unheard-of' }] }));
  await page.getByRole('button', { name: 'Show graph' }).click();
  await expect(page.getByText('1 warning in Pasted text')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Messages' })).toBeHidden();

  await item(page, 'odd').click();
  await page.keyboard.press('ControlOrMeta+v');
  await expect(item(page, 'main')).toBeVisible();
  await expect(direction).toHaveValue('TB');
  await expect(page.getByText('The imports', { exact: true })).toBeVisible();
  const [above, below] = await Promise.all(['src/b', 'main'].map((id) => item(page, id).boundingBox()));
  expect(below!.y).toBeGreaterThan(above!.y + above!.height);

  await byPath.check();
  await expect(page.locator('[data-combo-id]')).toHaveText(/src/);
  await expect(item(page, 'src/a')).toHaveText('a');
  await expect(page.locator('input[type=file]')).toHaveCount(1);
});

test('a dropped file opens', async ({ page }) => {
  await page.goto('/');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.json'));
    return transfer;
  }, JSON.stringify(GOOD));
  await page.dispatchEvent('dag-group', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop the file')).toBeVisible();
  await page.dispatchEvent('dag-group', 'drop', { dataTransfer });
  await expect(item(page, 'a')).toBeVisible();
  await expect(page.getByText('Drop the file')).toBeHidden();
});

test('the toolbar traces the selection, and drills into it', async ({ page }) => {
  await page.goto('/');
  const lit = () =>
    page
      .locator('[data-node-id]:not(.dag-state-dimmed)')
      .evaluateAll((nodes) => nodes.map((node) => node.dataset['nodeId']).sort());
  await item(page, 'shoppers').click();
  await page.getByRole('button', { name: 'Upstream' }).click();
  await expect.poll(lit).toEqual(['clicks', 'sessions', 'shoppers']);
  await page.getByRole('button', { name: 'Downstream' }).click();
  await expect.poll(lit).toEqual(['api', 'evaluate', 'mail', 'ranker', 'shoppers']);
  await item(page, 'evaluate').click({ modifiers: ['ControlOrMeta'] });
  await page.getByRole('button', { name: 'Paths' }).click();
  await expect.poll(lit).toEqual(['evaluate', 'ranker', 'shoppers']);

  await item(page, 'reports').getByText('Reports').click();
  await page.getByRole('button', { name: 'Drill' }).click();
  await expect(item(page, 'forecast')).toBeVisible();
  await expect(item(page, 'clicks')).toHaveCount(0);
});

test('a whole visit by keyboard alone: search, reveal, toggle, regroup, undo', async ({ page }) => {
  const { keyboard } = page;
  const tabTo = async (selector: string) => {
    for (let presses = 0; presses < 30 && !(await page.locator(selector).count()); presses++) {
      await keyboard.press('Tab');
    }
  };
  const press = async (key: string, focused: string) => {
    await keyboard.press(key);
    await expect(item(page, focused)).toBeFocused();
  };
  await page.goto('/?dropEffect=link');
  await expect(item(page, 'quality')).toHaveAttribute('aria-expanded', 'false');

  await tabTo('[type=search]:focus');
  await keyboard.type('sign');
  await expect(page.getByRole('search')).toHaveText('1 found');
  await keyboard.press('Enter');
  await expect(page.getByRole('search')).toHaveText('1 of 1');
  await expect(item(page, 'signoff')).toBeInViewport();
  await tabTo('[role=treeitem]:focus');
  await expect(item(page, 'signoff')).toBeFocused();

  await press('PageUp', 'quality');
  await press('Enter', 'quality');
  await expect(item(page, 'signoff')).toHaveCount(0);

  await press('m', 'quality');
  await press('Home', 'sources');
  await keyboard.press('m');
  const sources = item(page, 'sources');
  await expect(sources).toHaveAttribute('aria-description', /\b5\b/);
  await keyboard.press('ControlOrMeta+z');
  await expect(sources).toHaveAttribute('aria-description', /\b4\b/);
  await keyboard.press('ControlOrMeta+z');
  await expect(item(page, 'quality')).toHaveAttribute('aria-expanded', 'true');
});

test('the export buttons download an SVG and a PNG that a browser can read', async ({ page }) => {
  await page.goto('/');
  await pick(page, 'good.json', GOOD);
  await expect(item(page, 'a')).toBeVisible();
  const exported = async (format: string, type: string) => {
    const started = page.waitForEvent('download');
    await page.getByRole('button', { name: `Export ${format}` }).click();
    const download = await started;
    expect(download.suggestedFilename()).toBe(`good.${format}`);
    const bytes = readFileSync(await download.path());
    const shape = await page.evaluate(
      async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        return image.width / image.height;
      },
      `data:${type};base64,${bytes.toString('base64')}`,
    );
    return { bytes, shape };
  };
  const svg = await exported('svg', 'image/svg+xml');
  const png = await exported('png', 'image/png');
  expect(svg.bytes.toString()).toContain('>Café<');
  expect(png.bytes.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.shape).toBeCloseTo(svg.shape, 1);
});
