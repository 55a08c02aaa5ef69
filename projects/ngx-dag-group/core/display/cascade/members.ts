import { cached } from '../../collections';
import type { NodeModel } from '../../model/elements';
import type { Graph } from '../../model/graph';
import type { ComboContext } from '../mappers';

/** What a combo's mappers know. It finds members only when they are asked for, and remembers that they were. */
export class MemberContext implements ComboContext {
  /** The descendants that a mapper's result may depend on. */
  read?: readonly NodeModel[];

  constructor(
    private readonly id: string,
    private readonly graph: Graph,
    readonly states: readonly string[],
    readonly collapsed: boolean,
  ) {}

  get descendants(): readonly NodeModel[] {
    return (this.read ??= descendantModels(this.graph, this.id));
  }

  get children(): readonly NodeModel[] {
    return this.descendants.slice(0, this.graph.childrenOf(this.id).length);
  }

  get nodes(): readonly NodeModel[] {
    return this.descendants.filter(({ id }) => !this.graph.isCombo(id));
  }
}

export function descendantModels(graph: Graph, id: string): NodeModel[] {
  return graph.descendantsOf(id).map((member) => graph.item(member)!);
}

type Counts = readonly [nodes: number, descendants: number];

const countsByGraph = /* @__PURE__ */ new WeakMap<Graph, Map<string, Counts>>();

function countsOf(graph: Graph, id: string): Counts {
  const known = cached(countsByGraph, graph, () => new Map<string, Counts>());
  return cached(known, id, () => {
    let nodes = 0;
    let descendants = 0;
    for (const child of graph.childrenOf(id)) {
      const inner = graph.isCombo(child) ? countsOf(graph, child) : undefined;
      nodes += inner ? inner[0] : 1;
      descendants += inner ? inner[1] + 1 : 1;
    }
    return [nodes, descendants] as const;
  });
}

/** A marker's text. By default it counts nodes, and a combo with none, such as one not yet loaded, has no marker. */
export function markerText(marker: string | undefined, graph: Graph, id: string): string {
  if (marker === undefined) return String(countsOf(graph, id)[0] || '');
  if (marker === 'child-count') return String(graph.childrenOf(id).length);
  if (marker === 'node-count') return String(countsOf(graph, id)[0]);
  return marker === 'descendant-count' ? String(countsOf(graph, id)[1]) : marker;
}
