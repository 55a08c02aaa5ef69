import { LIST_OF } from '../model/changes';
import type { EdgeModel, ElementKind, ElementModel, Fields, NodeModel } from '../model/elements';
import { sameFields } from '../model/equal';
import { Graph } from '../model/graph';
import { checkLimit } from '../model/limits';
import { quote, type DagWarning } from '../problem';
import { forEachPausing, type Pauses } from '../steps';
import { freeEdgeId } from './edge-ids';
import { normalize, type EdgeDraft, type Warn } from './element';
import { copyOf, withoutAbsent, toList, toRecord, type Draft, type Where } from './values';

/** Puts the elements of one format into the builder, and returns the top-level fields that it does not know. */
export type Reader = (input: unknown, builder: Builder) => Pauses<Fields>;

/** Brings a copy of an element into the G6 5 shape. */
export type Convert = (draft: Draft, kind: ElementKind, where: Where) => Draft;

/** Collects elements in the G6 5 shape, and does what is the same for every format. */
export class Builder {
  readonly nodes: NodeModel[] = [];
  readonly combos: NodeModel[] = [];
  readonly edges: EdgeDraft[] = [];
  /** Whether the format lets data name a combo that it does not list. */
  impliesCombos = false;
  readonly warn: Warn = (warning) => this.warnings.push(warning);

  private readonly warnings: DagWarning[] = [];

  /** `old` is an earlier version of the graph, whose elements are taken over where the data still says the same. */
  constructor(private readonly old?: Graph) {}

  /** Adds an element, and returns its id if it has one. */
  add(kind: ElementKind, draft: Draft, where: Where): string | undefined {
    this.checkRoom(kind, 1);
    const element = normalize(kind, draft, this.warn, where);
    if (kind === 'edge') this.edges.push(element as EdgeDraft);
    else (kind === 'node' ? this.nodes : this.combos).push(element as NodeModel);
    return element.id;
  }

  /** Adds the elements of the list `name`. */
  *addAll(kind: ElementKind, list: unknown, name: string, convert?: Convert): Pauses {
    this.checkRoom(kind, toList(list, () => name).length);
    const old = convert ? undefined : this.old;
    const elements = this[LIST_OF[kind]] as ElementModel[];
    const before = old?.[LIST_OF[kind]];
    yield* forEachRecord(list, name, (record, where) => {
      // Looking in the same place first spares most look-ups by id.
      let known = before?.[elements.length];
      const id = record['id'] as string;
      if (old && known?.id !== id) known = kind === 'edge' ? old.edge(id) : old.item(id);
      if (known && sameFields(known, record)) {
        elements.push(known);
      } else {
        const draft = copyOf(record);
        this.add(kind, convert?.(draft, kind, where) ?? draft, where);
      }
    });
  }

  /** Refuses further elements that would pass a limit, before any work is spent on them. */
  checkRoom(kind: ElementKind, count: number): void {
    if (kind === 'edge') checkLimit('edges', this.edges.length + count);
    else checkLimit('items', this.nodes.length + this.combos.length + count);
  }

  /**
   * Makes the graph, with `rest` as its other top-level fields. A node that is named as a parent becomes a combo, a
   * parent that is not listed is created, and an edge with no id gets one.
   */
  *build(rest: Fields): Pauses<Graph> {
    const firstMembers = new Map<string, string>();
    yield* forEachPausing(this.nodes.concat(this.combos), ({ id, combo }) => {
      if (combo !== undefined && !firstMembers.has(combo)) firstMembers.set(combo, id);
    });

    const nodes: NodeModel[] = [];
    const combos = [...this.combos];
    yield* forEachPausing(this.nodes, (node) => (firstMembers.has(node.id) ? combos : nodes).push(node));
    const listed = new Set(combos.map(({ id }) => id));
    yield* forEachPausing([...firstMembers], ([id, member]) => {
      if (listed.has(id)) return;
      combos.push({ id });
      if (this.impliesCombos) return;
      const message = `The parent of ${quote(member)}, ${quote(id)}, is not in the data, so that combo was created.`;
      this.warn({ code: 'unknown-parent', message, ids: [id, member] });
    });

    const edges = yield* this.namedEdges(nodes.concat(combos));
    return yield* Graph.buildInSteps({ ...withoutAbsent(rest), nodes, edges, combos }, this.warnings, this.old);
  }

  /** The edges, each with an id. A new id is no item's, and no other edge's. */
  private *namedEdges(items: readonly NodeModel[]): Pauses<EdgeModel[]> {
    const edges = this.edges as EdgeModel[];
    if (this.edges.every(({ id }) => id !== undefined)) return edges;
    const taken = new Set<string>();
    yield* forEachPausing([...items, ...this.edges], ({ id }) => {
      if (id !== undefined) taken.add(id);
    });
    const counts = new Map<string, number>();
    const isTaken = (id: string): boolean => taken.has(id);
    yield* forEachPausing(this.edges, (edge, index) => {
      if (edge.id === undefined) edges[index] = { id: freeEdgeId(edge.source, edge.target, isTaken, counts), ...edge };
    });
    return edges;
  }
}

/** Visits a copy of each object in the list `name`. */
export function forEachDraft(list: unknown, name: string, visit: (draft: Draft, where: Where) => void): Pauses {
  return forEachRecord(list, name, (record, where) => visit(copyOf(record), where));
}

function* forEachRecord(list: unknown, name: string, visit: (record: Fields, where: Where) => void): Pauses {
  let at = 0;
  const where = (): string => `${name}[${at}]`;
  yield* forEachPausing(
    toList(list, () => name),
    (entry, index) => {
      at = index;
      visit(toRecord(entry, where), where);
    },
  );
}
