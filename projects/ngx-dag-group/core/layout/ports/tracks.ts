import type { Point, Size } from '../../geometry';
import type { Member } from '../scope/members';
import { bodyOf } from '../scope/overhang';
import { LINE_GAP, STUB } from '../scope/scope-layout';
import { TOP } from './port-order';

/** Hands out the lines around a member's body, from the inside out. */
export class Tracks {
  /** How far the slot reaches beyond each face. */
  private readonly room: number[];
  private readonly used = new Set<number>();
  private readonly body: Size;

  constructor(private readonly member: Member) {
    const { left = 0, right = 0, top = 0, bottom = 0 } = member.slot.overhang ?? {};
    const { width, height } = bodyOf(member.slot);
    this.room = [left, right, top, bottom];
    this.body = { width, height };
  }

  /** Where a port is, relative to the body. */
  pointOf({ x, y }: Point): Point {
    return { x: x * this.body.width, y: y * this.body.height };
  }

  /** The coordinate of the next line beyond a face. A label on it takes `thickness`. */
  next(face: number, thickness = 0): number {
    const distance = this.room[face] + (this.used.has(face) ? LINE_GAP : STUB) + thickness / 2;
    this.used.add(face);
    this.room[face] = distance + thickness / 2;
    const length = face < TOP ? this.body.width : this.body.height;
    return face % 2 ? length + distance : -distance;
  }

  /** Makes the slot hold a label. */
  hold({ x, y }: Point, { width, height }: Size): void {
    const needs = [width / 2 - x, x + width / 2 - this.body.width, height / 2 - y, y + height / 2 - this.body.height];
    needs.forEach((need, face) => (this.room[face] = Math.max(this.room[face], need)));
  }

  /** Grows the slot to hold the lines, and moves the terminals with the body. */
  growSlot(): void {
    if (this.used.size === 0) return;
    const { slot, terminals } = this.member;
    const [left, right, top, bottom] = this.room.map((room, face) => room + (this.used.has(face) ? LINE_GAP / 2 : 0));
    for (const terminal of new Set(terminals)) terminal.offset += top - (slot.overhang?.top ?? 0);
    slot.overhang = { top, right, bottom, left };
    slot.width = left + this.body.width + right;
    slot.height = top + this.body.height + bottom;
  }
}
