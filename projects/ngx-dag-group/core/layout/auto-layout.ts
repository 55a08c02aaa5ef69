import { cached, differences } from '../collections';
import type { Size } from '../geometry';
import { sameList } from '../model/equal';
import type { Fold } from '../model/fold';
import { sameStructure, type Graph } from '../model/graph';
import { withNoProgress, type Steps } from '../steps';
import { buildTopology } from './layered/build-topology';
import type { Scope, Topology } from './layered/topology';
import { NO_PORTS, samePortKeys, setEdgePorts, type EdgePorts } from './ports/edge-ports';
import { orderPorts } from './ports/port-order';
import { NestedDrawing } from './scope/drawing';
import { flowIn } from './scope/frame';
import { layOutScope } from './scope/lay-out-scope';
import type { ScopeFlow, ScopeLayout } from './scope/scope-layout';
import type { Direction, Drawing, LayoutInput, SiblingOrder } from './types';
import { WorkBudget } from './work-budget';
import { betterFitOf, layOutShaped, prepareForToggles } from './wrapping/shape-scope';

/**
 * The automatic layout of one view. It works in two stages, and caches both:
 *
 * 1. `buildTopology` ranks and orders the whole graph. That is redone only when the structure, the given order or
 *   the order of ports changes.
 * 2. `layOutScope` gives coordinates to the inside of each open combo, the innermost first. A toggle or a new size
 *   redoes only the scopes around the item.
 *
 * @example
 * const layout = new AutoLayout();
 * const before = finish(layout.run(input, 'all'));
 * const after = finish(layout.run(inputWithWiderNode, ['node']));
 */
export class AutoLayout {
  /** The topology, and what it was built from. */
  private built?: { graph: Graph; order: SiblingOrder; ports: EdgePorts; readonly topology: Topology };
  /** The direction for which the order of the ports is known to hold. None if an item has changed since. */
  private portsOrderedFor?: Direction;
  /** What `sizeOf` answered for the items that are not open. */
  private readonly sizes = new Map<string, Size>();
  private readonly layouts = new Map<Scope, ScopeLayout>();
  private lastFold?: Fold;

  /** With `runsOnce`, it keeps no sizes for a next run. */
  constructor(private readonly options: { readonly runsOnce?: boolean } = {}) {}

  /**
   * Lays out the input. A run may be dropped at any yield, and must be once the next has been asked for.
   *
   * @param resized The items whose `sizeOf` or `comboOf` may answer otherwise than at the last call, and both ends of
   * each edge whose ports differ. `'all'` also
   * covers the labels of edges.
   */
  run(input: LayoutInput, resized: Iterable<string> | 'all'): Steps<Drawing> {
    this.invalidate(input.fold, resized);
    return this.steps(input);
  }

  /** Drops what is out of date from the caches. It runs before the first step, so a dropped run loses no change. */
  private invalidate(fold: Fold, resized: Iterable<string> | 'all'): void {
    const last = this.lastFold ?? fold;
    this.lastFold = fold;
    if (resized === 'all') {
      this.sizes.clear();
      this.portsOrderedFor = undefined;
    } else for (const id of resized) this.forget(id, { inside: true });
    if (resized === 'all' || last.mergeEdges !== fold.mergeEdges) this.layouts.clear();
    for (const id of differences(last.collapsed, fold.collapsed)) this.forget(id, { inside: false });
  }

  /** Drops an item's size and the layouts of all scopes around it. With `inside`, also that of its own members. */
  private forget(id: string, { inside }: { inside: boolean }): void {
    this.sizes.delete(id);
    if (inside) this.portsOrderedFor = undefined;
    const item = this.built?.topology.items.get(id);
    if (inside && item?.inside) this.layouts.delete(item.inside);
    for (let scope = item?.scope; scope; scope = scope.owner?.scope) this.layouts.delete(scope);
  }

  private *steps(input: LayoutInput): Steps<Drawing> {
    const { fold, settings, order = [] } = input;
    const { graph } = fold;
    const budget = new WorkBudget();
    const ports = fold.ports ? yield* withNoProgress(fold.ports.all()) : NO_PORTS;
    if (
      !this.built ||
      !sameOrder(this.built.order, order) ||
      !sameStructure(this.built.graph, graph) ||
      !this.takePorts(ports, input)
    ) {
      this.built = undefined;
      this.layouts.clear();
      for (const id of this.sizes.keys()) if (!graph.item(id)) this.sizes.delete(id);
      this.built = { graph, order, ports, topology: yield* buildTopology(input, ports, budget) };
    }
    const { topology } = Object.assign(this.built, { graph, order, ports });
    this.portsOrderedFor = settings.direction;
    budget.phase(1);
    const { direction, nodeGap, rankGap, joints, aspectRatio } = settings;
    const flow = { direction, nodeGap, rankGap, joints, aspectRatio, mirrored: false };
    const root = yield* this.layOut(topology.scopes[0], flow, input, budget, 1 / (topology.items.size || 1));
    const drawing = new NestedDrawing(fold, topology, yield* betterFitOf(root, input, budget));
    return aspectRatio ? Object.assign(drawing, { prepare: () => prepareForToggles(root, input) }) : drawing;
  }

  private sizeOf(id: string, input: LayoutInput): Size {
    return this.options.runsOnce ? input.sizeOf(id) : cached(this.sizes, id, () => input.sizeOf(id));
  }

  /** Gives the topology the present ports. Returns false if it was built for other keys, or another order of them. */
  private takePorts(ports: EdgePorts, input: LayoutInput): boolean {
    const { topology, ports: old } = this.built!;
    if (!samePortKeys(old, ports)) return false;
    if (ports.size === 0 || (ports === old && this.portsOrderedFor === input.settings.direction)) return true;
    setEdgePorts(topology, input.fold.graph, ports);
    return !orderPorts(topology, input);
  }

  /** Lays out a scope after the open combos in it, unless it is cached. `itemShare` is the progress of one item. */
  private *layOut(
    scope: Scope,
    outer: ScopeFlow,
    input: LayoutInput,
    budget: WorkBudget,
    itemShare: number,
  ): Steps<ScopeLayout> {
    const known = this.layouts.get(scope);
    if (known && sameFlow(known.outer, outer)) {
      budget.advance(scope.count * itemShare);
      return known;
    }
    const combo = scope.owner && input.comboOf(scope.owner.id);
    const flow = flowIn(scope, combo, outer);
    const sizes: Size[] = [];
    const insides: (ScopeLayout | undefined)[] = [];
    for (const { id, inside } of scope.items) {
      const isOpen = inside && !input.fold.collapsed.has(id);
      const inner = isOpen ? yield* this.layOut(inside, flow, input, budget, itemShare) : undefined;
      sizes.push(inner ?? this.sizeOf(id, input));
      insides.push(inner);
      if (budget.spend(20)) yield budget.share;
    }
    const task = { scope, combo, outer, flow, sizes, insides };
    const layout = yield* (flow.aspectRatio ? layOutShaped : layOutScope)(task, input, budget);
    this.layouts.set(scope, layout);
    budget.advance(scope.items.length * itemShare);
    return layout;
  }
}

function sameFlow(a: ScopeFlow, b: ScopeFlow): boolean {
  return (['direction', 'nodeGap', 'rankGap', 'joints', 'aspectRatio', 'mirrored'] as const).every(
    (key) => a[key] === b[key],
  );
}

function sameOrder(a: SiblingOrder, b: SiblingOrder): boolean {
  return a === b || (a.length === b.length && a.every((list, i) => sameList(list, b[i])));
}
