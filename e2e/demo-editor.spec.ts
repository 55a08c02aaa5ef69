import type { Locator, Page } from '@playwright/test';
import type { Box, GraphData, Point } from 'ngx-dag-group/core';
import { readFileSync } from 'node:fs';
import { expect, item, test } from './fixtures';
import { holds, middle, plus } from './geometry';

test.use({ hasTouch: true, contextOptions: { reducedMotion: 'reduce' } });

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const centre = async (locator: Locator) => middle((await locator.boundingBox())!);
const card = (page: Page, id: string) => item(page, id).locator('app-step-card');

async function drag(page: Page, from: Point, to: Point, meanwhile?: () => Promise<unknown>) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 2 });
  await meanwhile?.();
  await page.mouse.up();
}

/** A point of a card, in fractions of its box. */
async function on(page: Page, id: string, across: number, down: number): Promise<Point> {
  const { x, y, width, height } = (await card(page, id).boundingBox())!;
  return { x: x + across * width, y: y + down * height };
}

/** The boxes of all items in the window. */
function boxes(page: Page): Promise<Record<string, Box>> {
  return page.locator('[role=treeitem]').evaluateAll((items) =>
    Object.fromEntries(
      items.map((each) => {
        const shape = each.querySelector('app-step-card') ?? each.querySelector('[data-shape=keyShape]')!;
        const [x, y, width, height] = Object.values<number>(shape.getBoundingClientRect().toJSON()).map(Math.round);
        return [each.dataset['nodeId'] ?? each.dataset['comboId'], { x, y, width, height }];
      }),
    ),
  );
}

/** The document that the editor keeps in the browser. */
function stored(page: Page): Promise<GraphData & { editorViewport: object }> {
  return page.evaluate(() => JSON.parse(localStorage.getItem('ngx-dag-group.workflow')!));
}

async function edges(page: Page): Promise<string[]> {
  return (await stored(page)).edges.map(({ source, target }) => `${source}>${target}`);
}

test('a workflow is built from nothing, loads again with each box in its place, and is undone', async ({
  page,
  context,
}) => {
  await page.goto('/editor');
  await button(page, 'New workflow').click();
  await expect(page.getByText('Drag a trigger here')).toBeVisible();
  const pictures = [await boxes(page)];
  /** Notes the picture after one undo step. */
  const step = async () => {
    await expect.poll(() => boxes(page).then(async (now) => JSON.stringify([now, await edges(page)]))).not.toBe(last);
    pictures.push(await boxes(page));
    last = JSON.stringify([pictures.at(-1), await edges(page)]);
  };
  let last = JSON.stringify([{}, []]);
  const add = async (name: string, at: Point) => {
    await drag(page, await centre(button(page, name)), at, () => expect(page.locator('.dag-ghost')).toBeVisible());
    await step();
  };
  const connect = async (from: Point, to: Point) => {
    await page.mouse.move(from.x - 3, from.y + 3);
    await drag(page, from, to);
  };

  await add('Webhook', { x: 360, y: 300 });
  const landed = await centre(card(page, 'webhook-1'));
  expect(Math.max(Math.abs(landed.x - 360), Math.abs(landed.y - 300))).toBeLessThanOrEqual(8);
  await add('AI agent', { x: 700, y: landed.y + 4 });
  expect((await centre(card(page, 'agent-1'))).y).toBeCloseTo(landed.y);
  await add('Group', { x: 700, y: 640 });
  await add('Chat model', { x: 700, y: 650 });
  await expect(item(page, 'model-1')).toHaveAttribute('aria-level', '2');

  await connect(await on(page, 'webhook-1', 1, 0.5), await on(page, 'agent-1', 0, 0.5));
  await step();
  // A model is no tool.
  await connect(await on(page, 'model-1', 0.5, 0), await on(page, 'agent-1', 0.75, 1));
  await connect(await on(page, 'model-1', 0.5, 0), await on(page, 'agent-1', 0.25, 1));
  await step();
  await add('Code', await centre(button(page, 'Insert a step')));
  expect(await edges(page)).toEqual(['webhook-1>code-1', 'model-1>agent-1', 'code-1>agent-1']);
  await button(page, 'Duplicate').click();
  await step();
  const copy = await on(page, 'code-2', 0.6, 0.3);
  await drag(page, copy, plus(copy, -285, 100), () => expect(page.locator('dag-toolbar')).toBeHidden());
  await step();
  await button(page, 'Send email').click();
  await step();
  expect(await edges(page)).toContain('code-2>email-1');
  await button(page, 'Group the selection').click();
  await step();
  const grip = await centre(page.locator('[data-resize=s]'));
  await drag(page, grip, plus(grip, 0, 48));
  await step();

  // In a tab of its own, as the history is not part of the document.
  const reloaded = await context.newPage();
  await reloaded.goto('/editor');
  await expect.poll(() => boxes(reloaded)).toEqual(pictures.at(-1));
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save the workflow').click()]);
  await button(reloaded, 'New workflow').click();
  await reloaded.locator('input[type=file]').setInputFiles(await download.path());
  await expect.poll(() => boxes(reloaded)).toEqual(pictures.at(-1));
  await reloaded.close();

  for (const picture of pictures.slice(0, -1).reverse()) {
    await page.keyboard.press('ControlOrMeta+z');
    await expect.poll(() => boxes(page)).toEqual(picture);
  }
  expect(await stored(page)).toMatchObject({ nodes: [], edges: [], combos: [] });
});

test("keys reach every tool, and the system's clipboard carries a group to another tab", async ({ page, context }) => {
  const press = async (keys: string, tab = page) => {
    for (const key of keys.split(' ')) await tab.keyboard.press(key.replace('Ctrl', 'ControlOrMeta'));
  };
  await page.goto('/editor');
  const note = page.getByRole('textbox', { name: 'Text of the note' });
  const text = await note.inputValue();
  await item(page, 'reply').click();
  await note.focus();
  await press('Ctrl+a Ctrl+c End Ctrl+v');
  await expect(note).toHaveValue(text + text);
  await item(page, 'urgent').focus();
  await press('Ctrl+v');
  await expect(page.locator('[aria-live=polite]')).toHaveText('Nothing to paste');

  await press('Escape e Tab');
  await expect(
    page.getByRole('group', { name: 'the edge from Triage to Urgent?' }).getByRole('button').first(),
  ).toBeFocused();
  await press('Enter');
  await expect(button(page, 'HTTP request')).toBeFocused();
  await press('Space');
  await expect(item(page, 'request-1')).toBeFocused();
  expect(await edges(page)).toEqual(expect.arrayContaining(['triage>request-1', 'request-1>urgent']));
  await press('t');
  await expect(button(page, 'Rename')).toBeFocused();
  await press('Enter');
  await expect(page.getByRole('toolbar', { name: 'Actions for HTTP request' }).getByRole('textbox')).toBeFocused();
  await press('G o Enter');
  await expect(item(page, 'request-1')).toHaveAccessibleName('Go');
  await expect(item(page, 'request-1')).toBeFocused();

  await item(page, 'assistant').focus();
  await press('Escape Ctrl+x');
  await expect(item(page, 'triage')).toHaveCount(0);
  const other = await context.newPage();
  await other.goto('/editor');
  await button(other, 'New workflow').click();
  await other.mouse.click(800, 500);
  await press('Ctrl+v', other);
  await expect(item(other, 'triage-2')).toHaveAttribute('aria-level', '2');
  expect(await edges(other)).toEqual(['llm-2>triage-2', 'manuals-2>triage-2']);
  expect(holds((await boxes(other))['assistant-2'], { x: 780, y: 480, width: 40, height: 40 })).toBe(true);
});

test('a finger drags a step in, selects several, and copies them', async ({ page, context }) => {
  const session = await context.newCDPSession(page);
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: Point[]) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const swipe = async (...[first, ...rest]: Point[]) => {
    await touch('touchStart', first);
    for (const point of rest) await touch('touchMove', point);
    await touch('touchEnd');
  };
  const selected = page.locator('[aria-selected=true]');
  await page.goto('/editor');
  await expect(item(page, 'reply')).toBeVisible();

  const start = await centre(button(page, 'Schedule'));
  await swipe(start, plus(start, 40, 0), { x: 500, y: 780 });
  await expect(item(page, 'schedule-1')).toHaveAttribute('aria-selected', 'true');
  await touch('touchStart', await on(page, 'reply', 0.6, 0.5));
  await expect(button(page, '2 selected. Done')).toBeVisible();
  await touch('touchEnd');
  await card(page, 'schedule-1').tap();
  await expect(selected).toHaveCount(1);
  const corner = await on(page, 'page', 0.5, 0);
  await swipe(plus(corner, 0, -60), plus(corner, 10, -30), plus(corner, 20, 10));
  await button(page, '2 selected. Done').tap();
  await button(page, 'Copy').tap();
  await button(page, 'Paste').tap();
  await expect(item(page, 'page-2').or(item(page, 'reply-2')).and(selected)).toHaveCount(2);
});

// This test exists only when GRAPHS names a folder of sample graphs, which are not part of this repository.
const folder = process.env['GRAPHS'];
if (folder) {
  test("other editors' workflows open with no edge behind an unrelated card", async ({ page }) => {
    await page.goto('/editor');
    for (const name of ['flowise-iterations', 'dify-json-translate']) {
      const path = `${folder}/saved/${name}.json`;
      const file = JSON.parse(readFileSync(path, 'utf8')) as GraphData;
      await page.locator('input[type=file]').setInputFiles(path);
      await expect(item(page, file.nodes[0].id)).toBeVisible();
      await expect(page.locator('[role=treeitem]')).toHaveCount(file.nodes.length);
      await expect(page.locator('[data-edge-id]')).toHaveCount(file.edges.length);
      const { combos } = await stored(page);
      const all = await boxes(page);
      for (const { id, source, target } of file.edges) {
        const line = page.locator(`[data-edge-id="${id}"] [data-shape=keyShape]`);
        const points = await line.evaluate((path: SVGPathElement) =>
          Array.from({ length: 200 }, (_, i) => {
            const { x, y } = path
              .getPointAtLength((path.getTotalLength() * i) / 199)
              .matrixTransform(path.getScreenCTM()!);
            return { x: x - 2, y: y - 2, width: 4, height: 4 };
          }),
        );
        const isAround = (other: string) =>
          combos.some((combo) => combo.id === other) && holds(all[other], all[source]);
        const unrelated = Object.keys(all).filter((other) => other !== source && other !== target && !isAround(other));
        expect(
          unrelated.filter((other) => points.some((point) => holds(all[other], point))),
          id,
        ).toEqual([]);
      }
      await expect(page.getByRole('alert')).toBeEmpty();
    }
  });
}
