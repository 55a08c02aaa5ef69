/** Self-loops that have a fixed port at either end. Each runs round its member, outside the leads. */

import { shifted, type Point, type Size } from '../../geometry';
import { ENDS } from '../../model/ports';
import type { Edge } from '../layered/topology';
import type { ScopeTask } from '../scope/member-layout';
import { labelOf, type Member, type ScopeDraft } from '../scope/members';
import { bodyOf } from '../scope/overhang';
import { pathFrom, type Path, type ScopeFlow } from '../scope/scope-layout';
import type { TracedContent } from '../scope/trace';
import { inFlow, RIGHT, TOP, type FlowPort } from './port-order';
import { Tracks } from './tracks';

/** A loop, relative to the corner of its member's body. */
interface PortLoop {
  readonly edge: Edge;
  readonly member: Member;
  readonly path: Path;
  readonly label?: Point;
}

/** Finds the loops with ports in a scope, and makes their members' slots hold them and their labels. */
export function reservePortLoops({ scope, flow }: ScopeTask, draft: ScopeDraft): PortLoop[] {
  return scope.edges
    .filter(({ ports, from, to }) => ports && from === to)
    .map((edge) => addPortLoop(edge, draft.members[edge.source.index], flow, labelOf(draft, edge)));
}

/** Adds the path and the label of a loop, once its member has its coordinates. */
export function tracePortLoop({ edge, member, path, label }: PortLoop, content: TracedContent): void {
  const body = bodyOf(member.slot);
  content.paths[edge.index] = pathFrom(body, path);
  if (label) content.labels[edge.index] = shifted(label, body);
}

/** Leads a loop from port to port around all that its member has so far. An end with no port is on the top. */
function addPortLoop(edge: Edge, member: Member, flow: ScopeFlow, label: Size | undefined): PortLoop {
  const tracks = new Tracks(member);
  const ends = ENDS.map((end, i): FlowPort => {
    const port = edge.ports![end];
    return port && !port.isHidden ? inFlow({ edge, end }, flow) : { x: i ? 0.15 : 0.85, y: 0, face: TOP };
  });
  const [first, last] = ends.map(({ face }) => face);
  const [start, end] = ends.map((port) => tracks.pointOf(port));
  const isUpright = (face: number): boolean => face < TOP;
  const faces = [...new Set([first, last])];
  // Between opposite faces it passes a third.
  if (first !== last && isUpright(first) === isUpright(last)) faces.splice(1, 0, isUpright(first) ? TOP : RIGHT);
  // A port's way back to itself would have no width.
  if (start.x === end.x && start.y === end.y && first === last) faces.push(isUpright(first) ? TOP : RIGHT, first);

  // Over or under the member, no edge to its sides runs through the label.
  const labelled = Math.max(
    0,
    faces.findIndex((face) => !isUpright(face)),
  );
  const points = [start];
  faces.forEach((face, i) => {
    const axis = isUpright(face) ? 'x' : 'y';
    const thickness = label && i === labelled ? label[axis === 'x' ? 'width' : 'height'] : 0;
    points.push({ ...points[i], [axis]: tracks.next(face, thickness) });
  });
  const corner = points.at(-1)!;
  points.push(isUpright(last) ? { x: corner.x, y: end.y } : { x: end.x, y: corner.y }, end);
  const [from, to] = points.slice(labelled + 1);
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  if (label) tracks.hold(middle, label);
  tracks.growSlot();
  return { edge, member, path: points.flatMap(({ x, y }) => [x, y]), label: label && middle };
}
