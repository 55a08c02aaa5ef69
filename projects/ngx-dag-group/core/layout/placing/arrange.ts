import { addTo } from '../../collections';
import { boundsOf } from '../../geometry';
import { outermost } from '../../model/lookup';
import { finish } from '../../steps';
import { draw } from '../positions/regroup';
import type { Parent } from '../routing/context';
import type { LayoutInput } from '../types';
import { layOutBlock, putBlock } from './block';
import { restyled, withRoomFor, type Styles } from './freeze';

/**
 * Lays items out anew, with all that is in them. Those of one combo are laid out together, and keep the top left corner
 * of the box around them. Other items make room. The input must be frozen.
 */
export function arrangeItems(input: LayoutInput, ids: readonly string[]): LayoutInput {
  const { graph } = input.fold;
  const before = draw(input).base;
  const tops = outermost(graph, ids);
  const byParent = new Map<Parent, string[]>();
  for (const id of tops) addTo(byParent, graph.parentOf(id), id);
  const styles: Styles = new Map();
  for (const siblings of byParent.values()) {
    const corner = boundsOf(siblings.map((id) => before.anyBox(id)!));
    putBlock(input, finish(layOutBlock(input, siblings)), corner, styles);
  }
  return withRoomFor(restyled(input, styles), tops, before);
}
