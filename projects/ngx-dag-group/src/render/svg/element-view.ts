import type { TemplateRef } from '@angular/core';
import type { ElementDisplay, Fields, ShapeClick } from 'ngx-dag-group/core';
import { detailLevelOf, sameList } from 'ngx-dag-group/internal';
import type { Sizes } from '../../layout/sizes';
import type { HostTemplate } from '../../layout/template-lookup';
import { createSvg, setAttributes } from '../dom';
import type { Failures } from '../failures';
import type { TemplateState } from '../template-context';
import type { DagText } from '../text';
import { ElementPainter } from './shapes/element-painter';
import { TemplateHost } from './template-host';
import type { TemplateViews } from './template-views';

/** What a combo's template or button can do to it. */
export type ComboCommands = Omit<ShapeClick, 'id'>;

/** What the views of all elements share. */
export interface ViewEnvironment {
  readonly templateViews: TemplateViews;
  /** Watches the content of templates. */
  readonly resizes: ResizeObserver;
  readonly failures: Failures;
  readonly sizes: Sizes;
  readonly text: DagText;
  commandsFor(id: string): ComboCommands;
  /** Has the views drawn again before the next paint. */
  requestDraw(): void;
}

const NO_DATA: Fields = {};

/** The DOM of one element. `G` is its geometry, which an animation takes from `from` to `to`. */
export abstract class ElementView<D extends ElementDisplay, G> {
  /** The outermost SVG group, which has the element's id, classes and ARIA attributes. */
  readonly element = createSvg('g');
  readonly painter: ElementPainter;
  display!: D;
  /** Where the current animation started. */
  from!: G;
  /** Where it comes to rest. */
  to!: G;
  /** As last drawn. */
  now!: G;
  /** Whether it is only here to play its exit. */
  leaving = false;
  /** Ends with the animation that its last change of display started. */
  animation: Promise<void> = Promise.resolve();
  /** The instance of the host's template that draws it. There is none if it has no template, or if that has thrown. */
  host?: TemplateHost;
  template?: HostTemplate;

  /** The group that `animates` moves. It is separate from `element`, whose transform holds the position. */
  protected readonly body = this.element.appendChild(createSvg('g'));
  /** The level of detail. */
  protected level = 0;
  protected zoom = 1;
  /** The inputs of the last paint. */
  protected painted: readonly unknown[] = [];
  /** What the template was last given, whether that worked or not. */
  private given: { readonly content: readonly unknown[]; readonly size: readonly number[] } = { content: [], size: [] };

  constructor(
    readonly id: string,
    protected readonly environment: ViewEnvironment,
  ) {
    this.painter = new ElementPainter(this.body.appendChild(createSvg('g')), this.body, (error) =>
      environment.failures.ofAnimation(this.display, error),
    );
  }

  /** Draws it this share of the way from `from` to `to`. */
  abstract draw(share: number): void;

  /** Whether it has another level of detail at this zoom, and so must be drawn again. */
  changesLevelAt(zoom: number): boolean {
    return !this.leaving && detailLevelOf(this.display, zoom) !== this.level;
  }

  /**
   * Starts its exit. It loses its id and role at once, so that queries and screen readers find only what is visible.
   */
  leave(): void {
    this.leaving = true;
    const ids = { 'data-node-id': undefined, 'data-combo-id': undefined, 'data-edge-id': undefined };
    setAttributes(this.element, {
      ...ids,
      role: undefined,
      tabindex: undefined,
      'aria-expanded': undefined,
      'aria-hidden': true,
      class: 'dag-leaving',
    });
  }

  /** Stops its animations, and takes it out of the page. */
  destroy(): void {
    this.painter.cancel();
    this.dropTemplate();
    this.element.remove();
  }

  /** Takes in what to draw next, and updates the classes and data attributes. */
  protected show(display: D, template: TemplateRef<unknown> | undefined, zoom: number): void {
    if (display !== this.display || this.leaving) {
      const { kind, id, states, type } = display;
      const classes = [`dag-${kind}`, ...states.map((name) => `dag-state-${name.replace(/\s/g, '-')}`)];
      const names = { 'data-states': states.join(' ') || undefined, 'data-type': type };
      setAttributes(this.element, {
        [`data-${kind}-id`]: id,
        class: classes.join(' '),
        ...names,
        'aria-hidden': kind === 'edge' || undefined,
      });
    }
    this.display = display;
    this.template = template;
    this.zoom = zoom;
    this.leaving = false;
    this.level = detailLevelOf(display, zoom);
  }

  /**
   * Brings the template up to date, if its display, `inputs` or `size` have changed. One that has thrown is dropped,
   * and tried again at the next change, but for one of `size`: that follows from the failure itself.
   */
  protected renderTemplate(inputs: readonly unknown[], size: readonly number[], extras: () => object): void {
    const { display, template, level, given } = this;
    if (this.host?.view.template !== template) this.dropTemplate();
    const content = [template, display, level, ...inputs];
    if (sameList(content, given.content) && (!this.host || sameList(size, given.size))) return;
    this.given = { content, size };
    if (!template) return;
    const state: TemplateState<Fields> = {
      data: display.data ?? NO_DATA,
      level,
      selected: display.states.includes('selected'),
    };
    const context = { ...display, ...state, ...extras() };
    if (!this.host) this.createTemplate(template, context);
    else if (!this.host.view.update(context)) this.dropTemplate();
    if (this.host) setAttributes(this.host.element, { opacity: display.opacity });
  }

  private createTemplate(template: TemplateRef<unknown>, context: object): void {
    const { environment } = this;
    const view = environment.templateViews.create(template, context, {
      threw: (error) => environment.failures.ofTemplate(template, this.display, error),
      failedInCheck: () => {
        this.dropTemplate();
        this.painted = [];
        environment.requestDraw();
      },
    });
    if (!view) return;
    this.host = new TemplateHost(view, environment.resizes, this.display.kind === 'edge');
    this.body.append(this.host.element);
  }

  private dropTemplate(): void {
    this.host?.destroy();
    this.host = undefined;
  }
}
