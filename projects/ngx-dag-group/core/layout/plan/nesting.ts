import type { Graph } from '../../model/graph';
import { emptyLists } from '../lists';
import type { Pace } from '../pace';
import type { Steps } from '../types';
import { flowOrder } from './cycles';
import { Edge, Item, kindOf, Level, Pin, type Plan, type Side } from './model';

/** Makes a level of each combo, and lifts each edge to the level that holds both its ends. */
export function* nest(graph: Graph, pace: Pace): Steps<Plan> {
  const levels = [new Level(undefined, 0)];
  const items = new Map<string, Item>();
  const unit = 1 / (graph.nodes.length + graph.combos.length + graph.edges.length);
  for (const level of levels) {
    for (const id of graph.childrenOf(level.owner?.id)) {
      const item = new Item(id, level, level.items.length);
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
  if (edges.length === 0) return items;
  const successors = emptyLists<number>(items.length);
  const predecessors = emptyLists<number>(items.length);
  for (const { from, to } of edges) {
    if (!from || !to || from === to) continue;
    successors[from.index].push(to.index);
    predecessors[to.index].push(from.index);
  }
  const places = flowOrder(successors, predecessors);

  const copies = new Map<Item, Map<Item, number>>();
  for (const edge of edges) {
    const { from, to, source, target } = edge;
    if (from === to) continue;
    let counts = copies.get(source);
    if (!counts) copies.set(source, (counts = new Map()));
    const copy = counts.get(target) ?? 0;
    counts.set(target, copy + 1);
    edge.back = !!from && !!to && places[from.index] > places[to.index];
    if (from) edge.left = pinOf(edge, edge.back ? target : source, 1, copy);
    if (to) edge.right = pinOf(edge, edge.back ? source : target, 0, copy);
    if (pace.due(30)) yield pace.share;
  }
  const inFlow = items.slice();
  for (const item of items) inFlow[places[item.index]] = item;
  return inFlow;
}

function pinOf(edge: Edge, end: Item, side: Side, copy: number): Pin {
  const kind = kindOf(side, edge.back, copy);
  let pin = end.pins.find((other) => other.kind === kind && !other.inner) ?? new Pin(end, side, kind, [], undefined);
  pin.edges.push(edge);
  for (pin.weight++; pin.item.level !== edge.level; pin.weight++) {
    pin = pin.outer ??= new Pin(pin.item.level.owner!, side, kind, pin.edges, pin);
  }
  return pin;
}
