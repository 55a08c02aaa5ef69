import { cached } from '../collections';
import type { Graph } from './graph';

/** How much is in a combo, at any depth. */
interface Counts {
  readonly nodes: number;
  /** Nodes and combos. */
  readonly all: number;
}

/** By the table of members, which versions of a graph share until an item moves. */
const countsByMembers = /* @__PURE__ */ new WeakMap<object, Map<string | undefined, Counts>>();

/** Counts what is in a combo, or on the canvas. It visits only the combos in it. */
export function countsOf(graph: Graph, id: string | undefined): Counts {
  const known = cached(countsByMembers, graph.index.members, () => new Map<string | undefined, Counts>());
  return cached(known, id, () => {
    const children = graph.childrenOf(id);
    let nodes = children.length;
    let all = children.length;
    // Among members, the combos come last.
    for (let i = children.length - 1; i >= 0 && graph.isCombo(children[i]); i--) {
      const inner = countsOf(graph, children[i]);
      nodes += inner.nodes - 1;
      all += inner.all;
    }
    return { nodes, all };
  });
}
