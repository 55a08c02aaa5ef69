import {
  Graph,
  type ComboMapper,
  type EdgeMapper,
  type Direction,
  type ElementChange,
  type ElementType,
  type ImpliedEdgesOption,
  type Neighbourhood,
  type NodeMapper,
  type NodeModel,
  type Padding,
  type SiblingOrder,
} from 'ngx-dag-group/core';
import { hasPositions, type Moves } from 'ngx-dag-group/internal';
import type { Highlight } from './events';
import { NO_FILTER, type Filter } from './filter';

/** The key of the whole graph where the drilled-into combo's id would stand. No id is empty. */
export const WHOLE_GRAPH = '';
/** The key of the manual positions given in a neighbourhood, which has a layout of its own. */
export const NEIGHBOURHOOD = '\0neighbourhood';

export interface Mappers {
  readonly node?: NodeMapper;
  readonly combo?: ComboMapper;
  readonly edge?: EdgeMapper;
}

/** What the attached component adds to the mapping. */
export interface Styling extends Mappers {
  readonly types: readonly ElementType[];
  readonly templateTypes: ReadonlySet<string>;
  /** The kinds that have a template for any type, so that none of theirs is unknown. */
  readonly templatedKinds: readonly string[];
  readonly padding?: number | Partial<Padding>;
  readonly mergeEdges: boolean;
  readonly ignorePositions: boolean;
  /** Whether the data holds all positions, so that there are no manual ones. */
  readonly keepPositions?: boolean;
  readonly direction?: Direction;
  readonly bridging?: boolean;
  readonly impliedEdges?: ImpliedEdgesOption;
  readonly minorEdges?: (graph: Graph) => ReadonlySet<string>;
}

/** Where things are, as far as people chose it. */
export interface Arrangement {
  readonly order?: SiblingOrder;
  /** Manual positions, for the whole graph and for each combo that was drilled into. */
  readonly moves: ReadonlyMap<string, Moves>;
}

/** Which part of the graph is shown, and which stands out. */
export interface Attention {
  readonly filter: Filter;
  readonly trace?: Highlight;
}

/** What one command or batch did. It holds differences, so that undoing it leaves later data updates alone. */
export interface UndoStep {
  readonly changes: readonly ElementChange[];
  readonly closed: readonly string[];
  readonly opened: readonly string[];
  readonly before: Arrangement & Attention;
  readonly after: Arrangement & Attention;
  /** Whether pointer or keyboard made it, and not the host's code. */
  readonly byPerson: boolean;
}

/** What a lazy combo's loader has brought. */
export interface LoadedIds {
  readonly items: ReadonlySet<string>;
  readonly edges: ReadonlySet<string>;
}

/** Asks the view to open as many combos as can be read. */
export interface OpeningRequest {
  /** That of `expandToFit`. The request that each document starts with has none, and opens nothing that is closed. */
  readonly minZoom?: number;
  readonly undoable?: boolean;
  /** The combos that commands have opened or closed since. */
  readonly kept: ReadonlySet<string>;
}

/** Everything that the picture depends on, bar the viewport. It is replaced, never changed. */
export interface State extends Arrangement, Attention {
  readonly graph: Graph;
  /** Counts the times that the picture has started afresh, with no animation from the one before. */
  readonly epoch: number;
  /** Counts the times that the data has been another document, and no later version of the one before. */
  readonly document: number;
  readonly collapsed: ReadonlySet<string>;
  readonly opening?: OpeningRequest;
  /** The combo that is drilled into. */
  readonly root: string;
  readonly selection: readonly string[];
  /** States set by command, which replace those in the data. */
  readonly states: ReadonlyMap<string, readonly string[]>;
  /** For each *flag*, which is an element state that the library itself gives such as `hover`, who has it. */
  readonly flags: ReadonlyMap<string, ReadonlySet<string>>;
  /** The test of the running search. */
  readonly search?: (item: NodeModel) => boolean;
  /** The same test for the key of a port, if the search is for text. */
  readonly searchesPort?: (key: string) => boolean;
  /** The version of `MeasuredRows` that the streams have heard of. */
  readonly rowsVersion?: number;
  readonly mappers: Mappers;
  readonly styling: Styling;
  /** Lazy combos whose members have not arrived. */
  readonly unloaded: ReadonlySet<string>;
  /** The members that did arrive and that the host's data does not have, to join the next data too. */
  readonly loaded: ReadonlyMap<string, LoadedIds>;
  /** An earlier version of the graph that had elements which have been taken out since, with its order. */
  readonly former?: { readonly graph: Graph; readonly order: SiblingOrder };
  /** The steps to undo, and those to redo. The next one is the last of its list. */
  readonly past: readonly UndoStep[];
  readonly future: readonly UndoStep[];
}

/** The view state of a graph that nobody has touched. */
export function untouched(): Omit<State, 'graph' | 'epoch' | 'document' | 'mappers' | 'styling' | 'search'> {
  return {
    collapsed: new Set(),
    opening: { kept: new Set() },
    root: WHOLE_GRAPH,
    order: undefined,
    former: undefined,
    moves: new Map(),
    selection: [],
    states: new Map(),
    flags: new Map(),
    filter: NO_FILTER,
    trace: undefined,
    unloaded: new Set(),
    loaded: new Map(),
    past: [],
    future: [],
  };
}

/** The styling of a service that no component shows. */
export function noStyling(): Styling {
  return { types: [], templateTypes: new Set(), templatedKinds: [], mergeEdges: true, ignorePositions: false };
}

export function initialState(): State {
  return {
    ...untouched(),
    graph: new Graph({ nodes: [], edges: [], combos: [] }),
    epoch: 0,
    document: 0,
    mappers: {},
    styling: noStyling(),
  };
}

const NO_MOVES: Moves = new Map();

/** The manual positions of the whole graph, of the combo that is drilled into, or of the neighbourhood. */
export function movesOf(state: State): Moves {
  return (!state.styling.keepPositions && state.moves.get(movesKeyOf(state))) || NO_MOVES;
}

/** Given positions are the same in a neighbourhood as in the whole graph, and so are the moves among them. */
export function movesKeyOf(state: State): string {
  const { root, graph, styling } = state;
  const laidOutAlone =
    root === WHOLE_GRAPH && neighbourhoodOf(state) && (styling.ignorePositions || !hasPositions(graph));
  return laidOutAlone ? NEIGHBOURHOOD : root;
}

/** The neighbourhood that is shown. There is none while all the items that it starts from are gone from the graph. */
export function neighbourhoodOf({ graph, filter: { only } }: State): Neighbourhood | undefined {
  return only?.ids.length === 0 || only?.ids.some((id) => graph.item(id)) ? only : undefined;
}

/** The order that the layout starts from. A neighbourhood starts from none, and finds the one that suits it best. */
export function orderOf(state: State): SiblingOrder | undefined {
  if (neighbourhoodOf(state)) return state.filter.order;
  return (state.filter.only ? undefined : state.filter.order) ?? state.order;
}

/** The combo that the canvas stands for, or `null` for the top of the graph. */
export function rootComboOf({ root }: State): string | null {
  return root === WHOLE_GRAPH ? null : root;
}
