import { expect, test } from '@playwright/test';

test('the demo starts without an error', async ({ page }) => {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto('/');
  await expect(page.locator('app-root')).not.toBeEmpty();
  expect(errors).toEqual([]);
});
