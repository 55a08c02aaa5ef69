import Flatbush from 'flatbush';
import { addTo } from '../../collections';
import type { Box } from '../../geometry';
import type { Path, Placed, Port } from '../layered/layered-graph';
import type { Edge, Pin } from '../layered/topology';

/** Levels with fewer members, edges and ports than this are searched without an index. */
const INDEX_FROM = 150;

/** A member by its number, an edge of the level, or the pins that share a port. */
type Hit = number | Edge | Pin[];

type Visitor = (hit: Hit, left: number, top: number, right: number, bottom: number) => void;

const indexes = new WeakMap<Placed, { tree: Flatbush; hits: Hit[] }>();

/** What meets an area of one level: members in their order, then lines, each once for every stretch that meets it. */
export function search(placed: Placed, { x, y, width, height }: Box): Hit[] {
  if (placed.boxes.length + placed.paths.length + placed.ports.length < INDEX_FROM) {
    const found: Hit[] = [];
    visit(placed, (hit, left, top, right, bottom) => {
      if (left <= x + width && x <= right && top <= y + height && y <= bottom) found.push(hit);
    });
    return found;
  }
  let index = indexes.get(placed);
  if (!index) {
    const hits: Hit[] = [];
    visit(placed, (hit) => hits.push(hit));
    const tree = new Flatbush(hits.length);
    visit(placed, (_, left, top, right, bottom) => tree.add(left, top, right, bottom));
    tree.finish();
    indexes.set(placed, (index = { tree, hits }));
  }
  const { tree, hits } = index;
  return Array.from(Uint32Array.from(tree.search(x, y, x + width, y + height)).sort(), (i) => hits[i]);
}

function visit({ level, boxes, paths, ports }: Placed, visitor: Visitor): void {
  const follow = (hit: Hit, path: Path | undefined): void => {
    for (let i = 2; path && i < path.length; i += 2) {
      const x0 = path[i - 2];
      const y0 = path[i - 1];
      visitor(hit, Math.min(x0, path[i]), Math.min(y0, path[i + 1]), Math.max(x0, path[i]), Math.max(y0, path[i + 1]));
    }
  };
  boxes.forEach(({ x, y, width, height }, i) => visitor(i, x, y, x + width, y + height));
  paths.forEach((path, i) => follow(level.edges[i], path));
  const pins = new Map<Port, Pin[]>();
  ports.forEach((port, i) => addTo(pins, port, level.owner!.pins[i]));
  for (const [port, sharing] of pins) follow(sharing, port.path);
}
