import type { EnvironmentInjector } from '@angular/core';
import type { ElementDisplay, Point } from 'ngx-dag-group/core';
import { sameStructure, sameValue, titleHoles, without, type ElementIds } from 'ngx-dag-group/internal';
import type { Scene } from '../../layout/scene';
import { templateFor, type Templates } from '../../layout/template-lookup';
import { Tween } from '../../viewport/tween';
import { createSvg, focusedIn } from '../dom';
import { GraphLayer } from '../ngx-graph/graph-layer';
import { EdgeView } from './edge-view';
import type { ElementView, ViewEnvironment } from './element-view';
import { ItemView } from './item-view';
import { EDGE_MOTION, ITEM_MOTION, type Motion } from './morph';
import { OverEdges } from './over-edges';

type AnyView = ItemView | EdgeView;

/** What to show, and how to get there from what is shown. */
interface NearFrame {
  readonly scene: Scene;
  /** The elements that should be in the DOM. */
  readonly wanted: ElementIds;
  readonly zoom: number;
  /** None in the far view, where the few elements in the DOM are drawn as the canvas would. */
  readonly templates?: Templates;
  /** The scene that was shown last; none for a first picture. */
  readonly before?: Scene;
  /** How far the canvas has been moved under the camera, which must not show as motion. */
  readonly shift: Point;
  readonly animate: boolean;
}

/** Keeps a view for each wanted element, hands them to ngx-graph, and animates changes. */
export class NearView {
  /** The views of nodes and combos by id, those that are leaving included. */
  readonly items = new Map<string, ItemView>();
  /** The views of edges by id, those that are leaving included. */
  readonly edges = new Map<string, EdgeView>();

  private readonly byElement = new WeakMap<EventTarget, AnyView>();
  /** Views that have left the picture and still play the host's exit animation. */
  private readonly exiting = new Set<object>();
  private readonly tween = new Tween();
  private readonly layer: GraphLayer;
  private readonly overEdges = new OverEdges();
  private clusters = new Set<ItemView>();
  /** The open combos from back to front: those at rest, and those that are dragged over them. */
  private comboLayers: readonly (readonly ItemView[])[] = [];
  /** Lies under all edges, and holds their hit areas while any edge has a control. */
  private readonly hitAreas = createSvg('g', 'dag-grips');

  /**
   * `redraw` is called when an animation ends. It should show the same frame again, which removes the views that have
   * left.
   */
  constructor(
    private readonly host: HTMLElement,
    injector: EnvironmentInjector,
    private readonly environment: ViewEnvironment,
    private readonly redraw: () => void,
  ) {
    this.layer = new GraphLayer(host, injector, this.overEdges.element);
  }

  /** Whether the animation from one drawing to the next is running. */
  get moving(): boolean {
    return this.tween.running;
  }

  get playingExits(): boolean {
    return this.exiting.size > 0;
  }

  /** The view that an event happened in. */
  viewAt(event: Event): AnyView | undefined {
    for (const target of event.composedPath()) {
      const view = this.byElement.get(target);
      if (view) return view.leaving ? undefined : view;
    }
    return undefined;
  }

  /** Whether nothing here has to move from one scene to the next, as after new data that changes only statuses. */
  holdsStill({ drawing: before }: Scene, { drawing: after }: Scene): boolean {
    return (
      before.fold.collapsed === after.fold.collapsed &&
      sameStructure(before.fold.graph, after.fold.graph) &&
      [...this.items.keys()].every((id) => sameValue(before.box(id), after.box(id))) &&
      [...this.edges.keys()].every((id) => sameValue(before.route(id)?.points, after.route(id)?.points))
    );
  }

  /** Brings the DOM up to date with a frame, at once or by starting an animation. */
  show(frame: NearFrame): void {
    const focused = focusedIn(this.host);
    if (frame.animate) {
      this.tween.start((share) => {
        if (share === 1) return this.redraw();
        this.draw(share);
        this.uncoverTitles();
      });
    }
    const entered = [
      ...this.sync(this.items, frame.wanted.items, frame, ITEM_MOTION, (id) => new ItemView(id, this.environment)),
      ...this.sync(
        this.edges,
        frame.wanted.edges,
        frame,
        EDGE_MOTION,
        (id) => new EdgeView(id, this.environment, (end) => this.items.get(end)?.now),
      ),
    ];
    this.draw(this.tween.share);
    this.stack(frame.scene);
    this.uncoverTitles();
    for (const play of entered) play();
    // Moving an element in the DOM takes the focus from it.
    if (focused?.isConnected && !focusedIn(this.host)) focused.focus({ preventScroll: true });
  }

  /** Drops every view at once. */
  clear(): void {
    this.tween.stop();
    this.exiting.clear();
    this.comboLayers = [];
    for (const views of [this.items, this.edges]) {
      for (const view of views.values()) view.destroy();
      views.clear();
    }
    this.layer.show({ clusters: [], links: [], nodes: [] });
    this.overEdges.show([], []);
  }

  /** Ends the running motion where it was going. */
  stopMoving(): void {
    this.tween.stop();
  }

  /** Drops every view, and ngx-graph with them. */
  destroy(): void {
    this.clear();
    this.layer.destroy();
  }

  /**
   * Creates, updates and destroys views to match `wanted`, and sets where each moves from and to. Returns the entry
   * animations, to start once the views are in the page.
   */
  private sync<G extends { opacity: number }, V extends AnyView & ElementView<ElementDisplay, G>>(
    views: Map<string, V>,
    wanted: readonly string[],
    frame: NearFrame,
    motion: Motion<G>,
    create: (id: string) => V,
  ): (() => void)[] {
    const { scene, before, shift, animate, templates, zoom } = frame;
    const { drawing } = scene;
    const entered: (() => void)[] = [];
    const ids = new Set(wanted);
    // While things move, what was in view stays, wherever it is going.
    if (this.moving) for (const id of views.keys()) if (motion.shows(drawing, id)) ids.add(id);

    for (const [id, view] of views) {
      const base: ElementView<ElementDisplay, G> = view;
      if (animate) base.from = base.now;
      if (shift.x || shift.y) {
        base.from = motion.shifted(base.from, shift);
        base.to = motion.shifted(base.to, shift);
      }
      // A node that has become a combo, or the reverse, needs a new view.
      const retyped = ids.has(id) && view instanceof ItemView && view.display.kind !== scene.item(id).kind;
      if (ids.has(id) && !retyped) continue;
      if (!view.leaving && before && !motion.shows(drawing, id)) this.startExit(base, frame, motion);
      if (retyped || (!this.moving && !this.exiting.has(view))) {
        view.destroy();
        views.delete(id);
      }
    }

    for (const id of ids) {
      const known = views.get(id);
      const view = known ?? create(id);
      const base: ElementView<ElementDisplay, G> = view;
      const enters = (!known || known.leaving) && (!before || !motion.shows(before.drawing, id));
      const staysPut = known && !known.leaving && before?.drawing === drawing;
      if (this.exiting.delete(view)) view.painter.cancel();
      const display = view instanceof ItemView ? scene.item(id) : scene.edge(id);
      view.update(scene, templates ? templateFor(templates, display) : known?.host?.view.template, zoom);
      if (!staysPut) base.to = motion.rest(drawing, id);
      const phase = before && motion.exists(before, id) ? 'show' : 'buildIn';
      const plays = enters && before !== scene && !!display.animates?.[phase];
      if (plays) {
        entered.push(() => {
          view.animation = view.painter.play(phase);
        });
      }
      if (known) continue;
      views.set(id, view);
      this.byElement.set(view.element, view);
      const origin = animate && before ? motion.within(before.drawing, drawing, id) : undefined;
      base.from = origin ? motion.shifted(origin, shift) : { ...base.to, opacity: animate ? 0 : 1 };
      if (plays) base.from = { ...base.from, opacity: 1 };
    }
    return entered;
  }

  /**
   * Sends a view that is no longer shown into the combo that hides it. It fades, unless it has an exit animation of its
   * own.
   */
  private startExit<G extends { opacity: number }>(
    view: ElementView<ElementDisplay, G>,
    { scene, before, animate }: NearFrame,
    motion: Motion<G>,
  ): void {
    const phase = motion.exists(scene, view.id) ? 'hide' : 'buildOut';
    const plays = !!view.display.animates?.[phase];
    const goal = animate ? motion.within(scene.drawing, before!.drawing, view.id) : undefined;
    view.to = { ...(goal ?? view.to), opacity: plays ? 1 : 0 };
    view.leave();
    if (!plays) return;
    this.exiting.add(view);
    view.animation = view.painter.play(phase).then(() => {
      if (this.exiting.delete(view)) this.redraw();
    });
  }

  private draw(share: number): void {
    for (const view of this.items.values()) view.draw(share);
    for (const view of this.edges.values()) view.draw(share);
  }

  /** Cuts a hole in each open combo's body where it would cover another's title. */
  private uncoverTitles(): void {
    for (const layer of this.comboLayers) {
      const fullSize = layer.filter(({ leaving, now }) => !leaving && now.scaleX === 1 && now.scaleY === 1);
      const holes = titleHoles(fullSize.map(({ id, now, title }) => ({ id, box: now, title })));
      for (const view of layer) view.cutHoles(holes.get(view.id));
    }
  }

  /** Moves the edges' hit areas under all edges if one could cover a control, else back. Returns the layer, if used. */
  private lowerHitAreas(edges: readonly EdgeView[]): Element[] {
    const layer = edges.some((view) => view.hasControls) ? this.hitAreas : undefined;
    for (const view of edges) {
      const area = view.lowerHitArea(view.leaving ? undefined : layer);
      if (area) this.byElement.set(area, view);
    }
    return layer ? [layer] : [];
  }

  /** Combos lie under edges, and edges under nodes. What is dragged lies over the rest, in the same order. */
  private stack({ state, fold }: Scene): void {
    const { graph } = fold;
    const dragged = state.flags.get('dragging');
    const isCarried = (id: string): boolean =>
      !!dragged?.size && graph.ancestorsOf(id).some((each) => dragged.has(each));
    const isLifted = (view: AnyView): boolean =>
      view instanceof ItemView
        ? !!dragged?.has(view.id) || isCarried(view.id)
        : isCarried(view.display.source) || isCarried(view.display.target);
    // A combo that is closing stays under the members that shrink into it.
    const isCluster = (view: ItemView): boolean => view.isOpen || (this.moving && this.clusters.has(view));
    const items = [...this.items.values()];
    const clusters = items.filter(isCluster).sort((a, b) => a.depth - b.depth);
    for (const view of this.clusters) if (!view.isOpen) view.cutHoles(undefined);
    this.clusters = new Set(clusters);
    // Edges with a label or count go last, so that no other line strikes their text through.
    const hasText = ({ display }: EdgeView): number => Number(display.count > 1 || display.label !== '');
    const links = [...this.edges.values()].sort((a, b) => hasText(a) - hasText(b));
    const nodes = items.filter((view) => !this.clusters.has(view));
    const lifted = new Set([...clusters, ...links, ...nodes].filter(isLifted).map((view) => view.element));
    const open = clusters.filter((view) => view.isOpen);
    this.comboLayers = [false, true].map((dragged) => open.filter((view) => lifted.has(view.element) === dragged));
    const resting = (views: readonly AnyView[]): Element[] =>
      without(
        views.map((view) => view.element),
        lifted,
      );
    this.layer.show({
      clusters: resting(clusters),
      links: [...this.lowerHitAreas(links), ...resting(links)],
      nodes: [...resting(nodes), ...lifted],
    });
    const edges = links.filter(({ element }) => !lifted.has(element));
    const copies = edges.flatMap((view) => {
      const copy = view.copyLabel();
      if (copy) this.byElement.set(copy, view);
      return copy ?? [];
    });
    this.overEdges.show(edges, copies);
  }
}
