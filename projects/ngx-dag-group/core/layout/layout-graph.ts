import type { Box, Size } from '../geometry';
import type { ComboModel } from '../model/elements';
import { sizeOf } from '../model/fields';
import type { Graph } from '../model/graph';
import { toPadding, toSize } from '../model/values';
import { DEFAULT_NODE_SIZE, DEFAULT_PADDING, PRESET_NODE_SIZE } from './defaults';
import { drawAtOnce, jobOf, type LayoutOptions } from './job';
import { checked, PADDING, SIZE } from './option-checks';
import { comboLayoutOf } from './options';
import type { LayoutInput, Route, SiblingOrder } from './types';

/** What `layoutGraph` returns. */
export interface GraphLayout {
  /** The visible nodes and combos, in absolute coordinates. */
  readonly boxes: Map<string, Box>;
  /** The drawn edges, in the data's order. */
  readonly routes: Route[];
  /** The order of siblings, to pass as `order` after an edit. It is worked out when it is read. */
  readonly order: SiblingOrder;
}

/**
 * Lays out a graph synchronously. It needs no DOM, so it also runs in Node and in a worker.
 *
 * @example
 * const { boxes, routes } = layoutGraph(readGraph(data), { direction: 'TB', collapsed: ['build'] });
 * console.log(boxes.get('build'), routes[0].points);
 *
 * @throws DagError for an option that makes no sense, and for a collapsed id that is no combo's.
 */
export function layoutGraph(graph: Graph, options: LayoutOptions = {}): GraphLayout {
  const job = jobOf(graph, options, 'layoutGraph');
  const defaultSize = job.preset ? PRESET_NODE_SIZE : DEFAULT_NODE_SIZE;
  // A spread would give each input a hidden class of its own, and V8 would compile the layout again for each call.
  const input = Object.assign(job, sizesOf(graph, options, job.fold.collapsed, defaultSize));
  const drawing = drawAtOnce(input);
  const boxes = new Map<string, Box>();
  for (const id of input.fold.items()) boxes.set(id, drawing.box(id)!);
  const routes: Route[] = [];
  for (const { id } of graph.edges) {
    const route = drawing.route(id);
    if (route) routes.push(route);
  }
  return Object.defineProperty({ boxes, routes }, 'order', { get: () => drawing.order() }) as GraphLayout;
}

/** Sizes and paddings for a layout with nothing to measure: from the data, else the options, else the defaults. */
function sizesOf(
  graph: Graph,
  { nodeSize, padding, positions }: LayoutOptions,
  collapsed: ReadonlySet<string>,
  defaultSize: Size,
): Pick<LayoutInput, 'sizeOf' | 'comboOf'> {
  const keptSizeOf = (combo: ComboModel): Size | undefined => {
    const { width = 0, height = 0 } = sizeOf(combo);
    const keepsSize = combo.style?.['keepSize'] ?? positions === 'keep';
    return keepsSize === true && (width || height) ? { width, height } : undefined;
  };
  return {
    sizeOf(id) {
      const item = graph.item(id)!;
      // The size that a combo keeps is that of its open box.
      const isFolded = collapsed.has(id) && keptSizeOf(item);
      const own: Partial<Size> =
        (item.style && graph.isCombo(id) && toSize(item.style['collapsedSize'])) || (isFolded ? {} : sizeOf(item));
      const given = typeof nodeSize === 'function' ? checked('nodeSize', nodeSize(item), SIZE, id) : nodeSize;
      const { width, height } = given ?? defaultSize;
      return { width: own.width ?? width, height: own.height ?? height };
    },
    comboOf(id) {
      const combo = graph.item(id)!;
      const given = typeof padding === 'function' ? checked('padding', padding(combo), PADDING, id) : padding;
      const room = given === undefined ? DEFAULT_PADDING : toPadding(given, DEFAULT_PADDING);
      return Object.assign(comboLayoutOf(combo.style, room), { size: keptSizeOf(combo) });
    },
  };
}
