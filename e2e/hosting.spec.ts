import type { Page } from '@playwright/test';
import { graphOf } from '@support/notation';
import { expect, item, openBed, test } from './fixtures';

const data = graphOf('G{a,b} x>a x>b');

async function foldAndDrag(page: Page) {
  await item(page, 'G').getByRole('button', { name: '−' }).click();
  await expect(item(page, 'a')).toHaveCount(0);
  await expect(page.locator('.dag-leaving')).toHaveCount(0);
  const title = item(page, 'x').locator('b');
  const before = (await title.boundingBox())!;
  await title.hover({ position: { x: 4, y: 4 } });
  await page.mouse.down();
  await page.mouse.move(before.x + 4 - 60, before.y + 4 + 90, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => Math.round((await title.boundingBox())!.y - before.y)).toBe(90);
  await expect(page.locator('dag-group')).toHaveCSS('background-color', 'rgb(252, 252, 253)');
}

test('works under a Content Security Policy with a nonce and Trusted Types', async ({ page, complaints }) => {
  const policy =
    "default-src 'none'; script-src 'nonce-n1'; style-src 'nonce-n1'; img-src data:; " +
    "require-trusted-types-for 'script'; trusted-types angular";
  await page.route(`${process.env['TESTBED_URL']}/`, async (route) => {
    const html = await (await route.fetch()).text();
    const body = html
      .replace(/<script/g, '<script nonce="n1"')
      .replace('<style', '<style nonce="n1"')
      .replace('<bed-root', '<bed-root ngCspNonce="n1"');
    await route.fulfill({ body, contentType: 'text/html', headers: { 'content-security-policy': policy } });
  });
  await openBed(page, { data, templates: 'html', extras: true, animated: false });
  await foldAndDrag(page);
  const exported = await page.evaluate(async () => (await bed.library.exportPng(bed.service)).templates);
  expect(exported).toBe(true);
  expect(complaints).toEqual([]);

  // The policy is in force.
  await expect(page.evaluate(() => (document.body.innerHTML = '<b></b>'))).rejects.toThrow(/TrustedHTML/);
  await expect.poll(() => complaints.splice(0).length).toBe(1);
});

test('works inside a shadow root, keyboard included', async ({ page }) => {
  await openBed(page, { data, templates: 'html', animated: false }, '?shadow');
  expect(await page.locator('dag-group').evaluate((group) => group.getRootNode() instanceof ShadowRoot)).toBe(true);
  await foldAndDrag(page);
  await item(page, 'G').focus();
  await page.keyboard.press('Enter');
  await expect(item(page, 'a')).toBeVisible();
  await expect(item(page, 'G')).toBeFocused();
});

test('works inside a CSS-scaled dialog', async ({ page }) => {
  await openBed(page, { animated: false });
  await page.evaluate(() => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    dialog.style.cssText = 'width: 1200px; transform: scale(0.6)';
    dialog.append(document.querySelector('bed-root')!);
    dialog.showModal();
  });
  await page.evaluate((data) => bed.set({ data, templates: 'html' }), data);
  const card = await item(page, 'x').locator('bed-card').boundingBox();
  const box = await item(page, 'x').boundingBox();
  expect(Math.abs(card!.width - box!.width)).toBeLessThan(1);
  await foldAndDrag(page);
});

test('speaks from inside a modal dialog, which mutes the rest of the page', async ({ page }) => {
  await openBed(page, { data, animated: false }, '?shadow');
  const toggle = () => page.evaluate(() => bed.service.toggle('G'));
  await toggle();
  await expect(page.locator('body > [aria-live]')).toHaveText('G collapsed');
  await page.evaluate(() => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    dialog.append(document.querySelector('bed-root')!);
    dialog.style.width = '1200px';
    dialog.showModal();
  });
  await toggle();
  const region = page.locator('dialog [aria-live=polite]');
  await expect(region).toHaveText('G expanded');
  expect((await region.boundingBox())!.width).toBeLessThan(2);
});

test('keeps an Escape that it uses from the dialog around it, and no other', async ({ page }) => {
  await openBed(page, { data, animated: false });
  // Where the CDK's overlays listen.
  await page.evaluate(() => document.body.addEventListener('keydown', () => (document.title = 'closed')));
  await item(page, 'x').click();
  await page.keyboard.press('Escape');
  await expect(item(page, 'x')).toHaveAttribute('aria-selected', 'false');
  await expect(page).toHaveTitle('Test bed');
  await page.keyboard.press('Escape');
  await expect(page).toHaveTitle('closed');
});
