/** A file's colours were chosen for one background. These keep them readable on that of either theme. */

import { rgb } from 'd3-color';
import { MUTED, TEXT, type Draft } from 'ngx-dag-group/internal';

/** What a file is drawn on, unless it says otherwise. */
export const WHITE_PAPER = '#ffffff';

export const DASHED: readonly number[] = [6, 4];
export const DOTTED: readonly number[] = [2, 3];
/** With no dashes of its own, an edge that runs against the flow is dashed. In these files a dash has a meaning. */
export const SOLID: readonly number[] = [];

/** The opaque colour of a fill on some paper. */
export function paintedOn(paper: string, fill: string | undefined): string {
  if (!fill) return paper;
  const { r, g, b, opacity } = rgb(fill);
  if (opacity === 0) return paper;
  if (opacity === 1 || Number.isNaN(r)) return fill;
  const under = rgb(paper);
  const mix = (top: number, bottom: number): number => top * opacity + bottom * (1 - opacity);
  return rgb(mix(r, under.r), mix(g, under.g), mix(b, under.b)).formatHex();
}

/** The colour of a line. Black on light paper, and white on dark, become the theme's own. */
export function lineColor(color: string | undefined, paper: string): string | undefined {
  if (!color) return undefined;
  const { r, g, b, opacity } = rgb(color);
  const under = rgb(paper);
  const plain = under.r + under.g + under.b < 384 ? 255 : 0;
  return opacity === 1 && [r, g, b].every((channel) => channel === plain) ? TEXT : color;
}

/** The same for an edge, which also runs over fills that do not change with the theme, and so needs a middle tone. */
export function edgeColor(color: string | undefined, paper: string): string | undefined {
  const line = lineColor(color, paper);
  return line === TEXT ? MUTED : line;
}

/** Gives an item's label a colour, and the item the fill that this was meant for. */
export function paintItemLabel(style: Draft, color: string | undefined, paper: string): void {
  if (!color || lineColor(color, paper) === TEXT) return;
  style['labelFill'] = color;
  style['fill'] = paintedOn(paper, style['fill'] as string | undefined);
}

/** Gives an edge's label a colour, and the background that this was meant for. */
export function paintEdgeLabel(style: Draft, color: string | undefined, paper: string): void {
  if (!color || lineColor(color, paper) === TEXT) return;
  style['labelFill'] = color;
  style['labelBackgroundFill'] = paper;
}
