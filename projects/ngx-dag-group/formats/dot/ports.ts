import type { Direction, Fields } from 'ngx-dag-group/core';
import type { BoxSide, End } from 'ngx-dag-group/internal';
import type { FieldPlace } from './labels';

/** The sides on which edges leave and enter. */
const FLOW_SIDES: Readonly<Record<Direction, Readonly<Record<End, BoxSide>>>> = {
  TB: { source: 'bottom', target: 'top' },
  BT: { source: 'top', target: 'bottom' },
  LR: { source: 'right', target: 'left' },
  RL: { source: 'left', target: 'right' },
};

const LETTERS: Readonly<Record<BoxSide, string>> = { top: 'n', right: 'e', bottom: 's', left: 'w' };
const SIDES = /* @__PURE__ */ Object.keys(LETTERS) as BoxSide[];
const COMPASS_POINT = /^([ns]?[ew]?|[c_])$/;
/** How far along its side a corner's port lies, so that it plainly faces one way. */
const CORNER_INSET = 0.15;

/** The ports of one node. A field is a port on each side from which an edge reaches it. */
export class NodePorts {
  private readonly placements = new Map<string, readonly number[]>();
  /** The side of the port that has a field's own name as its key. */
  private readonly firstSides = new Map<string, BoxSide>();

  constructor(
    private readonly fields: ReadonlyMap<string, FieldPlace> | undefined,
    private readonly direction: Direction,
  ) {}

  /** Whether the node has any. An edge that names none would then be drawn to the nearest. */
  get exist(): boolean {
    return this.placements.size > 0 || !!this.fields?.size;
  }

  /** Whether it has a port such as `out`, `out:s` or `s`. */
  has(written: string): boolean {
    const { name, compass } = this.split(written);
    return name === undefined ? COMPASS_POINT.test(compass) : !!this.fields?.has(name);
  }

  /** The key of the port for one end of an edge. With no name that it has, that is the middle of the usual side. */
  keyFor(written: string, end: End): string {
    const { name, compass } = this.split(this.has(written) ? written : '');
    const field = name === undefined ? undefined : this.fields?.get(name);
    const flowSide = FLOW_SIDES[this.direction][end];
    const named = COMPASS_POINT.test(compass) ? SIDES.filter((side) => compass.includes(LETTERS[side])) : [];
    const alongFlow = named.find((side) => isHorizontal(side) === isHorizontal(flowSide));
    const side = alongFlow ?? named[0] ?? (field ? sideFor(field, flowSide, end) : flowSide);
    if (name === undefined || !field) {
      const towards = named.find((other) => other !== side);
      const nearStart = towards === 'top' || towards === 'left' ? CORNER_INSET : 1 - CORNER_INSET;
      const key = towards ? compass : LETTERS[side];
      return this.add(this.fields?.has(key) ? `:${key}` : key, side, towards ? nearStart : 0.5);
    }
    if (!this.firstSides.has(name)) this.firstSides.set(name, side);
    const key = this.firstSides.get(name) === side ? name : `${name}:${LETTERS[side]}`;
    return this.add(key, side, isHorizontal(side) ? field.x : field.y);
  }

  /** The node's `style.ports`, with the fields that no edge uses. */
  list(): Fields[] {
    for (const name of this.fields?.keys() ?? []) if (!this.firstSides.has(name)) this.keyFor(name, 'source');
    return [...this.placements].map(([key, placement]) => ({ key, placement, visible: false }));
  }

  private split(written: string): { name?: string; compass: string } {
    if (this.fields?.has(written)) return { name: written, compass: '' };
    const colon = written.lastIndexOf(':');
    return { name: colon > 0 ? written.slice(0, colon) : undefined, compass: written.slice(colon + 1) };
  }

  private add(key: string, side: BoxSide, along: number): string {
    const across = side === 'top' || side === 'left' ? 0 : 1;
    const share = Math.round(along * 1e4) / 1e4;
    this.placements.set(key, isHorizontal(side) ? [share, across] : [across, share]);
    return key;
  }
}

function isHorizontal(side: BoxSide): boolean {
  return side === 'top' || side === 'bottom';
}

/** The side of the flow if the field lies on it. Otherwise one beside that, as for a row in the middle of a table. */
function sideFor({ touches }: FieldPlace, flowSide: BoxSide, end: End): BoxSide {
  if (touches[flowSide]) return flowSide;
  const beside = FLOW_SIDES[isHorizontal(flowSide) ? 'LR' : 'TB'];
  const other = beside[end === 'source' ? 'target' : 'source'];
  return [beside[end], other].find((side) => touches[side]) ?? flowSide;
}
