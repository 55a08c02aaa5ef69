import { DagError, type DagProblem, type ElementChange, type SiblingOrder } from 'ngx-dag-group/core';
import { sameList } from 'ngx-dag-group/internal';
import { BehaviorSubject, distinctUntilChanged, map, Observable, Subject } from 'rxjs';
import { changedSet } from './collections';
import type { DagDragEvent, GraphChange, Progress, Viewport } from './events';
import { undoStepBetween } from './history';
import { problemOf, type Problems } from './problems';
import { initialState, type Anchor, type CameraRequest, type State, type Step } from './state';

/** What the state needs to know from the component that shows it. */
export interface ViewLink {
  orderOnScreen(): SiblingOrder | undefined;
  anchorOnScreen(): Anchor | undefined;
}

/** What a running command or batch has done besides changing the state. */
interface Effects {
  readonly edits: readonly GraphChange[];
  readonly camera: readonly CameraRequest[];
  readonly undoable: boolean;
  readonly collapsed?: State['collapsed'];
}

const NO_EFFECTS: Effects = { edits: [], camera: [], undoable: false };
const MAX_CAMERA_REQUESTS = 16;

/** Holds the state, changes it all or not at all, and tells subscribers once it is whole. */
export class Store {
  state: State = initialState();
  view?: ViewLink;
  /** What the view should do with its camera once it has caught up with the state. */
  cameraQueue: CameraRequest[] = [];

  /** Fires at once after each command, for the library's own parts. */
  readonly committed = new Subject<void>();
  readonly changes = new Subject<GraphChange>();
  readonly drag = new Subject<DagDragEvent>();
  readonly viewport = new BehaviorSubject<Viewport | null>(null);
  readonly progress = new BehaviorSubject<Progress | null>(null);

  private settled = this.state;
  private readonly published = new Subject<State>();
  private readonly outbox: (() => void)[] = [];
  private effects?: Effects;
  private holding = false;
  private historyLimit = 100;

  constructor(readonly problems: Problems) {}

  /** A stream of part of the state, which starts with its present value. */
  select<T>(part: (state: State) => T): Observable<T> {
    return new Observable<State>((subscriber) => {
      const subscription = this.published.subscribe(subscriber);
      subscriber.next(this.settled);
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
      if (!outer && error instanceof DagError) this.announce(error);
      throw error;
    }
    if (!outer) this.commit(before);
    return result;
  }

  /** Runs a command that `undo` takes back, together with the toggles since `collapsed` was the state. */
  runUndoable<T>(command: () => T, collapsed?: State['collapsed']): T {
    return this.run(() => {
      this.effects = { ...this.effects!, undoable: true, ...(collapsed && { collapsed }) };
      return command();
    });
  }

  /** Runs commands now, and tells subscribers after Angular's current check, which must not see its data change. */
  quietly(commands: () => void): void {
    if (this.holding) return commands();
    this.holding = true;
    try {
      commands();
    } finally {
      this.holding = false;
      queueMicrotask(() => this.deliver());
    }
  }

  update(patch: Partial<State>): void {
    this.run(() => {
      const changed = Object.entries(patch).some(([key, value]) => this.state[key as keyof State] !== value);
      if (changed) this.state = { ...this.state, ...patch };
    });
  }

  /** Puts exactly these elements in one of the states that the library gives. */
  flag(name: string, ids: Iterable<string>): void {
    const { flags } = this.state;
    const old = flags.get(name) ?? new Set();
    const marked = changedSet(old, ids, old);
    if (marked !== old) this.update({ flags: new Map(flags).set(name, marked) });
  }

  noteEdit(action: GraphChange['action'], changes: readonly ElementChange[]): void {
    this.effects = { ...this.effects!, edits: [...this.effects!.edits, { action, changes }] };
  }

  moveCamera(request: CameraRequest): void {
    this.run(() => (this.effects = { ...this.effects!, camera: [...this.effects!.camera, request] }));
  }

  /** Reports a problem after the state that it came with. */
  report(problem: DagProblem): void {
    this.send(() => this.problems.report(problem));
  }

  limitHistory(steps: number): void {
    this.run(() => {
      if (!(steps >= 0)) throw new DagError('bad-option', `The history limit must be 0 or more, not ${String(steps)}.`);
      this.historyLimit = steps;
      this.update({ past: this.latest(this.state.past), future: this.latest(this.state.future) });
    });
  }

  showProgress(progress: Progress | null): void {
    this.send(() => this.progress.next(progress));
  }

  destroy(): void {
    const { published, committed, changes, drag, viewport, progress, problems } = this;
    for (const stream of [published, committed, changes, drag, viewport, progress, problems.stream]) stream.complete();
  }

  private latest(steps: readonly Step[]): readonly Step[] {
    return steps.slice(Math.max(0, steps.length - this.historyLimit));
  }

  private announce(error: DagError): void {
    this.send(() => this.problems.stream.next(problemOf(error)));
  }

  private commit(before: State): void {
    const { edits, camera, undoable, collapsed = before.collapsed } = this.effects!;
    this.effects = undefined;
    const step =
      undoable && before.epoch === this.state.epoch
        ? undoStepBetween({ ...before, collapsed }, this.state, edits)
        : undefined;
    if (step) this.state = { ...this.state, past: this.latest([...this.state.past, step]), future: [] };
    // Requests about a picture that has been replaced mean nothing in the new one.
    const replaced = before.epoch !== this.state.epoch && !before.graph.isEmpty;
    this.cameraQueue = [...(replaced ? [] : this.cameraQueue), ...camera].slice(-MAX_CAMERA_REQUESTS);
    if (this.state !== before || camera.length > 0) {
      this.settled = this.state;
      this.outbox.push(() => this.published.next(this.settled));
      const change: GraphChange =
        edits.length > 1 ? { action: 'batch', changes: edits.flatMap((edit) => edit.changes) } : edits[0];
      if (change) this.outbox.push(() => this.changes.next(change));
      this.committed.next();
    }
    this.deliver();
  }

  private send(message: () => void): void {
    this.outbox.push(message);
    this.deliver();
  }

  /** One message at a time, so that a subscriber who gives a command does not reorder what the others hear. */
  private deliver(): void {
    if (this.holding || this.effects) return;
    this.holding = true;
    try {
      while (this.outbox.length > 0) this.outbox.shift()!();
    } finally {
      this.holding = false;
    }
  }
}
