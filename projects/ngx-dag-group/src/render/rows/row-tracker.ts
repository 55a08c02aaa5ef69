import type { Box } from 'ngx-dag-group/core';
import { addTo, boundsOf, centerOf, contains, inflate, sameValue, type Port } from 'ngx-dag-group/internal';
import type { Scene } from '../../layout/scene';
import type { ElementStates } from '../../state/selectors/element-states';
import type { State } from '../../state/state';
import { setAttributes } from '../dom';
import type { GraphView } from '../graph-view';
import type { ItemView } from '../svg/item-view';
import { rowPorts, type RowOptions, type SeenRow } from './row-ports';

/** An element with `dagPort`. */
export interface Row {
  readonly element: Element;
  options(): RowOptions;
}

/** What can move a row inside a card that keeps its size. */
const MOVES: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeFilter: ['class', 'style', 'hidden', 'open'],
};

/**
 * Measures the rows of one view's templates, and marks those that a search or a highlight reaches. The first `dagPort`
 * creates it, so that it is in no application without one.
 */
export class RowTracker {
  /** With the id of each row's item, once the row is in the picture. */
  private readonly rows = new Map<Row, string | undefined>();
  private readonly mutations = new MutationObserver(() => this.measureSoon());
  /** The box that each open combo had when its header's rows were measured. */
  private readonly openBoxes = new WeakMap<ItemView, Box | undefined>();
  /** The scene whose states the rows show. */
  private marked?: Scene;

  /** Create it outside Angular's zone. */
  constructor(private readonly view: GraphView) {
    view.surface.addEventListener('scroll', () => this.measureSoon(), { capture: true, passive: true });
    view.loop.drawn.subscribe({ next: () => this.follow(), complete: () => this.mutations.disconnect() });
  }

  add(row: Row): void {
    this.rows.set(row, undefined);
    this.view.observer.templates.observe(row.element);
  }

  remove(row: Row): void {
    this.rows.delete(row);
    this.view.observer.templates.unobserve(row.element);
  }

  measureSoon(): void {
    if (this.view.loop.scene) this.view.observer.measureSoon();
  }

  /** The ports of those views that have rows, or had some. */
  measure(views: readonly ItemView[], scene: Scene): Map<string, Port[]> {
    const { sizes } = this.view;
    const byItem = this.rowsByItem();
    const found = new Map<string, Port[]>();
    for (const view of views) {
      const rows = byItem.get(view.id) ?? [];
      const before = sizes.engine.displays.rows.of(view.id) ?? [];
      if (rows.length + before.length === 0) continue;
      const { element } = view.host!;
      const box = scene.drawing.box(view.id);
      const own = view.isOpen ? box : view.host!.measure();
      const toItem = (element.parentNode as SVGGElement).getScreenCTM()?.inverse();
      // Nothing can be said of a picture that is not displayed.
      if (!own || !toItem || Number.isNaN(toItem.a)) {
        found.set(view.id, [...before]);
        continue;
      }
      const fixed = view.isOpen ? {} : sizes.fixedOf(view.display, scene.state);
      const size = { width: fixed.width ?? own.width, height: fixed.height ?? own.height };
      const seen = rows.map((row) => look(row, element, toItem));
      found.set(view.id, rowPorts(seen, size, before));
      this.openBoxes.set(view, view.isOpen ? box : undefined);
      this.mutations.observe(element.localName === 'g' ? element : element.firstElementChild!, MOVES);
    }
    this.mark(scene, byItem);
    return found;
  }

  private follow(): void {
    const { loop, renderer } = this.view;
    const { scene } = loop;
    if (!scene || scene === this.marked) return;
    const byItem = this.rowsByItem();
    this.mark(scene, byItem);
    // A port is a share of its item's box, and an open combo's box changes with its members.
    for (const id of byItem.keys()) {
      const view = renderer.near.items.get(id);
      const box = view && this.openBoxes.get(view);
      if (box && !sameValue(box, scene.drawing.box(id))) this.measureSoon();
    }
  }

  private mark(scene: Scene, byItem: ReadonlyMap<string, readonly Row[]>): void {
    const { states } = this.view.sizes.engine.displays;
    this.marked = scene;
    for (const [id, rows] of byItem) {
      for (const row of rows) {
        const names = portStates(states, scene.state, id, row.options().key);
        setAttributes(row.element, { 'data-port-states': names.join(' ') || undefined });
      }
    }
  }

  private rowsByItem(): Map<string, Row[]> {
    const byItem = new Map<string, Row[]>();
    for (const [row, known] of this.rows) {
      const id = known ?? itemAround(row.element);
      this.rows.set(row, id);
      if (id !== undefined) addTo(byItem, id, row);
    }
    return byItem;
  }
}

/** Which of `match`, `highlighted` and `dimmed` a port is in. An item that is dimmed dims its rows by itself. */
function portStates(states: ElementStates, state: State, id: string, key: string): string[] {
  const names = state.searchesPort?.(key) ? ['match'] : [];
  const traced = states.traced(state)?.ports?.get(id);
  return traced ? [...names, traced.has(key) ? 'highlighted' : 'dimmed'] : names;
}

/** The elements around one, from the inside out, also through shadow roots. */
function* ancestorsOf(element: Element): Generator<Element> {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  if (!parent) return;
  yield parent;
  yield* ancestorsOf(parent);
}

function itemAround(element: Element): string | undefined {
  for (const around of ancestorsOf(element)) {
    const id = around.getAttribute('data-node-id') ?? around.getAttribute('data-combo-id');
    if (id !== null) return id;
  }
  return undefined;
}

/** `container` holds the template, and `toItem` leads from the window's coordinates to the item's. */
function look(row: Row, container: Element, toItem: DOMMatrix): SeenRow {
  const { element } = row;
  const options = row.options();
  const isDisplayed = element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0;
  if (!isDisplayed) return { options };
  const rect = element.getBoundingClientRect();
  const corners = [new DOMPoint(rect.left, rect.top), new DOMPoint(rect.right, rect.bottom)];
  const box = boundsOf(corners.map((corner) => corner.matrixTransform(toItem)));
  return { options, box, isClipped: isClipped(element, rect, container) };
}

/** Whether the line through a row's middle is outside a part of the template that scrolls or cuts off. */
function isClipped(element: Element, rect: DOMRect, container: Element): boolean {
  for (const around of ancestorsOf(element)) {
    if (around === container) break;
    if (getComputedStyle(around).overflowY === 'visible') continue;
    // A dot on the very border is in sight.
    const frame = inflate(around.getBoundingClientRect(), 1);
    const isBeside = rect.right < frame.x || rect.left > frame.x + frame.width;
    if (isBeside || !contains(frame, { x: frame.x, y: centerOf(rect).y })) return true;
  }
  return false;
}
