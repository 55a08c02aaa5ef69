import { DagError, type EdgeModel, type ElementKind, type Graph, type ImpliedEdgesOption } from 'ngx-dag-group/core';
import {
  changedSet,
  combosAround,
  filteredMap,
  reachedBy,
  requireAny,
  requireElement,
  sameValue,
  WAYS,
  without,
  type Way,
} from 'ngx-dag-group/internal';
import { orderOnScreen } from '../data/carry-order';
import type { NeighbourhoodSteps } from '../events';
import { NO_FILTER, patchedFilter, type Filter } from '../filter';
import type { FilteredGraphs } from '../selectors/filtered-graphs';
import { NEIGHBOURHOOD, WHOLE_GRAPH } from '../state';
import type { Store } from '../store';
import { checkedPort, drill, fold, reveal } from './view-state-commands';

/**
 * The commands that hide and show. Each is one undo step. Drilling in or out starts a new picture, which makes no step,
 * so they do that in a command of its own.
 */
export class FilterCommands {
  constructor(
    private readonly store: Store,
    private readonly filtered: FilteredGraphs,
  ) {}

  hide(ids: readonly string[]): void {
    this.store.runUndoable(() => {
      const { hidden, shown } = this.store.state.filter;
      const references = this.referencesOf(ids);
      this.change({ hidden: changedSet(hidden, references), shown: changedSet(shown, [], references) });
    });
    this.leaveHiddenRoot();
  }

  /** Replaces the predicate of one kind of element, and with it the exceptions to the last one. */
  hideWhere(test: (element: never) => boolean, kind: ElementKind): void {
    const { store } = this;
    store.runUndoable(() => {
      requireOneOf('The kind of element', kind, ['node', 'combo', 'edge']);
      const { graph, filter } = store.state;
      const rule: Filter['rules'][ElementKind] = (element) =>
        store.problems.guard('The predicate of hide', test, [element as never], false, [element.id]);
      const exceptions = [...filter.shown].filter((id) => graph.kindOf(id) === kind);
      this.change({ rules: { ...filter.rules, [kind]: rule }, shown: changedSet(filter.shown, [], exceptions) });
    });
    this.leaveHiddenRoot();
  }

  /** Shows elements, with the combos around them and the ends of edges, whatever has hidden them. */
  show(ids: readonly string[]): void {
    const { store, filtered } = this;
    store.runUndoable(() => {
      const { graph } = store.state;
      const references = this.referencesOf(ids);
      const items = references.flatMap((id) => itemsOf(graph, id));
      const { within } = filtered.of(store.state);
      if (within) this.change({ added: changedSet(store.state.filter.added, without(items, within)) });
      this.unhide([...references, ...items, ...combosAround(graph, items)]);
      // A combo cannot show while all of its members are hidden.
      const emptied = items.filter((id) => graph.isCombo(id) && !filtered.of(store.state).graph.item(id));
      this.unhide(emptied.flatMap((id) => graph.descendantsOf(id)));
    });
  }

  showAll(): void {
    this.store.runUndoable(() => {
      this.endNeighbourhood();
      const { hidden, rules, shown } = NO_FILTER;
      this.patch({ hidden, rules, shown });
    });
  }

  /** Shows and hides just what it takes for `hidden$` to carry these ids. */
  setHidden(ids: readonly string[]): void {
    const { store, filtered } = this;
    store.runUndoable(() => {
      const wanted = new Set(this.referencesOf(ids));
      const returning = without(filtered.hiddenIds(store.state), wanted);
      if (returning.length > 0 && wanted.size === 0) return this.showAll();
      this.show(returning);
      this.hide(without(wanted, filtered.hiddenIds(store.state)));
    });
  }

  showOnly(ids: readonly string[], steps: NeighbourhoodSteps | undefined): void {
    const { store } = this;
    store.runUndoable(() => {
      const { graph } = store.state;
      for (const id of ids) requireElement(graph, id, 'node or combo');
      const [upstream, downstream] = WAYS.map((way) => checkedSteps(way, steps?.[way] ?? 0));
      const ports = this.filtered.portsIn(store.state);
      const only = { ids, upstream, downstream, ...checkedPort(ports, ids, steps?.port) };
      const { filter } = store.state;
      if (!sameValue(only, filter.only) || filter.added.size > 0) {
        this.endNeighbourhood();
        this.patch({ only, origin: ids[0] });
      }
      this.show(ids);
      this.openAround(reachedBy(graph, only, ports));
    });
    const { graph, root } = store.state;
    if (!ids.every((id) => id !== root && graph.isWithin(id, root))) drill(store, WHOLE_GRAPH);
  }

  /** Adds the next step from an item to the neighbourhood. */
  showMore(id: string, way: Way): void {
    const { store } = this;
    store.runUndoable(() => {
      requireElement(store.state.graph, id, 'node or combo');
      requireOneOf('The way', way, WAYS);
      const next = this.filtered.beyond(store.state, id, way);
      if (next.length === 0) return;
      const added = changedSet(store.state.filter.added, next);
      this.patch({ added, origin: id, order: orderOnScreen(store) });
      this.openAround(next);
    });
  }

  setBridging(bridging: boolean): void {
    this.store.runUndoable(() => this.patch({ bridging: !!bridging }));
  }

  setImpliedEdges(impliedEdges: ImpliedEdgesOption): void {
    this.store.runUndoable(() => {
      requireOneOf('impliedEdges', impliedEdges, ['show', 'hide']);
      this.patch({ impliedEdges });
    });
  }

  /** Reveals an element, which is shown first if it is hidden. */
  reveal(id: string): void {
    const { store } = this;
    store.run(() => {
      this.show([id]);
      reveal(store, id);
    });
  }

  /** Drills into a combo, which is shown first if it is hidden. */
  drill(root: string): void {
    if (this.store.state.graph.isCombo(root)) this.show([root]);
    drill(this.store, root);
  }

  /** Ends the hiding of these very elements: by id, or else as exceptions to the predicates and mappers. */
  private unhide(references: readonly string[]): void {
    const { store } = this;
    const { graph, filter } = store.state;
    this.change({ hidden: changedSet(filter.hidden, [], references) });
    const { hides } = this.filtered.of(store.state);
    const exceptions = references.filter((id) => hides(graph.element(id)!, graph.kindOf(id)!));
    this.change({ shown: changedSet(filter.shown, exceptions) });
  }

  private openAround(items: readonly string[]): void {
    const { graph, collapsed, filter } = this.store.state;
    const opening = [...combosAround(graph, items)].filter((id) => collapsed.has(id));
    fold(this.store, [], opening);
    this.patch({ opened: changedSet(filter.opened, opening) });
  }

  /** Closes the combos that the neighbourhood has opened, and drops the manual positions given in it. */
  private endNeighbourhood(): void {
    const { store } = this;
    const { filter, moves } = store.state;
    fold(store, filter.opened, []);
    store.update({ moves: filteredMap(moves, (key) => key !== NEIGHBOURHOOD) });
    const { added, opened } = NO_FILTER;
    this.patch({ only: undefined, origin: undefined, order: undefined, added, opened });
  }

  private leaveHiddenRoot(): void {
    const { state } = this.store;
    if (state.root === WHOLE_GRAPH) return;
    const { graph } = this.filtered.of(state);
    drill(this.store, [state.root, ...state.graph.ancestorsOf(state.root)].find((id) => graph.item(id)) ?? WHOLE_GRAPH);
  }

  /** Changes the filter, so that what stays in the picture keeps its order. */
  private change(patch: Partial<Filter>): void {
    const { filter } = this.store.state;
    if (patchedFilter(filter, patch) !== filter) {
      this.patch({ ...patch, order: filter.order ?? orderOnScreen(this.store) });
    }
  }

  private patch(patch: Partial<Filter>): void {
    this.store.update({ filter: patchedFilter(this.store.state.filter, patch) });
  }

  /** The one name by which the filter holds each element. */
  private referencesOf(ids: readonly string[]): string[] {
    const { graph } = this.store.state;
    return ids.map((id) => (graph.item(id) ? id : graph.edgeReference(requireAny(graph, id).id)));
  }
}

/** An item itself, or the ends of an edge as far as they exist. */
function itemsOf(graph: Graph, reference: string): string[] {
  const { source, target } = graph.element(reference) as EdgeModel;
  return graph.item(reference) ? [reference] : [source, target].filter((end) => graph.item(end));
}

function checkedSteps(way: Way, steps: number): number {
  if (steps === Infinity || (Number.isInteger(steps) && steps >= 0)) return steps;
  throw new DagError(
    'bad-option',
    `The steps ${way} must be a whole number of 0 or more, or Infinity, not ${String(steps)}.`,
  );
}

function requireOneOf(name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) throw new DagError('bad-option', `${name} must be one of: ${choices.join(', ')}.`);
}
