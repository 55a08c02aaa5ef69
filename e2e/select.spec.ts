import { edge, item } from './fixtures';
import { middle, plus } from './geometry';
import { LOOKS } from './samples';
import { devicesAndZooms, expect, test } from './user';

const CANVAS = { x: 30, y: 30 };

['shapes', 'templates', 'preset circles'].forEach((look, turn) => {
  test(`clicks select nodes, combos and edges, with ${look}`, async ({ page, user }) => {
    await user.open(LOOKS[look]);
    for (const [device, zoom] of devicesAndZooms(turn)) {
      user.device = device;
      await user.look(['G'], zoom);
      const line = middle((await edge(page, 'a>b').locator('.dag-grip').boundingBox())!);
      for (const [place, selected] of [
        ['a', ['a']],
        ['G', ['G']],
        [plus(line, 0, 2 * zoom), ['a>b']],
        [CANVAS, []],
      ] as const) {
        await user.click(place);
        expect(await user.inState('selected'), `by ${device} at zoom ${zoom}`).toEqual(selected);
      }
    }
    user.device = 'mouse';
    await user.look(['G'], 1);
    await user.click('a');
    for (const [place, key, selected] of [
      ['b', 'Shift', ['a', 'b']],
      ['H', 'ControlOrMeta', ['H', 'a', 'b']],
      ['a', 'Meta', ['H', 'b']],
      [CANVAS, 'Shift', ['H', 'b']],
    ] as const) {
      await user.click(place, key);
      expect(await user.selection()).toEqual(selected);
      expect(await page.evaluate(() => String(getSelection()))).toBe('');
    }
    expect(await page.evaluate(() => bed.log.findLast(({ name }) => name === 'selectionChange')!.value)).toEqual([
      'b',
      'H',
    ]);
  });
});

test('a box adds what it touches, and the open combos and edges that it holds', async ({ page, user }) => {
  await user.open({ selection: ['x'] });
  await page.keyboard.down('Shift');
  for (const zoom of [0.5, 2]) {
    await user.look(['G', 'H'], zoom);
    const { G, H, c, ...before } = await user.boxes();
    await user.down(plus(G, -6, -6));
    await user.moveTo(plus(G, G.width + 6, G.height + 6));
    await expect(page.locator('.dag-marquee')).toBeVisible();
    await user.up();
    expect(await user.selection()).toEqual(['G', 'a', 'a>b', 'b', 'x']);
    await page.evaluate(() => bed.service.select('x'));

    await user.drag(plus(H, 4 * zoom, H.height - 12 * zoom), plus(c, 4, c.height - 4));
    expect(await user.selection(), 'from the body of a combo').toEqual(['c', 'x']);
    await user.down(CANVAS);
    await user.moveTo('d');
    await user.keys('Escape');
    await user.up();
    expect(await user.selection()).toEqual(['c', 'x']);
    expect(await user.boxes()).toMatchObject(before);
    await page.evaluate(() => bed.service.select('x'));
  }
  await expect(page.locator('.dag-marquee')).toHaveCount(0);
});

test('nothing disabled is selected, and nothing at all when selecting is off', async ({ page, user }) => {
  await user.open();
  await page.evaluate(() => bed.service.setElementState('a', 'disabled'));
  await user.click('a');
  await user.keys('ControlOrMeta+a');
  expect(await user.selection()).toEqual(['G', 'H', 'K', 'b', 'c', 'd', 'x']);
  await user.set({ selectable: false, selection: ['x'] });
  await user.click('b');
  await user.keys('Space Escape');
  await user.click(CANVAS);
  expect(await user.selection()).toEqual(['x']);
});

test('the outputs tell what the pointer does, and to what', async ({ page, user }) => {
  await user.open();
  await user.look(['G'], 2);
  const told = () => page.evaluate(() => heard.pointer.splice(0).map(({ type, kind, id }) => `${type} ${kind} ${id}`));
  const at = await user.point('a');
  await user.doubleClick(at);
  const { x, y } = await user.viewport();
  expect(await page.evaluate(() => heard.pointer[1].point)).toEqual({ x: (at.x - x) / 2, y: (at.y - y) / 2 });
  expect(await told()).toEqual(['hover node a', 'click node a', 'click node a', 'dblclick node a']);
  expect(await user.inState('hover')).toEqual(['a']);

  const line = middle((await edge(page, 'a>b').locator('.dag-grip').boundingBox())!);
  await page.mouse.click(line.x, line.y, { button: 'right' });
  await user.click(CANVAS);
  expect(await told()).toEqual(['hover edge a>b', 'contextmenu edge a>b', 'hover null null', 'click null null']);
  await user.dragBy(CANVAS, 30, 0);
  await user.dragBy('b', 30, 0);
  expect(await told(), 'a pan or a drag is no click').toEqual(['hover node b']);
  await user.dragBy('b', 2, 1);
  expect(await told(), 'a shaky click is one').toEqual(['click node b']);
});

test('in the far view, what is only on the canvas takes hover, click, toggle and drag', async ({ page, user }) => {
  await user.open({ dropEffect: 'link' });
  await page.evaluate(() => bed.set({ data: bed.workload.pipeline(10_000) }));
  await user.look(['g20'], 0.5);
  const near = await user.boxes();
  const [member, other] = await page.evaluate(() => bed.service.graph.childrenOf('g20'));
  await user.look(['g20'], 0.15);
  await expect(page.locator('.dag-surface')).toHaveAttribute('data-canvas', 'everything');
  const far = ({ x, y }: { x: number; y: number }) => ({ x: 720 + (x - 720) * 0.3, y: 450 + (y - 450) * 0.3 });
  const node = far(middle(near[member]));
  const title = plus(far(near['g20']), 20, -6);

  await user.moveTo(node, 1);
  expect(await page.evaluate(() => heard.pointer.at(-1))).toMatchObject({ type: 'hover', id: member });
  await user.click(far(middle(near[other])));
  expect([await user.selection(), await user.focused()]).toEqual([[other], other]);

  await expect(page.locator('canvas[data-stale]')).toHaveCount(0);
  await user.doubleClick(title);
  expect(await user.collapsed()).toEqual(['g20']);
  await user.keys('Enter');
  expect(await user.collapsed()).toEqual([]);

  await user.down(node);
  await user.moveTo(plus(node, 0, -300));
  expect(middle((await item(page, member).boundingBox())!).y).toBeCloseTo(node.y - 300, 0);
  await user.up();
  const { type, ids, target } = await page.evaluate(() => heard.drags.at(-1)!);
  expect([type, ids, await user.parentOf(member)]).toEqual(['drop', [member], target]);
  expect(target).not.toBe('g20');
  expect(middle((await user.boxes())[member]).y, 'it stays in sight').toBeCloseTo(node.y - 300, 0);
});
