import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { graphOf } from '@support/notation';
import { item } from './fixtures';
import { holds, shift } from './geometry';
import { SAMPLE } from './samples';
import { expect, test, type User } from './user';

const WINDOW = { x: 0, y: 0, width: 1440, height: 900 };

/** Where the focus is after each key. */
async function walk(page: Page, user: User, keys: string) {
  const stops = [];
  for (const key of keys.split(' ')) {
    await page.keyboard.press(key);
    stops.push(await user.focused());
  }
  return stops.join(' ');
}

async function goTo(page: Page, id: string) {
  await item(page, id).focus();
}

test('the graph is one tab stop, which remembers its item', async ({ page, user }) => {
  await user.open();
  await page.evaluate(() => {
    const link = () => Object.assign(document.createElement('a'), { href: '#' });
    document.body.prepend(link());
    document.body.append(link());
  });
  expect(await walk(page, user, 'Tab Tab ArrowRight Tab Shift+Tab Shift+Tab')).toMatch(/^<a> x (a|c) <a> \1 <a>$/);

  await user.set({ templates: 'html' });
  expect(
    await walk(page, user, 'Tab Home Tab Tab Tab Shift+Tab Tab Shift+Tab Shift+Tab'),
    'then its own controls',
  ).toMatch(/^. x <input> <button> <a> x <input> x <a>$/);
  await expect(page.locator('[inert]')).toHaveCount(0);
});

for (const [direction, forward, back, next, previous] of [
  ['LR', 'Right', 'Left', 'Down', 'Up'],
  ['BT', 'Up', 'Down', 'Right', 'Left'],
] as const) {
  test(`arrows follow edges and walk through everything, in direction ${direction}`, async ({ page, user }) => {
    await user.open({ direction, data: graphOf('x G{a,b} H{K{c}} x>a a>b b>c') });
    const times = (arrow: string, count: number) => Array(count).fill(`Arrow${arrow}`).join(' ');
    expect(await walk(page, user, `Tab ${times(forward, 4)} ${times(back, 4)}`)).toBe('x a b c c b a x x');
    expect(await walk(page, user, times(next, 7))).toBe('G a b H K c c');
    expect(await walk(page, user, times(previous, 7))).toBe('K H b a G x x');
    expect(await walk(page, user, 'End PageUp PageUp PageUp PageDown Home')).toBe('c K H H K x');
  });
}

test('keys toggle, select, zoom, pan and undo, and say so', async ({ page, user }) => {
  await user.open();
  await goTo(page, 'G');
  await user.keys('Enter');
  await user.hears('G collapsed');
  expect((await page.locator('[aria-live]').boundingBox())!.width, 'and show nothing').toBeLessThan(2);
  await user.keys('ControlOrMeta+z');
  expect(await user.collapsed()).toEqual([]);
  await user.keys('ControlOrMeta+Shift+z ControlOrMeta+z ControlOrMeta+y');
  expect(await user.collapsed()).toEqual(['G']);

  await user.keys('Space Home Space');
  expect(await user.selection()).toEqual(['G', 'x']);
  await user.keys('Space');
  expect(await user.selection()).toEqual(['G']);
  await user.keys('Escape');
  expect(await user.selection()).toEqual([]);

  const zoomAfter = (keys: string) => user.keys(keys).then(async () => (await user.viewport()).zoom);
  expect([await zoomAfter('+ ='), await zoomAfter('-'), await zoomAfter('1')]).toEqual([1.5625, 1.25, 1]);
  await user.keys('0');
  const fitted = await user.viewport();
  await user.keys('ControlOrMeta+ArrowRight ControlOrMeta+ArrowUp');
  expect(shift(fitted, await user.viewport())).toEqual([-80, 80]);
  await user.keys('0');
  expect(await user.viewport()).toEqual(fitted);
});

test('moving and regrouping need no drag', async ({ page, user }) => {
  await user.open({ dropEffect: 'link', animated: true });
  await page.evaluate(() => bed.set({ canDrop: (_item, target) => target?.id !== 'H' }));
  const before = await user.boxes();
  await goTo(page, 'b');
  await user.keys('Shift+ArrowRight Shift+ArrowRight Shift+ArrowUp');
  expect(shift(before['b'], (await user.boxes())['b'])).toEqual([20, -10]);
  expect(await user.undoAll()).toBe(3);
  await user.drags();

  await user.keys('m');
  await user.hears(/^b picked up/);
  await goTo(page, 'c');
  await user.keys('PageUp m');
  await user.hears('b cannot go to H');
  expect(await user.inState('drop-refused')).toEqual(['H']);
  await user.keys('PageDown ArrowRight');
  expect(await user.inState('drop-target')).toEqual(['K']);
  await user.keys('m');
  await user.hears('b moved into K');
  expect([await user.parentOf('b'), await user.focused()]).toEqual(['K', 'b']);
  await user.keys('m Shift+M m Escape');
  await user.hears('Cancelled');
  expect([await user.parentOf('b'), await user.inState('dragging')]).toEqual([null, []]);
  expect(await user.drags()).toEqual(['start G', 'drop K', 'start K', 'drop null', 'start null', 'cancel null']);
  expect(await user.undoAll()).toBe(2);
});

test('an editable graph connects, groups, ungroups and deletes', async ({ page, user }) => {
  await user.open();
  const counts = () =>
    page.evaluate(() => (['nodes', 'combos', 'edges'] as const).map((list) => bed.service.graph[list].length));
  await goTo(page, 'b');
  await user.keys('Delete ControlOrMeta+g c Home c');
  expect(await counts(), 'not editable').toEqual([5, 3, 4]);

  await user.set({ editable: true });
  await user.keys('c');
  await goTo(page, 'd');
  await user.keys('c');
  await user.hears('x connected to d');
  await user.keys('e e');
  await user.hears(/^Edge from . to d selected/);
  await user.keys('Delete');
  expect(await counts()).toEqual([5, 3, 4]);

  await user.keys('ControlOrMeta+g');
  expect(await user.focused()).toBe(await user.parentOf('d'));
  expect(await counts()).toEqual([5, 4, 4]);
  await user.keys('ControlOrMeta+Shift+g');
  expect([await user.focused(), await user.parentOf('d')]).toEqual(['d', 'K']);
  await user.keys('Backspace');
  await user.hears('d removed');
  expect(await user.focused()).toBe('K');

  await user.click({ x: 30, y: 30 });
  await user.keys('Delete');
  expect((await counts())[1], 'with no item in focus').toBe(3);
  expect(await walk(page, user, 'ArrowRight')).toBe('K');
});

for (const animated of [true, false]) {
  test(`the focus survives whatever happens to its item, ${animated ? 'with' : 'without'} animation`, async ({
    page,
    user,
  }) => {
    await user.open({ animated });
    await goTo(page, 'd');
    for (const [command, focused] of [
      [() => bed.service.reparent('d', 'G'), 'd'],
      [() => bed.service.collapse('G'), 'G'],
      [() => bed.service.expand('G'), 'G'],
      [() => bed.service.drillInto('G'), /^(from:)?[abcdx]$/],
      [() => bed.service.reveal('c'), 'c'],
      [() => bed.service.remove('c'), 'H'],
      [() => bed.service.remove('H'), /^[Gabdx]$/],
      [() => bed.service.setData({ nodes: [] }), '<div>'],
    ] as const) {
      await page.evaluate(command);
      await user.rest();
      expect(await user.focused(), String(command)).toMatch(focused);
    }

    await user.set({ data: SAMPLE });
    await goTo(page, 'K');
    await user.keys('Shift+Enter');
    await expect(item(page, 'K')).toHaveCount(0);
    await user.keys('Escape');
    expect(await user.focused()).toBe('K');
    await user.keys('Escape');
    expect(await user.focused()).toBe('H');

    await page.evaluate(() => (document.activeElement as HTMLElement).blur());
    await page.evaluate(() => bed.service.remove('H'));
    await user.rest();
    expect(await user.focused(), 'but is not taken from the page').toBe('<body>');
  });
}

test('keys reach items that are culled, or only on the canvas', async ({ page, user }) => {
  await user.open();
  await page.evaluate(() => bed.set({ data: bed.workload.pipeline(2000) }));
  await user.keys('Tab');
  for (const zoom of [1, 0.12]) {
    await user.look([await user.focused()], zoom);
    for (const key of ['End', 'ArrowLeft', 'Home', 'ArrowRight', 'End']) {
      const from = await user.focused();
      const inDom = await user.boxes();
      await user.keys(key);
      const id = await user.focused();
      const box = (await user.boxes())[id];
      expect(id).not.toBe(from);
      if (key === 'End' && from !== 'n0') expect(inDom[id], 'it was culled').toBeUndefined();
      expect(holds(WINDOW, { ...box, width: 1, height: 1 }), `${key} at zoom ${zoom}`).toBe(true);
    }
    await user.keys('Home');
  }
});

test('keys in a control are left alone', async ({ page, user }) => {
  await user.open({ templates: 'html', editable: true, dropEffect: 'link', selection: ['b'] });
  const before = await user.boxes();
  const input = item(page, 'a').getByRole('textbox');
  await input.focus();
  await user.keys('m Space 0 + c e Backspace Home Delete Shift+ArrowRight ArrowDown Enter Escape ControlOrMeta+a');
  await expect(input).toHaveValue(' 0+c');
  await expect(input).toBeFocused();
  expect([await user.boxes(), await user.selection()]).toEqual([before, ['b']]);

  await item(page, 'G').getByRole('button').press('Enter');
  await user.hears('G collapsed');
  await expect(item(page, 'G').getByRole('button')).toBeFocused();
});

test('roles, names and levels describe the graph', async ({ page, user }) => {
  await user.open({ collapsed: ['G'], selection: ['d'], templates: 'html' });
  const treeItem = (name: string, options: object) => page.getByRole('treeitem', { name, exact: true, ...options });
  await expect(page.getByRole('tree', { name: 'Graph' })).toHaveAttribute('aria-multiselectable', 'true');
  await expect(treeItem('G', { level: 1, expanded: false })).toHaveAccessibleDescription('2 members. Depends on x.');
  await expect(treeItem('K', { level: 2, expanded: true })).toHaveAttribute('aria-setsize', '2');
  await expect(treeItem('d', { level: 3, selected: true })).toHaveAccessibleDescription('Depends on c.');
  await page.evaluate(() =>
    bed.service.batch(() => [
      bed.service.updateNode('c', { label: 'Compile' }),
      bed.service.addEdge({ source: 'x', target: 'd' }),
    ]),
  );
  await expect(treeItem('d', {})).toHaveAccessibleDescription('Depends on Compile, x.');
  expect((await new AxeBuilder({ page }).include('dag-group').analyze()).violations).toEqual([]);
});

test('a right-to-left page gets the same picture and the same gestures', async ({ page, user }) => {
  await user.open({ templates: 'html' });
  const before = await user.boxes();
  await page.evaluate(() => (document.dir = 'rtl'));
  expect(await user.boxes()).toEqual(before);
  expect(holds(before['a'], (await item(page, 'a').locator('bed-card').boundingBox())!)).toBe(true);
  await user.dragBy('x', -30, 0);
  expect(shift(before['x'], (await user.boxes())['x'])).toEqual([-30, 0]);
  await user.set({ direction: 'RL' });
  expect(await walk(page, user, 'ArrowLeft')).toMatch(/^[ac]$/);
});

test('in forced colours, focus and selection still show', async ({ page, user }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await user.open({ selection: ['a'] });
  await user.keys('Tab');
  const stroke = (id: string) =>
    item(page, id)
      .locator('[data-shape=keyShape]')
      .evaluate((shape) => getComputedStyle(shape).stroke);
  expect(await stroke('b')).toBe(await page.evaluate(() => getComputedStyle(document.body).color));
  expect(await stroke('a')).not.toBe(await stroke('b'));
  await expect(item(page, 'x')).toHaveCSS('outline-style', 'solid');
});
