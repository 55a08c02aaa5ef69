import type { ItemDisplay } from 'ngx-dag-group/core';
import { sameValue } from 'ngx-dag-group/internal';
import type { Scene } from '../layout/scene';

type Hook = 'onCreate' | 'onUpdate' | 'onDestroy';

/** Calls the hooks of custom types as elements join, change and leave the graph, on screen or not. */
export class Lifecycle {
  private living = new Map<string, ItemDisplay>();
  private last?: Scene['state'];

  /** `animationOf` ends with the animation that an element is playing. */
  constructor(private readonly animationOf: (id: string) => Promise<void> | undefined) {}

  follow(scene: Scene): void {
    const { state, fold } = scene;
    if (state === this.last) return;
    this.last = state;
    const hooked = state.styling.types.some((type) => type.onCreate ?? type.onUpdate ?? type.onDestroy);
    // What lies outside a drilled-into combo lives on as it was.
    const living = new Map([...this.living].filter(([id]) => state.graph.item(id) && !fold.graph.item(id)));
    for (const { id } of hooked ? fold.graph.nodes.concat(fold.graph.combos) : []) {
      const display = scene.item(id);
      if (display.definition) living.set(id, display);
    }
    this.change(living);
  }

  destroy(): void {
    this.change(new Map());
  }

  private change(living: Map<string, ItemDisplay>): void {
    const before = this.living;
    this.living = living;
    for (const [id, old] of before) if (living.get(id)?.type !== old.type) this.call('onDestroy', old);
    for (const [id, display] of living) {
      const old = before.get(id);
      if (old?.type !== display.type) this.call('onCreate', display);
      else if (!sameValue(old, display)) this.call('onUpdate', display);
    }
  }

  private call(hook: Hook, display: ItemDisplay): void {
    void Promise.resolve(this.animationOf(display.id)).then(() => display.definition?.[hook]?.(display));
  }
}
