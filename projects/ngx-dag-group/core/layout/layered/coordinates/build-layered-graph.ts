import { mapped, sort } from '../../lists';
import type { Block, Edge, Part, Side } from '../topology';
import { addLabelColumns } from './label-columns';
import { anchorOf, labelOf, type Wiring } from '../../scope/members';
import { addLine, addWire, emptySheet, type Anchor, type Line, type Sheet, type Wire } from '../layered-graph';

/** How far apart in the order two lanes may be and still be tried for merging. */
const MERGE_REACH = 500;

/** A lane that has something to draw. */
class Lane {
  /** The lane that it runs in. */
  host: Lane = this;
  line: Line | undefined = undefined;
  /** The wire to the root. */
  feed: Wire | undefined = undefined;

  constructor(
    readonly block: Block,
    /** What its edges share: an anchor, or a side of the level's own combo. */
    readonly root: Anchor | Side,
  ) {}
}

/** The slots and wires of a part, without the lanes that folding has emptied. Notes each run in `wiring`. */
export function sheetOf(part: Part, wiring: Wiring): Sheet {
  const sheet = emptySheet(part.ranks);
  for (const { index, block } of part.items) {
    const slot = wiring.members[index].slot;
    slot.first = slot.last = block.first;
    slot.place = block.place;
    sheet.slots.push(slot);
  }
  const edges = part.edges.filter(({ from, to, index }) => from !== to && wiring.drawn[index]);
  const ports = portsOf(part, wiring);
  const lanes = lanesOf(part, edges, ports, wiring);

  const join = (block: Block, anchor: Anchor, side: Side, weight: number): Wire => {
    let lane = lanes[block.serial]!;
    while (lane.host !== lane) lane = lane.host;
    const line = (lane.line ??= addLine(sheet, lane.block.first, lane.block.last, lane.block.place));
    if (anchor === lane.root && lane.feed) {
      lane.feed.weight += weight;
      return lane.feed;
    }
    const wire = side
      ? addWire(sheet, anchor, line.left, anchor.slot.last, weight)
      : addWire(sheet, line.right, anchor, anchor.slot.first - 1, weight);
    if (anchor === lane.root) lane.feed = wire;
    return wire;
  };

  for (const block of ports) {
    const { side } = block.root!;
    const anchor = anchorOf(wiring, block.root!);
    const wires = [join(block, anchor, side, anchor.folded ? 1 : block.weight)];
    wiring.portRuns.push({ from: side ? anchor : undefined, to: side ? undefined : anchor, wires });
  }
  let labelled = false;
  for (const edge of edges) {
    const { left, right, lane } = edge;
    const from = left && anchorOf(wiring, left);
    const to = right && anchorOf(wiring, right);
    const wires = lane ? [] : [addWire(sheet, from!, to!, from!.slot.last, 1)];
    if (lane && from) wires.push(join(lane, from, 1, 1));
    if (lane && to) wires.push(join(lane, to, 0, 1));
    wiring.runs[edge.index] = { from, to, wires };
    const label = labelOf(wiring, edge);
    if (!label) continue;
    labelled = true;
    // The wire at the root carries other edges too.
    wires[lane && lanes[lane.serial]!.root === from ? 1 : 0].label = label;
  }
  if (labelled) addLabelColumns(sheet);
  return sheet;
}

/** One lane to the border for each anchor: the middle one, where folding has brought several together. */
function portsOf(part: Part, wiring: Wiring): Block[] {
  const groups: Block[][] = [];
  for (const item of part.items) {
    for (const pin of item.pins) {
      if (!pin.outer) continue;
      const anchor = anchorOf(wiring, pin);
      if (anchor.port < 0) anchor.port = groups.push([pin.outer.port!]) - 1;
      else groups[anchor.port].push(pin.outer.port!);
    }
  }
  return mapped(groups, (blocks) => sort(blocks, (a, b) => a.place - b.place)[blocks.length >> 1]);
}

/** The lanes in use, by the serial of their block. A long edge takes the busier of its ends as its root. */
function lanesOf(part: Part, edges: readonly Edge[], ports: readonly Block[], wiring: Wiring): (Lane | undefined)[] {
  const lanes = mapped(part.blocks, (): Lane | undefined => undefined);
  for (const block of ports) {
    const root = anchorOf(wiring, block.root!);
    root.count++;
    lanes[block.serial] = new Lane(block, root);
  }
  for (const { lane, left, right } of edges) {
    if (!lane || !left || !right) continue;
    anchorOf(wiring, left).count++;
    anchorOf(wiring, right).count++;
  }
  let mayMerge = false;
  for (const { lane, left, right } of edges) {
    if (!lane || lanes[lane.serial]) continue;
    let root: Anchor | Side = left ? 1 : 0;
    if (left && right) {
      const from = anchorOf(wiring, left);
      const to = anchorOf(wiring, right);
      const isBus = lane.degree > 2;
      root = isBus ? anchorOf(wiring, lane.root!) : to.count > from.count ? to : from;
    }
    mayMerge ||= typeof root === 'number' || root.count > 1;
    lanes[lane.serial] = new Lane(lane, root);
  }
  if (mayMerge) merge(part.blocks, lanes);
  return lanes;
}

/** Lets a lane run in a longer one from the same root where nothing lies between them. */
function merge(blocks: readonly Block[], lanes: readonly (Lane | undefined)[]): void {
  const latest = new Map<Anchor | Side, Lane>();
  const isInUse = ({ item, serial }: Block): boolean =>
    !!item || (!!lanes[serial] && lanes[serial].host === lanes[serial]);
  for (const block of blocks) {
    const lane = lanes[block.serial];
    // Next to the border, a straight line is plainer than a fan.
    if (!lane || (typeof lane.root === 'number' && block.first === block.last)) continue;
    const before = latest.get(lane.root);
    latest.set(lane.root, lane);
    if (!before || block.place - before.block.place > MERGE_REACH) continue;
    const [short, long] =
      block.last - block.first < before.block.last - before.block.first ? [lane, before] : [before, lane];
    const { first, last } = short.block;
    let at = before.block.place + 1;
    while (at < block.place && (blocks[at].first > last || blocks[at].last < first || !isInUse(blocks[at]))) at++;
    if (at === block.place) latest.set(lane.root, (short.host = long));
  }
}
