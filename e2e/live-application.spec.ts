import { pipeline } from '@support/workload';
import { readFileSync } from 'node:fs';
import { readGraph, writeGraph, type GraphData } from 'ngx-dag-group/core';
import { item } from './fixtures';
import { SAMPLE } from './samples';
import { expect, test } from './user';

declare global {
  /** The application's own copy of the graph, and its feed of statuses. */
  const application: { copy: GraphData; ticks: number; stopFeed(): void };
}

const graphs: [string, GraphData][] = [['a generated pipeline', pipeline(120)]];
if (process.env['GRAPHS']) {
  graphs.push([
    'kedro-demo.json',
    writeGraph(readGraph(readFileSync(`${process.env['GRAPHS']}/real/kedro-demo.json`))),
  ]);
}

/** A graph with one top-level combo left empty, and the members that a loader gives it. */
function withLazyCombo(data: GraphData) {
  const graph = readGraph(data);
  const [lazy, other] = graph.childrenOf().filter((id) => graph.isCombo(id) && graph.descendantsOf(id).length > 2);
  const inside = new Set(graph.descendantsOf(lazy));
  const part = (wanted: boolean): GraphData => ({
    nodes: data.nodes.filter(({ id }) => inside.has(id) === wanted),
    combos: data.combos.filter(({ id }) => inside.has(id) === wanted),
    edges: data.edges.filter(({ source, target }) => (inside.has(source) || inside.has(target)) === wanted),
  });
  return { lazy, other, first: part(false), members: part(true) };
}

for (const [name, data] of graphs) {
  test(`loses nothing of ${name}, with zone.js, a live feed, a lazy combo and the feedback loop`, async ({
    page,
    user,
  }) => {
    const { lazy, other, first, members } = withLazyCombo(data);
    await user.open({ data: undefined, animated: true, templates: 'html' }, '?zone');
    await page.evaluate(
      async ([copy, answer]) => {
        const show = (next: GraphData) => {
          application.copy = next;
          return bed.set({ data: next });
        };
        // Outside the zone, as a timer inside it would keep the application from ever being stable.
        const feed = setInterval(() => {
          const { nodes } = application.copy;
          const at = application.ticks++ % nodes.length;
          const ticked = { ...nodes[at], data: { ...nodes[at].data, tick: application.ticks } };
          void show({ ...application.copy, nodes: nodes.with(at, ticked) });
        }, 300);
        Object.assign(window, { application: { copy, ticks: 0, stopFeed: () => clearInterval(feed) } });
        bed.view().graphChange.subscribe(({ changes }) => show(bed.library.applyChanges(application.copy, changes)));
        await bed.set({
          data: copy,
          loadChildren: () => Promise.resolve(answer),
          collapsed: copy.combos.map(({ id }) => id),
        });
      },
      [first, members],
    );

    // The drag lasts through some updates, and ends at the pointer.
    await user.look([other], 1);
    const before = (await user.boxes())[other];
    const start = await user.down(other);
    await user.moveTo({ x: start.x + 30, y: start.y + 70 });
    const ticks = await page.evaluate(() => application.ticks);
    await page.waitForFunction((since) => application.ticks > since + 1, ticks);
    await user.up();
    const dropped = (await user.boxes())[other];
    expect([dropped.x - before.x, dropped.y - before.y].map(Math.round)).toEqual([30, 70]);

    await user.look([lazy], 1);
    await user.doubleClick(lazy);
    await expect(item(page, lazy)).toHaveAttribute('aria-expanded', 'true');
    await page.waitForFunction((count) => bed.service.graph.nodes.length === count, data.nodes.length);
    const removed = members.nodes[0].id;
    await page.evaluate(
      ([id, combo]) =>
        bed.zone.run(() => {
          bed.service.removeNode(id);
          bed.service.addNode({ id: 'added', combo });
        }),
      [removed, lazy],
    );
    await item(page, lazy).focus();
    await user.keys('Enter');
    await expect(item(page, lazy)).toHaveAttribute('aria-expanded', 'false');
    await user.keys('Control+z');
    await expect(item(page, lazy)).toHaveAttribute('aria-expanded', 'true');
    await user.keys('Control+z');
    await expect(item(page, lazy)).toHaveAttribute('aria-expanded', 'false');

    const end = await page.evaluate(async () => {
      application.stopFeed();
      await bed.stable();
      const { service, library, log } = bed;
      const problems = log.filter((entry) => entry.name === 'problem');
      return { copy: application.copy, shown: library.writeGraph(service.graph), state: service.getState(), problems };
    });
    expect(end.shown).toEqual(end.copy);
    const kept = data.nodes.map(({ id }) => id).filter((id) => id !== removed);
    expect(end.shown.nodes.map(({ id }) => id).sort()).toEqual([...kept, 'added'].sort());
    expect(end.shown.edges.length).toBe(
      data.edges.filter(({ source, target }) => source !== removed && target !== removed).length,
    );
    expect([end.state.positions.map(({ id }) => id), end.problems]).toEqual([[other], []]);
  });
}

test('settles once for a drag, once for a pan and once for a turn of the wheel', async ({ page, user }) => {
  const settlements = () => page.evaluate(() => bed.log.filter(({ name }) => name === 'settled').length);
  await user.open({ data: undefined, animated: true });
  await page.evaluate(() => bed.view().settled.subscribe(() => bed.log.push({ name: 'settled', value: null })));
  await user.set({ data: SAMPLE });
  await expect.poll(settlements).toBe(1);
  for (const [done, place] of [
    [1, 'x'],
    [2, { x: 30, y: 40 }],
  ] as const) {
    const start = await user.down(place);
    await user.moveTo({ x: start.x + 40, y: start.y + 40 });
    await user.rest();
    expect(await settlements()).toBe(done);
    await user.up();
    await expect.poll(settlements).toBe(done + 1);
  }
  await page.mouse.wheel(0, 100);
  await expect.poll(settlements).toBe(4);
});
