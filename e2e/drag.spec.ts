import { graphOf } from '@support/notation';
import { edge, item } from './fixtures';
import { holds, middle, overlap, plus, shift } from './geometry';
import { LOOKS } from './samples';
import { devicesAndZooms, expect, test } from './user';

Object.entries(LOOKS).forEach(([name, setup], turn) => {
  test(`items follow the pointer exactly, with ${name}`, async ({ user }) => {
    await user.open({ ...setup, collapsed: ['K'] });
    for (const [device, zoom] of devicesAndZooms(turn)) {
      user.device = device;
      for (const [id, members, x, y] of [
        ['b', [], 37, -23],
        ['G', ['a', 'b'], -21, -40],
        ['K', [], 10, 0],
      ] as const) {
        await user.look([id], zoom);
        const before = await user.boxes();
        await user.dragBy(id, x, y);
        const after = await user.boxes();
        for (const each of [id, ...members]) {
          expect(shift(before[each], after[each]), `${each} by ${device} at zoom ${zoom}`).toEqual([x, y]);
        }
        expect(after['x']).toEqual(before['x']);
      }
      expect([await user.selection(), await user.collapsed()]).toEqual([[], ['K']]);
      expect(await user.undoAll()).toBe(3);
    }
  });
});

test('edges follow live, and drag$ tells each step', async ({ page, user }) => {
  await user.open({ animated: true });
  await user.look(['b'], 2);
  const before = await user.boxes();
  await user.moveTo(plus(await user.down('b'), 80, -60));
  const { b } = await user.boxes();
  const line = (await edge(page, 'a>b').locator('[data-shape=endArrow]').boundingBox())!;
  expect(shift(before['b'], b)).toEqual([80, -60]);
  expect(overlap(line, { ...plus(b, -3, -3), width: b.width + 6, height: b.height + 6 })).toBe(true);
  expect(await user.inState('dragging')).toEqual(['b']);
  await user.up();
  const common = { ids: ['b'], oldParent: 'G', target: 'G', allowed: true };
  const near = (x: number, y: number) => ({ x: expect.closeTo(x), y: expect.closeTo(y) });
  expect(await page.evaluate(() => heard.drags)).toEqual([
    { ...common, type: 'start', delta: near(0, 0) },
    { ...common, type: 'move', delta: near(20, -15) },
    { ...common, type: 'move', delta: near(40, -30) },
    { ...common, type: 'drop', delta: near(40, -30) },
  ]);
  expect(await page.evaluate(() => bed.log.map(({ name }) => name))).toEqual(['dragStart', 'dragDrop']);
  await user.hears('b moved');
});

for (const dropEffect of ['move', 'none'] as const) {
  test(`dropEffect="${dropEffect}" keeps membership`, async ({ page, user }) => {
    await user.open({ dropEffect });
    const before = await user.boxes();
    await user.drag('b', 'd');
    const after = await user.boxes();
    expect(await user.parentOf('b')).toBe('G');
    expect(holds(after['G'], after['b'])).toBe(true);
    expect(overlap(after['G'], after['H'])).toBe(dropEffect === 'none');
    if (dropEffect === 'none') expect(after['H']).toEqual(before['H']);
    await page.evaluate(() => bed.service.resetLayout());
    expect(await user.boxes()).toEqual(before);
  });
}

test('a dragged combo takes its hidden members along, and stays through toggles and new data', async ({ user }) => {
  await user.open();
  const before = await user.boxes();
  await user.dragBy('G', 30, -90);
  await user.doubleClick('G');
  await user.dragBy('G', 10, 0);
  await user.doubleClick('G');
  await user.set({ data: graphOf('G{a,b} H{c,K{d}} x x>a a>b x>c c>d') });
  const after = await user.boxes();
  for (const id of ['G', 'a', 'b']) expect(shift(before[id], after[id])).toEqual([40, -90]);
});

test('a selection drags as one, without what may not be dragged', async ({ page, user }) => {
  await user.open({ selection: ['x', 'K', 'd', 'a', 'a>b'] });
  await page.evaluate(() => bed.set({ canDrag: ({ id }) => id !== 'a' }));
  const before = await user.boxes();
  await user.dragBy('d', 15, 60);
  const after = await user.boxes();
  const moved = ['x', 'K', 'd', 'a'].map((id) => shift(before[id], after[id]).join());
  expect(moved).toEqual(['15,60', '15,60', '15,60', '0,0']);
  expect(await page.evaluate(() => heard.drags[0].ids)).toEqual(['K', 'x']);
  expect(await user.undoAll()).toBe(1);
});

test('a ghost moves in place of the item', async ({ page, user }) => {
  await user.open({ dragGhost: true });
  const before = await user.boxes();
  await user.moveTo(plus(await user.down('G'), 50, -70));
  expect(await user.boxes()).toEqual(before);
  const ghost = (await page.locator('.dag-ghost').boundingBox())!;
  expect(shift(middle(before['G']), middle(ghost))).toEqual([50, -70]);
  await user.up();
  expect(shift(before['a'], (await user.boxes())['a'])).toEqual([50, -70]);
  await expect(page.locator('.dag-ghost')).toHaveCount(0);
});

test("what cannot be dragged pans the view, a combo's body too unless that drags it", async ({ page, user }) => {
  await user.open();
  const panned = async (id: string, onBody = false) => {
    const before = await user.boxes();
    await user.dragBy(onBody ? plus(before[id], 8, before[id].height - 12) : id, 20, -30);
    const after = await user.boxes();
    expect(shift(before[id], after[id])).toEqual([20, -30]);
    return shift(before['x'], after['x']).join() === '20,-30';
  };
  expect(await panned('G', true)).toBe(true);
  await user.set({ dragComboBy: 'body' });
  expect(await panned('G', true)).toBe(false);
  await page.evaluate(() => bed.service.setElementState('b', 'disabled'));
  await page.evaluate(() => bed.set({ canDrag: ({ id }) => id !== 'a' }));
  expect([await panned('a'), await panned('b'), await panned('d')]).toEqual([true, true, false]);
  await user.set({ dragEnabled: false });
  expect(await panned('d')).toBe(true);
});

test('an interrupted drag puts everything back', async ({ page, user }) => {
  await user.open({ selection: ['x'] });
  const before = await user.boxes();
  const interruptions = [
    ['mouse', () => user.keys('Escape').then(() => user.up())],
    ['pen', () => user.keys('Escape').then(() => user.up())],
    ['touch', () => user.touch('touchCancel', [])],
    ['mouse', () => page.evaluate(() => dispatchEvent(new Event('blur'))).then(() => user.up())],
  ] as const;
  for (const [device, interrupt] of interruptions) {
    user.device = device;
    await user.down('b');
    await user.moveTo('d');
    await interrupt();
    expect(await user.boxes()).toEqual(before);
    expect(await user.drags()).toEqual(['start G', 'cancel G']);
    expect([await user.inState('dragging'), await user.selection()]).toEqual([[], ['x']]);
  }
  expect(await user.undoAll()).toBe(0);
});

test('a drag ignores keys, outlives new data, and ends with its item or its component', async ({ page, user }) => {
  await user.open({ editable: true });
  const before = await user.boxes();
  const start = await user.down('b');
  await user.moveTo(plus(start, 40, -40));
  await user.keys('Delete');
  await page.evaluate(() => bed.service.addNode({ id: 'new', combo: 'G' }));
  expect(shift(before['b'], (await user.boxes())['b'])).toEqual([40, -40]);
  await page.evaluate(() => bed.service.removeNode('b'));
  await expect.poll(() => page.evaluate(() => heard.drags.at(-1)!.type)).toBe('cancel');
  await user.up();
  expect(await user.drags()).toEqual(['start G', 'cancel G']);

  await user.moveTo(plus(await user.down('a'), 40, -40));
  await page.evaluate(() => bed.set(undefined));
  await user.moveTo(start);
  await user.up();
  expect(await user.drags()).toEqual(['start G', 'cancel G']);
});

test('the view scrolls near its border, and Escape scrolls it back', async ({ page, user }) => {
  await user.open();
  const before = await user.boxes();
  const viewport = await user.viewport();
  for (const cancelled of [true, false]) {
    await page.waitForFunction((x) => Math.abs(heard.viewport.x - x) < 1, viewport.x);
    const start = await user.down('x');
    await user.moveTo({ x: 4, y: start.y });
    // Well past the 100 px that are asserted, as `shift` rounds.
    await page.waitForFunction((x) => heard.viewport.x > x + 110, viewport.x);
    await user.moveTo(plus(start, -200, 0));
    expect((await user.viewport()).y).toBe(viewport.y);
    if (cancelled) await user.keys('Escape');
    await user.up();
    const after = await user.boxes();
    expect(shift(before['x'], after['x'])).toEqual([cancelled ? 0 : -200, 0]);
    expect(shift(before['a'], after['a'])[0] > 100).toBe(!cancelled);
  }
});

test("a template's controls work, and start no drag", async ({ page, user }) => {
  await user.open({ templates: 'html' });
  const card = item(page, 'a');
  await card.getByRole('button').click();
  await card.getByRole('textbox').pressSequentially('m 0-c');
  await expect(card.getByRole('textbox')).toHaveValue('m 0-c');
  const before = await user.boxes();
  const scroller = card.locator('div:has(> p)');
  const scrolled = () => scroller.evaluate((element) => element.scrollTop);

  for (const device of ['touch', 'mouse'] as const) {
    user.device = device;
    for (const control of [card.getByRole('textbox'), card.getByRole('button'), scroller]) {
      await user.dragBy(middle((await control.boundingBox())!), 0, -36);
    }
  }
  await expect.poll(scrolled).toBeGreaterThan(0);
  const text = (await card.getByText('selectable text').boundingBox())!;
  await user.dragBy(plus(text, 1, 8), text.width - 2, 0);
  expect(await page.evaluate(() => String(getSelection()))).toBe('selectable text');
  await scroller.hover();
  await page.mouse.wheel(0, 1000);
  await expect.poll(scrolled).toBeGreaterThan(300);
  expect(await user.boxes()).toEqual(before);
  expect(await user.drags()).toEqual([]);

  await card.locator('bed-card').evaluate((element) => element.addEventListener('click', () => element.remove()));
  await user.dragBy('a', 0, -30);
  await expect(card.getByRole('textbox'), 'the release is no click').toHaveValue('m 0-c');
});

test('inside a scaled parent, items and the view still follow the pointer', async ({ page, user }) => {
  await user.open({ dropEffect: 'link' });
  await page.evaluate(() => (document.body.style.transform = 'translate(40px, 20px) scale(0.6)'));
  for (const device of ['mouse', 'touch'] as const) {
    user.device = device;
    const before = await user.boxes();
    await user.dragBy('x', -30, 20);
    await user.dragBy(plus(before['G'], 0, -60), 25, 15);
    const after = await user.boxes();
    expect([shift(before['x'], after['x']).join(), shift(before['a'], after['a']).join()]).toEqual(['-5,35', '25,15']);
  }
  await user.drag('a', 'd');
  expect(await user.parentOf('a')).toBe('K');
});

test('a dragged combo lies over other nodes, with its edges and members over it', async ({ page, user }) => {
  await user.open({ data: graphOf('G{a,b} a>b x>a'), dropEffect: 'link' });
  const before = await user.boxes();
  const drawn = () =>
    page
      .locator('.dag-node, .dag-combo, .dag-edge')
      .evaluateAll((all) => all.map(({ dataset }) => dataset['nodeId'] ?? dataset['comboId'] ?? 'edge'));
  const atRest = await drawn();
  await user.moveTo(plus(await user.down('G'), before['x'].x - before['a'].x + 30, 20));
  expect(await drawn()).toEqual(['x', 'G', 'edge', 'edge', 'a', 'b']);
  await page.keyboard.press('Escape');
  await expect.poll(drawn).toEqual(atRest);
});

test('with orthogonal routing, an edge goes round the cards when its target is dragged upstream', async ({
  page,
  user,
}) => {
  const card = (id: string, x: number, y: number) => ({ id, type: 'rect', style: { x, y, size: [120, 80] } });
  const nodes = [card('a', 0, 0), card('between', 0, 140), card('z', 300, 280)];
  await user.open({ data: { nodes, edges: [{ id: 'e', source: 'a', target: 'z' }] }, edgeRouting: 'orthogonal' });
  await user.look(['a', 'z'], 1);
  await user.dragBy('z', -520, 0);
  await user.rest();
  const boxes = await user.boxes();
  const points = await page
    .locator('[data-edge-id=e] path[d]:not([d=""])')
    .first()
    .evaluate((path: SVGPathElement) =>
      Array.from({ length: 201 }, (_, i) => {
        const { x, y } = path.getPointAtLength((path.getTotalLength() * i) / 200).matrixTransform(path.getScreenCTM()!);
        return { x, y };
      }),
    );
  const { a, z } = boxes;
  expect(z.x + z.width).toBeLessThan(a.x);
  expect(Math.abs(points[0].x - a.x - a.width)).toBeLessThan(2);
  expect(Math.abs(points[200].x - z.x)).toBeLessThan(10);
  const isCovered = ({ x, y }: { x: number; y: number }) =>
    Object.values(boxes).some(
      (box) => x > box.x + 2 && x < box.x + box.width - 2 && y > box.y && y < box.y + box.height,
    );
  expect(points.filter(isCovered)).toEqual([]);
});
