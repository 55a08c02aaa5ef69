import type { Size } from '../../geometry';

/**
 * How large a screen of the given width over height must be to show something of this size, as the square root of the
 * screen's area. The zoom that fits is inversely proportional to it, so this is what wrapping minimises.
 */
export function screenFor({ width, height }: Size, aspectRatio: number): number {
  return Math.max(width, height * aspectRatio) / Math.sqrt(aspectRatio);
}
