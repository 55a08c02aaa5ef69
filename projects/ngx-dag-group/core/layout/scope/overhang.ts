/**
 * Room for labels outside their shapes. A member's slot holds its label too, so every `MemberLayout` keeps that room
 * free without knowing of it. Only edges and the member's own box go by the *body*, which is the slot without the label.
 */

import type { Box, Padding } from '../../geometry';
import type { Slot } from '../layered/layered-graph';
import type { Member } from './members';
import { isReversed, isVertical, type ScopeFlow } from './scope-layout';

/** Grows the slot of a member, which has its terminals, by an overhang in the screen's axes. */
export function addOverhang({ slot, terminals }: Member, screen: Padding, { direction, mirrored }: ScopeFlow): void {
  const sideways = [screen.left, screen.right];
  const upright = [screen.top, screen.bottom];
  const [along, across] = isVertical(direction) ? [upright, sideways] : [sideways, upright];
  const [left, right] = isReversed(direction) ? along.reverse() : along;
  const [top, bottom] = mirrored ? across.reverse() : across;
  slot.overhang = { top, right, bottom, left };
  slot.width += left + right;
  slot.height += top + bottom;
  for (const terminal of new Set(terminals)) {
    terminal.offset += top;
    // It could slide off the body.
    terminal.isLoose = false;
  }
}

/** The box of a slot without its overhang. */
export function bodyOf(slot: Slot): Box {
  if (!slot.overhang) return slot;
  const { top, right, bottom, left } = slot.overhang;
  return { x: slot.x + left, y: slot.y + top, width: slot.width - left - right, height: slot.height - top - bottom };
}
