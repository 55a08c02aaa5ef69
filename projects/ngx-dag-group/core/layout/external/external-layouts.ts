import { cached } from '../../collections';
import type { Size } from '../../geometry';
import { sameValue } from '../../model/equal';
import type { Graph } from '../../model/graph';
import type { Steps } from '../../steps';
import { AutoLayout } from '../auto-layout';
import type { Scope } from '../layered/topology';
import type { Parent } from '../routing/context';
import { memberLayoutOf, type MemberLayout } from '../scope/member-layout';
import type { Drawing, LayoutChoice, LayoutInput } from '../types';
import { ExternalDrawing } from './external-drawing';
import { placeAt, requestOf } from './place-members';
import type { Placer } from './placer';

const OURS: LayoutChoice = {};

/** A scope that asks for an external layout, as it was last laid out. */
interface ExternalScope {
  readonly scope: Scope;
  readonly choice: LayoutChoice;
  readonly graph: Graph;
  /** False if ours stood in. */
  readonly isPlaced: boolean;
}

/**
 * The automatic layout, in which the canvas and each combo may have their members placed by an external layout. That is
 * one more `MemberLayout`, so nesting, padding and the caches work as they do for ours.
 */
export class ExternalLayouts {
  private readonly auto = new AutoLayout();
  private readonly scopes = new Map<Parent, ExternalScope>();
  /** What the canvas and each combo chose when it was last asked. */
  private readonly choices = new Map<Parent, LayoutChoice>();
  private isRearranged = false;

  constructor(private readonly placer: Placer) {}

  /** Notes that a layout has a new answer. The next run must be told that a member of its scope is resized. */
  answered(): void {
    this.isRearranged = true;
  }

  /** As `AutoLayout.run`. */
  run(input: LayoutInput, resized: Iterable<string> | 'all'): Steps<Drawing> {
    const choiceOf = this.choicesIn(input);
    const memberLayout = this.memberLayoutFor(input, choiceOf);
    const outdated = this.outdated(input, resized, choiceOf);
    return this.finish(input, this.auto.run({ ...input, memberLayout }, outdated));
  }

  /** Makes a look-up of each scope's layout: its own, or else that of the scope around it. */
  private choicesIn(input: LayoutInput): (combo: Parent) => LayoutChoice {
    const known = new Map<Parent, LayoutChoice>();
    const choiceOf = (combo: Parent): LayoutChoice =>
      cached(known, combo, () => {
        const own = combo === undefined ? { ...input.settings, grid: false } : input.comboOf(combo);
        const isSet = own.layout !== undefined || own.grid || combo === undefined;
        const from = isSet ? own : choiceOf(input.fold.graph.parentOf(combo));
        const { layout = 'layered' } = from;
        const layoutSettings = own.layoutSettings ?? from.layoutSettings ?? undefined;
        const choice = layout === 'layered' ? OURS : { layout, layoutSettings };
        this.choices.set(combo, choice);
        return choice;
      });
    return choiceOf;
  }

  /** The resized items, and a member of each scope whose layout is another now, or may read data that has changed. */
  private outdated(
    { fold: { graph } }: LayoutInput,
    resized: Iterable<string> | 'all',
    choiceOf: (combo: Parent) => LayoutChoice,
  ): Set<string> | 'all' {
    const outdated = new Set(resized === 'all' ? [] : resized);
    for (const combo of this.choices.keys()) {
      if (combo !== undefined && !graph.isCombo(combo)) this.choices.delete(combo);
    }
    const before = new Map(this.choices);
    for (const combo of resized === 'all' ? before.keys() : [undefined, ...outdated]) {
      if (!before.has(combo) || sameValue(before.get(combo), choiceOf(combo))) continue;
      this.isRearranged = true;
      // The combos in it may inherit the choice.
      for (const inner of combo === undefined ? graph.combos.map(({ id }) => id) : graph.descendantsOf(combo)) {
        if (graph.isCombo(inner)) outdated.add(inner);
      }
      for (const member of graph.childrenOf(combo).slice(0, 1)) outdated.add(member);
    }
    for (const [combo, external] of this.scopes) {
      if (graph.childrenOf(combo).length === 0) this.scopes.delete(combo);
      else if (mayReadNewData(external, graph)) outdated.add(external.scope.items[0].id);
    }
    return resized === 'all' ? 'all' : outdated;
  }

  private memberLayoutFor({ fold: { graph } }: LayoutInput, choiceOf: (combo: Parent) => LayoutChoice): MemberLayout {
    const { placer, scopes } = this;
    return {
      mayMirror: true,
      *place(task, draft, budget): Steps<Size> {
        const { scope } = task;
        const combo = scope.owner?.id;
        const choice = scope.items.length > 0 ? choiceOf(combo) : OURS;
        if (choice === OURS) {
          scopes.delete(combo);
        } else {
          const asking = placer.centersOf(requestOf(task, draft, choice, graph), graph);
          let step = asking.next();
          for (; !step.done; step = asking.next()) yield budget.share;
          scopes.set(combo, { scope, choice, graph, isPlaced: !!step.value });
          if (step.value) return placeAt(step.value, task, draft);
        }
        return yield* memberLayoutOf(task.combo, task.wraps).place(task, draft, budget);
      },
    };
  }

  private *finish(input: LayoutInput, steps: Steps<Drawing>): Steps<Drawing> {
    const base = yield* steps;
    const { fold } = input;
    const { isRearranged } = this;
    this.isRearranged = false;
    this.placer.drawn((combo) => this.scopes.has(combo));
    const placed = new Map<Parent, Scope>();
    for (const [combo, { scope, isPlaced }] of this.scopes) {
      if (isPlaced && (combo === undefined || (fold.isOpen(combo) && fold.isVisible(combo)))) placed.set(combo, scope);
    }
    return Object.assign(placed.size > 0 ? new ExternalDrawing(base, input, placed) : base, { isRearranged });
  }
}

/** A layout that is an object may place by anything in the data. The named ones go by sizes and edges alone. */
function mayReadNewData({ scope, choice, graph: old }: ExternalScope, graph: Graph): boolean {
  if (graph === old || typeof choice.layout !== 'object') return false;
  return (
    scope.items.some(({ id }) => graph.item(id) !== old.item(id)) ||
    scope.edges.some(({ id }) => graph.edge(id) !== old.edge(id))
  );
}
