import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  Injector,
  type Signal,
} from '@angular/core';
import { boundsOf, floatBeside, sameList } from 'ngx-dag-group/internal';
import type { ToolContext } from '../../interaction/interactions';
import { focusedIn, listen, setAttributes } from '../../render/dom';
import { ComboService } from '../../state/combo.service';
import { DAG_TOOL_TEXT } from '../tool-text';
import { isTyping } from '../typing';
import { useTool } from '../use-tool';
import { controlsIn, joinGraph, onEachFrame } from './floating';

/** The room between the toolbar and the selection, on screen. */
const GAP_PIXELS = 12;

/**
 * A toolbar that follows the selected items, over everything else and at one size at any zoom. Put it inside a
 * `<dag-group>`. T takes the focus to it, and Escape back.
 *
 * @example
 * <dag-toolbar #toolbar><button (click)="service.remove(toolbar.ids())">Remove</button></dag-toolbar>
 */
@Component({
  selector: 'dag-toolbar',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'toolbar', 'aria-keyshortcuts': 'T', hidden: '' },
  template: '<ng-content />',
  styles: `
    @layer components.dag {
      :where(:host) {
        position: absolute;
        z-index: 4;
        top: 0;
        left: 0;
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 2px;
        box-sizing: border-box;
        width: max-content;
        max-width: calc(100% - 8px);
        padding: 3px;
        border: 1px solid var(--dag-border);
        border-radius: 10px;
        background: var(--dag-surface);
        box-shadow: 0 4px 14px #0002;
      }
    }
    :host([hidden]),
    :host(:empty) {
      display: none;
    }
    @media print {
      :host {
        display: none;
      }
    }
  `,
})
export class DagToolbarComponent {
  private readonly service = inject(ComboService);

  /** The ids of the selected nodes and combos. */
  readonly ids: Signal<readonly string[]> = computed(
    () => this.service.selection().filter((id) => this.service.model().item(id)),
    { equal: sameList },
  );

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly text = inject(DAG_TOOL_TEXT);
  private readonly injector = inject(Injector);
  /** Kept, as measuring in each frame of a pan would lay out the page. */
  private size = { width: 0, height: 0 };

  constructor() {
    useTool((context, signal) => {
      const { element } = this;
      const resizes = new ResizeObserver(() => {
        if (element.hidden) return;
        this.measure();
        this.place(context);
      });
      resizes.observe(element);
      signal.addEventListener('abort', () => resizes.disconnect());
      onEachFrame(context, signal, () => this.place(context));
      joinGraph(context, signal, element, (focused) => this.enter(context, focused));
      listen(element, { signal }, { keydown: (event) => this.moveFocus(event) });
    });
  }

  private measure(): void {
    this.size = { width: this.element.offsetWidth, height: this.element.offsetHeight };
  }

  private place({ current, camera, renderer, narrator, hooks }: ToolContext): void {
    const { element } = this;
    const { scene } = current;
    // While people go on selecting, it would cover what they want next.
    const isBusy = !scene || scene.isDragging || hooks.extendsSelection;
    const ids = isBusy ? [] : scene.state.selection.filter((id) => scene.state.graph.item(id) && scene.drawing.box(id));
    const boxes = ids.map((id) => renderer.near.items.get(id)?.now ?? scene!.drawing.box(id)!);
    if (ids.length > 0 && element.hidden && !this.size.width) {
      // With no size it would first lie on the item, and take the second half of a double-click.
      element.hidden = false;
      this.measure();
    }
    const corner = ids.length > 0 && floatBeside(camera.toView(boundsOf(boxes)), this.size, camera.size, GAP_PIXELS);
    setAttributes(element, { hidden: corner ? undefined : '' });
    if (!corner) return;
    element.style.translate = `${Math.round(corner.x)}px ${Math.round(corner.y)}px`;
    setAttributes(element, { 'aria-label': this.text.toolbar(narrator.nameOf(ids)) });
  }

  /** With nothing selected, T is for the focused item. */
  private enter({ current, commands, loop }: ToolContext, focused: string | undefined): boolean {
    const { state, scene } = current;
    if (state.selection.length === 0 && focused && scene?.fold.isVisible(focused)) commands.select(scene.item(focused));
    loop.flush();
    if (this.element.hidden) return false;
    // The host's controls may depend on the new selection.
    afterNextRender(() => controlsIn(this.element).at(0)?.focus({ preventScroll: true }), { injector: this.injector });
    return true;
  }

  /** The arrows, Home and End go through the controls, as in any toolbar. */
  private moveFocus(event: KeyboardEvent): void {
    const { element } = this;
    const focused = focusedIn(element);
    if (!focused || isTyping(focused) || event.defaultPrevented) return;
    const controls = controlsIn(element);
    const at = controls.indexOf(focused as HTMLElement);
    const forward = element.matches(':dir(rtl)') ? -1 : 1;
    const goals: Record<string, number | undefined> = {
      ArrowRight: at + forward,
      ArrowLeft: at - forward,
      Home: 0,
      End: -1,
    };
    const goal = goals[event.key];
    if (goal === undefined) return;
    event.preventDefault();
    controls.at(goal % controls.length)?.focus({ preventScroll: true });
  }
}
