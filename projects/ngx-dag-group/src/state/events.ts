import type {
  ComboDisplay,
  EdgeDisplay,
  ElementChange,
  Fields,
  ImpliedEdgesOption,
  Neighbourhood,
  NodeDisplay,
  Point,
} from 'ngx-dag-group/core';

/** The display models of everything visible. Those that did not change keep their identity. */
export interface DisplayGraph<D = Fields> {
  readonly nodes: readonly NodeDisplay<D>[];
  readonly combos: readonly ComboDisplay[];
  readonly edges: readonly EdgeDisplay[];
}

/**
 * One edit, batch, undo or redo, or the members that a lazy combo has loaded, as plain data.
 * `applyChanges` replays it on a host's copy of the graph.
 */
export interface GraphChange {
  readonly action: 'add' | 'update' | 'remove' | 'reparent' | 'group' | 'ungroup' | 'batch' | 'undo' | 'redo' | 'load';
  readonly changes: readonly ElementChange[];
}

/** What a drop does: move and make room, join the combo under the pointer, or only move. */
export type DropEffect = 'move' | 'link' | 'none';

/** One step of a drag. A drag has one `start`, and ends with one `drop` or one `cancel`. */
export interface DagDragEvent {
  readonly type: 'start' | 'move' | 'enter' | 'leave' | 'drop' | 'cancel';
  /** The dragged items, the one under the pointer first. */
  readonly ids: readonly string[];
  /** The combo that held the first item when the drag began, or `null` for the canvas. */
  readonly oldParent: string | null;
  /** The combo under the pointer, or the one entered or left; `null` for the canvas. */
  readonly target: string | null;
  /** Whether the target accepts the items. */
  readonly allowed: boolean;
  /** How far the pointer has come, in graph pixels. */
  readonly delta: Point;
}

/** The point `p` of the graph shows at `p * zoom + (x, y)` in the component. */
export interface Viewport extends Point {
  readonly zoom: number;
}

/** How far long work has come. */
export interface Progress {
  readonly phase: 'reading' | 'layout';
  /** From 0 to 1. */
  readonly done: number;
}

/** How `batch` runs its commands. */
export interface BatchOptions {
  /** `false` makes no undo step, and leaves the steps to undo and to redo as they are. */
  readonly history?: boolean;
}

/** How far `showOnly` goes from its items: each a whole number of steps, or `Infinity`. Absent is 0. */
export interface NeighbourhoodSteps {
  readonly upstream?: number;
  readonly downstream?: number;
  /** The key of a port of those items. The steps then follow only what feeds it, and what it feeds. */
  readonly port?: string;
}

/** How the graph is filtered, for the controls of a host. */
export interface FilterStatus {
  /** Whether there is anything for `showAll` to end. */
  readonly active: boolean;
  /** What `showOnly` was given. */
  readonly neighbourhood: Neighbourhood | null;
  readonly bridging: boolean;
  readonly impliedEdges: ImpliedEdgesOption;
}

/** A highlight, by the command that made it and that command's ids, so that it follows new data. */
export interface Highlight {
  readonly kind: 'set' | 'lineage' | 'upstream' | 'downstream' | 'paths';
  readonly ids: readonly string[];
  /** The key of the port that a lineage starts from. */
  readonly port?: string;
}
