import {
  ɵclosesCycle as closesCycle,
  ɵoutermost as outermost,
  ɵplaceAt as placeAt,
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

  /** Gives commands inside Angular's zone, where subscribers expect to run. Nobody else could catch their errors. */
  run(commands: () => unknown): void {
    this.stage.host.zone.run(() => {
      try {
        commands();
      } catch (error) {
        this.stage.engine.problems.reportUncaught(error);
      }
    });
  }

  /** Entering the zone costs a check of the whole application, so this does only when someone listens. */
  mark(marks: Readonly<Record<string, readonly (string | null | undefined)[]>>): void {
    const { store } = this;
    const wanted = Object.entries(marks).map(
      ([name, ids]) => [name, ids.filter((id) => typeof id === 'string')] as const,
    );
    const unchanged = wanted.every(([name, ids]) => {
      const old = store.state.marks.get(name) ?? new Set<string>();
      return changedSet(old, ids, old) === old;
    });
    if (unchanged) return;
    const apply = (): void => store.run(() => wanted.forEach(([name, ids]) => store.mark(name, ids)));
    if (this.stage.engine.displays.watchers > 0) this.run(apply);
    else apply();
  }

  emitDrag(event: DagDragEvent): void {
    if (this.store.drag.observed) this.run(() => this.store.drag.next(event));
  }

  /** What a message calls some items. */
  nameOf(ids: readonly string[]): string {
    const item = this.store.state.graph.item(ids[0]);
    return ids.length === 1 && item ? this.stage.engine.displays.labelOf(item) : this.text.several(ids.length);
  }

  placeName(combo: string | null): string {
    return combo === null ? this.text.canvas : this.nameOf([combo]);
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
    const outside = display.kind === 'node' ? this.stage.engine.displays.stubTarget(display.id) : undefined;
    if (outside !== undefined) this.run(() => this.service.reveal(outside));
    else if (display.kind === 'combo' && this.isLive(display)) this.run(() => this.service.toggle(display.id));
  }

  /** What moves when this item is dragged: the selection if it is in that, and the item under the pointer first. */
  movingWith(id: string): string[] {
    const { scene, options } = this.stage;
    const { selection, graph } = this.store.state;
    const movable = (each: string): boolean =>
      !!scene?.fold.isVisible(each) &&
      this.isLive(scene.item(each)) &&
      this.ask('canDrag', options.canDrag, [graph.item(each)!]);
    if (!options.draggable || !movable(id)) return [];
    const ids = selection.includes(id) ? outermost(graph, selection.filter(movable)) : [id];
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
    const layout = stage.layoutNow();
    if (!layout) return;
    setMoves(
      store,
      placeAt(layout.base, layout.input, stage.movesOf(store.state), corners, stage.options.dropEffect !== 'none'),
    );
  }

  /** Moves items into a combo. With positions from the data they stay at `corners`. Call it inside a command. */
  regroup(ids: readonly string[], target: string | null, corners?: ReadonlyMap<string, Point>): void {
    const { stage } = this;
    this.service.reparent(ids, target);
    if (!stage.engine.displays.isPreset()) stage.holdInPlace = target ?? undefined;
    else if (corners) this.place(corners);
    this.announce(this.text.movedInto(this.nameOf(ids), this.placeName(target)));
  }

  canConnect(source: string, target: string): boolean {
    const { graph } = this.store.state;
    const { allowCycles, canConnect } = this.stage.options;
    const [from, to] = [graph.item(source), graph.item(target)];
    if (!from || !to || source === target || this.service.getElementState(target).includes('disabled')) return false;
    return (allowCycles || !closesCycle(graph, source, target)) && this.ask('canConnect', canConnect, [from, to]);
  }

  connect(source: string, target: string): void {
    const [from, to] = [this.nameOf([source]), this.nameOf([target])];
    if (!this.canConnect(source, target)) return this.announce(this.text.refused(from, to));
    this.run(() => this.service.addEdge({ source, target }));
    this.announce(this.text.connected(from, to));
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
