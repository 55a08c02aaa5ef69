import type { DocumentModel } from './document-model.fixtures';

/** What is hidden and highlighted. Objects stand for one call each, so that a second call is another step. */
export interface Choices {
  readonly sets: Readonly<Record<'hidden' | 'excepted' | 'added' | 'opened', ReadonlySet<string>>>;
  /** Set while a predicate hides the nodes that have a status. */
  readonly rule?: object;
  readonly only?: { readonly id: string; readonly steps: number };
  readonly lineage?: { readonly id: string };
  readonly bridging?: boolean;
  readonly hidesImplied?: boolean;
}

const SETS = ['hidden', 'excepted', 'added', 'opened'] as const;
const VALUES = ['rule', 'only', 'lineage', 'bridging', 'hidesImplied'] as const;

/** What the manual promises of hiding. It shares no code with the library. */
export class FilterModel {
  now: Choices = { sets: { hidden: new Set(), excepted: new Set(), added: new Set(), opened: new Set() } };

  constructor(private readonly model: DocumentModel) {}

  /** What `hidden$` carries. */
  get listed() {
    return this.model.ids('node', 'combo').filter((id) => this.hides(id) || !this.isWithin(id));
  }

  keeps(id: string): boolean {
    const members = this.membersOf(id).slice(1);
    const passes = !this.model.lineage(id).some((each) => this.hides(each)) && this.isWithin(id);
    return passes && (members.length === 0 || members.some((member) => this.keeps(member)));
  }

  set(values: Omit<Choices, 'sets'>) {
    this.now = { ...this.now, ...values };
  }

  edit(name: (typeof SETS)[number], add: Iterable<string>, remove: Iterable<string> = []) {
    const gone = new Set(remove);
    const set = new Set([...[...this.now.sets[name]].filter((id) => !gone.has(id)), ...add]);
    this.now = { ...this.now, sets: { ...this.now.sets, [name]: set } };
  }

  hide(id: string) {
    this.edit('hidden', [id]);
    this.edit('excepted', [], [id]);
  }

  hideWithStatus() {
    this.set({ rule: {} });
    this.edit('excepted', [], this.model.ids('node'));
  }

  show(id: string) {
    const unhide = (ids: string[]) => {
      this.edit('hidden', [], ids);
      this.edit(
        'excepted',
        ids.filter((each) => this.hides(each)),
      );
    };
    if (!this.isWithin(id)) this.edit('added', [id]);
    unhide(this.model.lineage(id));
    if (!this.keeps(id)) unhide(this.membersOf(id));
  }

  showAll() {
    this.endNeighbourhood();
    this.set({ rule: undefined });
    for (const name of ['hidden', 'excepted'] as const) this.edit(name, [], this.now.sets[name]);
  }

  showOnly(id: string, steps: number) {
    const { only, sets } = this.now;
    if (only?.id !== id || only.steps !== steps || sets.added.size > 0) {
      this.endNeighbourhood();
      this.set({ only: { id, steps } });
    }
    this.show(id);
    this.openAround(this.reached());
  }

  showMore(id: string) {
    const isOffered = (item: string) =>
      !this.isWithin(item) && !this.model.lineage(item).some((each) => this.hides(each));
    const next = this.neighboursOf([id], 0).filter(isOffered);
    this.edit('added', next);
    this.openAround(next);
  }

  differsFrom(old: Choices) {
    const text = (set: ReadonlySet<string>) => [...set].sort().join();
    const { now } = this;
    return (
      VALUES.some((name) => now[name] !== old[name]) ||
      SETS.some((name) => text(now.sets[name]) !== text(old.sets[name]))
    );
  }

  replay(from: Choices, to: Choices) {
    for (const name of VALUES) if (from[name] !== to[name]) this.set({ [name]: to[name] });
    const only = (a: ReadonlySet<string>, b: ReadonlySet<string>) => [...a].filter((id) => !b.has(id));
    for (const name of SETS) {
      this.edit(name, only(to.sets[name], from.sets[name]), only(from.sets[name], to.sets[name]));
    }
  }

  forgetWhatIsGone() {
    for (const name of SETS) {
      this.edit(
        name,
        [],
        [...this.now.sets[name]].filter((id) => !this.model.entries.has(id)),
      );
    }
  }

  private hides(id: string) {
    const { rule, sets } = this.now;
    return (
      sets.hidden.has(id) || (!!rule && this.model.entries.get(id)!.status !== undefined && !sets.excepted.has(id))
    );
  }

  private isWithin(id: string) {
    const { only, sets } = this.now;
    if (!only || !this.model.entries.has(only.id)) return true;
    const related = (other: string) => this.model.lineage(id).includes(other) || this.model.lineage(other).includes(id);
    return [...this.reached(), ...sets.added].some(related);
  }

  private reached() {
    const { id, steps } = this.now.only!;
    const starts = this.membersOf(id);
    const walk = (from: 0 | 1) => {
      let found = starts;
      for (let step = 0; step < steps; step++) found = [...found, ...this.neighboursOf(found, from)];
      return found.filter((item) => !starts.includes(item));
    };
    return [id, ...walk(0), ...walk(1)];
  }

  /** The far ends of the edges whose source (0) or target (1) is one of these. */
  private neighboursOf(ids: readonly string[], from: 0 | 1) {
    const { entries } = this.model;
    const far = [...entries.values()].flatMap(({ ends }) => (ends && ids.includes(ends[from]) ? ends[1 - from] : []));
    return far.filter((id) => entries.has(id));
  }

  /** The item itself first. */
  private membersOf(id: string) {
    const { model } = this;
    return [id, ...model.ids('node', 'combo').filter((item) => model.lineage(item).indexOf(id) > 0)];
  }

  private openAround(ids: readonly string[]) {
    const { model } = this;
    const around = ids.flatMap((id) => model.lineage(id).slice(1));
    this.edit(
      'opened',
      around.filter((combo) => model.closed.delete(combo)),
    );
  }

  private endNeighbourhood() {
    for (const combo of this.now.sets.opened) this.model.closed.add(combo);
    this.set({ only: undefined });
    for (const name of ['added', 'opened'] as const) this.edit(name, [], this.now.sets[name]);
  }
}
