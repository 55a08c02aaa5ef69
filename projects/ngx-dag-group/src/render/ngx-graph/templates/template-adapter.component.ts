import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  DestroyRef,
  EnvironmentInjector,
  inject,
  signal,
  viewChild,
  ViewEncapsulation,
  type Injector,
  type TemplateRef,
} from '@angular/core';
import type { ElementKind, Point } from 'ngx-dag-group/core';
import { centerOf, givenSize, ORIGIN, type Drawing } from 'ngx-dag-group/internal';
import type { HostTemplate, Templates } from '../../../layout/template-lookup';
import { AttachedView } from '../../attached-view';
import type { GraphView } from '../../graph-view';
import type { TemplateCombo, TemplateNode } from '../../template-context';
import { contextOf, ngxNodeOf } from './contexts';
import { LinkPathsDirective } from './link-paths.directive';
import { FIRST_LENGTH, NodeSizes } from './node-sizes';

/** The host's templates that were written for ngx-graph. */
type GivenTemplates = Partial<Record<ElementKind | 'defs', TemplateRef<unknown>>>;

/** Declares templates of our own kind that show ngx-graph's. It is never in the page itself. */
@Component({
  selector: 'dag-template-adapter',
  imports: [NgTemplateOutlet, LinkPathsDirective],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  // ngx-graph's styles go by the class `graph`, and export draws culled elements outside its own element of that class.
  template: `
    <ng-template #node let-node>
      <svg:g class="graph"><ng-container *ngTemplateOutlet="given.node; context: contextOf(node)" /></svg:g>
    </ng-template>
    <ng-template #combo let-combo>
      <svg:g class="graph dag-cluster">
        <ng-container *ngTemplateOutlet="given.combo; context: contextOf(combo)" />
      </svg:g>
    </ng-template>
    <ng-template #edge let-edge>
      <svg:g #link="dagLinkPaths" class="graph" [dagLinkPaths]="edge">
        <ng-container *ngTemplateOutlet="given.edge; context: link.context()" />
      </svg:g>
      <svg:defs><svg:path [id]="link.textPathId" [attr.d]="link.context().$implicit.textPath" /></svg:defs>
    </ng-template>
    <ng-template #defs>
      <svg:defs class="dag-defs"><ng-container *ngTemplateOutlet="given.defs" /></svg:defs>
    </ng-template>
  `,
  // Our own box stays, unseen, for the pointer to hit.
  styles: `
    g:has(> .dag-content > .dag-cluster) > g > [data-shape^='keyShape'] {
      opacity: 0 !important;
    }
  `,
})
export class TemplateAdapter {
  given: GivenTemplates = {};

  private readonly node = viewChild.required<HostTemplate>('node');
  private readonly combo = viewChild.required<HostTemplate>('combo');
  private readonly edge = viewChild.required<HostTemplate>('edge');
  private readonly defs = viewChild.required<HostTemplate>('defs');
  private readonly view = inject(AttachedView).view;
  /** Has the templates that read where they are refreshed. */
  private readonly drawing = signal<Drawing | undefined>(undefined);
  private readonly sizes = new NodeSizes(() => {
    const views = this.view()?.environment.templateViews;
    views?.inZone(() => views.check());
  });

  /** The host's own templates, and ngx-graph's for the elements that those leave. */
  addTo(own: Templates): Templates {
    const measureNode: HostTemplate['measure'] = (content, id) => {
      const model = this.view()!.loop.scene!.fold.graph.item(id);
      return model && this.sizes.measure(model, content);
    };
    const completed = (
      kind: ElementKind,
      template: HostTemplate,
      measure: HostTemplate['measure'],
    ): Templates['node'] => {
      const anchor: unknown = this.given[kind]?.elementRef.nativeElement;
      const isOwn = [...own[kind].values()].some(({ elementRef }) => elementRef.nativeElement === anchor);
      return anchor && !isOwn ? new Map([['', Object.assign(template, { measure })], ...own[kind]]) : own[kind];
    };
    return {
      node: completed('node', this.node(), measureNode),
      combo: completed('combo', this.combo(), () => undefined),
      edge: completed('edge', this.edge(), () => undefined),
    };
  }

  /** Puts the definitions in a view, and follows its drawing. Returns the function that undoes this. */
  attach({ environment, loop, surface }: GraphView): () => void {
    const { templateViews, sizes } = environment;
    const report = (cause: unknown): void => {
      const message = `The #defsTemplate threw ${String(cause)}`;
      sizes.engine.store.report({ severity: 'error', code: 'callback-failed', message, ids: [], cause });
    };
    const defs = templateViews.create(this.defs(), undefined, {
      // Later, since a subscriber must not change the state in the middle of Angular's check.
      threw: (error) => queueMicrotask(() => report(error)),
      failedInCheck: () => defs?.destroy(),
    });
    if (this.given.defs) surface.querySelector('svg.ngx-graph')!.prepend(...(defs?.rootNodes ?? []));
    const drawn = loop.drawn.subscribe(() => this.drawing.set(loop.scene?.drawing));
    return () => {
      drawn.unsubscribe();
      defs?.destroy();
    };
  }

  protected contextOf(item: TemplateNode | TemplateCombo): object {
    const { loop } = this.view()!;
    const { graph } = loop.scene!.fold;
    const model = graph.item(item.id);
    const { width, height } = givenSize(item);
    const forceDimensions = !!width && !!height;
    const isKnown = item.kind === 'combo' || forceDimensions || !model || this.sizes.isMeasured(model);
    const dimension = isKnown
      ? { width: item.width, height: item.height }
      : { width: width ?? FIRST_LENGTH, height: height ?? FIRST_LENGTH };
    const middle = (): Point => {
      this.drawing();
      const box = loop.scene?.drawing.box(item.id);
      return box ? centerOf(box) : ORIGIN;
    };
    return contextOf(ngxNodeOf(item, graph, { dimension, forceDimensions }, middle));
  }
}

/** Makes the adapter for some templates. `elementInjector` is that of their `<dag-group>`. */
export function createAdapter(given: GivenTemplates, elementInjector: Injector): TemplateAdapter {
  const environmentInjector = elementInjector.get(EnvironmentInjector);
  const adapter = createComponent(TemplateAdapter, { environmentInjector, elementInjector });
  elementInjector.get(DestroyRef).onDestroy(() => adapter.destroy());
  adapter.instance.given = given;
  return adapter.instance;
}
