import type { Padding } from '../geometry';
import type { Flow } from '../layout/types';

/** The built-in outlines. */
export type ShapeName =
  | 'rect'
  | 'circle'
  | 'ellipse'
  | 'diamond'
  | 'triangle'
  | 'hexagon'
  | 'star'
  | 'donut'
  | 'image'
  | 'cylinder'
  | 'polygon';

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
  /** Expands the combo if it is collapsed, and collapses it otherwise. */
  toggle(): void;
  /** Hides the combo's members. */
  collapse(): void;
  /** Shows the combo's members. */
  expand(): void;
}

/** How any shape is painted. Colours are CSS colours, `var(…)` included. */
export interface ShapeStyle {
  /** The colour of its inside, or of its letters. */
  readonly fill?: string;
  /** The opacity of the fill alone, from 0 to 1. */
  readonly fillOpacity?: number;
  /** The colour of its line. */
  readonly stroke?: string;
  /** The opacity of the line alone, from 0 to 1. */
  readonly strokeOpacity?: number;
  /** The width of its line, in pixels. */
  readonly lineWidth?: number;
  /** The lengths of dashes and gaps in turn, in pixels. */
  readonly lineDash?: number | readonly number[];
  /** How far into the dash pattern the line starts, in pixels. */
  readonly lineDashOffset?: number;
  /** The opacity of the whole shape, from 0 to 1. */
  readonly opacity?: number;
  /** The colour of its shadow. Without one there is no shadow. */
  readonly shadowColor?: string;
  /** How far the shadow is blurred, in pixels. */
  readonly shadowBlur?: number;
  /** Moves the shadow right, in pixels. */
  readonly shadowOffsetX?: number;
  /** Moves the shadow down, in pixels. */
  readonly shadowOffsetY?: number;
  /** The CSS cursor over it, such as `pointer`. */
  readonly cursor?: string;
  /** `false` hides it. A key shape cannot be hidden. */
  readonly visible?: boolean;
  /** The lowest level of detail at which it shows. */
  readonly lod?: number;
  /**
   * Makes it a button.
   *
   * @example
   * const shape: OtherShape = { r: 8, fill: 'teal', onClick: (click) => click.toggle() };
   */
  readonly onClick?: (click: ShapeClick) => void;
}

/** A shape that shows text. */
export interface TextStyle extends ShapeStyle {
  /** What it says. It is never read as markup. */
  readonly text?: string | number;
  /** In pixels. */
  readonly fontSize?: number;
  /** A CSS weight, such as `600` or `bold`. */
  readonly fontWeight?: string | number;
  /** A CSS list of families. By default the theme's `--dag-font`. */
  readonly fontFamily?: string;
  /** A CSS style, such as `italic`. */
  readonly fontStyle?: string;
  /** Sets lower-case letters as small capitals. */
  readonly fontVariant?: 'normal' | 'small-caps';
  /** Room added after each letter, in pixels. */
  readonly letterSpacing?: number;
  /** Moves it right, in pixels. */
  readonly offsetX?: number;
  /** Moves it down, in pixels. */
  readonly offsetY?: number;
}

/** The main shape of a node. */
export interface KeyShape extends ShapeStyle {
  /** The width and height at once, in pixels. A side that is not given is fitted to the label. */
  readonly size?: SizeValue;
  /** In pixels. It overrides `size`. */
  readonly width?: number;
  /** In pixels. It overrides `size`. */
  readonly height?: number;
  /** Half the width and height, as for a circle. */
  readonly r?: number;
  /** Half the width. */
  readonly rx?: number;
  /** Half the height. */
  readonly ry?: number;
  /** The size of a node that is given no other, in place of fitting its label. */
  readonly defaultSize?: number;
  /** The radius of a rectangle's corners, in pixels. */
  readonly radius?: number;
  /** The corners of the type `polygon`, each as `[x, y]` in fractions of the box. They must enclose its middle. */
  readonly points?: readonly (readonly number[])[];
  /** The way that a triangle points. By default `up`. */
  readonly pointing?: 'up' | 'down' | 'left' | 'right';
  /** Draws a second outline inside the first. */
  readonly doubleLine?: boolean;
  /** The address of an image node's picture. */
  readonly src?: string;
  /** The slices of a donut. */
  readonly donuts?: readonly (number | { readonly value: number; readonly fill?: string })[];
  /** The colours that slices with no `fill` take in turn. */
  readonly donutPalette?: readonly string[];
  /** The radius of a donut's hole, in pixels or per cent. */
  readonly innerR?: number | string;
}

/** The main shape of a combo, and how the combo lays out its members. Its size counts while it is empty, or with `keepSize`. */
export interface ComboKeyShape extends KeyShape, Partial<Flow> {
  /** The room between its outline and its members, in pixels. */
  readonly padding?: PaddingValue;
  /** Whether it keeps its size around members too, and only grows to hold them. The default under `positions="keep"`. */
  readonly keepSize?: boolean;
  /** Puts the members in a grid: `true`, or the number of columns. */
  readonly grid?: boolean | number;
  /**
   * Lays out the members with one of ngx-graph's layouts, by name or as an object, or with ours for `layered`. It needs
   * `provideNgxGraphLayouts()`.
   */
  readonly layout?: string | object;
  /** The `settings` of that layout. */
  readonly layoutSettings?: object;
}

/** An arrowhead. */
export interface Arrow extends ShapeStyle {
  /** Its form. By default a triangle. */
  readonly type?: 'triangle' | 'vee' | 'circle' | 'diamond' | 'rect' | 'tee' | 'cross' | 'inv' | 'crow';
  /** Its length in pixels. By default it grows with the width of the line. */
  readonly size?: number;
}

/** The line of an edge. */
export interface EdgeKeyShape extends ShapeStyle {
  /** The radius of a rounded edge's corners, in pixels. */
  readonly radius?: number;
  /** The index or `key` of the source's port to start at. By default the nearest. */
  readonly sourceAnchor?: number | string;
  /** The index or `key` of the target's port to end at. By default the nearest. */
  readonly targetAnchor?: number | string;
}

/** An element's label. */
export interface LabelShape extends TextStyle {
  /** Where it lies on its node or combo. */
  readonly position?: LabelPosition;
  /** Accepted, with no effect in two dimensions. */
  readonly offsetZ?: number;
  /** In radians, clockwise. */
  readonly angle?: number;
  /** In pixels, or such as `'80%'` of the key shape's width. Longer text ends in an ellipsis. */
  readonly maxWidth?: number | string;
  /** Breaks lines between words to stay within `maxWidth`. */
  readonly wordWrap?: boolean;
  /** On an edge, its place from the source at 0 to the target at 1. By default the layout chooses. */
  readonly along?: number | 'start' | 'end';
  /** Which part of the text lies at its position, from left to right. By default as the position suggests. */
  readonly textAlign?: 'left' | 'start' | 'center' | 'right' | 'end';
  /** The same from top to bottom. */
  readonly textBaseline?: 'top' | 'hanging' | 'middle' | 'alphabetic' | 'ideographic' | 'bottom';
  /** How its lines line up with each other. By default as its position suggests. */
  readonly justify?: 'left' | 'center' | 'right';
  /** Further lines are dropped, and the last one ends in an ellipsis. */
  readonly maxLines?: number;
  /** In pixels. By default 1.25 times the font size. */
  readonly lineHeight?: number;
}

/** The rectangle behind a label. */
export interface LabelBackgroundShape extends ShapeStyle {
  /** The room around the text, in pixels. By default 2 above and below, and 6 at the sides. */
  readonly padding?: PaddingValue;
  /** The radius of its corners, in pixels. By default 4. */
  readonly radius?: number;
}

/** An image, some text, or a glyph of an icon font. */
export interface IconShape extends TextStyle {
  /** The address of an image, which is shown in place of `text`. */
  readonly src?: string;
  /** In pixels. By default the height, the font size or 16. */
  readonly width?: number;
  /** In pixels. By default the width. */
  readonly height?: number;
}

/** A pill with text in it: a badge, a collapsed combo's marker or a merged edge's count. */
export interface BadgeShape extends TextStyle {
  /** Where a badge lies on its node or combo. By default `rightTop`. */
  readonly position?: Position;
  /** The colour of the background. */
  readonly color?: string;
  /** By default one that is readable on the background. */
  readonly textColor?: string;
}

/** Badges by index, with the style that they share. */
export interface BadgeShapes extends BadgeShape {
  /** Background colours, which the badges take in turn. */
  readonly palette?: readonly string[];
  readonly [index: number]: BadgeShape;
}

/** A port: a point that edges attach to. */
export interface AnchorShape extends ShapeStyle {
  /** Where it lies on its node or combo. By default `right`. */
  readonly position?: Position;
  /** The radius of its dot, in pixels. By default 3.5. */
  readonly r?: number;
  /** A name for `sourceAnchor` and `targetAnchor`. */
  readonly key?: string;
  /** Whether people can only end edges on it, or only start them. By default both. */
  readonly role?: 'input' | 'output';
  /** How many edges people can bring to it, and how many they can start from it. By default any number. */
  readonly maxEdges?: number;
}

/** Ports by index, with the style that they share. */
export interface AnchorShapes extends AnchorShape {
  readonly [index: number]: AnchorShape;
}

/** An extra shape. Its fields say what it is: `d` a path, `points` a polygon, `text`, `src` an image, `r` a circle. */
export interface OtherShape extends TextStyle {
  /** The origin of its coordinates. By default the top left corner of the box, or the middle of an edge. */
  readonly position?: Position;
  /** The top left corner of a rectangle or image; the middle of a circle, an ellipse or text. */
  readonly x?: number;
  /** See `x`. */
  readonly y?: number;
  /** The width of a rectangle or image, in pixels. By default 16. */
  readonly width?: number;
  /** By default the width. */
  readonly height?: number;
  /** The radius of a circle. */
  readonly r?: number;
  /** The horizontal radius of an ellipse. */
  readonly rx?: number;
  /** The vertical radius of an ellipse. */
  readonly ry?: number;
  /** The radius of a rectangle's corners. */
  readonly radius?: number;
  /** SVG path data, as text or as a list of commands. */
  readonly d?: string | readonly (readonly (string | number)[])[];
  /** A line runs from `x1`, `y1` to `x2`, `y2`. Each is 0 by default. */
  readonly x1?: number;
  /** See `x1`. */
  readonly y1?: number;
  /** See `x1`. */
  readonly x2?: number;
  /** See `x1`. */
  readonly y2?: number;
  /** The corners of a polygon, each as `[x, y]`. */
  readonly points?: readonly (readonly number[])[];
  /** The address of an image. */
  readonly src?: string;
  /** Which part of the text lies at `x`. By default its middle. */
  readonly textAlign?: 'left' | 'center' | 'right';
  /** Turns it about `x` and `y`, in radians, clockwise. */
  readonly angle?: number;
}

/** A range of zoom, from its first number up to but not including its second. */
export interface LodLevel {
  /** `[from, to]`, where 1 is full size. Ranges must not overlap. */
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
  /** A CSS easing function, such as `linear`. */
  readonly easing?: string;
  /** Plays an `update` only when one of these states comes or goes. */
  readonly states?: readonly string[];
}

/** The moments in a shape's life that can be animated. */
export type AnimationPhase = 'buildIn' | 'buildOut' | 'show' | 'hide' | 'update';

/** An element's animations. */
export type Animates = { readonly [Phase in AnimationPhase]?: readonly ShapeAnimation[] };
