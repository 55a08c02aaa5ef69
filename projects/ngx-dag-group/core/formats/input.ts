/** The data formats that `readGraph` reads. `g6-v5` is also this library's own. */
export type GraphFormat =
  | 'g6-v5'
  | 'g6-v5-beta'
  | 'g6-v4'
  | 'g6-v3'
  | 'nice-dag-hierarchy'
  | 'nice-dag-flatten'
  | 'ngx-graph'
  | 'cytoscape'
  | 'react-flow';

/** What `readGraph` cannot always tell from the input. */
export interface ReadOptions {
  /** The format of the data. By default it is detected. */
  readonly format?: GraphFormat;
  /** The encoding of bytes without a byte-order mark, such as `windows-1252`. Default: UTF-8 or UTF-16. */
  readonly encoding?: string;
}

/** An id as data may give it. `1` and `"1"` are the same id. */
export type IdInput = string | number;

/**
 * Allows further fields. It is a union because a host's interface, unlike an object literal, does not fit an index
 * signature.
 */
type Open<T> = T | (T & Readonly<Record<string, unknown>>);

interface ElementInput<D> {
  readonly type?: string | null;
  /** The host's payload. It is never copied or written to. */
  readonly data?: D | null;
  readonly style?: object | null;
  readonly states?: readonly string[] | null;
}

/** A node in the G6 5 shape, with its parent in `combo`. Unknown fields are kept. */
export type NodeInput<D = unknown> = Open<ElementInput<D> & { readonly id: IdInput; readonly combo?: IdInput | null }>;

/** A combo in the G6 5 shape, with its parent in `combo`. Unknown fields are kept. */
export type ComboInput<D = unknown> = NodeInput<D>;

/** An edge in the G6 5 shape. One without an id gets a stable one. Unknown fields are kept. */
export type EdgeInput<D = unknown> = Open<
  ElementInput<D> & { readonly id?: IdInput | null; readonly source: IdInput; readonly target: IdInput }
>;

type List = readonly object[] | null;

interface Lists {
  readonly nodes?: List;
  readonly edges?: List;
  readonly combos?: List;
  readonly groups?: List;
  readonly links?: List;
  readonly clusters?: List;
  readonly compoundNodes?: List;
  readonly elements?: object | null;
}

/** A `Graph`, or a graph in any supported format: as data, as JSON text or as a file's bytes. */
export type GraphInput = Open<Lists> | readonly object[] | string | ArrayBuffer | ArrayBufferView;
