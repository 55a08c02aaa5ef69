import { holds, overlap, plus, shift } from './geometry';
import { LOOKS, PRESET } from './samples';
import { devicesAndZooms, expect, test } from './user';

const CANVAS = { x: 60, y: 60 };

Object.entries(LOOKS).forEach(([name, setup], turn) => {
  test(`a drop joins the deepest combo under the pointer, with ${name}`, async ({ user }) => {
    await user.open({ ...setup, dropEffect: 'link' });
    for (const [device, zoom] of devicesAndZooms(turn + 1)) {
      user.device = device;
      for (const [id, onto, parent] of [
        ['c', 'd', 'K'],
        ['x', 'a', 'G'],
        ['d', 'H', 'H'],
        ['b', null, null],
      ] as const) {
        await user.look([id, onto ?? id], zoom);
        const before = await user.boxes();
        const from = await user.point(id);
        const to = onto ? await user.point(onto) : { x: 1380, y: 60 };
        await user.drag(from, to);
        const after = await user.boxes();
        expect(await user.parentOf(id), `${id} by ${device} at zoom ${zoom}`).toBe(parent);
        if (parent) expect(holds(after[parent], after[id])).toBe(true);
        if (setup.data) expect(shift(before[id], after[id])).toEqual(shift(from, to));
        else if (onto && onto !== parent) expect(overlap(after[id], after[onto])).toBe(false);
        expect(await user.undoAll()).toBe(1);
      }
    }
  });
});

test('the old parent holds still, highlights follow the pointer, and drag$ tells the way', async ({ page, user }) => {
  await user.open({ dropEffect: 'link', animated: true });
  const before = await user.boxes();
  const marks = async () => [await user.inState('drop-origin'), await user.inState('drop-target')].join(' ');
  await user.moveTo(plus(await user.down('a'), 8, 0));
  expect(await marks()).toBe('G G');
  for (const [place, expected] of [
    [CANVAS, 'G '],
    ['c', 'G H'],
    ['d', 'G K'],
  ] as const) {
    await user.moveTo(place, 1);
    expect(await marks()).toBe(expected);
    expect({ ...(await user.boxes()), a: before['a'] }).toEqual(before);
  }
  await user.up();
  expect(await marks()).toBe(' ');
  expect(await page.evaluate(() => heard.drags.at(-1))).toMatchObject({ ids: ['a'], oldParent: 'G' });
  expect(await user.drags()).toEqual(['start G', 'leave G', 'enter H', 'leave H', 'enter K', 'drop K']);
  expect(await page.evaluate(() => bed.log.map(({ name }) => name).slice(-3))).toEqual([
    'dragEnter',
    'graphChange',
    'dragDrop',
  ]);
  expect(shift(before['K'], (await user.boxes())['K']), 'the target stays under the pointer').toEqual([0, 0]);
  await user.hears('a moved into K');
});

test('a veto holds, and shows', async ({ page, user }) => {
  await user.open({ dropEffect: 'link' });
  await page.evaluate(() => bed.set({ canDrop: (_item, target) => target?.id === 'H' }));
  const before = await user.boxes();
  for (const [id, place, refused, events] of [
    ['x', 'a', ['G'], ['start null', 'enter G!', 'cancel G!']],
    ['c', 'd', ['K'], ['start H', 'leave H', 'enter K!', 'cancel K!']],
    ['a', CANVAS, [], ['start G', 'leave G', 'cancel null!']],
  ] as const) {
    await user.down(id);
    await user.moveTo(place, 1);
    expect([await user.inState('drop-refused'), await user.inState('drop-target')]).toEqual([refused, []]);
    await expect(page.locator('.dag-surface')).toHaveCSS('cursor', 'not-allowed');
    await user.up();
    expect(await user.drags()).toEqual(events);
    expect(await user.boxes()).toEqual(before);
  }
  await user.hears('a cannot go to the top level');

  await user.set({ selection: ['a', 'x'] });
  await user.dragBy('a', 8, 0);
  expect(await user.parentOf('x'), 'it holds for the rest of a selection').toBeNull();
  await user.drag('a', 'd');
  expect([await user.parentOf('a'), await user.parentOf('x')], 'the deepest that allows it').toEqual(['H', 'H']);
  expect(await user.undoAll()).toBe(1);
});

test('a combo joins another, but never itself or what is in it', async ({ user }) => {
  await user.open({ dropEffect: 'link', dragGhost: true });
  await user.drag('H', 'd');
  expect([await user.parentOf('H'), await user.parentOf('K')]).toEqual([null, 'H']);
  await user.undoAll();
  await user.drag('G', 'd');
  expect([await user.parentOf('G'), await user.parentOf('a')]).toEqual(['K', 'G']);
});

for (const look of ['shapes', 'preset positions']) {
  test(`a selection goes in and out as one, with ${look}`, async ({ page, user }) => {
    await user.open({ ...LOOKS[look], dropEffect: 'link' });
    for (const id of ['x', 'K', 'c']) await user.click(id, 'Shift');
    const parents = () => Promise.all(['x', 'K', 'c', 'd'].map((id) => user.parentOf(id)));
    await user.drag('K', 'b');
    expect(await parents()).toEqual(['G', 'G', 'G', 'K']);
    await user.drag('x', CANVAS);
    expect(await parents()).toEqual([null, null, null, 'K']);
    expect(await page.evaluate(() => bed.log.filter(({ name }) => name === 'graphChange').length)).toBe(2);
    expect(await user.undoAll()).toBe(2);
    expect(await parents()).toEqual([null, 'H', 'H', 'K']);
  });

  test(`a collapsed combo takes a drop, and opens when the pointer rests, with ${look}`, async ({ page, user }) => {
    await user.open({ ...LOOKS[look], dropEffect: 'link', collapsed: ['H'] });
    const now = Date.now();
    await page.clock.install({ time: now });
    const before = await user.boxes();
    for (const cancelled of [true, false]) {
      const from = await user.down('a');
      const to = await user.point('H');
      await user.moveTo(to);
      await expect.poll(() => user.collapsed()).toEqual([]);
      expect(shift(before['a'], (await user.boxes())['a']), 'it stays in hand').toEqual(shift(from, to));
      await user.moveTo('d');
      if (cancelled) await user.keys('Escape');
      await user.up();
      expect(await user.parentOf('a')).toBe(cancelled ? 'G' : 'K');
      if (cancelled) expect(await user.boxes()).toEqual(before);
    }
    expect([await user.undoAll(), await user.collapsed()]).toEqual([1, ['H']]);

    // With the clock stopped, no drop is slow enough to count as resting.
    const from = await user.point('a');
    const to = await user.point('H');
    const closed = (await user.boxes())['H'];
    await page.clock.pauseAt(now + 600_000);
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y);
    await page.mouse.up();
    await page.clock.resume();
    expect([await user.parentOf('a'), await user.collapsed()]).toEqual(['H', ['H']]);
    expect(shift(closed, (await user.boxes())['H'])).toEqual([0, 0]);
    await user.doubleClick('H');
    const open = await user.boxes();
    for (const other of ['c', 'K']) expect(overlap(open['a'], open[other])).toBe(false);
    expect(open['H'].height, 'it does not reach back to where the item was').toBeLessThan(300);
  });
}

test('a menu can pick items up, for a click to put down', async ({ page, user }) => {
  await user.open({ data: PRESET, dropEffect: 'link' });
  await page.evaluate(() => bed.view().pickUp('a'));
  await user.moveTo('d');
  expect(await user.inState('drop-target')).toEqual(['K']);
  await user.click('d');
  const boxes = await user.boxes();
  expect([await user.parentOf('a'), await user.selection()]).toEqual(['K', []]);
  expect([overlap(boxes['a'], boxes['d']), overlap(boxes['H'], boxes['G'])]).toEqual([false, false]);
  expect(boxes['K'].height).toBeLessThan(250);

  await page.evaluate(() => bed.view().pickUp('b'));
  await user.dragBy('x', -20, 0);
  await page.evaluate(() => [1, 2].forEach(() => bed.view().moveBy('x', 10, 5)));
  expect(shift(boxes['x'], (await user.boxes())['x'])).toEqual([0, 10]);
  expect((await user.drags()).slice(0, 6)).toEqual([
    'start G',
    'drop K',
    'start G',
    'cancel G',
    'start null',
    'drop null',
  ]);
});

test('a drop among given positions holds when the layout is slow', async ({ page, user }) => {
  const more = Array.from({ length: 5000 }, (_, i) => ({ id: `n${i}`, style: { x: 100 * i, y: 2000 } }));
  await user.open({ data: { ...PRESET, nodes: [...PRESET.nodes, ...more] }, dropEffect: 'link' });
  await user.look(['G'], 1);
  const before = await user.boxes();
  const from = await user.down('x');
  const to = plus(await user.point('a'), 70, 0);
  await user.moveTo(to);
  // Work that takes this long is cut into slices.
  await page.evaluate(() => {
    let time = 0;
    performance.now = () => (time += 1000);
  });
  await user.up();
  const after = await user.boxes();
  expect([await user.parentOf('x'), after['c']]).toEqual(['G', before['c']]);
  expect(shift(before['x'], after['x'])).toEqual(shift(from, to));
});
