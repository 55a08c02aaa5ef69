import Flatbush from 'flatbush';
import { addTo, cached } from '../../collections';
import type { Box } from '../../geometry';
import type { Edge, PortRef } from '../layered/topology';
import type { BorderPort, Path, ScopeLayout } from './scope-layout';

/** Scopes with fewer members, edges and ports than this are searched without an index. */
const MIN_INDEXED = 150;

/**
 * What a search finds: a member by its index, an edge of the scope, or the `PortRef`s that share a path to the border.
 */
type Hit = number | Edge | PortRef[];

interface SpatialIndex {
  readonly tree: Flatbush;
  /** By the number that the tree gives each box. */
  readonly hits: readonly Hit[];
}

type Visitor = (hit: Hit, left: number, top: number, right: number, bottom: number) => void;

/** The R-tree of each large scope, built at its first search. A layout never changes, so it never goes stale. */
const indexes = new WeakMap<ScopeLayout, SpatialIndex>();

/** What meets an area of one scope: members in their order, then lines, each once for every stretch that meets it. */
export function search(layout: ScopeLayout, { x, y, width, height }: Box): Hit[] {
  if (layout.boxes.length + layout.paths.length + layout.ports.length < MIN_INDEXED) {
    const found: Hit[] = [];
    visit(layout, (hit, left, top, right, bottom) => {
      if (left <= x + width && x <= right && top <= y + height && y <= bottom) found.push(hit);
    });
    return found;
  }
  const { tree, hits } = cached(indexes, layout, () => indexOf(layout));
  return Array.from(Uint32Array.from(tree.search(x, y, x + width, y + height)).sort(), (i) => hits[i]);
}

function indexOf(layout: ScopeLayout): SpatialIndex {
  const hits: Hit[] = [];
  visit(layout, (hit) => hits.push(hit));
  const tree = new Flatbush(hits.length);
  visit(layout, (_, left, top, right, bottom) => tree.add(left, top, right, bottom));
  tree.finish();
  return { tree, hits };
}

/** Calls the visitor with the bounds of each member, and of each straight stretch of each path. */
function visit({ scope, boxes, paths, ports }: ScopeLayout, visitor: Visitor): void {
  const follow = (hit: Hit, path: Path | undefined): void => {
    for (let i = 2; path && i < path.length; i += 2) {
      const x0 = path[i - 2];
      const y0 = path[i - 1];
      visitor(hit, Math.min(x0, path[i]), Math.min(y0, path[i + 1]), Math.max(x0, path[i]), Math.max(y0, path[i + 1]));
    }
  };
  boxes.forEach(({ x, y, width, height }, i) => visitor(i, x, y, x + width, y + height));
  paths.forEach((path, i) => follow(scope.edges[i], path));
  const portRefs = new Map<BorderPort, PortRef[]>();
  ports.forEach((port, i) => addTo(portRefs, port, scope.owner!.portRefs[i]));
  for (const [port, sharing] of portRefs) follow(sharing, port.path);
}
