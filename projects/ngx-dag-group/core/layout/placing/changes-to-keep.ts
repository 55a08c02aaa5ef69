import { cached } from '../../collections';
import { ORIGIN, shifted, stepBetween, type Point } from '../../geometry';
import type { ElementChange } from '../../model/changes';
import { patched, replaceElements } from '../../model/edits';
import type { ComboModel, EdgeModel, NodeModel } from '../../model/elements';
import { sameValue } from '../../model/equal';
import {
  controlPointsOf,
  hasPlaceholders,
  isPlacedCollapsed,
  positionOf,
  sizeOf,
  startsCollapsed,
} from '../../model/fields';
import type { Graph } from '../../model/graph';
import { reparentAt, type Drop } from '../positions/regroup';
import { samePoint } from '../routing/plane';
import { NO_POSITION, type Styles } from './freeze';

/**
 * The styles with which a graph says what a picture shows. `drawn` is the graph of that picture, which lacks what is
 * hidden or outside the combo that is drilled into. Hidden members go along with their combo.
 *
 * @param isCollapsed What `style.collapsed` is to say of a combo.
 */
export function stylesToKeep(whole: Graph, drawn: Graph, isCollapsed: (combo: ComboModel) => boolean): Styles {
  const steps = new Map<string, Point>();
  // A combo has moved as one piece if all that is drawn in it has moved.
  const stepOf = (combo: string): Point => {
    const inner = drawn.descendantsOf(combo).flatMap((id) => stepFrom(whole.item(id), drawn.item(id)) ?? []);
    return inner.length > 0 && inner.every((step) => !samePoint(step, ORIGIN)) ? inner[0] : ORIGIN;
  };
  const positionWhileHidden = (item: NodeModel): Point | undefined => {
    const position = positionOf(item);
    const combo = whole.ancestorsOf(item.id).find((id) => drawn.item(id));
    return position && combo
      ? shifted(
          position,
          cached(steps, combo, () => stepOf(combo)),
        )
      : position;
  };

  const styles = new Map<string, object>();
  for (const item of whole.nodes.concat(whole.combos)) {
    const shown = drawn.item(item.id);
    const position = shown ? positionOf(shown) : positionWhileHidden(item);
    const step = stepFrom(item, { id: '', style: { ...position } });
    const stays = step ? samePoint(step, ORIGIN) : !position && !positionOf(item);
    const style: Record<string, unknown> = stays ? {} : { ...(position ?? NO_POSITION) };
    if (whole.isCombo(item.id)) {
      const collapsed = isCollapsed(item);
      const placedCollapsed = isPlacedCollapsed(shown ?? item) === collapsed ? undefined : !collapsed;
      if (collapsed !== startsCollapsed(item)) style['collapsed'] = collapsed;
      if (placedCollapsed !== item.style?.['placedCollapsed']) style['placedCollapsed'] = placedCollapsed;
    }
    if (Object.keys(style).length > 0) styles.set(item.id, style);
  }
  return styles;
}

/** The changes that set styles, and regroup for a drop. Given bends go along if both ends move alike, and are else dropped. */
export function changesToKeep(
  graph: Graph,
  styles: Styles,
  drop: Drop = { ids: [], parent: undefined },
): ElementChange[] {
  const stepOf = (id: string): Point => stepFrom(graph.item(id), { id, style: { ...styles.get(id) } }) ?? ORIGIN;
  const edges = graph.edges.flatMap((edge) => {
    const bends = controlPointsOf(edge);
    if (bends.length === 0) return [];
    const step = stepOf(edge.source);
    const moved = samePoint(step, stepOf(edge.target)) ? bends.map((bend) => shifted(bend, step)) : [];
    if (sameValue(moved, bends)) return [];
    return patched(edge, { style: { controlPoints: moved.map(({ x, y }) => [x, y]) } }) as EdgeModel;
  });
  return [...reparentAt(graph, drop, styles), ...replaceElements(graph, 'edge', edges)];
}

/** The styles that give a later version of a graph the positions and collapsed combos that it says nothing of. */
export function carriedStyles(old: Graph, graph: Graph): Styles {
  const styles = new Map<string, object>();
  const isPiled = hasPlaceholders(graph);
  for (const item of graph.nodes.concat(graph.combos)) {
    const known = old.item(item.id);
    if (!known) continue;
    const { collapsed, placedCollapsed } = known.style ?? {};
    const position = (isPiled || !positionOf(item)) && known.combo === item.combo && positionOf(known);
    const saysNothing = collapsed !== undefined && item.style?.['collapsed'] === undefined;
    const folding = saysNothing && { collapsed, ...(placedCollapsed !== undefined && { placedCollapsed }) };
    if (position || folding) styles.set(item.id, { ...position, ...folding });
  }
  return styles;
}

/**
 * The positions that take the members of a combo along, if it has a new position and nothing in it has.
 *
 * @param drawnAt The position that a combo had by its box, which for one that is fitted need not be its own.
 */
export function followingStyles(old: Graph, graph: Graph, drawnAt: (id: string) => Point | undefined): Styles {
  const styles = new Map<string, object>();
  const keptPosition = (id: string): boolean =>
    !!old.item(id) && sameValue(positionOf(old.item(id)!), positionOf(graph.item(id)!));
  for (const combo of graph.combos) {
    const position = positionOf(combo);
    const known = old.item(combo.id);
    if (!position || !known || keptPosition(combo.id)) continue;
    const members = graph.descendantsOf(combo.id);
    // A position that comes with a new size moves a side, and one that comes with a toggle is that of the collapsed box.
    const isAlike = sameValue(sizeOf(known), sizeOf(combo)) && startsCollapsed(known) === startsCollapsed(combo);
    const isMoved = isAlike && members.length > 0 && members.every(keptPosition);
    const from = isMoved && (drawnAt(combo.id) ?? positionOf(known));
    if (!from) continue;
    for (const id of members) {
      const own = positionOf(graph.item(id)!);
      if (own) styles.set(id, shifted(own, stepBetween(from, position)));
    }
  }
  return styles;
}

/** How far an item's position differs between two versions that both have one. */
function stepFrom(before: NodeModel | undefined, after: NodeModel | undefined): Point | undefined {
  const [from, to] = [before, after].map((item) => item && positionOf(item));
  return from && to && stepBetween(from, to);
}
