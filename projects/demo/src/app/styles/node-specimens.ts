import type { NodeStyle } from 'ngx-dag-group/core';
import { inRows, type Sample, type Specimen } from './specimen';

const OUTLINED: NodeStyle = {
  type: 'rect',
  size: [104, 36],
  radius: 8,
  fill: 'var(--dag-surface)',
  stroke: 'var(--dag-border)',
  labelPlacement: 'center',
};
const TINTED = { fill: 'var(--dag-combo-1)', stroke: 'var(--dag-accent)' };
const SIDES = ['top', 'right', 'bottom', 'left'] as const;
const CORNERS = [
  'leftTop',
  'rightTop',
  'rightBottom',
  'leftBottom',
  'topLeft',
  'topRight',
  'bottomRight',
  'bottomLeft',
] as const;

export const SHAPES: Specimen = {
  title: 'Node shapes',
  note: 'Nine built-in outlines, chosen by type.',
  height: 150,
  data: {
    nodes: inRows(
      [
        ...['rect', 'circle', 'diamond', 'triangle', 'hexagon', 'star'].map((type): Sample => [
          type,
          { type, size: 42 },
        ]),
        ['ellipse', { type: 'ellipse', size: [52, 42], fill: 'var(--dag-accent)', labelPlacement: 'bottom' }],
        ['donut', { type: 'donut', size: 42, donuts: [5, 3, 2] }],
        ['image', { type: 'image', size: 42, src: 'logo.svg' }],
      ],
      9,
      68,
      0,
    ),
  },
};

const DOT: NodeStyle = { type: 'circle', size: 28 };

export const LABELS: Specimen = {
  title: 'Node labels',
  note: 'Any side, turned, offset, on a background, cut short or wrapped.',
  height: 240,
  data: {
    nodes: inRows(
      [
        ...SIDES.map((side): Sample => [side, { ...DOT, labelPlacement: side }]),
        ['center', { type: 'circle', size: 56, labelPlacement: 'center' }],
        ['angle', { ...DOT, labelAngle: -0.4 }],
        ['offset', { ...DOT, labelOffsetX: 26, labelOffsetY: -4 }],
        ['background', { ...DOT, labelMaxWidth: 100, labelBackgroundShape: { ...TINTED, padding: [2, 6], radius: 4 } }],
        ['A long label ends in an ellipsis', { ...DOT, labelMaxWidth: 100 }],
        ['A long label wraps instead', { ...DOT, labelMaxWidth: 90, labelWordWrap: true, labelMaxLines: 2 }],
      ],
      5,
      124,
      86,
    ),
  },
};

export const DECORATIONS: Specimen = {
  title: 'Icons, halos and other shapes',
  note: 'An icon is an image, some text or a glyph of a font. Other shapes draw anything else.',
  height: 150,
  data: {
    nodes: inRows(
      [
        ['image', { ...OUTLINED, iconSrc: 'logo.svg' }],
        ['text', { type: 'circle', size: 42, iconText: 'Aa' }],
        ['font', { type: 'hexagon', size: [46, 40], iconShape: { text: 'λ', fontFamily: 'serif', fontSize: 22 } }],
        ['halo', { type: 'circle', size: 36, halo: true }],
        [
          'other',
          {
            ...OUTLINED,
            otherShapes: { bar: { x: 12, y: 28, width: 56, height: 3, radius: 2, fill: 'var(--dag-success)' } },
          },
        ],
      ],
      5,
      122,
      0,
    ),
  },
};

export const BADGES: Specimen = {
  title: 'Badges',
  note: 'Twelve position names. Badges take their colours from a palette, or have their own.',
  height: 260,
  data: {
    nodes: inRows(
      [
        ...[...SIDES, ...CORNERS].map((position, index): Sample => [
          position,
          { ...OUTLINED, size: [100, 40], badgeShapes: { 0: { position, text: index + 1 } } },
        ]),
        [
          'palette',
          {
            ...OUTLINED,
            size: [100, 40],
            badges: CORNERS.slice(0, 4).map((position, index) => ({ position, text: 'ABCD'[index] })),
          },
        ],
        ['own colour', { ...OUTLINED, size: [100, 40], badges: [{ text: 'new', color: 'var(--dag-success)' }] }],
      ],
      5,
      126,
      72,
    ),
  },
};

const SIDE_PORTS = SIDES.map((position) => ({ position, key: position }));
const FRACTION_PORTS = [{ position: [0, 0.25] }, { position: [0, 0.75] }, { position: [1, 0.5] }];

export const ANCHORS: Specimen = {
  title: 'Anchors',
  note: 'By name, or as fractions of the box. An edge takes the nearest anchor, or the one that it names.',
  height: 230,
  data: {
    nodes: [
      { id: 'named', style: { ...OUTLINED, x: 0, y: 0, size: [104, 48], ports: SIDE_PORTS } },
      {
        id: 'round',
        type: 'circle',
        style: { ...TINTED, x: 0, y: 110, size: 64, labelPlacement: 'center', ports: SIDE_PORTS },
      },
      { id: 'fractions', style: { ...OUTLINED, x: 280, y: 55, size: [104, 80], ports: FRACTION_PORTS } },
    ],
    edges: [
      { source: 'named', target: 'fractions', style: { sourceAnchor: 'right', targetAnchor: 0 } },
      { source: 'round', target: 'fractions' },
      { source: 'named', target: 'round' },
    ],
  },
};
