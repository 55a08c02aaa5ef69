/** The graph that a layout is given, and the positions in the one that it gives back. */

import type { Edge, Graph, Node } from '@swimlane/ngx-graph';
import { DagError, type ElementModel, type Fields, type Point } from 'ngx-dag-group/core';
import {
  isFiniteNumber,
  isPlain,
  labelOf,
  positionOf,
  quote,
  type Centers,
  type PlacementRequest,
} from 'ngx-dag-group/internal';

/** Further out than this, sums of coordinates lose whole pixels. */
const MAX_COORDINATE = 1e12;

/**
 * A graph that the layout may write to, as ngx-graph's layouts do. An open combo is one node of its whole size, so there
 * are no clusters.
 */
export function graphFor({ members, links, choice }: PlacementRequest): Graph {
  // The named layouts take fields such as `rank`, `weight` or `fx` for their own, which in the data they need not be.
  const isNamed = typeof choice.layout === 'string';
  const copies = new Map<unknown, unknown>();
  const fieldsOf = (model: ElementModel): Fields => ({
    ...(!isNamed && (copyOf(model, copies) as Fields)),
    id: safeId(model.id),
    label: labelOf(model),
    data: copyOf(model.data ?? {}, copies),
  });
  const nodes = members.map(({ model, size, room }) => ({
    ...fieldsOf(model),
    dimension: { ...(isNamed ? room : size) },
    position: positionOf(model) ?? { x: 0, y: 0 },
    meta: { ...(!isNamed && (copyOf(model['meta'], copies) as Fields)), forceDimensions: true },
  })) as Node[];
  const edges = links.map(({ model, source, target, label }): Edge => ({
    ...fieldsOf(model),
    // This is how dagre is told to keep room for a label.
    ...(label && { ...label, labelpos: 'c' }),
    source: nodes[source].id,
    target: nodes[target].id,
  }));
  return { nodes, edges, clusters: [], compoundNodes: [] };
}

/**
 * The centres in an answer. None if it lacks a node, as the empty graph does with which a simulation starts.
 *
 * @throws DagError for a position that is not a number.
 */
export function centersIn(answer: Graph, { members }: PlacementRequest): Centers | undefined {
  const nodes = nodesIn(answer);
  if (!members.every(({ model }) => nodes.has(safeId(model.id)))) return undefined;
  const isUsable = (value: unknown): value is number => isFiniteNumber(value) && Math.abs(value) < MAX_COORDINATE;
  return new Map(
    members.map(({ model: { id } }): [string, Point] => {
      const { x, y } = nodes.get(safeId(id))!.position ?? {};
      if (isUsable(x) && isUsable(y)) return [id, { x, y }];
      throw new DagError('callback-failed', `It put ${quote(id)} at ${String(x)}, ${String(y)}.`);
    }),
  );
}

/** Whether an answer is about the members of another scope. */
export function isForAnother(answer: Graph, { members }: PlacementRequest): boolean {
  const nodes = nodesIn(answer);
  return nodes.size > 0 && !members.some(({ model }) => nodes.has(safeId(model.id)));
}

function nodesIn(answer: Graph | undefined): Map<unknown, Node> {
  const nodes = answer?.nodes;
  return new Map(Array.isArray(nodes) ? nodes.map((node) => [node?.id, node]) : []);
}

/**
 * Layouts use ids as keys of plain objects, and dagre joins them and makes up its own with an underscore. A harmless id
 * stays as it is, so that a layout can go by it.
 */
function safeId(id: string): string {
  const isHarmless = /^[a-z\d][\w-]*$/i.test(id) && !(id in Object.prototype) && !/^(length|undefined|null)$/.test(id);
  return isHarmless ? id : `_id_${id.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0)}_`)}`;
}

/** A deep copy of plain objects and arrays. Anything else, such as a date or an instance of a class, is shared. */
function copyOf(value: unknown, copies: Map<unknown, unknown>): unknown {
  const waiting: [original: Fields, copy: object][] = [];
  const start = (original: unknown): unknown => {
    if (!isPlain(original)) return original;
    if (!copies.has(original)) {
      const copy = Array.isArray(original) ? [] : {};
      copies.set(original, copy);
      waiting.push([original, copy]);
    }
    return copies.get(original);
  };
  const result = start(value);
  // A loop, since data may be nested deeper than the stack.
  for (const [original, copy] of waiting) {
    for (const [key, inner] of Object.entries(original)) if (key !== '__proto__') Reflect.set(copy, key, start(inner));
  }
  return result;
}
