import { EDGE, MUTED, SURFACE, type Draft } from 'ngx-dag-group/internal';
import { put } from '../drawing/file-builder';
import { edgeColor, paintEdgeLabel, SOLID } from '../drawing/paint';
import type { AttributeReader } from './attribute-reader';
import { readFont, readLine } from './line-and-font';

const ARROW_TYPES: Readonly<Record<string, string | undefined>> = {
  normal: 'triangle',
  box: 'rect',
  crow: 'crow',
  curve: 'vee',
  icurve: 'crow',
  diamond: 'diamond',
  dot: 'circle',
  inv: 'inv',
  tee: 'tee',
  vee: 'vee',
};

/** Older names, in today's words. */
const OLD_ARROWS = new Map([
  ['empty', 'onormal'],
  ['invempty', 'oinv'],
  ['ediamond', 'odiamond'],
  ['open', 'vee'],
  ['halfopen', 'vee'],
]);

/** An arrowhead is up to four shapes in a row, each perhaps hollow (`o`) or halved. The first is drawn, whole. */
const FIRST_SHAPE = /^(?:none){0,3}(o?)[lr]?(normal|box|crow|curve|icurve|diamond|dot|inv|tee|vee)/;

/** The length of an arrowhead at `arrowsize=1`, in pixels. */
const ARROW_LENGTH = 10;
/** The most that `style.minLength` may be. */
const MAX_LENGTH = 100;

interface Arrow {
  /** None for no arrowhead. */
  readonly type?: string;
  readonly isHollow?: boolean;
}

/** An edge's `style`, but for its ports and its label. */
export function edgeLook(
  attributes: AttributeReader,
  { isDirected, isOnFill }: { isDirected: boolean; isOnFill: boolean },
  paper: string,
): Draft {
  const style: Draft = { lineDash: SOLID };
  readLine(attributes, style);
  const stroke = edgeColor(attributes.color('color'), paper) ?? (isOnFill ? MUTED : undefined);
  put(style, 'stroke', stroke);

  const way = attributes.take('dir', (text) => /^(forward|back|both|none)$/.exec(text)?.[0]);
  const dir = way ?? (isDirected ? 'forward' : 'none');
  const scale = attributes.number('arrowsize');
  const fill = edgeColor(attributes.color('fillcolor'), paper);
  const setArrow = (key: 'startArrow' | 'endArrow', attribute: string, ownDir: string): void => {
    const { type, isHollow } = attributes.take(attribute, arrowNamed) ?? { type: 'triangle' };
    const isShown = !!type && scale !== 0 && (dir === ownDir || dir === 'both');
    if (isShown !== (key === 'endArrow')) style[key] = isShown;
    if (!isShown) return;
    if (type !== 'triangle') style[`${key}Type`] = type;
    if (scale) style[`${key}Size`] = scale * ARROW_LENGTH;
    put(style, `${key}Fill`, isHollow ? SURFACE : fill);
    if (isHollow) style[`${key}Stroke`] = stroke ?? EDGE;
  };
  setArrow('startArrow', 'arrowtail', 'back');
  setArrow('endArrow', 'arrowhead', 'forward');

  const length = attributes.number('minlen');
  if (length !== undefined) style['minLength'] = Math.min(Math.floor(length), MAX_LENGTH);
  return style;
}

/** Adds the look of an edge's label. */
export function readEdgeFont(attributes: AttributeReader, style: Draft, paper: string): void {
  readFont(attributes, style);
  paintEdgeLabel(style, attributes.color('fontcolor'), paper);
}

function arrowNamed(name: string): Arrow | undefined {
  if (/^(none){1,4}$/.test(name)) return {};
  const match = FIRST_SHAPE.exec(OLD_ARROWS.get(name) ?? name);
  return match ? { type: ARROW_TYPES[match[2]], isHollow: match[1] === 'o' } : undefined;
}
