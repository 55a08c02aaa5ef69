/**
 * Gives a member a terminal for each fixed port in use. Leads run on tracks around it, in room that its slot
 * takes as overhang, so every `MemberLayout` keeps that free without knowing of ports.
 *
 * - In: a member with the terminals of its other edges.
 * - Out: all its terminals, and a larger slot if need be.
 * - Cost: a sort of its ports.
 */

import { cached } from '../../collections';
import type { Fold } from '../../model/fold';
import { Terminal } from '../layered/layered-graph';
import type { Item } from '../layered/topology';
import { sort, sortNumbers } from '../lists';
import type { Member } from '../scope/members';
import { bodyOf } from '../scope/overhang';
import { LINE_GAP, type ScopeFlow } from '../scope/scope-layout';
import { BOTTOM, inFlow, leadsOf, LEFT, RIGHT, TOP } from './port-order';
import { Tracks } from './tracks';

/** Fills in the terminals of an item's fixed ports, and moves its other terminals clear of them. */
export function attachPorts(item: Item, member: Member, flow: ScopeFlow, fold: Fold): void {
  const { slot, terminals } = member;
  const tracks = new Tracks(member);
  const top = slot.overhang?.top ?? 0;
  const { height } = bodyOf(slot);
  const made = new Map<string, Terminal>();
  // The terminals that lead straight out of each port, by its side and key. Parallel edges give a port several.
  const fans = new Map<string, { side: number; terminals: Terminal[] }>();
  for (const lead of sort(leadsOf(item, flow), (a, b) => a.length - b.length)) {
    const { portRef, face, way, isHidden } = lead;
    const kind = isHidden && fold.mergeEdges ? portRef.incoming : portRef.kind;
    terminals[portRef.index] = cached(made, `${portRef.side}${kind}`, () => {
      const terminal = new Terminal(slot, top + height / 2, portRef, {
        folded: isHidden || fold.collapsed.has(item.id),
      });
      if (isHidden) return terminal;
      const { x, y } = tracks.pointOf(lead);
      const turn = way && face < TOP ? tracks.next(face) : x;
      const level = way ? tracks.next(way < 0 ? TOP : BOTTOM) : y;
      terminal.lead = way ? [x, y, turn, y, turn, level] : [x, y];
      terminal.offset = top + level;
      if (!way) cached(fans, `${face}${lead.key}`, () => ({ side: face, terminals: [] })).terminals.push(terminal);
      return terminal;
    });
  }

  const ports = item.portUses!.map((use) => inFlow(use, flow));
  for (const side of [LEFT, RIGHT]) {
    const taken = ports.filter(({ face, isHidden }) => face === side && !isHidden).map(({ y }) => top + y * height);
    const free = new Set<Terminal>();
    for (const { index, inner } of item.portRefs.filter((portRef) => portRef.side === side)) {
      const terminal = terminals[index];
      terminal.isLoose = false;
      // The edges into an open combo have been led to their places from inside.
      if (inner && !fold.collapsed.has(item.id)) taken.push(terminal.offset);
      else if (!terminal.lead) free.add(terminal);
    }
    let turn: number | undefined;
    for (const fan of fans.values()) {
      if (fan.side !== side || fan.terminals.length < 2) continue;
      turn ??= tracks.next(side);
      spreadFan(fan.terminals, turn, taken, top + height);
    }
    for (const terminal of free) {
      terminal.offset = freeOffset(terminal.offset, taken, top, top + height);
      taken.push(terminal.offset);
    }
  }
  tracks.growSlot();
}

/** Moves all but the first of a port's terminals down, into the room before the next offset that is taken. */
function spreadFan([first, ...others]: readonly Terminal[], turn: number, taken: number[], bottom: number): void {
  const [x, y] = first.lead!;
  const limit = Math.min(bottom + LINE_GAP / 2, ...taken.filter((offset) => offset > first.offset + 1));
  const step = Math.min(LINE_GAP, (limit - first.offset) / (others.length + 1));
  others.forEach((terminal, i) => {
    const drop = (i + 1) * step;
    terminal.lead = [x, y, turn, y, turn, y + drop];
    terminal.offset += drop;
    taken.push(terminal.offset);
  });
}

/** The offset itself if it is clear of those that are taken, else the middle of a gap that is near and wide enough. */
function freeOffset(wanted: number, taken: readonly number[], low: number, high: number): number {
  if (taken.every((offset) => Math.abs(offset - wanted) > LINE_GAP - 1)) return wanted;
  const limits = sortNumbers([low, ...taken.filter((offset) => offset > low && offset < high), high]);
  const gaps = limits.slice(1).map((end, i) => ({ middle: (limits[i] + end) / 2, width: end - limits[i] }));
  const worth = ({ middle, width }: (typeof gaps)[number]): number =>
    Math.min(width, 2 * LINE_GAP) - Math.abs(middle - wanted) / (high - low);
  return gaps.reduce((best, gap) => (worth(gap) > worth(best) ? gap : best)).middle;
}
