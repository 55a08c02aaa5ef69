/** From shapes, links and CSS to styles. What a file does not set is left to the theme. */

import { estimateText, type Draft } from 'ngx-dag-group/internal';
import { leaveUncut, put } from '../drawing/file-builder';
import { outlinesByName } from '../drawing/outlines';
import { DOTTED, lineColor, SOLID } from '../drawing/paint';
import type { Link } from './links';

export const SHAPES = /* @__PURE__ */ outlinesByName({
  box:
    'rect proc process rectangle div-rect div-proc divided-rectangle divided-process win-pane internal-storage ' +
    'window-pane tag-rect tag-proc tagged-rectangle tagged-process fork join datastore data-store',
  rounded: 'rounded event',
  stadium: 'stadium terminal pill delay half-rounded-rectangle',
  framed:
    'subroutine fr-rect subprocess subproc framed-rectangle lin-rect lin-proc lined-rectangle lined-process ' +
    'shaded-process',
  text: 'text brace brace-l brace-r braces comment',
  ellipse: 'ellipse cloud',
  circle: 'circle circ sm-circ start small-circle f-circ junction filled-circle cross-circ summary crossed-circle',
  doubleCircle: 'dbl-circ double-circle fr-circ stop framed-circle',
  diamond: 'diamond diam decision question',
  hexagon: 'hexagon hex prepare',
  triangle: 'triangle tri extract',
  cylinder: 'cylinder cyl db database h-cyl das horizontal-cylinder lin-cyl disk lined-cylinder bucket',
  invertedTriangle: 'flip-tri manual-file flipped-triangle',
  leanRight: 'lean-r lean-right in-out',
  leanLeft: 'lean-l lean-left out-in',
  trapezoid: 'trap-b priority trapezoid-bottom trapezoid',
  invertedTrapezoid: 'trap-t manual trapezoid-top inv-trapezoid',
  card: 'notch-rect card notched-rectangle',
  loopLimit: 'notch-pent loop-limit notched-pentagon',
  folder: 'folder directory',
  block: 'st-rect procs processes stacked-rectangle',
  sloped: 'sl-rect manual-input sloped-rectangle',
  document:
    'doc document docs documents st-doc stacked-document lin-doc lined-document tag-doc tagged-document flag paper-tape',
  flag: 'odd bow-rect stored-data bow-tie-rectangle',
  pointLeft: 'curv-trap curved-trapezoid display',
});

/** The size of a shape that Mermaid draws with no label. */
export function fixedSizeOf(shape: string): readonly number[] | undefined {
  if (/^(fork|join)$/.test(shape)) return [70, 10];
  if (/^(cross-circ|summary|crossed-circle)$/.test(shape)) return [40, 40];
  return /^(start|stop|junction|(sm|f|fr)-circ|(small|filled|framed)-circle)$/.test(shape) ? [16, 16] : undefined;
}

const HEADS: Readonly<Record<string, string | undefined>> = { o: 'circle', x: 'cross' };
/** Mermaid stretches no link further. */
const MAX_LENGTH = 10;

export function linkLook({ line, startHead, endHead, length }: Link): Draft {
  const style: Draft = { lineDash: line === 'dotted' ? DOTTED : SOLID };
  if (line === 'thick') style['lineWidth'] = 3;
  if (line === 'invisible') style['invisible'] = true;
  if (!endHead) style['endArrow'] = false;
  else put(style, 'endArrowType', HEADS[endHead]);
  if (startHead) {
    style['startArrow'] = true;
    put(style, 'startArrowType', HEADS[startHead]);
  }
  if (length > 1) style['minLength'] = Math.min(length, MAX_LENGTH);
  return style;
}

/** Our text is smaller than Mermaid's, and font sizes are scaled to match. */
const FONT_SIZE = 13;
const MERMAID_FONT_SIZE = 16;

type Property = readonly [key: string, read: (value: string, paper: string) => unknown];

const asText = (value: string): string => value;

/** The CSS properties that are drawn, but for `color`. A value that cannot be read gives `undefined`. */
const PROPERTIES = new Map<string, Property>([
  ['fill', ['fill', (value) => (value === 'none' ? 'transparent' : value)]],
  ['stroke', ['stroke', (value, paper) => (value === 'none' ? 'transparent' : lineColor(value, paper))]],
  ['stroke-width', ['lineWidth', toNumber]],
  ['stroke-dasharray', ['lineDash', toDashes]],
  ['opacity', ['opacity', toNumber]],
  ['fill-opacity', ['fillOpacity', toNumber]],
  ['stroke-opacity', ['strokeOpacity', toNumber]],
  ['rx', ['radius', toNumber]],
  ['font-size', ['labelFontSize', toFontSize]],
  ['font-weight', ['labelFontWeight', (value) => toNumber(value) ?? value]],
  ['font-style', ['labelFontStyle', asText]],
  ['font-family', ['labelFontFamily', asText]],
  ['text-align', ['labelJustify', (value) => /^(left|center|right)$/.exec(value)?.[0]]],
]);

/** Moves the properties that are drawn from `css` to `style`. */
export function applyCss(css: Map<string, string>, style: Draft, paper: string): void {
  for (const [name, written] of css) {
    const [key, read] = PROPERTIES.get(name) ?? [];
    const value = written ? read?.(written, paper) : undefined;
    if (!key || value === undefined) continue;
    style[key] = value;
    css.delete(name);
  }
  if (css.get('display') === 'none' || css.get('visibility') === 'hidden') style['invisible'] = true;
}

function toNumber(value: string): number | undefined {
  const number = parseFloat(value) / (value.endsWith('%') ? 100 : 1);
  return Number.isFinite(number) && number >= 0 ? number : undefined;
}

function toDashes(value: string): readonly number[] | undefined {
  const lengths = value.split(/[\s,]+/, 20).map(toNumber);
  if (value === 'none' || lengths.every((length) => length === 0)) return SOLID;
  return lengths.includes(undefined) ? undefined : (lengths as number[]);
}

function toFontSize(value: string): number | undefined {
  const number = toNumber(value);
  if (!number) return undefined;
  if (/(em|%)$/.test(value)) return number * FONT_SIZE;
  return ((value.endsWith('pt') ? 4 / 3 : 1) * number * FONT_SIZE) / MERMAID_FONT_SIZE;
}

/** Breaks a long label between words, and never inside one. */
export function wrapLabel(style: Draft, text: string, width: number): void {
  const font = `${style['labelFontSize'] ?? FONT_SIZE}px`;
  // An estimate can be too small, and a word must not be broken for that.
  const widest = (pieces: readonly string[]): number =>
    Math.ceil(1.2 * pieces.reduce((most, piece) => Math.max(most, estimateText(piece, font)), 0));
  // No label shows more than this.
  const shown = text.slice(0, 2000);
  if (!shown.includes(' ') || widest(shown.split('\n')) <= width) return leaveUncut(style, text);
  style['labelWordWrap'] = true;
  style['labelMaxWidth'] = Math.max(width, widest(shown.split(/\s/)));
}
