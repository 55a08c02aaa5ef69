import type { Box, EdgeInput, EdgeModel, NodeModel, Point } from 'ngx-dag-group/core';
import { centerOf, commonParent, directionAt, patched, positionFor, roomOnEdge } from 'ngx-dag-group/internal';
import type { ToolContext } from '../../interaction/interactions';
import { reconnection } from '../../interaction/ports/reconnection';
import type { DagText } from '../../render/text';
import {
  comboFor,
  freePlaceIn,
  landingFor,
  settle,
  takesNewItem,
  takesPositions,
  tryOut,
  type ArrivalNeeds,
} from '../arrivals';
import type { DagToolText } from '../tool-text';
import { addItem, type NewItem, type PalettePorts } from './new-item';
import { findJoint, placeNextTo, type Joint } from './next-to';

/** The least length of the two edges that an insertion leaves. */
const EDGE_ROOM = 64;

export type PlacerNeeds = ArrivalNeeds &
  Pick<ToolContext, 'commands' | 'narrator' | 'announce'> & {
    readonly camera: Pick<ToolContext['camera'], 'area'>;
    readonly text: DagToolText & Pick<DagText, 'refused'>;
  };

/** Where a new item would go. */
export interface Placement {
  /** The combo that is aimed at, or `null` for the top level. */
  readonly over: string | null;
  /** The deepest one there that takes the item; `undefined` if none does. */
  readonly parent?: string | null;
  readonly edge?: EdgeModel;
  /** The item's ports for that edge; `undefined` if the vetoes refuse them all. */
  readonly ports?: PalettePorts;
  /** It counts only among given positions. */
  readonly box: Box;
  /** The new corners of the items that make room on the edge. */
  readonly shifts?: ReadonlyMap<string, Point>;
  /** The edge that joins it to the selected node. */
  readonly joint?: Joint;
}

export function isAllowed({ parent, edge, ports }: Placement): boolean {
  return parent !== undefined && (!edge || !!ports);
}

/** Works out where one palette item would go, and puts it there. It is the same for pointer and keyboard. */
export class Placer {
  /** The vetoes' answer for the edge that was last aimed at, as asking costs an edit. */
  private asked?: { readonly edge: EdgeModel; readonly ports?: PalettePorts };

  constructor(
    private readonly needs: PlacerNeeds,
    readonly item: NewItem,
  ) {}

  boxAround(middle: Point): Box {
    const { width, height } = this.item.size;
    return { x: middle.x - width / 2, y: middle.y - height / 2, width, height };
  }

  /** The edge that a drawn one stands for, if a node can be inserted in it. */
  insertable(id: string): EdgeModel | undefined {
    const { current, permissions } = this.needs;
    const scene = current.scene!;
    const isSingle = scene.fold.drawnEdge(id)?.edges.length === 1;
    const usable = this.item.kind === 'node' && isSingle && permissions.isEnabled(scene.edge(id));
    return usable ? current.state.graph.edge(id) : undefined;
  }

  at(box: Box, over: string | null, edge?: EdgeModel): Placement {
    const { current, loop, hooks } = this.needs;
    const parent = this.parentFor(over);
    if (!edge) return { over, parent, box };
    if (this.asked?.edge !== edge) this.asked = { edge, ports: this.portsFor(edge) };
    const placement = { over, parent, edge, ports: this.asked.ports, box };
    const layout = isAllowed(placement) && takesPositions(this.needs) && loop.layoutNow();
    if (!layout) return placement;
    const { drawing, fold } = current.scene!;
    const direction = directionAt(layout.input, fold.visibleOf(edge.source));
    const room = roomOnEdge(drawing, edge, box, { direction, gap: EDGE_ROOM, grid: hooks.gridSize });
    return { ...placement, box: room.box, shifts: room.corners };
  }

  /**
   * With no pointer: in the selected edge, in the selected combo, after the selected node, or in the middle of the view.
   * With `connect`, it is joined to that node.
   */
  atSelection({ connect }: { connect: boolean }): Placement {
    const { needs } = this;
    const { state, scene } = needs.current;
    const { drawing, fold } = scene!;
    const [selected] = state.selection.length === 1 ? state.selection : [];
    const isEdge = selected !== undefined && state.graph.kindOf(selected) === 'edge';
    const edge = isEdge ? this.insertable(state.graph.element(selected)!.id) : undefined;
    if (edge) {
      const ends = [edge.source, edge.target].map((end) => fold.visibleOf(end));
      const { points } = drawing.route(edge.id)!;
      const middle = { x: (points[0].x + points.at(-1)!.x) / 2, y: (points[0].y + points.at(-1)!.y) / 2 };
      return this.at(this.boxAround(middle), comboFor(needs, commonParent(fold.graph, ends)), edge);
    }
    const anchor = selected !== undefined && !isEdge ? drawing.box(selected) : undefined;
    const over = comboFor(needs, anchor && selected);
    const centered = this.boxAround(centerOf(anchor ?? needs.camera.area));
    const follows = anchor && !state.graph.isCombo(selected);
    const joins = follows && connect && this.item.kind === 'node' && needs.permissions.isInteractive(selected);
    const joint = joins ? this.withItem(() => findJoint(needs, selected, this.item)) : undefined;
    const parent = this.parentFor(over) ?? over;
    const box = follows ? placeNextTo(needs, selected, parent, centered, joint) : freePlaceIn(needs, parent, centered);
    return { ...this.at(box, over), joint };
  }

  /** Adds the item as one undo step, or says why not. Returns whether it is there. */
  add(placement: Placement): boolean {
    const { needs, item } = this;
    const { commands, narrator, announce, text } = needs;
    const { over, parent, edge, ports, shifts, joint } = placement;
    const ends = edge && ([narrator.nameOf([edge.source]), narrator.nameOf([edge.target])] as const);
    if (parent === undefined || !isAllowed(placement)) {
      announce(text.refused(item.label, ends && !ports ? text.edge(...ends) : narrator.nameOf([over])));
      return false;
    }
    const added = commands.run((service) => {
      if (shifts?.size) needs.mover.place(shifts);
      addItem(needs, item.kind, this.modelAt(placement.box, landingFor(needs, parent)));
      settle(needs, [item.model.id], parent);
      if (joint) service.addEdge(joint.edge);
      if (edge) {
        const onward = this.onwardEdge(edge, ports!.output);
        service.updateEdge(edge.id, reconnection(edge, 'target', item.model.id, ports!.input));
        service.addEdge(onward);
      }
    });
    if (!added) return false;
    if (ends) announce(text.inserted(item.label, ...ends));
    else if (joint) announce(text.addedAndJoined(item.label, narrator.nameOf([String(joint.edge[joint.end])])));
    else announce(text.added(item.label));
    return true;
  }

  /** As in a drag, a combo that refuses hands the item to the one around it, but never to the top level. */
  private parentFor(over: string | null): string | null | undefined {
    const { needs } = this;
    const candidates = [over, ...(over === null ? [] : needs.current.scene!.fold.graph.ancestorsOf(over))];
    return candidates.find((combo) => takesNewItem(needs, combo, this.item.model));
  }

  private modelAt(box: Box, parent: string | null): NodeModel {
    const { model } = this.item;
    const position = takesPositions(this.needs) && { style: positionFor(model, box) };
    return patched(model, { combo: parent ?? undefined, ...position }) as NodeModel;
  }

  /** Asks a question of the graph as it would be with the item in it. */
  private withItem<T>(ask: () => T): T {
    const { needs } = this;
    const box = this.boxAround(centerOf(needs.current.scene!.drawing.bounds));
    return tryOut(needs, () => {
      addItem(needs, this.item.kind, this.modelAt(box, comboFor(needs, undefined)));
      return ask();
    });
  }

  /** The first ports that `canConnect` allows. It is asked in a graph that has the item, and no longer has the edge. */
  private portsFor(edge: EdgeModel): PalettePorts | undefined {
    const { needs, item } = this;
    const { service, permissions } = needs;
    const { id } = item.model;
    const old = service.engine.displays.wholePorts().at(edge);
    return this.withItem(() => {
      service.removeEdge(edge.id);
      const input = item.inputs.findIndex((targetPort) =>
        permissions.canConnect(edge.source, id, { sourcePort: old?.source?.key, targetPort }),
      );
      const output = item.outputs.findIndex((sourcePort) =>
        permissions.canConnect(id, edge.target, { sourcePort, targetPort: old?.target?.key }),
      );
      return input < 0 || output < 0 ? undefined : { input: item.inputs[input], output: item.outputs[output] };
    });
  }

  /** The new edge from the item to the old one's target. Labels and data stay with the old one, at its source. */
  private onwardEdge(edge: EdgeModel, sourcePort: string | undefined): EdgeInput {
    const ports = this.needs.service.engine.displays.wholePorts();
    const key = ports.at(edge)?.target?.key;
    const targetPort = key !== undefined && ports.named(edge.target, key) ? key : undefined;
    const style = { ...(sourcePort && { sourcePort }), ...(targetPort && { targetPort }) };
    const { type, target, targetHandle } = edge;
    return { type, source: this.item.model.id, target, targetHandle, style: sourcePort || targetPort ? style : null };
  }
}
