import { item } from './fixtures';
import { holds, middle, overlap, shift } from './geometry';
import { expect, test } from './user';

for (const layout of ['dagre', 'dagreCluster', 'dagreNodesOnly', 'd3ForceDirected', 'colaForceDirected']) {
  test(`under ${layout}, people drag, regroup, fold and undo`, async ({ user }) => {
    await user.open({ layout, animated: layout === 'd3ForceDirected' });
    await user.look(['G', 'H', 'x'], 1);
    const first = await user.boxes();
    await user.dragBy('G', 30, -20);
    expect(shift(first['a'], (await user.boxes())['a'])).toEqual([30, -20]);
    expect(await user.undoAll()).toBe(1);

    await user.doubleClick('G');
    const folded = await user.boxes();
    expect(folded['a']).toBeUndefined();
    expect(shift(first['G'], folded['G'])).toEqual([0, 0]);
    expect(shift(folded['H'], folded['d'])).toEqual(shift(first['H'], first['d']));

    await user.set({ dropEffect: 'link' });
    await user.look(['x', 'd'], 1);
    await user.drag('x', 'd');
    const regrouped = await user.boxes();
    expect(await user.parentOf('x')).toBe('K');
    expect(holds(regrouped['K'], regrouped['x'])).toBe(true);
    expect(overlap(regrouped['x'], regrouped['d'])).toBe(false);
  });
}

test("the demo switches one combo's layout", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('/examples/engines');
  const isLevel = async () => {
    const [a, b] = await Promise.all(['c2', 'c3'].map(async (id) => middle((await item(page, id).boundingBox())!)));
    return Math.abs(a.y - b.y) < 1;
  };
  expect(await isLevel()).toBe(false);
  await page.getByRole('combobox', { name: 'Cache' }).selectOption('layered');
  await expect.poll(isLevel).toBe(true);
});
