import type { Padding } from '../geometry';
import type { Flow } from '../layout/types';

/** The built-in outlines. */
export type ShapeName = 'rect' | 'circle' | 'ellipse' | 'diamond' | 'triangle' | 'hexagon' | 'star' | 'donut' | 'image';

/** One number, a list in CSS order, or by side. */
export type PaddingValue = number | readonly number[] | Partial<Padding>;

/** One number, or `[width, height]`. */
export type SizeValue = number | readonly number[];

type Side = 'top' | 'right' | 'bottom' | 'left';
type Corner<
  Glue extends string,
  A extends string,
  B extends string,
> = `${A}${Glue}${Glue extends '' ? Capitalize<B> : B}`;
type Corners<Glue extends string> =
  Corner<Glue, 'left' | 'right', 'top' | 'bottom'> | Corner<Glue, 'top' | 'bottom', 'left' | 'right'>;

/** A place on a box: a side, a corner such as `rightTop` or `top-right`, or `[x, y]` as fractions of the box. */
export type Position = Side | 'center' | Corners<''> | Corners<'-'> | readonly number[];

/** Where a label goes. A side is outside a node and inside a combo. */
export type LabelPosition = Side | 'center' | Corners<'-'> | `${'outside' | 'ouside'}-${Side}`;

/** What a click on a shape can do. */
export interface ShapeClick {
  /** The element that the shape belongs to. */
  readonly id: string;
  toggle(): void;
  collapse(): void;
  expand(): void;
}

/** How any shape is painted. Colours are CSS colours, `var(…)` included. */
export interface ShapeStyle {
  readonly fill?: string;
  readonly fillOpacity?: number;
  readonly stroke?: string;
  readonly strokeOpacity?: number;
  readonly lineWidth?: number;
  readonly lineDash?: number | readonly number[];
  readonly lineDashOffset?: number;
  readonly opacity?: number;
  readonly shadowColor?: string;
  readonly shadowBlur?: number;
  readonly shadowOffsetX?: number;
  readonly shadowOffsetY?: number;
  readonly cursor?: string;
  readonly visible?: boolean;
  /** The lowest level of detail at which it shows. */
  readonly lod?: number;
  readonly onClick?: (click: ShapeClick) => void;
}

/** A shape that shows text. */
export interface TextStyle extends ShapeStyle {
  readonly text?: string | number;
  readonly fontSize?: number;
  readonly fontWeight?: string | number;
  readonly fontFamily?: string;
  readonly fontStyle?: string;
  readonly offsetX?: number;
  readonly offsetY?: number;
}

/** The main shape of a node. */
export interface KeyShape extends ShapeStyle {
  readonly size?: SizeValue;
  readonly width?: number;
  readonly height?: number;
  /** Half the size; `rx` and `ry` are half the width and half the height. */
  readonly r?: number;
  readonly rx?: number;
  readonly ry?: number;
  /** The size of a node that is given no other, in place of fitting its label. */
  readonly defaultSize?: number;
  /** Of a rectangle's corners. */
  readonly radius?: number;
  /** The address of an image node's picture. */
  readonly src?: string;
  /** The slices of a donut. */
  readonly donuts?: readonly (number | { readonly value: number; readonly fill?: string })[];
  readonly donutPalette?: readonly string[];
  /** The radius of a donut's hole, in pixels or per cent. */
  readonly innerR?: number | string;
}

/** The main shape of a combo, and how the combo lays out its members. Its size counts only while it is empty. */
export interface ComboKeyShape extends KeyShape, Partial<Flow> {
  readonly padding?: PaddingValue;
  /** Puts the members in a grid: `true`, or the number of columns. */
  readonly grid?: boolean | number;
}

/** An arrowhead. */
export interface Arrow extends ShapeStyle {
  readonly type?: 'triangle' | 'vee' | 'circle' | 'diamond';
  readonly size?: number;
}

/** The line of an edge. */
export interface EdgeKeyShape extends ShapeStyle {
  /** Of a rounded edge's corners. */
  readonly radius?: number;
  /** The index or `key` of the anchor to attach to. By default the nearest. */
  readonly sourceAnchor?: number | string;
  readonly targetAnchor?: number | string;
}

/** An element's label. */
export interface LabelShape extends TextStyle {
  readonly position?: LabelPosition;
  /** Accepted, with no effect in two dimensions. */
  readonly offsetZ?: number;
  /** In radians, clockwise. */
  readonly angle?: number;
  /** In pixels, or such as `'80%'` of the key shape's width. Longer text ends in an ellipsis. */
  readonly maxWidth?: number | string;
  /** Breaks lines between words to stay within `maxWidth`. */
  readonly wordWrap?: boolean;
  readonly maxLines?: number;
  readonly lineHeight?: number;
}

/** The rectangle behind a label. */
export interface LabelBackgroundShape extends ShapeStyle {
  readonly padding?: PaddingValue;
  readonly radius?: number;
}

/** An image, some text, or a glyph of an icon font. */
export interface IconShape extends TextStyle {
  readonly src?: string;
  readonly width?: number;
  readonly height?: number;
}

/** A pill with text in it: a badge, a collapsed combo's marker or a merged edge's count. */
export interface BadgeShape extends TextStyle {
  readonly position?: Position;
  /** Of the background. */
  readonly color?: string;
  readonly textColor?: string;
}

/** Badges by index, with the style that they share. */
export interface BadgeShapes extends BadgeShape {
  /** Background colours, which the badges take in turn. */
  readonly palette?: readonly string[];
  readonly [index: number]: BadgeShape;
}

/** A point that edges attach to. */
export interface AnchorShape extends ShapeStyle {
  readonly position?: Position;
  readonly r?: number;
  /** A name for `sourceAnchor` and `targetAnchor`. */
  readonly key?: string;
}

/** Anchors by index, with the style that they share. */
export interface AnchorShapes extends AnchorShape {
  readonly [index: number]: AnchorShape;
}

/** An extra shape. Its fields say what it is: `d` a path, `points` a polygon, `text`, `src` an image, `r` a circle. */
export interface OtherShape extends TextStyle {
  /** The origin of its coordinates. By default the top left corner of the box, or the middle of an edge. */
  readonly position?: Position;
  /** The top left corner of a rectangle or image; the middle of a circle, an ellipse or text. */
  readonly x?: number;
  readonly y?: number;
  readonly width?: number;
  readonly height?: number;
  readonly r?: number;
  readonly rx?: number;
  readonly ry?: number;
  readonly radius?: number;
  /** SVG path data, as text or as a list of commands. */
  readonly d?: string | readonly (readonly (string | number)[])[];
  readonly points?: readonly (readonly number[])[];
  readonly src?: string;
  readonly textAlign?: 'left' | 'center' | 'right';
  readonly angle?: number;
}

/** A range of zoom, from its first number up to but not including its second. */
export interface LodLevel {
  readonly zoomRange: readonly number[];
  /** Makes it level 0. Exactly one level has it. */
  readonly primary?: boolean;
}

/** One animation of one shape. */
export interface ShapeAnimation {
  /** The style properties to animate, such as `fill` and `lineWidth`. */
  readonly fields?: readonly string[];
  /** By default `group`, the whole element. */
  readonly shapeId?: string;
  /** Equal orders play together, the lowest first. By default 0. */
  readonly order?: number;
  /** In milliseconds, by default 500. */
  readonly duration?: number;
  /** By default 1; -1 loops. */
  readonly iterations?: number;
  readonly easing?: string;
  /** Plays an `update` only when one of these states comes or goes. */
  readonly states?: readonly string[];
}

/** The moments in a shape's life that can be animated. */
export type AnimationPhase = 'buildIn' | 'buildOut' | 'show' | 'hide' | 'update';

/** An element's animations. */
export type Animates = { readonly [Phase in AnimationPhase]?: readonly ShapeAnimation[] };
