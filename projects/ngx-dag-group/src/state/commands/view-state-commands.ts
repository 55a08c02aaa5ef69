import { DagError, type EdgeModel, type ShapeClick } from 'ngx-dag-group/core';
import {
  changedSet,
  filteredMap,
  replacedList,
  isAbsent,
  quote,
  requireAny,
  requireElement,
  sameValue,
  type Moves,
  type Ports,
} from 'ngx-dag-group/internal';
import type { Highlight } from '../events';
import { patchedFilter } from '../filter';
import { movesKeyOf, WHOLE_GRAPH } from '../state';
import type { Store } from '../store';
import { keepFromOpening } from './opening-commands';

// Commands that change how the graph is shown, and leave the graph alone.

/** Closes some combos and opens others. One that is in both lists ends up closed. */
export function fold(store: Store, close: Iterable<string>, open: Iterable<string>): void {
  store.runUndoable(() => {
    const { graph, collapsed } = store.state;
    const ids = [...close, ...open];
    for (const id of ids) requireElement(graph, id, 'combo');
    store.update({ collapsed: changedSet(collapsed, close, open) });
    keepFromOpening(store, ids);
  });
}

/** Closes these combos and opens all others, which leaves a view nothing to choose. */
export function setCollapsed(store: Store, ids: readonly string[]): void {
  store.run(() => {
    store.update({ opening: undefined });
    fold(store, ids, store.state.collapsed);
  });
}

export function toggle(store: Store, id: string): void {
  if (store.state.collapsed.has(id)) fold(store, [], [id]);
  else fold(store, [id], []);
}

/** What a combo's template or a clickable shape can do to it. */
export function comboCommands(store: Store, id: string): Omit<ShapeClick, 'id'> {
  return {
    toggle: () => store.runForPerson(() => toggle(store, id)),
    collapse: () => store.runForPerson(() => fold(store, [id], [])),
    expand: () => store.runForPerson(() => fold(store, [], [id])),
  };
}

export function expandToDepth(store: Store, depth: number): void {
  store.run(() => {
    if (!(depth >= 0)) throw new DagError('bad-option', `The depth must be 0 or more, not ${String(depth)}.`);
    const { graph } = store.state;
    setCollapsed(
      store,
      graph.combos.map(({ id }) => id).filter((id) => graph.depthOf(id) >= depth),
    );
  });
}

export function select(store: Store, ids: readonly string[]): void {
  store.run(() => {
    const { graph, selection } = store.state;
    for (const id of ids) requireAny(graph, id);
    store.update({ selection: replacedList(selection, ids) });
  });
}

/** Replaces the states of elements. `selected` is kept in the selection. */
export function setStates(store: Store, ids: readonly string[], names: readonly string[]): void {
  store.run(() => {
    const { graph, states, selection } = store.state;
    for (const id of ids) requireAny(graph, id);
    const selected = new Set(selection);
    const next = names.includes('selected') ? changedSet(selected, ids) : changedSet(selected, [], ids);
    store.update({
      states: new Map([...states, ...ids.map((id) => [id, [...names]] as const)]),
      selection: replacedList(selection, [...next]),
    });
  });
}

/** Replaces the manual positions of the whole graph, or of the combo that is drilled into. */
export function setMoves(store: Store, moves: Moves): void {
  const { state } = store;
  store.runUndoable(() => store.update({ moves: new Map(state.moves).set(movesKeyOf(state), moves) }));
}

/** Drops the manual positions of some items; with none given, all of them and the order that edits left. */
export function resetLayout(store: Store, ids?: readonly string[]): void {
  store.runUndoable(() => {
    const { graph, moves, filter } = store.state;
    if (!ids) {
      store.update({ filter: patchedFilter(filter, { order: undefined }) });
      return store.update({ moves: filteredMap(moves, () => false), order: undefined, former: undefined });
    }
    for (const id of ids) requireElement(graph, id, 'node or combo');
    const inRoot = moves.get(movesKeyOf(store.state));
    const kept = inRoot && filteredMap(inRoot, (id) => !ids.includes(id));
    if (kept && kept !== inRoot) setMoves(store, kept);
  });
}

export function drill(store: Store, root: string): void {
  store.run(() => {
    const { state } = store;
    if (root !== WHOLE_GRAPH) requireElement(state.graph, root, 'combo');
    if (root !== state.root) store.update({ root, epoch: state.epoch + 1 });
  });
}

export function reveal(store: Store, id: string): void {
  store.run(() => {
    const { graph, root } = store.state;
    const element = requireAny(graph, id) as EdgeModel;
    const ends = graph.item(id) ? [id] : [element.source, element.target];
    const inView = ends.every((end) => end !== root && graph.isWithin(end, root));
    fold(
      store,
      [],
      ends.flatMap((end) => graph.ancestorsOf(end)),
    );
    if (!inView) drill(store, WHOLE_GRAPH);
    store.flag('revealed', [id]);
    store.moveCamera({ kind: 'focus', ids: [id], readable: true });
  });
}

export function highlight(store: Store, kind: Highlight['kind'], ids: readonly string[]): void {
  store.run(() => {
    const { graph } = store.state;
    for (const id of ids) {
      if (kind === 'set') requireAny(graph, id);
      else requireElement(graph, id, 'node or combo');
    }
    if (ids.length === 0) clearHighlight(store);
    else setHighlight(store, { kind, ids });
  });
}

export function highlightPort(store: Store, ports: Ports, id: string, port: string): void {
  store.run(() => {
    requireElement(store.state.graph, id, 'node or combo');
    setHighlight(store, { kind: 'lineage', ids: [id], ...checkedPort(ports, [id], port) });
  });
}

/** Throws for a key that an item lacks. Only ports in the data are sure to be all: a row may not have been seen yet. */
export function checkedPort(ports: Ports, ids: readonly string[], key: string | undefined): { port?: string } {
  if (isAbsent(key)) return {};
  const port = String(key);
  const lacking = ids.find((id) => ports.of(id).some(({ aliases }) => aliases) && !ports.named(id, port));
  if (lacking) throw new DagError('unknown-port', `${quote(lacking)} has no port ${quote(port)}.`, [lacking]);
  return { port };
}

export function clearHighlight(store: Store): void {
  setHighlight(store, undefined);
}

/** A set and a lineage come and go as undo steps. The other kinds are none, so that a host can trace on hover. */
function setHighlight(store: Store, trace: Highlight | undefined): void {
  if (sameValue(trace, store.state.trace)) return;
  const kind = (trace ?? store.state.trace)!.kind;
  const update = (): void => store.update({ trace });
  if (kind === 'set' || kind === 'lineage') store.runUndoable(update);
  else store.runUnrecorded(update);
}
