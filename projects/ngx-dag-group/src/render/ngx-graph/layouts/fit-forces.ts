/**
 * ngx-graph's forces are set for dots: cards and open combos would end up on top of each other. Unless the settings
 * bring forces of their own, these go by the members' sizes and the scope's gaps.
 *
 * The members are first *untangled* as if all were alike, and only then given room. So a member that changes size, as
 * a combo does in a toggle, pushes its neighbours away but seldom changes their order.
 */

import { D3ForceDirectedLayout, type ColaForceDirectedLayout } from '@swimlane/ngx-graph';
import type { Link, PlacementRequest } from 'ngx-dag-group/internal';
import { affordedColaSteps, type D3Simulation, type Simulation } from './simulations';
import { componentsOf, untangle, type Position } from './untangle';

/** The length of every edge while the members are untangled. */
const UNIT = 100;
/** The repulsion of every member in d3, at that scale. It is weak, as collisions keep the members apart. */
const CHARGE = -100;
/** The pull towards the middle, which keeps components near. It takes each as a whole, or a chain would crumple. */
const GRAVITY = 0.06;
/** WebCola's steps for the two stages, before it keeps members from overlapping. */
const UNTANGLING_ITERATIONS = 40;
const ROOM_ITERATIONS = 10;

/** The way that edges point, in half turns on screen. */
const FLOW_HALF_TURNS = { LR: 0, TB: 0.5, RL: 1, BT: -0.5 };
/** An edge through the scope's border counts as this many inside it, since it would have to pass the other members. */
const BORDER_WEIGHT = 3;

/** A member in d3's simulation. */
interface Body extends Position {
  readonly index: number;
  vx: number;
  vy: number;
}

/** What is used of d3-force, beyond running it. */
interface D3Forces extends D3Simulation {
  nodes(): Body[];
  force(name: 'charge'): { strength(of: (body: Body) => number): void };
  force(name: 'collide'): { radius(of: (body: Body) => number): void };
  /** `initialize` is called whenever the simulation gets members. */
  force(name: string, force: ((alpha: number) => void) & { initialize(bodies: Body[]): void }): void;
}

/** Sets the forces of a new simulation. */
export function fitForces(layout: Simulation, request: PlacementRequest): void {
  if (layout instanceof D3ForceDirectedLayout) fitD3(layout, request);
  else fitCola(layout, request);
}

/** The radius of a circle that stands for a member. The corners of its box may stick out. */
function radiusOf({ members }: PlacementRequest, index: number): number {
  const { width, height } = members[index].room;
  return (Math.max(width, height) + Math.hypot(width, height)) / 4;
}

/** From the middle of one end to that of the other. */
function lengthOf(request: PlacementRequest, { source, target, label }: Link): number {
  return radiusOf(request, source) + radiusOf(request, target) + request.flow.rankGap + (label?.width ?? 0);
}

/** How many times longer than `UNIT` an edge between members of the mean size is. */
function scaleOf(request: PlacementRequest): number {
  const { members, flow } = request;
  const radius = members.reduce((sum, _, i) => sum + radiusOf(request, i), 0) / members.length;
  return (2 * radius + flow.rankGap) / UNIT;
}

/** Scales untangled members to their sizes, and turns them so that edges point along the flow on the whole. */
function spread(positions: readonly Position[], request: PlacementRequest): void {
  const { members, links, flow } = request;
  const weights = members.map(({ outflow }) => BORDER_WEIGHT * outflow);
  // Each pair counts once, so that merging edges turns nothing.
  for (const { source, target } of new Map(links.map((link) => [`${link.source} ${link.target}`, link])).values()) {
    weights[source]--;
    weights[target]++;
  }
  const mean = weights.reduce((sum, weight) => sum + weight) / weights.length;
  const pull = (axis: 'x' | 'y'): number => positions.reduce((sum, at, i) => sum + at[axis] * (weights[i] - mean), 0);
  const turn = Math.PI * FLOW_HALF_TURNS[flow.direction] - Math.atan2(pull('y'), pull('x'));
  const cos = scaleOf(request) * Math.cos(turn);
  const sin = scaleOf(request) * Math.sin(turn);
  for (const at of positions) Object.assign(at, { x: at.x * cos - at.y * sin, y: at.x * sin + at.y * cos });
}

function fitD3({ settings, defaultSettings }: D3ForceDirectedLayout, request: PlacementRequest): void {
  if (settings.force) return;
  const force = defaultSettings.force as D3Forces;
  const links = defaultSettings.forceLink as { distance(of: (link: unknown, index: number) => number): void };
  const charge = CHARGE * scaleOf(request) ** 2;
  links.distance((_, index) => lengthOf(request, request.links[index]));
  force.force('charge').strength(() => charge);
  force.force('collide').radius(({ index }) => radiusOf(request, index) + request.flow.nodeGap / 2);

  const initialize = (bodies: Body[]): void => {
    if (bodies.length === 0) return;
    untangle(bodies, request.links, UNIT);
    spread(bodies, request);
  };
  const components = componentsOf(request.members.length, request.links);
  const gravity = (alpha: number): void => {
    for (const component of components) {
      const bodies = component.map((index) => force.nodes()[index]);
      const x = meanOf(bodies, 'x');
      const y = meanOf(bodies, 'y');
      for (const body of bodies) {
        body.vx -= x * GRAVITY * alpha;
        body.vy -= y * GRAVITY * alpha;
      }
    }
  };
  force.force('gravity', Object.assign(gravity, { initialize }));
}

function meanOf(positions: readonly Position[], axis: 'x' | 'y'): number {
  return positions.reduce((sum, at) => sum + at[axis], 0) / positions.length;
}

function fitCola({ settings }: ColaForceDirectedLayout, request: PlacementRequest): void {
  if (settings.force) return;
  const { forceModifierFn } = settings;
  settings.forceModifierFn = (force) => {
    const lengths = new Map(force.links().map((link, i) => [link as unknown, lengthOf(request, request.links[i])]));
    force.avoidOverlaps(false).handleDisconnected(false).linkDistance(UNIT);
    force.start(affordedColaSteps(request.members.length, UNTANGLING_ITERATIONS), 0, 0, 0, false);
    spread(force.nodes(), request);
    // While they may still pass through each other, small members get out from between large ones.
    force
      .linkDistance((link: unknown) => lengths.get(link)!)
      .start(affordedColaSteps(request.members.length, ROOM_ITERATIONS), 0, 0, 0, false);
    for (const node of force.nodes()) {
      node.width! += request.flow.nodeGap;
      node.height! += request.flow.nodeGap;
    }
    force.avoidOverlaps(true).handleDisconnected(true);
    return forceModifierFn ? forceModifierFn(force) : force;
  };
}
