import type { Fields, NodeModel } from '../../model/elements';
import { listOf, textOf, toNumber } from '../../model/values';
import { fieldsOf } from '../values';

/** Corners as Cytoscape.js writes them: x, y, x, y and so on, from -1 to 1. */
const CORNERS: Readonly<Record<string, readonly number[]>> = {
  'cut-rectangle': [-0.7, -1, 0.7, -1, 1, -0.7, 1, 0.7, 0.7, 1, -0.7, 1, -1, 0.7, -1, -0.7],
  rhomboid: [-1, -1, 0.4, -1, 1, 1, -0.4, 1],
  'right-rhomboid': [-0.4, -1, 1, -1, 0.4, 1, -1, 1],
  'concave-hexagon': [-1, -1, 1, -1, 0.7, 0, 1, 1, -1, 1, -0.7, 0],
  tag: [-1, -1, 0.3, -1, 1, 0, 0.3, 1, -1, 1],
  vee: [-1, -1, 0, -0.3, 1, -1, 0, 1],
};

const SIDES: Readonly<Record<string, number>> = { pentagon: 5, heptagon: 7, octagon: 8 };
const RADII: Readonly<Record<string, number>> = {
  rectangle: 0,
  'round-rectangle': 8,
  roundrectangle: 8,
  'bottom-round-rectangle': 8,
  barrel: 12,
};

/** A node with our outline for the Cytoscape.js shape that its style or its `data.type` names, if any. */
export function withCytoscapeShape(node: NodeModel): NodeModel {
  const { shape, ...style } = fieldsOf(node.style);
  const { type: dataType, points } = fieldsOf(node.data);
  const name = textOf(shape ?? (node.type === dataType ? dataType : undefined));
  const outline = name && outlineOf(name, style['shape-polygon-points'] ?? points);
  if (!outline) return node;
  const { type, ...more } = outline;
  // Cytoscape.js draws solid shapes with the label outside.
  return { ...node, type: type as string, style: { card: false, ...more, ...style } };
}

function outlineOf(name: string, ownCorners: unknown): Fields | undefined {
  if (Object.hasOwn(RADII, name)) return { type: 'rect', radius: RADII[name] };
  const sharp = name.replace(/^round-/, '');
  if (/^(ellipse|triangle|diamond|hexagon|star)$/.test(sharp)) return { type: sharp };
  if (Object.hasOwn(CORNERS, sharp)) return polygonOf(CORNERS[sharp]);
  if (Object.hasOwn(SIDES, sharp)) return polygonOf(regularCorners(SIDES[sharp]));
  if (name !== 'polygon') return undefined;
  const numbers = typeof ownCorners === 'string' ? ownCorners.trim().split(/[\s,]+/) : listOf(ownCorners);
  // The check of styles warns of a corner that is no number.
  return polygonOf(numbers.map((each) => toNumber(each) ?? NaN));
}

/** A regular polygon that stands on a side. */
function regularCorners(sides: number): number[] {
  return Array.from({ length: sides }, (_, i) => (Math.PI * (2 * i + 1)) / sides).flatMap((angle) => [
    Math.sin(angle),
    Math.cos(angle),
  ]);
}

function polygonOf(corners: readonly number[]): Fields {
  const points = corners.flatMap((x, i) => (i % 2 ? [] : [[(x + 1) / 2, (corners[i + 1] + 1) / 2]]));
  return { type: 'polygon', points };
}
