import { ORIGIN, shifted, type Box } from '../../geometry';
import { patched } from '../../model/edits';
import type { Fields, NodeModel } from '../../model/elements';
import { positionOf } from '../../model/fields';
import { Fold } from '../../model/fold';
import { Graph } from '../../model/graph';
import { positionAt } from '../positions/fit-combos';
import type { GivenDrawing } from '../positions/given-drawing';
import { displaced, draw, FAR_AWAY } from '../positions/regroup';
import type { LayoutInput, Moves } from '../types';

// Each function of this folder takes an input and returns one whose graph has other positions. `stylesToKeep` then
// turns the difference into an edit.

/** New fields for the styles of some items, by id. `undefined` removes a field. */
export type Styles = Map<string, object>;

export const NO_POSITION: Fields = { x: undefined, y: undefined };

/** The same input, with other styles in its graph. Sizes still come from the graph that it began with. */
export function restyled(input: LayoutInput, styles: Styles): LayoutInput {
  const { graph } = input.fold;
  const patch = (item: NodeModel): NodeModel =>
    styles.has(item.id) ? (patched(item, { style: styles.get(item.id) }) as NodeModel) : item;
  return withGraph(input, new Graph({ ...graph.data, nodes: graph.nodes.map(patch), combos: graph.combos.map(patch) }));
}

export function withGraph(input: LayoutInput, graph: Graph): LayoutInput {
  const { collapsed, mergeEdges, ports } = input.fold;
  return { ...input, fold: new Fold(graph, collapsed, mergeEdges, ports) };
}

/** Adds to positions that they are made for the visible combos as they are now, so that none of those pushes. */
export function asShown({ fold }: LayoutInput, positions: Iterable<readonly [string, object]>): Styles {
  const styles = new Map(positions);
  for (const { id } of fold.graph.combos) {
    if (fold.isVisible(id)) styles.set(id, { ...styles.get(id), placedCollapsed: fold.collapsed.has(id) });
  }
  return styles;
}

/** The styles with which the data alone gives the picture: with its moves, and with all that they and toggles push. */
export function frozenStyles(input: LayoutInput, moves?: Moves, earlier?: (id: string) => Box | undefined): Styles {
  const { graph } = input.fold;
  const drawing = draw(input, moves, earlier);
  const positions = new Map<string, object>(displaced(drawing));
  for (const { id, from } of drawing.items) {
    // A combo that keeps its size and has no position would follow the corner of its members.
    const needsFrame = graph.isCombo(id) && input.comboOf(id).size && !positionOf(graph.item(id)!);
    if (needsFrame) positions.set(id, positionAt(input, id, shifted(from, drawing.offsetIn(id))));
  }
  return asShown(input, positions);
}

/** The input whose data alone gives the picture that this one gives with moves. */
export function frozen(input: LayoutInput, moves?: Moves): LayoutInput {
  return restyled(input, frozenStyles(input, moves));
}

/**
 * Pushes aside what these items cover, and what the combos around them have grown into. Overlaps that were there
 * `before` stay, and the items do not push each other.
 */
export function withRoomFor(input: LayoutInput, ids: readonly string[], before: GivenDrawing): LayoutInput {
  const after = draw(input).base;
  const pushes = new Map(ids.map((id) => [id, { ...ORIGIN, push: true, relative: true }]));
  const earlier = (id: string): Box | undefined => {
    const box = before.anyBox(id);
    return box && pushes.has(id) ? shifted(after.anyBox(id)!, FAR_AWAY) : box;
  };
  return restyled(input, frozenStyles(input, pushes, earlier));
}
