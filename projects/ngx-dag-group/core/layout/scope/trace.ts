import type { Point } from '../../geometry';
import type { Steps } from '../../steps';
import type { Course, Segment } from '../layered/layered-graph';
import { mapList } from '../lists';
import type { WorkBudget } from '../work-budget';
import type { ScopeDraft } from './members';
import { bodyOf } from './overhang';
import { pathFrom, type BorderPort, type Path } from './scope-layout';

/** The lines and labels of a scope, in the axes of its flow. */
export interface TracedContent {
  /** By `Edge.index`: its polyline, and the centre of its label. */
  readonly paths: (Path | undefined)[];
  readonly labels: (Point | undefined)[];
  /** By `Terminal.port`. */
  readonly ports: BorderPort[];
}

/** Turns the courses of a placed scope into polylines. An end on the border is left at infinity, for `Frame`. */
export function* trace({ courses, portCourses }: ScopeDraft, budget: WorkBudget): Steps<TracedContent> {
  const content: TracedContent = { paths: [], labels: [], ports: [] };
  for (const course of courses) {
    const segment = course?.segments.find(({ label }) => label);
    const slot = segment && (segment.right.slot.isMember ? segment.left : segment.right).slot;
    if (slot) content.labels[content.paths.length] = { x: slot.x + slot.width / 2, y: slot.y + slot.height / 2 };
    content.paths.push(course && pathOf(course));
    if (budget.spend(20)) yield budget.share;
  }
  for (const course of portCourses) {
    const { folded } = (course.from ?? course.to)!;
    content.ports.push({ offset: 0, folded, path: course.from ? pathOf(course) : reverse(pathOf(course)) });
  }
  return content;
}

function pathOf({ from, to, segments }: Course): Path {
  let y = segments[0].left.y;
  const start = from && bodyOf(from.slot);
  const path = from?.lead ? pathFrom(start!, from.lead) : [start ? start.x + start.width : -Infinity, y];
  for (let i = 0; i < segments.length; i++) {
    for (let segment: Segment | undefined = segments[i]; segment; segment = segment.next) {
      const { x, secondX, stepY, right } = segment;
      if (Number.isNaN(x)) continue;
      if (Number.isNaN(stepY)) path.push(x, y, x, right.y);
      else path.push(x, y, x, stepY, secondX, stepY, secondX, right.y);
      y = right.y;
    }
  }
  if (to?.lead) path.push(...reverse(pathFrom(bodyOf(to.slot), to.lead)));
  else path.push(to ? bodyOf(to.slot).x : Infinity, y);
  // A copy has no spare capacity, and paths are most of what a drawing keeps.
  return path.slice();
}

/** The same points in the opposite order, each still as x and then y. */
function reverse(path: Path): Path {
  return mapList(path, (_, i) => path[path.length - 2 - i + 2 * (i % 2)]);
}
