import type { Page } from '@playwright/test';
import { graphOf } from '@support/notation';
import type { EdgeModel, Point } from 'ngx-dag-group/core';
import { readdirSync, readFileSync } from 'node:fs';
import { edge, item } from './fixtures';
import { focusOn, openLarge, settle } from './large-graphs';
import { expect, test } from './user';

const LONG = 'billing.invoices.monthly_totals_by_region_and_product_';

/** The colour of the screen at a point. */
async function colourAt(page: Page, { x, y }: Point): Promise<number[]> {
  const shot = await page.screenshot({ clip: { x: Math.floor(x), y: Math.floor(y), width: 1, height: 1 } });
  return page.evaluate(
    async (bytes) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d')!;
      context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
      return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    },
    [...shot],
  );
}

const edgesFromBottomToTop = (page: Page) =>
  page.locator('[data-edge-id]').evaluateAll((all) => all.map((each) => each.getAttribute('data-edge-id')));

test('a cut name shows whole under the pointer and with the focus', async ({ page, user }) => {
  const nodes = [{ id: 'a', label: `${LONG}2024` }, { id: 'b', label: `${LONG}2025` }, { id: 'short' }];
  const tip = page.locator('.dag-tip');
  await user.open({ data: { nodes, edges: graphOf('a>b b>short').edges } });
  await item(page, 'b').hover();
  await expect(tip).toHaveText(`${LONG}2025`);
  await expect(tip).toBeInViewport({ ratio: 1 });
  await item(page, 'short').hover();
  await expect(tip).toHaveCount(0);
  await page.keyboard.press('Tab');
  await expect(tip).toHaveText(`${LONG}2024`);
  await page.keyboard.press('Escape');
  await expect(tip).toHaveCount(0);
});

test('a hovered node brings out its edges, and a hovered, selected or highlighted edge is on top', async ({
  page,
  user,
}) => {
  await user.open({ data: graphOf('r>a r>b r>c c>d') });
  const atRest = await edgesFromBottomToTop(page);
  const top = async () => (await edgesFromBottomToTop(page)).at(-1);
  await item(page, 'a').hover();
  await expect(page.locator('.dag-state-adjacent')).toHaveAttribute('data-edge-id', 'r>a');
  expect(await top()).toBe('r>a');

  const { x, y, height } = (await item(page, 'b').boundingBox())!;
  await page.mouse.move(x - 12, y + height / 2);
  await expect.poll(top).toBe('r>b');
  await page.mouse.down();
  await page.mouse.up();
  await page.mouse.move(5, 5);
  await expect(edge(page, 'r>b')).toHaveAttribute('data-states', 'selected');
  expect(await top()).toBe('r>b');

  await page.mouse.click(5, 5);
  await expect.poll(() => edgesFromBottomToTop(page)).toEqual(atRest);
  await page.evaluate(() => bed.service.highlightUpstream('a'));
  await expect.poll(top).toBe('r>a');
});

test('hovering a node over the canvas maps and draws its own edges alone', async ({ page }) => {
  await openLarge(page, 'pipeline', 1500);
  const mapped = await page.evaluateHandle(async () => {
    const ids = new Set<string>();
    await bed.set({ edge: ({ id }: EdgeModel) => (ids.add(id) ? {} : {}) });
    return ids;
  });
  await focusOn(page, 'n700', 0.3);
  const own = await mapped.evaluate((ids) => {
    ids.clear();
    return bed.service.graph
      .edgesOf('n700')
      .map(({ id }) => id)
      .sort();
  });
  await page.mouse.move(720, 450);
  await expect.poll(async () => (await edgesFromBottomToTop(page)).sort()).toEqual(own);
  expect(await mapped.evaluate((ids) => [...ids].sort())).toEqual(own);
});

for (const painter of ['DOM', 'canvas']) {
  test(`in the ${painter}, a label with no room lies over a selected edge, and that over the others`, async ({
    page,
    user,
  }) => {
    const at = (id: string, x: number, y: number) => ({ id, style: { x, y } });
    const crowd =
      painter === 'DOM'
        ? []
        : Array.from({ length: 900 }, (_, i) => at(`n${i}`, 300 + 10 * (i % 30), 10 * Math.floor(i / 30)));
    const thick = (source: string, target: string, stroke: string) => ({
      id: stroke,
      source,
      target,
      style: { stroke, state: { selected: { lineWidth: 12 } }, lineWidth: 12 },
    });
    const data = {
      nodes: [
        at('w', -90, 0),
        at('e', 90, 0),
        at('n', 0, -400),
        at('s', 0, 400),
        at('p', -200, -100),
        at('q', 200, -100),
        ...crowd,
      ],
      edges: [
        {
          source: 'w',
          target: 'e',
          style: { labelText: 'x', labelBackgroundShape: { fill: 'lime', padding: [14, 66] } },
        },
        thick('n', 's', 'red'),
        thick('p', 'q', 'blue'),
      ],
    };
    await user.open({ data, selection: ['red'] });
    await user.look(['w', 'e'], 1);
    await settle(page);
    await expect(page.locator('.dag-surface')).toHaveAttribute(
      'data-canvas',
      painter === 'DOM' ? 'nothing' : 'everything',
    );
    expect(await colourAt(page, { x: 720, y: 450 - 15 })).toEqual([0, 255, 0]);
    expect(await colourAt(page, { x: 720, y: 350 })).toEqual([255, 0, 0]);
  });
}

test('labels follow the direction of the page, also when it changes', async ({ page, user }) => {
  await user.open({ data: { nodes: [{ id: 'a', label: 'SQL חדש!' }] } });
  const text = item(page, 'a').locator('text');
  const startsOnTheRight = () =>
    text.evaluate((line: SVGTextElement) => line.getExtentOfChar(0).x > line.getExtentOfChar(7).x);
  expect(await startsOnTheRight()).toBe(false);
  await page.evaluate(() => (document.dir = 'rtl'));
  await expect.poll(startsOnTheRight).toBe(true);
  expect(await page.evaluate(async () => (await bed.library.exportSvg(bed.service)).svg)).toContain('direction="rtl"');
});

test('fitting keeps clear of the controls and the minimap, where they would cover something', async ({
  page,
  user,
}) => {
  const nodesAt = (points: number[][]) => ({
    nodes: points.map(([x, y], i) => ({ id: `n${i}`, style: { x, y, size: [200, 120] } })),
  });
  await user.open({
    data: nodesAt([
      [0, 0],
      [2800, 0],
      [0, 1700],
      [2800, 1700],
    ]),
    extras: true,
  });
  const boxes = Object.values(await user.boxes());
  for (const panel of ['dag-controls', 'dag-minimap']) {
    const { x, y, width, height } = (await page.locator(panel).boundingBox())!;
    const covered = boxes.filter(
      (box) => box.x < x + width && x < box.x + box.width && box.y < y + height && y < box.y + box.height,
    );
    expect(covered, panel).toEqual([]);
  }
  for (const id of ['n0', 'n1', 'n2', 'n3']) await expect(item(page, id)).toBeInViewport({ ratio: 1 });

  const emptyCorners = nodesAt([
    [0, 0],
    [2800, 0],
    [1400, 1700],
  ]);
  await user.open({ data: emptyCorners });
  const alone = await user.boxes();
  await user.open({ data: emptyCorners, extras: true });
  expect(await user.boxes()).toEqual(alone);
});

test('print has what was in view, fitted to the page, and no buttons', async ({ page, user }) => {
  await user.open({ data: graphOf(Array.from({ length: 11 }, (_, i) => `n${i}>n${i + 1}`).join(' ')), extras: true });
  await user.dragBy({ x: 700, y: 100 }, 10, 0);
  const onScreen = await user.boxes();
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: 720, height: 1000 });
  const printed = await user.boxes();
  for (const id of ['n0', 'n11']) {
    expect(printed[id].x).toBeCloseTo(onScreen[id].x / 2, 0);
    expect(printed[id].width).toBeCloseTo(onScreen[id].width / 2, 0);
  }
  for (const panel of ['dag-controls', 'dag-minimap']) await expect(page.locator(panel)).toBeHidden();
  await page.setViewportSize({ width: 1440, height: 900 });
  await page.emulateMedia({ media: 'screen' });
  expect(await user.boxes()).toEqual(onScreen);
});

test('a PNG has the web font and the CSS background image of a card', async ({ page, user, complaints }) => {
  // Any font will do that no system has. This one has a filled circle.
  const folder = 'node_modules/playwright-core/lib/vite/traceViewer';
  const font = readFileSync(`${folder}/${readdirSync(folder).find((name) => name.endsWith('.ttf'))}`);
  const files: Record<string, [string, string | Buffer]> = {
    'css/card.css': [
      'text/css',
      `
      @font-face { font-family: 'Own Icons'; src: url(gone.woff2), url(icons.ttf); }
      bed-card { background: url(tile.svg?a=1&b=2) !important; }
      bed-card::after { content: '\\ea71'; font: 40px 'Own Icons'; color: blue; }`,
    ],
    'css/icons.ttf': ['font/ttf', font],
    'css/tile.svg': [
      'image/svg+xml',
      '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h9v9H0" fill="lime"/></svg>',
    ],
  };
  const asked: string[] = [];
  await page.route('**/css/*', (route) => {
    const path = new URL(route.request().url()).pathname.slice(1);
    asked.push(path);
    return files[path]
      ? route.fulfill({ contentType: files[path][0], body: files[path][1] })
      : route.fulfill({ status: 404 });
  });
  await user.open({ data: { nodes: [{ id: 'a', label: 'url("/css/label")' }] }, templates: 'html' });
  await page.addStyleTag({ url: '/css/card.css' });
  await page.evaluate(() => document.fonts.load('40px "Own Icons"', '\uea71'));
  await user.rest();
  const [onScreen, exported] = await page.evaluate(
    async (shot) => {
      const { blob } = await bed.library.exportPng(bed.service, { area: 'view', scale: 1 });
      const count = async (image: Blob) => {
        const context = new OffscreenCanvas(innerWidth, innerHeight).getContext('2d')!;
        context.drawImage(await createImageBitmap(image), 0, 0);
        const pixels = new Uint32Array(context.getImageData(0, 0, innerWidth, innerHeight).data.buffer);
        return [0xff00ff00, 0xffff0000].map((colour) => pixels.filter((pixel) => pixel === colour).length);
      };
      return Promise.all([new Blob([Uint8Array.from(shot)]), blob].map(count));
    },
    [...(await page.screenshot())],
  );
  for (const i of [0, 1]) {
    expect(onScreen[i]).toBeGreaterThan(150);
    expect(exported[i] / onScreen[i]).toBeCloseTo(1, 1);
  }
  expect(asked).not.toContain('css/label');
  expect(complaints.splice(0).filter((text) => !text.includes('404'))).toEqual([]);
});
