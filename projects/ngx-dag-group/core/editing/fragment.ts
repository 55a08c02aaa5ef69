/** A *fragment* is a part of a graph on its way through the clipboard. */

import { without } from '../collections';
import { freeEdgeId } from '../formats/edge-ids';
import { readGraph } from '../formats/read';
import { boundsOf, shifted, stepBetween, type Box, type Point } from '../geometry';
import { positionFor } from '../layout/positions/fit-combos';
import type { Drawing } from '../layout/types';
import { patched } from '../model/edits';
import type { EdgeModel, ElementModel, GraphData, NodeModel } from '../model/elements';
import { positionOf } from '../model/fields';
import { Graph } from '../model/graph';
import { outermost } from '../model/lookup';
import { closesCycle } from '../model/trace';
import { isFiniteNumber, isRecord } from '../model/values';
import { DagError } from '../problem';

/** The field that tells our text from any other, and holds the version of its format. */
const MARK = 'dagClipboard';
const VERSION = 1;

export interface Fragment {
  /** The items with all that they hold, and the edges between them. */
  readonly graph: Graph;
  /** The box around them, in the coordinates of their positions. */
  readonly bounds: Box;
}

/** What a fragment is copied from. */
export interface CopySource {
  /** The whole graph, with what is hidden. */
  readonly graph: Graph;
  readonly collapsed: ReadonlySet<string>;
  readonly drawing: Drawing;
  /** The drawing before any drag, if it is made from the data's positions. */
  readonly given?: Drawing;
}

/** Copies visible items as they are shown: with the positions of the picture, and collapsed if they are. */
export function copyFragment(source: CopySource, ids: readonly string[]): Fragment {
  const { graph, drawing, collapsed } = source;
  const tops = outermost(graph, ids);
  const copied = new Set(tops.flatMap((id) => [id, ...graph.descendantsOf(id)]));
  const copy = (item: NodeModel): NodeModel => {
    const { x, y } = shownPosition(source, item) ?? {};
    const wasSaid = item.style?.['collapsed'] !== undefined;
    const folded = (wasSaid || collapsed.has(item.id)) && { collapsed: collapsed.has(item.id) };
    const combo = copied.has(item.combo!) ? item.combo : undefined;
    return restyled(patched(item, { combo }) as NodeModel, { x, y, ...folded });
  };
  const data = {
    nodes: graph.nodes.filter(({ id }) => copied.has(id)).map(copy),
    combos: graph.combos.filter(({ id }) => copied.has(id)).map(copy),
    edges: graph.edges.filter(({ source, target }) => copied.has(source) && copied.has(target)),
  };
  return { graph: new Graph(data), bounds: boundsOf(tops.map((id) => drawing.box(id)!)) };
}

function shownPosition({ graph, drawing, given }: CopySource, item: NodeModel): Point | undefined {
  const own = given && positionOf(item);
  if (own) {
    // A hidden member has come along with each drag of the combo around it.
    const shown = [item.id, ...graph.ancestorsOf(item.id)].find((id) => drawing.box(id))!;
    return shifted(own, stepBetween(given.box(shown)!, drawing.box(shown)!));
  }
  const box = drawing.box(item.id);
  const isPlacedByMembers = graph.childrenOf(item.id).length > 0 && (given || drawing.fold.isOpen(item.id));
  return box && !isPlacedByMembers ? positionFor(item, box) : undefined;
}

/** The fragment as JSON text, which `readGraph` reads too. */
export function writeFragment({ graph, bounds }: Fragment): string {
  try {
    return JSON.stringify({ [MARK]: VERSION, dagFormat: 'g6-v5', bounds, ...graph.data });
  } catch (error) {
    throw new DagError('bad-edit', `The items cannot be copied, as JSON cannot hold their data: ${String(error)}`);
  }
}

/**
 * None for text that `writeFragment` has not written.
 * @throws DagError if it has, but the text is damaged or of a later version.
 */
export function readFragment(text: string): Fragment | undefined {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isRecord(parsed) || parsed[MARK] === undefined) return undefined;
  const { bounds, nodes, combos, edges } = parsed;
  if (parsed[MARK] !== VERSION || !isBox(bounds)) {
    throw new DagError('bad-edit', 'The copied items cannot be pasted: they are damaged, or from a later version.');
  }
  const graph = readGraph({ nodes, combos, edges }, { format: 'g6-v5' });
  return graph.isEmpty ? undefined : { graph, bounds };
}

function isBox(value: unknown): value is Box {
  return isRecord(value) && ['x', 'y', 'width', 'height'].every((field) => isFiniteNumber(value[field]));
}

/** Makes ids that nothing has yet, from a name: `task-2` for `task` or `task-1`, if that is free. */
export function idMaker(isTaken: (id: string) => boolean, first = 1): (name: string) => string {
  const next = new Map<string, number>();
  return (name) => {
    const stem = name.replace(/-\d+$/, '');
    let number = next.get(stem) ?? first;
    while (isTaken(`${stem}-${number}`)) number++;
    next.set(stem, number + 1);
    return `${stem}-${number}`;
  };
}

/** Where a fragment is pasted. */
export interface PasteTarget {
  readonly graph: Graph;
  readonly parent?: string;
  /** Where its top left corner goes. With none, it loses its positions, for the layout to place it. */
  readonly corner?: Point;
  /** Whether each node must have a position, as the graph would otherwise fall back to the automatic layout. */
  readonly needsPositions?: boolean;
}

/** The elements to add to a graph, and for each item of the fragment its new id. */
export interface Pasted extends Pick<GraphData, 'nodes' | 'combos' | 'edges'> {
  readonly ids: ReadonlyMap<string, string>;
}

/** The room between the nodes that are given a position only because they need one. */
const STACK_STEP = 80;

/** Gives the elements of a fragment fresh ids, and their parent and positions in a graph. */
export function pasteFragment({ graph: part, bounds }: Fragment, target: PasteTarget): Pasted {
  const { graph, parent, corner, needsPositions } = target;
  const freshId = idMaker((id) => !!graph.element(id) || !!part.element(id), 2);
  const ids = new Map([...part.combos, ...part.nodes].map(({ id }) => [id, freshId(id)]));
  let stacked = 0;
  const positionIn = (item: NodeModel): Point | undefined => {
    const own = positionOf(item);
    if (!corner) return undefined;
    if (own) return shifted(own, stepBetween(bounds, corner));
    if (!needsPositions || part.isCombo(item.id)) return undefined;
    const around = part.ancestorsOf(item.id).find((id) => positionOf(part.item(id)!));
    return shifted(around ? positionIn(part.item(around)!)! : corner, { x: 0, y: STACK_STEP * stacked++ });
  };
  const pasteItem = (item: NodeModel): NodeModel => {
    const { x, y } = positionIn(item) ?? {};
    const moved = patched(item, { combo: item.combo === undefined ? parent : ids.get(item.combo) }) as NodeModel;
    return { ...restyled(moved, { x, y }), id: ids.get(item.id)! };
  };
  const counts = new Map<string, number>();
  const pasteEdge = (edge: EdgeModel): EdgeModel => {
    const [source, target] = [edge.source, edge.target].map((end) => ids.get(end)!);
    return { ...edge, source, target, id: freeEdgeId(source, target, (id) => !!graph.element(id), counts) };
  };
  const edges = part.edges.filter((edge) => part.isAttached(edge)).map(pasteEdge);
  return { ids, combos: part.combos.map(pasteItem), nodes: part.nodes.map(pasteItem), edges };
}

/** The fragment without each edge that would close a cycle, if they were added in their order. */
export function withoutCycles(fragment: Fragment): Fragment {
  const { graph } = fragment;
  const closes = (within: Graph, edge: EdgeModel): boolean =>
    within.isAttached(edge) && closesCycle(within, edge.source, edge.target);
  const leftOut = new Set(graph.edges.filter((edge) => closes(graph, edge)));
  const rest = (): Graph => new Graph({ ...graph.data, edges: without(graph.edges, leftOut) });
  for (const edge of leftOut) if (!closes(rest(), edge)) leftOut.delete(edge);
  return { ...fragment, graph: rest() };
}

/** Sets fields of a style, and takes out those given as `undefined`. An empty style is left out. */
function restyled<T extends ElementModel>(element: T, fields: object): T {
  const { style } = patched({ ...element, style: element.style ?? {} }, { style: fields });
  const rest = patched(element, { style: undefined });
  return (Object.keys(style as object).length > 0 ? { ...rest, style } : rest) as T;
}
