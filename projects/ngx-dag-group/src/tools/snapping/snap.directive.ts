import { booleanAttribute, Directive, effect, input } from '@angular/core';
import type { Guide } from 'ngx-dag-group/internal';
import type { ToolContext } from '../../interaction/interactions';
import type { ToolHooks } from '../../interaction/tool-hooks';
import { createSvg, listen, setAttributes } from '../../render/dom';
import { onDrawn, useTool } from '../use-tool';
import { DEFAULT_GRID_SIZE, toGridSize } from './grid-size';
import { Snapper } from './snapper';

/**
 * Snaps what people move to a grid and to the other boxes in view, and shows guide lines. Alt, held during a drag, lets
 * it go freely.
 * @example <dag-group dagSnap="20" dagGrid="20" />
 */
@Directive({ selector: 'dag-group[dagSnap]' })
export class DagSnapDirective {
  /** The spacing of the grid, 16 for the bare attribute. With 0 or `false`, items snap only to boxes. */
  readonly grid = input(DEFAULT_GRID_SIZE, { alias: 'dagSnap', transform: toGridSize });
  /** Whether items snap to the sides and middles of other boxes. */
  readonly dagSnapToBoxes = input(true, { transform: booleanAttribute });

  private hooks?: ToolHooks;

  constructor() {
    useTool((context, signal) => this.attach(context, signal));
    effect(() => {
      const size = this.grid();
      if (this.hooks) this.hooks.gridSize = size || undefined;
    });
  }

  private attach(context: ToolContext, signal: AbortSignal): void {
    const { camera, current, overlay, hooks, service } = context;
    const lines = overlay.svg.appendChild(createSvg('path', 'dag-guides'));
    setAttributes(lines, { fill: 'none', stroke: 'var(--dag-guide, var(--dag-danger))' });
    let guides: readonly Guide[] = [];
    const draw = (): void => {
      const ends = guides.map((guide) => guide.map((point) => camera.toView(point)));
      setAttributes(lines, { d: ends.map(([a, b]) => `M${a.x} ${a.y}L${b.x} ${b.y}`).join('') || undefined });
    };
    const showGuides = (next: readonly Guide[]): void => {
      guides = next;
      draw();
    };
    const clear = (): void => showGuides([]);
    onDrawn(context, signal, draw);

    let free = false;
    const settings = (): { grid: number; toBoxes: boolean } =>
      free ? { grid: 0, toBoxes: false } : { grid: this.grid(), toBoxes: this.dagSnapToBoxes() };
    const snapper = new Snapper({ current, camera, settings, showGuides });
    hooks.adjustStep = (boxes, step, by) => snapper.adjust(boxes, step, by);
    hooks.gridSize = this.grid() || undefined;
    this.hooks = hooks;

    // The guides of a step by Shift and an arrow stay until Shift is let go.
    listen(
      window,
      { signal, capture: true },
      {
        pointermove: ({ altKey }) => (free = altKey),
        keydown: ({ altKey }) => (free = altKey),
        pointerup: clear,
        keyup: ({ key }) => key.startsWith('Arrow') || current.scene?.isDragging || clear(),
        blur: ({ target }) => target === window && clear(),
      },
    );
    const drags = service.drag$.subscribe(({ type }) => type === 'cancel' && clear());
    signal.addEventListener('abort', () => drags.unsubscribe());
  }
}
