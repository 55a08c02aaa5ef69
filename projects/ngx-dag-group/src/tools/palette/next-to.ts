/** How a clicked palette item follows the selected node. */

import type { Box, EdgeInput } from 'ngx-dag-group/core';
import { boxBeside, directionAt, ENDS, portPoint, sideOf, type End, type Port } from 'ngx-dag-group/internal';
import { otherEnd } from '../../interaction/ports/endpoints';
import { PortRules } from '../../interaction/ports/port-rules';
import { freePlaceIn, type ArrivalNeeds } from '../arrivals';
import type { NewItem } from './new-item';

/** Stands for an item that has no ports. */
const MIDDLE: Port = { key: '', x: 0.5, y: 0.5 };

/** An edge between a node of the graph and a new item. */
export interface Joint {
  readonly edge: EdgeInput;
  /** The end at which the node is. */
  readonly end: End;
  /** The node's port. */
  readonly port?: Port;
}

/**
 * The first edge that people could draw between a node and a new item: from the node if they can, and otherwise to it.
 * The node's least used ports are tried first. Call it while the item is in the graph.
 */
export function findJoint(needs: ArrivalNeeds, id: string, item: NewItem): Joint | undefined {
  const { service, permissions } = needs;
  const { displays } = service.engine;
  const rules = new PortRules({ ...needs, displays });
  const ports = displays.wholePorts();
  const shown = ports.of(id).filter(({ isHidden }) => !isHidden);
  for (const end of ENDS) {
    const edges = service.graph.edgesOf(id).filter((edge) => edge[end] === id);
    const usesOf = ({ key }: Port): number => edges.filter((edge) => ports.at(edge)?.[end]?.key === key).length;
    const own = shown.length > 0 ? [...shown].sort((a, b) => usesOf(a) - usesOf(b)) : [undefined];
    for (const port of own.filter((each) => rules.hasRoom({ id, port: each }, end))) {
      for (const key of end === 'source' ? item.inputs : item.outputs) {
        const [source, target] = end === 'source' ? [id, item.model.id] : [item.model.id, id];
        const style = { ...(port && { [`${end}Port`]: port.key }), ...(key && { [`${otherEnd(end)}Port`]: key }) };
        if (!permissions.canConnect(source, target, style)) continue;
        return { end, port, edge: { source, target, ...((port ?? key) && { style }) } };
      }
    }
  }
  return undefined;
}

/**
 * Where a box goes that follows a node: in front of the joint's port, or with none one rank further in the flow. If
 * that place is taken, it slides sideways, so that its edge need not go round what is there.
 */
export function placeNextTo(needs: ArrivalNeeds, id: string, parent: string | null, box: Box, joint?: Joint): Box {
  const { current, loop } = needs;
  const { end = 'source', port = MIDDLE } = joint ?? {};
  const input = loop.layoutNow()?.input;
  if (!input) return box;
  const side = sideOf(port, end, directionAt(input, id));
  const wanted = boxBeside(portPoint(port, side, current.scene!.drawing.box(id)!), side, box, input.settings.rankGap);
  return freePlaceIn(needs, parent, wanted, { slides: side === 'left' || side === 'right' ? 'y' : 'x' });
}
