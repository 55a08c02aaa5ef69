import type { Box, Point, Size } from '../geometry';
import type { ComboModel, EdgeModel, Fields, NodeModel } from '../model/elements';
import type { ComboStyle, NodeStyle, StyleLayer } from './mappers';
import type * as Shapes from './shapes';

/** The shapes that every kind of element has. */
interface CommonShapes {
  /** The label's text, font and position. */
  readonly labelShape: Shapes.LabelShape;
  /** The rectangle behind the label. */
  readonly labelBackgroundShape?: Shapes.LabelBackgroundShape;
  /** The glow around the key shape, as when it is selected. */
  readonly haloShape?: Shapes.ShapeStyle;
  /** Small pills on the outline, or beside an edge's label. */
  readonly badgeShapes?: Shapes.BadgeShapes;
  /** Extra shapes by id, painted over the rest. */
  readonly otherShapes?: Readonly<Record<string, Shapes.OtherShape>>;
}

/** The shapes of a node. */
export interface NodeShapes extends CommonShapes {
  /** The main shape, which sets the size. */
  readonly keyShape: Shapes.KeyShape;
  /** An image or glyph before the label. */
  readonly iconShape?: Shapes.IconShape;
  /** The ports: the points at which edges attach. */
  readonly anchorShapes?: Shapes.AnchorShapes;
}

/** The shapes of a combo. */
export interface ComboShapes extends NodeShapes {
  /** The main shape, and the layout of the members. */
  readonly keyShape: Shapes.ComboKeyShape;
  /** What differs in the key shape while the combo is collapsed, its size included. */
  readonly collapsedShape?: Shapes.KeyShape;
  /** The pill that sums up the members while the combo is collapsed. */
  readonly markerShape?: Shapes.BadgeShape;
  /** The collapse button. */
  readonly toggleShape?: Shapes.ShapeStyle;
}

/** The shapes of an edge. */
export interface EdgeShapes extends CommonShapes {
  /** The line. */
  readonly keyShape: Shapes.EdgeKeyShape;
  /** The arrowhead at the source. Hidden by default. */
  readonly startArrow?: Shapes.Arrow;
  /** The arrowhead at the target. Shown by default. */
  readonly endArrow?: Shapes.Arrow;
  /** The number on a merged edge. */
  readonly countShape?: Shapes.BadgeShape;
}

/** How an element behaves as a whole. */
export interface ElementOptions {
  /** From 0 to 1. It multiplies the opacity of each shape. */
  readonly opacity?: number;
  /** Whether it is laid out but not drawn. The members of such a combo still show. */
  readonly invisible?: boolean;
  /** The ranges of zoom that make up its levels of detail. By default they change at 0.5 and at 1.5. */
  readonly lodLevels?: readonly Shapes.LodLevel[];
  /** The animations that play as it enters, changes and leaves. */
  readonly animates?: Shapes.Animates;
}

interface Displayed extends ElementOptions {
  /** The label's text. With no label, a node or combo has its id here, and an edge `''`. */
  readonly label: string;
  readonly states: readonly string[];
}

interface ItemDisplayed extends Displayed {
  /** The built-in outline that it has or extends. */
  readonly outline: Shapes.ShapeName;
  /** Its custom type. The functions in it report what they throw instead of throwing. */
  readonly definition?: ElementType;
  /** At the border of a neighbourhood, how many items its "+ n" buttons would add. */
  readonly more?: { readonly upstream: number; readonly downstream: number };
}

/** A node's model with everything that is needed to draw it. */
export interface NodeDisplay<D = Fields> extends NodeModel<D>, NodeShapes, ItemDisplayed {
  readonly kind: 'node';
  readonly states: readonly string[];
}

/** A combo's model with everything that is needed to draw it. */
export interface ComboDisplay<D = Fields> extends ComboModel<D>, ComboShapes, ItemDisplayed {
  readonly kind: 'combo';
  readonly states: readonly string[];
  /** Whether its members are hidden. */
  readonly collapsed: boolean;
  /** The ids of its direct members. */
  readonly children: readonly string[];
  /** The text that sums up its members: by default the number of nodes in it. */
  readonly marker: string;
}

/** How an edge follows its route: with sharp corners, rounded ones, or wide curves. */
export type Curve = 'straight' | 'rounded' | 'smooth';

/** A drawn edge, between its visible ends. A merged edge has the fields and style that its originals share. */
export interface EdgeDisplay<D = Fields> extends EdgeModel<D>, EdgeShapes, Displayed {
  readonly kind: 'edge';
  readonly states: readonly string[];
  /** How it follows its route, as its `type` says. */
  readonly curve: Curve;
  /** The ids of the edges that it stands for. */
  readonly edges: readonly string[];
  /** How many edges it stands for: more than 1 for a merged edge. */
  readonly count: number;
}

/** The display model of a node or a combo. */
export type ItemDisplay<D = Fields> = NodeDisplay<D> | ComboDisplay<D>;

/** The display model of any element. */
export type ElementDisplay<D = Fields> = ItemDisplay<D> | EdgeDisplay<D>;

/** What a custom type knows when it draws. */
export interface ShapeContext {
  /** The node or combo being drawn. */
  readonly display: ItemDisplay;
  /** The size of its box, in pixels. */
  readonly size: Size;
  /** The top left corner of its box on the canvas. */
  readonly position: Point;
  /** The box around an open combo's members, from the combo's top left corner; otherwise the whole box. */
  readonly content: Box;
  readonly collapsed: boolean;
  readonly states: readonly string[];
  /** The level of detail. */
  readonly level: number;
}

/**
 * A custom type of node or combo, which `type` selects by its name.
 *
 * @example
 * const wedge: ElementType = {
 *   name: 'wedge',
 *   style: { fill: 'gold' },
 *   outline: ({ width, height }) => [{ x: 0, y: 0 }, { x: width, y: height / 2 }, { x: 0, y: height }],
 * };
 */
export interface ElementType {
  /** What an element's `type` must be to select it. */
  readonly name: string;
  /** The built-in type that it starts from. */
  readonly extends?: Shapes.ShapeName;
  /** Its default style, which data and mappers override. */
  readonly style?: StyleLayer<NodeStyle & ComboStyle>;
  /** The corners of its outline in a box of this size, from the top left. Edges stop at it. */
  outline?(size: Size): readonly Point[];
  /** The size it needs around content of this size in its middle. By default that is worked out from the outline. */
  fit?(content: Size): Size;
  /** Extra shapes by id. One named `toggle` replaces the built-in collapse button. */
  shapes?(context: ShapeContext): Readonly<Record<string, Shapes.OtherShape>>;
  /** After the element has entered the picture and its `buildIn` animation has ended. */
  onCreate?(display: ItemDisplay): void;
  /** After its display model has changed and its `update` animation has ended. */
  onUpdate?(display: ItemDisplay): void;
  /** After it has left the picture and its `buildOut` animation has ended. */
  onDestroy?(display: ItemDisplay): void;
}
