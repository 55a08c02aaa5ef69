import { LayoutService, type Layout } from '@swimlane/ngx-graph';
import { DagError } from 'ngx-dag-group/core';
import { quote, type PlacementRequest } from 'ngx-dag-group/internal';
import { fitForces } from './fit-forces';
import { isSimulation } from './simulations';

const NAMES = ['dagre', 'dagreCluster', 'dagreNodesOnly', 'd3ForceDirected', 'colaForceDirected'];

/** The settings that a host's layout had before it was given others. */
const ownSettings = /* @__PURE__ */ new WeakMap<Layout, unknown>();

/**
 * The layout that a request asks for, with its settings. A name gives a new one each time, from ngx-graph's own code.
 *
 * @throws DagError if it is neither a known name nor a layout.
 */
export function layoutFor(request: PlacementRequest): Layout {
  const { layout: chosen, layoutSettings } = request.choice;
  if (typeof chosen !== 'string') return withSettings(chosen as Layout, layoutSettings);
  if (!NAMES.includes(chosen)) {
    throw new DagError('bad-option', `${quote(chosen)} is none of ${NAMES.join(', ')} and layered.`);
  }
  const layout = new LayoutService().getLayout(chosen);
  layout.settings = { orientation: request.flow.direction, ...layoutSettings };
  if (isSimulation(layout)) fitForces(layout, request);
  return layout;
}

/** As ngx-graph does, this sets the layout's `settings`. Where none are given, it has its own again. */
function withSettings(layout: Layout, settings: object | undefined): Layout {
  if (typeof layout.run !== 'function') throw new DagError('bad-option', 'It has no run method.');
  if (settings) {
    if (!ownSettings.has(layout)) ownSettings.set(layout, layout.settings);
    layout.settings = settings;
  } else if (ownSettings.has(layout)) {
    layout.settings = ownSettings.get(layout);
    ownSettings.delete(layout);
  }
  return layout;
}
