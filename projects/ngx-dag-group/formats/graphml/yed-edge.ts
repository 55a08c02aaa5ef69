import type { Fields } from 'ngx-dag-group/core';
import type { EdgeLook } from './look';
import { attributesOf, childOf, childrenOf, nameOf, type XmlElement } from './xml';
import { inkOf, labelsOf, labelStyle, lineStyle, pointOf } from './yed-paint';

/** Our arrowheads, by a word in the name of yEd's. Any other is a triangle. */
const ARROWS: readonly (readonly [name: RegExp, type: string])[] = [
  [/^crows_foot.*many/, 'crow'],
  [/^crows_foot|dash|t_shape/, 'tee'],
  [/diamond/, 'diamond'],
  [/circle/, 'circle'],
  [/cross/, 'cross'],
  [/plain/, 'vee'],
];

const CURVED = ['ArcEdge', 'BezierEdge', 'QuadCurveEdge', 'SplineEdge'];

/** The look of an edge from its `edgegraphics`, such as a `<y:PolyLineEdge>`. */
export function yedEdgeLook(graphics: XmlElement): EdgeLook {
  const line = attributesOf(graphics, 'LineStyle');
  const { source = 'none', target = 'standard' } = attributesOf(graphics, 'Arrows');
  const labels = labelsOf(graphics, 'EdgeLabel');
  const { sx, sy, tx, ty } = attributesOf(graphics, 'Path');
  const isSmoothed = attributesOf(graphics, 'BendStyle')['smoothed'] === 'true';
  const withCorners = isSmoothed ? 'rounded' : 'straight';
  const colour = inkOf(line['color']) ?? 'var(--dag-edge)';
  return {
    type: CURVED.includes(nameOf(graphics)) ? 'smooth' : withCorners,
    label: labels.map(({ text }) => text).join('\n') || undefined,
    style: {
      ...lineStyle(line),
      ...arrowStyle('startArrow', source, colour),
      ...arrowStyle('endArrow', target, colour),
      ...(labels[0] && labelStyle(labels[0])),
    },
    bends: childrenOf(childOf(graphics, 'Path'), 'Point').map(({ attributes: { x, y } }) => pointOf(x, y)),
    aims: { source: pointOf(sx, sy), target: pointOf(tx, ty) },
  };
}

function arrowStyle(prefix: 'startArrow' | 'endArrow', name: string, colour: string): Fields {
  if (name === 'none') return { [prefix]: false };
  const isHollow = /^(white|transparent)_/.test(name);
  return {
    [prefix]: true,
    [`${prefix}Type`]: ARROWS.find(([pattern]) => pattern.test(name))?.[1],
    ...(isHollow && { [`${prefix}Fill`]: 'var(--dag-surface)', [`${prefix}Stroke`]: colour }),
  };
}
