import { graphOf } from '@support/notation';
import { expect, item, openBed, test } from './fixtures';

for (const query of ['', '?zone'] as const) {
  test(`the test bed ${query ? 'runs with' : 'has no'} zone.js, and a template's button toggles`, async ({ page }) => {
    await openBed(page, { data: graphOf('G{a,b} x>a'), templates: 'html', animated: false }, query);
    const mode = await page.evaluate(() => bed.zone.run(() => typeof Zone !== 'undefined' && Zone.current.name));
    expect(mode).toBe(query ? 'angular' : false);
    await item(page, 'G').getByRole('button', { name: '−' }).click();
    await expect(item(page, 'G').getByRole('button')).toHaveText('+');
    await expect(item(page, 'a')).toHaveCount(0);
  });
}
