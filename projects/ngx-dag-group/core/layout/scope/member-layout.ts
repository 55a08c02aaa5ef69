import type { Size } from '../../geometry';
import type { Steps } from '../../steps';
import { GRID_LAYOUT } from '../grid/grid-layout';
import { LAYERED_LAYOUT } from '../layered/layered-layout';
import type { Scope } from '../layered/topology';
import type { ComboLayout, ItemSize } from '../types';
import type { WorkBudget } from '../work-budget';
import { WRAPPED_LAYOUT } from '../wrapping/wrapped-layout';
import type { ScopeDraft } from './members';
import type { ScopeFlow, ScopeLayout } from './scope-layout';

/** A scope to lay out, whose members have their sizes. */
export interface ScopeTask {
  readonly scope: Scope;
  /** None for the canvas. */
  readonly combo: ComboLayout | undefined;
  /** The flow around the scope, and the flow in it. */
  readonly outer: ScopeFlow;
  readonly flow: ScopeFlow;
  /** By `Item.index`: each member's size on screen, and its layout if it is an open combo. */
  readonly sizes: readonly ItemSize[];
  readonly insides: readonly (ScopeLayout | undefined)[];
  /** Whether to wrap the members towards `flow.aspectRatio`. */
  readonly wraps?: boolean;
}

/**
 * One way to place the members of a scope. It works as if the flow ran from left to right, from the origin. Direction,
 * padding, loops and the ports on the border are dealt with around it, by `layOutScope`.
 */
export interface MemberLayout {
  /** Whether the members may be mirrored across the flow, so that fewer edges cross outside the combo. */
  readonly mayMirror: boolean;
  /**
   * Sets `x` and `y` of each member's slot, and gives the draft a course for each drawn edge but loops, and for each
   * terminal whose edges leave the scope. Returns the size of the content.
   */
  place(task: ScopeTask, draft: ScopeDraft, budget: WorkBudget): Steps<Size>;
}

/** The one of our own layouts that a combo asks for. The canvas is layered. */
export function memberLayoutOf(combo: ComboLayout | undefined, wraps?: boolean): MemberLayout {
  if (combo?.grid) return GRID_LAYOUT;
  return wraps ? WRAPPED_LAYOUT : LAYERED_LAYOUT;
}
