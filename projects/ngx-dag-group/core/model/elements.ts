/** An open set of named values. */
export type Fields = Readonly<Record<string, unknown>>;

/** What nodes, combos and edges have in common. `D` is the host's payload. Unknown fields are kept. */
export interface ElementModel<D = Fields> {
  /** Unique among the nodes and combos, or among the edges. */
  readonly id: string;
  /** The name of the shape that draws it: a built-in one, or one that the host registers. */
  readonly type?: string;
  /** The host's payload. The library never writes to it. */
  readonly data?: D;
  /** How it looks, in G6 5's names, such as `fill` or `labelText`. */
  readonly style?: Fields;
  /** The names of the states that the data gives it. */
  readonly states?: readonly string[];
  readonly [field: string]: unknown;
}

/** A node in the G6 5 shape. */
export interface NodeModel<D = Fields> extends ElementModel<D> {
  /** The combo that holds it. */
  readonly combo?: string;
}

/** A group of nodes and other combos. */
export type ComboModel<D = Fields> = NodeModel<D>;

/** An edge between two nodes or combos. */
export interface EdgeModel<D = Fields> extends ElementModel<D> {
  /** The id of the node or combo that it starts on. */
  readonly source: string;
  /** The id of the node or combo that it ends on. */
  readonly target: string;
}

/** The three kinds of element. Nodes and combos together are called items. */
export type ElementKind = 'node' | 'combo' | 'edge';

/** A graph as plain data in the G6 5 shape. Unknown fields are kept. */
export interface GraphData {
  /** The items that hold no others. */
  readonly nodes: readonly NodeModel[];
  /** The edges between nodes and combos. */
  readonly edges: readonly EdgeModel[];
  /** The groups. Their members name them in `combo`. */
  readonly combos: readonly ComboModel[];
  readonly [field: string]: unknown;
}
