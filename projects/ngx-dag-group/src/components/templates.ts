import { Directive, inject, input, TemplateRef } from '@angular/core';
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

/** The other fields let an element with no payload pass. */
interface Holder<D> {
  readonly data?: D | null;
  readonly id?: unknown;
  readonly source?: unknown;
}

/** Elements with a payload of type `D`, or graph data whose list `K` holds them. Only its type is used. */
export type PayloadSource<D, K extends string> =
  readonly Holder<D>[] | Readonly<Partial<Record<K, readonly Holder<D>[] | null>>> | null | undefined;

/** Draws nodes: all of them, or with `dagNode="task"` those of one `type`. */
@Directive({ selector: 'ng-template[dagNode]' })
export class DagNodeDirective<D> {
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);
  /** The type that it draws; any other, if empty. */
  readonly type = input('', { alias: 'dagNode' });
  /** The graph data, from which `node.data` takes its type. */
  readonly dagNodeOf = input<PayloadSource<D, 'nodes'>>();

  static ngTemplateContextGuard<D>(
    _: DagNodeDirective<D>,
    _context: unknown,
  ): _context is DagTemplateContext<TemplateNode<D>> {
    return true;
  }
}

/** Draws the header of an open combo, and the whole of a collapsed one. */
@Directive({ selector: 'ng-template[dagCombo]' })
export class DagComboDirective<D> {
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);
  /** The type that it draws; any other, if empty. */
  readonly type = input('', { alias: 'dagCombo' });
  /** The graph data, from which `combo.data` takes its type. */
  readonly dagComboOf = input<PayloadSource<D, 'combos'>>();

  static ngTemplateContextGuard<D>(
    _: DagComboDirective<D>,
    _context: unknown,
  ): _context is DagTemplateContext<TemplateCombo<D>> {
    return true;
  }
}

/** Draws edges, in SVG. */
@Directive({ selector: 'ng-template[dagEdge]' })
export class DagEdgeDirective<D> {
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);
  /** The type that it draws; any other, if empty. */
  readonly type = input('', { alias: 'dagEdge' });
  /** The graph data, from which `edge.data` takes its type. */
  readonly dagEdgeOf = input<PayloadSource<D, 'edges'>>();

  static ngTemplateContextGuard<D>(
    _: DagEdgeDirective<D>,
    _context: unknown,
  ): _context is DagTemplateContext<TemplateEdge<D>> {
    return true;
  }
}
