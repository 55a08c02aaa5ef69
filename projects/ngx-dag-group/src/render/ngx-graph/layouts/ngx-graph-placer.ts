import { DagError, type DagProblem, type Graph } from 'ngx-dag-group/core';
import {
  addTo,
  boundsOf,
  cached,
  centerOf,
  quote,
  sameEntries,
  sameValue,
  type Centers,
  type LayoutChoice,
  type PlacementRequest,
  type Placer,
  type Steps,
} from 'ngx-dag-group/internal';
import { LayoutRun } from './layout-run';

/** How many finished runs a scope keeps, so that toggling back restores the picture without asking again. */
const MAX_KEPT_RUNS = 8;

type Combo = PlacementRequest['combo'];

interface PlacerHost {
  /** The scope of this member must be laid out again. */
  changed(member: string): void;
  outsideZone<T>(work: () => T): T;
  report(problem: DagProblem): void;
}

/** Decides when ngx-graph's layouts run, keeps their answers, and says what to show until they have one. */
export class NgxGraphPlacer implements Placer {
  /** By scope, the one last used first. */
  private readonly runs = new Map<Combo, LayoutRun[]>();
  /** The runs that the drawing in the making has used, by scope. */
  private readonly used = new Map<Combo, LayoutRun[]>();
  private readonly active = new Set<LayoutRun>();
  /** The layouts that were seen to keep one graph at a time. */
  private readonly exclusive = new WeakSet<object>();
  /** A member of each scope that waits for its turn at such a layout. */
  private readonly queued = new Set<string>();
  /** For each scope, the layout whose failure has been reported. */
  private readonly reported = new Map<Combo, LayoutChoice>();

  constructor(private readonly host: PlacerHost) {}

  /** Whether an answer is still to come. */
  get working(): boolean {
    return this.active.size > 0;
  }

  *centersOf(request: PlacementRequest, graph: Graph): Steps<Centers | undefined> {
    const { combo, choice } = request;
    const runs = cached(this.runs, combo, () => []);
    const alike = runs.filter((run) => sameValue(run.request.choice, choice));
    const last = alike.find((run) => run.centers);
    let run =
      alike.find((each) => sameShape(each.request, request) && sameData(each.request, request)) ??
      // New data may come faster than answers do, so a run is not given up for that alone.
      alike.find((each) => each.isActive && sameShape(each.request, request)) ??
      // A combo changes size with each answer of its own layout, so the one around it waits for the last.
      (this.isActiveWithin(combo, graph) ? last : undefined);
    if (!run && this.isTaken(request)) this.queued.add(request.members[0].model.id);
    else run ??= yield* this.start(request, runs);

    if (run) {
      const others = runs.filter((other) => other !== run);
      this.runs.set(combo, [run, ...others]);
      addTo(this.used, combo, run);
    }
    if (run?.failure) return undefined;
    const centers = run?.centers ?? last?.centers;
    return centers && withNewcomers(centers, request);
  }

  drawn(isExternal: (combo: Combo) => boolean): void {
    for (const [combo, runs] of this.runs) {
      const used = isExternal(combo) ? this.used.get(combo) : [];
      if (!used) continue;
      const unused = runs.filter((run) => !used.includes(run));
      const finished = unused.filter((run) => !run.isActive && (run.centers ?? run.failure));
      for (const run of unused) this.stop(run);
      if (used.length > 0) this.runs.set(combo, [...new Set(used), ...finished].slice(0, MAX_KEPT_RUNS));
      else for (const byScope of [this.runs, this.reported]) byScope.delete(combo);
    }
    this.used.clear();
  }

  destroy(): void {
    this.queued.clear();
    for (const runs of this.runs.values()) for (const run of runs) run.stop();
  }

  private *start(request: PlacementRequest, others: readonly LayoutRun[]): Steps<LayoutRun> {
    // A layout may send all its answers down one stream, where these would take the new ones for their own.
    for (const other of others) if (!other.isActive && other.centers) other.stop();
    const run: LayoutRun = new LayoutRun(request, this.host.outsideZone, {
      changed: () => this.follow(run),
      displaced: () => this.requeue(run),
    });
    yield* run.start();
    if (run.isActive) this.active.add(run);
    this.reportFailure(run);
    return run;
  }

  private follow(run: LayoutRun): void {
    if (run.isActive) this.active.add(run);
    else this.release(run);
    this.reportFailure(run);
    this.host.changed(run.request.members[0].model.id);
  }

  /** The layout has dropped this run for another, so from now on its runs take turns. */
  private requeue(run: LayoutRun): void {
    const { combo, choice } = run.request;
    this.exclusive.add(choice.layout as object);
    for (const byScope of [this.runs, this.used]) {
      const runs = byScope.get(combo);
      if (runs?.includes(run)) runs.splice(runs.indexOf(run), 1);
    }
    this.follow(run);
  }

  private stop(run: LayoutRun): void {
    run.stop();
    this.release(run);
  }

  private release(run: LayoutRun): void {
    if (!this.active.delete(run)) return;
    for (const member of this.queued) this.host.changed(member);
    this.queued.clear();
  }

  private isTaken({ combo, choice: { layout } }: PlacementRequest): boolean {
    return (
      this.exclusive.has(layout as object) &&
      [...this.active].some(({ request }) => request.choice.layout === layout && request.combo !== combo)
    );
  }

  private isActiveWithin(outer: Combo, graph: Graph): boolean {
    return [...this.active].some(
      ({ request: { combo } }) =>
        combo !== undefined && combo !== outer && (outer === undefined || graph.isWithin(combo, outer)),
    );
  }

  private reportFailure({ failure, request: { combo, choice } }: LayoutRun): void {
    if (!failure || sameValue(this.reported.get(combo), choice)) return;
    this.reported.set(combo, choice);
    const { cause } = failure;
    const isOurs = cause instanceof DagError;
    const where = combo === undefined ? 'the canvas' : `the combo ${quote(combo)}`;
    this.host.report({
      severity: 'error',
      code: isOurs ? cause.code : 'callback-failed',
      message: `The layout of ${where} failed, so the layered one is used. ${isOurs ? cause.message : `It threw ${String(cause)}`}`,
      ids: combo === undefined ? [] : [combo],
      cause: isOurs ? undefined : cause,
    });
  }
}

/** Whether two requests have the same members and edges, of the same sizes. */
function sameShape(a: PlacementRequest, b: PlacementRequest): boolean {
  return (
    sameValue(a.flow, b.flow) &&
    sameEntries(
      a.members,
      b.members,
      (x, y) => x.model.id === y.model.id && sameValue({ ...x, model: null }, { ...y, model: null }),
    ) &&
    sameEntries(
      a.links,
      b.links,
      (x, y) => x.source === y.source && x.target === y.target && sameValue(x.label, y.label),
    )
  );
}

/** A layout that is an object may place by anything in the data. */
function sameData(a: PlacementRequest, b: PlacementRequest): boolean {
  const sameModel = (x: { model: object }, y: { model: object }): boolean => sameValue(x.model, y.model);
  return (
    typeof a.choice.layout !== 'object' ||
    (sameEntries(a.members, b.members, sameModel) && sameEntries(a.links, b.links, sameModel))
  );
}

/** An earlier answer may lack members. They wait in its middle. None if it has none of them. */
function withNewcomers(centers: Centers, { members }: PlacementRequest): Centers | undefined {
  const ids = members.map(({ model }) => model.id);
  if (!ids.some((id) => centers.has(id))) return undefined;
  const middle = centerOf(boundsOf(centers.values()));
  return new Map(ids.map((id) => [id, centers.get(id) ?? middle]));
}
