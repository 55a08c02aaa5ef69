import type { ElementDisplay } from 'ngx-dag-group/core';
import { closesCycle, memo, outermost } from 'ngx-dag-group/internal';
import type { ComboService } from '../state/combo.service';
import { parentOf, type Current } from './current';
import type { ConnectPorts } from './options';

/** What people may do, the same for pointer and keyboard. It asks the host's vetoes. */
export class Permissions {
  /** The answer is the same for all ports of an item, which are asked about in a row. */
  private readonly closesCycle = memo(closesCycle);

  constructor(
    private readonly service: ComboService,
    private readonly current: Current,
  ) {}

  /** Stubs, bridges and disabled elements take no part in selecting, dragging and editing. */
  isEnabled({ id, kind, states }: ElementDisplay): boolean {
    return (
      !states.includes('disabled') &&
      (kind === 'edge' ? !states.includes('bridge') : !!this.current.state.graph.item(id))
    );
  }

  /** Whether an item is in the picture, and enabled. */
  isInteractive(id: string): boolean {
    const { scene } = this.current;
    return !!scene?.fold.isVisible(id) && this.isEnabled(scene.item(id));
  }

  canDrag(id: string): boolean {
    const { options, state } = this.current;
    return options.draggable && this.isInteractive(id) && this.ask('canDrag', options.canDrag, [state.graph.item(id)!]);
  }

  /** What moves when this item is dragged: the selection if it is in that, and the item under the pointer first. */
  movingWith(id: string): string[] {
    const { selection, graph } = this.current.state;
    if (!this.canDrag(id)) return [];
    const movable = (each: string): boolean => each === id || this.canDrag(each);
    const ids = outermost(graph, selection.includes(id) ? selection.filter(movable) : [id]);
    const first = ids.find((each) => graph.isWithin(id, each))!;
    return [first, ...ids.filter((each) => each !== first)];
  }

  /** Staying in its own combo is always allowed. */
  canDrop(ids: readonly string[], target: string | null): boolean {
    const { current } = this;
    const { graph, unloaded } = current.state;
    const combo = target === null ? null : graph.item(target)!;
    const joining = ids.filter((id) => parentOf(current, id) !== target);
    if (target !== null && joining.length > 0) {
      if (this.isDisabled(target) || unloaded.has(target) || ids.some((id) => graph.isWithin(target, id))) return false;
    }
    return joining.every((id) => this.ask('canDrop', current.options.canDrop, [graph.item(id)!, combo]));
  }

  canConnect(source: string, target: string, ports: ConnectPorts = {}): boolean {
    const { graph } = this.current.state;
    const { allowCycles, canConnect } = this.current.options;
    const from = graph.item(source);
    const to = graph.item(target);
    if (!from || !to || source === target || this.isDisabled(target)) return false;
    return (
      (allowCycles || !this.closesCycle(graph, source, target)) && this.ask('canConnect', canConnect, [from, to, ports])
    );
  }

  private isDisabled(id: string): boolean {
    return this.service.getElementState(id).includes('disabled');
  }

  /** A veto that throws refuses. */
  private ask<A extends [{ id: string }, ...unknown[]]>(
    name: string,
    veto: ((...args: A) => boolean) | null | undefined,
    args: A,
  ): boolean {
    return !veto || this.service.engine.problems.guard(name, veto, args, false, [args[0].id]);
  }
}
