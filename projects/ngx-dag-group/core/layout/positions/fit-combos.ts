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
interface ComboFit {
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

export type ComboFits = ReadonlyMap<Parent, ComboFit>;

/** The last result for each `sizeOf`: the same function means the same sizes, toggled combos aside. */
const lastResults = new WeakMap<object, { input: LayoutInput; fits: ComboFits }>();

/** Fits every combo, hidden ones too, around the positions in the data. */
export function fitCombos(input: LayoutInput): ComboFits {
  const { graph, collapsed } = input.fold;
  const fits = reusableFits(input);

  const store = (id: Parent, open: Box, boxes: Map<string, Box>, floats: boolean): ComboFit => {
    const inner = { open, boxes, members: new BoxIndex([...boxes]), floats, routes: new Map() };
    fits.set(id, inner);
    return inner;
  };

  const shiftCombo = (id: string, step: Point): void => {
    const { open, boxes } = fits.get(id)!;
    store(id, shifted(open, step), new Map([...boxes].map(([member, box]) => [member, shifted(box, step)])), true);
    for (const member of boxes.keys()) shiftCombo(member, step);
  };

  const fitCombo = (parent: Parent): ComboFit => {
    const known = fits.get(parent);
    if (known && !known.floats) return known;
    const boxes = new Map<string, Box>();
    const floating: [string, Box][] = [];
    let floats = true;
    const putAt = (id: string, box: Box, corner: Point): void => {
      shiftCombo(id, stepBetween(box, corner));
      boxes.set(id, boxAt(corner, box));
    };

    for (const id of graph.childrenOf(parent)) {
      const inner = graph.isCombo(id) ? fitCombo(id) : undefined;
      const box = inner && !collapsed.has(id) ? inner.open : boxAt(inner?.open ?? ORIGIN, input.sizeOf(id));
      const corner = inner && !inner.floats ? box : cornerOf(graph.item(id)!, box);
      if (!corner) floating.push([id, box]);
      else if (inner?.floats) putAt(id, box, corner);
      else boxes.set(id, boxAt(corner, box));
      floats &&= !corner;
    }
    // To the left of the others, because a toggle keeps top left corners and changes the other sides.
    const { x, y } = boundsOf(boxes.values());
    let top = y;
    for (const [id, box] of floating) {
      putAt(id, box, { x: x - input.settings.nodeGap - box.width, y: top });
      top += box.height + input.settings.nodeGap;
    }

    let open = boundsOf(boxes.values());
    if (parent !== undefined) {
      open = boxes.size ? padded(open, input.comboOf(parent).paddingFor(open)) : boxAt(open, input.sizeOf(parent));
    }
    return store(parent, open, boxes, floats);
  };

  fitCombo(undefined);
  lastResults.set(input.sizeOf, { input, fits });
  return fits;
}

/** The top left corner of an item of this size, if it has a position. */
function cornerOf(item: NodeModel, { width, height }: Size): Point | undefined {
  const position = positionOf(item);
  const origin = item.style?.['origin'];
  const share = (axis: number): number => (Array.isArray(origin) && isFiniteNumber(origin[axis]) ? origin[axis] : 0.5);
  return position && { x: position.x - width * share(0), y: position.y - height * share(1) };
}

/** The levels of the last drawing that still hold. */
function reusableFits({ fold, sizeOf, comboOf, settings }: LayoutInput): Map<Parent, ComboFit> {
  const last = lastResults.get(sizeOf);
  const before = last?.input.fold;
  if (
    before?.graph !== fold.graph ||
    before.mergeEdges !== fold.mergeEdges ||
    last!.input.settings.nodeGap !== settings.nodeGap
  ) {
    return new Map();
  }
  const fits = new Map(last!.fits);
  const forget = (at: Parent): void => {
    while (fits.delete(at) && at !== undefined) at = fold.graph.parentOf(at);
  };
  for (const id of differences(before.collapsed, fold.collapsed)) forget(fold.graph.parentOf(id));
  if (comboOf !== last!.input.comboOf) {
    for (const [id, { open, boxes }] of fits) {
      if (id === undefined || !boxes.size) continue;
      const content = boundsOf(boxes.values());
      if (!sameBox(open, padded(content, comboOf(id).paddingFor(content)))) forget(id);
    }
  }
  return fits;
}
