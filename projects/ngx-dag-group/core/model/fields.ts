import { cached } from '../collections';
import type { Point, Size } from '../geometry';
import type { ElementModel, NodeModel } from './elements';
import type { Graph } from './graph';
import { isFiniteNumber, isRecord, textOf, toSize } from './values';

/** The text that the data gives an element, if any. */
export function labelOf({ style, data, label, title }: ElementModel): string | undefined {
  const inner = (shape: unknown): unknown => (isRecord(shape) ? shape['text'] : shape);
  return (
    textOf(style?.['labelText']) ??
    textOf(inner(data?.['labelShape'])) ??
    textOf(data?.['label']) ??
    textOf(label) ??
    textOf(inner(title))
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

/** Whether the data says that an element is hidden at first. */
export function startsHidden({ style }: ElementModel): boolean {
  return style?.['visibility'] === 'hidden';
}

const hiddenByGraph = /* @__PURE__ */ new WeakMap<Graph, ReadonlySet<string>>();

/** The elements that start hidden, named as `Graph.element` finds them. */
export function hiddenInData(graph: Graph): ReadonlySet<string> {
  return cached(hiddenByGraph, graph, () => {
    const items = graph.nodes.concat(graph.combos).filter(startsHidden);
    const edges = graph.edges.filter(startsHidden);
    return new Set([...items.map(({ id }) => id), ...edges.map(({ id }) => graph.edgeReference(id))]);
  });
}

const positioned = new WeakMap<Graph, boolean>();

/** Whether the graph has nodes, and each of them has a position. */
export function hasPositions(graph: Graph): boolean {
  return cached(positioned, graph, () => graph.nodes.length > 0 && graph.nodes.every(positionOf));
}
