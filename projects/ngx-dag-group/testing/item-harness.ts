import type { Box, Point } from 'ngx-dag-group/core';
import { DagElementHarness } from './element-harness';
import { boxOf, gripOf, itemsIn, sendPointer } from './page';

/** Far enough for a press to count as a drag, however short the drag then is. */
const FIRST_STEP_PIXELS = 10;
/** How far beyond the rightmost item a drag to the canvas ends. */
const CLEARANCE_PIXELS = 24;

/** A node or combo on screen. */
export class DagItemHarness extends DagElementHarness {
  static readonly hostSelector: string = '[data-node-id], [data-combo-id]';

  /** Its box in the window once it is at rest, without halo, outside label and badges. */
  getBox(): Promise<Box> {
    return this.use(boxOf);
  }

  /** Drags it, an open combo by its header, by this many pixels of the window. */
  dragBy(x: number, y: number): Promise<void> {
    return this.use((element) => {
      const from = gripOf(element);
      drag(element, { x: from.x + x, y: from.y + y });
    });
  }

  /** Drags it onto a combo, or out to the canvas with `null`. That regroups it when `dropEffect` is `link`. */
  async dragInto(combo: DagComboHarness | string | number | null): Promise<void> {
    const id = combo instanceof DagComboHarness ? await combo.getId() : combo?.toString();
    await this.use((element, graph) => {
      const items = itemsIn(graph);
      if (id === undefined) {
        const right = Math.max(...items.map(boxOf).map(({ x, width }) => x + width));
        return drag(element, { x: right + boxOf(element).width / 2 + CLEARANCE_PIXELS, y: gripOf(element).y });
      }
      const target = items.find((item) => item.getAttribute('data-combo-id') === id);
      if (!target) throw new Error(`No combo with the id "${id}" is on screen.`);
      drag(element, gripOf(target));
    });
  }

  protected grip(element: Element): Point {
    return gripOf(element);
  }
}

/** A node on screen. */
export class DagNodeHarness extends DagItemHarness {
  static override readonly hostSelector = '[data-node-id]';
}

/** A combo on screen. */
export class DagComboHarness extends DagItemHarness {
  static override readonly hostSelector = '[data-combo-id]';

  /** Whether its members show. */
  async isExpanded(): Promise<boolean> {
    return (await this.element()).getAttribute('aria-expanded') === 'true';
  }

  /** Presses Enter on it, which works with any template and any `toggleOn`. */
  toggle(): Promise<void> {
    return this.pressEnter();
  }

  /** Opens it, unless it is open. */
  async expand(): Promise<void> {
    if (!(await this.isExpanded())) await this.toggle();
  }

  /** Closes it, unless it is closed. */
  async collapse(): Promise<void> {
    if (await this.isExpanded()) await this.toggle();
  }

  /** Shows its members as the whole graph, by pressing Shift and Enter on it. */
  drillInto(): Promise<void> {
    return this.pressEnter({ shiftKey: true });
  }

  private async pressEnter(keys: KeyboardEventInit = {}): Promise<void> {
    const init = { key: 'Enter', bubbles: true, cancelable: true, composed: true, ...keys };
    await this.use((element) => element.dispatchEvent(new KeyboardEvent('keydown', init)));
  }
}

function drag(item: Element, to: Point): void {
  const from = gripOf(item);
  sendPointer(item, 'pointerdown', from);
  sendPointer(item, 'pointermove', { x: from.x + FIRST_STEP_PIXELS, y: from.y });
  sendPointer(item, 'pointermove', to);
  sendPointer(item, 'pointerup', to);
}
