import fc from 'fast-check';
import type { Direction, GraphData } from 'ngx-dag-group/core';

export interface GraphLimits {
  readonly nodes?: number;
  readonly combos?: number;
  readonly edges?: number;
}

/** A graph, and some of its combos. */
export interface FoldedData {
  readonly data: GraphData;
  readonly collapsed: readonly string[];
}

export function anyDirection(): fc.Arbitrary<Direction> {
  return fc.constantFrom<Direction>('LR', 'RL', 'TB', 'BT');
}

/**
 * Any legal nested graph, with nodes `n0`…, combos `g0`… and edges `e0`…: empty combos, edges that end on combos or
 * join a combo to its own members, loops, parallel edges, cycles, isolated nodes, and nothing at all.
 */
export function anyGraph({ nodes = 14, combos = 6, edges = 22 }: GraphLimits = {}): fc.Arbitrary<GraphData> {
  const pick = fc.nat(9999);
  const list = <T>(item: fc.Arbitrary<T>, maxLength: number): fc.Arbitrary<T[]> =>
    fc.array(item, { maxLength, size: 'max' });
  return fc
    .tuple(list(pick, nodes), list(pick, combos), list(fc.tuple(pick, pick), edges))
    .map(([nodeParents, comboParents, ends]) => {
      const inOneOf = (count: number, choice: number): { combo?: string } =>
        choice % (count + 1) === 0 ? {} : { combo: `g${(choice % (count + 1)) - 1}` };
      const data = {
        nodes: nodeParents.map((choice, i) => ({ id: `n${i}`, ...inOneOf(comboParents.length, choice) })),
        combos: comboParents.map((choice, i) => ({ id: `g${i}`, ...inOneOf(i, choice) })),
      };
      const ids = data.nodes.concat(data.combos).map(({ id }) => id);
      const links = ids.length === 0 ? [] : ends.map((pair) => pair.map((choice) => ids[choice % ids.length]));
      return { ...data, edges: links.map(([source, target], i) => ({ id: `e${i}`, source, target })) };
    });
}

/** Any legal nested graph, with any of its combos collapsed. */
export function anyFoldedGraph(limits?: GraphLimits): fc.Arbitrary<FoldedData> {
  return fc
    .tuple(anyGraph(limits), fc.array(fc.nat(2), { minLength: 7, maxLength: 7 }))
    .map(([data, dice]) => ({ data, collapsed: data.combos.filter((_, i) => dice[i % 7] === 2).map(({ id }) => id) }));
}
