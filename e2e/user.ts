import type { CDPSession, Page } from '@playwright/test';
import type { DagDragEvent, DagPointerEvent, Viewport } from 'ngx-dag-group';
import type { Box, Point } from 'ngx-dag-group/core';
import { test as base, expect, item, openBed, type BedQuery } from './fixtures';
import { plus } from './geometry';
import { SAMPLE } from './samples';
import type { Setup } from './testbed/main';

type Device = 'mouse' | 'touch' | 'pen';
/** A point of the window, or the id of an item to take by its middle or its header. */
type Place = Point | string;

/** Pairs each device with one zoom. All nine pairs would take too long for each of `LOOKS`, so `turn` rotates them. */
export function devicesAndZooms(turn: number): [Device, number][] {
  return (['mouse', 'touch', 'pen'] as const).map((device, i) => [device, [0.5, 1, 2][(i + turn) % 3]]);
}

declare global {
  const heard: { drags: DagDragEvent[]; pointer: Omit<DagPointerEvent, 'event' | 'element'>[]; viewport: Viewport };
}

/** Uses the test bed with real input from a mouse, a finger or a pen, and reads what comes of it. */
export class User {
  device: Device = 'mouse';
  private at: Point = { x: 0, y: 0 };
  private pressed = false;

  constructor(
    private readonly page: Page,
    readonly browser: CDPSession,
  ) {}

  async open(setup: Setup = {}, query: BedQuery = ''): Promise<void> {
    await openBed(this.page, { data: SAMPLE, animated: false, ...setup }, query);
    await this.page.evaluate(() => {
      Object.assign(window, { heard: { drags: [], pointer: [] } });
      const view = bed.view();
      bed.service.drag$.subscribe((event) => heard.drags.push(event));
      bed.service.viewport$.subscribe((viewport) => (heard.viewport = viewport));
      for (const output of [view.elementClick, view.elementDblClick, view.elementContextMenu, view.elementHover]) {
        output.subscribe(({ type, id, kind, point }) => heard.pointer.push({ type, id, kind, point }));
      }
    });
    await this.rest();
  }

  async set(changes: Setup): Promise<void> {
    await this.page.evaluate((inputs) => bed.set(inputs as Setup), changes as object);
  }

  async rest(): Promise<void> {
    await this.page.evaluate(() => bed.probe.comeToRest(document.body, () => bed.stable()));
  }

  /** Puts items in the middle of the view. */
  async look(ids: string[], zoom: number): Promise<void> {
    await this.page.evaluate((view) => bed.service.focus(view.ids, view.zoom), { ids, zoom });
    await this.rest();
  }

  /** The boxes of all items in the window, once they are at rest. */
  boxes(): Promise<Record<string, Box>> {
    return this.page.evaluate(async () => {
      const { comeToRest, itemsIn, boxOf } = bed.probe;
      await comeToRest(document.body, () => bed.stable());
      const tidy = (box: object) => Object.entries(box).map(([key, n]) => [key, Math.round(n * 100) / 100 + 0]);
      return Object.fromEntries(
        itemsIn(document.querySelector('dag-group')!).map((element) => [
          element.getAttribute('data-node-id') ?? element.getAttribute('data-combo-id'),
          Object.fromEntries(tidy(boxOf(element))),
        ]),
      );
    });
  }

  /**
   * Where to take an item, clear of its controls: a card or an open combo by its title, and a templated combo by the
   * end of its header.
   */
  async point(place: Place): Promise<Point> {
    if (typeof place !== 'string') return place;
    const { x, y } = await item(this.page, place).evaluate((element) => {
      const title = element.querySelector('b, [aria-expanded=true] text')?.getBoundingClientRect();
      const header = element.querySelector('.dag-content > div')?.getBoundingClientRect();
      if (header) return { x: header.right - header.height / 3, y: header.y + header.height / 2 };
      return title ? { x: title.x + title.width / 2, y: title.y + title.height / 2 } : bed.probe.gripOf(element);
    });
    return { x: Math.round(x), y: Math.round(y) };
  }

  async down(place: Place): Promise<Point> {
    this.at = await this.point(place);
    if (this.device !== 'touch') await this.send('move');
    this.pressed = true;
    await this.send('down');
    return this.at;
  }

  async moveTo(place: Place, steps = 2): Promise<void> {
    const from = this.at;
    const to = await this.point(place);
    for (let step = 1; step <= steps; step++) {
      this.at = plus(from, ((to.x - from.x) * step) / steps, ((to.y - from.y) * step) / steps);
      await this.send('move');
    }
    // The browser holds moves back until its next frame.
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
  }

  async up(): Promise<void> {
    this.pressed = false;
    await this.send('up');
    await this.rest();
  }

  async drag(from: Place, to: Place): Promise<void> {
    await this.down(from);
    await this.moveTo(to);
    await this.up();
  }

  async dragBy(from: Place, x: number, y: number): Promise<void> {
    const start = await this.point(from);
    await this.drag(start, plus(start, x, y));
  }

  async click(place: Place, key?: string): Promise<void> {
    const { x, y } = await this.point(place);
    if (key) await this.page.keyboard.down(key);
    if (this.device === 'pen') {
      await this.down({ x, y });
      await this.up();
    } else if (this.device === 'touch') {
      await this.page.touchscreen.tap(x, y);
    } else {
      await this.page.mouse.click(x, y);
    }
    if (key) await this.page.keyboard.up(key);
    await this.rest();
  }

  /** Taps carry their own times, so that a busy machine cannot pull them apart. */
  async doubleClick(place: Place): Promise<void> {
    const at = await this.point(place);
    const start = Date.now() / 1000;
    if (this.device === 'touch') {
      for (const seconds of [start, start + 0.1]) {
        // Sent together: the browser takes a finger that waits for a slow page as a long press.
        await Promise.all([this.touch('touchStart', [at], seconds), this.touch('touchEnd', [], seconds + 0.05)]);
      }
    } else {
      await this.page.mouse.dblclick(at.x, at.y);
    }
    await this.rest();
  }

  async touch(type: 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel', fingers: Point[], timestamp?: number) {
    const touchPoints = fingers.map(({ x, y }, id) => ({ x, y, id }));
    await this.browser.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
  }

  /** Presses keys, given with spaces between them. */
  async keys(keys: string): Promise<void> {
    for (const key of keys.split(' ')) await this.page.keyboard.press(key);
    await this.rest();
  }

  /** The events of `drag$` since the last call, without the moves, as `type target`. A refusal ends in `!`. */
  async drags(): Promise<string[]> {
    const events = await this.page.evaluate(() => heard.drags.splice(0));
    return events.flatMap(({ type, target, allowed }) =>
      type === 'move' ? [] : `${type} ${target}${allowed ? '' : '!'}`,
    );
  }

  /** The items in a state, by what the page shows. */
  inState(state: string): Promise<string[]> {
    return this.page
      .locator(`[data-states~=${state}]`)
      .evaluateAll((all) =>
        all.map(({ dataset }) => dataset['nodeId'] ?? dataset['comboId'] ?? dataset['edgeId']!).sort(),
      );
  }

  parentOf(id: string): Promise<string | null> {
    return this.page.evaluate((id) => bed.service.graph.parentOf(id) ?? null, id);
  }

  selection(): Promise<readonly string[]> {
    return this.page.evaluate(() => [...bed.service.getState().selection].sort());
  }

  collapsed(): Promise<readonly string[]> {
    return this.page.evaluate(() => [...bed.service.getState().collapsed].sort());
  }

  viewport(): Promise<Viewport> {
    return this.page.evaluate(() => heard.viewport);
  }

  /** The id of the item that has the focus, or the tag of any other element. */
  focused(): Promise<string> {
    return this.page.evaluate(() => {
      const { dataset, localName } = document.activeElement as HTMLElement;
      return dataset['nodeId'] ?? dataset['comboId'] ?? `<${localName}>`;
    });
  }

  /** Undoes everything, and says how many steps that took. */
  async undoAll(): Promise<number> {
    const steps = await this.page.evaluate(() => {
      let count = 0;
      while (bed.service.undo()) count++;
      return count;
    });
    await this.rest();
    return steps;
  }

  async hears(message: string | RegExp): Promise<void> {
    await expect(this.page.locator('[aria-live=polite]')).toHaveText(message);
  }

  private async send(action: 'down' | 'move' | 'up'): Promise<void> {
    const { at, page } = this;
    if (this.device === 'mouse') return action === 'move' ? page.mouse.move(at.x, at.y) : page.mouse[action]();
    if (this.device === 'touch') {
      const type = ({ down: 'touchStart', move: 'touchMove', up: 'touchEnd' } as const)[action];
      return this.touch(type, action === 'up' ? [] : [at]);
    }
    await this.browser.send('Input.dispatchMouseEvent', {
      type: ({ down: 'mousePressed', move: 'mouseMoved', up: 'mouseReleased' } as const)[action],
      pointerType: 'pen',
      button: this.pressed || action === 'up' ? 'left' : 'none',
      buttons: Number(this.pressed),
      clickCount: Number(action !== 'move'),
      force: this.pressed ? 0.5 : 0,
      ...at,
    });
  }
}

export const test = base.extend<{ user: User }>({
  hasTouch: true,
  user: async ({ page, context }, use) => use(new User(page, await context.newCDPSession(page))),
});

export { expect };
