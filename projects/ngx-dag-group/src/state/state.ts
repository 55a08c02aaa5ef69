import {
  Graph,
  type ComboMapper,
  type EdgeMapper,
  type ElementChange,
  type ElementType,
  type GraphData,
  type NodeMapper,
  type NodeModel,
  type Padding,
  type Point,
  type SiblingOrder,
} from 'ngx-dag-group/core';
import type { Moves, Trace } from 'ngx-dag-group/internal';
import type { Viewport } from './events';

/** The key of the whole graph where the drilled-into combo's id would stand. No id is empty. */
export const WHOLE_GRAPH = '';

export interface Mappers {
  readonly node?: NodeMapper;
  readonly combo?: ComboMapper;
  readonly edge?: EdgeMapper;
}

/** What the attached component adds to the mapping. */
export interface Look extends Mappers {
  readonly types: readonly ElementType[];
  readonly templateTypes: ReadonlySet<string>;
  /** The kinds that have a template for any type, so that none of theirs is unknown. */
  readonly templatedKinds: readonly string[];
  readonly padding?: number | Partial<Padding>;
  readonly mergeEdges: boolean;
  readonly ignorePositions: boolean;
}

/** Where things are, as far as people chose it. */
interface Arrangement {
  readonly order?: SiblingOrder;
  /** Manual positions, for the whole graph and for each combo that was drilled into. */
  readonly moves: ReadonlyMap<string, Moves>;
}

/** What one command or batch did. It holds differences, so that undoing it leaves later data updates alone. */
export interface Step {
  readonly changes: readonly ElementChange[];
  readonly closed: readonly string[];
  readonly opened: readonly string[];
  readonly before: Arrangement;
  readonly after: Arrangement;
}

/** An item and its place on screen. It fixes a view even where sizes far away have not been measured yet. */
export interface Anchor extends Point {
  readonly id: string;
}

export type CameraRequest =
  | { readonly kind: 'fit'; readonly ids?: readonly string[] }
  | { readonly kind: 'focus'; readonly ids: readonly string[]; readonly zoom?: number; readonly readable?: boolean }
  | { readonly kind: 'zoom'; readonly zoom: number; readonly relative: boolean }
  | { readonly kind: 'set'; readonly viewport: Viewport; readonly anchor?: Anchor };

/** Everything that the picture depends on, bar the viewport. It is replaced, never changed. */
export interface State extends Arrangement {
  readonly graph: Graph;
  /** Goes up when the picture starts afresh, with no animation from the one before. */
  readonly epoch: number;
  readonly collapsed: ReadonlySet<string>;
  /** The combo that is drilled into. */
  readonly root: string;
  readonly selection: readonly string[];
  /** States set by command, which replace those in the data. */
  readonly states: ReadonlyMap<string, readonly string[]>;
  /** The elements in each state that the library itself gives, such as `hover`. */
  readonly flags: ReadonlyMap<string, ReadonlySet<string>>;
  readonly search?: (item: NodeModel) => boolean;
  readonly trace?: { readonly ends: readonly string[]; follow(graph: Graph): Trace };
  readonly mappers: Mappers;
  readonly look: Look;
  /** Lazy combos whose members have not arrived. */
  readonly unloaded: ReadonlySet<string>;
  /** The members that did arrive, to join the next data too. */
  readonly loaded: ReadonlyMap<string, GraphData>;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

/** The view state of a graph that nobody has touched. */
export function untouched(): Omit<State, 'graph' | 'epoch' | 'mappers' | 'look' | 'search'> {
  return {
    collapsed: new Set(),
    root: WHOLE_GRAPH,
    order: undefined,
    moves: new Map(),
    selection: [],
    states: new Map(),
    flags: new Map(),
    trace: undefined,
    unloaded: new Set(),
    loaded: new Map(),
    past: [],
    future: [],
  };
}

export function plainLook(): Look {
  return { types: [], templateTypes: new Set(), templatedKinds: [], mergeEdges: true, ignorePositions: false };
}

export function initialState(): State {
  return {
    ...untouched(),
    graph: new Graph({ nodes: [], edges: [], combos: [] }),
    epoch: 0,
    mappers: {},
    look: plainLook(),
  };
}
