import type { Box, Point, Size } from '../geometry';
import type { ComboModel, EdgeModel, Fields, NodeModel } from '../model/elements';
import type { ComboStyle, NodeStyle, StyleLayer } from './mappers';
import type * as Shapes from './shapes';

/** The shapes that every kind of element has. */
interface CommonShapes {
  readonly labelShape: Shapes.LabelShape;
  readonly labelBackgroundShape?: Shapes.LabelBackgroundShape;
  readonly haloShape?: Shapes.ShapeStyle;
  readonly badgeShapes?: Shapes.BadgeShapes;
  readonly otherShapes?: Readonly<Record<string, Shapes.OtherShape>>;
}

/** The shapes of a node. */
export interface NodeShapes extends CommonShapes {
  readonly keyShape: Shapes.KeyShape;
  readonly iconShape?: Shapes.IconShape;
  readonly anchorShapes?: Shapes.AnchorShapes;
}

/** The shapes of a combo. */
export interface ComboShapes extends NodeShapes {
  readonly keyShape: Shapes.ComboKeyShape;
  /** What differs in the key shape while the combo is collapsed, its size included. */
  readonly collapsedShape?: Shapes.KeyShape;
  readonly markerShape?: Shapes.BadgeShape;
  /** The collapse button. */
  readonly toggleShape?: Shapes.ShapeStyle;
}

/** The shapes of an edge. */
export interface EdgeShapes extends CommonShapes {
  readonly keyShape: Shapes.EdgeKeyShape;
  readonly startArrow?: Shapes.Arrow;
  readonly endArrow?: Shapes.Arrow;
  /** The number on a merged edge. */
  readonly countShape?: Shapes.BadgeShape;
}

/** How an element behaves as a whole. */
export interface ElementOptions {
  readonly opacity?: number;
  readonly lodLevels?: readonly Shapes.LodLevel[];
  readonly animates?: Shapes.Animates;
}

interface Displayed extends ElementOptions {
  /** The id of an unlabelled node or combo; empty for an unlabelled edge. */
  readonly label: string;
  readonly states: readonly string[];
}

interface ItemDisplayed extends Displayed {
  /** The built-in outline that it has or extends. */
  readonly outline: Shapes.ShapeName;
  /** Its custom type. The functions in it report what they throw instead of throwing. */
  readonly definition?: ElementType;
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
  readonly curve: Curve;
  /** The ids of the edges that it stands for. */
  readonly edges: readonly string[];
  readonly count: number;
}

/** The display model of a node or a combo. */
export type ItemDisplay<D = Fields> = NodeDisplay<D> | ComboDisplay<D>;

/** The display model of any element. */
export type ElementDisplay<D = Fields> = ItemDisplay<D> | EdgeDisplay<D>;

/** What a custom type knows when it draws. */
export interface ShapeContext {
  readonly display: ItemDisplay;
  readonly size: Size;
  /** Of the top left corner on the canvas. */
  readonly position: Point;
  /** The box around an open combo's members, from the combo's top left corner; otherwise the whole box. */
  readonly content: Box;
  readonly collapsed: boolean;
  readonly states: readonly string[];
  /** The level of detail. */
  readonly level: number;
}

/** A custom type of node or combo, which `type` selects by its name. */
export interface ElementType {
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
