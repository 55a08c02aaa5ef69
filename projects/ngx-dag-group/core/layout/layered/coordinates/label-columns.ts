/**
 * Edge label placement: each label becomes a slot in a column of its own, so the later phases keep room for it as for a
 * node.
 *
 * - In: a layered graph in which some segments have labels.
 * - Out: the same graph with one more column in each channel that has labels, and that channel's segments cut in two.
 * - Cost: two sorts of each such channel, and for a small one a comparison of all its terminals.
 */

import { addTo } from '../../../collections';
import { sort } from '../../lists';
import {
  addLine,
  addSegment,
  channelsOf,
  compareTerminals,
  type LayeredGraph,
  type Segment,
  type Slot,
  type Terminal,
} from '../layered-graph';

const OPPOSITE = { left: 'right', right: 'left' } as const;
/** A channel with more segments than this takes the order on its left, unseen. */
const MAX_COMPARED = 150;

type SideName = keyof typeof OPPOSITE;

/**
 * Puts a column into each channel that has labels. It keeps the order of one of its neighbours, so no more pairs of
 * edges cross: that of the one with which they do so at fewer points.
 */
export function addLabelColumns(layered: LayeredGraph): void {
  const channels = channelsOf(layered);
  const labelled = channels.map((segments) => segments.some((segment) => segment.label));
  let added = 0;
  // The new number of each old column.
  const columns = labelled.map((hasLabels, column) => {
    const shifted = column + added;
    if (hasLabels) added++;
    return shifted;
  });
  layered.columns += added;
  columns.push(layered.columns - 1);
  for (const slot of layered.slots) {
    slot.first = columns[slot.first];
    slot.last = columns[slot.last];
  }

  const lanes = layered.slots.filter(({ first, last }) => last > first);
  channels.forEach((segments, channel) => {
    const column = columns[channel];
    for (const segment of segments) segment.column = column;
    if (labelled[channel]) cutChannel(layered, segments, column + 1, lanes);
  });
}

/** Cuts each segment of a channel in two at a line in the new column. */
function cutChannel(layered: LayeredGraph, segments: readonly Segment[], column: number, lanes: readonly Slot[]): void {
  const byLeft = linesInOrderOf('left', segments);
  const byRight = linesInOrderOf('right', segments);
  const compares = segments.length > 1 && segments.length <= MAX_COMPARED;
  const passing = compares ? lanes.filter(({ first, last }) => first < column && column < last) : [];
  const isRightBetter = compares && crossingsAt('left', byRight, passing) < crossingsAt('right', byLeft, passing);
  const near = isRightBetter ? 'right' : 'left';
  (isRightBetter ? byRight : byLeft).forEach((sharing, i) => {
    const { label, [near]: own, [OPPOSITE[near]]: far } = sharing[0];
    // The new slot goes just after the one at its near end, or just before if that is a lane that it rises from.
    const isAbove = own.slot.first <= column && column <= own.slot.last && far.slot.place < own.slot.place;
    const place = own.slot.place + (isAbove ? -0.4 : 0.1) + (0.3 * i) / segments.length;
    const line = addLine(layered, column, column, place, label);
    for (const segment of sharing) {
      segment.next = addSegment(layered, line.right, segment.right, column, segment.weight);
      segment.right = line.left;
    }
  });
}

/** The segments on each line of the new column, from the top down. Neighbours with no label stay on one line. */
function linesInOrderOf(near: SideName, segments: readonly Segment[]): Segment[][] {
  const far = OPPOSITE[near];
  const sorted = sort(
    segments.slice(),
    (a, b) => compareTerminals(a[near], b[near]) || compareTerminals(a[far], b[far]),
  );
  const lines: Segment[][] = [];
  sorted.forEach((segment, i) => {
    const before = sorted[i - 1];
    if (before?.[near] === segment[near] && !before.label && !segment.label) lines[lines.length - 1].push(segment);
    else lines.push([segment]);
  });
  return lines;
}

/**
 * Estimates the points at which lines cross on their way to one side, where they gather in a trunk for each terminal.
 * A trunk crosses the lanes that it spans. Of two trunks, one is crossed by those lines of the other that lie on the
 * wrong side of its first or last line.
 */
function crossingsAt(side: SideName, lines: readonly Segment[][], lanes: readonly Slot[]): number {
  const rows = new Map<Terminal, number[]>();
  lines.forEach((sharing, row) => sharing.forEach((segment) => addTo(rows, segment[side], row)));
  const terminals = sort([...rows.keys()], compareTerminals);
  let count = 0;
  terminals.forEach((terminal, i) => {
    const upper = rows.get(terminal)!;
    const places = [terminal.slot.place, ...upper.map((row) => lines[row][0][OPPOSITE[side]].slot.place)];
    const top = Math.min(...places);
    const bottom = Math.max(...places);
    count += lanes.filter(({ place }) => top < place && place < bottom).length;
    for (const below of terminals.slice(i + 1)) {
      const lower = rows.get(below)!;
      count += Math.min(
        upper.filter((row) => row > lower[0]).length,
        lower.filter((row) => row < upper.at(-1)!).length,
      );
    }
  });
  return count;
}
