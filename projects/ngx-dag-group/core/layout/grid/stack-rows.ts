import type { Slot } from '../layered/layered-graph';
import { emptyLists, maxOf, sort } from '../lists';
import type { Member } from '../scope/members';
import { LINE_GAP } from '../scope/scope-layout';
import type { Grid, GutterLane } from './grid';

/** Sets every y and the grid's height. Members are centred in their row, and a gutter grows if its lanes need it. */
export function stackRows({ layered, gutters, straight }: Grid, members: readonly Member[], nodeGap: number): void {
  const rows = emptyLists<Slot>(gutters.length);
  for (const { slot } of members) rows[slot.place].push(slot);
  let y = 0;
  rows.forEach((row, i) => {
    const lanes = gutters[i];
    const gap = i > 0 && row.length > 0 ? nodeGap : 0;
    const margin = lanes.length > 0 ? LINE_GAP / 2 : 0;
    // The lanes are stacked once to measure them, and again to centre them in the gutter.
    const needed = stackLanes(lanes, 0) + 2 * margin;
    stackLanes(lanes, y + margin + Math.max(0, gap - needed) / 2);
    y += Math.max(gap, needed);
    const upper = maxOf(row, (slot) => slot.height / 2 + slot.loopHeight);
    const lower = maxOf(row, (slot) => slot.height / 2);
    for (const slot of row) slot.y = y + upper - slot.height / 2;
    y += upper + lower;
  });
  layered.height = y;
  for (const [{ left }, terminal] of straight) left.slot.y = terminal.y - left.offset;
}

/** Puts the lanes of a gutter on tracks from `top` down. Those that never meet share one. Returns the height. */
function stackLanes(lanes: GutterLane[], top: number): number {
  const tracks: { end: number; height: number; lanes: GutterLane[] }[] = [];
  for (const lane of sort(lanes, (a, b) => a.line.left.slot.first - b.line.left.slot.first)) {
    const { first, last } = lane.line.left.slot;
    let track = tracks.find(({ end }) => end <= first);
    if (!track) {
      track = { end: 0, height: 0, lanes: [] };
      tracks.push(track);
    }
    track.end = last;
    track.height = Math.max(track.height, LINE_GAP + (lane.label?.left.slot.height ?? 0));
    track.lanes.push(lane);
  }
  let y = top;
  for (const track of tracks) {
    for (const { line, label } of track.lanes) {
      for (const { left } of label ? [line, label] : [line]) left.slot.y = y + track.height / 2 - left.offset;
    }
    y += track.height;
  }
  return y - top;
}
