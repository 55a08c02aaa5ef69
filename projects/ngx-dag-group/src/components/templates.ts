import { Directive, inject, input, TemplateRef } from '@angular/core';
import type { DagTemplateContext, TemplateCombo, TemplateEdge, TemplateNode } from '../render/template-context';

/** The other fields let an element with no payload pass. */
interface Holder<D> {
  readonly data?: D | null;
  readonly id?: unknown;
  readonly source?: unknown;
}

/** Elements with a payload of type `D`, or graph data whose list `K` holds them. Only its type is used. */
export type PayloadSource<D, K extends string> =
  readonly Holder<D>[] | Readonly<Partial<Record<K, readonly Holder<D>[] | null>>> | null | undefined;

/**
 * Draws nodes: all of them, or with `dagNode="task"` those of one `type`.
 * @example <ng-template dagNode let-node><b>{{ node.label }}</b></ng-template>
 */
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

/**
 * Draws the header of an open combo, and the whole of a collapsed one.
 * @example <ng-template dagCombo let-combo><button (click)="combo.toggle()">{{ combo.label }}</button></ng-template>
 */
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

/**
 * Draws edges, in SVG.
 * @example <ng-template dagEdge let-edge><svg:path [attr.d]="edge.path" fill="none" stroke="teal" /></ng-template>
 */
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
