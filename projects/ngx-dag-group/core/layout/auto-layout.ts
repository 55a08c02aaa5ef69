import { differences } from '../collections';
import type { Size } from '../geometry';
import { sameList } from '../model/equal';
import type { Fold } from '../model/fold';
import { sameStructure, type Graph } from '../model/graph';
import type { Steps } from '../steps';
import { LevelDrawing } from './scope/drawing';
import { Pace } from './work-budget';
import { flowIn } from './scope/frame';
import { placeLevel } from './scope/lay-out-scope';
import type { LevelFlow, Placed } from './layered/layered-graph';
import type { Level, Plan } from './layered/topology';
import { planOf } from './layered/build-topology';
import type { Drawing, LayoutInput, SiblingOrder } from './types';

/** The automatic layout of one view. It keeps what it has worked out, and redoes only what a change touches. */
export class AutoLayout {
  private planned?: { graph: Graph; order: SiblingOrder; readonly plan: Plan };
  private readonly sizes = new Map<string, Size>();
  private readonly placed = new Map<Level, Placed>();
  private lastFold?: Fold;

  /**
   * Lays out the input. A run may be dropped at any yield, and must be once the next has been asked for.
   *
   * @param resized The items whose `sizeOf` or `comboOf` may answer otherwise than at the last call. `'all'` also
   * covers the labels of edges.
   */
  run(input: LayoutInput, resized: Iterable<string> | 'all'): Steps<Drawing> {
    this.forgetChanges(input.fold, resized);
    return this.steps(input);
  }

  /** Done before the first step, so that dropping the run loses nothing. */
  private forgetChanges(fold: Fold, resized: Iterable<string> | 'all'): void {
    const last = this.lastFold ?? fold;
    this.lastFold = fold;
    if (resized === 'all') this.sizes.clear();
    else for (const id of resized) this.forget(id, true);
    if (resized === 'all' || last.mergeEdges !== fold.mergeEdges) {
      this.placed.clear();
    }
    for (const id of differences(last.collapsed, fold.collapsed)) this.forget(id, false);
  }

  private forget(id: string, insideToo: boolean): void {
    this.sizes.delete(id);
    const item = this.planned?.plan.items.get(id);
    if (insideToo && item?.inside) this.placed.delete(item.inside);
    for (let level = item?.level; level; level = level.owner?.level) this.placed.delete(level);
  }

  private *steps(input: LayoutInput): Steps<Drawing> {
    const { fold, settings, order = [] } = input;
    const { graph } = fold;
    const pace = new Pace();
    if (!this.planned || !sameOrder(this.planned.order, order) || !sameStructure(this.planned.graph, graph)) {
      this.planned = undefined;
      this.placed.clear();
      for (const id of this.sizes.keys()) if (!graph.item(id)) this.sizes.delete(id);
      this.planned = { graph, order, plan: yield* planOf(graph, order, pace) };
    }
    const { plan } = Object.assign(this.planned, { graph, order });
    pace.phase(1);
    const root = yield* this.place(
      plan.levels[0],
      { ...settings, mirrored: false },
      input,
      pace,
      1 / (plan.items.size || 1),
    );
    return new LevelDrawing(fold, plan, root);
  }

  private *place(level: Level, outer: LevelFlow, input: LayoutInput, pace: Pace, unit: number): Steps<Placed> {
    const known = this.placed.get(level);
    if (known && sameFlow(known.outer, outer)) {
      pace.advance(level.count * unit);
      return known;
    }
    const combo = level.owner && input.comboOf(level.owner.id);
    const flow = flowIn(level, combo, outer);
    const sizes: Size[] = [];
    const insides: (Placed | undefined)[] = [];
    for (const { id, inside } of level.items) {
      const open =
        inside && !input.fold.collapsed.has(id) ? yield* this.place(inside, flow, input, pace, unit) : undefined;
      let size = open ?? this.sizes.get(id);
      if (!size) this.sizes.set(id, (size = input.sizeOf(id)));
      sizes.push(size);
      insides.push(open);
      if (pace.due(20)) yield pace.share;
    }
    const placed = yield* placeLevel({ level, combo, outer, flow, sizes, insides }, input, pace);
    this.placed.set(level, placed);
    pace.advance(level.items.length * unit);
    return placed;
  }
}

function sameFlow(a: LevelFlow, b: LevelFlow): boolean {
  return (['direction', 'nodeGap', 'rankGap', 'joints', 'mirrored'] as const).every((key) => a[key] === b[key]);
}

function sameOrder(a: SiblingOrder, b: SiblingOrder): boolean {
  return a === b || (a.length === b.length && a.every((list, i) => sameList(list, b[i])));
}
