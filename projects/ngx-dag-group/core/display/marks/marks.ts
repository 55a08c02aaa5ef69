import type { Point, Size } from '../../geometry';
import type { Measure } from '../geometry/text';
import type { TextStyle } from '../shapes';
import type { ColorParser } from './contrast';

/** What every kind of mark has. */
export interface MarkBase {
  /** The shape's id, such as `keyShape`. Further parts of one shape add a colon and a name: `badgeShapes:0:text`. */
  readonly id: string;
  /** A mark with no `fill` is not filled, and one with no `stroke` is not stroked. */
  readonly style: TextStyle;
  /** The origin of its coordinates, and a turn about that in radians. */
  readonly origin?: Point & { readonly angle?: number };
  /** Whether the pointer passes through it. */
  readonly passive?: boolean;
  /** SVG path data in its own coordinates. Only what is inside that, by the even-odd rule, is painted and hit. */
  readonly clip?: string;
}

/** An SVG path. */
export interface PathMark extends MarkBase {
  readonly kind: 'path';
  readonly d: string;
}

/** One line of text, by its baseline. The anchor's `start` is its left end, on any page. */
export interface TextMark extends MarkBase, Point {
  readonly kind: 'text';
  readonly text: string;
  readonly anchor: 'start' | 'middle' | 'end';
  /** Whether it is written from right to left. */
  readonly rtl?: boolean;
}

/** An image, fitted into a box. */
interface ImageMark extends MarkBase, Point, Size {
  readonly kind: 'image';
  readonly src: string;
}

/** One thing to paint. A list of marks is painted in order, the same by the DOM, a canvas or the SVG writer. */
export type Mark = PathMark | TextMark | ImageMark;

/** What marks depend on besides their element. */
export interface MarkOptions {
  /** Sets the level of detail, and nothing else. */
  readonly zoom: number;
  readonly measure: Measure;
  readonly parseColor: ColorParser;
  /** Whether the page is written from right to left. */
  readonly rtl?: boolean;
}
