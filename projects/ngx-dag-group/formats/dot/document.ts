/** What the statements of a DOT file add up to: nodes, edges and subgraphs, with the attributes that apply to each. */

import { checkLimit, overLimit } from 'ngx-dag-group/internal';
import { Budget } from '../text/budget';
import type { Value } from './lexer';

export type Attributes = ReadonlyMap<string, Value>;

/** What an attribute statement is about. */
export type Subject = 'graph' | 'node' | 'edge';

export interface DotNode {
  readonly name: string;
  /** Its place in the order of first mention. */
  readonly index: number;
  /** Its defaults, then the list of each statement about it. Elements share these, and later ones win. */
  readonly layers: Attributes[];
  /** The subgraphs whose own statements name it. */
  readonly scopes: Scope[];
}

export interface DotEdge {
  readonly tail: DotNode;
  readonly head: DotNode;
  readonly layers: Attributes[];
}

/** A node as an edge statement names it. `port` may end in a compass point, as in `out:s`. */
export interface NodeEnd {
  readonly node: DotNode;
  readonly port?: string;
}

/** What stands on one side of an edge operator. */
export type Operand = readonly NodeEnd[] | Scope;

export const NO_ATTRIBUTES: Attributes = new Map();

/** Enough for two at each edge of the largest graph. */
const MAX_SUBGRAPHS = 1_000_000;

/** The graph, or a subgraph with all of its openings. */
export class Scope {
  readonly children: Scope[] = [];
  childrenByName?: Map<string, Scope>;
  /** What its own attribute statements have set. */
  own?: Partial<Record<Subject, Map<string, Value>>>;
  /** Those over what it inherits, each for as long as no statement sets any other. */
  merged?: Partial<Record<Subject, { readonly version: number; readonly attributes: Attributes }>>;
  /** The start and end of each opening in the list of mentions, until they are added to `members`. */
  spans: number[] = [];
  members?: Set<DotNode>;

  constructor(
    readonly name: string | undefined,
    readonly parent: Scope | undefined,
    /** The parent's graph attributes when this was first opened. Defaults for nodes and edges stay live instead. */
    readonly inherited: Attributes,
  ) {}
}

export class DotDocument {
  readonly root: Scope;
  readonly nodes = new Map<string, DotNode>();
  readonly edges: DotEdge[] = [];
  readonly budget = new Budget();

  private readonly mentions: DotNode[] = [];
  /** The edges that a later statement can mean again: all in a strict graph, and otherwise those with a `key`. */
  private readonly edgesByKey = new Map<string, DotEdge>();
  private readonly versions = { graph: 0, node: 0, edge: 0 };
  private subgraphCount = 0;

  constructor(
    name: string | undefined,
    readonly kind: { readonly isDirected: boolean; readonly isStrict: boolean },
  ) {
    this.root = new Scope(name, undefined, NO_ATTRIBUTES);
  }

  /** Opens a new subgraph, or the one with this name in the same parent. */
  open(parent: Scope, name: string | undefined): Scope {
    let scope = name === undefined ? undefined : parent.childrenByName?.get(name);
    if (!scope) {
      if (++this.subgraphCount > MAX_SUBGRAPHS) throw overLimit('input', MAX_SUBGRAPHS, 'subgraphs');
      scope = new Scope(name, parent, this.attributesIn(parent, 'graph'));
      parent.children.push(scope);
      if (name !== undefined) {
        parent.childrenByName ??= new Map();
        parent.childrenByName.set(name, scope);
      }
    }
    this.budget.spend(1);
    scope.spans.push(this.mentions.length);
    return scope;
  }

  close(scope: Scope): void {
    scope.spans.push(this.mentions.length);
  }

  /** Applies a statement such as `node [shape=box]`. */
  set(scope: Scope, subject: Subject, attributes: Attributes): void {
    this.budget.spendOn(attributes);
    scope.own ??= {};
    scope.own[subject] ??= new Map();
    for (const [name, value] of attributes) scope.own[subject].set(name, value);
    this.versions[subject]++;
  }

  /** A scope's graph attributes, or its defaults for nodes or edges, as they are now. */
  attributesIn(scope: Scope, subject: Subject): Attributes {
    const version = this.versions[subject];
    const known = scope.merged?.[subject];
    if (known?.version === version) return known.attributes;
    const { parent } = scope;
    const inherited = parent && subject !== 'graph' ? this.attributesIn(parent, subject) : scope.inherited;
    const own = scope.own?.[subject];
    if (!own) return inherited;
    this.budget.spend(inherited.size + own.size);
    const attributes = new Map([...inherited, ...own]);
    scope.merged = { ...scope.merged, [subject]: { version, attributes } };
    return attributes;
  }

  /** Makes a node a member of a scope. A new one gets the defaults that hold there now. */
  mention(scope: Scope, name: string): DotNode {
    this.budget.spend(1);
    let node = this.nodes.get(name);
    if (!node) {
      checkLimit('items', this.nodes.size + 1);
      node = { name, index: this.nodes.size, layers: [], scopes: [] };
      this.nodes.set(name, node);
      this.addLayer(node, this.attributesIn(scope, 'node'));
    }
    if (scope !== this.root) {
      if (node.scopes.at(-1) !== scope) node.scopes.push(scope);
      this.mentions.push(node);
    }
    return node;
  }

  addLayer(element: DotNode | DotEdge, attributes: Attributes): void {
    if (!attributes.size) return;
    this.budget.spendOn(attributes);
    element.layers.push(attributes);
  }

  /** Joins each node of an operand to each node of the next. */
  connect(scope: Scope, operands: readonly Operand[], attributes: Attributes): void {
    const sizes = operands.map((operand) => (operand instanceof Scope ? this.membersOf(operand).size : operand.length));
    const count = sizes.reduce((sum, size, index) => sum + size * (sizes[index + 1] ?? 0), 0);
    const mayMerge = this.kind.isStrict || attributes.has('key');
    checkLimit('edges', count + (mayMerge ? 0 : this.edges.length));
    this.budget.spend(count);
    for (let index = 1; index < operands.length; index++) {
      if (!sizes[index - 1] || !sizes[index]) continue;
      const heads = this.endsOf(operands[index]);
      for (const tail of this.endsOf(operands[index - 1])) {
        for (const head of heads) this.addEdge(scope, tail, head, attributes);
      }
    }
  }

  private addEdge(scope: Scope, tail: NodeEnd, head: NodeEnd, attributes: Attributes): void {
    const key = this.keyOf(tail.node, head.node, attributes);
    let edge = key === undefined ? undefined : this.edgesByKey.get(key);
    if (!edge) {
      checkLimit('edges', this.edges.length + 1);
      edge = { tail: tail.node, head: head.node, layers: [] };
      this.edges.push(edge);
      if (key !== undefined) this.edgesByKey.set(key, edge);
      this.addLayer(edge, this.attributesIn(scope, 'edge'));
    }
    if (tail.port ?? head.port) {
      const isReversed = edge.tail !== tail.node;
      const ports = new Map<string, Value>();
      if (tail.port) ports.set(isReversed ? 'headport' : 'tailport', tail.port);
      if (head.port) ports.set(isReversed ? 'tailport' : 'headport', head.port);
      this.addLayer(edge, ports);
    }
    this.addLayer(edge, attributes);
  }

  private keyOf(tail: DotNode, head: DotNode, attributes: Attributes): string | undefined {
    const { isStrict, isDirected } = this.kind;
    const key = isStrict ? '' : attributes.get('key');
    if (key === undefined) return undefined;
    const isInOrder = isDirected || tail.index < head.index;
    return isInOrder ? `${tail.index} ${head.index} ${key}` : `${head.index} ${tail.index} ${key}`;
  }

  private endsOf(operand: Operand): readonly NodeEnd[] {
    if (!(operand instanceof Scope)) return operand;
    return [...this.membersOf(operand)].sort((a, b) => a.index - b.index).map((node) => ({ node }));
  }

  /** The nodes of a closed subgraph, at any depth. */
  private membersOf(scope: Scope): ReadonlySet<DotNode> {
    const { spans } = scope;
    scope.members ??= new Set();
    for (let span = 0; span < spans.length; span += 2) {
      this.budget.spend(spans[span + 1] - spans[span]);
      for (let at = spans[span]; at < spans[span + 1]; at++) scope.members.add(this.mentions[at]);
    }
    scope.spans = [];
    return scope.members;
  }
}
