import { expect, item, test } from './fixtures';

test('the first page shows one nested graph that fills most of the window, and one file picker', async ({ page }) => {
  await page.goto('/');
  await expect(item(page, 'features')).toHaveAttribute('aria-level', '2');
  await expect(item(page, 'sessions')).toBeInViewport({ ratio: 1 });
  await expect(page.locator('input[type=file]')).toHaveCount(1);
  const { width, height } = (await page.locator('dag-group').boundingBox())!;
  const window = page.viewportSize()!;
  expect((width * height) / (window.width * window.height)).toBeGreaterThan(0.8);
});
