import { inflate } from 'ngx-dag-group/internal';
import { createSvg, setAttributes } from '../../render/dom';
import type { Camera } from '../../viewport/camera';
import { Connection, outletOf, type ConnectionNeeds } from '../gestures/connection';
import type { Permissions } from '../permissions';
import type { GestureFactory } from './choose-gesture';

export const HANDLE_GAP_PIXELS = 6;
/** The handle would cover an item that is smaller than this on screen. */
export const MIN_CONNECTABLE_PIXELS = 10;

/** The dots that edges are dragged from. */
export interface Handles {
  readonly element: SVGElement;
  /** Call after each drawing. */
  place(hoveredItem: string | undefined): void;
  /** The gesture that starts on an event's target, if that is a dot. */
  dragFrom(target: EventTarget | null): GestureFactory | undefined;
  /** The gesture that starts an edge from anywhere on an item. */
  dragFromItem(id: string): GestureFactory;
}

export type ConnectHandleNeeds = ConnectionNeeds & {
  readonly permissions: Pick<Permissions, 'isInteractive'>;
  readonly camera: Pick<Camera, 'toView'>;
};

/** The one dot that a new edge from a whole item is dragged from. */
export class ConnectHandle implements Handles {
  readonly element = createSvg('circle', 'dag-handle');
  private owner?: string;

  constructor(private readonly needs: ConnectHandleNeeds) {
    this.place(undefined);
  }

  dragFrom(target: EventTarget | null): GestureFactory | undefined {
    return target === this.element && this.owner ? this.dragFromItem(this.owner) : undefined;
  }

  dragFromItem(id: string): GestureFactory {
    return () => new Connection(this.needs, id);
  }

  /** The item that shows it: the one under the pointer, else the one that is selected, for touch. */
  private ownerFor(hovered: string | undefined): string | undefined {
    const { current, permissions } = this.needs;
    const { scene, options } = current;
    if (!scene || !options.editable || scene.isDragging) return undefined;
    const { fold, state } = scene;
    const id = hovered && !fold.isOpen(hovered) ? hovered : state.selection.length === 1 && state.selection[0];
    return id && permissions.isInteractive(id) ? id : undefined;
  }

  place(hoveredItem: string | undefined): void {
    const { current, camera } = this.needs;
    const id = this.ownerFor(hoveredItem);
    this.owner = id;
    const box = id && camera.toView(current.scene!.drawing.box(id)!);
    const fits = box && Math.max(box.width, box.height) >= MIN_CONNECTABLE_PIXELS;
    const at = fits ? outletOf(inflate(box, HANDLE_GAP_PIXELS), current.options.settings.direction) : undefined;
    setAttributes(this.element, { cx: at?.x, cy: at?.y, r: 5, display: at ? undefined : 'none' });
  }
}
