import { boundsOf, shifted } from '../../geometry';
import type { NodeModel } from '../../model/elements';
import { positionOf } from '../../model/fields';
import { Graph } from '../../model/graph';
import type { Steps } from '../../steps';
import { positionAt } from '../positions/fit-combos';
import type { GivenDrawing } from '../positions/given-drawing';
import { draw } from '../positions/regroup';
import { GrowingBoxIndex } from '../routing/box-index';
import type { Flow, LayoutInput } from '../types';
import { layOutBlock, putBlock } from './block';
import { frozenStyles, restyled, withGraph, withRoomFor, type Styles } from './freeze';
import { findSpot, type Neighbour } from './spot';

/** The items that are *unplaced*: they have no position, and nothing in them has. */
export function unplacedIn(graph: Graph): Set<string> {
  const unplaced = new Set<string>();
  for (const id of graph.descendantsOf().reverse()) {
    if (!positionOf(graph.item(id)!) && graph.childrenOf(id).every((member) => unplaced.has(member))) unplaced.add(id);
  }
  return unplaced;
}

/**
 * Gives every unplaced item a position. Connected ones are laid out as a block, which goes to a free spot beside its
 * neighbours. The others move only where a combo grows into them.
 *
 * @returns The input itself, if nothing is unplaced.
 */
export function* placeItems(input: LayoutInput): Steps<LayoutInput> {
  const { graph, collapsed } = input.fold;
  const unplaced = unplacedIn(graph);
  if (unplaced.size === 0) return input;

  const placed = (items: readonly NodeModel[]): NodeModel[] => items.filter(({ id }) => !unplaced.has(id));
  const rest = withGraph(input, new Graph({ nodes: placed(graph.nodes), combos: placed(graph.combos), edges: [] }));
  const styles = frozenStyles(rest);
  const before = draw(restyled(rest, styles)).base;
  const tops = graph.descendantsOf().filter((id) => unplaced.has(id) && !unplaced.has(graph.parentOf(id)!));
  for (const parent of new Set(tops.map((id) => graph.parentOf(id)))) {
    const members = graph.childrenOf(parent).filter((id) => unplaced.has(id));
    yield* placeMembers(input, members, before, styles);
    // A collapsed combo is at the corner of its members, and must not follow the new ones.
    for (const id of graph.ancestorsOf(members[0])) {
      if (collapsed.has(id)) styles.set(id, { ...styles.get(id), ...positionAt(input, id, before.anyBox(id)!) });
    }
  }
  return withRoomFor(restyled(input, styles), tops, before);
}

/** Adds the styles that place the unplaced members of one combo, or of the canvas. */
function* placeMembers(input: LayoutInput, members: string[], before: GivenDrawing, styles: Styles): Steps<void> {
  const parent = input.fold.graph.parentOf(members[0]);
  const siblings = before.fits.get(parent)!.members;
  if (siblings.entries.length === 0) {
    const block = yield* layOutBlock(input, members);
    if (parent === undefined) return putBlock(input, block, block.bounds, styles);
    const { left, top } = input.comboOf(parent).paddingFor(block.bounds);
    return putBlock(input, block, shifted(before.anyBox(parent)!, { x: left, y: top }), styles);
  }
  const room = { content: siblings.bounds, taken: new GrowingBoxIndex() };
  for (const [id, box] of siblings.entries) room.taken.add(id, box);
  for (const { ids, neighbours } of groupsOf(input, members, before)) {
    const block = yield* layOutBlock(input, ids);
    const spot = findSpot(block.bounds, neighbours, room, flowIn(input, members[0]));
    putBlock(input, block, spot, styles);
    room.taken.add(ids[0], spot);
    room.content = boundsOf([room.content, spot]);
  }
}

/** Unplaced siblings that are laid out together, and the placed siblings that they have edges with. */
interface Group {
  readonly ids: string[];
  readonly neighbours: Neighbour[];
}

/** The connected components of some unplaced siblings. Those with no placed neighbour make one group, which is last. */
function groupsOf({ fold, labelSizeOf }: LayoutInput, members: readonly string[], before: GivenDrawing): Group[] {
  const { graph } = fold;
  const parent = graph.parentOf(members[0]);
  const waiting = new Set(members);
  const groups: Group[] = [];
  for (const first of waiting) {
    const group: Group = { ids: [first], neighbours: [] };
    waiting.delete(first);
    for (const member of group.ids) {
      for (const id of [member, ...graph.descendantsOf(member)]) {
        for (const { id: edge, source, target } of graph.edgesOf(id)) {
          const far = source === id ? target : source;
          const other = [far, ...graph.ancestorsOf(far)].find((each) => graph.parentOf(each) === parent);
          if (other === undefined) continue;
          if (waiting.delete(other)) group.ids.push(other);
          const sibling = before.anyBox(other);
          if (!sibling) continue;
          const label = labelSizeOf?.({ id: edge, source, target, edges: [edge] });
          group.neighbours.push({ sibling, end: before.box(far) ?? sibling, isUpstream: far === source, label });
        }
      }
    }
    groups.push(group);
  }
  const apart = groups.flatMap(({ ids, neighbours }) => (neighbours.length > 0 ? [] : ids));
  const attached = groups.filter(({ neighbours }) => neighbours.length > 0);
  return apart.length > 0 ? [...attached, { ids: apart, neighbours: [] }] : attached;
}

/** The direction and gaps that apply to an item: each from the innermost combo around it that sets it. */
function flowIn({ fold, settings, comboOf }: LayoutInput, id: string): Flow {
  return fold.graph.ancestorsOf(id).reduceRight<Flow>((outer, combo) => {
    const { direction = outer.direction, nodeGap = outer.nodeGap, rankGap = outer.rankGap } = comboOf(combo);
    return { direction, nodeGap, rankGap };
  }, settings);
}
