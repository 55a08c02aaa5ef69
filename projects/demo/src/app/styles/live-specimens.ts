import type { ComboService } from 'ngx-dag-group';
import type { NodeStyle } from 'ngx-dag-group/core';
import { inRows, type Sample, type Specimen } from './specimen';

const STATE_NAMES = [
  'hover',
  'active',
  'selected',
  'disabled',
  'highlighted',
  'dimmed',
  'match',
  'revealed',
  'overdue',
];
const CARD: NodeStyle = { size: [104, 36] };

export const STATES: Specimen = {
  title: 'States',
  note: 'Built-in states have a look already. Any other name, such as overdue, takes its style from the mapper.',
  height: 190,
  node: { state: { overdue: { fill: 'var(--dag-danger)', stroke: 'var(--dag-danger)' } } },
  data: {
    nodes: inRows([['no state', CARD], ...STATE_NAMES.map((name): Sample => [name, CARD, [name]])], 5, 126, 64),
  },
};

function zoomTo(zoom: number): (service: ComboService) => void {
  return (service) => service.zoomTo(zoom);
}

const FADE = [{ fields: ['opacity'], duration: 400 }];

const DETAILED: NodeStyle = {
  type: 'circle',
  size: 40,
  lodLevels: [{ zoomRange: [0, 0.7] }, { zoomRange: [0.7, 1.4], primary: true }, { zoomRange: [1.4, Infinity] }],
  labelLod: 0,
  iconShape: { text: 'i', lod: 0 },
  badgeShapes: { 0: { text: '9', lod: 1, color: 'var(--dag-danger)' } },
  animates: { show: FADE, hide: FADE },
};

export const DETAIL: Specimen = {
  title: 'Levels of detail',
  note: 'Labels and icons show from level 0, and badges from level 1. They fade with show and hide animations.',
  height: 190,
  data: {
    nodes: inRows(
      ['Extract', 'Shape', 'Load'].map((label): Sample => [label, DETAILED]),
      3,
      110,
      0,
    ),
    edges: [
      { source: 'Extract', target: 'Shape' },
      { source: 'Shape', target: 'Load' },
    ],
  },
  actions: { 'Level −1': zoomTo(0.55), 'Level 0': zoomTo(1), 'Level 1': zoomTo(1.8) },
};

const GROW = { shapeId: 'keyShape', fields: ['size'] };
const APPEAR = { shapeId: 'labelShape', fields: ['opacity'] };
const BALL: NodeStyle = { type: 'circle', size: 40 };

const ANIMATED = inRows(
  [
    ['update', { ...BALL, animates: { update: [{ shapeId: 'keyShape', fields: ['fill'], duration: 900 }] } }],
    [
      'in and out',
      { ...BALL, animates: { buildIn: [GROW, { ...APPEAR, order: 1 }], buildOut: [APPEAR, { ...GROW, order: 1 }] } },
    ],
    [
      'on a state',
      { ...BALL, animates: { update: [{ shapeId: 'haloShape', fields: ['lineWidth'], states: ['active'] }] } },
    ],
    [
      'loop',
      {
        ...BALL,
        halo: true,
        animates: { buildIn: [{ shapeId: 'haloShape', fields: ['lineWidth'], duration: 1400, iterations: -1 }] },
      },
    ],
    ['flow', BALL],
  ],
  5,
  130,
  0,
);

export const ANIMATIONS: Specimen = {
  title: 'Animations',
  note: 'On the Web Animations API, in order or together. They stay still for people who prefer reduced motion.',
  height: 170,
  data: {
    nodes: ANIMATED,
    edges: [
      {
        source: 'loop',
        target: 'flow',
        style: {
          lineDash: [6, 4],
          animates: {
            buildIn: [
              { shapeId: 'keyShape', fields: ['lineDashOffset'], iterations: -1, easing: 'linear', duration: 900 },
            ],
          },
        },
      },
    ],
  },
  actions: {
    'Change colour': (service) => {
      const fill = service.graph.item('update')?.style?.['fill'] ? undefined : 'var(--dag-success)';
      service.updateNode('update', { style: { fill } });
    },
    'Remove or add': (service) => {
      const node = ANIMATED[1];
      if (service.graph.item(String(node.id))) service.removeNode(node.id);
      else service.addNode(node);
    },
    'Toggle state': (service) =>
      service.setElementState('on a state', service.getElementState('on a state').includes('active') ? [] : 'active'),
  },
};
