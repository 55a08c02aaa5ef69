import { expect, openBed, test } from './fixtures';

// Compiled code lies in the heap too, and grows for thousands of rounds.
test.use({
  launchOptions: ({ launchOptions }, use) =>
    use({ ...launchOptions, args: [...launchOptions.args!, '--js-flags=--jitless'] }),
});

/** Keeps the timers and frame requests that have neither run nor been cancelled in `window.waiting`. */
function trackTimers(): void {
  const waiting = new Set<string>();
  const globals = window as unknown as Record<string, (...args: unknown[]) => number>;
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const begin = globals[start];
    const end = globals[stop];
    globals[start] = (callback, ...rest) => {
      const run = (...args: unknown[]) => {
        if (start !== 'setInterval') waiting.delete(start + id);
        (callback as (...args: unknown[]) => void)(...args);
      };
      const id: number = begin(run, ...rest);
      waiting.add(start + id);
      return id;
    };
    globals[stop] = (id) => {
      waiting.delete(start + String(id));
      return end(id);
    };
  }
  Object.assign(window, { waiting });
}

/** Every other round ends in mid-animation, and every tenth has a graph on the canvas. Gives what must not live on. */
async function play(rounds: number): Promise<WeakRef<object>[]> {
  const services = [];
  for (let round = 0; round < rounds; round++) {
    const data = bed.workload.pipeline(round % 10 === 5 ? 500 : 10);
    await bed.set({ data, extras: true, animated: round % 2 === 0, templates: round % 3 ? undefined : 'html' });
    services.push(new WeakRef(bed.service));
    bed.service.toggle('g0');
    bed.service.zoomBy(1.2);
    await bed.stable();
    await bed.set(undefined);
  }
  bed.log.length = 0;
  // The test bed's own query still holds the last component.
  return services.slice(0, -1);
}

test('200 rounds of create, toggle and destroy leave no listeners, timers or growing heap', async ({ page }) => {
  test.setTimeout(240_000);
  await page.addInitScript(trackTimers);
  await openBed(page);
  const session = await page.context().newCDPSession(page);
  const census = async () => {
    await expect.poll(() => page.evaluate('[...waiting]')).toEqual([]);
    // The first collection only lets go of what the second frees.
    for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    return { nodes, listeners: jsEventListeners, heap: (await session.send('Runtime.getHeapUsage')).usedSize };
  };

  await page.evaluate(play, 30);
  const before = await census();
  const services = await page.evaluateHandle(play, 200);
  const after = await census();
  expect(after.listeners).toBeLessThanOrEqual(before.listeners);
  // The count wavers by a few. One node lost in each round would make 200.
  expect(after.nodes - before.nodes).toBeLessThan(50);
  expect(await services.evaluate((all) => all.filter((service) => service.deref()).length)).toBe(0);
  expect(after.heap - before.heap).toBeLessThan(300_000);
});

test('an image that is broken, or never arrives, keeps no destroyed graph alive', async ({ page }) => {
  await page.route('**/broken.png', (route) => route.fulfill({ contentType: 'image/png', body: 'no image' }));
  await page.route('**/slow.png', () => undefined);
  await openBed(page);
  const services = [];
  for (const src of ['broken.png', 'slow.png']) {
    const nodes = Array.from({ length: 900 }, (_, i) => ({
      id: `n${i}`,
      type: 'image',
      style: { src, x: 50 * (i % 30), y: 50 * Math.floor(i / 30) },
    }));
    const requested = page.waitForRequest(`**/${src}`);
    await page.evaluate((nodes) => bed.set({ data: { nodes }, animated: false }), nodes);
    await expect(page.locator('[data-canvas=everything]')).toHaveCount(1);
    await requested;
    services.push(await page.evaluateHandle(() => new WeakRef(bed.service)));
    await page.evaluate(() => bed.set(undefined));
  }
  // The test bed's own query holds the last component that it has found.
  await page.evaluate(() => bed.set({ data: { nodes: [] } }).then(() => !!bed.service));
  const session = await page.context().newCDPSession(page);
  for (const service of services) {
    const isAlive = async () => {
      await session.send('HeapProfiler.collectGarbage');
      return service.evaluate((weak) => !!weak.deref());
    };
    await expect.poll(isAlive).toBe(false);
  }
});
