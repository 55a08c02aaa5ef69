import { ChangeDetectionStrategy, Component, DOCUMENT, ElementRef, inject, type TemplateRef } from '@angular/core';
import type { EdgeDisplay, Point } from 'ngx-dag-group/core';
import type { ToolContext } from '../../interaction/interactions';
import { viewOf } from '../../render/attached-view';
import { createDiv, focusedIn, listen, setAttributes } from '../../render/dom';
import type { EdgeView } from '../../render/svg/edge-view';
import type { TemplateView } from '../../render/svg/template-views';
import { DAG_TOOL_TEXT } from '../tool-text';
import { useTool } from '../use-tool';
import { controlsIn, joinGraph, onEachFrame } from './floating';

/** Further out, the content would be too small to use. */
const MIN_ZOOM = 0.35;
/** How far below the middle of an edge's label the content starts. */
const BELOW_LABEL = 12;

/** The content of one edge. */
interface Slot {
  readonly element: HTMLElement;
  /** None if the template has thrown. */
  view?: TemplateView;
  display?: EdgeDisplay;
  /** The middle of its line, with the path that it was found on. */
  middle?: { readonly path: string; readonly point: Point };
}

/** Shows a template on each edge that is in the DOM. `DagEdgeContentDirective` creates it. */
@Component({
  selector: 'dag-edge-layer',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '',
  styles: `
    :host {
      position: absolute;
      z-index: 1;
      top: 0;
      left: 0;
      transform-origin: 0 0;
    }
    :host ::ng-deep > div {
      position: absolute;
      top: 0;
      left: 0;
      display: flex;
      width: max-content;
    }
    @media print {
      :host {
        display: none;
      }
    }
  `,
})
export class EdgeLayerComponent {
  /** Set by the directive, before the graph has a view. */
  template!: TemplateRef<unknown>;

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly text = inject(DAG_TOOL_TEXT);
  private readonly ruler = inject(DOCUMENT).createElementNS('http://www.w3.org/2000/svg', 'path');
  private readonly slots = new Map<string, Slot>();

  constructor() {
    useTool((context, signal) => {
      onEachFrame(context, signal, () => this.show(context));
      joinGraph(context, signal, this.element, () => this.enter());
      listen(window, { signal, capture: true }, { keydown: ({ key }) => key === 'Tab' && this.skipUnselected() });
      signal.addEventListener('abort', () => this.keepOnly(new Set()));
    });
  }

  private show(context: ToolContext): void {
    const { camera, renderer, current } = context;
    const { x, y, zoom } = camera.viewport;
    const isWanted = ({ leaving, display }: EdgeView): boolean =>
      !leaving && (zoom >= MIN_ZOOM || display.states.includes('selected'));
    const edges = current.scene ? [...renderer.near.edges.values()].filter(isWanted) : [];
    this.element.style.transform = `translate(${x}px, ${y}px) scale(${zoom})`;
    setAttributes(this.element, { 'data-dragging': current.scene?.isDragging ? '' : undefined });
    this.keepOnly(new Set(edges.map(({ id }) => id)));
    for (const { id, display, geometry } of edges) {
      if (this.slots.get(id)?.display !== display) this.render(context, display);
      const hasText = display.label !== '' || display.count > 1;
      const slot = this.slots.get(id)!;
      const { x: left, y: top } = hasText ? geometry.labelAt : this.middleOf(slot, geometry.path);
      const down = hasText ? `${top + BELOW_LABEL}px` : `calc(${top}px - 50%)`;
      slot.element.style.translate = `calc(${left}px - 50%) ${down}`;
    }
  }

  /** Half way along the line as it is drawn, curves and all. */
  private middleOf(slot: Slot, path: string): Point {
    const { ruler } = this;
    if (slot.middle?.path !== path) {
      ruler.setAttribute('d', path);
      slot.middle = { path, point: ruler.getPointAtLength(ruler.getTotalLength() / 2) };
    }
    return slot.middle.point;
  }

  private render({ service, current }: ToolContext, display: EdgeDisplay): void {
    const { id, source, target, states } = display;
    const slot = this.slots.get(id) ?? { element: this.element.appendChild(createDiv('dag-edge-content')) };
    this.slots.set(id, slot);
    slot.display = display;
    const [from, to] = [source, target].map((end) => current.scene!.item(end).label || end);
    setAttributes(slot.element, {
      role: 'group',
      'aria-label': this.text.edge(from, to),
      'data-content-of': id,
      'data-edge-states': states.join(' '),
    });
    const edge = { ...display, data: display.data ?? {}, selected: states.includes('selected') };
    const { templateViews, failures } = viewOf(service)!.environment;
    const drop = (): void => {
      slot.view?.destroy();
      slot.view = undefined;
      slot.element.replaceChildren();
    };
    if (slot.view) {
      if (!slot.view.update(edge)) drop();
      return;
    }
    const threw = (error: unknown): void => failures.ofTemplate(this.template, display, error);
    slot.view = templateViews.create(this.template, edge, { threw, failedInCheck: drop });
    slot.element.append(...(slot.view?.rootNodes ?? []));
  }

  private keepOnly(ids: ReadonlySet<string>): void {
    for (const [id, { element, view }] of this.slots) {
      if (ids.has(id)) continue;
      view?.destroy();
      element.remove();
      this.slots.delete(id);
    }
  }

  private enter(): boolean {
    const selected = [...this.slots.values()].filter(({ display }) => display!.states.includes('selected'));
    const control = selected.length === 1 ? controlsIn(selected[0].element).at(0) : undefined;
    control?.focus({ preventScroll: true });
    return !!control;
  }

  /** While the browser looks for the next tab stop, it sees only the content of selected edges. */
  private skipUnselected(): void {
    for (const { element, display } of this.slots.values()) {
      element.inert = !display!.states.includes('selected') && !focusedIn(element);
      setTimeout(() => (element.inert = false));
    }
  }
}
