import type { Graph } from 'ngx-dag-group/core';

/** The nodes, edges and nesting of a graph, as any tool can list them. */
export interface Structure {
  readonly nodes: readonly string[];
  readonly combos: readonly string[];
  readonly edges: readonly (readonly string[])[];
  /** The combo of each node or combo that is in one. */
  readonly parents: Readonly<Record<string, string>>;
  /** The labels of nodes. Those that are missing are not compared. */
  readonly labels: Readonly<Record<string, string>>;
}

/** An edge that DOT's `lhead` or `ltail` has cut off at a combo is listed with its nodes. */
export function structureOf({ nodes, combos, edges }: Graph, { isDot }: { isDot: boolean }): Structure {
  const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
  return {
    nodes: nodes.map(({ id }) => id),
    combos: combos.map(({ id }) => id),
    edges: edges.map(({ source, target, data }) =>
      isDot ? [textOf(data?.['tail']) ?? source, textOf(data?.['head']) ?? target] : [source, target],
    ),
    parents: Object.fromEntries([...nodes, ...combos].flatMap(({ id, combo }) => (combo ? [[id, combo]] : []))),
    labels: Object.fromEntries(
      nodes.map(({ id, style, data }) => [id, textOf(style?.['labelText']) ?? textOf(data?.['label']) ?? id]),
    ),
  };
}

/** What one has and the other lacks, in any order. In a label, all white space counts as one space. */
export function differencesOf(ours: Structure, theirs: Structure): string[] {
  const factsOf = ({ nodes, combos, edges, parents, labels }: Structure): string[] =>
    [
      ...nodes.map((id) => ['node', id]),
      ...combos.map((id) => ['combo', id]),
      ...edges.map((ends) => ['edge', ...ends]),
      ...Object.entries(parents).map((pair) => ['parent', ...pair]),
      ...Object.keys(theirs.labels).map((id) => ['label', id, labels[id]?.replace(/\s+/g, ' ').trim()]),
    ].map((fact) => JSON.stringify(fact));
  const surplus = new Map<string, number>();
  for (const fact of factsOf(ours)) surplus.set(fact, (surplus.get(fact) ?? 0) + 1);
  for (const fact of factsOf(theirs)) surplus.set(fact, (surplus.get(fact) ?? 0) - 1);
  return [...surplus].flatMap(([fact, count]) => (count ? `${count > 0 ? 'extra' : 'missing'} ${fact}` : []));
}
