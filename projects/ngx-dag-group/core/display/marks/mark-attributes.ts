import { round, xy } from '../geometry/paths';
import { FONT_SIZE } from '../geometry/text';
import { FONT, type Colors } from '../theme';
import type { Mark } from './marks';

/** A mark's `start` is its left end, but `text-anchor` goes by the direction. */
const RTL_ANCHORS = { start: 'end', middle: 'middle', end: 'start' };

/** The SVG attributes that draw a mark; one that is `undefined` is left out. The element's name is the mark's `kind`. */
export function markAttributes(
  mark: Mark,
  colors: Colors = (value) => value,
): Record<string, string | number | undefined> {
  const { style, origin } = mark;
  const { fill, stroke, shadowColor, shadowOffsetX = 0, shadowOffsetY = 0, shadowBlur = 0 } = style;
  // It grows by `Object.assign`, as Angular's builder turns a spread into code that is many times slower.
  const common = {
    'data-shape': mark.id,
    transform:
      origin && `translate(${xy(origin)})${origin.angle ? ` rotate(${round((origin.angle * 180) / Math.PI)})` : ''}`,
    opacity: style.opacity,
    filter:
      shadowColor && `drop-shadow(${shadowOffsetX}px ${shadowOffsetY}px ${shadowBlur / 2}px ${colors(shadowColor)})`,
  };
  if (mark.kind === 'image') {
    return Object.assign(common, {
      href: mark.src,
      x: round(mark.x),
      y: round(mark.y),
      width: round(mark.width),
      height: round(mark.height),
    });
  }
  const painted = Object.assign(common, { fill: fill ? colors(fill) : 'none', 'fill-opacity': style.fillOpacity });
  if (stroke) {
    Object.assign(painted, {
      stroke: colors(stroke),
      'stroke-width': style.lineWidth,
      'stroke-opacity': style.strokeOpacity,
      'stroke-dasharray': (style.lineDash !== undefined && [style.lineDash].flat().join(' ')) || undefined,
      'stroke-dashoffset': style.lineDashOffset,
      'stroke-linejoin': 'round',
    });
  }
  if (mark.kind === 'path') return Object.assign(painted, { d: mark.d });
  return Object.assign(painted, {
    x: mark.x,
    y: mark.y,
    direction: mark.rtl ? 'rtl' : 'ltr',
    'text-anchor': mark.rtl ? RTL_ANCHORS[mark.anchor] : mark.anchor,
    'paint-order': stroke && 'stroke',
    'font-family': colors(style.fontFamily ?? FONT),
    'font-size': style.fontSize ?? FONT_SIZE,
    'font-weight': style.fontWeight ?? 400,
    'font-style': style.fontStyle ?? 'normal',
    'font-variant': style.fontVariant,
    'letter-spacing': style.letterSpacing,
  });
}
