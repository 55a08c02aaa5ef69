import type { TemplateRef } from '@angular/core';
import type { Box, EdgeDisplay, Route } from 'ngx-dag-group/core';
import {
  edgeGeometry,
  edgeMarks,
  endsOf,
  liesAboveLines,
  nearestIn,
  sameList,
  withLabelAt,
  type Drawing,
  type EdgeEnd,
  type EdgeGeometry,
} from 'ngx-dag-group/internal';
import type { Scene } from '../../layout/scene';
import { createSvg, setAttributes } from '../dom';
import { markOptions } from '../mark-options';
import { ElementView, type ViewEnvironment } from './element-view';
import { mixLines, type Line } from './morph';

/** Counts the ids that copies refer to, across all graphs on the page. */
let lastId = 0;

/** An edge in the DOM. */
export class EdgeView extends ElementView<EdgeDisplay, Line> {
  /** Whether it has something to click besides its line: a template, or a shape with an `onClick`. */
  hasControls = false;
  /** Its line as it was last drawn. */
  geometry!: EdgeGeometry;
  /** Stands in for `hitArea` in a layer under all edges. */
  private loweredHitArea?: SVGPathElement;
  /** A wide, unseen line for the pointer to hit. */
  private readonly hitArea = this.element.appendChild(createSvg('path', 'dag-grip'));
  private drawing?: Drawing;
  private route!: Route;
  /** The values of `route`, and of the boxes at its ends. */
  private placed: readonly unknown[] = [];
  /** Whether another edge's line passes through its label or count. */
  private isCrossed = false;
  private copy?: SVGGElement;
  /** The elements that `copy` shows. */
  private copied: readonly SVGElement[] = [];
  private ends: EdgeEnd[] = [];
  /** The inputs that `geometry` was worked out from. */
  private shaped: readonly unknown[] = [];

  /** `boxNow` gives the box of an item that is in the DOM, as it was last drawn. */
  constructor(
    id: string,
    environment: ViewEnvironment,
    private readonly boxNow: (id: string) => Box | undefined,
  ) {
    super(id, environment);
  }

  /** Takes in a new scene. Nothing is painted until `draw`. */
  update(scene: Scene, template: TemplateRef<unknown> | undefined, zoom: number): void {
    if (scene.drawing !== this.drawing) this.place(scene);
    this.ends = endsOf(this.route, scene.drawing, (end) => scene.item(end));
    this.show(scene.edge(this.id), template, zoom);
  }

  draw(share: number): void {
    const { display, level, template } = this;
    this.now = mixLines(this.from, this.to, share);
    setAttributes(this.element, { opacity: this.now.opacity < 1 ? this.now.opacity : undefined });
    if (share < 1 || this.leaving) this.shapeInMotion();
    else this.shapeAtRest();

    const { geometry } = this;
    const { measure } = this.environment.sizes;
    const inputs = [
      display,
      level,
      template,
      measure,
      geometry.path,
      geometry.labelAt.x,
      geometry.labelAt.y,
      geometry.joint?.x,
    ];
    if (sameList(inputs, this.painted)) return;
    this.painted = inputs;
    this.renderTemplate(inputs, [], () => geometry);
    const marks = this.host ? [] : edgeMarks(display, geometry, markOptions(this.zoom, measure));
    void this.painter.paint(display, marks);
    this.hasControls = !!this.host || marks.some(({ style }) => style.onClick);
    for (const area of [this.hitArea, this.loweredHitArea]) if (area) setAttributes(area, { d: geometry.path });
  }

  /**
   * Has the pointer hit it in `layer`, where it covers no control of any edge, or with no layer in its own element.
   * Returns what it has put in the layer.
   */
  lowerHitArea(layer: SVGGElement | undefined): Element | undefined {
    if (!layer === !this.loweredHitArea) return this.loweredHitArea;
    this.loweredHitArea?.remove();
    this.loweredHitArea = layer?.appendChild(createSvg('path', 'dag-grip'));
    this.loweredHitArea?.setAttribute('d', this.geometry.path);
    setAttributes(this.hitArea, { 'pointer-events': layer && 'none' });
    return this.loweredHitArea;
  }

  override destroy(): void {
    this.loweredHitArea?.remove();
    super.destroy();
  }

  /**
   * A live copy of its label and count, to show over all edges; none unless a line crosses them. The originals stay in
   * the edge's own element, where a host's CSS and tests look for them.
   */
  copyLabel(): SVGGElement | undefined {
    if (!this.isCrossed || this.leaving || this.now.opacity < 1) return undefined;
    const parts = [...this.painter.painted.values()].filter(({ mark }) => liesAboveLines(mark));
    const originals = parts.map(({ element }) => element);
    this.copy ??= createSvg('g', 'dag-label-copy');
    // A click on a badge must reach the original.
    setAttributes(this.copy, {
      'aria-hidden': true,
      'pointer-events': parts.some(({ mark }) => mark.style.onClick) ? 'none' : undefined,
    });
    if (!sameList(originals, this.copied)) {
      this.copied = originals;
      this.copy.replaceChildren(
        ...originals.map((original) => {
          original.id ||= `dag-mark-${++lastId}`;
          const use = createSvg('use');
          use.setAttribute('href', `#${original.id}`);
          return use;
        }),
      );
    }
    return this.copy;
  }

  /** Takes in a new drawing. Most edges lie in it as they did, and keep their `route`, and so their geometry. */
  private place(scene: Scene): void {
    const { drawing } = scene;
    const spot = scene.labelSpot(this.id, this.environment.sizes.measure);
    const route = withLabelAt(drawing.route(this.id)!, spot);
    const { points, source, target, sourcePort, targetPort, back, labelAt, joint } = route;
    const place: unknown[] = [source, target, sourcePort, targetPort, back, labelAt?.x, labelAt?.y, joint?.x, joint?.y];
    for (const { x, y, width, height } of [drawing.box(source)!, drawing.box(target)!]) place.push(x, y, width, height);
    for (const { x, y } of points) place.push(x, y);
    if (!sameList(place, this.placed)) this.route = route;
    this.placed = place;
    this.isCrossed = !!spot?.crossed;
    this.drawing = drawing;
  }

  private shapeAtRest(): void {
    const [source, target] = this.ends;
    const inputs = [this.display, this.route, source.display, target.display];
    if (!sameList(inputs, this.shaped)) {
      this.geometry = edgeGeometry(this.display, this.route, source, target);
    }
    this.shaped = inputs;
  }

  /** Works out the line for one frame of an animation, keeping its ends on its items as they move. */
  private shapeInMotion(): void {
    const points = [...this.now.points];
    const [source, target] = this.ends.map((end, side) => {
      const box = this.boxNow(end.display.id);
      const at = side * (points.length - 1);
      if (box && !this.leaving) points[at] = nearestIn(box, points[at]);
      return { ...end, box: box ?? { ...points[at], width: 0, height: 0 } };
    });
    this.geometry = edgeGeometry(
      this.display,
      { ...this.route, points, labelAt: undefined, joint: undefined },
      source,
      target,
    );
    this.shaped = [];
  }
}
