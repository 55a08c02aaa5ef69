import type { NodeModel } from 'ngx-dag-group/core';
import { chains, within } from '../common/sketch';

const LOCKED = 'shipped';
const START = 'idea';

/** The plan of an imaginary release. */
export const PLAN = {
  combos: [
    ...within(null, { design: 'Design', build: 'Build', launch: 'Launch' }),
    ...within('build', { backend: 'Back end' }),
    { id: LOCKED, data: { label: 'Shipped (locked)' }, style: { lineDash: [5, 4] } },
  ],
  nodes: [
    ...within(null, { [START]: 'Idea' }),
    ...within('design', { research: 'Research', sketch: 'Sketches' }),
    ...within('backend', { schema: 'Schema', api: 'API' }),
    ...within('build', { screens: 'Screens' }),
    ...within('launch', { beta: 'Beta', guide: 'Guide' }),
    ...within(LOCKED, { survey: 'Survey', teaser: 'Teaser' }),
  ],
  edges: chains('idea research schema api beta', 'idea sketch screens guide', 'screens beta', 'idea survey teaser'),
};

/** Nothing leaves the locked combo. */
export function canDrag(item: NodeModel): boolean {
  return item.combo !== LOCKED;
}

/** Nothing joins the locked combo. */
export function canDrop(_item: NodeModel, target: NodeModel | null): boolean {
  return target?.id !== LOCKED;
}

/** Nothing comes before the idea. */
export function canConnect(_source: NodeModel, target: NodeModel): boolean {
  return target.id !== START;
}
