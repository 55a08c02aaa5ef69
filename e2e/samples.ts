import { graphOf } from '@support/notation';
import type { Setup } from './testbed/main';

export const SAMPLE = graphOf('G{a,b} H{c,K{d}} x x>a a>b x>c c>d');
const PLACES: Record<string, [number, number]> = {
  x: [0, 160],
  a: [200, 0],
  b: [340, 0],
  c: [200, 320],
  d: [380, 320],
};
export const PRESET = {
  ...SAMPLE,
  nodes: SAMPLE.nodes.map((node) => ({ ...node, style: { x: PLACES[node.id][0], y: PLACES[node.id][1] } })),
};

/** The ways of drawing that every gesture must work with. */
export const LOOKS: Record<string, Setup> = {
  shapes: {},
  templates: { templates: 'html' },
  'preset positions': { data: PRESET },
  circles: { combo: { type: 'circle' } },
  'preset circles': { data: PRESET, combo: { type: 'circle' } },
  'SVG templates': { templates: 'svg' },
};
