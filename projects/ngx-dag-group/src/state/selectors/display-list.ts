import type { ElementDisplay } from 'ngx-dag-group/core';
import { differences, replacedList, type Fold } from 'ngx-dag-group/internal';
import type { DisplayGraph } from '../events';
import type { State } from '../state';
import type { Displays } from './displays';

const NO_IDS: ReadonlySet<string> = new Set();
/** The parts of the state that change the look of no element but those that they name. */
const LOCAL_PARTS: readonly string[] = ['flags', 'selection', 'past', 'future'] satisfies (keyof State)[];

/** What lists are made from. */
type Source = Pick<Displays, 'fold' | 'item' | 'edge' | 'impliedOnShow'>;

/** The display models of everything visible. A hover or a new selection maps only the elements concerned. */
export class DisplayList {
  private lists: DisplayGraph = { nodes: [], combos: [], edges: [] };
  /** What the lists are of. `drawn` counts their edges, without the implied ones that follow. */
  private listed?: { state: State; readonly fold: Fold; readonly drawn: number };
  /** The index of each id in its list, from the first change on. */
  private indexes?: Record<keyof DisplayGraph, Map<string, number>>;

  constructor(private readonly source: Source) {}

  /** It is the same object as before, with the same lists, as far as nothing in them has changed. */
  of(state: State): DisplayGraph {
    const { lists, listed, source } = this;
    const fold = source.fold(state);
    const next =
      listed?.fold === fold && differsLocally(listed.state, state) ? this.patched(state) : this.mapped(state, fold);
    const implied = source.impliedOnShow(state).map((edge) => source.edge(edge, state));
    const nodes = replacedList(lists.nodes, next.nodes);
    const combos = replacedList(lists.combos, next.combos);
    const edges = replacedList(lists.edges, next.edges.concat(implied));
    if (nodes !== lists.nodes || combos !== lists.combos || edges !== lists.edges) {
      this.lists = { nodes, combos, edges };
    }
    return this.lists;
  }

  private mapped(state: State, fold: Fold): DisplayGraph {
    const items = fold.items().map((id) => this.source.item(id, state));
    const edges = fold.edges().map((edge) => this.source.edge(edge, state));
    this.listed = { state, fold, drawn: edges.length };
    this.indexes = undefined;
    return {
      nodes: items.filter((item) => item.kind === 'node'),
      combos: items.filter((item) => item.kind === 'combo'),
      edges,
    };
  }

  private patched(state: State): DisplayGraph {
    const { lists, source } = this;
    const { state: old, fold, drawn } = this.listed!;
    const next = { nodes: lists.nodes.slice(), combos: lists.combos.slice(), edges: lists.edges.slice(0, drawn) };
    const put = (display: ElementDisplay): void => {
      this.indexes ??= { nodes: indexesOf(next.nodes), combos: indexesOf(next.combos), edges: indexesOf(next.edges) };
      const name = `${display.kind}s` as const;
      next[name][this.indexes[name].get(display.id)!] = display as never;
    };
    for (const reference of changedIn(old, state)) {
      const isItem = fold.isVisible(reference);
      if (isItem) put(source.item(reference, state));
      const edge = state.graph.kindOf(reference) === 'edge' && fold.edgeFor(state.graph.element(reference)!.id);
      // The edges of a hovered item are `adjacent`.
      for (const each of isItem ? fold.edgesAt(reference) : []) put(source.edge(each, state));
      if (edge) put(source.edge(edge, state));
    }
    this.listed!.state = state;
    return next;
  }
}

function indexesOf(list: readonly ElementDisplay[]): Map<string, number> {
  return new Map(list.map(({ id }, index) => [id, index]));
}

function differsLocally(a: State, b: State): boolean {
  const keys = Object.keys({ ...a, ...b }) as (keyof State)[];
  return keys.every((key) => a[key] === b[key] || LOCAL_PARTS.includes(key));
}

/** The elements that have gained or lost a flag, or their place in the selection. */
function changedIn(a: State, b: State): string[] {
  const names = [...new Set([...a.flags.keys(), ...b.flags.keys()])];
  const flagged = names.flatMap((name) => differences(a.flags.get(name) ?? NO_IDS, b.flags.get(name) ?? NO_IDS));
  return a.selection === b.selection
    ? flagged
    : flagged.concat(differences(new Set(a.selection), new Set(b.selection)));
}
