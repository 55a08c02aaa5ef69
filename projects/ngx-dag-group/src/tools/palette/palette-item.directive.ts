import { booleanAttribute, Directive, ElementRef, inject, input, NgZone, output } from '@angular/core';
import type { DagGroupComponent } from '../../components/dag-group.component';
import { DAG_TEXT } from '../../components/text';
import type { Gesture } from '../../interaction/gestures/gesture';
import type { ToolContext } from '../../interaction/interactions';
import { Press, preventFling } from '../../interaction/pointer/press';
import { listen } from '../../render/dom';
import { focusArrival, takesPositions } from '../arrivals';
import { DAG_TOOL_TEXT } from '../tool-text';
import { useTool } from '../use-tool';
import { DragPreview } from './drag-preview';
import { describeItem, type PaletteItem, type PalettePorts } from './new-item';
import { PaletteDrag } from './palette-drag';
import { Placer } from './placer';

/**
 * Adds a node or a combo to an `editable` graph. People drag the element onto the canvas, into a combo or onto an edge.
 * A click, a tap, Enter or Space adds the item at the selection.
 *
 * @example
 * <button [dagPaletteItem]="{ type: 'task', data: { label: 'Task' } }" [dagPaletteFor]="graph">Task</button>
 * <dag-group #graph editable positions="keep" />
 */
@Directive({
  selector: '[dagPaletteItem]',
  host: { style: 'touch-action: var(--dag-palette-touch-action, none); user-select: none; -webkit-user-select: none' },
})
export class DagPaletteItemDirective {
  /** The new item's fields, or a function that makes them for each new item. */
  readonly item = input.required<PaletteItem | (() => PaletteItem)>({ alias: 'dagPaletteItem' });
  /** The graph that it is added to. */
  readonly dagPaletteFor = input.required<DagGroupComponent | null | undefined>();
  /** Whether it is a node or an empty combo. */
  readonly dagPaletteKind = input<'node' | 'combo'>('node');
  /** The ports by which it is inserted in an edge. Only a `dagPort` must be named: the others are known. */
  readonly dagPalettePorts = input<PalettePorts | null>();
  /** Whether a click or a key also joins the new node to the selected one. */
  readonly dagPaletteConnect = input(false, { transform: booleanAttribute });
  /** The id of each item that has been added. */
  readonly dagPaletteAdd = output<string>();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private readonly text = { ...inject(DAG_TOOL_TEXT), refused: inject(DAG_TEXT).refused };
  /** The latest press, until the next. */
  private press?: Press;
  /** Where its pointer is. */
  private pointer?: PointerEvent;

  constructor() {
    useTool((context, signal) => this.attach(context, signal), this.dagPaletteFor);
  }

  private attach(context: ToolContext, signal: AbortSignal): void {
    const { element } = this;
    const isButton = element.matches('button, input, a[href]');
    if (!isButton) element.role ??= 'button';
    if (!isButton && !element.hasAttribute('tabindex')) element.tabIndex = 0;
    listen(
      element,
      { signal },
      {
        pointerdown: (event) => this.pressed(context, event),
        touchmove: (event) => this.press?.gesture && preventFling(event),
        click: () => this.addAtSelection(context),
        keydown: (event) => {
          if (isButton || event.target !== element || (event.key !== 'Enter' && event.key !== ' ')) return;
          event.preventDefault();
          this.addAtSelection(context);
        },
      },
    );
    // The release that ends a drag is no click, not for the host's own handlers either. A key's click has no `detail`.
    const swallow = (event: MouseEvent): void => {
      if (this.press?.gesture && event.detail) event.stopImmediatePropagation();
    };
    listen(element, { signal, capture: true }, { click: swallow });
    // Added before any `Press` listens, so that the gesture finds the pointer up to date.
    const track = (event: PointerEvent): void => {
      if (event.pointerId === this.pointer?.pointerId) this.pointer = event;
    };
    listen(window, { signal, capture: true }, { pointermove: track });
    signal.addEventListener('abort', () => this.press?.end('cancel'));
  }

  private pressed(context: ToolContext, event: PointerEvent): void {
    if (!event.isPrimary || event.button !== 0) return;
    this.press?.end('cancel');
    this.pointer = event;
    // The pointer crosses the view's border on its way in, which must not scroll the view.
    const needs = { ...context, surface: this.element, holdsViewStill: true };
    this.press = new Press(needs, event, () => this.startDrag(context));
  }

  private startDrag(context: ToolContext): Gesture | undefined {
    const placer = this.placerIn(context);
    if (!placer) return undefined;
    const preview = new DragPreview(this.element);
    return new PaletteDrag(context, placer, {
      follow: () => {
        preview.moveTo(this.pointer!);
        return isOver(context.surface, this.pointer!);
      },
      showRefusal: (refused) => {
        preview.showRefusal(refused);
        this.element.classList.toggle('dag-refusing', refused);
      },
      end: (added) => {
        preview.remove();
        if (added) this.added(context, placer, { pan: !takesPositions(context) });
      },
    });
  }

  private addAtSelection(context: ToolContext): void {
    const placer = this.placerIn(context);
    const connect = this.dagPaletteConnect();
    if (placer?.add(placer.atSelection({ connect }))) this.added(context, placer, { pan: true });
  }

  /** None if the graph takes no items now. */
  private placerIn(context: ToolContext): Placer | undefined {
    const { current, loop, service } = context;
    loop.flush();
    if (!current.scene || !current.options.editable || this.element.matches(':disabled, [aria-disabled=true]')) {
      return undefined;
    }
    const { problems } = service.engine;
    const given = this.item();
    const fields = typeof given === 'function' ? problems.guard('dagPaletteItem', given, [], undefined, []) : given;
    try {
      const item = fields && describeItem(context, this.dagPaletteKind(), fields, this.dagPalettePorts() ?? {});
      return item && new Placer({ ...context, text: this.text }, item);
    } catch (error) {
      problems.reportUncaught(error);
      return undefined;
    }
  }

  private added(context: ToolContext, { item }: Placer, options: { pan: boolean }): void {
    focusArrival(context, item.model.id, options);
    this.zone.run(() => this.dagPaletteAdd.emit(item.model.id));
  }
}

/** What floats over the picture as part of it, such as the button on an edge, does not cover it. */
function isOver(surface: HTMLElement, { clientX, clientY }: MouseEvent): boolean {
  const under = (surface.getRootNode() as Document | ShadowRoot).elementsFromPoint(clientX, clientY);
  return surface.contains(under.find((element) => !element.closest('dag-edge-layer, dag-toolbar')) ?? null);
}
