import { patched } from './edits';
import type { EdgeModel, NodeModel } from './elements';
import { labelOf } from './fields';
import { borderEdges } from './fold';
import { Graph } from './graph';

/** The inside of one combo as a graph of its own. */
export interface Isolated {
  readonly graph: Graph;
  /** A *stub* is a node that stands for what lies outside the combo. This maps each stub's id to that of its item. */
  readonly stubs: ReadonlyMap<string, string>;
}

/** Cuts a combo's members out of a graph. Each edge that leaves them ends on a stub. */
export function isolate(graph: Graph, root: string): Isolated {
  const inside = new Set(graph.descendantsOf(root));
  const ancestors = new Set(graph.ancestorsOf(root));
  const stubs = new Map<string, string>();
  const stubNodes: NodeModel[] = [];

  // An outside end is shown as its outermost combo that is not around `root`. That neighbour gets one stub for all
  // edges from it, and one for all edges to it.
  const endOf = (end: string, side: 'from' | 'to'): string => {
    if (inside.has(end)) return end;
    const neighbour = [end, ...graph.ancestorsOf(end)].filter((id) => !ancestors.has(id)).at(-1) ?? end;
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
    const startsInside = inside.has(edge.source);
    const endsInside = inside.has(edge.target);
    if (startsInside && endsInside) return [edge];
    if (!crossing.has(edge) || (!startsInside && !endsInside)) return [];
    return [{ ...edge, source: endOf(edge.source, 'from'), target: endOf(edge.target, 'to') }];
  });
  const kept = (items: readonly NodeModel[]): NodeModel[] =>
    items
      .filter(({ id }) => inside.has(id))
      .map((item) => (item.combo === root ? (patched(item, { combo: undefined }) as NodeModel) : item));
  return { graph: new Graph({ nodes: kept(graph.nodes).concat(stubNodes), combos: kept(graph.combos), edges }), stubs };
}
