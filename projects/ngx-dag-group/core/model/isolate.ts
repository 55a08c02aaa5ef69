import { patched } from './edits';
import type { EdgeModel, NodeModel } from './elements';
import { labelOf } from './fields';
import { borderEdges } from './fold';
import { Graph } from './graph';

/** The inside of one combo as a graph of its own. */
export interface Isolated {
  readonly graph: Graph;
  /** For each node that stands for an edge's end outside the combo, the item that it stands for. */
  readonly stubs: ReadonlyMap<string, string>;
}

/** Cuts a combo's members out of a graph. Each edge that leaves them ends on a stub. */
export function isolate(graph: Graph, root: string): Isolated {
  const inside = new Set(graph.descendantsOf(root));
  const around = new Set(graph.ancestorsOf(root));
  const stubs = new Map<string, string>();
  const stubNodes: NodeModel[] = [];

  // One stub for each side of each neighbour of the combo or of its ancestors, however many edges go there.
  const endOf = (end: string, side: 'from' | 'to'): string => {
    if (inside.has(end)) return end;
    const neighbour = [end, ...graph.ancestorsOf(end)].filter((id) => !around.has(id)).at(-1) ?? end;
    let id = `${side}:${neighbour}`;
    while (graph.element(id)) id += "'";
    if (!stubs.has(id)) {
      stubs.set(id, neighbour);
      stubNodes.push({ id, data: { label: labelOf(graph.item(neighbour)!) ?? neighbour }, states: ['stub'] });
    }
    return id;
  };

  const crossing = new Set([...borderEdges(graph, root), ...graph.edgesOf(root)]);
  const edges = graph.edges.flatMap((edge): EdgeModel[] => {
    const source = inside.has(edge.source);
    const target = inside.has(edge.target);
    if (source && target) return [edge];
    if (!crossing.has(edge) || (!source && !target)) return [];
    return [{ ...edge, source: endOf(edge.source, 'from'), target: endOf(edge.target, 'to') }];
  });
  const kept = (items: readonly NodeModel[]): NodeModel[] =>
    items
      .filter(({ id }) => inside.has(id))
      .map((item) => (item.combo === root ? (patched(item, { combo: undefined }) as NodeModel) : item));
  return { graph: new Graph({ nodes: kept(graph.nodes).concat(stubNodes), combos: kept(graph.combos), edges }), stubs };
}
