import type { EdgeModel, ElementModel, GraphData, NodeModel } from './elements';

/** The three lists of a graph, or parts of them. */
export type Lists = Pick<GraphData, 'nodes' | 'combos' | 'edges'>;

/** A graph whose elements can be looked up. */
interface Indexed extends Lists {
  item(id: string): NodeModel | undefined;
  edge(id: string): EdgeModel | undefined;
}

/** An element that has changed, or has changed places with others, is in both: as it was, and as it is. */
export interface GraphDiff {
  readonly gone: Lists;
  readonly come: Lists;
}

/** So many changes are quick to follow in a graph of any size. */
const FEW = 100;

/** Whether the difference between two objects is of no concern. */
type Alike = (a: ElementModel, b: ElementModel) => boolean;

/** Whether two elements have the same id, and the same parent or ends. */
export function samePlace(a: ElementModel, b: ElementModel): boolean {
  return a.id === b.id && a['combo'] === b['combo'] && a['source'] === b['source'] && a['target'] === b['target'];
}

/** Whether two elements are the same to ranking and ordering. */
export function sameRole(a: ElementModel, b: ElementModel): boolean {
  return (
    samePlace(a, b) && a.style?.['rank'] === b.style?.['rank'] && a.style?.['minLength'] === b.style?.['minLength']
  );
}

/**
 * What differs between two versions of a graph. An object that both have costs one comparison, so after an edit this
 * takes about a millisecond for 100,000 nodes. Work that follows an edit starts from it, and visits nothing else.
 */
export function diffGraphs(old: Indexed, next: Lists, alike: Alike = () => false): GraphDiff {
  const nodes = diffLists(old.nodes, next.nodes, (id) => old.item(id), alike);
  const combos = diffLists(old.combos, next.combos, (id) => old.item(id), alike);
  const edges = diffLists(old.edges, next.edges, (id) => old.edge(id), alike);
  const [gone, come] = [0, 1].map((i) => ({ nodes: nodes[i], combos: combos[i], edges: edges[i] }));
  return { gone, come };
}

/** Whether so much has changed that to start afresh is quicker than to follow the changes. */
export function isSweeping({ gone, come }: GraphDiff, graph: Lists): boolean {
  return sizeOfLists(gone) + sizeOfLists(come) > sizeOfLists(graph) / 8 + FEW;
}

/** The nodes, and then the combos. */
export function itemsOf({ nodes, combos }: Lists): NodeModel[] {
  return nodes.concat(combos);
}

export function sizeOfLists({ nodes, combos, edges }: Lists): number {
  return nodes.length + combos.length + edges.length;
}

/** Whether two graphs have the same items, nesting, edges and constraints on ranks, in the same order. */
export function sameStructure(a: Lists, b: Lists): boolean {
  const same = (x: readonly ElementModel[], y: readonly ElementModel[]): boolean =>
    x === y || (x.length === y.length && x.every((element, i) => element === y[i] || sameRole(element, y[i])));
  return same(a.nodes, b.nodes) && same(a.combos, b.combos) && same(a.edges, b.edges);
}

/** Walks both lists in step. What is in neither result is in both lists, in the same order. */
function diffLists<T extends ElementModel>(
  old: readonly T[],
  next: readonly T[],
  find: (id: string) => T | undefined,
  alike: Alike,
): [gone: readonly T[], come: readonly T[]] {
  const gone = new Set<T>();
  const come: T[] = [];
  if (old === next) return [[], come];
  // Between a graph and a small part of it, the walk would cost what the large one does and save next to nothing.
  if (Math.abs(old.length - next.length) > Math.min(old.length, next.length) + FEW) return [old, next];
  let at = 0;
  for (let i = 0; i < next.length; i++) {
    const shared = sharedRun(old, at, next, i);
    at += shared;
    i += shared;
    if (i === next.length) break;
    const element = next[i];
    if (!(at < old.length && alike(old[at], element))) {
      const known = find(element.id);
      const isAhead = known && !gone.has(known) && (known === element || alike(known, element));
      while (isAhead && at < old.length && old[at] !== known) gone.add(old[at++]);
      if (!isAhead || at === old.length) {
        come.push(element);
        continue;
      }
    }
    at++;
  }
  return [[...gone].concat(old.slice(at)), come];
}

/** How many identical entries two lists have from these indexes on. Nearly all of a diff's time is spent here. */
function sharedRun(a: readonly unknown[], fromA: number, b: readonly unknown[], fromB: number): number {
  const most = Math.min(a.length - fromA, b.length - fromB);
  let count = 0;
  while (count < most && a[fromA + count] === b[fromB + count]) count++;
  return count;
}
