import type { Box, Point } from 'ngx-dag-group/core';
import { cached, ENDS, type Draft, type End } from 'ngx-dag-group/internal';
import { sideByUse, spreadOverSides } from '../port-sides';
import { aimedAt, exitFrom, isOffCenter } from './edge-ends';
import type { EdgeLook } from './look';

/** A node or combo that has been read, and may still get ports in its `style`. */
export interface ReadItem {
  readonly kind: 'node' | 'combo';
  readonly draft: Draft;
  readonly style: Draft;
  readonly box?: Box;
  readonly portNames: readonly string[];
}

/** An edge that has been read, and may still get ports in its `style`. */
export interface ReadEdge {
  readonly draft: Draft;
  readonly style: Draft;
  readonly bends: readonly Point[];
  readonly aims?: EdgeLook['aims'];
}

/** Gives items the ports that the file declares, and unseen ones where yEd's edges meet them off the middle. */
export function addPorts(items: readonly ReadItem[], edges: readonly ReadEdge[]): void {
  const byId = new Map(items.map((item) => [item.draft['id'], item]));
  addDeclaredPorts(items, edges);

  // An edge with no port is drawn to the nearest one, so all edges of an item get a port, or none does.
  const metOffCenter = new Set<ReadItem | undefined>();
  for (const { draft, aims } of edges) {
    for (const end of ENDS) if (aims && isOffCenter(aims[end])) metOffCenter.add(byId.get(draft[end]));
  }
  for (const edge of edges) {
    const ends = { source: byId.get(edge.draft['source']), target: byId.get(edge.draft['target']) };
    for (const end of ENDS) if (metOffCenter.has(ends[end])) addAimedPort(edge, end, ends);
  }
}

/** GraphML does not say where a port is. */
function addDeclaredPorts(items: readonly ReadItem[], edges: readonly ReadEdge[]): void {
  const outputs = new Map<unknown, Set<unknown>>();
  for (const { draft, style } of edges) {
    if (style['sourcePort']) cached(outputs, draft['source'], () => new Set()).add(style['sourcePort']);
  }
  for (const { draft, style, portNames } of items) {
    if (portNames.length === 0) continue;
    const sides = portNames.map((name) => sideByUse('LR', { isOutput: !!outputs.get(draft['id'])?.has(name) }));
    style['ports'] = spreadOverSides(sides).map((placement, index) => ({ key: portNames[index], placement }));
  }
}

function addAimedPort({ aims, bends, style }: ReadEdge, end: End, ends: Record<End, ReadItem | undefined>): void {
  const otherEnd = end === 'source' ? 'target' : 'source';
  const item = ends[end];
  const otherBox = ends[otherEnd]?.box;
  // The border of any other outline is not that of its box.
  const isRectangle = item?.draft['type'] === undefined || item.draft['type'] === 'image';
  if (!aims || !item?.box || !otherBox || !isRectangle || item.portNames.length > 0) return;
  const next = bends.at(end === 'source' ? 0 : -1) ?? aimedAt(otherBox, aims[otherEnd]);
  item.style['ports'] ??= [];
  const ports = item.style['ports'] as object[];
  const key = `end-${ports.length}`;
  ports.push({ key, placement: exitFrom(item.box, aimedAt(item.box, aims[end]), next), visible: false });
  style[`${end}Port`] = key;
}
