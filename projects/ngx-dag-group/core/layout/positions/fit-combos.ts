import { differences } from '../../collections';
import { boundsOf, ORIGIN, shifted, stepBetween, type Box, type Point, type Size } from '../../geometry';
import type { NodeModel } from '../../model/elements';
import { positionOf } from '../../model/fields';
import { isFiniteNumber } from '../../model/values';
import { BoxIndex } from '../routing/box-index';
import type { Parent } from '../routing/context';
import { boxAt, padded, sameBox } from '../routing/plane';
import type { LayoutInput, Route } from '../types';

/** One combo, or the canvas, fitted around its members. Drawings share it until something in it is toggled. */
interface ComboFit {
  /** The combo's box when it is open. */
  readonly open: Box;
  /** The boxes of its direct members. */
  readonly boxes: ReadonlyMap<string, Box>;
  /** The same boxes, searchable by area. */
  readonly members: BoxIndex;
  /** Whether nothing in it has a given position, so that its parent chooses where it goes. */
  readonly floats: boolean;
  /** The reach of each edge whose home this is. The drawing fills it in on first use. */
  edges?: BoxIndex;
  /** The routes of those edges, as far as they have been asked for. */
  readonly routes: Map<string, Route>;
}

export type ComboFits = ReadonlyMap<Parent, ComboFit>;

/** The last result for each `sizeOf`. The same function gives the same sizes, except for combos that were toggled. */
const lastResults = new WeakMap<object, { input: LayoutInput; fits: ComboFits }>();

/**
 * Fits every combo, hidden ones too, around the given positions, in a post-order walk of the nesting.
 *
 * Out: the boxes of the members of each combo and of the canvas. Cost: linear in the items, and after a toggle only in
 * the direct members of the toggled combo's ancestors.
 */
export function fitCombos(input: LayoutInput): ComboFits {
  const { graph, collapsed } = input.fold;
  const fits = reusableFits(input);

  const store = (id: Parent, open: Box, boxes: Map<string, Box>, floats: boolean): ComboFit => {
    const inner = { open, boxes, members: new BoxIndex([...boxes]), floats, routes: new Map() };
    fits.set(id, inner);
    return inner;
  };

  // Only a combo with no given position in it is ever shifted.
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
      const item = graph.item(id)!;
      const box = inner && !collapsed.has(id) ? inner.open : boxAt(inner?.open ?? ORIGIN, input.sizeOf(id));
      let corner = cornerOf(item, keptSizeOf(input, id) ?? box);
      if (inner && !inner.floats) corner = collapsed.has(id) ? collapsedBox(input, id, inner.open) : box;
      if (!corner) floating.push([id, box]);
      else if (inner?.floats) putAt(id, box, corner);
      else boxes.set(id, boxAt(corner, box));
      if (corner) floats = false;
    }
    // Members with no position are stacked to the left of the others, since most combos open to the right and down.
    const { x, y } = boundsOf(boxes.values());
    let top = y;
    for (const [id, box] of floating) {
      putAt(id, box, { x: x - input.settings.nodeGap - box.width, y: top });
      top += box.height + input.settings.nodeGap;
    }

    let open = boundsOf(boxes.values());
    if (parent !== undefined) {
      open = boxes.size ? boxAround(input, parent, open, { floats }) : boxAt(open, input.sizeOf(parent));
    }
    return store(parent, open, boxes, floats);
  };

  fitCombo(undefined);
  lastResults.set(input.sizeOf, { input, fits });
  return fits;
}

/** An open combo's box around its members' `content`. If that `floats`, it is still to be moved to the combo's position. */
export function boxAround(input: LayoutInput, id: string, content: Box, { floats = false } = {}): Box {
  const { paddingFor, size } = input.comboOf(id);
  const fitted = padded(content, paddingFor(content));
  return size ? boundsOf([fitted, (!floats && frameOf(input, id)) || boxAt(fitted, size)]) : fitted;
}

/** The *frame* of a combo that keeps its size: the box that its position and size give. None without both. */
export function frameOf(input: LayoutInput, id: string): Box | undefined {
  const size = keptSizeOf(input, id);
  const corner = size && cornerOf(input.fold.graph.item(id)!, size);
  return corner && boxAt(corner, size);
}

/** A collapsed combo is at its own position or its frame's corner, or else at the top left corner of its open box. */
export function collapsedBox(input: LayoutInput, id: string, open: Box): Box {
  const size = input.sizeOf(id);
  return boxAt(frameOf(input, id) ?? cornerOf(input.fold.graph.item(id)!, size) ?? open, size);
}

/** The position that puts an item in this box, or its frame at the box's top left corner. */
export function positionAt(input: LayoutInput, id: string, box: Box): Point {
  return positionFor(input.fold.graph.item(id)!, boxAt(box, keptSizeOf(input, id) ?? box));
}

function keptSizeOf({ fold, comboOf }: LayoutInput, id: string): Size | undefined {
  return fold.graph.isCombo(id) ? comboOf(id).size : undefined;
}

/** The position that puts an item in this box. */
export function positionFor(item: NodeModel, { x, y, ...size }: Box): Point {
  return shifted({ x, y }, originIn(item, size));
}

/** The top left corner of an item of this size, if it has a position. */
function cornerOf(item: NodeModel, size: Size): Point | undefined {
  const position = positionOf(item);
  return position && shifted(position, originIn(item, size), -1);
}

/** The point of an item that its position places, from its top left corner: the centre, or what `style.origin` says. */
function originIn({ style }: NodeModel, { width, height }: Size): Point {
  const origin = style?.['origin'];
  const share = (axis: number): number => (Array.isArray(origin) && isFiniteNumber(origin[axis]) ? origin[axis] : 0.5);
  return { x: width * share(0), y: height * share(1) };
}

/** The fits of the last drawing that are still valid for this input. */
function reusableFits(input: LayoutInput): Map<Parent, ComboFit> {
  const { fold, sizeOf, comboOf, settings } = input;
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
  // Drops a combo's fit and those of its ancestors, up to one that is dropped already.
  const forget = (at: Parent): void => {
    while (fits.delete(at) && at !== undefined) at = fold.graph.parentOf(at);
  };
  for (const id of differences(before.collapsed, fold.collapsed)) forget(fold.graph.parentOf(id));
  if (comboOf !== last!.input.comboOf) {
    for (const [id, { open, boxes }] of fits) {
      if (id === undefined || !boxes.size) continue;
      if (!sameBox(open, boxAround(input, id, boundsOf(boxes.values())))) forget(id);
    }
  }
  return fits;
}
