import type { ComboService } from 'ngx-dag-group';
import type { ComboStyle, GraphInput, NodeInput, NodeMapper, NodeStyle } from 'ngx-dag-group/core';

/** A small graph that shows one family of styles. */
export interface Specimen {
  readonly title: string;
  readonly note: string;
  readonly height: number;
  readonly data: GraphInput;
  readonly node?: NodeMapper;
  /** Buttons, by their text. */
  readonly actions?: Readonly<Record<string, (service: ComboService) => void>>;
}

/** One item of a specimen: its label, which is its id too, and its look. */
export type Sample<Style = NodeStyle> = readonly [label: string, style: Style, states?: readonly string[]];

/** Nodes at given positions, in rows. */
export function inRows(samples: readonly Sample[], columns: number, width: number, height: number): NodeInput[] {
  return samples.map(([id, { type, ...style }, states], index) => ({
    id,
    type,
    states,
    style: { x: (index % columns) * width, y: Math.floor(index / columns) * height, labelText: id, ...style },
  }));
}

/** Combos in rows, each around some dots. */
export function combosInRows(
  samples: readonly Sample<ComboStyle & { collapsed?: boolean }>[],
  columns: number,
  width: number,
  height: number,
): { nodes: NodeInput[]; combos: NodeInput[] } {
  return {
    combos: samples.map(([id, { type, ...style }]) => ({ id, type, style: { labelText: id, ...style } })),
    nodes: samples.flatMap(([combo], index) =>
      [-16, 16].map((offset) => ({
        id: `${combo} ${offset < 0 ? 'a' : 'b'}`,
        combo,
        type: 'circle',
        style: {
          x: (index % columns) * width + offset,
          y: Math.floor(index / columns) * height,
          size: 18,
          label: false,
        },
      })),
    ),
  };
}
