import { graphOf } from '@support/notation';
import { edge, item } from './fixtures';
import { middle } from './geometry';
import { expect, test } from './user';

const CHAIN = graphOf('G{b,c} a>b b>c c>d c>e d>f a>c');

for (const [device, templates] of [
  ['mouse', undefined],
  ['touch', 'html'],
] as const) {
  test(`a "+ n" button adds a step by ${device} and by key, and its node stays put`, async ({ page, user }) => {
    user.device = device;
    await user.open({ data: CHAIN, templates });
    await page.evaluate(() => bed.service.showOnly('c'));
    await user.rest();
    const place = await user.point('c');
    const buttons = item(page, 'c').getByText('+ 2');
    await user.click(middle((await buttons.last().boundingBox())!));
    expect(Object.keys(await user.boxes()).sort()).toEqual(['G', 'c', 'd', 'e']);
    expect(await user.selection()).toEqual([]);
    await user.hears('Showing 3 of 6 nodes');

    await item(page, 'c').focus();
    await user.keys('u');
    expect(Object.keys(await user.boxes()).sort()).toEqual(['G', 'a', 'b', 'c', 'd', 'e']);
    expect(await user.point('c')).toEqual(place);
    await user.keys('ControlOrMeta+z ControlOrMeta+z ControlOrMeta+z');
    expect(Object.keys(await user.boxes()).sort()).toEqual(['G', 'c']);
  });
}

test('an implied edge shows while the pointer is on one of its ends, and nothing moves', async ({ page, user }) => {
  await user.open({ data: CHAIN });
  await page.evaluate(() => bed.service.setImpliedEdges('hide'));
  const boxes = await user.boxes();
  await expect(edge(page, 'a>c')).toHaveCount(0);
  await user.moveTo('a');
  await expect(edge(page, 'a>c')).toHaveCount(1);
  expect(await user.boxes()).toEqual(boxes);
  await user.moveTo('d');
  await expect(edge(page, 'a>c')).toHaveCount(0);
});
