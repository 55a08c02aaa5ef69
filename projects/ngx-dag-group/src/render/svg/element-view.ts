import type { TemplateRef } from '@angular/core';
import type { ElementDisplay, Fields, ShapeClick } from 'ngx-dag-group/core';
import { detailLevelOf, sameList } from 'ngx-dag-group/internal';
import type { Sizes } from '../../layout/sizes';
import { createSvg, setAttributes } from '../dom';
import type { TemplateState } from '../template-context';
import type { DagText } from '../text';
import { ElementPainter } from './shapes/element-painter';
import { TemplateHost, type TemplateEnvironment } from './template-host';

/** What a combo's template or button can do to it. */
export type ComboCommands = Omit<ShapeClick, 'id'>;

/** What the views of all elements share. */
export interface ViewEnvironment extends TemplateEnvironment {
  readonly sizes: Sizes;
  readonly text: DagText;
  commandsFor(id: string): ComboCommands;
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
  /** The instance of the host's template that draws it, if any. */
  host?: TemplateHost;

  /** The group that `animates` moves. It is separate from `element`, whose transform holds the position. */
  protected readonly body = this.element.appendChild(createSvg('g'));
  /** The level of detail. */
  protected level = 0;
  protected zoom = 1;
  protected template?: TemplateRef<unknown>;
  private contextInputs: readonly unknown[] = [];

  constructor(
    readonly id: string,
    protected readonly environment: ViewEnvironment,
  ) {
    this.painter = new ElementPainter(this.body.appendChild(createSvg('g')), this.body);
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
    this.host?.destroy();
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

  /** Brings the template up to date, checking it only if something in `inputs` has changed. */
  protected renderTemplate(inputs: readonly unknown[], extras: () => object): void {
    const { display, template, level } = this;
    if (this.host && this.host.template !== template) {
      this.host.destroy();
      this.host = undefined;
    }
    const all = [display, level, ...inputs];
    if (!template || (this.host && sameList(all, this.contextInputs))) return;
    this.contextInputs = all;
    const state: TemplateState<Fields> = {
      data: display.data ?? NO_DATA,
      level,
      selected: display.states.includes('selected'),
    };
    const context = { ...display, ...state, ...extras() };
    if (this.host) this.host.update(context);
    else {
      this.host = new TemplateHost(this.environment, template, context, display.kind === 'edge');
      this.body.append(this.host.element);
    }
    setAttributes(this.host.element, { opacity: display.opacity });
  }
}
