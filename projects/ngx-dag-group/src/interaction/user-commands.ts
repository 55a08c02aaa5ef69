import type { ElementDisplay, ShapeClick } from 'ngx-dag-group/core';
import { changedSet } from 'ngx-dag-group/internal';
import type { ComboService } from '../state/combo.service';
import { drop, foldInPassing, selectByHand, setFlags, type Flags } from '../state/commands/gesture-commands';
import { undoOrRedo } from '../state/commands/undoable-edits';
import { comboCommands } from '../state/commands/view-state-commands';
import type { DagDragEvent } from '../state/events';
import type { Store } from '../state/store';
import { referencesOf, type Current } from './current';
import type { Permissions } from './permissions';

/**
 * The way from pointer and keyboard to the state. Their listeners run outside Angular's zone, so commands are given
 * inside it, where subscribers expect to run. An error is reported, as no caller could catch it.
 */
export class UserCommands {
  private readonly store: Store;

  constructor(
    private readonly service: ComboService,
    private readonly current: Current,
    private readonly permissions: Pick<Permissions, 'isEnabled'>,
    private readonly enterZone: (work: () => void) => void,
  ) {
    this.store = service.engine.store;
  }

  /** Gives commands to the service, as one step that a person made. Returns whether they worked. */
  run(commands: (service: ComboService) => void): boolean {
    return this.attempt(() => this.store.runForPerson(() => commands(this.service)));
  }

  /** A viewer's keys must not take back the host's own edits. Returns whether there was a step. */
  undoOrRedo(action: 'undo' | 'redo'): boolean {
    let found = false;
    this.attempt(() => (found = undoOrRedo(this.store, action, { personOnly: !this.current.options.editable })));
    return found;
  }

  /** Like `run`, as one undo step that also closes the combos that a drag has `opened` on its way. */
  drop(opened: readonly string[], commands: () => void): boolean {
    return this.run(() => drop(this.store, opened, commands));
  }

  /** Opens and closes combos with no undo step. */
  foldInPassing(close: readonly string[], open: readonly string[]): void {
    this.run(() => foldInPassing(this.store, close, open));
  }

  /** Entering the zone costs a check of the whole application, so this does only when `display$` has news to hear. */
  setFlags(flags: Flags): void {
    const changes = ([name, ids]: [string, readonly string[]]): boolean => {
      const old = this.current.state.flags.get(name) ?? new Set<string>();
      return changedSet(old, ids, old) !== old;
    };
    const heard = this.service.engine.displays.observed && Object.entries(flags).some(changes);
    if (heard) this.run(() => setFlags(this.store, flags));
    else setFlags(this.store, flags);
  }

  emitDrag(event: DagDragEvent): void {
    if (this.store.drag.observed) this.attempt(() => this.store.drag.next(event));
  }

  /** Selects one element, or none, or with `adding` takes it into or out of the selection. */
  select(display: ElementDisplay | undefined, { adding = false } = {}): void {
    const { current } = this;
    const selects = current.options.selectable && (display ? this.permissions.isEnabled(display) : !adding);
    if (!selects) return this.setFlags({ revealed: [] });
    const ids = display ? referencesOf(current, display) : [];
    const held = new Set(current.state.selection);
    const toggled = display?.states.includes('selected') ? changedSet(held, [], ids) : changedSet(held, ids);
    this.run(() => selectByHand(this.store, adding ? [...toggled] : ids));
  }

  /** Toggles a combo, and follows a stub to what it stands for. */
  activate(display: ElementDisplay): void {
    const outside = display.kind === 'node' && this.service.engine.displays.stubTarget(display.id);
    const toggles = display.kind === 'combo' && this.permissions.isEnabled(display);
    if (outside) this.run((service) => service.reveal(outside));
    else if (toggles) this.run((service) => service.toggle(display.id));
  }

  /** Calls the `onClick` of one of an element's shapes. */
  clickShape(display: ElementDisplay, onClick: (context: ShapeClick) => void): void {
    if (!this.permissions.isEnabled(display)) return;
    const { id } = display;
    const context = { id, ...comboCommands(this.store, id) };
    this.attempt(() => this.store.problems.guard('onClick', onClick, [context], undefined, [id]));
  }

  private attempt(work: () => void): boolean {
    try {
      this.enterZone(work);
      return true;
    } catch (error) {
      this.store.problems.reportUncaught(error);
      return false;
    }
  }
}
