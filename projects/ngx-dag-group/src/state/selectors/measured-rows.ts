import type { EdgeModel, Graph } from 'ngx-dag-group/core';
import { ENDS, sameValue, type ByEnd, type Port } from 'ngx-dag-group/internal';

/** The ports that the view has found in templates, which are called *rows* whatever they look like. */
export class MeasuredRows {
  /** Counts the changes that can alter an item's ports. */
  version = 0;
  private readonly byId = new Map<string, readonly Port[]>();

  /** None if the item's template has never been on screen. */
  of(id: string): readonly Port[] | undefined {
    return this.byId.get(id);
  }

  /** Returns whether that changes the item's ports. Finding no rows does so only if some were `expected`. */
  set(id: string, rows: readonly Port[], expected: () => boolean): boolean {
    const old = this.byId.get(id);
    const changed = old ? !sameValue(old, rows) : rows.length > 0 || expected();
    this.byId.set(id, rows);
    if (changed) this.version++;
    return changed;
  }

  /** Forgets the items that are not in a graph; with none, all. */
  prune(graph?: Graph): void {
    if (!graph && this.byId.size > 0) this.version++;
    for (const id of this.byId.keys()) if (!graph?.item(id)) this.byId.delete(id);
  }

  /**
   * The ports of an item that a template draws. A row takes the place of the data's port with its key. If the data has
   * no ports, any other name on an edge is a row too: an absent one, or a guess if the item has not been seen.
   */
  portsOf(
    id: string,
    declared: readonly Port[],
    graph: Graph,
    namesOf: (edge: EdgeModel) => ByEnd<string> | undefined,
  ): Port[] {
    const rows = this.byId.get(id);
    const ports = new Map(declared.map((port) => [port.key, port]));
    for (const row of rows ?? []) ports.set(row.key, { ...ports.get(row.key), ...row });
    const edges = declared.length > 0 ? [] : graph.edgesOf(id).filter((edge) => graph.isAttached(edge));
    const names = edges.flatMap((edge) =>
      ENDS.flatMap((end) => (edge[end] === id ? (namesOf(edge)?.[end] ?? []) : [])),
    );
    const unseen = [...new Set(names)].filter((key) => !ports.has(key));
    // A card's title takes about as much room as one row.
    const guesses = unseen.map((key, index) => {
      return { key, x: 0.5, y: (index + 1.5) / (unseen.length + 1), isRow: true, isHidden: !!rows };
    });
    return [...ports.values(), ...guesses];
  }
}
