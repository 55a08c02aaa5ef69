import { countsOf } from '../../model/counts';
import type { NodeModel } from '../../model/elements';
import type { Graph } from '../../model/graph';
import type { ComboContext } from '../mappers';

/**
 * The second argument of a combo mapper's functions. It lists members lazily and records that it did, so that only a
 * combo whose mappers read its members is mapped again when they change.
 */
export class MemberContext implements ComboContext {
  /** The descendants, once a mapper has asked for any member. */
  read?: readonly NodeModel[];

  constructor(
    private readonly id: string,
    private readonly graph: Graph,
    readonly states: readonly string[],
    readonly collapsed: boolean,
  ) {}

  get descendants(): readonly NodeModel[] {
    this.read ??= descendantModels(this.graph, this.id);
    return this.read;
  }

  get children(): readonly NodeModel[] {
    return this.descendants.slice(0, this.graph.childrenOf(this.id).length);
  }

  get nodes(): readonly NodeModel[] {
    return this.descendants.filter(({ id }) => !this.graph.isCombo(id));
  }
}

/** The models of everything inside a combo, its direct members first. */
export function descendantModels(graph: Graph, id: string): NodeModel[] {
  return graph.descendantsOf(id).map((member) => graph.item(member)!);
}

/** A marker's text. By default it counts nodes, and a combo with none, such as one not yet loaded, has no marker. */
export function markerText(marker: string | undefined, graph: Graph, id: string): string {
  if (marker === undefined) return String(countsOf(graph, id).nodes || '');
  if (marker === 'child-count') return String(graph.childrenOf(id).length);
  if (marker === 'node-count') return String(countsOf(graph, id).nodes);
  return marker === 'descendant-count' ? String(countsOf(graph, id).all) : marker;
}
