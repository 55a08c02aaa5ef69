import { addTo } from '../../collections';
import { addSegment, type Course, type LayeredGraph, type Segment, type Terminal } from '../layered/layered-graph';

/** Adds a segment between two terminals that stands for an old one, or for a part of it. */
type Link = (left: Terminal, right: Terminal, label?: Segment['label']) => Segment;

/** A segment's root is the busier of its terminals, after `countSegments`. All edges at one have an end in common. */
export function rootOf({ left, right }: Segment): Terminal {
  return left.count > right.count ? left : right;
}

/**
 * Replaces segments by several, in a graph and in its courses. Those that `link` makes between the same terminals are
 * one, unless they have labels.
 *
 * @param replace Returns nothing for a segment that stays.
 */
export function rewire(
  layered: LayeredGraph,
  courses: readonly Course[],
  replace: (segment: Segment, link: Link) => Segment[] | undefined,
): void {
  /** By their less busy terminal, which keeps the lists short. */
  const links = new Map<Terminal, Segment[]>();
  const replacements = new Map<Segment, Segment[]>();
  let old: Segment;
  const link: Link = (left, right, label) => {
    const key = left.count > right.count ? right : left;
    let segment = label ? undefined : segmentBetween(left, right, links.get(key));
    if (!segment) {
      segment = addSegment(layered, left, right, old.column, 0);
      segment.label = label;
      if (!label) addTo(links, key, segment);
    }
    segment.weight += old.weight;
    return segment;
  };
  for (old of layered.segments.splice(0)) {
    const parts = replace(old, link);
    if (parts) replacements.set(old, parts);
    else layered.segments.push(old);
  }
  for (const course of courses) {
    // `flatMap` takes several times as long, and most courses have one segment.
    let segments: readonly Segment[] | undefined;
    for (const segment of course.segments) {
      const parts = replacements.get(segment) ?? [segment];
      segments = segments ? segments.concat(parts) : parts;
    }
    course.segments = segments ?? [];
  }
}

/** A loop, since a closure for `find` would be made for each of many thousands of links. */
function segmentBetween(left: Terminal, right: Terminal, segments: readonly Segment[] = []): Segment | undefined {
  for (const segment of segments) if (segment.left === left && segment.right === right) return segment;
  return undefined;
}
