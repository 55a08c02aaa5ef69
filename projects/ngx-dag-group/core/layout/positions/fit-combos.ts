import { differences } from '../../collections';
import { boundsOf, ORIGIN, shifted, stepBetween, type Box, type Point, type Size } from '../../geometry';
import type { NodeModel } from '../../model/elements';
import { positionOf } from '../../model/fields';
import { isFiniteNumber } from '../../model/values';
import type { LayoutInput, Route } from '../types';
import { BoxIndex } from '../routing/box-index';
import { boxAt, padded, sameBox } from '../routing/plane';
import type { Parent } from '../routing/context';

/** The inside of one combo, or the canvas. Drawings share it until something in it is toggled. */
interface Level {
  /** The combo's box when it is open. */
  readonly open: Box;
  readonly boxes: ReadonlyMap<string, Box>;
  readonly members: BoxIndex;
  /** Whether nothing in it has a position, so that its parent finds it a place. */
  readonly floats: boolean;
  /** Where each edge at home here can be. */
  edges?: BoxIndex;
  readonly routes: Map<string, Route>;
}

export type Levels = ReadonlyMap<Parent, Level>;

/** The last result for each `sizeOf`: the same function means the same sizes, toggled combos aside. */
const latest = new WeakMap<object, { input: LayoutInput; levels: Levels }>();

/** Fits every combo, hidden ones too, around the positions in the data. */
export function fitLevels(input: LayoutInput): Levels {
  const { graph, collapsed } = input.fold;
  const levels = reusableLevels(input);

  const store = (id: Parent, open: Box, boxes: Map<string, Box>, floats: boolean): Level => {
    const level = { open, boxes, members: new BoxIndex([...boxes]), floats, routes: new Map() };
    levels.set(id, level);
    return level;
  };

  const carry = (id: string, step: Point): void => {
    const { open, boxes } = levels.get(id)!;
    store(id, shifted(open, step), new Map([...boxes].map(([member, box]) => [member, shifted(box, step)])), true);
    for (const member of boxes.keys()) carry(member, step);
  };

  const fit = (parent: Parent): Level => {
    const known = levels.get(parent);
    if (known && !known.floats) return known;
    const boxes = new Map<string, Box>();
    const floating: [string, Box][] = [];
    let floats = true;
    const settle = (id: string, box: Box, corner: Point): void => {
      carry(id, stepBetween(box, corner));
      boxes.set(id, boxAt(corner, box));
    };

    for (const id of graph.childrenOf(parent)) {
      const level = graph.isCombo(id) ? fit(id) : undefined;
      const box = level && !collapsed.has(id) ? level.open : boxAt(level?.open ?? ORIGIN, input.sizeOf(id));
      const corner = level && !level.floats ? box : cornerOf(graph.item(id)!, box);
      if (!corner) floating.push([id, box]);
      else if (level?.floats) settle(id, box, corner);
      else boxes.set(id, boxAt(corner, box));
      floats &&= !corner;
    }
    // To the left of the others, because a toggle keeps top left corners and changes the other sides.
    const { x, y } = boundsOf(boxes.values());
    let top = y;
    for (const [id, box] of floating) {
      settle(id, box, { x: x - input.settings.nodeGap - box.width, y: top });
      top += box.height + input.settings.nodeGap;
    }

    let open = boundsOf(boxes.values());
    if (parent !== undefined) {
      open = boxes.size ? padded(open, input.comboOf(parent).paddingFor(open)) : boxAt(open, input.sizeOf(parent));
    }
    return store(parent, open, boxes, floats);
  };

  fit(undefined);
  latest.set(input.sizeOf, { input, levels });
  return levels;
}

/** The top left corner of an item of this size, if it has a position. */
function cornerOf(item: NodeModel, { width, height }: Size): Point | undefined {
  const position = positionOf(item);
  const origin = item.style?.['origin'];
  const share = (axis: number): number => (Array.isArray(origin) && isFiniteNumber(origin[axis]) ? origin[axis] : 0.5);
  return position && { x: position.x - width * share(0), y: position.y - height * share(1) };
}

/** The levels of the last drawing that still hold. */
function reusableLevels({ fold, sizeOf, comboOf, settings }: LayoutInput): Map<Parent, Level> {
  const last = latest.get(sizeOf);
  const before = last?.input.fold;
  if (
    before?.graph !== fold.graph ||
    before.mergeEdges !== fold.mergeEdges ||
    last!.input.settings.nodeGap !== settings.nodeGap
  ) {
    return new Map();
  }
  const levels = new Map(last!.levels);
  const forget = (at: Parent): void => {
    while (levels.delete(at) && at !== undefined) at = fold.graph.parentOf(at);
  };
  for (const id of differences(before.collapsed, fold.collapsed)) forget(fold.graph.parentOf(id));
  if (comboOf !== last!.input.comboOf) {
    for (const [id, { open, boxes }] of levels) {
      if (id === undefined || !boxes.size) continue;
      const content = boundsOf(boxes.values());
      if (!sameBox(open, padded(content, comboOf(id).paddingFor(content)))) forget(id);
    }
  }
  return levels;
}
