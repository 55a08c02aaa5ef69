import type { AnimationPhase, ShapeAnimation } from 'ngx-dag-group/core';
import type { PaintedMark } from './mark-layer';

// Turns the fields of an animation into the keyframes of an SVG element.

const ANIMATED = /^(d|transform|filter|opacity|font-size|(fill|stroke)(-.+)?)$/;

/** The SVG attribute that an animation's field changes, such as `stroke-width` for `lineWidth`. */
export function attributeOf(field: string): string {
  if (/^(size|r|rx|ry|width|height|radius|path|points)$/.test(field)) return 'd';
  if (/^(x|y|offsetX|offsetY|angle)$/.test(field)) return 'transform';
  if (field.startsWith('shadow')) return 'filter';
  if (field.startsWith('line')) return `stroke-${field === 'lineDash' ? 'dasharray' : field.slice(4).toLowerCase()}`;
  return field === 'color' || field === 'textColor'
    ? 'fill'
    : field.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** An SVG attribute's value in CSS syntax. For an attribute that is not set, its default. */
function cssOf(attribute: string, value: string | number | undefined): string {
  if (value === undefined) {
    if (/opacity|width/.test(attribute)) return '1';
    return /offset|size/.test(attribute) ? '0' : 'none';
  }
  if (attribute === 'd') return `path("${value}")`;
  if (attribute === 'font-size') return `${value}px`;
  if (attribute !== 'transform') return String(value);
  return String(value)
    .replace(/translate\((\S+) (\S+)\)/, 'translate($1px, $2px)')
    .replace(/(rotate\([^)]+)/, '$1deg');
}

function propertyOf(attribute: string): string {
  return attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** The id of the mark that an SVG element draws. */
export function shapeIdOf(element: Element): string {
  return element.getAttribute('data-shape') ?? '';
}

export function isExit(phase: AnimationPhase): boolean {
  return phase === 'buildOut' || phase === 'hide';
}

/**
 * The keyframes of one animation on one SVG element, or `undefined` if nothing would change. An update starts from the
 * values in `before`. An entrance or a loop starts from a hidden shape, and an exit ends in one.
 */
export function framesOf(
  element: SVGElement,
  step: ShapeAnimation,
  phase: AnimationPhase,
  before: ReadonlyMap<string, PaintedMark> | undefined,
): Keyframe[] | undefined {
  const last = before?.get(shapeIdOf(element));
  const frame: Keyframe = {};
  const updated = phase === 'update' && !(step.iterations! < 0);
  for (const attribute of (step.fields ?? ['opacity']).map(attributeOf)) {
    if (!ANIMATED.test(attribute)) continue;
    if (updated && last) {
      const from = last.attributes[attribute];
      if (String(from) !== String(element.getAttribute(attribute) ?? undefined)) {
        frame[propertyOf(attribute)] = cssOf(attribute, from);
      }
    } else {
      Object.assign(frame, hiddenFrame(element, attribute));
    }
  }
  if (!Object.keys(frame).length) return undefined;
  // The other keyframe is left implicit, so the browser uses the shape's current attributes. The exception is animating
  // the dashes of a solid line: it has none to end at, so it gets one as long as itself, and appears to be drawn.
  const offset = isExit(phase) ? 1 : 0;
  const drawn = !updated && frame['strokeDasharray'] && !element.hasAttribute('stroke-dasharray');
  const solid = drawn ? [{ strokeDasharray: `${lengthOf(element)} 0`, offset: 1 - offset }] : [];
  return [{ ...frame, offset }, ...solid].sort((a, b) => a.offset - b.offset);
}

function lengthOf(element: SVGElement): number {
  return element instanceof SVGPathElement ? element.getTotalLength() : 0;
}

/** The keyframe in which an attribute shows nothing: no size, no colour, or no dashes. */
function hiddenFrame(element: SVGElement, attribute: string): Keyframe {
  if (attribute === 'd' || attribute === 'transform') {
    // It grows from its middle. `scale` is applied outside the element's own transform, so that has to be undone.
    const { x, y, width, height } = (element as SVGGraphicsElement).getBBox();
    const own = (element as SVGGraphicsElement).transform.baseVal.consolidate()?.matrix;
    const middle = new DOMPoint(x + width / 2, y + height / 2).matrixTransform(own);
    return { scale: 0, translate: `${middle.x}px ${middle.y}px` };
  }
  if (attribute === 'stroke-dashoffset') {
    const dashes = element.getAttribute('stroke-dasharray')?.split(' ') ?? [];
    return { strokeDashoffset: dashes.reduce((sum, dash) => sum + 2 * Number(dash), 0) };
  }
  if (attribute === 'stroke-dasharray') return { strokeDasharray: `0 ${lengthOf(element)}` };
  if (attribute === 'fill' || attribute === 'stroke') return { [attribute]: 'transparent' };
  return { [propertyOf(attribute)]: attribute === 'filter' ? 'none' : '0' };
}
