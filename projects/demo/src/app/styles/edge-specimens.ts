import type { EdgeStyle } from 'ngx-dag-group/core';
import { dot, type Sample, type Specimen } from './specimen';

/** Each edge joins two dots of its own. */
function betweenDots(samples: readonly Sample<EdgeStyle>[], columns: number): Specimen['data'] {
  const width = 640 / columns;
  return {
    nodes: samples.flatMap(([label], index) => {
      const x = (index % columns) * width;
      const y = Math.floor(index / columns) * 50;
      return [dot(`${label} start`, null, { x, y }), dot(`${label} end`, null, { x: x + width - 36, y })];
    }),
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
  height: 350,
  data: {
    combos: [
      ...[...CURVES, 'merged'].map((id) => ({ id, style: { direction: 'LR', nodeGap: 40, rankGap: 60 } })),
      { id: 'both', combo: 'merged', style: { collapsed: true } },
    ],
    nodes: [
      ...[...CURVES, 'merged'].map((combo) => dot(`${combo} start`, combo)),
      ...FORKS.map(({ id, type }) => dot(id, type)),
      ...['one', 'two'].map((id) => dot(id, 'both')),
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
