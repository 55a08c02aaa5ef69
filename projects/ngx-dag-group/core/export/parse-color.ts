import { rgb } from 'd3-color';
import type { Rgba } from '../display/marks/contrast';

/** Reads a CSS colour where there is no browser. */
export function parseColor(text: string): Rgba | undefined {
  const color = rgb(text);
  return color.opacity === 0 || !Number.isNaN(color.r) ? color : undefined;
}
