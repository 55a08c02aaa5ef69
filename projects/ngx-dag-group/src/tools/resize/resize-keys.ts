import type { Box, Point } from 'ngx-dag-group/core';
import { shifted, stepBetween } from 'ngx-dag-group/internal';
import type { ToolContext } from '../../interaction/interactions';
import { templatePath } from '../../interaction/pointer/template-events';
import { listen } from '../../render/dom';
import type { DagToolText } from '../tool-text';
import { onDrawn } from '../use-tool';
import { Resizing, type ResizingNeeds } from './resizing';

/** How far an arrow moves a side where there is no grid, in graph pixels. */
const STEP_PIXELS = 10;
const ARROWS = new Map<string, Point>([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);
const MODIFIERS = /^(Shift|Control|Alt|Meta)$/;

type ResizeKeyNeeds = ResizingNeeds & Pick<ToolContext, 'surface' | 'renderer' | 'announce'>;

/** R starts to resize the focused item, the arrows move its right and bottom sides, and Enter or R ends it. */
export class ResizeKeys {
  private resizing?: Resizing;

  constructor(
    private readonly needs: ResizeKeyNeeds,
    private readonly text: DagToolText,
    signal: AbortSignal,
  ) {
    const cancel = (): void => this.cancel();
    listen(
      needs.surface,
      { signal, capture: true },
      { keydown: (event) => this.keyPressed(event), focusout: cancel, pointerdown: cancel },
    );
    onDrawn(needs, signal, () => (this.resizing?.isValid ? this.resizing.show() : cancel()));
    signal.addEventListener('abort', cancel);
  }

  private keyPressed(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey } = event;
    if (event.defaultPrevented || event.isComposing || MODIFIERS.test(key) || templatePath(event).length > 0) return;
    const isPlain = !ctrlKey && !metaKey && !altKey;
    const isR = isPlain && key.toLowerCase() === 'r';
    const arrow = isPlain && ARROWS.get(key);
    const { resizing } = this;
    if (!resizing) {
      if (!isR || !this.start(event)) return;
    } else if (arrow) this.step(resizing, arrow);
    else if (isR || key === 'Enter') {
      this.resizing = undefined;
      resizing.finish();
    } else {
      // Any other key gives up, and then does what it always does.
      this.cancel();
      if (key !== 'Escape') return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  /** Returns whether there is an item to resize. */
  private start(event: KeyboardEvent): boolean {
    const { needs } = this;
    const display = needs.renderer.near.viewAt(event)?.display;
    if (!display || display.kind === 'edge' || !needs.allows(display.id)) return false;
    // With an edge selected, R picks up its end.
    const { selection, graph } = needs.current.state;
    if (selection.length === 1 && graph.kindOf(selection[0]) === 'edge') return false;
    this.resizing = new Resizing(needs, display.id, { x: 1, y: 1 });
    this.resizing.show();
    needs.announce(this.text.resizing(display.label || display.id));
    return true;
  }

  /** It goes on from the outline, so that a step which a limit has stopped need not be taken back. */
  private step(resizing: Resizing, arrow: Point): void {
    const { hooks, announce } = this.needs;
    const farCorner = ({ x, y, width, height }: Box): Point => ({ x: x + width, y: y + height });
    const soFar = stepBetween(farCorner(resizing.from), farCorner(resizing.box));
    resizing.moveBy(shifted(soFar, arrow, hooks.gridSize ?? STEP_PIXELS));
    announce(this.text.size(Math.round(resizing.box.width), Math.round(resizing.box.height)));
  }

  private cancel(): void {
    if (!this.resizing) return;
    this.resizing.cancel();
    this.resizing = undefined;
    this.needs.narrator.say('cancelled');
  }
}
