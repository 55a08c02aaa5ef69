import type { Point } from 'ngx-dag-group/core';
import type { Gesture } from '../gestures/gesture';
import { ItemDrag, type ItemDragNeeds } from '../gestures/item-drag';
import { Marquee, type MarqueeNeeds } from '../gestures/marquee';
import type { Permissions } from '../permissions';
import type { Handles } from './connect-handle';
import type { Hit } from './hit-test';

/** What all gestures of the pointer need together. */
export type GestureNeeds = ItemDragNeeds &
  MarqueeNeeds & { readonly permissions: Permissions; readonly handles: Pick<Handles, 'dragFrom' | 'dragFromItem'> };

/** What a press of the main button landed on, and with which keys. */
interface PressTarget extends Pick<PointerEvent, 'altKey' | 'shiftKey'> {
  readonly hit?: Hit;
  readonly target?: EventTarget | null;
}

/** Creates a gesture once the pointer has moved far enough. `start` is where it went down. */
export type GestureFactory = (start: Point) => Gesture | undefined;

/** The gesture that a press may become. With none, the press pans the view. */
export function chooseGesture(
  needs: GestureNeeds,
  { hit, target = null, altKey, shiftKey }: PressTarget,
): GestureFactory | undefined {
  const { current, permissions, handles } = needs;
  const { editable, selectable, dragComboBy } = current.options;
  const item = hit && permissions.isEnabled(hit.display) ? hit.item : undefined;

  const fromHandle = handles.dragFrom(target);
  if (fromHandle) return fromHandle;
  if (editable && altKey && item) return handles.dragFromItem(item);

  if (shiftKey && selectable && (!item || hit!.onBody)) return (start) => new Marquee(needs, start);

  if (!item || (hit!.onBody && dragComboBy !== 'body') || !permissions.canDrag(item)) return undefined;
  return (start) => {
    const ids = permissions.movingWith(item);
    return ids.length > 0 ? new ItemDrag(needs, ids, start) : undefined;
  };
}
