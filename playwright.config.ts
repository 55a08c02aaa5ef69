import { defineConfig } from '@playwright/test';
import { availableParallelism } from 'node:os';
import { CHROME_FLAGS, findChrome } from './tools/chrome';

/** Tests that go through hundreds of rounds, the largest graphs, or every page and sample file. */
const LONG_TESTS = /(leaks|scale|scale-canvas|demo-pages|demo-files)\.spec\.ts$/;

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './tools/serve-demo.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env['CI']),
  // A test that passes only the second time has found a fault, in itself or in the library.
  retries: 0,
  workers: Math.min(availableParallelism(), 8),
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: [['dot'], ['./tools/no-empty-run.ts']],
  projects: [
    { name: 'long', testMatch: LONG_TESTS },
    { name: 'short', testIgnore: ['consumers/**', LONG_TESTS] },
  ],
  use: {
    baseURL: process.env['DEMO_URL'],
    viewport: { width: 1440, height: 900 },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: await findChrome(), args: CHROME_FLAGS },
  },
});
