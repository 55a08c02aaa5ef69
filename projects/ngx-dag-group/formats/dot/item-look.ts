/** The looks of nodes and clusters. What a file does not set is left to the theme. */

import { estimateText, MUTED, TEXT, type Draft } from 'ngx-dag-group/internal';
import { leaveUncut, put } from '../drawing/file-builder';
import { OUTLINES, outlinesByName, type Outline } from '../drawing/outlines';
import { lineColor, paintItemLabel } from '../drawing/paint';
import { attributeOf } from '../text/markup';
import { isTrue, type AttributeReader } from './attribute-reader';
import { cssColor } from './colors';
import type { Label } from './labels';
import { readFont, readLine } from './line-and-font';

const SHAPES = /* @__PURE__ */ outlinesByName({
  box: 'box rect rectangle square Msquare record component underline polygon',
  rounded: 'Mrecord',
  text: 'plaintext plain none',
  ellipse: 'ellipse oval egg',
  circle: 'circle Mcircle point',
  doubleCircle: 'doublecircle',
  diamond: 'diamond Mdiamond',
  hexagon: 'hexagon',
  triangle: 'triangle',
  star: 'star',
  cylinder: 'cylinder',
  invertedTriangle: 'invtriangle',
  leanRight: 'parallelogram',
  trapezoid: 'trapezium',
  invertedTrapezoid: 'invtrapezium',
  house: 'house',
  invertedHouse: 'invhouse',
  pentagon: 'pentagon',
  heptagon: 'septagon',
  octagon: 'octagon doubleoctagon tripleoctagon',
  note: 'note',
  tab: 'tab',
  folder: 'folder',
  block: 'box3d',
  pointRight: 'cds rarrow rpromoter',
  pointLeft: 'larrow lpromoter',
});

/** The outlines of `shape=polygon`, from three sides up. */
const POLYGONS = ['triangle', 'box', 'pentagon', 'hexagon', 'heptagon', 'octagon'] as const;

const PIXELS_PER_INCH = 72;
/** The size of a node, in inches, before its label or attributes change it. */
const DEFAULT_SIZE = { width: 0.75, height: 0.5, point: 0.05 };
/** A smaller node could not be seen or clicked. */
const MIN_PIXELS = 6;
const MAX_INCHES = 10_000;
/** What `style=filled` paints with, if there is no colour. */
const DEFAULT_FILL = '#d3d3d3';

/** Takes the name of a node's shape. Graphviz draws one that it does not know as a box. */
export function readShape(attributes: AttributeReader): string {
  const isGiven = attributes.peek('shape') !== undefined;
  return attributes.take('shape', (name) => (SHAPES.has(name) ? name : undefined)) ?? (isGiven ? 'box' : 'ellipse');
}

/** What a node shows: its label, and the one beside it. */
export interface NodeContent {
  readonly shape: string;
  readonly label: Label;
  readonly outsideText?: string;
}

export interface Surroundings {
  /** The colour that a node lies on. */
  readonly paper: string;
  /** Whether that is a cluster's. */
  readonly isOnFill: boolean;
  /** Whether edges run up or down. */
  readonly isVertical: boolean;
}

/** A node's `type` and `style`, and the text of its label. */
export function nodeLook(
  attributes: AttributeReader,
  { shape, label, outsideText }: NodeContent,
  { paper, isOnFill, isVertical }: Surroundings,
): { type: string; style: Draft; text: string } {
  const outline = outlineFor(attributes, shape, label);
  const style: Draft = { card: true, ...outline.style };
  const words = readLine(attributes, style);
  if (words.has('rounded') && outline.type === 'rect') style['radius'] = OUTLINES.rounded.style.radius;
  if (/^(double|triple)/.test(shape)) style['doubleLine'] = true;
  readPeripheries(attributes, style);
  if (outline === OUTLINES.text) Object.assign(style, { lineWidth: 0 }, isOnFill && { fill: paper });

  const color = attributes.color('color');
  const fill = attributes.color('fillcolor') ?? color;
  put(style, 'stroke', lineColor(color, paper));
  if (shape === 'point') {
    style['fill'] = lineColor(fill, paper) ?? TEXT;
    style['stroke'] ??= TEXT;
  } else if (isFilled(words)) style['fill'] = fill ?? DEFAULT_FILL;
  put(style, 'fill', label.table && cssColor(attributeOf(label.table, 'bgcolor') ?? ''));
  if (attributes.peek('image')) attributes.warn('unsafe-url', 'The images that a DOT file names are not loaded.');

  const text = shape === 'point' ? '' : label.text;
  // The theme's pale border is made for a card with a label, on the theme's own colours.
  if (!text || isOnFill) style['stroke'] ??= MUTED;
  readFont(attributes, style);
  readSize(attributes, style, { shape, text });
  if (/^(polygon|ellipse|diamond|hexagon)$/.test(outline.type) && isTiny(text, style)) style['size'] = TINY_LABEL_SIZE;
  const fontColor = attributes.color('fontcolor');
  if (text) paintItemLabel(style, fontColor, paper);
  put(style, 'labelJustify', label.justify);
  if (outsideText && text) style['otherShapes'] = { xlabel: { ...OUTSIDE_LABEL, text: outsideText } };
  else if (outsideText) style['labelPlacement'] = isVertical ? 'right' : 'bottom';
  const shown = text || (outsideText ?? '');
  leaveUncut(style, shown);
  return { type: outline.type, style, text: shown };
}

const OUTSIDE_LABEL = { position: 'left-top', textAlign: 'right', x: 4, y: -8, fontSize: 11 } as const;

/** Fitted to a letter or two, a shape would be higher than wide, and hard to tell. */
const TINY_LABEL_SIZE = [54, 40];

function isTiny(text: string, style: Draft): boolean {
  return /^.{1,2}$/.test(text) && !['size', 'width', 'height', 'labelFontSize'].some((name) => name in style);
}

function outlineFor(attributes: AttributeReader, shape: string, { table }: Label): Outline {
  if (shape === 'polygon') return OUTLINES[POLYGONS[Math.round(attributes.number('sides') ?? 4) - 3] ?? 'ellipse'];
  const outline = SHAPES.get(shape)!;
  // A table draws its own borders, which is why its node usually has no shape.
  const hasBorder = table && (attributeOf(table, 'border') !== '0' || Number(attributeOf(table, 'cellborder')) > 0);
  return outline === OUTLINES.text && hasBorder ? OUTLINES.box : outline;
}

function isFilled(words: ReadonlySet<string>): boolean {
  return ['filled', 'radial', 'striped', 'wedged'].some((word) => words.has(word));
}

function readPeripheries(attributes: AttributeReader, style: Draft): void {
  const count = attributes.number('peripheries');
  if (count === 0) style['lineWidth'] = 0;
  if (count !== undefined) style['doubleLine'] = count > 1;
}

/** `width` and `height` are the least that a node takes, unless it has `fixedsize` or no label. */
function readSize(attributes: AttributeReader, style: Draft, { shape, text }: { shape: string; text: string }): void {
  const isFixed = attributes.take('fixedsize', (value) => isTrue(value) || value === 'shape') || !text.trim();
  const given = [attributes.number('width'), attributes.number('height')];
  const pixels = (inches: number): number => Math.max(MIN_PIXELS, Math.min(inches, MAX_INCHES) * PIXELS_PER_INCH);
  const isRegular = attributes.take('regular', isTrue) || /circle$|square$|^point$/.test(shape);
  const sides = given.flatMap((inches) => inches ?? []);
  if (!isFixed && !sides.length) return;
  const side = sides.length ? Math.max(...sides) : DEFAULT_SIZE[shape === 'point' ? 'point' : 'height'];
  const width = pixels(isRegular ? side : (given[0] ?? DEFAULT_SIZE.width));
  const height = pixels(isRegular ? side : (given[1] ?? DEFAULT_SIZE.height));
  if (isFixed) {
    style['size'] = [width, height];
    return;
  }
  const fontSize = (style['labelFontSize'] as number | undefined) ?? 13;
  const lines = text.split('\n');
  const widest = lines.reduce((most, line) => Math.max(most, estimateText(line, `${fontSize}px`)), 0);
  // Any other outline needs more room around its label than a rectangle.
  const room = 'radius' in style ? 1 : 1.5;
  const fitsWidth = width >= room * widest + 28;
  const fitsHeight = height >= room * lines.length * 1.25 * fontSize + 16;
  if (isRegular && !(fitsWidth && fitsHeight)) return;
  if (fitsWidth && (isRegular || given[0])) style['width'] = width;
  if (fitsHeight && (isRegular || given[1])) style['height'] = height;
}

/** A cluster's `style`. `paper` is the colour that it lies on. */
export function clusterLook(attributes: AttributeReader, label: Label, paper: string): Draft {
  const style: Draft = {};
  const words = readLine(attributes, style);
  if (attributes.number('peripheries') === 0) style['lineWidth'] = 0;
  const color = attributes.color('color');
  const background = attributes.color('bgcolor');
  const fill = attributes.color('fillcolor') ?? color ?? background ?? DEFAULT_FILL;
  put(style, 'stroke', lineColor(attributes.color('pencolor') ?? color, paper));
  put(style, 'fill', isFilled(words) ? fill : background);

  readFont(attributes, style);
  paintItemLabel(style, attributes.color('fontcolor'), paper);
  const isAtBottom = String(attributes.value('labelloc')).startsWith('b');
  const across = { l: 'left-', r: 'right-' }[String(attributes.value('labeljust'))[0]] ?? '';
  if (isAtBottom || across === 'right-') style['labelPlacement'] = across + (isAtBottom ? 'bottom' : 'top');
  put(style, 'labelJustify', label.justify);
  leaveUncut(style, label.text);
  return style;
}
