import { differences } from '../collections';
import type { Size } from '../geometry';
import { sameList } from '../model/equal';
import type { Fold } from '../model/fold';
import { sameStructure, type Graph } from '../model/graph';
import type { Steps } from '../steps';
import { buildTopology } from './layered/build-topology';
import type { Scope, Topology } from './layered/topology';
import { NestedDrawing } from './scope/drawing';
import { flowIn } from './scope/frame';
import { layOutScope } from './scope/lay-out-scope';
import type { ScopeFlow, ScopeLayout } from './scope/scope-layout';
import type { Drawing, LayoutInput, SiblingOrder } from './types';
import { WorkBudget } from './work-budget';

/** The automatic layout of one view. It keeps what it has worked out, and redoes only what a change touches. */
export class AutoLayout {
  private cached?: { graph: Graph; order: SiblingOrder; readonly topology: Topology };
  private readonly sizes = new Map<string, Size>();
  private readonly layout = new Map<Scope, ScopeLayout>();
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
      this.layout.clear();
    }
    for (const id of differences(last.collapsed, fold.collapsed)) this.forget(id, false);
  }

  private forget(id: string, insideToo: boolean): void {
    this.sizes.delete(id);
    const item = this.cached?.topology.items.get(id);
    if (insideToo && item?.inside) this.layout.delete(item.inside);
    for (let scope = item?.scope; scope; scope = scope.owner?.scope) this.layout.delete(scope);
  }

  private *steps(input: LayoutInput): Steps<Drawing> {
    const { fold, settings, order = [] } = input;
    const { graph } = fold;
    const budget = new WorkBudget();
    if (!this.cached || !sameOrder(this.cached.order, order) || !sameStructure(this.cached.graph, graph)) {
      this.cached = undefined;
      this.layout.clear();
      for (const id of this.sizes.keys()) if (!graph.item(id)) this.sizes.delete(id);
      this.cached = { graph, order, topology: yield* buildTopology(graph, order, budget) };
    }
    const { topology } = Object.assign(this.cached, { graph, order });
    budget.phase(1);
    const root = yield* this.layOut(
      topology.scopes[0],
      { ...settings, mirrored: false },
      input,
      budget,
      1 / (topology.items.size || 1),
    );
    return new NestedDrawing(fold, topology, root);
  }

  private *layOut(
    scope: Scope,
    outer: ScopeFlow,
    input: LayoutInput,
    budget: WorkBudget,
    unit: number,
  ): Steps<ScopeLayout> {
    const known = this.layout.get(scope);
    if (known && sameFlow(known.outer, outer)) {
      budget.advance(scope.count * unit);
      return known;
    }
    const combo = scope.owner && input.comboOf(scope.owner.id);
    const flow = flowIn(scope, combo, outer);
    const sizes: Size[] = [];
    const insides: (ScopeLayout | undefined)[] = [];
    for (const { id, inside } of scope.items) {
      const open =
        inside && !input.fold.collapsed.has(id) ? yield* this.layOut(inside, flow, input, budget, unit) : undefined;
      let size = open ?? this.sizes.get(id);
      if (!size) this.sizes.set(id, (size = input.sizeOf(id)));
      sizes.push(size);
      insides.push(open);
      if (budget.due(20)) yield budget.share;
    }
    const layout = yield* layOutScope({ scope, combo, outer, flow, sizes, insides }, input, budget);
    this.layout.set(scope, layout);
    budget.advance(scope.items.length * unit);
    return layout;
  }
}

function sameFlow(a: ScopeFlow, b: ScopeFlow): boolean {
  return (['direction', 'nodeGap', 'rankGap', 'joints', 'mirrored'] as const).every((key) => a[key] === b[key]);
}

function sameOrder(a: SiblingOrder, b: SiblingOrder): boolean {
  return a === b || (a.length === b.length && a.every((list, i) => sameList(list, b[i])));
}
