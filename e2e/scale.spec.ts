import type { NodeModel } from 'ngx-dag-group/core';
import { edge, expect, item, openBed, test } from './fixtures';
import { focusOn, openLarge, settle, twoFrames, viewportOf } from './large-graphs';

for (const templates of [undefined, 'html'] as const) {
  test(`the DOM stays under 10,000 elements at any zoom, with ${templates ?? 'no'} templates`, async ({ page }) => {
    test.slow();
    await openLarge(page, 'pipeline', 10_000, { templates });
    const counts = [];
    for (const zoom of [0.01, 0.1, 0.3, 0.35, 0.4, 0.6, 1, 4]) {
      await focusOn(page, 'n5000', zoom);
      counts.push(await page.locator('*').count());
    }
    await expect(item(page, 'n5000')).toBeInViewport();
    expect(Math.max(...counts)).toBeLessThan(10_000);
  });
}

test('a graph of up to 800 elements is in the DOM whole at any zoom', async ({ page }) => {
  await openLarge(page, 'pipeline', 300);
  for (const zoom of [0.02, 4]) {
    await focusOn(page, 'n150', zoom);
    await expect(page.locator('[data-node-id]')).toHaveCount(300);
  }
});

test('an edge that only passes through the view is drawn', async ({ page }) => {
  const nodes = Array.from({ length: 600 }, (_, i) => ({ id: `n${i}` }));
  const edges = nodes.slice(1).map(({ id }, i) => ({ id: `e${i}`, source: `n${i}`, target: id }));
  await openBed(page, {
    animated: false,
    data: { nodes, edges: [...edges, { id: 'long', source: 'n0', target: 'n599' }] },
  });
  await focusOn(page, 'n300', 1);
  await expect(edge(page, 'long')).toBeInViewport();
  for (const end of ['n0', 'n599']) await expect(item(page, end)).toHaveCount(0);
});

test('a focused element stays alive, out of view and in the far view', async ({ page }) => {
  await openLarge(page, 'pipeline', 1500, { templates: 'html' });
  await focusOn(page, 'n10', 1);
  const note = page.getByLabel('Note on Task 10', { exact: true });
  await note.fill('half');
  await focusOn(page, 'n1400', 1);
  await expect(item(page, 'n11')).toHaveCount(0);
  await expect(note).toBeFocused();
  await focusOn(page, 'n700', 0.05);
  await expect(note).toBeFocused();
  await expect(note).toHaveValue('half');
});

test('measuring instantiates few templates, and does not shift the middle of the view', async ({ page }) => {
  await openBed(page, { animated: false, templates: 'html' });
  const made = await page.evaluateHandle(() => {
    const cards = new Set<Element>();
    const note = () => document.querySelectorAll('bed-card').forEach((card) => cards.add(card));
    new MutationObserver(note).observe(document.body, { childList: true, subtree: true });
    return cards;
  });
  await page.evaluate(() => {
    const data = bed.workload.pipeline(3000);
    // Each card differs from the one that stands for it until it is measured.
    const nodes = data.nodes.map((node, i) => ({ ...node, data: { label: `${'wide '.repeat(i % 11)}${i}` } }));
    return bed.set({ data: { ...data, nodes } });
  });
  // From the far view, where no template has been seen, and then to a part that has not been measured.
  for (const id of ['n1500', 'n2500']) {
    await focusOn(page, id, 1);
    await expect(async () => {
      const box = (await item(page, id).boundingBox({ timeout: 1000 }))!;
      expect(Math.abs(box.x + box.width / 2 - 720)).toBeLessThan(box.width / 2);
      expect(Math.abs(box.y + box.height / 2 - 450)).toBeLessThan(box.height / 2);
    }).toPass({ timeout: 10_000 });
  }
  const before = (await item(page, 'n2500').boundingBox())!;
  const viewport = await viewportOf(page);
  await page
    .locator('[data-node-id]:not([data-node-id=n2500]) button')
    .evaluateAll((all: HTMLElement[]) => all.forEach((grow) => grow.click()));
  // The graph has grown around the node, and the camera has made up for it.
  await expect.poll(() => viewportOf(page)).not.toEqual(viewport);
  await settle(page);
  const after = (await item(page, 'n2500').boundingBox())!;
  expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(1);
  expect(await made.evaluate((cards) => cards.size)).toBeLessThan(300);
});

test('long work shows progress, and newer data cancels it', async ({ page }) => {
  await openBed(page);
  const { shown, after } = await page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    let phase = '';
    let reports = 0;
    bed.service.progress$.subscribe((progress) => {
      phase = progress?.phase ?? '';
      reports++;
    });
    void bed.set({ data: bed.workload.wide(50_000) });
    while (phase !== 'layout') await frame();
    await frame();
    const shown = !!document.querySelector('progress');
    await bed.set({ data: { nodes: [{ id: 'newer' }] } });
    const before = reports;
    for (let i = 0; i < 10; i++) await frame();
    return { shown, after: reports - before };
  });
  expect({ shown, after }).toEqual({ shown: true, after: 0 });
  await expect(item(page, 'newer')).toBeVisible();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
});

test('new data that changes a few statuses lays nothing out, and touches only those elements', async ({ page }) => {
  await openLarge(page, 'pipeline', 2000);
  const sized = await page.evaluateHandle(async () => {
    const sized = new Set<string>();
    await bed.set({
      nodeSize: ({ id }) => {
        sized.add(id);
        return { width: 120, height: 36 };
      },
      node: ({ data }: NodeModel) => ({ keyShape: { fill: data?.['status'] === 'failed' ? 'red' : 'white' } }),
    });
    return sized;
  });
  await focusOn(page, 'n1000', 1);
  const changed = ['n1000', 'n1001', 'n5'];
  await twoFrames(page);
  const outcome = await sized.evaluate(async (sized, changed) => {
    const touched = new Set<string>();
    const observer = new MutationObserver((records) => {
      for (const { target } of records) {
        touched.add(
          (target as Element).closest('[data-node-id]')?.getAttribute('data-node-id') ?? (target as Element).tagName,
        );
      }
    });
    observer.observe(document.querySelector('.dag-surface')!, { attributes: true, childList: true, subtree: true });
    sized.clear();
    const data = bed.workload.pipeline(2000);
    const nodes = data.nodes.map((node) =>
      changed.includes(node.id) ? { ...node, data: { ...node.data, status: 'failed' } } : node,
    );
    await bed.set({ data: { ...data, nodes } });
    await new Promise(requestAnimationFrame);
    return { touched: [...touched].sort(), sized: [...sized].filter((id) => !changed.includes(id)) };
  }, changed);
  expect(outcome).toEqual({ touched: ['n1000', 'n1001'], sized: [] });
  await settle(page);
  await expect(item(page, 'n1000').locator('[data-shape=keyShape]')).toHaveCSS('fill', 'rgb(255, 0, 0)');
});
