import { cached } from '../collections';
import { ORIGIN, type Point, type Size } from '../geometry';
import { diffGraphs, itemsOf } from './diff';
import type { EdgeModel, ElementModel, Fields, NodeModel } from './elements';
import type { Graph } from './graph';
import { isFiniteNumber, isRecord, pointsIn, textOf, toSize } from './values';

/** The text that the data gives an element, if any. */
export function labelOf({ style, data, label, title, source, target }: ElementModel): string | undefined {
  const inner = (shape: unknown): unknown => (isRecord(shape) ? shape['text'] : shape);
  return (
    textOf(style?.['labelText']) ??
    textOf(inner(data?.['labelShape'])) ??
    textOf(data?.['label']) ??
    textOf(label) ??
    textOf(inner(title)) ??
    // An item needs a name more than its id. An edge needs none.
    (source && target ? undefined : (textOf(data?.['title']) ?? textOf(data?.['name'])))
  );
}

/** An item's given position: `style.x` and `style.y`. */
export function positionOf({ style }: NodeModel): Point | undefined {
  const x = style?.['x'];
  const y = style?.['y'];
  return isFiniteNumber(x) && isFiniteNumber(y) ? { x, y } : undefined;
}

/** As much of an item's size as the data gives: `style.size`, or `style.width` and `style.height`. */
export function sizeOf({ style }: NodeModel): Partial<Size> {
  return (
    toSize(style?.['size']) ?? { width: toSize(style?.['width'])?.width, height: toSize(style?.['height'])?.width }
  );
}

/** Whether the data says that a combo is collapsed at first. */
export function startsCollapsed(combo: NodeModel): boolean {
  return combo.style?.['collapsed'] === true;
}

/** Whether the positions around a combo were made for it collapsed. In its other state it pushes what it covers. */
export function isPlacedCollapsed(combo: NodeModel): boolean {
  const placed = combo.style?.['placedCollapsed'];
  return typeof placed === 'boolean' ? placed : startsCollapsed(combo);
}

/** The points that the data has an edge pass through. */
export function controlPointsOf({ style, data }: EdgeModel): Point[] {
  const given = style?.['controlPoints'] ?? (data?.['keyShape'] as Fields | undefined)?.['controlPoints'];
  return pointsIn(given) ?? [];
}

/** Whether the data says that an element is hidden at first, in the words of G6 5, CSS, React Flow or G6 4. */
export function startsHidden({ style, hidden, visible }: ElementModel): boolean {
  return style?.['visibility'] === 'hidden' || style?.['display'] === 'none' || hidden === true || visible === false;
}

const hiddenByGraph = /* @__PURE__ */ new WeakMap<Graph, ReadonlySet<string>>();

/** The elements that start hidden, named as `Graph.element` finds them. An earlier version saves looking at them all. */
export function hiddenInData(graph: Graph, old?: Graph): ReadonlySet<string> {
  return cached(hiddenByGraph, graph, () => {
    const before = old ? [...hiddenInData(old)].map((reference) => old.element(reference)!) : [];
    const unseen = old ? diffGraphs(old, graph).come : graph;
    const items = [...before.filter((each) => each === graph.item(each.id)), ...itemsOf(unseen).filter(startsHidden)];
    const edges = [...before.filter((each) => each === graph.edge(each.id)), ...unseen.edges.filter(startsHidden)];
    return new Set([...items.map(({ id }) => id), ...edges.map(({ id }) => graph.edgeReference(id))]);
  });
}

const positioned = new WeakMap<Graph, boolean>();

/** Whether the graph has nodes, and each of them has a position that is no placeholder. */
export function hasPositions(graph: Graph): boolean {
  return cached(positioned, graph, () => graph.nodes.length > 0 && graph.nodes.every(positionOf) && !isPiled(graph));
}

/** Whether every node has a position, but only as a placeholder. */
export function hasPlaceholders(graph: Graph): boolean {
  return graph.nodes.every(positionOf) && isPiled(graph);
}

/**
 * React Flow demands a position, so data that is still to be laid out has all nodes on one spot, or most at the origin.
 * Two nodes that meet there by chance are not enough.
 */
function isPiled({ nodes }: Graph): boolean {
  const countAt = ({ x, y }: Point): number =>
    nodes.filter(({ style }) => style!['x'] === x && style!['y'] === y).length;
  const { length } = nodes;
  return (length > 1 && countAt(positionOf(nodes[0])!) === length) || countAt(ORIGIN) > Math.max(2, length / 2);
}
