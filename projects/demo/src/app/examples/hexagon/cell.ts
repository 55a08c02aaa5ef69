import type { ElementType } from 'ngx-dag-group/core';

/** A hexagon, with a collapse button on its lower right side. */
export const CELL: ElementType = {
  name: 'cell',
  outline: ({ width, height }) => [
    { x: 0, y: height / 2 },
    { x: width * 0.25, y: 0 },
    { x: width * 0.75, y: 0 },
    { x: width, y: height / 2 },
    { x: width * 0.75, y: height },
    { x: width * 0.25, y: height },
  ],
  shapes: ({ collapsed }) => ({
    toggle: {
      position: [0.875, 0.75],
      r: 10,
      fill: 'var(--dag-accent)',
      cursor: 'pointer',
      onClick: (combo) => combo.toggle(),
    },
    sign: {
      position: [0.875, 0.75],
      d: collapsed ? 'M-4 0H4M0 -4V4' : 'M-4 0H4',
      stroke: 'var(--dag-surface)',
      lineWidth: 2,
    },
  }),
};
