import type { ComboModel, EdgeModel, Fields, NodeModel } from '../model/elements';
import type { ComboShapes, EdgeShapes, ElementOptions, NodeShapes } from './display';
import type * as Shapes from './shapes';

/** A shape's properties as flat keys: with the prefix `label`, `fontSize` becomes `labelFontSize`. */
type Prefixed<Prefix extends string, T> = {
  readonly [K in keyof T & string as `${Prefix}${Capitalize<K>}`]?: T[K];
};

/** `false` hides a shape, and `true` shows it. */
type Switchable<T> = { readonly [K in keyof T]?: T[K] | boolean };

/** Adds `placement`, G6 5's name for `position`. */
type Placed<T> = T & { readonly placement?: Shapes.Position };

type CommonStyle = ElementOptions &
  Prefixed<'label', Shapes.LabelShape & { placement: Shapes.LabelPosition; padding: Shapes.PaddingValue }> &
  Prefixed<'labelBackground', Shapes.LabelBackgroundShape> &
  Prefixed<'halo', Shapes.ShapeStyle> &
  Prefixed<'badge', Shapes.BadgeShape & { palette: readonly string[] }> & {
    /** A built-in shape or curve, a custom type, or the name of a template. */
    readonly type?: string;
    /** G6 3's name for `type`. */
    readonly shape?: string;
    /** The colour of an edge's line, or of an item's label. */
    readonly color?: string;
    /** The label's text, or `false` for none. */
    readonly label?: string | number | boolean;
    /** Shows or hides the rectangle behind the label. */
    readonly labelBackground?: boolean;
    /** Shows or hides the glow around the key shape. */
    readonly halo?: boolean;
    /** The badges as a list, as G6 5 writes them. */
    readonly badges?: readonly Placed<Shapes.BadgeShape & { readonly backgroundFill?: string }>[];
  };

type ItemStyle = CommonStyle &
  Prefixed<'icon', Shapes.IconShape> &
  Prefixed<'port', Shapes.AnchorShape> & { readonly ports?: readonly Placed<Shapes.AnchorShape>[] };

/** A node's style: whole shapes such as `labelShape`, or flat keys such as `labelFontSize`. */
export type NodeStyle = ItemStyle &
  Shapes.KeyShape &
  Switchable<NodeShapes> & {
    /** Whether it is pale and fitted around its label, or small and solid with the label below. By default its outline decides. */
    readonly card?: boolean;
  };

/** What a collapsed combo's marker counts. */
export type MarkerCount = 'child-count' | 'descendant-count' | 'node-count';

/** A combo's style: whole shapes such as `labelShape`, or flat keys such as `labelFontSize`. */
export type ComboStyle = ItemStyle &
  Shapes.ComboKeyShape &
  Switchable<ComboShapes> &
  Prefixed<'collapsed', Shapes.KeyShape> &
  Prefixed<'collapsedMarker', Shapes.BadgeShape> & {
    /** What the marker counts, or its text. */
    readonly marker?: MarkerCount | (string & {}) | number | false;
    /** Shows or hides the marker. */
    readonly collapsedMarker?: boolean;
    /** What the marker counts, or a function from the direct members to its text. */
    readonly collapsedMarkerType?: MarkerCount | ((children: readonly NodeModel[]) => string | number);
    /** Shows or hides the collapse button. */
    readonly showCollapseButton?: boolean;
    /** The label's text, or its whole shape. */
    readonly title?: string | Shapes.LabelShape;
  };

/** An edge's style: whole shapes such as `labelShape`, or flat keys such as `labelFontSize`. */
export type EdgeStyle = CommonStyle &
  Shapes.EdgeKeyShape &
  Switchable<EdgeShapes> &
  Prefixed<'startArrow' | 'endArrow', Shapes.Arrow> & { readonly sourcePort?: string; readonly targetPort?: string };

/** A style at the top level or under `style`, whole shapes under `data`, and the styles of states by name. */
export type StyleLayer<Style> = Style & {
  readonly id?: string;
  readonly style?: Style & { readonly style?: Style };
  readonly data?: Pick<
    Style,
    keyof Style & (`${string}Shape${'' | 's'}` | 'type' | keyof Omit<ElementOptions, 'opacity' | 'invisible'>)
  >;
  readonly state?: Readonly<Record<string, Style>>;
};

/** The second argument of a mapper's functions. */
export interface MapperContext {
  /** The states that the element is in, such as `selected`. */
  readonly states: readonly string[];
}

/** The second argument of a combo mapper's functions. A combo that reads its members is mapped again when they change. */
export interface ComboContext<D = Fields> extends MapperContext {
  /** Whether its members are hidden. */
  readonly collapsed: boolean;
  /** Its direct members. */
  readonly children: readonly NodeModel<D>[];
  /** The nodes and combos in it, at any depth. */
  readonly descendants: readonly NodeModel<D>[];
  /** The nodes in it, at any depth. */
  readonly nodes: readonly NodeModel<D>[];
}

/** Mappers always find `data` and `style`: empty objects where the model has none. */
type Filled<Model, D> = Model & { readonly data: D; readonly style: Fields };

type Computed<T, Model, Context> = (model: Model, context: Context) => T | null | undefined;

/** `T`, in which any value at any depth may be a function of the model instead. */
type Dynamic<T, Model, Context> = T extends object
  ? {
      readonly [K in keyof T]: K extends 'onClick' | 'collapsedMarkerType'
        ? T[K]
        : Dynamic<T[K], Model, Context> | Computed<T[K], Model, Context>;
    }
  : T;

type Mapper<Style, Model, Context> =
  Dynamic<StyleLayer<Style>, Model, Context> | Computed<StyleLayer<Style>, Model, Context>;

/**
 * Gives nodes their look: an object whose values, at any depth, may be functions of the model; or one function.
 *
 * @example
 * const node: NodeMapper<{ failed: boolean }> = {
 *   fill: ({ data }) => (data.failed ? 'crimson' : 'white'),
 *   state: { selected: { lineWidth: 3 } },
 * };
 */
export type NodeMapper<D = Fields> = Mapper<NodeStyle, Filled<NodeModel<D>, D>, MapperContext>;

/** Gives combos their look, like a `NodeMapper`. `Member` is the payload of their members. */
export type ComboMapper<D = Fields, Member = D> = Mapper<ComboStyle, Filled<ComboModel<D>, D>, ComboContext<Member>>;

/** Gives edges their look, like a `NodeMapper`. */
export type EdgeMapper<D = Fields> = Mapper<EdgeStyle, Filled<EdgeModel<D>, D>, MapperContext>;
