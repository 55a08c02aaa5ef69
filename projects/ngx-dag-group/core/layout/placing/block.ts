import { filterGraph } from '../../filtering/filter-graph';
import { boundsOf, shifted, stepBetween, type Box, type Point } from '../../geometry';
import { changedSet } from '../../identity';
import { Fold } from '../../model/fold';
import type { Steps } from '../../steps';
import { AutoLayout } from '../auto-layout';
import { positionAt } from '../positions/fit-combos';
import { padded } from '../routing/plane';
import type { LayoutInput } from '../types';
import { NO_POSITION, type Styles } from './freeze';

/** Some siblings with all that is in them, laid out by themselves. */
export interface Block {
  /** The box around the siblings, as given positions will draw them. */
  readonly bounds: Box;
  /** The box of each item. An open combo that its members place has none. */
  readonly boxes: ReadonlyMap<string, Box | undefined>;
}

/** Runs the automatic layout on some siblings, and again inside each collapsed combo, whose members need positions too. */
export function* layOutBlock(input: LayoutInput, siblings: readonly string[]): Steps<Block> {
  const { graph, collapsed, mergeEdges, ports } = input.fold;
  // The combos around them come along, open, for their direction, gaps and grid.
  const around = graph.ancestorsOf(siblings[0]);
  const within = new Set([...around, ...siblings.flatMap((id) => [id, ...graph.descendantsOf(id)])]);
  const part = filterGraph(graph, { within, hides: () => false });
  const fold = new Fold(part, changedSet(collapsed, [], around), mergeEdges, ports?.in(part));
  const drawing = yield* new AutoLayout({ runsOnce: true }).run({ ...input, fold }, 'all');
  const boxes = new Map<string, Box | undefined>();

  // The automatic layout leaves room for routes in a combo, so its boxes of combos are not those that will be drawn.
  function* boundsOfAll(ids: readonly string[]): Steps<Box> {
    const drawn: Box[] = [];
    for (const id of ids) drawn.push(yield* fit(id));
    return boundsOf(drawn);
  }
  function* fit(id: string): Steps<Box> {
    const box = drawing.box(id)!;
    const members = graph.childrenOf(id);
    boxes.set(id, box);
    if (members.length === 0) return box;
    const { size, paddingFor } = input.comboOf(id);
    if (!collapsed.has(id)) {
      if (!size) boxes.set(id, undefined);
      const content = yield* boundsOfAll(members);
      return size ? box : padded(content, paddingFor(content));
    }
    const inside = yield* layOutBlock(input, members);
    const step = stepBetween(padded(inside.bounds, paddingFor(inside.bounds)), box);
    for (const [member, at] of inside.boxes) boxes.set(member, at && shifted(at, step));
    return box;
  }
  return { bounds: yield* boundsOfAll(siblings), boxes };
}

/** Adds the styles that put a block's top left corner at a point. */
export function putBlock(input: LayoutInput, { bounds, boxes }: Block, corner: Point, styles: Styles): void {
  const { graph, collapsed } = input.fold;
  const step = stepBetween(bounds, corner);
  for (const [id, box] of boxes) {
    const position = box ? positionAt(input, id, shifted(box, step)) : NO_POSITION;
    styles.set(id, { ...position, ...(graph.isCombo(id) && { placedCollapsed: collapsed.has(id) }) });
  }
}
