import type { Box, Direction, Point } from 'ngx-dag-group/core';
import { centerOf, inflate } from 'ngx-dag-group/internal';
import { createSvg, setAttributes } from '../../render/dom';
import type { Actions } from '../user-commands';
import type { Overlay } from '../gestures/overlay';

const HANDLE_GAP_PIXELS = 6;
/** The handle would cover an item that is smaller than this on screen. */
const MIN_CONNECTABLE_PIXELS = 10;

/** The dot that a new edge is dragged from. */
export class ConnectHandle {
  readonly element = createSvg('circle', 'dag-handle');

  constructor(
    private readonly actions: Actions,
    overlay: Overlay,
    private readonly hoveredItem: () => string | undefined,
  ) {
    overlay.svg.append(this.element);
    this.place();
    actions.stage.drawn.subscribe(() => this.place());
  }

  /** The item that shows it: the one under the pointer, else the one that is selected, for touch. */
  get owner(): string | undefined {
    const { scene, options } = this.actions.stage;
    if (!scene || !options.editable || scene.isDragging) return undefined;
    const { fold, state } = scene;
    const hovered = this.hoveredItem();
    const id = hovered && !fold.isOpen(hovered) ? hovered : state.selection.length === 1 && state.selection[0];
    return id && this.actions.permissions.isInteractive(id) ? id : undefined;
  }

  private place(): void {
    const { scene, options, camera } = this.actions.stage;
    const id = this.owner;
    const box = id && camera.toView(scene!.drawing.box(id)!);
    const fits = box && Math.max(box.width, box.height) >= MIN_CONNECTABLE_PIXELS;
    const at = fits ? outletOf(inflate(box, HANDLE_GAP_PIXELS), options.settings.direction) : undefined;
    setAttributes(this.element, { cx: at?.x, cy: at?.y, r: 5, display: at ? undefined : 'none' });
  }
}

/** The middle of the side on which edges leave a box. */
export function outletOf(box: Box, direction: Direction): Point {
  const { x, y } = centerOf(box);
  return {
    LR: { x: box.x + box.width, y },
    RL: { x: box.x, y },
    TB: { x, y: box.y + box.height },
    BT: { x, y: box.y },
  }[direction];
}
