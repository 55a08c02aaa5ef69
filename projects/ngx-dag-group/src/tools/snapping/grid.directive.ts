import { Directive, effect, input } from '@angular/core';
import type { Viewport } from '../../state/events';
import { onDrawn, useTool } from '../use-tool';
import { DEFAULT_GRID_SIZE, toGridSize } from './grid-size';

/** From afar, every other line is left out until they are this far apart on screen. */
const MIN_SPACING_PIXELS = 10;

/** The images of one tile, which have their mark in its middle. */
function imagesOf(style: 'dots' | 'lines'): string[] {
  if (style !== 'lines') {
    return ['radial-gradient(circle, var(--dag-grid, var(--dag-border)) 0.8px, transparent 1.2px)'];
  }
  const color = 'var(--dag-grid, color-mix(in srgb, var(--dag-border) 30%, transparent))';
  const stops = `transparent calc(50% - 0.5px), ${color} 0 calc(50% + 0.5px), transparent 0`;
  return [`linear-gradient(to right, ${stops})`, `linear-gradient(to bottom, ${stops})`];
}

/**
 * Draws a grid behind the graph, which pans and zooms with it. `--dag-grid` is its colour.
 * @example <dag-group dagGrid="20" dagGridStyle="lines" />
 */
@Directive({ selector: 'dag-group[dagGrid]' })
export class DagGridDirective {
  /** The spacing, 16 for the bare attribute. 0 or `false` draws none. */
  readonly size = input(DEFAULT_GRID_SIZE, { alias: 'dagGrid', transform: toGridSize });
  /** Whether it is drawn as dots or as lines. */
  readonly dagGridStyle = input<'dots' | 'lines'>('dots');

  private redraw?: () => void;

  constructor() {
    useTool((context, signal) => {
      const { style } = context.surface;
      this.redraw = () => (style.background = this.backgroundAt(context.camera.viewport));
      onDrawn(context, signal, this.redraw);
      signal.addEventListener('abort', () => (this.redraw = undefined));
    });
    effect(() => {
      this.size();
      this.dagGridStyle();
      this.redraw?.();
    });
  }

  private backgroundAt({ x, y, zoom }: Viewport): string {
    const cell = this.size() * zoom;
    if (!(cell > 0)) return '';
    const tile = cell * 2 ** Math.max(0, Math.ceil(Math.log2(MIN_SPACING_PIXELS / cell)));
    const place = `${(x % tile) - tile / 2}px ${(y % tile) - tile / 2}px / ${tile}px ${tile}px`;
    return imagesOf(this.dagGridStyle())
      .map((image) => `${image} ${place}`)
      .join();
  }
}
