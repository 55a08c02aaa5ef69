import type { ComboDisplay, EdgeDisplay, Fields, NodeDisplay, NodeModel, Point } from 'ngx-dag-group/core';

/** What every template is told besides the display model. */
export interface TemplateState<D> {
  /** The host's payload; an empty object where the data has none. */
  readonly data: D;
  /** The level of detail at the present zoom. */
  readonly level: number;
  readonly selected: boolean;
}

/** A node as its template sees it. */
export type TemplateNode<D = Fields> = NodeDisplay<D> &
  TemplateState<D> & { readonly width: number; readonly height: number };

/** A combo as its template sees it. */
export type TemplateCombo<D = Fields> = ComboDisplay<D> &
  TemplateState<D> & {
    readonly width: number;
    readonly height: number;
    /** The models of its direct members, whose ids are in `children`. */
    readonly members: readonly NodeModel[];
    /** How many items in it the search finds, while it is collapsed. */
    readonly matches: number;
    /** Whether its members are on their way. */
    readonly loading: boolean;
    /** Whether they failed to arrive. Expanding it tries again. */
    readonly failed: boolean;
    toggle(): void;
    collapse(): void;
    expand(): void;
  };

/** An edge as its template sees it, in canvas coordinates. */
export type TemplateEdge<D = Fields> = EdgeDisplay<D> &
  TemplateState<D> & {
    /** SVG path data, from outline to outline. */
    readonly path: string;
    readonly points: readonly Point[];
    readonly labelAt: Point;
  };

/** The context of a template: `let-x` gives the element. */
export interface DagTemplateContext<T> {
  readonly $implicit: T;
}
