import type { Point } from 'ngx-dag-group/core';
import { item } from './fixtures';
import { middle, plus, shift } from './geometry';
import { LOOKS } from './samples';
import { expect, test, type User } from './user';

/** Two fingers, 100 px apart about a point, spread by a factor. */
async function pinch(user: User, about: Point, factor: number, steps = 2) {
  const fingers = (scale: number) => [plus(about, -50 * scale, 0), plus(about, 50 * scale, 0)];
  await user.touch('touchStart', fingers(1).slice(0, 1));
  await user.touch('touchStart', fingers(1));
  for (let step = 1; step <= steps; step++) {
    await user.touch('touchMove', fingers(1 + ((factor - 1) * step) / steps));
    await user.rest();
  }
  await user.touch('touchEnd', []);
}

test('the canvas pans, and so does a view that a combo fills', async ({ page, user }) => {
  await user.open({ padding: 300 });
  await user.look(['d'], 4);
  for (const device of ['mouse', 'pen', 'touch'] as const) {
    user.device = device;
    const before = await user.viewport();
    await user.dragBy({ x: 300, y: 200 }, 45, -30);
    expect(shift(before, await user.viewport()), device).toEqual([45, -30]);
  }
  expect(await user.selection()).toEqual([]);

  await user.open();
  const before = await user.viewport();
  const { x, y } = await user.point('a');
  await page.mouse.move(x, y);
  await page.mouse.down({ button: 'middle' });
  await page.mouse.move(x + 20, y + 10);
  await page.mouse.up({ button: 'middle' });
  expect(shift(before, await user.viewport()), 'the middle button pans from anywhere').toEqual([20, 10]);
});

test('a tap right after a flick is a click', async ({ page, user }) => {
  await user.open();
  await page.evaluate(() => addEventListener('click', () => (document.title += '!'), true));
  for (const start of [await user.point('a'), { x: 60, y: 60 }]) {
    await page.evaluate(() => (document.title = 'clicks'));
    const time = Date.now() / 1000;
    await user.touch('touchStart', [start], time);
    for (const step of [1, 2, 3, 4]) await user.touch('touchMove', [plus(start, 0, 40 * step)], time + step / 100);
    await user.touch('touchEnd', [], time + 0.05);
    const tap = [user.touch('touchStart', [{ x: 900, y: 40 }], time + 0.2), user.touch('touchEnd', [], time + 0.25)];
    await Promise.all(tap);
    await expect(page).toHaveTitle('clicks!');
    await user.rest();
  }
});

test('the wheel zooms about the pointer, or scrolls the page', async ({ page, user }) => {
  await user.open({ templates: 'html' });
  await page.evaluate(() => {
    document.body.style.height = '300vh';
    addEventListener('wheel', (event) => setTimeout(() => (document.title = `kept ${event.defaultPrevented}`)), true);
  });
  const turn = async (distance: number, control = false) => {
    const before = await user.viewport();
    await page.evaluate(() => (document.title = ''));
    if (control) await page.keyboard.down('Control');
    await page.mouse.wheel(0, distance);
    await page.keyboard.up('Control');
    await expect(page).toHaveTitle(/kept/);
    return `${((await user.viewport()).zoom / before.zoom).toFixed(2)} ${await page.title()}`;
  };
  const at = await user.point('b');
  await user.moveTo(at);
  expect([await turn(-100), await turn(-100, true)]).toEqual(['1.15 kept true', '1.32 kept true']);
  expect(Math.hypot(...shift(at, await user.point('b')))).toBeLessThan(2);

  const left = await user.viewport();
  await page.mouse.wheel(30, 2);
  await expect.poll(async () => shift(left, await user.viewport()), 'sideways, it pans').toEqual([-30, 0]);

  await user.look(['b'], 0.1);
  await user.moveTo({ x: 40, y: 400 });
  expect(await turn(100), 'at the limit').toBe('1.00 kept true');
  await user.look(['b'], 1);
  await user.moveTo('b');
  await user.set({ wheel: 'ctrl-zoom' });
  expect([await turn(100, true), await turn(20)]).toEqual(['0.76 kept true', '1.00 kept false']);
  await user.set({ wheel: 'none' });
  expect(await turn(20)).toBe('1.00 kept false');
  await page.waitForFunction(() => scrollY > 0);
});

test('two fingers pinch, also when the first has begun a drag', async ({ user }) => {
  await user.open();
  const about = plus(await user.point('b'), 50, 0);
  const before = await user.viewport();
  await pinch(user, about, 2);
  const after = await user.viewport();
  expect(after.zoom).toBeCloseTo(2 * before.zoom);
  expect(shift(after, about).map((length) => length / 2)).toEqual(
    shift(before, about).map((n) => expect.closeTo(n, 0)),
  );

  user.device = 'touch';
  const finger = plus(await user.down('b'), 0, 30);
  await user.moveTo(finger);
  await user.touch('touchStart', [finger, plus(finger, 200, 0)]);
  await user.touch('touchMove', [finger, plus(finger, 100, 0)]);
  await user.up();
  expect((await user.viewport()).zoom).toBeCloseTo(before.zoom);
  expect([await user.drags(), await user.undoAll()]).toEqual([['start G', 'cancel G'], 0]);
});

test('a pinch goes on when what it began on leaves the DOM', async ({ page, user }) => {
  await user.open();
  await page.evaluate(() => bed.set({ data: bed.workload.pipeline(2000) }));
  await user.look(['n100'], 0.4);
  await pinch(user, plus(await user.point('n100'), 50, 0), 0.3, 7);
  await expect(item(page, 'n100')).toHaveCount(0);
  expect((await user.viewport()).zoom).toBeCloseTo(0.12);
});

for (const look of ['shapes', 'templates', 'circles']) {
  test(`a double-click, a double tap and the button toggle, with ${look}`, async ({ page, user }) => {
    await user.open({ ...LOOKS[look], animated: true });
    const button = async () => middle((await item(page, 'G').locator('[data-shape=toggle], button').boundingBox())!);
    for (const device of ['mouse', 'touch'] as const) {
      user.device = device;
      for (const toggle of [() => user.doubleClick('G'), async () => user.click(await button())]) {
        for (const expected of [['G'], []]) {
          await toggle();
          expect(await user.collapsed(), device).toEqual(expected);
        }
      }
    }
    expect([await user.undoAll(), (await user.viewport()).zoom]).toEqual([8, 1]);
  });
}

for (const look of ['shapes', 'circles']) {
  test(`two or three quick clicks on the button toggle once, with ${look}`, async ({ page, user }) => {
    await user.open({ ...LOOKS[look], animated: true });
    for (const [clickCount, expected] of [
      [2, ['G']],
      [3, []],
    ] as const) {
      const { x, y } = middle((await item(page, 'G').locator('[data-shape=toggle]').boundingBox())!);
      await page.mouse.click(x, y, { clickCount });
      expect(await user.collapsed()).toEqual(expected);
      await user.boxes();
    }
  });
}

test('toggleOn chooses the trigger', async ({ page, user }) => {
  await user.open({ toggleOn: 'click' });
  await user.click('G');
  await user.click('H', 'Shift');
  await user.click('d');
  await user.dragBy('K', 20, 0);
  expect(await user.collapsed()).toEqual(['G']);
  await user.set({ toggleOn: 'none' });
  await user.doubleClick('G');
  expect(await user.collapsed()).toEqual(['G']);
  await item(page, 'G').locator('[data-shape=toggle]').click();
  expect(await user.collapsed()).toEqual([]);
});
