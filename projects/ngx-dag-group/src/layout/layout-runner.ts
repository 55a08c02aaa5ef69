import type { LayoutSettings, Size } from 'ngx-dag-group/core';
import {
  AutoLayout,
  drawGivenPositions,
  sameList,
  type Drawing,
  type LayoutInput,
  type Steps,
} from 'ngx-dag-group/internal';
import type { Engine } from '../state/engine';
import { runInSlices } from '../state/slices';
import type { State } from '../state/state';
import type { Sizes } from './sizes';

const NODES_PER_STEP = 1000;

/** A state's picture before manual positions. */
export interface Layout {
  readonly state: State;
  readonly input: LayoutInput;
  readonly base: Drawing;
  readonly preset: boolean;
}

/** Keeps a layout up to date with the state, redoing only what changed, in slices when that takes long. */
export class LayoutRunner {
  layout?: Layout;

  private readonly auto = new AutoLayout();
  private dependencies: readonly unknown[] = [];
  private drop?: () => void;
  /** Sizes that changed while positions came from the data, which the automatic layout has not heard of. */
  private autoIsBehind = false;
  private unfinished = false;
  private sizing?: { state: State; sizeOf(id: string): Size };

  constructor(
    private readonly engine: Engine,
    private readonly sizes: Sizes,
    private readonly finishedLater: () => void,
  ) {}

  get busy(): boolean {
    return this.drop !== undefined;
  }

  /** Starts the work that the state calls for, dropping any that it outdates. Returns whether the layout is ready. */
  update(state: State, settings: LayoutSettings, atOnce: boolean): boolean {
    const dependencies = [state.graph, state.collapsed, state.root, state.order, state.look, state.mappers, settings];
    if (sameList(dependencies, this.dependencies) && !this.sizes.hasChanges && !(atOnce && this.busy)) {
      return !this.busy;
    }
    this.dependencies = dependencies;
    this.cancel();

    const { store, problems } = this.engine;
    let paused = false;
    let ended = false;
    const end = (): void => {
      ended = true;
      this.drop = undefined;
      if (store.progress.value?.phase === 'layout') store.showProgress(null);
      if (paused) this.finishedLater();
    };
    const drop = runInSlices(
      this.steps(state, settings),
      {
        paused: (done) => {
          paused = true;
          store.showProgress({ phase: 'layout', done });
        },
        done: (layout) => {
          this.layout = layout;
          end();
        },
        failed: (error) => {
          problems.reportUncaught(error);
          end();
        },
      },
      atOnce ? Infinity : undefined,
    );
    if (!ended) this.drop = drop;
    return ended;
  }

  cancel(): void {
    this.drop?.();
    this.drop = undefined;
  }

  private *steps(state: State, settings: LayoutSettings): Steps<Layout> {
    const { sizes, layout } = this;
    const { displays } = this.engine;
    yield* sizes.check(state);
    const resized = sizes.takeChanges();
    const fold = displays.fold(state);
    const preset = displays.isPreset(state);
    const anyResized = resized === 'all' || resized.size > 0;

    // The same function tells a preset drawing that it may keep its sizes.
    if (
      !this.sizing ||
      anyResized ||
      this.sizing.state.graph !== state.graph ||
      this.sizing.state.root !== state.root
    ) {
      const sizing = { state, sizeOf: (id: string): Size => sizes.sizeOf(id, sizing.state) };
      this.sizing = sizing;
    }
    this.sizing.state = state;
    const input: LayoutInput = {
      fold,
      settings,
      order: state.order,
      sizeOf: this.sizing.sizeOf,
      comboOf: (id) => sizes.comboOf(id, state),
      labelSizeOf: (edge) => sizes.labelSizeOf(edge, state),
    };
    const unchanged =
      !anyResized &&
      !this.unfinished &&
      layout?.input.fold === fold &&
      layout.input.settings === settings &&
      layout.input.order === state.order;
    if (unchanged && layout.preset === preset) return { ...layout, state, input };

    this.unfinished = true;
    const forAuto = this.autoIsBehind ? 'all' : resized;
    this.autoIsBehind = preset;
    if (preset && this.sizing.sizeOf !== layout?.input.sizeOf) yield* prepareNodes(input);
    const base = preset ? drawGivenPositions(input) : yield* this.auto.run(input, forAuto);
    this.unfinished = false;
    return { state, input, base, preset };
  }
}

/** A preset drawing is made in one piece. Mapping its nodes is most of that work, and can be done in steps before. */
function* prepareNodes({ fold: { graph }, sizeOf }: LayoutInput): Steps<void> {
  for (const [index, { id }] of graph.nodes.entries()) {
    sizeOf(id);
    if (index % NODES_PER_STEP === NODES_PER_STEP - 1) yield index / graph.nodes.length;
  }
}
