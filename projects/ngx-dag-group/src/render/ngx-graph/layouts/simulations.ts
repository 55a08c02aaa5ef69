/**
 * Runs ngx-graph's two simulations to their end in steps of our own, in place of their timers. So the first picture is
 * the last, the same data gives the same picture, and nothing goes on in the background.
 */

import { ColaForceDirectedLayout, D3ForceDirectedLayout, type Graph, type Layout } from '@swimlane/ngx-graph';
import { DagError } from 'ngx-dag-group/core';
import { clamp, type Steps } from 'ngx-dag-group/internal';

/** A simulation that has not come to rest by then is stopped. With its own settings, d3's takes 270. */
const MAX_TICKS = 500;

/** Each step of WebCola's takes every pair of nodes, and so do its tables. This many visits to a pair are afforded. */
const MAX_COLA_WORK = 2e6;
const MIN_COLA_STEPS = 4;
const MAX_COLA_NODES = 2000;

export type Simulation = D3ForceDirectedLayout | ColaForceDirectedLayout;

/** What is used of d3-force's simulation, whose types ngx-graph does not bring along. */
export interface D3Simulation {
  alpha(): number;
  alphaMin(): number;
  tick(): void;
  stop(): void;
  on(event: 'tick'): (() => void) | undefined;
}

/** What is used of WebCola's layout. It leaves both to its subclasses, one of which runs it from a timer. */
interface ColaSimulation {
  kick(): void;
  /** Returns whether it has come to rest. */
  tick(): boolean;
  stop(): void;
}

/** A subclass with a `run` of its own may do anything, so it is listened to like any other layout. */
export function isSimulation(layout: Layout): layout is Simulation {
  return [D3ForceDirectedLayout, ColaForceDirectedLayout].some(({ prototype }) => layout.run === prototype.run);
}

/** The graph that a simulation comes to rest with. */
export function* simulate(layout: Simulation, graph: Graph): Steps<Graph> {
  yield* layout instanceof D3ForceDirectedLayout ? simulateD3(layout, graph) : simulateCola(layout, graph);
  return layout.outputGraph;
}

function* simulateD3(layout: D3ForceDirectedLayout, graph: Graph): Steps<void> {
  // A simulation starts as soon as it is made, also one that the settings replace.
  (layout.defaultSettings.force as D3Simulation).stop();
  layout.run(graph);
  const force = layout.settings.force as D3Simulation;
  force.stop();
  for (let tick = 0; tick < MAX_TICKS && force.alpha() >= force.alphaMin(); tick++) {
    force.tick();
    yield 0;
  }
  // Only its timer calls the listener, which is what writes the output.
  force.on('tick')?.();
}

/** How many steps WebCola may take with this many nodes, of the number that is wanted. */
export function affordedColaSteps(nodes: number, wanted: number): number {
  return clamp(Math.floor(MAX_COLA_WORK / nodes ** 2), MIN_COLA_STEPS, wanted);
}

function* simulateCola(layout: ColaForceDirectedLayout, graph: Graph): Steps<void> {
  const { length } = graph.nodes;
  if (length > MAX_COLA_NODES) {
    throw new DagError(
      'limit-exceeded',
      `WebCola is given at most ${MAX_COLA_NODES} members, and these are ${length}.`,
    );
  }
  const force = (layout.settings?.force ?? layout.defaultSettings.force) as unknown as ColaSimulation;
  const { kick } = force;
  force.kick = (): void => undefined;
  try {
    layout.run(graph);
  } finally {
    force.kick = kick;
  }
  for (let left = affordedColaSteps(length, MAX_TICKS); left > 0 && !force.tick(); left--) yield 0;
  force.stop();
}
