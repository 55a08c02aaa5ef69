import { defineConfig } from '@playwright/test';
import { availableParallelism } from 'node:os';
import { CHROME_FLAGS, findChrome } from './tools/chrome';

const ci = Boolean(process.env['CI']);

export default defineConfig({
  testDir: 'e2e',
  testIgnore: 'consumers/**',
  globalSetup: './tools/serve-demo.ts',
  fullyParallel: true,
  forbidOnly: ci,
  // A test that passes only the second time is listed as flaky.
  retries: ci ? 1 : 0,
  workers: ci ? availableParallelism() : '50%',
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: {
    baseURL: process.env['DEMO_URL'],
    viewport: { width: 1440, height: 900 },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: await findChrome(), args: CHROME_FLAGS },
  },
});
