import {
  ɵarrange as arrange,
  ɵboundsOf as boundsOf,
  ɵclosesCycle as closesCycle,
  ɵoutermost as outermost,
  ɵplaceAt as placeAt,
  type Box,
  type ElementDisplay,
  type Point,
} from 'ngx-dag-group/core';
import { changedSet } from '../state/collections';
import type { ComboService } from '../state/combo.service';
import type { DagDragEvent } from '../state/events';
import { WHOLE_GRAPH } from '../state/state';
import type { Store } from '../state/store';
import { setMoves } from '../state/view-commands';
import type { Stage } from '../view/stage';
import type { DagText } from '../view/text';

/** A combo's default padding, so that what is put below its members lines up with them. */
const GAP = 20;

/** Boxes by id, shifted. */
export function cornersOf(boxes: ReadonlyMap<string, Box>, { x, y }: Point): Map<string, Box> {
  return new Map([...boxes].map(([id, box]) => [id, { ...box, x: box.x + x, y: box.y + y }]));
}

/** What people may do and what it does, the same for pointer and keyboard. */
export class Actions {
  readonly store: Store;
  readonly service: ComboService;
  readonly text: DagText;

  constructor(
    readonly stage: Stage,
    readonly announce: (message: string) => void,
  ) {
    this.store = stage.engine.store;
    ({ service: this.service, text: this.text } = stage.host);
  }

  /** Gives commands inside Angular's zone, where subscribers expect to run. Returns whether they worked. */
  run(commands: () => unknown): boolean {
    try {
      this.stage.host.zone.run(commands);
      return true;
    } catch (error) {
      // Nobody else could catch it.
      this.stage.engine.problems.reportUncaught(error);
      return false;
    }
  }

  /** Entering the zone costs a check of the whole application, so this does only when someone listens. */
  mark(marks: Readonly<Record<string, readonly (string | null | undefined)[]>>): void {
    const { store } = this;
    const changed = Object.entries(marks)
      .map(([name, ids]) => [name, ids.filter((id) => typeof id === 'string')] as const)
      .filter(([name, ids]) => {
        const old = store.state.marks.get(name) ?? new Set<string>();
        return changedSet(old, ids, old) !== old;
      });
    const apply = (): void => store.run(() => changed.forEach(([name, ids]) => store.mark(name, ids)));
    if (changed.length > 0 && this.stage.engine.displays.watchers > 0) this.run(apply);
    else apply();
  }

  /** Marks the items that are on their way, and with `regrouping` the combos that they come from. */
  markLifted(ids: readonly string[], regrouping: boolean): void {
    this.mark({ dragging: ids, 'drop-origin': regrouping ? ids.map((id) => this.parentOf(id)) : [] });
    this.markAim(null, true);
  }

  /** Marks what is aimed at. If that refuses, the items may go elsewhere `instead`. */
  markAim(id: string | null | undefined, allowed: boolean, instead?: string | null): void {
    this.mark({ 'drop-target': [allowed ? id : instead], 'drop-refused': allowed ? [] : [id] });
    this.stage.host.surface.classList.toggle('dag-refusing', !allowed && !instead);
  }

  emitDrag(event: DagDragEvent): void {
    if (this.store.drag.observed) this.run(() => this.store.drag.next(event));
  }

  /** What a message calls some elements, or the top level for `null`. */
  nameOf(ids: readonly (string | null)[]): string {
    if (ids[0] === null) return this.text.canvas;
    const item = ids.length === 1 && this.store.state.graph.item(ids[0]);
    return item ? this.stage.engine.displays.labelOf(item) || item.id : this.text.several(ids.length);
  }

  announceRefusal(ids: readonly string[], target: string | null): void {
    this.announce(this.text.refused(this.nameOf(ids), this.nameOf([target])));
  }

  /** Whether items are still in the picture. */
  areShown(ids: readonly string[]): boolean {
    const fold = this.stage.engine.displays.fold();
    return ids.every((id) => fold.isVisible(id));
  }

  areIn(ids: readonly string[], combo: string | null): boolean {
    return ids.every((id) => this.parentOf(id) === combo);
  }

  boxesOf(ids: readonly string[]): Map<string, Box> {
    return new Map(ids.map((id) => [id, this.stage.scene!.drawing.box(id)!]));
  }

  /** Stubs and disabled elements take no part in selecting, dragging and editing. */
  isLive({ id, kind, states }: ElementDisplay): boolean {
    return !states.includes('disabled') && (kind === 'edge' || !!this.store.state.graph.item(id));
  }

  /** The ids by which the selection holds an element; a merged edge stands for its originals. */
  referencesOf(display: ElementDisplay): string[] {
    return display.kind === 'edge' ? display.edges.map((id) => this.store.state.graph.edgeReference(id)) : [display.id];
  }

  /** Selects one element, or none, or with `adding` takes it into or out of the selection. */
  select(display: ElementDisplay | undefined, adding: boolean): void {
    if (!this.stage.options.selectable || (display ? !this.isLive(display) : adding)) return;
    const ids = display ? this.referencesOf(display) : [];
    const held = new Set(this.store.state.selection);
    const toggled = display?.states.includes('selected') ? changedSet(held, [], ids) : changedSet(held, ids);
    this.run(() =>
      this.store.run(() => {
        this.service.select(adding ? [...toggled] : ids);
        this.store.mark('revealed', []);
      }),
    );
  }

  /** Toggles a combo, and follows a stub to what it stands for. */
  activate(display: ElementDisplay): void {
    const outside = display.kind === 'node' && this.stage.engine.displays.stubTarget(display.id);
    if (outside) this.run(() => this.service.reveal(outside));
    else if (display.kind === 'combo' && this.isLive(display)) this.run(() => this.service.toggle(display.id));
  }

  canDrag(id: string): boolean {
    const { scene, options } = this.stage;
    const live = options.draggable && !!scene?.fold.isVisible(id) && this.isLive(scene.item(id));
    return live && this.ask('canDrag', options.canDrag, [this.store.state.graph.item(id)!]);
  }

  /** What moves when this item is dragged: the selection if it is in that, and the item under the pointer first. */
  movingWith(id: string): string[] {
    const { selection, graph } = this.store.state;
    if (!this.canDrag(id)) return [];
    const movable = (each: string): boolean => each === id || this.canDrag(each);
    const ids = outermost(graph, selection.includes(id) ? selection.filter(movable) : [id]);
    const first = ids.find((each) => graph.isWithin(id, each))!;
    return [first, ...ids.filter((each) => each !== first)];
  }

  /** The combo that the canvas stands for. */
  get topLevel(): string | null {
    const { root } = this.store.state;
    return root === WHOLE_GRAPH ? null : root;
  }

  parentOf(id: string): string | null {
    return this.store.state.graph.parentOf(id) ?? null;
  }

  /** Staying in its own combo is always allowed. */
  canDrop(ids: readonly string[], target: string | null): boolean {
    const { graph, unloaded } = this.store.state;
    const combo = target === null ? null : graph.item(target)!;
    const joining = ids.filter((id) => this.parentOf(id) !== target);
    if (target !== null && joining.length > 0) {
      const disabled = this.service.getElementState(target).includes('disabled');
      if (disabled || unloaded.has(target) || ids.some((id) => graph.isWithin(target, id))) return false;
    }
    return joining.every((id) => this.ask('canDrop', this.stage.options.canDrop, [graph.item(id)!, combo]));
  }

  /** Pins the top left corners of items to points of the picture. Call it inside a command. */
  place(corners: ReadonlyMap<string, Point>): void {
    const { stage, store } = this;
    const layout = stage.layoutNow(true);
    if (!layout) return;
    setMoves(
      store,
      placeAt(layout.base, layout.input, stage.movesOf(store.state), corners, stage.options.dropEffect !== 'none'),
    );
  }

  /** Moves items into a combo. With positions from the data they stay at `corners`. Call it inside a command. */
  regroup(ids: readonly string[], target: string | null, corners?: ReadonlyMap<string, Point>): void {
    const { stage, store } = this;
    const { collapsed } = store.state;
    const preset = stage.engine.displays.isPreset();
    // Hidden items cannot be placed, so a collapsed combo opens for the length of this command.
    const closed = preset && target && collapsed.has(target) && this.boxesOf([target]);
    if (closed) store.update({ collapsed: changedSet(collapsed, [], [target]) });
    const places = preset && ((!closed && corners) || this.placesBelow(ids, target));
    this.service.reparent(ids, target);
    if (places) this.place(places);
    // In a big graph, the corner of a combo that holds still can be far from where people look.
    else
      stage.director.holdInPlace =
        corners && !stage.options.dragGhost && !stage.picture.isWhole(stage.scene!) ? ids[0] : (target ?? undefined);
    if (closed) {
      store.update({ collapsed });
      this.place(closed);
    }
    this.announce(this.text.movedInto(this.nameOf(ids), this.nameOf([target])));
  }

  canConnect(source: string, target: string): boolean {
    const { graph } = this.store.state;
    const { allowCycles, canConnect } = this.stage.options;
    const [from, to] = [graph.item(source), graph.item(target)];
    if (!from || !to || source === target || this.service.getElementState(target).includes('disabled')) return false;
    return (allowCycles || !closesCycle(graph, source, target)) && this.ask('canConnect', canConnect, [from, to]);
  }

  connect(source: string, target: string): void {
    if (!this.canConnect(source, target)) return this.announceRefusal([source], target);
    if (this.run(() => this.service.addEdge({ source, target })))
      this.announce(this.text.connected(this.nameOf([source]), this.nameOf([target])));
  }

  /** Room for items below the members of a combo, or for the top level below the combos that they leave. */
  private placesBelow(ids: readonly string[], target: string | null): Map<string, Box> | undefined {
    const { stage } = this;
    const layout = stage.layoutNow(true);
    const drawing = layout && arrange(layout.base, layout.input, stage.movesOf(this.store.state));
    const to = drawing?.box(target ?? '') ?? drawing?.box(drawing.fold.graph.ancestorsOf(ids[0]).pop() ?? '');
    const boxes = this.boxesOf(ids);
    const from = boundsOf(boxes.values());
    return to && cornersOf(boxes, { x: to.x + GAP - from.x, y: to.y + to.height + GAP - from.y });
  }

  /** A predicate that throws counts as absent. */
  private ask<A extends [{ id: string }, ...unknown[]]>(
    name: string,
    predicate: ((...args: A) => boolean) | undefined,
    args: A,
  ): boolean {
    return !predicate || this.stage.engine.problems.guard(name, predicate, args, true, [args[0].id]);
  }
}
