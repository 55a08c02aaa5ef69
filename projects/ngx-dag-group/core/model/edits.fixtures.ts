import { random } from '@support/workload';
import type { GraphData, NodeModel } from './elements';

/**
 * The data after one edit that the seed chooses, with the very same objects for all else. Edges may be left with an
 * unknown end, and find it again later. With `wild`, the result may be no graph at all.
 */
export function editedData(data: GraphData, seed: number, { wild = false } = {}): GraphData {
  const next = random(seed);
  const pick = <T>(list: readonly T[]): T | undefined => list[Math.floor(next() * list.length)];
  const { nodes, combos, edges } = data;
  const items = nodes.concat(combos);
  const inserted = <T>(list: readonly T[], element: T): T[] =>
    list.toSpliced(Math.floor(next() * (list.length + 1)), 0, element);
  const anyId = (prefix: string, taken: readonly { id: string }[]): string => {
    let number = Math.floor(next() * 8);
    while (!wild && taken.some(({ id }) => id === prefix + number)) number++;
    return prefix + number;
  };
  const anyParent = (): string | undefined => (next() < 0.15 ? undefined : pick(combos)?.id);
  const anyEnd = (): string => pick(items)?.id ?? 'n0';
  const isWithin = (id: string | undefined, combo: string): boolean =>
    id !== undefined && (id === combo || isWithin(combos.find((each) => each.id === id)!.combo, combo));
  const changed = <T>(list: readonly T[], change: (element: T) => T): T[] => {
    const chosen = pick(list);
    return list.map((element) => (element === chosen ? change(element) : element));
  };
  const less = <T>(list: readonly T[], chosen = pick(list)): T[] => list.filter((element) => element !== chosen);
  const shuffled = <T>(list: readonly T[], chosen = pick(list)): T[] =>
    chosen ? inserted(less(list, chosen), chosen) : [];
  const reparented = (item: NodeModel, combo = anyParent()): NodeModel =>
    wild || !isWithin(combo, item.id) ? { ...item, combo } : item;
  const ungrouped = (gone = pick(combos)): Partial<GraphData> => {
    const freed = (item: NodeModel): NodeModel =>
      gone && item.combo === gone.id && !(wild && next() < 0.2) ? { ...item, combo: gone.combo } : item;
    return { nodes: nodes.map(freed), combos: less(combos, gone).map(freed) };
  };
  const edits: (() => Partial<GraphData>)[] = [
    () => ({ nodes: inserted(nodes, { id: anyId('n', items), combo: anyParent() }) }),
    () => ({ combos: inserted(combos, { id: anyId(next() < 0.3 ? 'n' : 'g', items), combo: anyParent() }) }),
    () => ({ edges: inserted(edges, { id: anyId('e', edges), source: anyEnd(), target: anyEnd() }) }),
    () => ({ nodes: less(nodes) }),
    () => ({ edges: less(edges) }),
    () => ungrouped(),
    () => ({ nodes: changed(nodes, reparented) }),
    () => ({ combos: changed(combos, reparented) }),
    () => ({ edges: changed(edges, (edge) => ({ ...edge, target: anyEnd() })) }),
    () => ({ nodes: changed(nodes, (node) => ({ ...node, style: { rank: pick(['a', 'first', undefined]) } })) }),
    () => ({ nodes: changed(nodes, (node) => ({ ...node, data: { seed } })) }),
    () => ({ edges: changed(edges, (edge) => ({ ...edge, data: { seed } })) }),
    () => ({ nodes: shuffled(nodes) }),
    () => ({ edges: shuffled(edges) }),
  ];
  return { ...data, ...pick(edits)!() };
}
