import { QUICK_BUILD, start } from './run';
import { serveBuilt } from './static-server';

async function buildQuickly(project: string): Promise<void> {
  const { succeeded, output } = await start(`npx ng build ${project}`, QUICK_BUILD);
  if (!succeeded) throw new Error(`The build of ${project} failed:\n${output}`);
}

/** Playwright's global setup: builds the demo and the test bed, unless `SKIP_BUILD` is set, and serves them. */
export default async function serveApplications(): Promise<() => void> {
  if (!process.env['SKIP_BUILD']) await Promise.all(['demo', 'testbed'].map(buildQuickly));
  const demo = await serveBuilt('demo', Number(process.env['PORT'] ?? 0));
  const testbed = await serveBuilt('testbed');
  // Workers read the configuration again, and find the addresses here.
  Object.assign(process.env, { DEMO_URL: demo.url, TESTBED_URL: testbed.url });
  return () => {
    demo.close();
    testbed.close();
  };
}
