import type { DagProblem, ElementKind, ElementModel, Graph, ImpliedEdgesOption } from 'ngx-dag-group/core';
import {
  cached,
  combosAround,
  filterGraph,
  findImpliedEdges,
  hiddenByMappers,
  isKnownToHide,
  memo,
  neighboursOf,
  reachedBy,
  replacedList,
  sameStructure,
  withMembers,
  type HideTest,
  type Neighbourhood,
  type Ports,
  type Way,
} from 'ngx-dag-group/internal';
import type { FilterStatus } from '../events';
import { isFiltering, type Filter } from '../filter';
import type { Problems } from '../problems';
import { neighbourhoodOf, type State } from '../state';

/** What is left of the graph once the filter and the mappers have hidden their share. */
export interface Filtered {
  /** With the bridges and the implied edges. */
  readonly graph: Graph;
  readonly hides: HideTest;
  /** The items of the neighbourhood, if one is shown. */
  readonly within?: ReadonlySet<string>;
}

/** The results of one way to find edges, and the graph that it was last asked about. */
interface EdgeSearch {
  readonly found: WeakMap<Graph, ReadonlySet<string>>;
  last?: Graph;
}

const NO_EDGES: ReadonlySet<string> = new Set();

/** Works out what a state hides. Each stage keeps its last result. */
export class FilteredGraphs {
  /** The picture on screen may be of an older state, which must not evict the results for the present one. */
  private readonly byState = new WeakMap<State, Filtered>();
  /** By the function that finds the edges to leave out. */
  private readonly searches = new WeakMap<object, EdgeSearch>();
  private lastFiltered?: Graph;

  /** Each measured row makes new ports, which must not make a new graph while the same items are reached. */
  private lastReached: readonly string[] = [];
  private readonly reached = memo((graph: Graph, only: Neighbourhood, ports?: Ports) => {
    this.lastReached = replacedList(this.lastReached, reachedBy(graph, only, ports));
    return this.lastReached;
  });

  private readonly membersOf = memo((graph: Graph, reached: readonly string[], added: Filter['added']) => {
    const ids = [...reached, ...added];
    return new Set([...withMembers(graph, ids), ...combosAround(graph, ids)]);
  });

  private readonly testOf = memo(
    (graph: Graph, hidden: Filter['hidden'], rules: Filter['rules'], shown: Filter['shown'], ...mappers: unknown[]) => {
      const mapped = hiddenByMappers(graph, {
        node: mappers.slice(0, 2),
        combo: mappers.slice(2, 4),
        edge: mappers.slice(4),
      });
      if (!mapped && hidden.size + Object.keys(rules).length === 0) return undefined;
      const [always, never] = [hidden, shown].map((ids) => new Set([...ids].map((id) => graph.element(id))));
      return (element: ElementModel, kind: ElementKind): boolean =>
        always.has(element) || (!never.has(element) && (!!rules[kind]?.(element) || !!mapped?.(element, kind)));
    },
  );

  private readonly filtered = memo(
    (whole: Graph, test: HideTest | undefined, within: Filtered['within'], bridging: boolean): Filtered => {
      const hides = test ?? ((): boolean => false);
      const graph = test || within ? filterGraph(whole, { hides, within, bridging, like: this.lastFiltered }) : whole;
      this.lastFiltered = graph === whole ? undefined : graph;
      if (graph !== whole) for (const warning of graph.warnings) this.report({ ...warning, severity: 'warning' });
      return { graph, hides, within };
    },
  );

  private readonly listed = memo((graph: Graph, filter: Filter, within: Filtered['within']) => {
    const outside = within ? graph.nodes.concat(graph.combos).filter(({ id }) => !within.has(id)) : [];
    return new Set([...hiddenByName(graph, filter), ...outside.map(({ id }) => id)]);
  });

  constructor(
    private readonly report: (problem: DagProblem) => void,
    readonly portsIn: (state: State) => Ports,
    private readonly problems: () => Problems,
  ) {}

  of(state: State): Filtered {
    return cached(this.byState, state, () => {
      const { graph, filter, styling, mappers } = state;
      const layers = (['node', 'combo', 'edge'] as const).flatMap((kind) => [styling[kind], mappers[kind]]);
      const test = this.testOf(
        graph,
        filter.hidden,
        filter.rules,
        filter.shown,
        ...layers.map((mapper) => isKnownToHide(mapper) && mapper),
      );
      return this.filtered(graph, test, this.within(state), statusOf(state).bridging);
    });
  }

  /** Mapping may have found out that a mapper hides. Takes that in, and returns whether the state now shows less. */
  catchUp(state: State): boolean {
    const { graph } = this.of(state);
    this.byState.delete(state);
    return this.of(state).graph !== graph;
  }

  /** The ids of the edges that are left out as implied or minor. New data with the same structure is not searched again. */
  implied(state: State): ReadonlySet<string> {
    const find = impliedEdgesOf(state) === 'hide' ? findImpliedEdges : state.styling.minorEdges;
    if (!find) return NO_EDGES;
    const { graph } = this.of(state);
    const search = cached(this.searches, find, (): EdgeSearch => ({ found: new WeakMap() }));
    return cached(search.found, graph, () => {
      const { found, last } = search;
      search.last = graph;
      if (last && sameStructure(last, graph)) return found.get(last)!;
      return this.problems().guard('minorEdges', find, [graph], NO_EDGES, []);
    });
  }

  /** What the filter hides by id, by predicate, or for lying outside the neighbourhood. */
  hiddenIds(state: State): ReadonlySet<string> {
    return this.listed(state.graph, state.filter, this.within(state));
  }

  /** The items one step from this one that only the neighbourhood's border keeps out of the picture. */
  beyond(state: State, id: string, way: Way): string[] {
    const { graph } = state;
    const { within, hides } = this.of(state);
    if (!within) return [];
    const isHidden = (item: string): boolean => hides(graph.item(item)!, graph.kindOf(item)!);
    const next = new Set(neighboursOf(graph, id, way, (edge) => !hides(edge, 'edge')));
    return [...next].filter((item) => !within.has(item) && ![item, ...graph.ancestorsOf(item)].some(isHidden));
  }

  private within(state: State): Filtered['within'] {
    const only = neighbourhoodOf(state);
    const ports = only?.port === undefined ? undefined : this.portsIn(state);
    return only && this.membersOf(state.graph, this.reached(state.graph, only, ports), state.filter.added);
  }
}

/** What is hidden by id, and what the predicates hide at present. */
export function hiddenByName(graph: Graph, { hidden, rules, shown }: Filter): Set<string> {
  const matching = (kind: ElementKind): string[] =>
    rules[kind] ? graph[`${kind}s`].filter(rules[kind]).map((element) => referenceOf(graph, element, kind)) : [];
  const ruledOut = (['node', 'combo', 'edge'] as const).flatMap(matching);
  return new Set([...hidden, ...ruledOut.filter((reference) => !shown.has(reference))]);
}

export function statusOf(state: State): FilterStatus {
  const { filter, styling } = state;
  const only = neighbourhoodOf(state);
  return {
    active: isFiltering({ ...filter, only }),
    neighbourhood: only ?? null,
    bridging: filter.bridging ?? !!styling.bridging,
    impliedEdges: impliedEdgesOf(state),
  };
}

function impliedEdgesOf({ filter, styling }: State): ImpliedEdgesOption {
  return filter.impliedEdges ?? styling.impliedEdges ?? 'show';
}

function referenceOf(graph: Graph, { id }: ElementModel, kind: ElementKind): string {
  return kind === 'edge' ? graph.edgeReference(id) : id;
}
