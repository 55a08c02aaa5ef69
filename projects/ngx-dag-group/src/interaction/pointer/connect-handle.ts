import { inflate } from 'ngx-dag-group/internal';
import { createSvg, setAttributes } from '../../render/dom';
import type { Camera } from '../../viewport/camera';
import type { Current } from '../current';
import { outletOf } from '../gestures/connection';
import type { Permissions } from '../permissions';

const HANDLE_GAP_PIXELS = 6;
/** The handle would cover an item that is smaller than this on screen. */
const MIN_CONNECTABLE_PIXELS = 10;

export interface ConnectHandleNeeds {
  readonly current: Current;
  readonly permissions: Pick<Permissions, 'isInteractive'>;
  readonly camera: Pick<Camera, 'toView'>;
}

/** The dot that a new edge is dragged from. */
export class ConnectHandle {
  readonly element = createSvg('circle', 'dag-handle');

  constructor(
    private readonly needs: ConnectHandleNeeds,
    private readonly hoveredItem: () => string | undefined,
  ) {
    this.place();
  }

  /** The item that shows it: the one under the pointer, else the one that is selected, for touch. */
  get owner(): string | undefined {
    const { current, permissions } = this.needs;
    const { scene, options } = current;
    if (!scene || !options.editable || scene.isDragging) return undefined;
    const { fold, state } = scene;
    const hovered = this.hoveredItem();
    const id = hovered && !fold.isOpen(hovered) ? hovered : state.selection.length === 1 && state.selection[0];
    return id && permissions.isInteractive(id) ? id : undefined;
  }

  /** Call after each drawing. */
  place(): void {
    const { current, camera } = this.needs;
    const id = this.owner;
    const box = id && camera.toView(current.scene!.drawing.box(id)!);
    const fits = box && Math.max(box.width, box.height) >= MIN_CONNECTABLE_PIXELS;
    const at = fits ? outletOf(inflate(box, HANDLE_GAP_PIXELS), current.options.settings.direction) : undefined;
    setAttributes(this.element, { cx: at?.x, cy: at?.y, r: 5, display: at ? undefined : 'none' });
  }
}
