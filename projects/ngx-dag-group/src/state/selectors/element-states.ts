import type { ElementModel, Graph, NodeModel, VisibleEdge } from 'ngx-dag-group/core';
import { memo } from 'ngx-dag-group/internal';
import type { State } from '../state';
import { findMatches, findTraced, tally, type Tally } from './emphasis';
import type { FilteredGraphs } from './filtered-graphs';

export const NO_STATES: readonly string[] = [];

/** Works out which states an element is in. The edges of a hovered node are `adjacent`. */
export class ElementStates {
  private readonly selected = memo((selection: readonly string[]) => new Set(selection));
  private readonly matched = memo((graph: Graph, search: State['search'], ..._labelInputs: unknown[]) =>
    findMatches(graph, search),
  );
  private readonly counted = memo(tally);
  private readonly traceIn = memo(findTraced);

  constructor(private readonly filtered: FilteredGraphs) {}

  /** The search finds hidden items too, but no combo counts them. */
  matches(state: State): Tally {
    const found = this.found(state);
    const shown = state.search ? this.filtered.of(state).graph : state.graph;
    return shown === state.graph ? found : this.counted(shown, found.ids);
  }

  traced(state: State): ReturnType<typeof findTraced> {
    const { graph, trace } = state;
    const ports = trace?.port === undefined ? undefined : this.filtered.portsIn(state);
    return trace && this.traceIn(graph, trace, this.filtered.of(state).graph, ports);
  }

  private found(state: State): Tally {
    const { graph, search, mappers, styling, root, collapsed } = state;
    if (!search) return this.matched(graph, search);
    // Text is looked for in labels as they are drawn, and a mapper may label a combo by whether it is collapsed.
    const mapsCombos = !!(mappers.combo ?? styling.combo);
    return this.matched(
      graph,
      search,
      mappers,
      styling,
      root,
      mapsCombos && collapsed,
      state.searchesPort && this.filtered.portsIn(state),
    );
  }

  /** The states from the data or from a command, the selection, and flags. `reference` is its id in the selection. */
  own(state: State, model: ElementModel, reference: string): readonly string[] {
    let states = state.states.get(reference) ?? model.states ?? NO_STATES;
    if (states.includes('selected')) states = states.filter((name) => name !== 'selected');
    if (this.selected(state.selection).has(reference)) states = [...states, 'selected'];
    for (const [name, ids] of state.flags) if (ids.has(reference) && !states.includes(name)) states = [...states, name];
    return states;
  }

  /** `view` is the graph that is shown, which may have stubs. */
  ofItem(state: State, model: NodeModel, view: Graph): readonly string[] {
    const { id } = model;
    const states = this.own(state, model, id);
    if (!state.search && !state.trace) return states;
    const closed = state.collapsed.has(id);
    const matches = this.matches(state);
    const traced = this.traced(state);
    // A stub is not in the graph that was traced, but its edges are.
    const isTracedStub = (): boolean =>
      !state.graph.item(id) && view.edgesOf(id).some((edge) => traced!.edges.has(edge.id));
    const more = matches.ids.has(id) || (closed && matches.inside.has(id)) ? ['match'] : [];
    if (traced?.ids.has(id) || (closed && traced?.inside.has(id))) more.push('highlighted');
    else if (traced && !traced.inside.has(id) && !isTracedStub()) more.push('dimmed');
    return [...states, ...more];
  }

  /** A merged edge is in each state that one of its originals is in. */
  ofEdge(state: State, { edges, source, target }: VisibleEdge): readonly string[] {
    const { graph } = state;
    const of = (id: string): readonly string[] =>
      graph.edge(id) ? this.own(state, graph.edge(id)!, graph.edgeReference(id)) : NO_STATES;
    const isBridge = !edges.some((id) => graph.edge(id));
    let states = edges.length === 1 ? of(edges[0]) : [...new Set(edges.flatMap(of))];
    if (isHoveredSolid(state, source) || isHoveredSolid(state, target)) states = [...states, 'adjacent'];
    if (isBridge) states = [...states, 'bridge'];
    const traced = this.traced(state);
    if (!traced) return states;
    const holdsTraced = (end: string): boolean => traced.ids.has(end) || traced.inside.has(end);
    const isTraced = isBridge ? [source, target].every(holdsTraced) : edges.some((id) => traced.edges.has(id));
    return [...states, isTraced ? 'highlighted' : 'dimmed'];
  }
}

/** Whether the pointer is on this node or collapsed combo. On an open combo, it is mostly on its way elsewhere. */
function isHoveredSolid({ flags, graph, collapsed }: State, id: string): boolean {
  return !!flags.get('hover')?.has(id) && (!graph.isCombo(id) || collapsed.has(id));
}
