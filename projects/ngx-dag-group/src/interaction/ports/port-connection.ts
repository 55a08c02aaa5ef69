import type { Point } from 'ngx-dag-group/core';
import { cached, distance, inflate, memo } from 'ngx-dag-group/internal';
import type { Camera } from '../../viewport/camera';
import type { DropFeedback } from '../gestures/drop-feedback';
import type { Gesture } from '../gestures/gesture';
import { itemsAt } from '../gestures/items-at';
import type { Overlay } from '../gestures/overlay';
import type { Narrator } from '../narrator';
import type { UserCommands } from '../user-commands';
import {
  endpointsOf,
  likeliest,
  middleOfSide,
  nearest,
  nextAfter,
  otherEnd,
  type Endpoint,
  type EndpointNeeds,
  type LooseEdge,
  type PlacedEndpoint,
} from './endpoints';
import type { PortRules } from './port-rules';
import { reconnection } from './reconnection';

/** Within this distance on screen, the loose end jumps to a port. */
const SNAP_PIXELS = 20;
/** Further out, ports are too close together to tell apart, and too many to ask the host about. */
const MIN_LIT_ZOOM = 0.25;

export interface PortConnectionNeeds extends EndpointNeeds {
  readonly rules: PortRules;
  readonly commands: Pick<UserCommands, 'run'>;
  readonly narrator: Pick<Narrator, 'relate'>;
  readonly feedback: DropFeedback;
  readonly overlay: Pick<Overlay, 'showLine' | 'clear'>;
  readonly camera: Pick<Camera, 'viewport' | 'area'>;
  /** Rings these ports, in place of the last. */
  lightPorts(points: readonly Point[]): void;
}

/** The places on an item at which a new edge may start. */
export function startsOn(needs: PortConnectionNeeds, id: string): PlacedEndpoint[] {
  return endpointsOf(needs, id, 'source').filter((start) => needs.rules.hasRoom(start, 'source'));
}

/** Takes the loose end of an edge, a new one or one that is there, to an item or to one of its ports. */
export class PortConnection implements Gesture {
  /** Where the loose end would go, whether it may or not. */
  aim?: PlacedEndpoint;
  /** The host is asked once about each endpoint, for as long as the graph is the same. */
  private readonly verdicts = memo((_graph: unknown) => new Map<unknown, boolean>());

  /** Where the pointer was at the last aim; none after a key. */
  private pointer?: Point;

  constructor(
    private readonly needs: PortConnectionNeeds,
    readonly held: LooseEdge,
  ) {
    needs.feedback.showLifted([held.fixed.id]);
  }

  get isRefused(): boolean {
    return !!this.aim && !this.accepts(this.aim);
  }

  /** Whether what it holds is still there. A new edge cannot start on an item that has been folded away. */
  get canGoOn(): boolean {
    const { current } = this.needs;
    const { fixed, edge } = this.held;
    return edge
      ? !!current.state.graph.edge(edge.id) && !!current.scene?.boxAround(fixed.id)
      : current.shows([fixed.id]);
  }

  move(point: Point): boolean {
    const { scene } = this.needs.current;
    const { fixed } = this.held;
    if (!scene || !this.canGoOn) return false;
    // Letting go on the fixed end's item, or in a combo around it, is giving up.
    const [under] = itemsAt(scene, point);
    this.aimAt(under && !scene.fold.graph.isWithin(fixed.id, under) ? under : undefined, point);
    return true;
  }

  /** Aims at an item, or at none. With a `point`, a port near that comes first. */
  aimAt(id: string | undefined, point?: Point): void {
    const all = id ? this.endpointsOn(id) : [];
    const closest = nearest(all, point);
    // A pointer on a row means that row, and must not connect its neighbour instead.
    const row = point && closest?.port?.isRow ? closest : undefined;
    const accepting = all.filter((endpoint) => this.accepts(endpoint));
    this.aim = (point && this.snap(point, id)) ?? row ?? likeliest(accepting, point) ?? closest;
    this.show(point);
  }

  /** Aims at the next port of an item that would accept the edge. */
  aimAtNext(id: string): void {
    const accepting = this.endpointsOn(id).filter((endpoint) => this.accepts(endpoint));
    this.aim = nextAfter(accepting, this.aim) ?? this.aim;
    this.show();
  }

  /** Draws the edge as far as its aim, or else to the pointer, and lights the ports that would accept it. */
  draw(): void {
    const { pointer } = this;
    const { current, overlay, camera } = this.needs;
    const { scene, options } = current;
    const { fixed, loose } = this.held;
    const box = scene?.boxAround(fixed.id);
    if (!scene || !box) return this.erase();
    const end = otherEnd(loose);
    const from =
      endpointsOf(this.needs, fixed.id, end).find(({ port }) => port?.key === fixed.port?.key) ??
      middleOfSide(box, end, options.settings.direction);
    const aim = this.aim && this.endpointsOn(this.aim.id).find(({ port }) => port?.key === this.aim!.port?.key);
    overlay.showLine(from, (aim?.port ? aim : (pointer ?? aim)) ?? from, { refused: this.isRefused });
    const inView = camera.viewport.zoom < MIN_LIT_ZOOM ? [] : scene.drawing.query(camera.area).items;
    const lit = inView.flatMap((id) => this.endpointsOn(id)).filter((each) => each.port && this.accepts(each));
    // With no pointer to draw a line to, the ring is all that shows which port the edge starts on.
    this.needs.lightPorts(fixed.port && !pointer ? [from, ...lit] : lit);
  }

  /** Attaches the loose end if people may, and says what came of it. */
  finish(): void {
    const { aim, held } = this;
    const { fixed, loose, edge } = held;
    const { current, rules, commands, narrator } = this.needs;
    this.cancel();
    if (!aim) return;
    const [source, target] = loose === 'target' ? [fixed, aim] : [aim, fixed];
    if (!rules.canConnect(held, aim)) return narrator.relate('refused', [source], target);
    const model = edge && current.state.graph.edge(edge.id);
    if (edge && (!model || this.isWhereItWas(aim))) return;
    const style = {
      ...(source.port && { sourcePort: source.port.key }),
      ...(target.port && { targetPort: target.port.key }),
    };
    const done = commands.run((service) => {
      if (model) service.updateEdge(model.id, reconnection(model, loose, aim.id, aim.port?.key));
      else service.addEdge({ source: source.id, target: target.id, ...((source.port ?? target.port) && { style }) });
    });
    if (done) narrator.relate('connected', [source], target);
  }

  cancel(): void {
    this.erase();
    this.needs.feedback.clear();
  }

  private erase(): void {
    this.needs.overlay.clear();
    this.needs.lightPorts([]);
  }

  private show(pointer?: Point): void {
    this.needs.feedback.showAim({ at: this.aim?.id ?? null, allowed: !this.isRefused });
    this.pointer = pointer;
    this.draw();
  }

  /** The nearest port within reach. Over a node, only its own ports count. */
  private snap(point: Point, under: string | undefined): PlacedEndpoint | undefined {
    const { current, camera } = this.needs;
    const { drawing, fold } = current.scene!;
    const reach = SNAP_PIXELS / camera.viewport.zoom;
    const around = inflate({ ...point, width: 0, height: 0 }, reach);
    const items = under && !fold.isOpen(under) ? [under] : drawing.query(around).items;
    const ports = items.flatMap((id) => this.endpointsOn(id));
    return nearest(
      ports.filter((each) => each.port && distance(each, point) <= reach),
      point,
    );
  }

  private endpointsOn(id: string): PlacedEndpoint[] {
    const { fixed, loose } = this.held;
    return id === fixed.id ? [] : endpointsOf(this.needs, id, loose);
  }

  private accepts(endpoint: Endpoint): boolean {
    const { current, rules } = this.needs;
    const key = JSON.stringify([endpoint.id, endpoint.port?.key]);
    return cached(this.verdicts(current.state.graph), key, () => rules.canConnect(this.held, endpoint));
  }

  /** An end that is put back on a folded card keeps its row. */
  private isWhereItWas({ id, port }: Endpoint): boolean {
    const { edge, loose } = this.held;
    return id === edge![loose] && (!port || port.key === this.needs.displays.wholePorts().at(edge!)?.[loose]?.key);
  }
}
