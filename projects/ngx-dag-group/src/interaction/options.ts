import type { ComboModel, Fields, LayoutSettings, NodeModel } from 'ngx-dag-group/core';
import type { DropEffect } from '../state/events';

/** Whether an item may be dragged. */
export type CanDrag<D = Fields> = (item: NodeModel<D>) => boolean;

/** Whether an item may join a combo, or the canvas for `null`. */
export type CanDrop<D = Fields> = (item: NodeModel<D>, target: ComboModel<D> | null) => boolean;

/** The ports that an edge would join. */
export interface ConnectPorts {
  /** The key of the source's port; none if the edge would start on the item itself. */
  readonly sourcePort?: string;
  /** The key of the target's port; none if the edge would end on the item itself. */
  readonly targetPort?: string;
  /** The id of the edge that is being reconnected; none for a new edge. */
  readonly edge?: string;
}

/**
 * Whether people may add an edge, or move an end of one. The library always gives `ports`. It is optional for code that
 * calls a veto itself, and the type is a method's so that a veto may still declare it as required.
 */
export type CanConnect<D = Fields> = {
  veto(source: NodeModel<D>, target: NodeModel<D>, ports?: ConnectPorts): boolean;
}['veto'];

/** What the wheel does. `ctrl-zoom` lets the plain wheel scroll the page. */
export type WheelOption = 'zoom' | 'ctrl-zoom' | 'none';

/** What toggles a combo, besides its button and Enter. */
export type ToggleTrigger = 'dblclick' | 'click' | 'none';

/** The part of an open combo that drags it. */
export type ComboGrip = 'header' | 'body';

/** The component's inputs that pointer and keyboard depend on. */
export interface InteractionOptions {
  readonly settings: Pick<LayoutSettings, 'direction'>;
  readonly wheel: WheelOption;
  readonly toggleOn: ToggleTrigger;
  readonly selectable: boolean;
  readonly draggable: boolean;
  readonly dragComboBy: ComboGrip;
  readonly dragGhost: boolean;
  readonly dropEffect: DropEffect;
  readonly editable: boolean;
  readonly allowCycles: boolean;
  readonly canDrag?: CanDrag | null;
  readonly canDrop?: CanDrop | null;
  readonly canConnect?: CanConnect | null;
}
