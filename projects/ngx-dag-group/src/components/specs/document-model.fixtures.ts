import type { GraphData } from 'ngx-dag-group/core';
import { FilterModel, type Choices } from './filter-model.fixtures';

/** A node, combo or edge, with only the fields that the commands under test change. */
export interface Entry {
  readonly kind: 'node' | 'combo' | 'edge';
  readonly parent?: string;
  readonly status?: unknown;
  readonly ends?: readonly [string, string];
}

interface Snapshot {
  readonly entries: ReadonlyMap<string, Entry>;
  readonly closed: ReadonlySet<string>;
  readonly choices: Choices;
}

interface Step {
  readonly before: Snapshot;
  readonly after: Snapshot;
  readonly byPerson: boolean;
}

export function entriesOf({ nodes, combos, edges }: GraphData): Map<string, Entry> {
  return new Map<string, Entry>([
    ...nodes.map(({ id, combo, data }) => [id, { kind: 'node', parent: combo, status: data?.['status'] }] as const),
    ...combos.map(({ id, combo }) => [id, { kind: 'combo', parent: combo }] as const),
    ...edges.map(({ id, source, target }) => [id, { kind: 'edge', ends: [source, target] }] as const),
  ]);
}

/** What the manual promises of a document with lazy combos and a history. It shares no code with the library. */
export class DocumentModel {
  entries: Map<string, Entry>;
  closed = new Set<string>();
  root: string | null = null;
  readonly filter = new FilterModel(this);
  readonly unloaded = new Set<string>();
  private readonly steps = { undo: [] as Step[], redo: [] as Step[] };

  constructor(data: GraphData) {
    this.entries = entriesOf(data);
    for (const id of this.ids('combo')) this.makeLazyIfEmpty(id);
  }

  /** The combos whose members are wanted now. */
  get loading() {
    return this.ids('combo').filter((id) => this.unloaded.has(id) && (id === this.root || !this.closed.has(id)));
  }

  /** The items on the page. */
  get shown() {
    return this.ids('node', 'combo').filter((id) => {
      const around = this.lineage(id).slice(1);
      const inside = this.root === null ? around.length : around.indexOf(this.root);
      return inside >= 0 && this.filter.keeps(id) && !around.slice(0, inside).some((combo) => this.closed.has(combo));
    });
  }

  ids(...kinds: Entry['kind'][]) {
    return [...this.entries].flatMap(([id, { kind }]) => (kinds.includes(kind) ? id : []));
  }

  /** An item and the combos around it. */
  lineage(id: string | undefined): string[] {
    return id === undefined ? [] : [id, ...this.lineage(this.entries.get(id)!.parent)];
  }

  makeLazyIfEmpty(id: string | undefined) {
    if (id === undefined || [...this.entries.values()].some(({ parent }) => parent === id)) return;
    this.unloaded.add(id);
    this.closed.add(id);
  }

  leaveHiddenRoot() {
    this.root = this.lineage(this.root ?? undefined).find((id) => this.filter.keeps(id)) ?? null;
  }

  toggle(id: string) {
    if (!this.closed.delete(id)) this.closed.add(id);
  }

  patch(id: string, fields: Partial<Entry>) {
    this.entries.set(id, { ...this.entries.get(id)!, ...fields });
  }

  remove(item: string) {
    const gone = this.ids('node', 'combo').filter((id) => this.lineage(id).includes(item));
    for (const [id, { ends }] of this.entries) {
      if (gone.includes(id) || ends?.some((end) => gone.includes(end))) this.entries.delete(id);
    }
    this.forgetWhatIsGone();
  }

  /** Makes a change as an undo step. */
  step(by: 'host' | 'person', change: () => void) {
    const before = this.snapshot();
    change();
    this.steps.undo.push({ before, after: this.snapshot(), byPerson: by === 'person' });
    this.steps.redo = [];
  }

  /** Like `step`, for a change of the view, which is no step if it changes nothing. */
  viewStep(by: 'host' | 'person', change: () => void) {
    const before = this.snapshot();
    change();
    const closed = ({ closed }: Snapshot) => [...closed].sort().join();
    if (!this.filter.differsFrom(before.choices) && closed(before) === closed(this.snapshot())) return;
    this.steps.undo.push({ before, after: this.snapshot(), byPerson: by === 'person' });
    this.steps.redo = [];
  }

  /** Returns `false` if the step no longer fits the graph, and must be refused. */
  travel(action: 'undo' | 'redo', by: 'host' | 'person') {
    const steps = this.steps[action];
    const at = steps.findLastIndex(({ byPerson }) => byPerson || by === 'host');
    if (at < 0) return true;
    const [step] = steps.splice(at, 1);
    const fits = action === 'undo' ? this.replay(step.after, step.before) : this.replay(step.before, step.after);
    if (fits) this.steps[action === 'undo' ? 'redo' : 'undo'].push(step);
    else steps.splice(0, at);
    return fits;
  }

  private replay(from: Snapshot, to: Snapshot) {
    const entries = new Map(this.entries);
    for (const id of from.entries.keys()) if (!to.entries.has(id)) entries.delete(id);
    for (const [id, entry] of to.entries) {
      const old = from.entries.get(id);
      if (!old && entries.has(id)) return false;
      if (!old) entries.set(id, entry);
      else if (old.parent !== entry.parent && entries.has(id)) {
        entries.set(id, { ...entries.get(id)!, parent: entry.parent });
      }
    }
    if ([...entries.values()].some(({ parent }) => parent !== undefined && !entries.has(parent))) return false;
    this.entries = entries;
    for (const id of from.closed) if (!to.closed.has(id)) this.closed.delete(id);
    for (const id of to.closed) if (!from.closed.has(id)) this.closed.add(id);
    this.filter.replay(from.choices, to.choices);
    this.forgetWhatIsGone();
    return true;
  }

  private forgetWhatIsGone() {
    this.filter.forgetWhatIsGone();
    this.closed = new Set([...this.closed].filter((id) => this.entries.has(id)));
    if (this.root !== null && !this.entries.has(this.root)) this.root = null;
  }

  private snapshot(): Snapshot {
    return { entries: new Map(this.entries), closed: new Set(this.closed), choices: this.filter.now };
  }
}
