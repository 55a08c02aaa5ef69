import { Injectable, type OnDestroy, type Signal } from '@angular/core';
import type {
  Box,
  ComboInput,
  ComboMapper,
  DagProblem,
  EdgeInput,
  EdgeMapper,
  EdgeModel,
  ElementDisplay,
  Fields,
  Graph,
  GraphInput,
  ImpliedEdgesOption,
  NodeInput,
  NodeMapper,
  NodeModel,
  Point,
  Way,
} from 'ngx-dag-group/core';
import {
  DEFAULT_FIT_ZOOM,
  reparent,
  requireAny,
  requireElement,
  sameList,
  sameValue,
  textMatcher,
  ungroup,
} from 'ngx-dag-group/internal';
import { distinctUntilChanged, filter, type Observable } from 'rxjs';
import * as camera from './commands/camera-commands';
import * as edits from './commands/edit-commands';
import { expandToFit } from './commands/opening-commands';
import { arrange, updateCombo } from './commands/position-commands';
import { clearHistory, edit, undoOrRedo } from './commands/undoable-edits';
import * as view from './commands/view-state-commands';
import type { DataOptions } from './data/data-feed';
import type { ChildLoader } from './data/lazy-combos';
import { Engine } from './engine';
import type {
  BatchOptions,
  DagDragEvent,
  DisplayGraph,
  FilterStatus,
  GraphChange,
  NeighbourhoodSteps,
  Progress,
  Viewport,
} from './events';
import { toIds, type Id, type Ids } from './ids';
import type { SavedState } from './saved/saved-format';
import { restoreState, saveState } from './saved/saved-state';
import { isHighlighting } from './selectors/emphasis';
import { statusOf } from './selectors/filtered-graphs';
import { signalOf } from './signal-of';
import { WHOLE_GRAPH, type Mappers } from './state';
import { noView } from './view-queries';

/**
 * Owns a graph and everything about how it is shown, with or without a component. State streams replay their latest
 * value and emit once for each command or batch. A command that fails throws a `DagError` and changes nothing.
 *
 * @example
 * service.setData({ combos: [{ id: 'test' }], nodes: [{ id: 'unit', combo: 'test' }] });
 * service.collapsed$.subscribe((ids) => console.log(ids));
 * service.toggle('test');
 */
@Injectable()
export class ComboService implements OnDestroy {
  /** @internal */
  readonly engine = new Engine();
  private readonly store = this.engine.store;

  /** The current graph. */
  readonly model$: Observable<Graph> = this.store.select((state) => state.graph);
  /** The display models of the visible nodes, combos and edges. */
  readonly display$: Observable<DisplayGraph> = this.engine.displays.stream();
  /** The ids of the collapsed combos, hidden ones too. */
  readonly collapsed$: Observable<string[]> = this.store.selectIds((state) => state.collapsed);
  /** The ids of what is hidden by id, by its data, by a predicate, or for lying outside the neighbourhood. */
  readonly hidden$: Observable<string[]> = this.store.selectIds((state) =>
    this.engine.displays.filtered.hiddenIds(state),
  );
  /** How the graph is filtered. */
  readonly filter$: Observable<FilterStatus> = this.store
    .select(statusOf)
    .pipe(distinctUntilChanged<FilterStatus>(sameValue));
  /** The ids of the selected elements. */
  readonly selection$: Observable<string[]> = this.store.selectIds((state) => state.selection);
  /** The ids of the items that the search finds: nodes, then combos, each in the data's order. */
  readonly matches$: Observable<string[]> = this.store.selectIds(
    (state) => this.engine.displays.states.matches(state).ids,
  );
  /** The combos from the top of the graph down to the one that is drilled into. */
  readonly drillPath$: Observable<string[]> = this.store
    .select(({ graph, root }) => (root === WHOLE_GRAPH ? [] : [root, ...graph.ancestorsOf(root)].reverse()))
    .pipe(distinctUntilChanged<string[]>(sameList));
  /** Whether anything is highlighted. */
  readonly highlighting$: Observable<boolean> = this.store.select(isHighlighting);
  /** Whether there is a step to undo. */
  readonly canUndo$: Observable<boolean> = this.store.select((state) => state.past.length > 0);
  /** Whether there is a step to redo. */
  readonly canRedo$: Observable<boolean> = this.store.select((state) => state.future.length > 0);
  /** The pan and zoom, from the first picture on. */
  readonly viewport$: Observable<Viewport> = this.store.screen.viewport.pipe(filter((viewport) => viewport !== null));
  /** How far long work has come, or `null` when there is none. */
  readonly progress$: Observable<Progress | null> = this.store.progress.pipe(distinctUntilChanged());
  /** Each step of each drag. */
  readonly drag$: Observable<DagDragEvent> = this.store.drag.asObservable();
  /** Each edit, undo and redo, and the members that a lazy combo loads. New data is no edit. */
  readonly changes$: Observable<GraphChange> = this.store.changes.asObservable();
  /** Errors and warnings. With no subscriber they go to `ErrorHandler` and to the console. */
  readonly problems$: Observable<DagProblem> = this.engine.problems.stream.asObservable();

  /** `model$` as a signal. */
  readonly model: Signal<Graph> = signalOf(this.model$);
  /** `display$` as a signal. */
  readonly display: Signal<DisplayGraph> = signalOf(this.display$);
  /** `collapsed$` as a signal. */
  readonly collapsed: Signal<readonly string[]> = signalOf(this.collapsed$);
  /** `hidden$` as a signal. */
  readonly hidden: Signal<readonly string[]> = signalOf(this.hidden$);
  /** `filter$` as a signal. */
  readonly filter: Signal<FilterStatus> = signalOf(this.filter$);
  /** `selection$` as a signal. */
  readonly selection: Signal<readonly string[]> = signalOf(this.selection$);
  /** `matches$` as a signal. */
  readonly matches: Signal<readonly string[]> = signalOf(this.matches$);
  /** `drillPath$` as a signal. */
  readonly drillPath: Signal<readonly string[]> = signalOf(this.drillPath$);
  /** `highlighting$` as a signal. */
  readonly highlighting: Signal<boolean> = signalOf(this.highlighting$);
  /** `canUndo$` as a signal. */
  readonly canUndo: Signal<boolean> = signalOf(this.canUndo$);
  /** `canRedo$` as a signal. */
  readonly canRedo: Signal<boolean> = signalOf(this.canRedo$);
  /** `viewport$` as a signal, which is `null` before the first picture. */
  readonly viewport: Signal<Viewport | null> = signalOf(this.viewport$);
  /** `progress$` as a signal. */
  readonly progress: Signal<Progress | null> = signalOf(this.progress$);

  /** The current graph. */
  get graph(): Graph {
    return this.store.state.graph;
  }

  /** Shows a graph in any supported format. A later version of the same graph keeps the view state and the history. */
  setData(data: GraphInput, options?: DataOptions): void {
    this.engine.feed.set(data, options);
  }

  /** `setData` that yields to the page while it reads. Resolves to `false` if newer data came first. */
  loadData(data: GraphInput, options?: DataOptions): Promise<boolean> {
    return new Promise((resolve, failed) =>
      this.engine.feed.load(data, options, { done: () => resolve(true), cancelled: () => resolve(false), failed }),
    );
  }

  /**
   * Makes empty combos lazy: they start closed, and load their members when they first open.
   * @example service.setLoader((combo, signal) => fetch(urlOf(combo.id), { signal }).then((reply) => reply.json()));
   */
  setLoader<D = Fields>(loadChildren: ChildLoader<D> | undefined): void {
    this.engine.lazy.setLoader(loadChildren as ChildLoader | undefined);
  }

  /** Closes combos. */
  collapse(ids: Ids): void {
    view.fold(this.store, toIds(ids), []);
  }

  /** Opens combos. Those inside keep their own state. */
  expand(ids: Ids): void {
    view.fold(this.store, [], toIds(ids));
  }

  /** Closes a combo that is open, and opens one that is closed. */
  toggle(id: Id): void {
    view.toggle(this.store, String(id));
  }

  /** Closes these combos and opens all others. */
  setCollapsed(ids: Ids): void {
    view.setCollapsed(this.store, toIds(ids));
  }

  /** Closes every combo, at every depth. */
  collapseAll(): void {
    this.expandToDepth(0);
  }

  /** Opens every combo, at every depth. */
  expandAll(): void {
    this.setCollapsed([]);
  }

  /** Opens this many levels of combos, and closes those below. */
  expandToDepth(depth: number): void {
    view.expandToDepth(this.store, depth);
  }

  /**
   * Opens combos, outermost first, for as long as the picture fits the view at `minZoom`, closes the rest, and fits the
   * view. A combo that the data marks as collapsed or as open is that. It takes effect with the next picture.
   */
  expandToFit(minZoom: number = DEFAULT_FIT_ZOOM): void {
    expandToFit(this.store, minZoom);
  }

  /** Whether a combo is closed. */
  isCollapsed(id: Id): boolean {
    return this.store.state.collapsed.has(String(id));
  }

  /** Hides nodes, combos and edges. The layout closes the gaps, and everything else about them is kept. */
  hide(ids: Ids): void;
  /**
   * Hides the nodes, or the combos, that pass a test, now and as the data changes. It replaces the last test of its kind.
   * @example service.hide<Task>((node) => node.data?.status !== 'failed');
   */
  hide<D = Fields>(test: (item: NodeModel<D>) => boolean, kind?: 'node' | 'combo'): void;
  /** Hides the edges that pass a test. */
  hide<D = Fields>(test: (edge: EdgeModel<D>) => boolean, kind: 'edge'): void;
  hide(what: Ids | ((element: never) => boolean), kind: 'node' | 'combo' | 'edge' = 'node'): void {
    if (typeof what === 'function') this.engine.filters.hideWhere(what, kind);
    else this.engine.filters.hide(toIds(what));
  }

  /** Shows elements again, with the combos around them and the ends of edges, whatever has hidden them. */
  show(ids: Ids): void {
    this.engine.filters.show(toIds(ids));
  }

  /** Ends all hiding by id, data, predicate and `showOnly`, and closes the combos that `showOnly` has opened. */
  showAll(): void {
    this.engine.filters.showAll();
  }

  /**
   * Shows just some items and their neighbours, and opens the combos around them. The first item stays put on screen.
   * @example service.showOnly('orders', { upstream: 2, downstream: Infinity });
   */
  showOnly(ids: Ids, steps?: NeighbourhoodSteps): void {
    this.engine.filters.showOnly(toIds(ids), steps);
  }

  /** Adds one more step from an item to what `showOnly` shows, as its "+ n" button does. */
  showMore(id: Id, way: Way): void {
    this.engine.filters.showMore(String(id), way);
  }

  /** Whether a dashed edge stands for each dependency that runs through hidden items. */
  setBridging(bridging: boolean): void {
    this.engine.filters.setBridging(bridging);
  }

  /** `'hide'` leaves out each edge that a longer path implies, unless one of its ends is hovered or selected. */
  setImpliedEdges(impliedEdges: ImpliedEdgesOption): void {
    this.engine.filters.setImpliedEdges(impliedEdges);
  }

  /** Replaces the selection. */
  select(ids: Ids): void {
    view.select(this.store, toIds(ids));
  }

  /** Adds one node or several. */
  addNode(node: NodeInput | readonly NodeInput[]): void {
    edits.add(this.store, 'node', node);
  }

  /** Adds one combo or several. */
  addCombo(combo: ComboInput | readonly ComboInput[]): void {
    edits.add(this.store, 'combo', combo);
  }

  /** Adds one edge or several, and returns their ids. */
  addEdge(edge: EdgeInput | readonly EdgeInput[]): string[] {
    return edits.add(this.store, 'edge', edge);
  }

  /**
   * Sets some fields of a node. `data` and `style` merge by one level, and `undefined` removes a field.
   * @example service.updateNode('build', { data: { status: 'failed' } });
   */
  updateNode(id: Id, patch: Partial<NodeInput>): void {
    edits.update(this.store, 'node', String(id), patch);
  }

  /** Sets some fields of a combo, as `updateNode` does. Among given positions, its members follow a new `x` and `y`. */
  updateCombo(id: Id, patch: Partial<ComboInput>): void {
    updateCombo(this.engine, String(id), patch);
  }

  /** Sets some fields of an edge, as `updateNode` does. */
  updateEdge(id: Id, patch: Partial<EdgeInput>): void {
    edits.update(this.store, 'edge', String(id), patch);
  }

  /** Removes nodes with their edges. */
  removeNode(ids: Ids): void {
    edits.remove(this.store, toIds(ids), 'node');
  }

  /** Removes combos with everything in them. `ungroup` keeps the members. */
  removeCombo(ids: Ids): void {
    edits.remove(this.store, toIds(ids), 'combo');
  }

  /** Removes edges. */
  removeEdge(ids: Ids): void {
    edits.remove(this.store, toIds(ids), 'edge');
  }

  /** Removes elements of any kind; the selection by default. */
  remove(ids: Ids = this.store.state.selection): void {
    edits.remove(this.store, toIds(ids));
  }

  /** Moves nodes and combos into a combo, or out to the canvas with `null`. */
  reparent(ids: Ids, parent: Id | null | undefined): void {
    edit(this.store, 'reparent', (graph) => reparent(graph, toIds(ids), parent?.toString()));
  }

  /** Puts nodes and combos, the selection by default, into a new combo, and returns its id. */
  group(ids: Ids = this.store.state.selection, combo: Partial<ComboInput> = {}): string {
    return edits.group(this.store, toIds(ids), combo);
  }

  /** Removes a combo, and the edges that end on it, and hands its members to its parent. */
  ungroup(id: Id): void {
    edit(this.store, 'ungroup', (graph) => ungroup(graph, String(id)));
  }

  /**
   * Runs several commands as one: one emission, one undo step, and nothing at all if one throws.
   * @example service.batch(() => service.collapse(service.group(['lint', 'test'])));
   * @example service.batch(() => service.updateNode('lint', { data: { status: 'passed' } }), { history: false });
   */
  batch<T>(commands: () => T, options?: BatchOptions): T {
    return options?.history === false ? this.store.runUnrecorded(commands) : this.store.run(commands);
  }

  /** Takes back the last edit, drag or toggle. Returns whether there was one. */
  undo(): boolean {
    return undoOrRedo(this.store, 'undo');
  }

  /** Takes back the last undo. Returns whether there was one. */
  redo(): boolean {
    return undoOrRedo(this.store, 'redo');
  }

  /** Forgets every step. */
  clearHistory(): void {
    clearHistory(this.store);
  }

  /** Keeps at most this many steps, 100 at first. */
  setHistoryLimit(steps: number): void {
    this.store.limitHistory(steps);
  }

  /** Drops the manual positions of some items, or of all. */
  resetLayout(ids?: Ids): void {
    view.resetLayout(this.store, ids === undefined ? undefined : toIds(ids));
  }

  /**
   * Lays out everything once, or some nodes and combos with all that is in them, and writes the positions into the data
   * as one undo step. Under automatic layout it drops their manual positions.
   * @example service.arrange(service.selection());
   */
  arrange(ids?: Ids): void {
    arrange(this.engine, ids === undefined ? undefined : toIds(ids));
  }

  /** The view state, as versioned JSON. */
  getState(): SavedState {
    return saveState(this.store);
  }

  /** Shows a saved state, or its JSON text, and clears the history. Unknown ids are skipped. */
  restoreState(state: SavedState | string): void {
    restoreState(this.store, state);
  }

  /**
   * Maps nodes to their look, above the component's `node` input.
   * @example service.setNode<Task>((node) => ({ keyShape: { fill: node.data?.failed ? 'tomato' : 'white' } }));
   */
  setNode<D = Fields>(mapper: NodeMapper<D> | undefined): void {
    this.setMapper('node', mapper);
  }

  /** Maps combos to their look, above the component's `combo` input. */
  setCombo<D = Fields>(mapper: ComboMapper<D> | undefined): void {
    this.setMapper('combo', mapper);
  }

  /** Maps edges to their look, above the component's `edge` input. */
  setEdge<D = Fields>(mapper: EdgeMapper<D> | undefined): void {
    this.setMapper('edge', mapper);
  }

  /** Replaces the states of elements. */
  setElementState(ids: Ids, states: string | readonly string[]): void {
    view.setStates(this.store, toIds(ids), toIds(states));
  }

  /** The states that an element is in. */
  getElementState(id: Id): string[] {
    const model = this.store.run(() => requireAny(this.graph, String(id)));
    return [...this.engine.displays.states.own(this.store.state, model, String(id))];
  }

  /** The label of a node or combo as it is drawn, also while it is hidden. */
  getLabel(id: Id): string {
    return this.engine.displays.labelOf(this.store.run(() => requireElement(this.graph, String(id), 'node or combo')));
  }

  /** Marks the items, hidden ones too, whose label, id or port's key holds the text or that pass a test. `''` ends it. */
  search<D = Fields>(query: string | ((item: NodeModel<D>) => boolean)): string[] {
    const { displays, problems } = this.engine;
    const holds = typeof query === 'string' ? textMatcher(query) : undefined;
    const search =
      typeof query === 'function'
        ? (item: NodeModel): boolean =>
            problems.guard('The search predicate', query, [item as NodeModel<D>], false, [item.id])
        : (item: NodeModel): boolean => [displays.labelOf(item), item.id, ...displays.portKeysOf(item.id)].some(holds!);
    this.store.update({ search: query === '' ? undefined : search, searchesPort: holds });
    return [...displays.states.matches(this.store.state).ids];
  }

  /** Shows an element if it is hidden, opens just the combos around it, brings it into view and marks it. */
  reveal(id: Id): void {
    this.engine.filters.reveal(String(id));
  }

  /** Centres the view on elements, at the present zoom unless one is given. */
  focus(ids: Ids, zoom?: number): void {
    camera.moveCamera(this.store, { kind: 'focus', ids: toIds(ids), zoom });
  }

  /** Pans and zooms to show some elements, or everything. */
  fit(ids?: Ids): void {
    camera.moveCamera(this.store, { kind: 'fit', ids: ids === undefined ? undefined : toIds(ids) });
  }

  /** Sets the zoom, about the middle of the view. */
  zoomTo(zoom: number): void {
    camera.moveCamera(this.store, { kind: 'zoom', zoom, relative: false });
  }

  /** Multiplies the zoom, about the middle of the view. */
  zoomBy(factor: number): void {
    camera.moveCamera(this.store, { kind: 'zoom', zoom: factor, relative: true });
  }

  /** Sets the pan and zoom at once. */
  setViewport(viewport: Viewport): void {
    camera.setViewport(this.store, viewport);
  }

  /** The box of an element in graph coordinates, in view or not. None if it is hidden, unknown or has no view yet. */
  boxOf(id: Id): Box | undefined {
    return this.engine.view?.boxOf(String(id));
  }

  /**
   * The point of the graph that is at a client point.
   * @example service.toGraph({ x: event.clientX, y: event.clientY });
   */
  toGraph(client: Point): Point {
    return (this.engine.view ?? noView('toGraph')).toGraph(client);
  }

  /** Where a point of the graph is in client coordinates, which are those of pointer events. */
  toClient(point: Point): Point {
    return (this.engine.view ?? noView('toClient')).toClient(point);
  }

  /** The display model of the topmost node, combo or edge at a client point, or `null` on the canvas. */
  elementAt(client: Point): ElementDisplay | null {
    return this.engine.view?.elementAt(client) ?? null;
  }

  /** Highlights any elements, with the members of combos and the edges between those items, and dims the rest. */
  highlight(ids: Ids): void {
    view.highlight(this.store, 'set', toIds(ids));
  }

  /** Highlights what an item depends on and what depends on it, or the same for one of its ports, and dims the rest. */
  highlightLineage(id: Id, port?: string): void {
    if (port === undefined) view.highlight(this.store, 'lineage', toIds(id));
    else view.highlightPort(this.store, this.engine.displays.wholePorts(), String(id), port);
  }

  /** Highlights what an item depends on, and dims the rest. */
  highlightUpstream(id: Id): void {
    view.highlight(this.store, 'upstream', toIds(id));
  }

  /** Highlights what depends on an item, and dims the rest. */
  highlightDownstream(id: Id): void {
    view.highlight(this.store, 'downstream', toIds(id));
  }

  /** Highlights every path from one item to another, and dims the rest. */
  highlightPaths(from: Id, to: Id): void {
    view.highlight(this.store, 'paths', toIds([from, to]));
  }

  /** Ends the highlight. */
  clearHighlight(): void {
    view.clearHighlight(this.store);
  }

  /** Shows one combo as the whole view, or the whole graph again with `null`. */
  drillInto(id: Id | null): void {
    this.engine.filters.drill(id === null ? WHOLE_GRAPH : String(id));
  }

  /** Stops running work and completes every stream. */
  ngOnDestroy(): void {
    this.engine.feed.cancel();
    this.store.destroy();
  }

  private setMapper(kind: keyof Mappers, mapper: unknown): void {
    const { mappers } = this.store.state;
    if (mappers[kind] !== mapper) this.store.update({ mappers: { ...mappers, [kind]: mapper } });
  }
}
