import type { ComboService } from 'ngx-dag-group';
import type { GraphInput, NodeInput, NodeMapper, NodeStyle, Point } from 'ngx-dag-group/core';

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

/** A small node with no label, where the specimen is about something else. */
export function dot(id: string, combo: string | null, position?: Point): NodeInput {
  return { id, combo, type: 'circle', style: { size: 16, label: false, ...position } };
}
