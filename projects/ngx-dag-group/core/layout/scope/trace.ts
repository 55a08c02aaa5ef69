import type { Point } from '../../geometry';
import type { Steps } from '../../steps';
import { mapped } from '../lists';
import type { Pace } from '../work-budget';
import type { Edge } from '../layered/topology';
import type { Wiring } from './members';
import { LINE_GAP, type Path, type Port, type Run, type Slot } from '../layered/layered-graph';

/** A level's content, in the axes of its flow. */
export interface Content {
  /** By member. */
  readonly corners: Point[];
  /** By edge. */
  readonly paths: (Path | undefined)[];
  readonly labels: (Point | undefined)[];
  /** By `Anchor.port`. */
  readonly ports: Port[];
}

export function* trace({ members, runs, portRuns }: Wiring, pace: Pace): Steps<Content> {
  const content: Content = { corners: mapped(members, ({ slot }) => slot), paths: [], labels: [], ports: [] };
  for (const run of runs) {
    const wire = run?.wires.find(({ label }) => label);
    const slot = wire && (wire.right.slot.isMember ? wire.left : wire.right).slot;
    if (slot) content.labels[content.paths.length] = { x: slot.x + slot.width / 2, y: slot.y + slot.height / 2 };
    content.paths.push(run && pathOf(run));
    if (pace.due(20)) yield pace.share;
  }
  for (const run of portRuns) {
    const { folded } = (run.from ?? run.to)!;
    content.ports.push({ offset: 0, folded, path: run.from ? pathOf(run) : reverse(pathOf(run)) });
  }
  return content;
}

function pathOf({ from, to, wires }: Run): Path {
  let y = wires[0].left.y;
  const path = [from ? from.slot.x + from.slot.width : -Infinity, y];
  for (const first of wires) {
    for (let wire: typeof first | undefined = first; wire; wire = wire.next) {
      const { x, secondX, stepY, right } = wire;
      if (Number.isNaN(x)) continue;
      if (Number.isNaN(stepY)) path.push(x, y, x, (y = right.y));
      else path.push(x, y, x, stepY, secondX, stepY, secondX, (y = right.y));
    }
  }
  path.push(to ? to.slot.x : Infinity, y);
  // A copy has no spare capacity, and paths are most of what a drawing keeps.
  return path.slice();
}

function reverse(path: Path): Path {
  return mapped(path, (_, i) => path[path.length - 2 - i + 2 * (i % 2)]);
}

export function traceLoops(
  { x, y, width }: Slot,
  edges: readonly Edge[],
  reaches: readonly number[],
  { drawn }: Wiring,
  content: Content,
): void {
  const middle = x + width / 2;
  const step = Math.min(LINE_GAP, width / 2 / (edges.length + 1));
  edges.forEach(({ index }, i) => {
    const half = step * (i + 1.5);
    const top = y - reaches[i];
    content.paths[index] = [middle + half, y, middle + half, top, middle - half, top, middle - half, y];
    if (drawn[index] !== true) content.labels[index] = { x: middle, y: top };
  });
}
