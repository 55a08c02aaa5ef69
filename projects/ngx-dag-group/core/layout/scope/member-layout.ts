import type { Size } from '../../geometry';
import type { Scope } from '../layered/topology';
import type { ComboLayout } from '../types';
import type { ScopeFlow, ScopeLayout } from './scope-layout';

/** A scope whose members have their sizes. */
export interface ScopeTask {
  readonly scope: Scope;
  readonly combo: ComboLayout | undefined;
  readonly outer: ScopeFlow;
  readonly flow: ScopeFlow;
  /** By member. */
  readonly sizes: readonly Size[];
  readonly insides: readonly (ScopeLayout | undefined)[];
}
