import type { Browser, Page } from '@playwright/test';
import { quantile, table } from '../figures';
import { profiled, type Settings } from './measure';
import type { Change, Variant } from './page/edits';
import { format } from './report';

/** How often each change is made. It is even, so that the toggles leave the combo open. */
const COUNT = 6;

/** In the order in which they run, each with the most toggles that it may take on the plain graph. */
const CHANGES: readonly (readonly [change: Change, what: string, most: number])[] = [
  ['update', '`updateNode` of one payload', 1.5],
  ['setData', '`setData` with one new object', 5],
  ['add', 'Add a node and an edge', 3],
  ['reparent', 'Reparent a node', 3],
  ['remove', 'Remove a node', 3],
];
/** The most that the first picture may take with every combo collapsed, in times the reading. */
const MOST_WHEN_COLLAPSED = 2;

/** Times edits of `pipeline:100000` against a toggle in the same page, and its collapsed first picture against reading. */
export async function edits(browser: Browser, settings: Settings): Promise<{ table: string; met: boolean }> {
  const inNewPage = async <T>(run: (page: Page) => Promise<T>): Promise<T> => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(settings.url);
    await page.waitForFunction(() => 'loadEditsBench' in window);
    await page.evaluate(() => loadEditsBench());
    return run(page).finally(() => page.context().close());
  };
  const rows: string[][] = [];
  const addRow = (what: string, times: number[], others: number[], most?: number): void => {
    const [time, other] = [times, others].map((values) => quantile(values, 0.5));
    const verdict = most ? `${most} ×: ${time <= most * other ? 'met' : 'MISSED'}` : '';
    rows.push([
      what,
      ...[time, times[0], other].map((value) => `${format(value)} ms`),
      `${format(time / other)} ×`,
      verdict,
    ]);
  };

  const firsts: number[] = [];
  const readings: number[] = [];
  for (let round = 0; round < settings.rounds; round++) {
    readings.push(await inNewPage((page) => page.evaluate(() => editsBench.read('collapsed'))));
    firsts.push(
      await inNewPage((page) =>
        profiled(page, 'collapsed', settings, () => page.evaluate(() => editsBench.show('collapsed'))),
      ),
    );
  }
  addRow('First picture, all collapsed, against reading', firsts, readings, MOST_WHEN_COLLAPSED);

  for (const variant of ['plain', 'features'] satisfies Variant[]) {
    await inNewPage(async (page) => {
      await page.evaluate((shown) => editsBench.show(shown), variant);
      const timesOf = (change: Change): Promise<number[]> =>
        profiled(page, `${variant} ${change}`, settings, () =>
          page.evaluate((args) => editsBench.change(...args), [change, COUNT] as const),
        );
      const toggles = await timesOf('toggle');
      for (const [change, what, most] of CHANGES) {
        if (variant === 'plain') addRow(what, await timesOf(change), toggles, most);
        else addRow(`${what}, with features`, await timesOf(change), toggles);
      }
    });
  }
  return {
    table: table([['What', 'Median', 'First', 'Toggle or reading', 'Ratio', 'At most'], ...rows]),
    met: rows.every((row) => !row[5].includes('MISSED')),
  };
}
