import type { Fields, Size } from 'ngx-dag-group/core';
import { centerOf, toNumber, type BoxSide } from 'ngx-dag-group/internal';
import { onNearestSide, sideByUse, spreadOverSides, type Placement } from '../port-sides';
import { labelText, labelWidth, recordsIn } from './labels';
import { optionOf } from './options';
import { pointOf, sizeOf, type ElkNode } from './tree';

const SIDES = new Map<string | undefined, BoxSide>([
  ['NORTH', 'top'],
  ['EAST', 'right'],
  ['SOUTH', 'bottom'],
  ['WEST', 'left'],
]);

/** The room for a port along its side: enough for an arrowhead, or for a line of text. */
const PITCH = { bare: 12, labelled: 18 };
const LABEL_GAP = 8;
const LABEL_FONT_SIZE = 11;

export interface ElkPort {
  readonly fields: Fields;
  readonly side: BoxSide;
}

/** A node's ports, from the top down and from the left. */
export function portsOf({ fields, parent }: ElkNode, outputs: ReadonlySet<string>): ElkPort[] {
  const ports = recordsIn(fields, 'ports').map((port): ElkPort => {
    const isOutput = outputs.has(String(port['id']));
    return { fields: port, side: SIDES.get(optionOf(port, 'port.side')) ?? sideByUse(parent!.direction, { isOutput }) };
  });
  if (optionOf(fields, 'portConstraints') !== 'FIXED_ORDER') return ports;
  // A fixed order goes clockwise, so it runs backwards on the bottom and the left.
  const ranked = ports.map((port, position) => {
    const index = toNumber(optionOf(port.fields, 'port.index')) ?? position;
    return { port, rank: port.side === 'bottom' || port.side === 'left' ? -index : index };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ port }) => port);
}

/** The size that ports need, with the labels of those on the left and right inside. */
export function roomFor(ports: readonly ElkPort[]): Size {
  const on = (side: BoxSide): Fields[] => ports.filter((port) => port.side === side).map(({ fields }) => fields);
  const length = (side: BoxSide): number =>
    on(side).reduce((sum, port) => sum + (labelText(port) ? PITCH.labelled : PITCH.bare), 0);
  const widestLabel = (side: BoxSide): number =>
    on(side).reduce((widest, port) => Math.max(widest, labelWidth(port)), 0);
  const labels = widestLabel('left') + widestLabel('right');
  return {
    width: Math.max(length('top'), length('bottom'), labels && labels + 3 * LABEL_GAP),
    height: Math.max(length('left'), length('right')),
  };
}

/** The places that the file gives the ports of a node of this size, if it places them all. */
export function givenPlacements(ports: readonly ElkPort[], size: Size): Placement[] | undefined {
  if (ports.some(({ fields }) => fields['x'] === undefined) || !(size.width > 0 && size.height > 0)) return undefined;
  // ELK's ports lie just outside their node, and ours on its border.
  return ports.map(({ fields }) => onNearestSide(centerOf({ ...pointOf(fields), ...sizeOf(fields) }), size));
}

export function spreadPlacements(ports: readonly ElkPort[], titleShare: number): Placement[] {
  const sides = ports.map(({ side }) => side);
  return spreadOverSides(sides, titleShare);
}

/** The ports as a node's style, with their labels as text inside the node. */
export function portStyle(
  ports: readonly ElkPort[],
  placements: readonly Placement[],
  unseen: readonly Fields[] = [],
): Fields {
  if (ports.length + unseen.length === 0) return {};
  const seen = ports.map(({ fields }, index) => ({ key: String(fields['id']), placement: placements[index], r: 2.5 }));
  const labels = ports.flatMap(({ fields }, index) => {
    const text = labelText(fields);
    return text ? [[`port-label-${index}`, labelShape(text, placements[index])]] : [];
  });
  return {
    ports: [...seen, ...unseen],
    otherShapes: labels.length > 0 ? Object.fromEntries(labels) : undefined,
  };
}

function labelShape(text: string, position: Placement): Fields {
  const shape = { text, position, fontSize: LABEL_FONT_SIZE, fill: 'var(--dag-muted)' };
  const [x, y] = position;
  if (x === 0) return { ...shape, x: LABEL_GAP, textAlign: 'left' };
  if (x === 1) return { ...shape, x: -LABEL_GAP, textAlign: 'right' };
  return { ...shape, y: y === 0 ? LABEL_FONT_SIZE : -LABEL_FONT_SIZE };
}
