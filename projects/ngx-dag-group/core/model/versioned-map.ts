/**
 * A map by id that is quick to copy. All copies share one table from ids to slots, which only grows, and each has its
 * own list of values. Copying a list is about fifty times as fast as copying a `Map`.
 */
export class VersionedMap<V> {
  constructor(
    private readonly slots = new Map<string, number>(),
    private readonly values: (V | undefined)[] = [],
  ) {}

  /** How many ids any copy has ever had. */
  get capacity(): number {
    return this.slots.size;
  }

  get(id: string): V | undefined {
    const slot = this.slots.get(id);
    return slot === undefined ? undefined : this.values[slot];
  }

  /** Returns the value that the id had before. `undefined` removes it. */
  set(id: string, value: V | undefined): V | undefined {
    let slot = this.slots.get(id);
    if (slot === undefined) {
      slot = this.slots.size;
      this.slots.set(id, slot);
    }
    const before = this.values[slot];
    this.values[slot] = value;
    return before;
  }

  copy(): VersionedMap<V> {
    return new VersionedMap(this.slots, this.values.slice());
  }
}
