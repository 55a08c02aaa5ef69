import {
  pinItems,
  placeItems,
  unplacedIn,
  type LastPicture,
  type LayoutInput,
  type Steps,
} from 'ngx-dag-group/internal';
import { completeData, missingChanges } from '../state/commands/position-commands';
import type { State, UndoStep } from '../state/state';
import type { Store } from '../state/store';
import type { Layout } from './layout-runner';
import type { Scene } from './scene';

/**
 * Under `positions="keep"`, places the items that have no position, and writes that into the data. Placing is part of
 * each layout, so that it is redone while templates are measured. Only the picture that a pass ends with is written.
 */
export class PositionKeeper {
  /** The scene that the last pass ended with, its layout, and the history at that time. */
  private last?: { readonly scene: Scene; readonly layout: Layout; past: readonly UndoStep[] };

  constructor(private readonly store: Store) {}

  /** The input with a position for every item, and the graph that the data is to match, if that has new positions. */
  *place(input: LayoutInput, state: State): Steps<Pick<Layout, 'input' | 'placed'>> {
    const pinned = pinItems(input, this.lastPicture(state));
    const complete = yield* placeItems(pinned);
    // Placing also fixes what toggles have pushed aside, and a stub is no reason for that.
    const placesData = complete !== pinned && [...unplacedIn(pinned.fold.graph)].some((id) => state.graph.item(id));
    const kept = placesData ? complete : pinned;
    return { input: complete, placed: kept === input ? undefined : kept.fold.graph };
  }

  /** Takes the picture that a pass ends with. `inZone` runs a command where subscribers expect it. */
  passEnded(scene: Scene, layout: Layout, inZone: (command: () => void) => void): void {
    const { store, last: before } = this;
    const { graph, collapsed, styling, past } = store.state;
    if (scene.isDragging || layout.state.graph !== graph || layout.state.collapsed !== collapsed) return;
    const last = { scene, layout, past };
    this.last = last;
    if (!styling.keepPositions || layout === before?.layout) return;

    const changes = missingChanges(store, layout.placed ?? graph);
    if (changes.length === 0) return;
    inZone(() =>
      store.run(() => {
        completeData(store, changes, before?.past ?? past);
        last.past = store.state.past;
      }),
    );
  }

  private lastPicture({ epoch, graph }: State): LastPicture | undefined {
    const scene = this.last?.scene;
    if (scene?.state.epoch !== epoch || scene.state.graph.isEmpty) return undefined;
    // A stub is placed anew each time, so that its place depends on the data alone.
    const lasts = (id: string): boolean => !!graph.item(id) && graph.parentOf(id) === scene.state.graph.parentOf(id);
    return { collapsed: scene.fold.collapsed, boxOf: (id) => (lasts(id) ? scene.drawing.box(id) : undefined) };
  }
}
