import { expect, item } from './fixtures';
import { plus } from './geometry';
import { test } from './user';

const data = {
  combos: [{ id: 'G' }],
  nodes: [{ id: 'a', combo: 'G' }, { id: 'b', combo: 'G' }, { id: 'c' }],
  edges: [
    { source: 'a', target: 'b' },
    { source: 'b', target: 'c' },
  ],
};

test('kept positions hold drags and sizes by mouse, touch and keys, one undo step each', async ({ page, user }) => {
  await user.open({ data, positions: 'keep', editable: true, dropEffect: 'link', resize: true, templates: 'html' });
  await user.look(['G'], 1);
  const saved = () => page.evaluate(() => JSON.stringify(bed.service.graph.data));
  const pictures = [await user.boxes()];
  const step = async () => {
    pictures.push(await user.boxes());
    return pictures.slice(-2);
  };

  for (const [device, id] of [
    ['mouse', 'G'],
    ['touch', 'c'],
  ] as const) {
    user.device = device;
    await page.evaluate((selected) => bed.service.select(selected), id);
    const grip = (await page.locator('[data-resize=se]').boundingBox())!;
    await user.dragBy(plus(grip, 8, 8), 30, 120);
    await page.evaluate(() => bed.service.select([]));
    const [before, after] = await step();
    expect(after[id]).toEqual({ ...before[id], width: before[id].width + 30, height: before[id].height + 120 });
  }

  user.device = 'mouse';
  await user.dragBy('b', 0, 90);
  let [before, after] = await step();
  expect(after).toEqual({ ...before, b: { ...before['b'], y: before['b'].y + 90 } });

  await item(page, 'a').focus();
  for (const key of ['r', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  [before, after] = await step();
  expect(after['a']).toEqual({ ...before['a'], height: before['a'].height + 20 });

  const document = await saved();
  for (const picture of pictures.slice(0, -1).reverse()) {
    await page.keyboard.press('Control+z');
    expect(await user.boxes()).toEqual(picture);
  }
  await user.set({ data: JSON.parse(document) });
  expect(await user.boxes()).toEqual(pictures.at(-1));
});
