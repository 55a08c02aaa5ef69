import {
  afterNextRender,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChildren,
  effect,
  EnvironmentInjector,
  inject,
  Injector,
  input,
  NgZone,
  numberAttribute,
  PendingTasks,
  signal,
  untracked,
  viewChild,
  ViewContainerRef,
  type AfterContentChecked,
  type ElementRef,
  type OnDestroy,
  type OnInit,
} from '@angular/core';
import { outputFromObservable, takeUntilDestroyed } from '@angular/core/rxjs-interop';
import type {
  ComboMapper,
  Direction,
  EdgeMapper,
  Graph,
  GraphInput,
  EdgeRouting,
  ImpliedEdgesOption,
  NodeMapper,
  Padding,
  PositionsOption,
} from 'ngx-dag-group/core';
import { DEFAULT_SETTINGS, directionOf, requireElement, sameValue } from 'ngx-dag-group/internal';
import { filter, Observable, ReplaySubject, Subject, switchAll } from 'rxjs';
import { CONNECT_TOOLS } from '../interaction/connect-tools';
import { Interactions, type ToolContext } from '../interaction/interactions';
import type {
  CanConnect,
  CanDrag,
  CanDrop,
  ComboGrip,
  InteractionOptions,
  ToggleTrigger,
  WheelOption,
} from '../interaction/options';
import type { DagPointerEvent } from '../interaction/pointer/pointer-event';
import type { NodeSize } from '../layout/sizes';
import { sameTemplates, templatesByType } from '../layout/template-lookup';
import { AttachedView } from '../render/attached-view';
import { GraphView } from '../render/graph-view';
import { LAYOUT_EXTENSION, type NgxGraphLayout } from '../render/ngx-graph/layout-extension';
import type { ViewOptions } from '../render/options';
import { ComboService } from '../state/combo.service';
import type { ChildLoader } from '../state/data/lazy-combos';
import type { DagDragEvent, DropEffect } from '../state/events';
import type { Id } from '../state/ids';
import type { SavedState } from '../state/saved/saved-format';
import type { Styling } from '../state/state';
import { Bindings } from './bindings';
import { ChromeComponent } from './chrome.component';
import { ELEMENT_TYPES } from './element-types';
import { numberOr, orElse, toAspectRatio } from './input-defaults';
import { claim, SERVICE_PROVIDERS } from './own-service';
import { checkedSettings } from './settings';
import { DagComboDirective, DagEdgeDirective, DagNodeDirective } from './templates';
import { DAG_TEXT } from './text';

/**
 * Draws a graph with nested combos, which people collapse, drag and regroup. Its state is in `service`.
 *
 * @example
 * <dag-group [data]="pipeline" [(collapsed)]="closed">
 *   <ng-template dagNode let-node>{{ node.label }}</ng-template>
 * </dag-group>
 */
@Component({
  selector: 'dag-group',
  imports: [ChromeComponent],
  providers: [SERVICE_PROVIDERS, { provide: AttachedView }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dag-chrome />
    <div
      #surface
      class="dag-surface"
      role="tree"
      [attr.aria-label]="ariaLabel() ?? text.graph"
      [attr.aria-description]="text.instructions"
      [attr.aria-multiselectable]="selectable()"
    ></div>
    <div hidden><ng-template #views /></div>
    <ng-content />
  `,
  styleUrls: ['../render/theme/theme.css', './dag-group.component.css'],
})
export class DagGroupComponent implements OnInit, AfterContentChecked, OnDestroy {
  /** The host's service if it provides one, else the component's own. */
  readonly service = inject(ComboService);

  // Callbacks are typed for the payload `never`, so that one written for any payload type is accepted.

  /** The graph, in any supported format. Give a new object to update it. */
  readonly data = input<GraphInput | null>();
  /** Names the document that `data` holds. When it changes, no view state or history is kept, whatever the ids. */
  readonly graphId = input<Id | null>();
  /** The ids of the closed combos. Without it, the data says which start closed. */
  readonly collapsed = input<readonly Id[] | null>();
  /** Whether a graph starts with only as many combos open as can be read. `collapsed`, `state` and the data win. */
  readonly autoCollapse = input(false, { transform: booleanAttribute });
  /** The ids of the hidden elements. Without it, the data says which start hidden. */
  readonly hiddenIds = input<readonly Id[] | null>();
  /** The ids of the selected elements. */
  readonly selection = input<readonly Id[] | null>();
  /** A view state from `getState`, to show. */
  readonly state = input<SavedState | string | null>();
  /** Loads the members of each empty combo when it first opens. */
  readonly loadChildren = input<ChildLoader<never> | null>();

  /** One of ngx-graph's layouts, by name or as an object, in place of ours. It needs `provideNgxGraphLayouts()`. */
  readonly layout = input<NgxGraphLayout | null>();
  /** The `settings` of that layout. */
  readonly layoutSettings = input<object | null>();
  /** The way that edges point. Without it, the data's own `direction` applies, or else `LR`. */
  readonly direction = input(DEFAULT_SETTINGS.direction, {
    transform: (given: Direction | null | undefined): Direction => {
      this.hostDirection.set(given);
      return given ?? DEFAULT_SETTINGS.direction;
    },
  });
  /** The room between neighbours in one rank. */
  readonly nodeGap = input(DEFAULT_SETTINGS.nodeGap, { transform: numberOr(DEFAULT_SETTINGS.nodeGap) });
  /** The room between ranks. */
  readonly rankGap = input(DEFAULT_SETTINGS.rankGap, { transform: numberOr(DEFAULT_SETTINGS.rankGap) });
  /** Wraps the drawing towards this width over height. `auto` follows the shape of the element. */
  readonly aspectRatio = input(undefined, { transform: toAspectRatio });
  /** The padding of combos that have none of their own. */
  readonly padding = input<number | Partial<Padding> | null>();
  /** The size of nodes whose data gives none. Without it they are measured. */
  readonly nodeSize = input<NodeSize<never> | null>();
  /** `ignore` lays out automatically even when every node has a position. `keep` holds all positions in the data. */
  readonly positions = input('auto', { transform: orElse<PositionsOption>('auto') });
  /** `orthogonal` leads the edges among given positions round the boxes, from side to side. */
  readonly edgeRouting = input<EdgeRouting | null>();
  /** Whether several edges into one target meet at a joint before it. */
  readonly joints = input(false, { transform: booleanAttribute });
  /** Whether edges that collapsing brings onto the same pair become one. */
  readonly mergeEdges = input(true, { transform: booleanAttribute });
  /** `hide` leaves out each edge that a longer path implies, unless one of its ends is hovered or selected. */
  readonly impliedEdges = input<ImpliedEdgesOption | null>();
  /** Finds the ids of edges to leave out in the same way, as `findMinorEdges` does. `impliedEdges` takes its place. */
  readonly minorEdges = input<((graph: Graph) => ReadonlySet<string>) | null>();
  /** Whether a dashed edge stands for each dependency that runs through hidden items. */
  readonly bridging = input(false, { transform: booleanAttribute });

  /** Maps nodes to their look. */
  readonly node = input<NodeMapper | NodeMapper<never> | null>();
  /** Maps combos to their look. */
  readonly combo = input<ComboMapper | ComboMapper<never> | null>();
  /** Maps edges to their look. */
  readonly edge = input<EdgeMapper | EdgeMapper<never> | null>();
  /** Whether toggles, new layouts and camera moves are animated. */
  readonly animated = input(true, { transform: booleanAttribute });
  /** The name of the graph, for screen readers. */
  readonly ariaLabel = input<string | null>();

  /** How far people can zoom out, unless the graph needs more to fit. */
  readonly minZoom = input(0.1, { transform: numberAttribute });
  /** How far people can zoom in. */
  readonly maxZoom = input(4, { transform: numberAttribute });
  /** `ctrl-zoom` lets the plain wheel scroll the page. */
  readonly wheel = input('zoom', { transform: orElse<WheelOption>('zoom') });
  /** What toggles a combo, besides its button and Enter. */
  readonly toggleOn = input('dblclick', { transform: orElse<ToggleTrigger>('dblclick') });
  /** Whether people can select. */
  readonly selectable = input(true, { transform: booleanAttribute });
  /** Whether people can drag. */
  readonly dragEnabled = input(true, { transform: booleanAttribute });
  /** `body` drags an open combo by any part of it, where `header` leaves its body to pan the view. */
  readonly dragComboBy = input('header', { transform: orElse<ComboGrip>('header') });
  /** Whether a drag shows an outline, and moves the items only at the drop. */
  readonly dragGhost = input(false, { transform: booleanAttribute });
  /** What a drop does. */
  readonly dropEffect = input('move', { transform: orElse<DropEffect>('move') });
  /** Whether an item may be dragged. */
  readonly canDrag = input<CanDrag<never> | null>();
  /** Whether an item may join a combo, or the canvas for `null`. */
  readonly canDrop = input<CanDrop<never> | null>();
  /** Whether people can connect, delete, group and ungroup. */
  readonly editable = input(false, { transform: booleanAttribute });
  /** Whether people may add an edge. */
  readonly canConnect = input<CanConnect<never> | null>();
  /** Whether people may add an edge that closes a cycle. */
  readonly allowCycles = input(true, { transform: booleanAttribute });

  /** @internal */
  readonly toolContext = signal<ToolContext | undefined>(undefined);

  protected readonly text = inject(DAG_TEXT);
  private readonly zone = inject(NgZone);
  private readonly tasks = inject(PendingTasks);
  private readonly engine = this.service.engine;
  private readonly bindings = new Bindings(this.engine, this.tasks);
  /** The input as it was bound, since `direction()` cannot tell `LR` from none. */
  private readonly hostDirection = signal<Direction | null | undefined>(undefined);
  private readonly dataDirection = signal(directionOf(this.engine.store.state.graph));
  private readonly pointerEvents = new Subject<DagPointerEvent>();
  /** Gets the view's stream once there is a view. Frames are watched only while the host listens. */
  private readonly viewSettled = new ReplaySubject<Observable<void>>(1);

  /** The ids of the closed combos, when they change. */
  readonly collapsedChange = outputFromObservable(this.bindings.changesOf('collapsed'));
  /** The ids of the hidden elements, as `hidden$` has them, when they change. */
  readonly hiddenIdsChange = outputFromObservable(this.bindings.changesOf('hidden'));
  /** The ids of the selected elements, when they change. */
  readonly selectionChange = outputFromObservable(this.bindings.changesOf('selection'));
  /** The pan and zoom, when they change. */
  readonly viewportChange = outputFromObservable(this.service.viewport$);
  /** The picture shows the state, and has stopped moving. */
  readonly settled = outputFromObservable(this.settlements());
  /** Each edit, undo and redo, and the members that a lazy combo loads. */
  readonly graphChange = outputFromObservable(this.service.changes$);
  /** Each error and warning. */
  readonly problem = outputFromObservable(this.service.problems$);
  /** A click on an element or on the canvas. */
  readonly elementClick = outputFromObservable(this.pointer('click'));
  /** A double-click or double tap. */
  readonly elementDblClick = outputFromObservable(this.pointer('dblclick'));
  /** A request for a context menu. */
  readonly elementContextMenu = outputFromObservable(this.pointer('contextmenu'));
  /** The pointer has come onto another element, or onto none. */
  readonly elementHover = outputFromObservable(this.pointer('hover'));
  /** A drag begins. */
  readonly dragStart = outputFromObservable(this.drags('start'));
  /** The pointer moves during a drag. */
  readonly dragMove = outputFromObservable(this.drags('move'));
  /** A regrouping drag comes over a combo. */
  readonly dragEnter = outputFromObservable(this.drags('enter'));
  /** A regrouping drag leaves a combo. */
  readonly dragLeave = outputFromObservable(this.drags('leave'));
  /** A drag ends, and has taken effect. */
  readonly dragDrop = outputFromObservable(this.drags('drop'));
  /** A drag is given up or refused. */
  readonly dragCancel = outputFromObservable(this.drags('cancel'));

  private readonly surface = viewChild.required<ElementRef<HTMLElement>>('surface');
  private readonly views = viewChild.required('views', { read: ViewContainerRef });
  private readonly nodeTemplates = contentChildren(DagNodeDirective);
  private readonly comboTemplates = contentChildren(DagComboDirective);
  private readonly edgeTemplates = contentChildren(DagEdgeDirective);
  private readonly types = inject(ELEMENT_TYPES, { optional: true }) ?? [];
  private readonly attached = inject(AttachedView);
  private readonly view = this.attached.view;
  private readonly connectTools = inject(CONNECT_TOOLS, { optional: true, self: true });
  private readonly injector = inject(Injector);
  private interactions?: Interactions;
  /** Set once the service is this component's to use. */
  private freeService?: () => void;

  private readonly templates = computed(
    () =>
      this.attached.completeTemplates({
        node: templatesByType(this.nodeTemplates()),
        combo: templatesByType(this.comboTemplates()),
        edge: templatesByType(this.edgeTemplates()),
      }),
    { equal: sameTemplates },
  );
  private readonly settings = computed(
    () => {
      const given = this.aspectRatio();
      const aspectRatio = given === 'auto' ? undefined : given;
      return {
        direction: this.hostDirection() ?? this.dataDirection(),
        nodeGap: this.nodeGap(),
        rankGap: this.rankGap(),
        joints: this.joints(),
        aspectRatio,
        layout: this.layout() || undefined,
        layoutSettings: this.layoutSettings(),
        edgeRouting: this.edgeRouting() ?? (this.positions() === 'keep' ? 'orthogonal' : undefined),
      };
    },
    { equal: sameValue },
  );
  private readonly usableSettings = computed(() => {
    const settings = this.settings();
    return untracked(() =>
      checkedSettings(settings, (problem) => queueMicrotask(() => this.engine.problems.report(problem))),
    );
  });
  private readonly styling = computed((): Styling => ({
    node: this.node() as Styling['node'],
    combo: this.combo() as Styling['combo'],
    edge: this.edge() as Styling['edge'],
    types: this.types,
    templateTypes: new Set(Object.values(this.templates()).flatMap((byType) => [...byType.keys()])),
    templatedKinds: Object.entries(this.templates()).flatMap(([kind, byType]) => (byType.has('') ? kind : [])),
    padding: this.padding() ?? undefined,
    mergeEdges: this.mergeEdges(),
    ignorePositions: this.positions() === 'ignore' || !!this.layout(),
    keepPositions: this.positions() === 'keep',
    direction: this.usableSettings().direction,
    bridging: this.bridging() || undefined,
    impliedEdges: this.impliedEdges() ?? undefined,
    minorEdges: this.minorEdges() ?? undefined,
  }));
  private readonly options = computed((): ViewOptions & InteractionOptions => ({
    settings: this.usableSettings(),
    followsShape: this.aspectRatio() === 'auto',
    templates: this.templates(),
    nodeSize: this.nodeSize() as ViewOptions['nodeSize'],
    autoCollapse: this.autoCollapse(),
    animated: this.animated(),
    minZoom: this.minZoom() || 0.1,
    maxZoom: this.maxZoom() || 4,
    wheel: this.wheel(),
    toggleOn: this.toggleOn(),
    selectable: this.selectable(),
    draggable: this.dragEnabled(),
    dragComboBy: this.dragComboBy(),
    dragGhost: this.dragGhost(),
    dropEffect: this.dropEffect(),
    editable: this.editable(),
    allowCycles: this.allowCycles(),
    canDrag: this.canDrag() as InteractionOptions['canDrag'],
    canDrop: this.canDrop() as InteractionOptions['canDrop'],
    canConnect: this.canConnect() as InteractionOptions['canConnect'],
  }));

  constructor() {
    const injector = inject(EnvironmentInjector);
    this.engine.store.committed.pipe(takeUntilDestroyed()).subscribe(() => {
      untracked(() => this.followDataDirection());
      this.bindings.applyWaiting();
    });
    effect(() => {
      const inputs = {
        data: this.data(),
        graphId: this.graphId(),
        collapsed: this.collapsed(),
        autoCollapse: this.autoCollapse(),
        hidden: this.hiddenIds(),
        selection: this.selection(),
        state: this.state(),
        loadChildren: (this.loadChildren() ?? undefined) as ChildLoader | undefined,
        styling: this.styling(),
      };
      if (this.freeService) untracked(() => this.bindings.apply(inputs));
    });
    effect(() => {
      const options = this.options();
      untracked(() => this.configure(options));
    });
    // Runs only in a browser, and outside the zone.
    afterNextRender(() => {
      // A simulated DOM, such as jsdom, lays nothing out, so it gets the empty box that a server renders.
      if (!this.freeService || typeof OffscreenCanvas === 'undefined' || !document.fonts) return;
      const { engine, zone, tasks, text } = this;
      const surface = this.surface().nativeElement;
      const view = new GraphView(
        { surface, container: this.views(), engine, injector, zone, tasks, text },
        this.options(),
      );
      this.injector.get(LAYOUT_EXTENSION, null)?.(view, this.injector);
      const host = {
        service: this.service,
        injector,
        zone,
        text,
        connectTools: this.connectTools,
        pointerEvents: this.pointerEvents,
      };
      const interactions = new Interactions(view, host, this.options());
      this.interactions = interactions;
      this.viewSettled.next(view.settled(() => interactions.pointer.busy));
      this.view.set(view);
      this.toolContext.set(interactions.toolContext);
    });
  }

  /** Picks up an item, or the selection that it is in, for the next click or the M key to put into a combo. */
  pickUp(id: Id): void {
    const item = this.requireItem(id);
    this.interactions?.pickAndPlace.pickUp(item);
  }

  /** Starts an edge at an item or at one of its ports, for the next click or the C key to end on another. */
  connectFrom(id: Id, port?: string): void {
    const item = this.requireItem(id);
    this.interactions?.pickAndPlace.startEdge(item, port);
  }

  /** Shifts an item, or the selection that it is in, as a drag would. */
  moveBy(id: Id, x: number, y: number): void {
    const item = this.requireItem(id);
    this.interactions?.pickAndPlace.nudge(item, x, y);
  }

  // Not in the constructor: Angular creates a component before it removes the one that it replaces.
  ngOnInit(): void {
    this.freeService = claim(this.service, this.injector);
  }

  ngAfterContentChecked(): void {
    this.view()?.environment.templateViews.check();
  }

  ngOnDestroy(): void {
    if (!this.freeService) return;
    this.freeService();
    this.engine.store.deferEmissions(() => {
      this.interactions?.destroy();
      this.view()?.destroy();
    });
    this.view.set(undefined);
    this.toolContext.set(undefined);
    this.bindings.release();
  }

  private requireItem(id: Id): string {
    return this.service.batch(() => requireElement(this.service.graph, String(id), 'node or combo').id);
  }

  private settlements(): Observable<void> {
    return new Observable((subscriber) =>
      this.viewSettled.pipe(switchAll()).subscribe(() => this.zone.run(() => subscriber.next())),
    );
  }

  private drags(type: DagDragEvent['type']): Observable<DagDragEvent> {
    return this.service.drag$.pipe(filter((event) => event.type === type));
  }

  private configure(options: ViewOptions & InteractionOptions): void {
    this.interactions?.configure(options);
    this.view()?.configure(options);
  }

  /** Tells the view at once, as an effect would come after the first frame of data that the service was given. */
  private followDataDirection(): void {
    const direction = directionOf(this.engine.store.state.graph);
    if (direction === this.dataDirection()) return;
    this.dataDirection.set(direction);
    if (this.view()) this.configure(this.options());
  }

  private pointer(type: DagPointerEvent['type']): Observable<DagPointerEvent> {
    return new Observable((subscriber) =>
      this.pointerEvents.subscribe((event) => event.type === type && this.zone.run(() => subscriber.next(event))),
    );
  }
}
