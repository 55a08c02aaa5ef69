import type { Browser, Page } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import type { Gesture, ShowOptions } from './page/contestant';
import type { Library, Workload } from './page/main';

/** One library on one graph. */
export interface Case extends ShowOptions {
  readonly library: Library;
  readonly workload: Workload;
  /**
   * What to time after the first picture: a toggle at zoom 1; or in both views a drag, the live feed, or every gesture
   * and then the heap.
   */
  readonly interactions?: 'toggle' | 'drag' | 'feed' | 'all';
}

/** The samples of each measure, in milliseconds or megabytes, and what ended the case early. */
export interface Result {
  readonly samples: Map<string, number[]>;
  failure?: string;
}

export interface Settings {
  readonly url: string;
  /** How many fresh pages show a first picture of ours. A peer takes too long for more than one. */
  readonly rounds: number;
  /** How long any one step may take. */
  readonly limitSeconds: number;
  /** A folder for a CPU profile of each step. */
  readonly profiles?: string;
}

export const VIEWS = ['at zoom 1', 'fitted'] as const;

const OUR_WORK = { gestures: ['pan', 'zoom', 'drag'], frames: 40, toggles: 6, messages: 15 } as const;
/** Each costs a layout of the whole graph, to start from. */
const NEIGHBOURHOODS = 3;
/** A peer is too slow for as many samples. */
const PEER_WORK = { gestures: ['pan'], frames: 20, toggles: 4, messages: 3 } as const;

export function nameOf({ library, workload, positioned, live }: Case): string {
  return `${library} ${workload}${positioned ? ' with positions' : ''}${live ? ', live' : ''}`;
}

export async function measure(browser: Browser, subject: Case, settings: Settings): Promise<Result> {
  const result: Result = { samples: new Map() };
  const repeats = subject.library === 'ours' && subject.interactions !== 'drag' && !subject.live;
  const rounds = repeats ? settings.rounds : 1;
  for (let round = 1; round <= rounds && !result.failure; round++) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    try {
      const interactions = round === rounds ? subject.interactions : undefined;
      await visit(page, { ...subject, interactions }, settings, result.samples);
    } catch (error) {
      result.failure = (error as Error).message.split('\n')[0];
    }
    await page.context().close();
  }
  return result;
}

/** Runs one step within the limit, and writes its profile if that is asked for. */
export async function profiled<T>(page: Page, name: string, settings: Settings, run: () => Promise<T>): Promise<T> {
  const { limitSeconds, profiles } = settings;
  const session = profiles ? await page.context().newCDPSession(page) : undefined;
  await session?.send('Profiler.enable').then(() => session.send('Profiler.start'));
  let timer;
  const stopped = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`${name} took over ${limitSeconds} s`)), limitSeconds * 1000);
    page.once('pageerror', reject);
  });
  const value = await Promise.race([run(), stopped]).finally(() => clearTimeout(timer!));
  if (session) {
    const file = `${name}.cpuprofile`.replace(/[ :,]+/g, '-');
    writeFileSync(`${profiles}/${file}`, JSON.stringify((await session.send('Profiler.stop')).profile));
  }
  return value;
}

async function visit(page: Page, subject: Case, settings: Settings, samples: Result['samples']): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const add = (name: string, values: number[]): unknown => samples.set(name, [...(samples.get(name) ?? []), ...values]);
  const step = <T>(name: string, run: () => Promise<T>): Promise<T> =>
    profiled(page, `${nameOf(subject)} ${name}`, settings, run);

  await page.goto(settings.url);
  await page.waitForFunction(() => 'bench' in window);
  const { first, longestTask } = await step('first picture', () =>
    page.evaluate((shown) => bench.show(shown.library, shown.workload, shown), subject),
  );
  add('first picture', [first]);
  add('longest task', [longestTask]);
  if (!subject.interactions) return;

  const { gestures, frames, toggles, messages } = subject.library === 'ours' ? OUR_WORK : PEER_WORK;
  const record = async (name: string, run: () => Promise<number[]>): Promise<unknown> =>
    add(name, await step(name, run));
  const recordGesture = (gesture: Gesture, view: string): Promise<unknown> =>
    record(`${gesture} ${view}`, () =>
      page.evaluate((args) => bench.gesture(...args), [gesture, view === 'fitted', frames] as const),
    );
  if (subject.interactions === 'drag') {
    for (const view of VIEWS) await recordGesture('drag', view);
    return;
  }
  if (subject.interactions === 'feed') {
    for (const view of VIEWS) {
      const fitted = view === 'fitted';
      await record(`pan with feed ${view}`, () => page.evaluate((arg) => bench.panWithFeed(arg), fitted));
      await record(`message ${view}`, () =>
        page.evaluate((args) => bench.messages(...args), [fitted, messages] as const),
      );
    }
    return;
  }
  for (const view of VIEWS) {
    const fitted = view === 'fitted';
    for (const gesture of subject.interactions === 'all' ? gestures : []) await recordGesture(gesture, view);
    await record(`toggle ${view}`, () => page.evaluate((args) => bench.toggle(...args), [fitted, toggles] as const));
    if (subject.interactions === 'toggle') return;
  }
  await session.send('HeapProfiler.collectGarbage');
  // Typed arrays lie outside the heap proper, and count too.
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  add('heap', [(usedSize + backingStorageSize) / 2 ** 20]);
  if (subject.library !== 'ours') return;
  await record('neighbourhood', () => page.evaluate((count) => bench.neighbourhood(count), NEIGHBOURHOODS));
}
