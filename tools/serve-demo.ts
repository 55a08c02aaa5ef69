import { serveProject } from './static-server';

/** Playwright's global setup: serves the demo and the test bed. */
export default async function serveApplications(): Promise<() => void> {
  const demo = await serveProject('demo', Number(process.env['PORT'] ?? 0));
  const testbed = await serveProject('testbed');
  // Workers read the configuration again, and find the addresses here.
  Object.assign(process.env, { DEMO_URL: demo.url, TESTBED_URL: testbed.url });
  return () => [demo, testbed].forEach((server) => server.close());
}
