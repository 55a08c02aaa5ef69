import type { Box } from 'ngx-dag-group/core';
import { placeItems, unplacedIn, type LayoutInput, type Steps } from 'ngx-dag-group/internal';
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

  /** The input with a position for every item, and whether any but a stub has needed one. */
  *place(input: LayoutInput, { epoch, graph }: State): Steps<{ complete: LayoutInput; placed: boolean }> {
    const scene = this.last?.scene;
    // A stub is placed anew each time, so that its place depends on the data alone.
    const lastBoxOf = (id: string): Box | undefined =>
      graph.item(id) && graph.parentOf(id) === scene!.state.graph.parentOf(id) ? scene!.drawing.box(id) : undefined;
    const hasPicture = scene?.state.epoch === epoch && !scene.state.graph.isEmpty;
    const complete = yield* placeItems(input, hasPicture ? lastBoxOf : undefined);
    const unplaced = complete === input ? undefined : [...unplacedIn(input.fold.graph)];
    // With none unplaced, all positions were placeholders.
    return { complete, placed: !!unplaced && (unplaced.length === 0 || unplaced.some((id) => graph.item(id))) };
  }

  /** Takes the picture that a pass ends with. `inZone` runs a command where subscribers expect it. */
  passEnded(scene: Scene, layout: Layout, inZone: (command: () => void) => void): void {
    const { store, last: before } = this;
    const { graph, collapsed, styling, past } = store.state;
    if (scene.isDragging || layout.state.graph !== graph || layout.state.collapsed !== collapsed) return;
    const last = { scene, layout, past };
    this.last = last;
    if (!styling.keepPositions || layout === before?.layout) return;

    const drawn = layout.input.fold.graph;
    const changes = missingChanges(store, layout.placed ? drawn : graph);
    if (changes.length === 0) return;
    inZone(() =>
      store.run(() => {
        completeData(store, changes, before?.past ?? past);
        last.past = store.state.past;
      }),
    );
  }
}
