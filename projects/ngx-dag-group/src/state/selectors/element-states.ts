import type { ElementModel, Graph, NodeModel, VisibleEdge } from 'ngx-dag-group/core';
import { memo } from 'ngx-dag-group/internal';
import type { State } from '../state';
import { findMatches, findTraced, type Tally } from './emphasis';

export const NO_STATES: readonly string[] = [];

/** Works out which states an element is in. */
export class ElementStates {
  private readonly selected = memo((selection: readonly string[]) => new Set(selection));
  private readonly matched = memo((graph: Graph, search: State['search'], ..._labelInputs: unknown[]) =>
    findMatches(graph, search),
  );
  private readonly traced = memo(findTraced);

  matches({ graph, search, mappers, styling, root, collapsed }: State): Tally {
    if (!search) return this.matched(graph, search);
    // Text is looked for in labels as they are drawn, and a mapper may label a combo by whether it is collapsed.
    const mapsCombos = !!(mappers.combo ?? styling.combo);
    return this.matched(graph, search, mappers, styling, root, mapsCombos && collapsed);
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
    const traced = this.traced(state.graph, state.trace);
    // A stub is not in the graph that was traced, but its edges are.
    const isTracedStub = (): boolean =>
      !state.graph.item(id) && view.edgesOf(id).some((edge) => traced!.edges.has(edge.id));
    const more = matches.ids.has(id) || (closed && matches.inside.has(id)) ? ['match'] : [];
    if (traced?.ids.has(id) || (closed && traced?.inside.has(id))) more.push('highlighted');
    else if (traced && !traced.inside.has(id) && !isTracedStub()) more.push('dimmed');
    return [...states, ...more];
  }

  /** A merged edge is in each state that one of its originals is in. The edges of a hovered node are `adjacent`. */
  ofEdge(state: State, { edges, source, target }: VisibleEdge): readonly string[] {
    const { graph } = state;
    const of = (id: string): readonly string[] => this.own(state, graph.edge(id)!, graph.edgeReference(id));
    let states = edges.length === 1 ? of(edges[0]) : [...new Set(edges.flatMap(of))];
    if (isHoveredSolid(state, source) || isHoveredSolid(state, target)) states = [...states, 'adjacent'];
    const traced = this.traced(graph, state.trace);
    return traced ? [...states, edges.some((id) => traced.edges.has(id)) ? 'highlighted' : 'dimmed'] : states;
  }
}

/** Whether the pointer is on this node or collapsed combo. On an open combo, it is mostly on its way elsewhere. */
function isHoveredSolid({ flags, graph, collapsed }: State, id: string): boolean {
  return !!flags.get('hover')?.has(id) && (!graph.isCombo(id) || collapsed.has(id));
}
