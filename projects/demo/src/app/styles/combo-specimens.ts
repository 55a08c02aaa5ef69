import type { ComboStyle } from 'ngx-dag-group/core';
import { within } from '../shared/sketch';
import { combosInRows, type Sample, type Specimen } from './specimen';

const TITLE_PLACES = [
  'left-top',
  'top',
  'right-top',
  'left',
  'right',
  'left-bottom',
  'bottom',
  'right-bottom',
  'outside-top',
  'outside-bottom',
  'outside-left',
  'outside-right',
] as const;

export const COMBO_TITLES: Specimen = {
  title: 'Combo titles',
  note: 'Inside or outside, on any side.',
  height: 480,
  data: combosInRows(
    TITLE_PLACES.map((place): Sample<ComboStyle> => [
      place,
      { labelPlacement: place, showCollapseButton: false, padding: [14, 28] },
    ]),
    3,
    210,
    112,
  ),
};

const COUNTS = ['child-count', 'descendant-count', 'node-count'];
const MARKER_KINDS = [...COUNTS, '2 failed'];

export const COMBO_SHAPES: Specimen = {
  title: 'Combo shapes',
  note: 'Rectangles and circles, open or collapsed. A collapsed combo has a size of its own.',
  height: 200,
  data: combosInRows(
    [
      ['rect', { type: 'rect' }],
      ['circle', { type: 'circle', padding: 24 }],
      ['collapsed rect', { type: 'rect', collapsed: true }],
      ['collapsed circle', { type: 'circle', collapsed: true }],
    ],
    4,
    160,
    0,
  ),
};

export const MARKERS: Specimen = {
  title: 'Markers',
  note: 'Each of these holds one combo with two nodes. A marker counts them in one of three ways, or shows any text.',
  height: 190,
  data: {
    combos: MARKER_KINDS.flatMap((marker) => {
      const own = !COUNTS.includes(marker) && { labelText: 'text', markerShape: { color: 'var(--dag-danger)' } };
      return [
        { id: marker, style: { collapsed: true, marker, ...own } },
        { id: `in ${marker}`, combo: marker, data: { label: 'inner' } },
      ];
    }),
    nodes: MARKER_KINDS.flatMap((marker) => within(`in ${marker}`, { [`${marker} a`]: 'a', [`${marker} b`]: 'b' })),
  },
};
