import type { Graph, LayoutSettings, Size } from 'ngx-dag-group/core';
import {
  AutoLayout,
  collapseToFit,
  drawGivenPositions,
  sameList,
  type Drawing,
  type LayoutChoice,
  type LayoutInput,
  type Steps,
} from 'ngx-dag-group/internal';
import type { Engine } from '../state/engine';
import { runInSlices, type SliceHandlers } from '../state/slices';
import { orderOf, type OpeningRequest, type State } from '../state/state';
import { PositionKeeper } from './position-keeper';
import type { Sizes } from './sizes';

const NODES_PER_STEP = 1000;
/** Work that nobody waits for leaves most of each frame to the picture. */
const SPARE_SLICE_MS = 4;

/** A state's picture before manual positions. */
export interface Layout {
  readonly state: State;
  readonly input: LayoutInput;
  readonly base: Drawing;
  /** Whether the positions are the data's, and not the automatic layout's. */
  readonly given: boolean;
  /** What is shown of the graph, with the positions that the data is still to get, if there are any. */
  readonly placed?: Graph;
  /** The request that it answers. `state` then has the collapsed combos that were chosen, and the store does not yet. */
  readonly opening?: OpeningRequest;
}

/** A request to open what can be read, and the size of the largest picture that can. */
export interface Opening {
  readonly request: OpeningRequest;
  readonly room: Size;
  accepts(drawing: Drawing): boolean;
}

/** Takes the place of the automatic layout, to bring in others. */
export interface LayoutExtension extends Pick<AutoLayout, 'run'> {
  /** Whether an answer is still to come. */
  readonly working: boolean;
}

/** Keeps a layout up to date with the state, redoing only what changed, in slices when that takes long. */
export class LayoutRunner {
  readonly keeper: PositionKeeper;
  /** Set by `provideNgxGraphLayouts`. */
  extension?: LayoutExtension;

  private layout?: Layout;
  private reportedNoExtension = false;
  private readonly auto = new AutoLayout();
  /** What the last run, finished or not, was started for. */
  private dependencies: readonly unknown[] = [];
  /** Set while a run waits for its next slice. */
  private stopRun?: () => void;
  private stopPreparing?: () => void;
  /** Whether sizes may have changed while positions came from the data, which the automatic layout has not heard of. */
  private autoIsBehind = false;
  /** The layout that has the last changes of size, which may be a trial. None if the run that took them was stopped. */
  private latest?: Layout;
  private sizing?: { state: State; sizeOf(id: string): Size };

  /** `finishedLater` is called when a run that took more than one slice ends. */
  constructor(
    private readonly engine: Engine,
    private readonly sizes: Sizes,
    private readonly finishedLater: () => void,
  ) {
    this.keeper = new PositionKeeper(engine.store);
  }

  get busy(): boolean {
    return this.stopRun !== undefined;
  }

  /**
   * The layout of the present state, or none while that is being worked out. `blocking` waits for it. After a run that
   * failed, it is the last good layout.
   */
  current(
    settings: LayoutSettings,
    { blocking, opening }: { blocking?: boolean; opening?: Opening } = {},
  ): Layout | undefined {
    const { state } = this.engine.store;
    const dependencies = [
      state.graph,
      state.collapsed,
      state.root,
      state.order,
      state.filter,
      state.styling,
      state.mappers,
      this.engine.displays.fold(state).ports,
      settings,
      opening?.request,
      opening?.room.width,
      opening?.room.height,
    ];
    const outdated = !sameList(dependencies, this.dependencies) || this.sizes.hasChanges;
    if (outdated || (blocking && this.busy)) {
      this.dependencies = dependencies;
      this.start(opening ? this.stepsToFit(state, settings, opening) : this.steps(state, settings), blocking);
    }
    return this.busy ? undefined : this.layout;
  }

  cancel(): void {
    this.stopPreparing?.();
    this.stopRun?.();
    this.stopRun = undefined;
  }

  private start(steps: Steps<Layout>, blocking?: boolean): void {
    const { store, problems } = this.engine;
    this.cancel();
    let paused = false;
    const end = (): void => {
      this.stopRun = undefined;
      store.endProgress('layout');
      if (paused) this.finishedLater();
    };
    const handlers: SliceHandlers<Layout> = {
      paused: (done) => {
        paused = true;
        store.showProgress({ phase: 'layout', done });
      },
      done: (layout) => {
        this.layout = layout;
        this.prepare(layout.base);
        end();
      },
      failed: (error) => {
        problems.reportUncaught(error);
        end();
      },
    };
    const stop = runInSlices(steps, handlers, blocking ? Infinity : undefined);
    if (paused) this.stopRun = stop;
  }

  /** Does in the background what would make the next toggle slow. Other layouts are only asked within a run. */
  private prepare({ prepare }: Drawing): void {
    if (!prepare || this.extension) return;
    const failed = (error: unknown): void => this.engine.problems.reportUncaught(error);
    this.stopPreparing = runInSlices(prepare(), { done: () => undefined, failed }, 0, SPARE_SLICE_MS);
  }

  /** Tries states with other combos collapsed, each laid out like any state, and ends with the one that is chosen. */
  private *stepsToFit(state: State, settings: LayoutSettings, { request, room, accepts }: Opening): Steps<Layout> {
    const layOut = (collapsed: ReadonlySet<string>): Steps<Layout> => this.steps({ ...state, collapsed }, settings);
    // Asking for a size marks it as known, so what new data has resized must be found first.
    yield* this.sizes.check(state);
    const collapsed = yield* collapseToFit({
      fold: this.engine.displays.fold(state),
      room,
      accepts,
      sizeOf: (id) => this.sizes.sizeOf(id, state),
      isKept: (id) => request.kept.has(id) || (!request.minZoom && state.collapsed.has(id)),
      *draw(trial) {
        return (yield* layOut(trial.collapsed)).base;
      },
    });
    return { ...(yield* layOut(collapsed)), opening: request };
  }

  /** Laying out maps the elements, which is how a mapper is first found to hide some. They must not be drawn. */
  private *steps(state: State, settings: LayoutSettings): Steps<Layout> {
    const layout = yield* this.layOut(state, settings);
    return this.engine.displays.filtered.catchUp(state) ? yield* this.steps(state, settings) : layout;
  }

  private *layOut(state: State, settings: LayoutSettings): Steps<Layout> {
    const { sizes, latest: layout } = this;
    const { displays } = this.engine;
    yield* sizes.check(state);
    const resized = sizes.takeChanges();
    const anyResized = resized === 'all' || resized.size > 0;
    const fold = displays.fold(state);
    const given = displays.usesGivenPositions(state);
    const input: LayoutInput = {
      fold,
      settings: this.checked(settings),
      order: orderOf(state),
      sizeOf: this.sizeFunction(state, anyResized),
      comboOf: (id) => this.checked(sizes.comboOf(id, state), id),
      labelSizeOf: (edge) => sizes.labelSizeOf(edge, state),
      onProblem: (problem) => this.engine.store.report(problem),
      typeOf: (edge) => displays.plainEdge(edge, state).type,
    };
    const sameInput =
      !!layout &&
      layout.input.fold.isLike(fold) &&
      layout.input.settings === settings &&
      layout.input.order === input.order &&
      // Among given positions an edge's route follows its type, which a mapper may give.
      (!given || (layout.state.mappers === state.mappers && layout.state.styling === state.styling));
    if (sameInput && layout.given === given && !anyResized) return { state, input, base: layout.base, given };

    this.latest = undefined;
    const resizedForAuto = this.autoIsBehind ? 'all' : resized;
    this.autoIsBehind = given;
    if (given && input.sizeOf !== layout?.input.sizeOf) yield* prepareNodes(input);
    if (state.styling.keepPositions) {
      const { input: complete, placed } = yield* this.keeper.place(input, state);
      this.latest = { state, input: complete, base: drawGivenPositions(complete), given, placed };
      return this.latest;
    }
    const base = given ? drawGivenPositions(input) : yield* (this.extension ?? this.auto).run(input, resizedForAuto);
    this.latest = { state, input, base, given };
    return this.latest;
  }

  /** Reports the first choice of a layout that nothing can follow. */
  private checked<T extends LayoutChoice | LayoutSettings>(choice: T, ...ids: string[]): T {
    const { layout = 'layered' } = choice as LayoutChoice;
    if (layout !== 'layered' && !this.extension && !this.reportedNoExtension) {
      this.reportedNoExtension = true;
      const message = '[layout] and style.layout need provideNgxGraphLayouts() among the providers.';
      this.engine.store.report({ severity: ids.length ? 'warning' : 'error', code: 'bad-option', message, ids });
    }
    return choice;
  }

  /** The same function for as long as no size changes, which tells a drawing of given positions to keep its sizes. */
  private sizeFunction(state: State, anyResized: boolean): LayoutInput['sizeOf'] {
    if (anyResized || this.sizing?.state.graph !== state.graph || this.sizing.state.root !== state.root) {
      const sizing = { state, sizeOf: (id: string): Size => this.sizes.sizeOf(id, sizing.state) };
      this.sizing = sizing;
    }
    this.sizing.state = state;
    return this.sizing.sizeOf;
  }
}

/** A drawing of given positions is made in one piece. Mapping its nodes is most of that work, and can be done in steps before. */
function* prepareNodes({ fold: { graph }, sizeOf }: LayoutInput): Steps<void> {
  for (const [index, { id }] of graph.nodes.entries()) {
    sizeOf(id);
    if (index % NODES_PER_STEP === NODES_PER_STEP - 1) yield index / graph.nodes.length;
  }
}
