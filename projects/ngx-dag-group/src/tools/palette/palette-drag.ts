import type { Box, EdgeModel, Point } from 'ngx-dag-group/core';
import { boundsOf, distance, inflate, nearestIn, ORIGIN } from 'ngx-dag-group/internal';
import type { Gesture } from '../../interaction/gestures/gesture';
import { itemsAt } from '../../interaction/gestures/items-at';
import type { ToolContext } from '../../interaction/interactions';
import { createSvg, setAttributes } from '../../render/dom';
import { comboAt, takesPositions } from '../arrivals';
import { isAllowed, type Placement, type Placer } from './placer';

/** How far from an edge, on screen, a drop still goes into it. The nearer reach is tried first. */
const EDGE_REACH_PIXELS = [4, 14];
const GHOST_CORNER_RADIUS = 8;

/** The part of a drag that is outside the graph's picture. */
export interface Carrier {
  /** Follows the pointer. Returns whether that is over the graph, and not over something that covers it. */
  follow(): boolean;
  showRefusal(refused: boolean): void;
  /** Ends the drag, with whether the item was added. */
  end(added: boolean): void;
}

/** Drags a palette item over a graph, and shows where it would land. */
export class PaletteDrag implements Gesture {
  private readonly document: number;
  /** What snapping takes as the boxes at the start of the drag. */
  private readonly boxes: ReadonlyMap<string, Box>;
  private readonly litEdge = createSvg('path', 'dag-drop-edge');
  private readonly scratch = new OffscreenCanvas(1, 1).getContext('2d')!;
  /** None while the pointer is outside the graph. */
  private point?: Point;

  constructor(
    private readonly needs: ToolContext,
    private readonly placer: Placer,
    private readonly carrier: Carrier,
  ) {
    this.document = needs.current.state.document;
    this.boxes = new Map([[placer.item.model.id, placer.boxAround(ORIGIN)]]);
    setAttributes(this.litEdge, { fill: 'none', 'stroke-width': 4, 'vector-effect': 'non-scaling-stroke' });
    needs.overlay.svg.append(this.litEdge);
  }

  private get canGoOn(): boolean {
    const { state, scene, options } = this.needs.current;
    return !!scene && options.editable && state.document === this.document;
  }

  move(point: Point): boolean {
    if (!this.canGoOn) return false;
    this.point = this.carrier.follow() ? point : undefined;
    if (this.point) this.show(this.aimAt(point));
    else this.clear();
    return true;
  }

  finish(): void {
    // Aimed anew, as the graph may have changed under a still pointer.
    this.needs.loop.flush();
    const placement = this.canGoOn && this.point && this.aimAt(this.point);
    this.erase();
    this.carrier.end(!!placement && this.placer.add(placement));
  }

  cancel(): void {
    this.erase();
    this.carrier.end(false);
  }

  private aimAt(point: Point): Placement {
    const { needs, placer } = this;
    const edge = this.edgeAt(point);
    const middle = edge ? this.ontoLine(edge, point) : point;
    const step = (takesPositions(needs) && needs.hooks.adjustStep?.(this.boxes, middle, 'pointer')) || middle;
    return placer.at(placer.boxAround(step), comboAt(needs, point), edge);
  }

  /** It goes by the line as it is drawn, which may be a curve. */
  private edgeAt(point: Point): EdgeModel | undefined {
    const { scratch, placer } = this;
    const { current, camera, sizes } = this.needs;
    const scene = current.scene!;
    if (itemsAt(scene, point).some((id) => !scene.fold.isOpen(id))) return undefined;
    for (const pixels of EDGE_REACH_PIXELS) {
      const reach = pixels / camera.viewport.zoom;
      scratch.lineWidth = 2 * reach;
      const passes = (id: string): boolean =>
        scratch.isPointInStroke(new Path2D(scene.geometry(id, sizes.measure).path), point.x, point.y);
      const { edges } = scene.drawing.query(inflate(boundsOf([point]), reach + placer.item.size.height));
      const found = edges.find((id) => placer.insertable(id) && passes(id));
      if (found) return placer.insertable(found);
    }
    return undefined;
  }

  /** The nearest point on a level or upright stretch of the edge, so that a straight edge stays straight. */
  private ontoLine(edge: EdgeModel, point: Point): Point {
    const { current, camera } = this.needs;
    const { points } = current.scene!.drawing.route(edge.id)!;
    const feet = points.slice(1).map((end, index) => nearestIn(boundsOf([points[index], end]), point));
    return feet.find((foot) => distance(foot, point) * camera.viewport.zoom <= EDGE_REACH_PIXELS[1]) ?? point;
  }

  private show(placement: Placement): void {
    const { needs } = this;
    const { overlay, feedback, camera, current, sizes } = needs;
    const { over, parent, edge, box } = placement;
    const allowed = isAllowed(placement);
    feedback.showAim({ at: over, allowed: parent === over, instead: parent });
    if (allowed && takesPositions(needs)) overlay.showBoxes('dag-ghost', [{ box, radius: GHOST_CORNER_RADIUS }]);
    else overlay.clear();
    // Making room on an edge may shift the box away from them.
    if (edge || !allowed) this.hideGuides();
    const { x, y, zoom } = camera.viewport;
    setAttributes(this.litEdge, {
      d: edge && current.scene!.geometry(edge.id, sizes.measure).path,
      transform: `translate(${x} ${y}) scale(${zoom})`,
      stroke: allowed ? 'var(--dag-accent)' : 'var(--dag-danger)',
    });
    this.carrier.showRefusal(!allowed);
  }

  private clear(): void {
    const { overlay, feedback } = this.needs;
    overlay.clear();
    feedback.clear();
    this.hideGuides();
    this.litEdge.removeAttribute('d');
    this.carrier.showRefusal(false);
  }

  /** Snapping does that when it is given no boxes. */
  private hideGuides(): void {
    this.needs.hooks.adjustStep?.(new Map(), ORIGIN, 'pointer');
  }

  private erase(): void {
    this.clear();
    this.litEdge.remove();
  }
}
