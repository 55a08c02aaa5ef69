/** An open set of named values. */
export type Fields = Readonly<Record<string, unknown>>;

/** What nodes, combos and edges have in common. `D` is the host's payload. Unknown fields are kept. */
export interface ElementModel<D = Fields> {
  readonly id: string;
  readonly type?: string;
  readonly data?: D;
  readonly style?: Fields;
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
  readonly source: string;
  readonly target: string;
}

export type ElementKind = 'node' | 'combo' | 'edge';

/** A graph as plain data in the G6 5 shape. Unknown fields are kept. */
export interface GraphData {
  readonly nodes: readonly NodeModel[];
  readonly edges: readonly EdgeModel[];
  readonly combos: readonly ComboModel[];
  readonly [field: string]: unknown;
}
