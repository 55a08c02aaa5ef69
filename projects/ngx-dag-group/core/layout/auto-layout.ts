import { cached, differences } from '../collections';
import type { Size } from '../geometry';
import { countsOf } from '../model/counts';
import type { Fold } from '../model/fold';
import { partOf, withNoProgress, type Steps } from '../steps';
import type { Scope } from './layered/topology';
import { NO_PORTS } from './ports/edge-ports';
import { orderPorts } from './ports/port-order';
import { NestedDrawing } from './scope/drawing';
import { flowIn } from './scope/frame';
import { layOutScope } from './scope/lay-out-scope';
import type { ScopeFlow, ScopeLayout } from './scope/scope-layout';
import { Sections, type Section, type SectionSizes } from './sections';
import type { Drawing, LayoutInput } from './types';
import { WorkBudget } from './work-budget';
import { betterFitOf, layOutShaped, prepareForToggles } from './wrapping/shape-scope';

/** The share of an item's progress that its plan stands for. The rest is for its coordinates. */
const PLAN_SHARE = 0.6;

/** One call of `AutoLayout.run`. */
interface Run {
  readonly input: LayoutInput;
  readonly budget: WorkBudget;
  /** The share of the progress that one item stands for. */
  readonly itemShare: number;
}

/**
 * The automatic layout of one view. It works in two stages, and caches both:
 *
 * 1. `Sections` ranks and orders each section that is in sight. That is redone only when its structure, its given order
 *   or the order of its ports changes.
 * 2. `layOutScope` gives coordinates to the inside of each open combo, the innermost first. A toggle or a new size
 *   redoes only the scopes around the item.
 *
 * @example
 * const layout = new AutoLayout();
 * const before = finish(layout.run(input, 'all'));
 * const after = finish(layout.run(inputWithWiderNode, ['node']));
 */
export class AutoLayout {
  private readonly sections: Sections;
  /** What `sizeOf` answered for the items that are not open. */
  private readonly sizes = new Map<string, Size>();
  private lastFold?: Fold;

  /** With `runsOnce`, it keeps no sizes for a next run. `sectionSizes` lets a spec have sections in a small graph. */
  constructor(private readonly options: { readonly runsOnce?: boolean; readonly sectionSizes?: SectionSizes } = {}) {
    this.sections = new Sections(options.sectionSizes);
  }

  /**
   * Lays out the input. A run may be dropped at any yield, and must be once the next has been asked for.
   *
   * @param resized The items whose `sizeOf` or `comboOf` may answer otherwise than at the last call, and both ends of
   * each edge whose ports differ. The same goes for an end of each edge whose label has another size.
   */
  run(input: LayoutInput, resized: Iterable<string> | 'all'): Steps<Drawing> {
    this.invalidate(input, resized);
    return this.steps(input);
  }

  /** Drops what is out of date from the caches. It runs before the first step, so a dropped run loses no change. */
  private invalidate({ fold, order = [] }: LayoutInput, resized: Iterable<string> | 'all'): void {
    const last = this.lastFold ?? fold;
    this.lastFold = fold;
    for (const { id } of this.sections.follow(fold.graph, order)) if (!fold.graph.item(id)) this.sizes.delete(id);
    if (resized === 'all') this.sizes.clear();
    else for (const id of resized) this.forget(id, { inside: true });
    if (resized === 'all' || last.mergeEdges !== fold.mergeEdges) {
      for (const section of this.sections.planned.values()) {
        section.layouts.clear();
        section.portsOrderedFor = undefined;
      }
    }
    for (const id of differences(last.collapsed, fold.collapsed)) this.forget(id, { inside: false });
  }

  /** Drops an item's size and the layouts of all scopes around it. With `inside`, also that of its own members. */
  private forget(id: string, { inside }: { inside: boolean }): void {
    const { graph } = this.lastFold!;
    this.sizes.delete(id);
    if (!graph.item(id)) return;
    let section: Section | undefined;
    for (const combo of [undefined, ...graph.ancestorsOf(id).reverse(), ...(inside ? [id] : [])]) {
      section = this.sections.planned.get(combo) ?? section;
      section?.layouts.delete(combo);
      if (section && inside) section.portsOrderedFor = undefined;
    }
  }

  private *steps(input: LayoutInput): Steps<Drawing> {
    const { fold, settings } = input;
    const { sections } = this;
    sections.followPorts(fold.ports ? yield* withNoProgress(fold.ports.all()) : NO_PORTS);
    const budget = new WorkBudget();
    budget.phase(1);
    const run = { input, budget, itemShare: 1 / (countsOf(fold.graph, undefined).all || 1) };
    const { direction, nodeGap, rankGap, joints, aspectRatio } = settings;
    const flow = { direction, nodeGap, rankGap, joints, aspectRatio, mirrored: false };
    let root: ScopeLayout;
    do root = yield* this.layOutSection(undefined, flow, run);
    while (!sections.planned.has(undefined));
    const drawing = new NestedDrawing(fold, yield* betterFitOf(root, input, budget), sections.orderWriter());
    return aspectRatio ? Object.assign(drawing, { prepare: () => prepareForToggles(root, input) }) : drawing;
  }

  private sizeOf(id: string, input: LayoutInput): Size {
    return this.options.runsOnce ? input.sizeOf(id) : cached(this.sizes, id, () => input.sizeOf(id));
  }

  /** Lays out a large combo, or with none the canvas. If its ports have changed places, it is dropped for a next round. */
  private *layOutSection(scope: Scope | undefined, outer: ScopeFlow, run: Run): Steps<ScopeLayout> {
    const { sections } = this;
    const { input, budget, itemShare } = run;
    let section = sections.known(scope);
    if (!section) {
      const share = PLAN_SHARE * itemShare * sections.sizeOf(scope);
      section = yield* partOf(sections.plan(scope, outer, input), budget.share, share);
      budget.advance(share);
    }
    const { scopes, portsOrderedFor } = section;
    if (sections.ports.size > 0 && !(portsOrderedFor && sameFlow(portsOrderedFor, outer))) {
      if (orderPorts(scopes, sections.ports, outer, input)) sections.drop(scope?.owner!.id);
      section.portsOrderedFor = outer;
    }
    return yield* this.layOut(scopes[0], section, outer, run);
  }

  /** Lays out a scope after the open combos in it, unless it is cached. */
  private *layOut(scope: Scope, section: Section, outer: ScopeFlow, run: Run): Steps<ScopeLayout> {
    const { input, budget } = run;
    const itemShare = (1 - PLAN_SHARE) * run.itemShare;
    const known = section.layouts.get(scope.owner?.id);
    if (known && sameFlow(known.outer, outer)) {
      budget.advance(scope.count * itemShare);
      return known;
    }
    const combo = scope.owner && input.comboOf(scope.owner.id);
    const flow = flowIn(scope, combo, outer);
    const sizes: Size[] = [];
    const insides: (ScopeLayout | undefined)[] = [];
    for (const { id, inside } of scope.items) {
      let inner: ScopeLayout | undefined;
      if (inside && !input.fold.collapsed.has(id)) {
        inner = yield* inside.isLarge ? this.layOutSection(inside, flow, run) : this.layOut(inside, section, flow, run);
      }
      sizes.push(inner ?? this.sizeOf(id, input));
      insides.push(inner);
      if (budget.spend(20)) yield budget.share;
    }
    const task = { scope, combo, outer, flow, sizes, insides };
    const layout = yield* (flow.aspectRatio ? layOutShaped : layOutScope)(task, input, budget);
    section.layouts.set(scope.owner?.id, layout);
    budget.advance(scope.items.length * itemShare);
    return layout;
  }
}

function sameFlow(a: ScopeFlow, b: ScopeFlow): boolean {
  return (['direction', 'nodeGap', 'rankGap', 'joints', 'aspectRatio', 'mirrored'] as const).every(
    (key) => a[key] === b[key],
  );
}
