import { InjectionToken, type Injector } from '@angular/core';
import type { Layout } from '@swimlane/ngx-graph';
import type { GraphView } from '../graph-view';

/**
 * What `[layout]` takes: `dagre`, `dagreCluster`, `dagreNodesOnly`, `d3ForceDirected` or `colaForceDirected`, an object
 * with ngx-graph's `Layout` interface, or `layered` for ours.
 */
export type NgxGraphLayout = string | Layout;

/** Gives a new view other layouts than ours, which so stay out of a plain viewer's bundle. */
export const LAYOUT_EXTENSION = new InjectionToken<(view: GraphView, injector: Injector) => void>('LAYOUT_EXTENSION');
