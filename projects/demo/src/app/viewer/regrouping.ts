import {
  DagError,
  groupByPath,
  groupSimilar,
  splitCrowded,
  type ComboMapper,
  type Graph,
  type NodeMapper,
} from 'ngx-dag-group/core';

/** A top level with more items than this needs all the room that it can get. */
const CROWDED = 30;
/** There, even so few similar siblings are worth a combo. */
const FEW = 3;
/** The fields with which a file says how wide a node or its label is. */
const WIDTH_FIELDS = ['size', 'width', 'labelMaxWidth', 'labelWordWrap'];

/** Breaks long labels into lines, as a rank is as wide as its widest. */
const NARROW_LABEL = { labelWordWrap: true, labelMaxWidth: 120 };

/** What the file has sized stays as it is. */
const node: NodeMapper = ({ style }) => (WIDTH_FIELDS.some((field) => field in style) ? {} : NARROW_LABEL);
/** The label of a group of similar siblings has their number already. */
const combo: ComboMapper = ({ id }) => (id.startsWith('similar:') ? { ...NARROW_LABEL, marker: false } : {});

/** The inputs with which a crowded graph takes less room. */
export const COMPACT = { node, combo, nodeGap: 14, rankGap: 36 };

export function isCrowded(graph: Graph): boolean {
  return graph.childrenOf().length > CROWDED;
}

/** Some editors write the same position for every node, which places nothing. */
export function hasOwnPositions({ nodes }: Graph): boolean {
  const spots = nodes.map(({ style }) => style?.['x']);
  return !spots.includes(undefined) && new Set(spots).size > 1;
}

/** With combos from the names of a flat graph. None if it has combos, or no such names. */
export function nestedByPath(graph: Graph): Graph | undefined {
  const nested = graph.combos.length === 0 ? withinLimits(graph, groupByPath) : graph;
  return nested === graph ? undefined : nested;
}

/** With combos for large sets of similar siblings, and for small ones too if the top level is crowded even so. */
export function withGroups(graph: Graph): Graph {
  return withinLimits(graph, () => {
    const grouped = groupSimilar(graph);
    return isCrowded(grouped) ? groupSimilar(grouped, { minSize: FEW }) : grouped;
  });
}

/** With each combo that has too many members split into parts. */
export function withParts(graph: Graph): Graph {
  return withinLimits(graph, splitCrowded);
}

/** A graph that new combos would take over a limit stays as it is. */
function withinLimits(graph: Graph, regroup: (graph: Graph) => Graph): Graph {
  try {
    return regroup(graph);
  } catch (error) {
    if (error instanceof DagError) return graph;
    throw error;
  }
}
