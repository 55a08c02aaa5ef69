import { cached } from '../../collections';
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
  const links = new Map<Terminal, Map<Terminal, Segment>>();
  const replacements = new Map<Segment, Segment[]>();
  for (const old of layered.segments.splice(0)) {
    const parts = replace(old, (left, right, label) => {
      const add = (): Segment => addSegment(layered, left, right, old.column, 0);
      const fromLeft = cached(links, left, () => new Map<Terminal, Segment>());
      const segment = label ? add() : cached(fromLeft, right, add);
      segment.weight += old.weight;
      segment.label = label;
      return segment;
    });
    if (parts) replacements.set(old, parts);
    else layered.segments.push(old);
  }
  for (const course of courses) {
    // `flatMap` takes several times as long.
    const segments: Segment[] = [];
    for (const segment of course.segments) segments.push(...(replacements.get(segment) ?? [segment]));
    course.segments = segments;
  }
}
