import { differences } from '../../collections';
import type { Box } from '../../geometry';
import { hasPlaceholders, isPlacedCollapsed, positionOf } from '../../model/fields';
import { frameOf, positionAt } from '../positions/fit-combos';
import { draw } from '../positions/regroup';
import { boxAt } from '../routing/plane';
import type { LayoutInput } from '../types';
import { NO_POSITION, restyled } from './freeze';
import { unplacedIn } from './place';

/** What `pinItems` needs of the picture before. */
export interface LastPicture {
  readonly collapsed: ReadonlySet<string>;
  boxOf(id: string): Box | undefined;
}

/**
 * Gives positions to the items whose place follows from the picture before. In a first picture, it drops positions
 * that are only placeholders.
 *
 * @returns The input itself, if nothing needs that.
 */
export function pinItems(input: LayoutInput, last?: LastPicture): LayoutInput {
  const { graph } = input.fold;
  if (last) return withCollapsedPinned(withLastPositions(input, last), last);
  return hasPlaceholders(graph) ? withoutPositions(input, graph.descendantsOf()) : input;
}

/** Keeps in place what was on screen with no position, such as a combo whose last member has gone. */
function withLastPositions(input: LayoutInput, last: LastPicture): LayoutInput {
  const { fold } = input;
  const styles = new Map<string, object>();
  for (const id of unplacedIn(fold.graph)) {
    const box = !(fold.isOpen(id) && fold.graph.childrenOf(id).length > 0) && last.boxOf(id);
    if (box) styles.set(id, positionAt(input, id, boxAt(box, input.sizeOf(id))));
  }
  return styles.size > 0 ? restyled(input, styles) : input;
}

/**
 * Gives a combo the position at its top left corner for as long as it is collapsed. Its members cannot place it, as they
 * are not measured when the data is opened again. One that the data has placed collapsed keeps the position that it has.
 */
function withCollapsedPinned(input: LayoutInput, last: LastPicture): LayoutInput {
  const { graph, collapsed } = input.fold;
  const hasOwnPlace = (id: string): unknown =>
    frameOf(input, id) ?? (isPlacedCollapsed(graph.item(id)!) && positionOf(graph.item(id)!));
  const holdsPositions = (id: string): boolean =>
    graph.descendantsOf(id).some((member) => positionOf(graph.item(member)!));
  const toggled = differences(last.collapsed, collapsed).filter((id) => holdsPositions(id) && !hasOwnPlace(id));
  if (toggled.length === 0) return input;
  const loose = withoutPositions(input, toggled);
  const { base } = draw(loose);
  const closed = toggled.filter((id) => collapsed.has(id));
  return restyled(loose, new Map(closed.map((id) => [id, positionAt(input, id, base.anyBox(id)!)])));
}

function withoutPositions(input: LayoutInput, ids: readonly string[]): LayoutInput {
  return restyled(input, new Map(ids.map((id) => [id, NO_POSITION])));
}
