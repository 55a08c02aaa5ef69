import type { ComboStyle } from 'ngx-dag-group/core';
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
  height: 460,
  data: combosInRows(
    TITLE_PLACES.map((place): Sample<ComboStyle> => [
      place,
      { labelPlacement: place, showCollapseButton: false, padding: [14, 28] },
    ]),
    3,
    210,
    104,
  ),
};

export const COMBO_SHAPES: Specimen = {
  title: 'Combo shapes and markers',
  note: 'A collapsed combo has its own size, and counts its children, its descendants or its nodes, or shows any text.',
  height: 300,
  data: nested(),
};

/** The counted combos hold a combo too, or the three counts would be the same. */
function nested(): Specimen['data'] {
  const counts = ['child-count', 'descendant-count', 'node-count'];
  const { nodes, combos } = combosInRows(
    [
      ['rect', { type: 'rect' }],
      ['circle', { type: 'circle' }],
      ['collapsed circle', { type: 'circle', collapsed: true }],
      ...counts.map((marker) => [marker, { collapsed: true, marker }] as const),
      ['text', { collapsed: true, marker: '2 failed', markerShape: { color: 'var(--dag-danger)' } }],
    ],
    4,
    180,
    120,
  );
  return {
    combos: [...combos, ...counts.map((combo) => ({ id: `${combo} inner`, combo, data: { label: 'inner' } }))],
    nodes: nodes.map((node) =>
      counts.includes(String(node.combo)) ? { ...node, combo: `${node.combo} inner` } : node,
    ),
  };
}
