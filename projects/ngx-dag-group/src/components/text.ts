import { InjectionToken, type Provider } from '@angular/core';
import { OPTIONAL_TEXT, type DagText } from '../render/text';

export const ENGLISH: DagText = {
  ...OPTIONAL_TEXT,
  graph: 'Graph',
  instructions: 'Arrow keys move through items and along edges. Enter opens or closes a combo. Space selects.',
  working: 'Laying out',
  breadcrumb: 'Path',
  wholeGraph: 'Whole graph',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  fit: 'Fit to view',
  minimap: 'Overview',
  canvas: 'the top level',
  loading: 'Loading…',
  loadFailed: 'Failed to load. Open to retry.',
  undone: 'Undone',
  redone: 'Redone',
  cancelled: 'Cancelled',
  members: (count) => `${count} ${count === 1 ? 'member' : 'members'}.`,
  matches: (count) => `${count} ${count === 1 ? 'match' : 'matches'}.`,
  dependsOn: (labels, more) => `Depends on ${labels.join(', ')}${more ? ` and ${more} more` : ''}.`,
  collapsed: (label) => `${label} collapsed`,
  expanded: (label) => `${label} expanded`,
  showAll: (label) => `Show all of ${label}`,
  beyondView: 'Press F to show all of it.',
  several: (count) => `${count} ${count === 1 ? 'element' : 'elements'}`,
  moved: (what) => `${what} moved`,
  movedInto: (what, combo) => `${what} moved into ${combo}`,
  refused: (what, where) => `${what} cannot go to ${where}`,
  pickedUp: (what) => `${what} picked up. Go to a combo and press M to drop, or Shift+M for the top level.`,
  edge: (source, target) => `Edge from ${source} to ${target} selected`,
  port: (label, key) => `port ${key} of ${label}`,
  connecting: (source) => `Connecting from ${source}. Go to the target and press C.`,
  connected: (source, target) => `${source} connected to ${target}`,
  removed: (what) => `${what} removed`,
  grouped: (what) => `${what} grouped`,
  ungrouped: (label) => `${label} ungrouped`,
};

/** The table of built-in text. `provideDagText` replaces entries in it. */
export const DAG_TEXT = new InjectionToken<DagText>('DAG_TEXT', { providedIn: 'root', factory: () => ENGLISH });

/** Replaces some or all of the built-in text. */
export function provideDagText(text: Partial<DagText>): Provider {
  return { provide: DAG_TEXT, useValue: { ...ENGLISH, ...text } };
}
