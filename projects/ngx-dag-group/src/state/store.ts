import { DagError, type DagProblem, type ElementChange } from 'ngx-dag-group/core';
import { changedSet, sameList, without } from 'ngx-dag-group/internal';
import { BehaviorSubject, distinctUntilChanged, map, Observable, Subject } from 'rxjs';
import type { CameraRequest } from './camera-request';
import type { DagDragEvent, GraphChange, Progress } from './events';
import { replayAttention, undoStepBetween } from './history';
import { problemOf, type Problems } from './problems';
import { Screen } from './screen';
import { initialState, type Attention, type State, type UndoStep } from './state';

/** What a running command or batch has done besides changing the state. */
interface Effects {
  readonly edits: readonly GraphChange[];
  /** The changes of those edits that an undo takes back. */
  readonly recorded: readonly ElementChange[];
  readonly camera: readonly CameraRequest[];
  /** Whether it becomes an undo step. */
  readonly undoable: boolean;
  /** Whether pointer or keyboard gave it. */
  readonly byPerson?: boolean;
  /** What was collapsed when that step began, if that was before the command. */
  readonly collapsedAtStart?: State['collapsed'];
  /** The filter and highlight that the step counts from, if a part of the command is no part of the step. */
  readonly attentionAtStart?: Attention;
}

const NO_EFFECTS: Effects = { edits: [], recorded: [], camera: [], undoable: false };

/**
 * Holds the state, changes it all or not at all, and tells subscribers once it is whole. Only the commands in this
 * folder change it. It knows no view: a view subscribes to `committed`, and reports what it drew to `screen`.
 */
export class Store {
  state: State = initialState();
  readonly screen = new Screen();

  /** Fires at once after each command, for the library's own parts. */
  readonly committed = new Subject<void>();
  readonly changes = new Subject<GraphChange>();
  readonly drag = new Subject<DagDragEvent>();
  readonly progress = new BehaviorSubject<Progress | null>(null);

  /** The state after the last whole command. Subscribers never see one from the middle of a command. */
  private lastCommitted = this.state;
  private readonly published = new Subject<State>();
  /** Emissions that wait for the running command, or for an earlier emission, to end. */
  private readonly outbox: (() => void)[] = [];
  /** Set while a command runs. */
  private effects?: Effects;
  private outboxPaused = false;
  private historyLimit = 100;

  constructor(readonly problems: Problems) {}

  /** A stream of part of the state, which starts with its present value. */
  select<T>(part: (state: State) => T): Observable<T> {
    return new Observable<State>((subscriber) => {
      const subscription = this.published.subscribe(subscriber);
      subscriber.next(this.lastCommitted);
      return subscription;
    }).pipe(map(part), distinctUntilChanged());
  }

  /** Like `select`, with a list of its own for each subscriber. */
  selectIds(part: (state: State) => Iterable<string>): Observable<string[]> {
    return this.select(part).pipe(
      map((ids) => [...ids]),
      distinctUntilChanged<string[]>(sameList),
    );
  }

  /** Runs a command. Commands inside it are part of it, and if it throws nothing has changed. */
  run<T>(command: () => T): T {
    const before = this.state;
    const outer = this.effects;
    this.effects ??= NO_EFFECTS;
    let result: T;
    try {
      result = command();
    } catch (error) {
      this.state = before;
      this.effects = outer;
      // The caller gets the error too, so it goes to no `ErrorHandler`.
      if (!outer && error instanceof DagError) this.send(() => this.problems.stream.next(problemOf(error)));
      throw error;
    }
    if (!outer) this.commit(before);
    return result;
  }

  /** Runs a command that `undo` takes back, together with the toggles since `collapsedAtStart` was the state. */
  runUndoable<T>(command: () => T, collapsedAtStart?: State['collapsed']): T {
    return this.run(() => {
      this.addEffects({ undoable: true, ...(collapsedAtStart && { collapsedAtStart }) });
      return command();
    });
  }

  /** Runs a command for pointer or keyboard. What subscribers do on hearing of it is the host's again. */
  runForPerson<T>(command: () => T): T {
    return this.run(() => {
      this.addEffects({ byPerson: true });
      return command();
    });
  }

  /** Runs a command that is no undo step, and no part of the step of a command around it. */
  runUnrecorded<T>(command: () => T): T {
    return this.run(() => {
      const { recorded, undoable, collapsedAtStart = this.lastCommitted.collapsed } = this.effects!;
      const { attentionAtStart = this.lastCommitted } = this.effects!;
      const before = this.state;
      const { collapsed, opening } = before;
      const result = command();
      const asked = this.state.opening;
      if (asked?.undoable && asked !== opening) this.update({ opening: { ...asked, undoable: false } });
      // The step around it counts from a start at which these toggles had happened already.
      const closed = without(this.state.collapsed, collapsed);
      const opened = without(collapsed, this.state.collapsed);
      this.addEffects({ recorded, undoable, collapsedAtStart: changedSet(collapsedAtStart, closed, opened) });
      this.addEffects({ attentionAtStart: replayAttention(attentionAtStart, before, this.state) });
      return result;
    });
  }

  /** Runs commands now, and tells subscribers after Angular's current check, which must not see its data change. */
  deferEmissions(commands: () => void): void {
    if (this.outboxPaused) return commands();
    this.outboxPaused = true;
    try {
      commands();
    } finally {
      this.outboxPaused = false;
      queueMicrotask(() => this.deliver());
    }
  }

  update(patch: Partial<State>): void {
    this.run(() => {
      const changed = Object.entries(patch).some(([key, value]) => this.state[key as keyof State] !== value);
      if (changed) this.state = { ...this.state, ...patch };
    });
  }

  /** Gives a flag, such as `hover`, to exactly these elements. */
  flag(name: string, ids: Iterable<string>): void {
    const { flags } = this.state;
    const old = flags.get(name) ?? new Set();
    const flagged = changedSet(old, ids, old);
    if (flagged !== old) this.update({ flags: new Map(flags).set(name, flagged) });
  }

  /** Notes an edit of the running command, for `changes$` and the history. */
  noteEdit(action: GraphChange['action'], changes: readonly ElementChange[]): void {
    const { edits, recorded } = this.effects!;
    this.addEffects({ edits: [...edits, { action, changes }], recorded: recorded.concat(changes) });
  }

  moveCamera(request: CameraRequest): void {
    this.run(() => this.addEffects({ camera: [...this.effects!.camera, request] }));
  }

  /** Reports a problem after the state that it came with. */
  report(problem: DagProblem): void {
    this.send(() => this.problems.report(problem));
  }

  limitHistory(steps: number): void {
    this.run(() => {
      if (!(steps >= 0)) throw new DagError('bad-option', `The history limit must be 0 or more, not ${String(steps)}.`);
      this.historyLimit = steps;
      this.update({ past: this.withinLimit(this.state.past), future: this.withinLimit(this.state.future) });
    });
  }

  showProgress(progress: Progress): void {
    this.send(() => this.progress.next(progress));
  }

  /** Clears the progress, unless it is that of another phase. */
  endProgress(phase: Progress['phase']): void {
    // Asked only when its turn comes, as that phase's last progress may still be in the outbox.
    this.send(() => {
      if (this.progress.value?.phase === phase) this.progress.next(null);
    });
  }

  destroy(): void {
    const { published, committed, changes, drag, screen, progress, problems } = this;
    for (const stream of [published, committed, changes, drag, screen.viewport, progress, problems.stream]) {
      stream.complete();
    }
  }

  private addEffects(effects: Partial<Effects>): void {
    this.effects = { ...this.effects!, ...effects };
  }

  private withinLimit(steps: readonly UndoStep[]): readonly UndoStep[] {
    return steps.slice(Math.max(0, steps.length - this.historyLimit));
  }

  private commit(before: State): void {
    const { edits, recorded, camera, undoable, byPerson = false, collapsedAtStart = before.collapsed } = this.effects!;
    const start = { ...before, ...this.effects!.attentionAtStart, collapsed: collapsedAtStart };
    this.effects = undefined;
    const samePicture = before.epoch === this.state.epoch;
    const step = undoable && samePicture && undoStepBetween(start, this.state, recorded);
    if (step) {
      this.state = { ...this.state, past: this.withinLimit([...this.state.past, { ...step, byPerson }]), future: [] };
    }

    // Requests about a picture that has been replaced mean nothing in the new one.
    if (!samePicture && !before.graph.isEmpty) this.screen.takeCameraRequests();
    this.screen.requestCamera(camera);

    if (this.state !== before || camera.length > 0) {
      this.lastCommitted = this.state;
      this.outbox.push(() => this.published.next(this.lastCommitted));
      if (edits.length > 0) this.outbox.push(() => this.changes.next(asOneChange(edits)));
      this.committed.next();
    }
    this.deliver();
  }

  private send(emission: () => void): void {
    this.outbox.push(emission);
    this.deliver();
  }

  /** One emission at a time, so that a subscriber who gives a command does not reorder what the others hear. */
  private deliver(): void {
    if (this.outboxPaused || this.effects) return;
    this.outboxPaused = true;
    try {
      while (this.outbox.length > 0) this.outbox.shift()!();
    } finally {
      this.outboxPaused = false;
    }
  }
}

function asOneChange(edits: readonly GraphChange[]): GraphChange {
  return edits.length === 1 ? edits[0] : { action: 'batch', changes: edits.flatMap((edit) => edit.changes) };
}
