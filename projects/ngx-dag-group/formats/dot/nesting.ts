/** From subgraphs, which may overlap, to combos and ranks, of which a node has one each. */

import { checkLimit } from 'ngx-dag-group/internal';
import type { FileBuilder } from '../drawing/file-builder';
import { isTrue } from './attribute-reader';
import type { DotDocument, DotNode, Scope } from './document';

export interface Cluster {
  readonly scope: Scope;
  readonly parent?: Cluster;
  /** Its place in the order in which clusters end. Those inside it have the places from `firstInside` up to this. */
  order: number;
  readonly firstInside: number;
  /** Whether it has a node at any depth. Graphviz draws no other. */
  isUsed: boolean;
}

/** Nodes that must share a rank. Sets that share a node are joined, and then lead to one of them. */
interface RankSet {
  joined?: RankSet;
  name: string;
  cluster?: Cluster | null;
}

const RANK_NAMES = new Map([
  ['min', 'first'],
  ['source', 'first'],
  ['max', 'last'],
  ['sink', 'last'],
]);

export function holds(outer: Cluster, inner: Cluster | undefined): boolean {
  return !!inner && inner.order >= outer.firstInside && inner.order <= outer.order;
}

export class Nesting {
  /** The clusters that are drawn, each before those inside it. */
  readonly clusters: readonly Cluster[];

  private readonly all: Cluster[] = [];
  private readonly clusterByScope = new Map<Scope, Cluster>();
  private readonly rankByScope = new Map<Scope, RankSet>();
  private readonly clusterByNode: (Cluster | undefined)[];
  private readonly rankByNode: (RankSet | undefined)[];
  private endedCount = 0;

  constructor(
    private readonly document: DotDocument,
    private readonly builder: FileBuilder,
  ) {
    for (const scope of document.root.children) this.visit(scope, undefined, undefined);
    const nodes = [...document.nodes.values()];
    this.clusterByNode = nodes.map((node) => this.chooseCluster(node));
    this.clusters = this.all.filter(({ isUsed }) => isUsed);
    checkLimit('items', nodes.length + this.clusters.length);
    this.rankByNode = nodes.map((node) => this.joinRanks(node));
    for (const node of nodes) this.checkRank(node);
  }

  clusterOf(node: DotNode): Cluster | undefined {
    return this.clusterByNode[node.index];
  }

  /** The node's `style.rank`. */
  rankOf(node: DotNode): string | undefined {
    const set = this.rankByNode[node.index];
    return set && leaderOf(set).name;
  }

  private visit(scope: Scope, parent: Cluster | undefined, outerRank: RankSet | undefined): void {
    const attributes = this.document.attributesIn(scope, 'graph');
    const isCluster = /^cluster/i.test(scope.name ?? '') || isTrue(attributes.get('cluster'));
    const own = isCluster ? { scope, parent, order: 0, firstInside: this.endedCount, isUsed: false } : undefined;
    if (own) this.all.push(own);
    const cluster = own ?? parent;
    if (cluster) this.clusterByScope.set(scope, cluster);

    const rank = outerRank ?? this.rankSetFor(String((own ? scope.own?.graph : attributes)?.get('rank')));
    if (rank) this.rankByScope.set(scope, rank);
    for (const child of scope.children) this.visit(child, cluster, rank);
    if (own) own.order = this.endedCount++;
  }

  private rankSetFor(rank: string): RankSet | undefined {
    const name = rank === 'same' ? `same ${this.rankByScope.size + 1}` : RANK_NAMES.get(rank);
    return name ? { name } : undefined;
  }

  /** As in Graphviz, the first cluster that names a node has it, or else the first inside that one, and so on. */
  private chooseCluster(node: DotNode): Cluster | undefined {
    const clusters = node.scopes.flatMap((scope) => this.clusterByScope.get(scope) ?? []);
    if (!clusters.length) return undefined;
    const chosen = clusters.reduce((first, cluster) => (cluster.order < first.order ? cluster : first));
    if (clusters.some((cluster) => !holds(cluster, chosen))) {
      this.builder.warn('two-parents', 'A node is in two clusters side by side. It is drawn in the first.', node.name);
    }
    for (let at: Cluster | undefined = chosen; at && !at.isUsed; at = at.parent) at.isUsed = true;
    return chosen;
  }

  private joinRanks(node: DotNode): RankSet | undefined {
    let leader: RankSet | undefined;
    for (const scope of node.scopes) {
      const set = this.rankByScope.get(scope);
      if (!set) continue;
      const other = leaderOf(set);
      leader ??= other;
      if (other === leader) continue;
      other.joined = leader;
      if (!other.name.startsWith('same')) leader.name = other.name;
    }
    return leader;
  }

  private checkRank(node: DotNode): void {
    const set = this.rankByNode[node.index];
    if (!set) return;
    const leader = leaderOf(set);
    const cluster = this.clusterOf(node) ?? null;
    if (leader.cluster === undefined) leader.cluster = cluster;
    if (leader.cluster === cluster) return;
    this.builder.warn('bad-value', 'A rank spans clusters. It holds only among the nodes of each.', node.name);
  }
}

function leaderOf(set: RankSet): RankSet {
  let at = set;
  while (at.joined) {
    // Halving the path keeps later searches short.
    at.joined = at.joined.joined ?? at.joined;
    at = at.joined;
  }
  return at;
}
