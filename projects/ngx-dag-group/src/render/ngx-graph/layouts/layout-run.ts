import type { Graph } from '@swimlane/ngx-graph';
import { DagError } from 'ngx-dag-group/core';
import type { Centers, PlacementRequest, Steps } from 'ngx-dag-group/internal';
import { from, isObservable, of, Subject, takeUntil, type Observable } from 'rxjs';
import { centersIn, graphFor, isForAnother } from './layout-graphs';
import { layoutFor } from './named-layouts';
import { isSimulation, simulate } from './simulations';

/** How long the first answer is waited for. One that comes later is still drawn. */
const PATIENCE_MS = 2000;
/** A layout that has said nothing new for this long counts as finished, though it is still listened to. */
const QUIET_MS = 250;
/** Answers that are less than this apart make up a *burst*. */
const BURST_GAP_MS = 1000;
/** A burst that gets longer than either of these is cut off, and its last answer stays. */
const MAX_BURST_MS = 3000;
const MAX_BURST_ANSWERS = 2000;

/** They are called only for what happens after `start` has ended. */
interface RunEvents {
  /** It has a new answer, has failed, or is no longer active. */
  changed(): void;
  /** The layout has gone on to another graph before it finished this one. */
  displaced(): void;
}

/** One call of a layout's `run`, with the answers that it gives: at once, later, or many times. */
export class LayoutRun {
  /** The last answer. */
  centers?: Centers;
  failure?: { readonly cause: unknown };
  /** Whether an answer is expected soon. */
  isActive = false;

  private readonly stopping = new Subject<void>();
  private phase: 'starting' | 'listening' | 'stopped' = 'starting';
  private timer?: ReturnType<typeof setTimeout>;
  private burst = { start: 0, last: -Infinity, answers: 0 };

  constructor(
    readonly request: PlacementRequest,
    private readonly outsideZone: <T>(work: () => T) => T,
    private readonly events: RunEvents,
  ) {}

  /** Runs the layout as far as it goes without waiting. */
  *start(): Steps<void> {
    try {
      const layout = layoutFor(this.request);
      const graph = graphFor(this.request);
      const result = isSimulation(layout) ? yield* simulate(layout, graph) : this.outsideZone(() => layout.run(graph));
      this.outsideZone(() => this.listenTo(streamOf(result)));
    } catch (cause) {
      this.fail(cause);
    }
    if (this.phase === 'stopped') return;
    this.phase = 'listening';
    if (!this.centers) this.stayActiveFor(PATIENCE_MS);
  }

  /** Stops listening, which is how a layout learns that it may stop too. */
  stop(): void {
    this.phase = 'stopped';
    this.isActive = false;
    clearTimeout(this.timer);
    this.stopping.next();
  }

  private listenTo(answers: Observable<Graph>): void {
    answers.pipe(takeUntil(this.stopping)).subscribe({
      next: (answer) => this.take(answer),
      error: (cause) => this.fail(cause),
      complete: () => this.complete(),
    });
  }

  private take(answer: Graph): void {
    const goesOn = this.countAnswer();
    if (this.phase === 'listening' && isForAnother(answer, this.request)) {
      const wasActive = this.isActive;
      this.stop();
      if (wasActive) this.events.displaced();
      return;
    }
    try {
      this.centers = centersIn(answer, this.request) ?? this.centers;
    } catch (cause) {
      return this.fail(cause);
    }
    if (!goesOn) return this.complete();
    if (this.phase !== 'listening' || !this.centers) return;
    this.stayActiveFor(QUIET_MS);
    this.events.changed();
  }

  /** Returns whether the burst may go on. */
  private countAnswer(): boolean {
    const now = performance.now();
    if (now - this.burst.last > BURST_GAP_MS) this.burst = { start: now, last: now, answers: 0 };
    this.burst.last = now;
    return ++this.burst.answers < MAX_BURST_ANSWERS && now - this.burst.start < MAX_BURST_MS;
  }

  private stayActiveFor(milliseconds: number): void {
    this.isActive = true;
    clearTimeout(this.timer);
    const rest = (): void => {
      this.isActive = false;
      this.events.changed();
    };
    this.timer = this.outsideZone(() => setTimeout(rest, milliseconds));
  }

  private complete(): void {
    if (this.centers) this.end();
    else this.fail(new DagError('callback-failed', 'It gave no graph with all the nodes that it was given.'));
  }

  private fail(cause: unknown): void {
    if (this.phase === 'stopped') return;
    this.failure = { cause };
    this.centers = undefined;
    this.end();
  }

  private end(): void {
    const wasListening = this.phase === 'listening';
    this.stop();
    if (wasListening) this.events.changed();
  }
}

/** ngx-graph's interface has no promise, but an `async run` is an easy slip, and its meaning is plain. */
function streamOf(result: Graph | Observable<Graph> | Promise<Graph>): Observable<Graph> {
  if (isObservable(result)) return result;
  return typeof (result as Promise<Graph> | undefined)?.then === 'function'
    ? from(result as Promise<Graph>)
    : of(result as Graph);
}
