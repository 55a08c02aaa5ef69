import { edge, item } from './fixtures';
import { middle, plus } from './geometry';
import { expect, test } from './user';

/** `deep` is painted after `side`, and lies over its top left corner. */
const OVERLAPPING = {
  nodes: [
    { id: 'p', combo: 'deep', style: { x: 0, y: 0 } },
    { id: 'q', combo: 'deep', style: { x: 420, y: 320 } },
    { id: 'r', combo: 'side', style: { x: 120, y: 220 } },
    { id: 's', combo: 'side', style: { x: 640, y: 440 } },
  ],
  combos: [{ id: 'top' }, { id: 'deep', combo: 'top' }, { id: 'side' }],
};

for (const templates of [undefined, 'html'] as const) {
  test(`a double-click on a ${templates ? 'header' : 'title'} in another combo closes its own`, async ({
    page,
    user,
  }) => {
    await user.open({ data: OVERLAPPING, templates });
    const title = (await item(page, 'side').locator('text, .header').boundingBox())!;
    const at = { x: title.x + Math.min(title.width / 2, 120), y: middle(title).y };
    await user.doubleClick(at);
    expect(await user.collapsed()).toEqual(['side']);
  });
}

test('a button on an edge’s line is clicked, and the line beside it selects the edge', async ({ page, user }) => {
  const data = { nodes: [{ id: 'a' }, { id: 'b' }], edges: [{ id: 'ab', source: 'a', target: 'b' }] };
  await user.open({ data, rankGap: 200, templates: 'edge buttons' });
  const button = middle((await edge(page, 'ab').locator('button').boundingBox())!);
  const clicked = () => page.evaluate(() => bed.log.flatMap(({ name, value }) => (name === 'button' ? [value] : [])));
  await user.click(button);
  expect([await clicked(), await user.selection()]).toEqual([['ab'], []]);
  await user.click(plus(button, 40, 3));
  expect([await clicked(), await user.selection()]).toEqual([['ab'], ['ab']]);
});
