import type {
  ComboDisplay,
  DagProblem,
  EdgeDisplay,
  EdgeModel,
  Graph,
  ItemDisplay,
  NodeModel,
  VisibleEdge,
  Way,
} from 'ngx-dag-group/core';
import {
  DisplayMapper,
  Fold,
  hasPositions,
  isolate,
  labelOf,
  memo,
  portNamesIn,
  Ports,
  portsIn,
  sameList,
  withoutEdges,
  type ByEnd,
  type Isolated,
  type Port,
} from 'ngx-dag-group/internal';
import { defer, finalize, type Observable } from 'rxjs';
import type { DisplayGraph } from '../events';
import { WHOLE_GRAPH, type Styling, type Mappers, type State } from '../state';
import type { Store } from '../store';
import { DisplayList } from './display-list';
import { ElementStates, NO_STATES } from './element-states';
import { FilteredGraphs } from './filtered-graphs';
import { impliedOnShow } from './implied-on-show';
import { MeasuredRows } from './measured-rows';
import { MoreButtons } from './more-buttons';

/** The badge with the number of matches comes after any of the host's. */
const MATCH_BADGE = 1000;

/** Derives what is visible, and how it looks, from a state. Each stage keeps its last result. */
export class Displays {
  readonly filtered: FilteredGraphs = new FilteredGraphs(
    (problem) => this.report(problem),
    (state) => this.wholePorts(state),
    () => this.store.problems,
  );
  readonly states = new ElementStates(this.filtered);
  readonly rows = new MeasuredRows();

  private readonly failed = new WeakSet<object>();
  private readonly mapper = new DisplayMapper((problem) => this.report(problem), this.failed);
  // A mapper remembers one display for each element. This one maps the variants that are not on show, such as an
  // element without its states, so that asking for one does not evict the shown display and change its identity.
  private readonly plainMapper = new DisplayMapper((problem) => {
    if (problem.severity === 'error') this.report(problem);
  }, this.failed);
  private readonly counted = new WeakMap<ComboDisplay, ComboDisplay>();
  private readonly list = new DisplayList(this);
  private prepared?: State;
  private subscribers = 0;

  private readonly buttons: MoreButtons;

  private readonly isolated = memo(isolateAny);
  private readonly isolatedFiltered = memo(isolateAny);
  private readonly reduced = memo(withoutEdges);
  private readonly folded = memo(
    (graph: Graph, collapsed: ReadonlySet<string>, merge: boolean, ports: Ports) =>
      new Fold(graph, collapsed, merge, ports),
  );
  /** The last ports of the whole graph and of a part of it, and all that they depend on. */
  private readonly ported: Partial<Record<'whole' | 'part', { ports: Ports; inputs: readonly unknown[] }>> = {};

  private readonly prune = memo((graph: Graph) =>
    [this.mapper, this.plainMapper].forEach((mapper) => mapper.prune(graph)),
  );
  private readonly configure = memo((styling: Styling, mappers: Mappers, compact: boolean) => {
    const layers = <K extends keyof Mappers>(kind: K): Mappers[K][] => [styling[kind], mappers[kind]];
    const config = { ...styling, node: layers('node'), combo: layers('combo'), edge: layers('edge'), compact };
    for (const mapper of [this.mapper, this.plainMapper]) mapper.configure(config);
  });

  /** `showMore` is what a "+ n" button does. */
  constructor(
    private readonly store: Store,
    showMore: (id: string, way: Way) => void,
  ) {
    this.buttons = new MoreButtons(this.filtered, showMore);
  }

  /** Whether `stream` has a subscriber. */
  get observed(): boolean {
    return this.subscribers > 0;
  }

  /** What is visible of the graph, or of the combo that is drilled into. */
  fold(state: State = this.store.state): Fold {
    const graph = this.reduced(this.shown(state).graph, this.filtered.implied(state));
    return this.folded(graph, state.collapsed, state.styling.mergeEdges, this.portsOf(graph, state));
  }

  /** The graph of `fold`, with the implied edges still in it. */
  shown(state: State): Isolated {
    const { graph } = this.filtered.of(state);
    return (graph === state.graph ? this.isolated : this.isolatedFiltered)(graph, state.root);
  }

  /** The implied edges that are drawn for now, which `fold` and the layout know nothing of. */
  impliedOnShow(state: State): VisibleEdge[] {
    return impliedOnShow(state, this.shown(state).graph, this.fold(state));
  }

  /** The ports of the whole graph, whatever is in view. */
  wholePorts(state: State = this.store.state): Ports {
    return this.portsOf(state.graph, state);
  }

  /** The keys that people would know an item's ports by. An index is none. */
  portKeysOf(id: string): string[] {
    return this.wholePorts()
      .of(id)
      .flatMap(({ key, aliases }) => (key === aliases?.[0] ? [] : key));
  }

  /** The item outside the drilled-into combo that a *stub*, its stand-in in the picture, stands for. */
  stubTarget(id: string): string | undefined {
    return this.shown(this.store.state).stubs.get(id);
  }

  /** Whether items are drawn where the data puts them. */
  usesGivenPositions(state: State = this.store.state): boolean {
    const { keepPositions, ignorePositions } = state.styling;
    return keepPositions || (!ignorePositions && hasPositions(this.isolated(state.graph, state.root).graph));
  }

  /** Whether nodes default to the small glyphs that given positions are mostly made for. Kept positions never change a look. */
  isCompact(state: State): boolean {
    return !state.styling.keepPositions && this.usesGivenPositions(state);
  }

  /** An item's label as it would be drawn, even if it is hidden or outside the combo that is drilled into. */
  labelOf(item: NodeModel): string {
    const { state } = this.store;
    const inView = this.graphWith(item.id, state).item(item.id);
    return inView ? this.plain(item.id, state.collapsed.has(item.id), state).label : (labelOf(item) ?? item.id);
  }

  /** An item in no state, open or collapsed. Sizes come from this, so that no state causes a layout. */
  plain(id: string, collapsed: boolean, state: State): ItemDisplay {
    this.prepare(state);
    const graph = this.graphWith(id, state);
    const model = graph.item(id)!;
    const asShown = !state.search && !state.trace && this.states.own(state, model, id).length === 0;
    if (!graph.isCombo(id)) return (asShown ? this.mapper : this.plainMapper).node(model, NO_STATES);
    const mapper = asShown && collapsed === state.collapsed.has(id) ? this.mapper : this.plainMapper;
    return mapper.combo(model, NO_STATES, collapsed, graph);
  }

  /** An edge in no state. */
  plainEdge(edge: VisibleEdge, state: State): EdgeDisplay {
    this.prepare(state);
    const fold = this.fold(state);
    const shown = fold.edgeFor(edge.id);
    const asShown =
      shown?.source === edge.source &&
      shown.target === edge.target &&
      sameList(shown.edges, edge.edges) &&
      this.states.ofEdge(state, edge).length === 0;
    return (asShown ? this.mapper : this.plainMapper).edge(edge, NO_STATES, fold.graph);
  }

  item(id: string, state: State = this.store.state): ItemDisplay {
    this.prepare(state);
    const { graph, collapsed } = this.fold(state);
    const model = graph.item(id)!;
    const states = this.states.ofItem(state, model, graph);
    if (!graph.isCombo(id)) return this.buttons.addTo(this.mapper.node(model, states), state);
    const combo = this.mapper.combo(model, states, collapsed.has(id), graph);
    const matches = combo.collapsed && state.search ? this.states.matches(state).inside.get(id) : undefined;
    return this.buttons.addTo(matches ? this.withMatches(combo, matches) : combo, state);
  }

  edge(edge: VisibleEdge, state: State = this.store.state): EdgeDisplay {
    this.prepare(state);
    return this.mapper.edge(edge, this.states.ofEdge(state, edge), this.shown(state).graph);
  }

  /** Maps everything visible, but only while someone listens. */
  stream(): Observable<DisplayGraph> {
    return defer(() => {
      this.subscribers++;
      return this.store.select((state) => this.all(state)).pipe(finalize(() => this.subscribers--));
    });
  }

  /** They are the same object until the graph, a mapper or a measured row changes. */
  private portsOf(graph: Graph, state: State): Ports {
    const { node, combo, edge, types, templateTypes } = state.styling;
    const inputs = [edge, state.mappers, graph, node, combo, types, templateTypes, this.rows.version];
    const scope = graph === state.graph ? 'whole' : 'part';
    const last = this.ported[scope];
    if (!sameList(inputs, last?.inputs ?? [])) {
      const source = {
        namesOf: (model: EdgeModel): ByEnd<string> | undefined => this.portNamesOf(model, graph, state),
        portsOf: (id: string): Port[] => this.declaredPorts(id, graph, state),
      };
      const sameNames = last?.inputs[0] === edge && last?.inputs[1] === state.mappers;
      this.ported[scope] = { ports: new Ports(graph, source, sameNames ? last?.ports : undefined), inputs };
    }
    return this.ported[scope]!.ports;
  }

  private portNamesOf(edge: EdgeModel, graph: Graph, state: State): ByEnd<string> | undefined {
    const { id, source, target, data, style, keyShape } = edge;
    if ((state.styling.edge ?? state.mappers.edge ?? data ?? style ?? keyShape) === undefined) return undefined;
    if (!graph.isAttached(edge)) return undefined;
    this.prepare(state);
    const single = { id, source, target, edges: [id] };
    const isFolded = (end: string): boolean =>
      state.collapsed.size > 0 && [end, ...graph.ancestorsOf(end)].some((item) => state.collapsed.has(item));
    // A trace and the filter follow the ports of the whole graph, so neither can be asked about those.
    const isWhole = graph === state.graph;
    const isInView = !isWhole || state.root === WHOLE_GRAPH;
    const isPlain = isInView && !state.trace && this.states.ofEdge(state, single).length === 0;
    const asShown = isPlain && !isFolded(source) && !isFolded(target);
    const names = portNamesIn((asShown ? this.mapper : this.plainMapper).edge(single, NO_STATES, graph).keyShape);
    if (!names || isWhole) return names;
    // A stub has none of the ports of the item that it stands for.
    const { stubs } = this.shown(state);
    if (stubs.size === 0) return names;
    return stubs.has(source) ? { target: names.target } : { ...names, ...(stubs.has(target) && { target: undefined }) };
  }

  /** The ports that data, mappers and its template give an item. A combo's style is the one that it has when open. */
  private declaredPorts(id: string, graph: Graph, state: State): Port[] {
    this.prepare(state);
    const model = graph.item(id)!;
    const { plainMapper } = this;
    const display = graph.isCombo(id)
      ? plainMapper.combo(model, NO_STATES, false, graph)
      : plainMapper.node(model, NO_STATES);
    const declared = portsIn(display.anchorShapes);
    const { templateTypes, templatedKinds } = state.styling;
    const isTemplated = templatedKinds.includes(display.kind) || (!!display.type && templateTypes.has(display.type));
    return isTemplated
      ? this.rows.portsOf(id, declared, graph, (edge) => this.portNamesOf(edge, graph, state))
      : declared;
  }

  private all(state: State): DisplayGraph {
    const lists = this.list.of(state);
    return this.filtered.catchUp(state) ? this.all(state) : lists;
  }

  /** The graph on show, or for an item that is hidden, the one that would be with no filter. */
  private graphWith(id: string, state: State): Graph {
    const { graph } = this.fold(state);
    return graph.item(id) ? graph : this.isolated(state.graph, state.root).graph;
  }

  private report(problem: DagProblem): void {
    const { graph, styling } = this.store.state;
    const drawnAnyway =
      problem.code === 'unknown-type' && styling.templatedKinds.includes(graph.kindOf(problem.ids[0]) ?? '');
    if (!drawnAnyway) this.store.report(problem);
  }

  /** Sets the mappers up for a state. */
  private prepare(state: State): void {
    if (this.prepared === state) return;
    this.prepared = state;
    this.configure(state.styling, state.mappers, this.isCompact(state));
    // By the whole graph, so that showing a small part of it does not cost a visit to the rest.
    if (state === this.store.state) this.prune(state.graph);
  }

  private withMatches(combo: ComboDisplay, matches: number): ComboDisplay {
    let counted = this.counted.get(combo);
    if (counted?.['matches'] !== matches) {
      const badge = { text: String(matches), position: 'rightTop', color: 'var(--dag-warning)' } as const;
      counted = { ...combo, matches, badgeShapes: { ...combo.badgeShapes, [MATCH_BADGE]: badge } };
      this.counted.set(combo, counted);
    }
    return counted;
  }
}

function isolateAny(graph: Graph, root: string): Isolated {
  return root === WHOLE_GRAPH ? { graph, stubs: new Map() } : isolate(graph, root);
}
