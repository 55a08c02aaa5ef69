import type { EdgeStyle } from 'ngx-dag-group/core';
import type { Sample, Specimen } from './specimen';

const DOT = { type: 'circle', style: { size: 14, label: false } };

/** Each edge joins two dots of its own. */
function betweenDots(samples: readonly Sample<EdgeStyle>[], columns: number): Specimen['data'] {
  const width = 620 / columns;
  return {
    nodes: samples.flatMap(([label], index) =>
      [0, 1].map((end) => ({
        id: `${label} ${end ? 'end' : 'start'}`,
        ...DOT,
        style: {
          ...DOT.style,
          x: (index % columns) * width + end * (width - 44),
          y: Math.floor(index / columns) * 50,
        },
      })),
    ),
    edges: samples.map(([label, { type, ...style }, states]) => ({
      source: `${label} start`,
      target: `${label} end`,
      type,
      states,
      style: { labelText: label, ...style },
    })),
  };
}

const CURVES = ['straight', 'rounded', 'smooth'];
const FORKS = CURVES.flatMap((type) => ['above', 'below'].map((side) => ({ type, id: `${type} ${side}` })));

export const CURVE_STYLES: Specimen = {
  title: 'Edge curves',
  note: 'Three ways to follow a route. Edges that collapsing brings together merge, and show their number.',
  height: 340,
  data: {
    combos: [
      ...[...CURVES, 'merged'].map((id) => ({ id, style: { direction: 'LR', nodeGap: 40, rankGap: 72 } })),
      { id: 'both', combo: 'merged', style: { collapsed: true } },
    ],
    nodes: [
      ...[...CURVES, 'merged'].map((combo) => ({ id: `${combo} start`, combo, ...DOT })),
      ...FORKS.map(({ id, type }) => ({ id, combo: type, ...DOT })),
      ...['one', 'two'].map((id) => ({ id, combo: 'both' })),
    ],
    edges: [
      ...FORKS.map(({ id, type }) => ({ source: `${type} start`, target: id, type })),
      ...['one', 'two'].map((target) => ({ source: 'merged start', target })),
    ],
  },
};

export const LINE_STYLES: Specimen = {
  title: 'Lines and arrows',
  note: 'Four arrowheads, at either end, with any dashes, width and colour.',
  height: 190,
  data: betweenDots(
    [
      ...(['triangle', 'vee', 'circle', 'diamond'] as const).map((type): Sample<EdgeStyle> => [
        type,
        { endArrow: { type, size: 9 } },
      ]),
      ['both', { startArrow: true }],
      ['none', { endArrow: false }],
      ['dashed', { lineDash: [6, 4] }],
      ['thick', { lineWidth: 3, stroke: 'var(--dag-success)' }],
      ['halo', { halo: true }],
      ['selected', {}, ['selected']],
      ['disabled', {}, ['disabled']],
      ['badge', { label: false, badges: [{ text: 'badge' }] }],
    ],
    4,
  ),
};
