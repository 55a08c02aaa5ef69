import { booleanAttribute, Directive, effect, inject, input, untracked } from '@angular/core';
import type { Fields, NodeModel, Point } from 'ngx-dag-group/core';
import { stepBetween } from 'ngx-dag-group/internal';
import type { Gesture } from '../../interaction/gestures/gesture';
import type { ToolContext } from '../../interaction/interactions';
import { DAG_TOOL_TEXT } from '../tool-text';
import { onDrawn, onPress, useTool } from '../use-tool';
import { Grips } from './grips';
import { ResizeKeys } from './resize-keys';
import { Resizing, type ResizingNeeds } from './resizing';

/** Whether people may resize a node or a combo. */
export type CanResize<D = Fields> = (item: NodeModel<D>) => boolean;

/** The grips would cover an item that is smaller than this on screen. */
const MIN_RESIZABLE_PIXELS = 16;

/**
 * Lets people resize the nodes and combos of an `editable` graph: by the grips of the one selected item, or with R and
 * the arrow keys. The size goes into the item's `style`, as one undo step.
 * @example <dag-group editable positions="keep" dagResize />
 */
@Directive({ selector: 'dag-group[dagResize]' })
export class DagResizeDirective {
  /** Whether people can resize. */
  readonly dagResize = input(true, { transform: booleanAttribute });
  /** Whether an item may be resized. Without it, `canDrag` is asked. */
  readonly canResize = input<CanResize<never> | null>();

  private readonly text = inject(DAG_TOOL_TEXT);
  private placeGrips?: () => void;

  constructor() {
    useTool((context, signal) => this.attach(context, signal));
    effect(() => {
      // The graph draws anew for its own inputs, but not for these.
      this.dagResize();
      this.canResize();
      untracked(() => this.placeGrips?.());
    });
  }

  private attach(context: ToolContext, signal: AbortSignal): void {
    const { current, camera, overlay, announce } = context;
    const { text } = this;
    const needs = {
      ...context,
      allows: (id) => this.allows(context, id),
      resized: (label, { width, height }) =>
        announce(text.resized(label, text.size(Math.round(width), Math.round(height)))),
    } satisfies ResizingNeeds;
    const grips = new Grips(signal);
    // Under the dots that edges start from.
    overlay.svg.prepend(grips.element);
    let owner: string | undefined;

    this.placeGrips = (): void => {
      const { scene } = current;
      const [id, other] = scene?.state.selection ?? [];
      owner = id && !other && !scene!.isDragging && needs.allows(id) ? id : undefined;
      const box = owner && camera.toView(scene!.drawing.box(owner)!);
      if (!box || Math.max(box.width, box.height) < MIN_RESIZABLE_PIXELS) return grips.place(undefined);
      // The automatic layout decides where an item's corner is, and a collapsed combo has it from its members.
      const isGiven = context.service.engine.displays.usesGivenPositions(scene!.state);
      grips.place(box, { pinsCorner: !isGiven || scene!.fold.collapsed.has(id) });
    };
    onDrawn(context, signal, this.placeGrips);
    onPress(context, signal, ({ target }) => {
      const sides = grips.sidesAt(target);
      const id = owner;
      if (!sides || !id) return undefined;
      return (start) => (needs.allows(id) ? asGesture(new Resizing(needs, id, sides), start) : undefined);
    });
    new ResizeKeys(needs, text, signal);
  }

  private allows({ current, permissions, service }: ToolContext, id: string): boolean {
    if (!this.dagResize() || !current.options.editable || !permissions.isInteractive(id)) return false;
    const own = this.canResize() as CanResize | null | undefined;
    const veto = own ?? current.options.canDrag;
    const item = current.state.graph.item(id)!;
    return !veto || service.engine.problems.guard(own ? 'canResize' : 'canDrag', veto, [item], false, [id]);
  }
}

function asGesture(resizing: Resizing, start: Point): Gesture {
  return {
    move(point) {
      if (!resizing.isValid) return false;
      resizing.moveBy(stepBetween(start, point));
      return true;
    },
    finish: () => resizing.finish(),
    cancel: () => resizing.cancel(),
  };
}
