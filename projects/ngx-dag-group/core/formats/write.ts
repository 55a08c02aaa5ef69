import type { ElementModel, Fields, GraphData } from '../model/elements';
import type { Graph } from '../model/graph';
import { detectFormat } from './detect';
import type { Draft } from './values';

/**
 * The graph as plain data in the G6 5 shape, with the fields that the library does not know. The lists, the elements
 * and their `style` and `states` are copies; `data` payloads are the host's own. Where kept fields would make the
 * result look like another format, it has `dagFormat: 'g6-v5'`.
 *
 * @example
 * ```ts
 * const json = JSON.stringify(writeGraph(readGraph(cytoscapeElements)));
 * ```
 */
export function writeGraph(graph: Graph): GraphData {
  const written: GraphData = {
    ...graph.data,
    nodes: graph.nodes.map(copyElement),
    edges: graph.edges.map(copyElement),
    combos: graph.combos.map(copyElement),
  };
  return detectFormat(written) === 'g6-v5' ? written : { dagFormat: 'g6-v5', ...written };
}

function copyElement<T extends ElementModel>(element: T): T {
  const { style, states } = element;
  return { ...element, ...(style && { style: copyStyle(style) }), ...(states && { states: [...states] }) };
}

function copyStyle(style: Fields): Fields {
  const copy: Draft = { ...style };
  for (const [name, value] of Object.entries(style)) {
    if (Array.isArray(value)) copy[name] = value.slice();
    else if (value && Object.getPrototypeOf(value) === Object.prototype) copy[name] = { ...value };
  }
  return copy;
}
