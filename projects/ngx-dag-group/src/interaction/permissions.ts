import type { ElementDisplay } from 'ngx-dag-group/core';
import { closesCycle, outermost } from 'ngx-dag-group/internal';
import type { State } from '../state/state';
import type { RenderLoop } from '../render/render-loop';

/** What people may do, the same for pointer and keyboard. */
export class Permissions {
  constructor(private readonly stage: RenderLoop) {}

  /** Stubs and disabled elements take no part in selecting, dragging and editing. */
  isLive({ id, kind, states }: ElementDisplay): boolean {
    return !states.includes('disabled') && (kind === 'edge' || !!this.state.graph.item(id));
  }

  /** Whether an item is in the picture, and live. */
  isInteractive(id: string): boolean {
    const { scene } = this.stage;
    return !!scene?.fold.isVisible(id) && this.isLive(scene.item(id));
  }

  canDrag(id: string): boolean {
    const { options } = this.stage;
    return (
      options.draggable && this.isInteractive(id) && this.ask('canDrag', options.canDrag, [this.state.graph.item(id)!])
    );
  }

  /** What moves when this item is dragged: the selection if it is in that, and the item under the pointer first. */
  movingWith(id: string): string[] {
    const { selection, graph } = this.state;
    if (!this.canDrag(id)) return [];
    const movable = (each: string): boolean => each === id || this.canDrag(each);
    const ids = outermost(graph, selection.includes(id) ? selection.filter(movable) : [id]);
    const first = ids.find((each) => graph.isWithin(id, each))!;
    return [first, ...ids.filter((each) => each !== first)];
  }

  /** Staying in its own combo is always allowed. */
  canDrop(ids: readonly string[], target: string | null): boolean {
    const { graph, unloaded } = this.state;
    const combo = target === null ? null : graph.item(target)!;
    const joining = ids.filter((id) => (graph.parentOf(id) ?? null) !== target);
    if (target !== null && joining.length > 0) {
      if (this.isDisabled(target) || unloaded.has(target) || ids.some((id) => graph.isWithin(target, id))) return false;
    }
    return joining.every((id) => this.ask('canDrop', this.stage.options.canDrop, [graph.item(id)!, combo]));
  }

  canConnect(source: string, target: string): boolean {
    const { graph } = this.state;
    const { allowCycles, canConnect } = this.stage.options;
    const from = graph.item(source);
    const to = graph.item(target);
    if (!from || !to || source === target || this.isDisabled(target)) return false;
    return (allowCycles || !closesCycle(graph, source, target)) && this.ask('canConnect', canConnect, [from, to]);
  }

  private get state(): State {
    return this.stage.engine.store.state;
  }

  private isDisabled(id: string): boolean {
    return this.stage.host.service.getElementState(id).includes('disabled');
  }

  /** A predicate that throws counts as absent. */
  private ask<A extends [{ id: string }, ...unknown[]]>(
    name: string,
    predicate: ((...args: A) => boolean) | null | undefined,
    args: A,
  ): boolean {
    return !predicate || this.stage.engine.problems.guard(name, predicate, args, true, [args[0].id]);
  }
}
