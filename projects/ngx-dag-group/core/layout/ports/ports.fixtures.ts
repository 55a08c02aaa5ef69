import { stretchesOf } from '@support/lines';
import { graphOf } from '@support/notation';
import { random } from '@support/workload';
import fc from 'fast-check';
import { boundsOf, distance } from '../../geometry';
import type { Fields } from '../../model/elements';
import { Fold } from '../../model/fold';
import { Graph } from '../../model/graph';
import { BOX_SIDES, ENDS, onSide, Ports, type Port } from '../../model/ports';
import { anyRankedSample, anySample, inputOf, pictureOf, type Sample } from '../layout.fixtures';
import type { Drawing, LayoutInput, Route } from '../types';
import { directionAt, portAt, portPoint, sideOf } from './port-places';

export const NO_PORT_FAULTS = { offPort: 0, falseJoins: 0 };

/** Gives each item up to five ports at different places, and most ends of edges one of them. */
export function portedInput(sample: Sample, change = (port: Port): Port => port): LayoutInput {
  const input = inputOf(sample);
  const { graph, collapsed, mergeEdges } = input.fold;
  const next = random(sample.seed);
  const portsOf = (): Port[] =>
    [0.1, 0.3, 0.5, 0.7, 0.9].map((share, i) => {
      const side = BOX_SIDES[Math.floor(5 * next())];
      return change({ key: `p${i}`, side, ...onSide({ x: share, y: share }, side), isHidden: next() < 0.1 });
    });
  const byItem = new Map(graph.descendantsOf().map((id) => [id, portsOf()]));
  const pick = () => (next() < 0.8 ? `p${Math.floor(5 * next())}` : undefined);
  const names = new Map(graph.edges.map(({ id }) => [id, { source: pick(), target: pick() }]));
  const ports = new Ports(graph, { namesOf: ({ id }) => names.get(id), portsOf: (id) => byItem.get(id)! });
  // Five ports need this much room to be told apart.
  const sizeOf = (id: string) => ({ width: input.sizeOf(id).width + 40, height: input.sizeOf(id).height + 40 });
  return { ...input, sizeOf, fold: new Fold(graph, collapsed, mergeEdges, ports) };
}

export const anyPortedSample = () =>
  fc.oneof(anySample(), anySample({ nodes: 12, combos: 3, edges: 30 }), anyRankedSample());

export function endsOnPorts(drawing: Drawing, input: LayoutInput): boolean {
  return pictureOf(drawing).routes.every((route) =>
    ENDS.every((end, i) => {
      const port = portAt(input.fold, route, end);
      if (!port) return true;
      const side = sideOf(port, end, directionAt(input, route[end]));
      const [tip, next] = i ? route.points.slice(-2).reverse() : route.points;
      const outwards = { left: tip.x - next.x, right: next.x - tip.x, top: tip.y - next.y, bottom: next.y - tip.y };
      const isInside = input.fold.graph.ancestorsOf(route[ENDS[1 - i]]).includes(route[end]);
      const isOnPort = distance(tip, portPoint(port, side, drawing.box(route[end])!)) < 1e-3;
      return isOnPort && Math.sign(outwards[side]) === (isInside ? -1 : 1);
    }),
  );
}

function sharedEnds(a: Route, b: Route): boolean {
  return ENDS.some((mine) => ENDS.some((its) => a[mine] === b[its] && a[`${mine}Port`] === b[`${its}Port`]));
}

export function strangersShareALine({ routes }: ReturnType<typeof pictureOf>): boolean {
  const lines = routes.flatMap(stretchesOf).map(({ route, from, to }) => ({ route, box: boundsOf([from, to]) }));
  const overlap = (low: number, length: number, otherLow: number, otherLength: number) =>
    Math.min(low + length, otherLow + otherLength) - Math.max(low, otherLow);
  return lines.some((a, i) =>
    lines.slice(0, i).some(({ route, box }) => {
      const x = overlap(a.box.x, a.box.width, box.x, box.width);
      const y = overlap(a.box.y, a.box.height, box.y, box.height);
      return Math.min(x, y) > -0.01 && Math.max(x, y) > 2 && !sharedEnds(a.route, route);
    }),
  );
}

export function withStyles(notation: string, styles: Record<string, Fields>): Graph {
  const { nodes, edges, combos } = graphOf(notation);
  const styled = <T extends { id: string }>(list: readonly T[]) =>
    list.map((each) => ({ ...each, style: styles[each.id] }));
  return new Graph({ nodes: styled(nodes), edges: styled(edges), combos: styled(combos) });
}

export const portsAt = (places: Record<string, unknown>) =>
  Object.entries(places).map(([key, placement]) => ({ key, placement }));
