import type { EnvironmentInjector } from '@angular/core';
import type { Point } from 'ngx-dag-group/core';
import { contains, memo, ORIGIN, sameList, type Colors } from 'ngx-dag-group/internal';
import type { Scene } from '../layout/scene';
import type { Templates } from '../layout/template-lookup';
import type { State } from '../state/state';
import type { Camera } from '../viewport/camera';
import { FarView } from './canvas/far-view';
import type { CanvasFrame } from './canvas/paint-graph';
import { READABLE_ZOOM } from './canvas/paint-titles';
import { cutAround, MAX_EDGES, stillCovers, wholeCut, type Cut } from './culling';
import { createDiv, focusedIn } from './dom';
import type { ViewEnvironment } from './svg/element-view';
import { NearView } from './svg/near-view';
import { readColors } from './theme/browser-colors';

/** An animation keeps both pictures in the DOM, so a change with more elements than this in the two is not animated. */
const MAX_ANIMATED = 1200;
/** Of a larger selection that is dragged, the rest is culled like anything else. */
const MAX_DRAGGED_IN_DOM = 50;
/** How long after the last frame of a pan the DOM stays on a compositor layer. */
const LAYER_LINGER_MS = 300;

/** Why an item must stay in the DOM. */
export type KeepAliveReason = 'focus' | 'hover';

/** How a scene follows the one before. */
interface Transition {
  readonly animate: boolean;
  /** How far the camera has just followed the canvas. */
  readonly shift?: Point;
}

/** Shows a scene through the camera: in the DOM, on the canvas, or in both. */
export class Renderer {
  /** What is shown, and which part of it is in the DOM. Only the renderer sets these. */
  scene?: Scene;
  cut?: Cut;
  readonly near: NearView;

  /** The items that stay in the DOM even when culling would drop them. */
  private readonly keptAlive = new Map<KeepAliveReason, string | undefined>();
  private readonly far: FarView;
  private readonly plane = createDiv('dag-plane');
  private readonly whole = memo(wholeCut);
  private readonly edgesOnly = memo((frame: CanvasFrame): CanvasFrame => ({ ...frame, edgesOnly: true }));
  private painted?: { readonly frame: CanvasFrame; readonly inputs: readonly unknown[] };
  private templates?: Templates;
  private cutZoom = 1;
  /** Whether the cut was made during a drag, with a small margin. */
  private cutInDrag = false;
  private placedZoom = 1;
  private demotion?: ReturnType<typeof setTimeout>;
  private themeColors?: Colors;

  constructor(
    private readonly surface: HTMLElement,
    private readonly camera: Camera,
    injector: EnvironmentInjector,
    private readonly environment: ViewEnvironment,
    rested: () => void,
  ) {
    const canvas = document.createElement('canvas');
    canvas.hidden = true;
    canvas.setAttribute('aria-hidden', 'true');
    surface.prepend(canvas, this.plane);
    this.far = new FarView(canvas, camera, (error) => environment.sizes.engine.problems.reportUncaught(error));
    this.near = new NearView(this.plane, injector, environment, rested);
  }

  /** Whether elements are on their way, or the canvas is still to show its final picture. */
  get moving(): boolean {
    return this.near.moving || this.near.playingExits || this.far.stale;
  }

  get colors(): Colors {
    this.themeColors ??= readColors(this.surface);
    return this.themeColors;
  }

  /** Keeps an item in the DOM, in place of the last one for this reason. */
  keepAlive(reason: KeepAliveReason, id: string | undefined): void {
    this.keptAlive.set(reason, id);
  }

  forgetColors(): void {
    this.themeColors = undefined;
  }

  /** The scene as a canvas paints it: the same object for as long as that would look the same. */
  canvasFrame(): CanvasFrame {
    const { colors, painted } = this;
    const { state, drawing } = this.scene!;
    const { measure, engine } = this.environment.sizes;
    const inputs = [drawing, colors, measure, ...looksOf(state)];
    if (painted && sameList(painted.inputs, inputs)) return painted.frame;
    const flags = new Map(state.flags);
    const scene = flags.delete('hover') ? this.scene!.withState({ ...state, flags }) : this.scene!;
    const frame = {
      scene,
      colors,
      measure,
      matches: engine.displays.states.matches(state).ids,
      loaded: this.imageLoaded,
    };
    this.painted = { frame, inputs };
    return frame;
  }

  /** The combo whose painted title is at a point of the view. */
  titleAt(point: Point): string | undefined {
    return this.far.tabs.find((tab) => contains(tab, point) && this.scene!.fold.isVisible(tab.id))?.id;
  }

  /** Whether a scene is small enough to be in the DOM whole. */
  isWhole(scene: Scene): boolean {
    return this.whole(scene.fold) !== undefined;
  }

  show(scene: Scene, templates: Templates, { animate, shift = ORIGIN }: Transition): void {
    const { scene: before, cut: old, camera, near } = this;
    const { zoom } = camera.viewport;
    const cut = this.cutFor(scene);
    if (cut !== old) this.cutZoom = zoom;
    this.scene = scene;
    this.cut = cut;
    this.templates = templates;

    const inDom = cut.canvas === 'nothing' && old?.canvas === 'nothing';
    const count = near.items.size + near.edges.size + cut.items.length + cut.edges.length;
    const moves = inDom && (!cut.area || count <= MAX_ANIMATED);
    if (!moves) near.stopMoving();
    this.transformPlane();
    const implied = scene.withImpliedEdges();
    near.show({
      scene: implied.scene,
      before,
      wanted: {
        items: [...cut.items, ...this.exemptFromCulling(scene, cut)],
        edges: [...(cut.canvas === 'nothing' ? cut.edges : hoveredEdges(scene)), ...implied.edges],
      },
      zoom,
      templates: cut.canvas === 'everything' ? undefined : templates,
      shift,
      animate: animate && moves,
    });
    this.paint(shift);
  }

  /** Follows the camera. Returns whether the DOM has changed. */
  followCamera(): boolean {
    const { scene, near, camera } = this;
    if (!scene) return false;
    const { zoom } = camera.viewport;
    this.promoteToLayer(zoom === this.placedZoom);
    const outdated =
      !this.cutHolds() ||
      [near.items, near.edges].some((views) => [...views.values()].some((view) => view.changesLevelAt(zoom)));
    if (outdated) this.show(scene, this.templates!, { animate: false });
    else {
      this.transformPlane();
      this.paint();
    }
    return outdated;
  }

  clear(): void {
    this.scene = undefined;
    this.cut = undefined;
    this.painted = undefined;
    this.near.clear();
    this.far.hide();
  }

  destroy(): void {
    this.scene = undefined;
    this.promoteToLayer(false);
    this.near.destroy();
    this.far.hide();
  }

  private readonly imageLoaded = (): void => {
    if (this.painted) {
      requestAnimationFrame(() => {
        if (this.scene) this.paint();
      });
    }
    this.painted = undefined;
  };

  private cutFor(scene: Scene): Cut {
    const { camera } = this;
    const whole = this.whole(scene.fold);
    if (whole) return whole;
    const { scene: before, cut } = this;
    if (before?.drawing === scene.drawing && this.cutHolds()) return cut!;
    const dragGoesOn = scene.isDragging && this.cutInDrag && before?.fold === scene.fold && this.cutHolds();
    if (dragGoesOn && stillCovers(cut!, scene.drawing, camera.area)) return cut!;
    this.cutInDrag = scene.isDragging;
    return cutAround(scene, camera.area, camera.viewport.zoom);
  }

  /** Whether the last cut still covers the view, at about the zoom that it was made for. */
  private cutHolds(): boolean {
    const { cut, camera } = this;
    const closer = camera.viewport.zoom / this.cutZoom;
    if (!cut?.area) return !!cut;
    return contains(cut.area, camera.area) && closer < (cut.canvas === 'nothing' ? 2 : 1.1);
  }

  /** What has the focus or is being dragged stays alive, in view or not. */
  private exemptFromCulling(scene: Scene, cut: Cut): string[] {
    if (!cut.area) return [];
    const focused = focusedIn(this.plane);
    const holder = focused && [...this.near.items.values()].find((view) => view.element.contains(focused));
    const dragged = [...(scene.state.flags.get('dragging') ?? [])].slice(0, MAX_DRAGGED_IN_DOM);
    const ids = [holder?.id, ...this.keptAlive.values(), ...dragged].filter(
      (id) => id !== undefined && scene.fold.graph.item(id),
    );
    return ids.map((id) => scene.fold.visibleOf(id!));
  }

  /** For the time of a pan, the browser moves the DOM as a bitmap. At rest or in a zoom, that would blur it. */
  private promoteToLayer(panning: boolean): void {
    clearTimeout(this.demotion);
    this.plane.style.willChange = panning ? 'transform' : '';
    if (panning) this.demotion = setTimeout(() => this.promoteToLayer(false), LAYER_LINGER_MS);
  }

  private transformPlane(): void {
    const { x, y, zoom } = this.camera.viewport;
    const { style, classList } = this.plane;
    this.placedZoom = zoom;
    style.transform = `translate(${x}px, ${y}px) scale(${zoom})`;
    // The size of a screen pixel in the graph, in powers of two, because each new value restyles every element.
    const pixel = String(2 ** Math.max(0, Math.round(-Math.log2(zoom))));
    if (style.getPropertyValue('--dag-pixel') !== pixel) style.setProperty('--dag-pixel', pixel);
    classList.toggle('dag-small', zoom < 0.35);
    if (this.surface.dataset['canvas'] !== this.cut!.canvas) this.surface.dataset['canvas'] = this.cut!.canvas;
  }

  private paint(shift: Point = ORIGIN): void {
    const { canvas, items } = this.cut!;
    if (canvas !== 'nothing') {
      this.far.show(canvas === 'edges' ? this.edgesOnly(this.canvasFrame()) : this.canvasFrame(), shift);
    }
    // Titles would be at the end of a motion while their combos are still on the way.
    else if (this.camera.viewport.zoom < READABLE_ZOOM && !this.near.moving) {
      this.far.showTitles(this.canvasFrame(), items);
    } else this.far.hide();
  }
}

/** All in a state that can change how an element looks, but for the hover, which the DOM shows over the canvas. */
export function looksOf(state: State): unknown[] {
  const flags = [...state.flags].flatMap(([name, ids]) => (name === 'hover' || !ids.size ? [] : [name, ids]));
  return [...Object.values({ ...state, flags: undefined }), ...flags];
}

/** The edges that the hover brings out over the canvas: the hovered one, or those of the hovered item. */
function hoveredEdges({ state: { graph, flags }, fold, isDragging }: Scene): string[] {
  return [...(flags.get('hover') ?? [])].flatMap((reference) => {
    if (graph.kindOf(reference) === 'edge') return fold.edgeFor(graph.element(reference)!.id)?.id ?? [];
    const edges = isDragging || !fold.isVisible(reference) || fold.isOpen(reference) ? [] : fold.edgesAt(reference);
    // To bring out only some would say that those are all.
    return edges.length > MAX_EDGES ? [] : edges.map(({ id }) => id);
  });
}
