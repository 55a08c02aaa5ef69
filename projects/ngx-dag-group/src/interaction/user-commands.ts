import type { Box, ElementDisplay } from 'ngx-dag-group/core';
import { changedSet } from '../state/collections';
import type { ComboService } from '../state/combo.service';
import type { DagDragEvent } from '../state/events';
import { WHOLE_GRAPH } from '../state/state';
import type { Store } from '../state/store';
import type { RenderLoop } from '../render/render-loop';
import type { DagText } from '../components/text';
import { Permissions } from './permissions';

/** What people do, the same for pointer and keyboard. */
export class Actions {
  readonly store: Store;
  readonly service: ComboService;
  readonly text: DagText;
  readonly permissions: Permissions;

  constructor(
    readonly stage: RenderLoop,
    readonly announce: (message: string) => void,
  ) {
    this.store = stage.engine.store;
    this.permissions = new Permissions(stage);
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
        const old = store.state.flags.get(name) ?? new Set<string>();
        return changedSet(old, ids, old) !== old;
      });
    const apply = (): void => store.run(() => changed.forEach(([name, ids]) => store.flag(name, ids)));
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

  /** The ids by which the selection holds an element; a merged edge stands for its originals. */
  referencesOf(display: ElementDisplay): string[] {
    return display.kind === 'edge' ? display.edges.map((id) => this.store.state.graph.edgeReference(id)) : [display.id];
  }

  /** Selects one element, or none, or with `adding` takes it into or out of the selection. */
  select(display: ElementDisplay | undefined, adding: boolean): void {
    const selects = this.stage.options.selectable && (display ? this.permissions.isLive(display) : !adding);
    if (!selects) return this.mark({ revealed: [] });
    const ids = display ? this.referencesOf(display) : [];
    const held = new Set(this.store.state.selection);
    const toggled = display?.states.includes('selected') ? changedSet(held, [], ids) : changedSet(held, ids);
    this.run(() =>
      this.store.run(() => {
        this.service.select(adding ? [...toggled] : ids);
        this.store.flag('revealed', []);
      }),
    );
  }

  /** Toggles a combo, and follows a stub to what it stands for. */
  activate(display: ElementDisplay): void {
    const outside = display.kind === 'node' && this.stage.engine.displays.stubTarget(display.id);
    if (outside) this.run(() => this.service.reveal(outside));
    else if (display.kind === 'combo' && this.permissions.isLive(display)) {
      this.run(() => this.service.toggle(display.id));
    }
  }

  /** The combo that the canvas stands for. */
  get topLevel(): string | null {
    const { root } = this.store.state;
    return root === WHOLE_GRAPH ? null : root;
  }

  parentOf(id: string): string | null {
    return this.store.state.graph.parentOf(id) ?? null;
  }

  connect(source: string, target: string): void {
    if (!this.permissions.canConnect(source, target)) return this.announceRefusal([source], target);
    if (this.run(() => this.service.addEdge({ source, target }))) {
      this.announce(this.text.connected(this.nameOf([source]), this.nameOf([target])));
    }
  }
}
