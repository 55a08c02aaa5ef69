import type { Graph } from '../../../model/graph';
import { LIMITS } from '../../../model/limits';
import type { Steps } from '../../../steps';
import { emptyLists, grown, mapped } from '../../lists';
import type { Pace } from '../../work-budget';
import { flowOrder } from '../cycles/break-cycles';
import { Edge, isIncoming, Item, kindOf, Level, Pin, type Plan, type Side } from '../topology';

/** Edges against the flow meet a node beside the others, and the order has to know. */
const BACK_AT = 0.25;
const NO_EDGES: Edge[] = [];

/** Makes a level of each combo, and lifts each edge to the level that holds both its ends. */
export function* nest(graph: Graph, pace: Pace): Steps<Plan> {
  const levels = [new Level(undefined, 0)];
  const items = new Map<string, Item>();
  const unit = 1 / (graph.nodes.length + graph.combos.length + graph.edges.length);
  for (const level of levels) {
    for (const id of graph.childrenOf(level.owner?.id)) {
      const item = new Item(id, level, level.items.length, items.size);
      level.items.push(item);
      items.set(id, item);
      if (graph.childrenOf(id).length > 0) levels.push((item.inside = new Level(item, level.depth + 1)));
      pace.advance(unit);
      if (pace.due(20)) yield pace.share;
    }
  }
  for (const level of levels.slice().reverse()) {
    level.count += level.items.length;
    if (level.owner) level.owner.level.count += level.count;
  }

  const edges: (Edge | undefined)[] = [];
  for (const model of graph.edges) {
    const source = items.get(model.source);
    const target = items.get(model.target);
    edges.push(source && target && lift(model.id, source, target));
    pace.advance(unit);
    if (pace.due(20)) yield pace.share;
  }
  return { levels, items, edges };
}

function lift(id: string, source: Item, target: Item): Edge {
  source.outs++;
  target.ins++;
  let from = source;
  let to = target;
  while (from.level !== to.level) {
    if (from.level.owner === target) return new Edge(id, source, target, from.level, from, undefined);
    if (to.level.owner === source) return new Edge(id, source, target, to.level, undefined, to);
    if (from.level.depth > to.level.depth) from = from.level.owner!;
    else to = to.level.owner!;
  }
  return new Edge(id, source, target, from.level, from, to);
}

/**
 * Breaks the cycles of a level, and gives its edges pins on every border that they cross. Returns the members in the
 * order of the flow.
 */
export function* pinEdges(level: Level, pace: Pace): Steps<Item[]> {
  const { items, edges } = level;
  level.mayMirror = !!level.owner && leadsApart(level.owner.pins);
  if (edges.length === 0) return items;
  const successors = emptyLists<number>(items.length);
  const predecessors = emptyLists<number>(items.length);
  for (const { from, to } of edges) {
    if (!from || !to || from === to) continue;
    successors[from.index] = grown(successors[from.index], to.index);
    predecessors[to.index] = grown(predecessors[to.index], from.index);
  }
  if (pace.due(5 * edges.length)) yield pace.share;
  const places = flowOrder(successors, predecessors);
  if (pace.due(5 * edges.length)) yield pace.share;

  const copies = copiesOf(edges);
  for (const edge of edges) {
    const { from, to, source, target } = edge;
    if (from === to) continue;
    const copy = copies[edge.index];
    edge.back = !!from && !!to && places[from.index] > places[to.index];
    // Copies part only at their quieter end if the other is far busier: two fans side by side would cross all over.
    const lead = from && to ? source.outs - target.ins : 0;
    const atSource = lead > 2 ? 0 : copy;
    const atTarget = lead < -2 ? 0 : copy;
    if (from) edge.left = edge.back ? pinOf(edge, target, 1, atTarget) : pinOf(edge, source, 1, atSource);
    if (to) edge.right = edge.back ? pinOf(edge, source, 0, atSource) : pinOf(edge, target, 0, atTarget);
    if (pace.due(30)) yield pace.share;
  }
  const inFlow = items.slice();
  for (const item of items) inFlow[places[item.index]] = item;
  return inFlow;
}

/** Whether the pins on a side lead to more than one other end. */
function leadsApart(pins: readonly Pin[]): boolean {
  const ends: Item[] = [];
  return pins.some((pin) => {
    const end = isIncoming(pin) ? pin.edges[0].source : pin.edges[0].target;
    return (ends[pin.side] ??= end) !== end;
  });
}

/** For each edge, how many before it have the same ends. */
function copiesOf(edges: readonly Edge[]): number[] {
  const counts = new Map<number, number>();
  return mapped(edges, ({ source, target }) => {
    const pair = source.serial * LIMITS.items + target.serial;
    const copy = counts.get(pair) ?? 0;
    counts.set(pair, copy + 1);
    return copy;
  });
}

function pinOf(edge: Edge, end: Item, side: Side, copy: number): Pin {
  const kind = kindOf(side, edge.back, copy);
  // Edges that end on a combo are free to meet it on either side of those that pass its border.
  const shared = end.inside
    ? undefined
    : copy > 0
      ? end.copies?.get(kind)
      : end.pins.find((other) => other.kind === kind);
  let pin = shared ?? new Pin(end, side, kind, NO_EDGES, undefined);
  if (copy > 0) (end.copies ??= new Map()).set(kind, pin);
  if (edge.back) pin.at = BACK_AT;
  if (end.level !== edge.level || end.inside) {
    if (pin.outer) pin.edges.push(edge);
    else pin.edges = [edge];
  }
  for (pin.weight++; pin.item.level !== edge.level; pin.weight++) {
    pin = pin.outer ??= new Pin(pin.item.level.owner!, side, kind, pin.edges, pin);
  }
  return pin;
}
