/**
 * The order of fixed ports, after Schulze, Spönemann and von Hanxleden (2014, "Drawing layered graphs with port
 * constraints"). An edge meets its item's left or right side, whichever its rank asks for. From a port on any other
 * side, a *lead* takes it there, over or under the item. So each side has one order of ports, and all later phases need
 * to know nothing else.
 *
 * - In: a section with its `PortRef`s, and the direction of each scope.
 * - Out: `PortRef.at` for those on fixed ports.
 * - Cost: a sort of each item's ports.
 */

import { cached } from '../../collections';
import type { Point } from '../../geometry';
import { BOX_SIDES } from '../../model/ports';
import type { Item, PortRef, PortUse, Scope } from '../layered/topology';
import { sort } from '../lists';
import { flowIn } from '../scope/frame';
import { isReversed, isVertical, type ScopeFlow } from '../scope/scope-layout';
import type { LayoutInput } from '../types';
import type { EdgePorts } from './edge-ports';
import { portPoint, sideOf } from './port-places';

/** The faces of an item in the axes of the flow, as indexes. The first two are the `Side`s. */
export const LEFT = 0;
export const RIGHT = 1;
export const TOP = 2;
export const BOTTOM = 3;

/** A port in the axes of the flow: its face, and its place as fractions of the item's box. */
export interface FlowPort extends Point {
  readonly face: number;
  readonly key?: string;
  readonly isHidden?: boolean;
}

/** A port, and the way from it to the side that its edges use. */
export interface Lead extends FlowPort {
  readonly portRef: PortRef;
  /** -1 if it passes over the item, 1 if under it, and 0 if the port is on that side already. */
  readonly way: number;
  /** Of the leads that go one way to one side, the one with the least lies innermost. */
  readonly length: number;
}

/** Turns a port from the screen's axes to those of a flow. */
export function inFlow({ edge, end }: PortUse, { direction, mirrored }: ScopeFlow): FlowPort {
  const port = edge.ports![end]!;
  const side = sideOf(port, end, direction);
  const { x, y } = portPoint(port, side, { x: 0, y: 0, width: 1, height: 1 });
  const [along, across] = isVertical(direction) ? [y, x] : [x, y];
  const face = (BOX_SIDES.indexOf(side) + (isVertical(direction) ? 2 : 0)) % 4;
  const flips = face < TOP ? isReversed(direction) : mirrored;
  return {
    x: isReversed(direction) ? 1 - along : along,
    y: mirrored ? 1 - across : across,
    face: flips ? face + 1 - 2 * (face % 2) : face,
    key: port.key,
    isHidden: port.isHidden,
  };
}

/** The leads of an item's fixed ports, in the order in which they reach its sides, from the top down. */
export function leadsOf({ portUses = [] }: Item, flow: ScopeFlow): Lead[] {
  const ports = portUses.flatMap((use) => (use.portRef ? { portRef: use.portRef, port: inFlow(use, flow) } : []));
  // Leads that go round from both sides would cross, unless one lot goes over and the other under.
  const goRound = [LEFT, RIGHT].every((side) =>
    ports.some(({ portRef, port }) => portRef.side === side && port.face === 1 - side),
  );
  const leads = ports.map(({ portRef, port }): Lead => {
    const { x, y, face } = port;
    const { side } = portRef;
    if (face === side) return { ...port, portRef, way: 0, length: y };
    if (face >= TOP) return { ...port, portRef, way: face === TOP ? -1 : 1, length: side ? 1 - x : x };
    const isOver = goRound ? side === LEFT : y < 0.5;
    return { ...port, portRef, way: isOver ? -1 : 1, length: 2 + (isOver ? y : 1 - y) };
  });
  return sort(leads, (a, b) => a.way - b.way || (a.way || 1) * (a.length - b.length));
}

/**
 * Brings the ports in a section's scopes up to date, and spreads the `at` of each item's fixed ports evenly in their
 * order. Returns whether any had another before.
 */
export function orderPorts(
  scopes: readonly Scope[],
  ports: EdgePorts,
  outer: ScopeFlow,
  { comboOf }: LayoutInput,
): boolean {
  const [top] = scopes;
  const flows = new Map<Scope, ScopeFlow>();
  const flowOf = (scope: Scope): ScopeFlow =>
    cached(flows, scope, () => {
      const { owner } = scope;
      return flowIn(scope, owner && comboOf(owner.id), scope === top ? outer : flowOf(owner!.scope));
    });
  const refresh = (item: Item | undefined): void =>
    item?.portUses?.forEach(({ edge }) => (edge.ports = ports.get(edge.id)));
  refresh(top.owner);
  // An end on the inside of a combo's border is among no item's uses.
  for (const { edges } of scopes) {
    for (const edge of edges) if (!edge.from || !edge.to) edge.ports = ports.get(edge.id);
  }
  let changed = false;
  for (const item of scopes.flatMap(({ items }) => items)) {
    if (!item.portUses) continue;
    refresh(item);
    const leads = leadsOf(item, flowOf(item.scope));
    for (const side of [LEFT, RIGHT]) {
      const onSide = leads.filter(({ portRef }) => portRef.side === side);
      onSide.forEach(({ portRef }, i) => {
        const at = (i + 1) / (onSide.length + 1) - 0.5;
        changed ||= at !== portRef.at;
        portRef.at = at;
      });
    }
  }
  return changed;
}
