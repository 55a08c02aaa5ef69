import type { Point } from 'ngx-dag-group/core';
import { Connection, type ConnectionNeeds } from '../gestures/connection';
import type { Gesture } from '../gestures/gesture';
import { ItemDrag, type ItemDragNeeds } from '../gestures/item-drag';
import { Marquee, type MarqueeNeeds } from '../gestures/marquee';
import type { Permissions } from '../permissions';
import type { Hit } from './hit-test';

/** What all gestures of the pointer need together. */
export type GestureNeeds = ItemDragNeeds & ConnectionNeeds & MarqueeNeeds & { readonly permissions: Permissions };

/** What a press of the main button landed on, and with which keys. */
interface PressTarget extends Pick<PointerEvent, 'altKey' | 'shiftKey'> {
  readonly hit?: Hit;
  /** The item whose connect handle it is on. */
  readonly handleOwner?: string;
}

/** Creates a gesture once the pointer has moved far enough. `start` is where it went down. */
export type GestureFactory = (start: Point) => Gesture | undefined;

/** The gesture that a press may become. With none, the press pans the view. */
export function chooseGesture(
  needs: GestureNeeds,
  { hit, handleOwner, altKey, shiftKey }: PressTarget,
): GestureFactory | undefined {
  const { current, permissions } = needs;
  const { editable, selectable, dragComboBy } = current.options;
  const item = hit && permissions.isEnabled(hit.display) ? hit.item : undefined;

  const source = handleOwner ?? (editable && altKey ? item : undefined);
  if (source) return () => new Connection(needs, source);

  if (shiftKey && selectable && (!item || hit!.onBody)) return (start) => new Marquee(needs, start);

  if (!item || (hit!.onBody && dragComboBy !== 'body') || !permissions.canDrag(item)) return undefined;
  return (start) => {
    const ids = permissions.movingWith(item);
    return ids.length > 0 ? new ItemDrag(needs, ids, start) : undefined;
  };
}
