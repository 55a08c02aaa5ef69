import type { Box, Padding, Point, Size } from '../geometry';
import type { Fold, VisibleEdge } from '../model/fold';
import type { DagProblem } from '../problem';
import type { Steps } from '../steps';
import type { RerouteContext } from './routing/context';
import type { MemberLayout } from './scope/member-layout';

/** The way that edges point: left to right, right to left, top to bottom or bottom to top. */
export type Direction = 'LR' | 'RL' | 'TB' | 'BT';

/** How the members of the canvas, or of one combo, are spaced. */
export interface Flow {
  /** The way that edges point. */
  readonly direction: Direction;
  /** The room between neighbours in one rank. */
  readonly nodeGap: number;
  /** The room between ranks. */
  readonly rankGap: number;
}

/**
 * `'direct'` edges are straight lines, which bow around a small box. `'orthogonal'` ones leave and enter on their sides,
 * go round boxes, keep off each other and follow their `type`.
 */
export type EdgeRouting = 'direct' | 'orthogonal';

/** The settings of a whole layout. A combo can override those of `Flow` for its members. */
export interface LayoutSettings extends Flow {
  /** Whether several edges into one target meet at a small joint before it. */
  readonly joints: boolean;
  /**
   * The width over height to aim for, such as `16 / 9`. Crowded ranks and long chains are then wrapped where that makes
   * the drawing fit a screen of this shape better. Without it, nothing is wrapped.
   */
  readonly aspectRatio?: number;
  /** How edges run among given positions. `'direct'` by default, unless `positions` is `'keep'`. The automatic layout is always orthogonal. */
  readonly edgeRouting?: EdgeRouting;
}

/** Asks for another layout than ours. Only `ExternalLayouts` acts on it. */
export interface LayoutChoice {
  /** One of ngx-graph's layouts by name, an object with its `Layout` interface, or `layered` for ours. */
  readonly layout?: string | object;
  /** The `settings` of that layout. */
  readonly layoutSettings?: object;
}

/** How one combo lays out its members. What it leaves out of `Flow` comes from the combo around it. */
export interface ComboLayout extends Partial<Flow>, LayoutChoice {
  /** Puts the members in a grid: `true`, or the number of columns. */
  readonly grid?: boolean | number;
  /** The size that it keeps. It is never smaller, and its members take the top left corner or their given positions. */
  readonly size?: Size;
  /** The room around content of this size. It covers a wide title, and an outline that is not a rectangle. */
  paddingFor(content: Size): Padding;
  /** How far its title sticks out of a box of this size. */
  overhangFor?(size: Size): Padding | undefined;
  /** How much of the top border, from the left, the title takes. Edges keep clear of it. */
  readonly titleWidth?: number;
}

/** The size of an item. */
export interface ItemSize extends Size {
  /** How far its label sticks out on each side. The automatic layout keeps that room free. */
  readonly overhang?: Padding;
  /** The box of that label, from the item's top left corner. */
  readonly label?: Box;
}

/** Lists of siblings, as plain data, whose order a layout keeps. */
export type SiblingOrder = readonly (readonly string[])[];

/** Everything that a drawing depends on. Equal inputs give equal drawings, whatever was laid out before. */
export interface LayoutInput {
  /** The graph, and which of its combos are collapsed. */
  readonly fold: Fold;
  readonly settings: LayoutSettings & LayoutChoice;
  /** The size of a node, of a collapsed combo, or of an open combo with no members. */
  sizeOf(id: string): ItemSize;
  /** How an open combo lays out its members. */
  comboOf(id: string): ComboLayout;
  /** The room that an edge's label and count need. */
  labelSizeOf?(edge: VisibleEdge): Size | undefined;
  /** An edge's type, where mappers may have changed it. */
  typeOf?(edge: VisibleEdge): string | undefined;
  /** The order to start from. Unknown ids are skipped. */
  readonly order?: SiblingOrder;
  /** Hears of what the layout has had to work around. */
  readonly onProblem?: (problem: DagProblem) => void;
  /** Places the members of every scope, in place of the layout that `memberLayoutOf` chooses. */
  readonly memberLayout?: MemberLayout;
}

/** The line of a drawn edge. */
export interface Route extends VisibleEdge {
  /** A polyline from the border of the source's box to the border of the target's. */
  readonly points: readonly Point[];
  /** The middle of the room left for the label. */
  readonly labelAt?: Point;
  /** Where it meets the other edges into its target. */
  readonly joint?: Point;
  /** Whether it runs against the flow, to close a cycle. */
  readonly back?: boolean;
}

/** The ids of what lies in an area. */
export interface ElementIds {
  /** Nodes and combos, with each combo before its members. */
  readonly items: readonly string[];
  /** Drawn edges, also those that only pass through. */
  readonly edges: readonly string[];
}

/** Narrows what `Drawing.query` finds. */
export interface QueryOptions {
  /** Looks only inside this open combo: its descendants, and edges with a stretch inside it. */
  readonly within?: string;
  /** An open combo whose longer side is under this is found, but nothing inside it is. */
  readonly minSize?: number;
}

/**
 * Where everything visible is, in absolute coordinates. A drawing never changes, and answers on demand: making one
 * after a toggle and asking it about one screen costs about the same in a graph of any size.
 */
export interface Drawing {
  /** The graph that is drawn, and which of its combos are collapsed. */
  readonly fold: Fold;
  /** The box around all boxes and routes. */
  readonly bounds: Box;
  /** Whether each label has a place of its own, at its route's `labelAt`, that nothing else touches. */
  readonly hasRoomForLabels?: boolean;
  /** Whether another layout, or a later answer of one, has placed items anew since the drawing before. */
  readonly isRearranged?: boolean;
  /** The route of an edge after a move, if the drawing has a way of its own to route that edge. */
  readonly reroute?: (moved: RerouteContext, edge: VisibleEdge) => Route | undefined;
  /** Work that can wait until the drawing is shown, and that spares the next toggle. It must stop before the next run. */
  readonly prepare?: () => Steps<void>;
  /** None for a hidden or unknown item. */
  box(id: string): Box | undefined;
  /** By the id of a drawn edge. None for any other id. */
  route(id: string): Route | undefined;
  /** Finds the items and edges that meet an area. */
  query(area: Box, options?: QueryOptions): ElementIds;
  /** The order of siblings, for the `order` of the layout after an edit. */
  order(): SiblingOrder;
}

/** A position given by hand, relative to the item's parent so that it moves with it. */
export interface Move extends Point {
  /** Whether boxes in the way make room. */
  readonly push: boolean;
  /** Among given positions: whether a node's `x` and `y` are a step from its position, as a combo's always are. */
  readonly relative?: boolean;
}

/** The positions given by hand, by the id of the item. */
export type Moves = ReadonlyMap<string, Move>;
