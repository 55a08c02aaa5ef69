import type { Box, ElementDisplay } from 'ngx-dag-group/core';
import type { Scene } from '../layout/scene';
import type { Engine } from '../state/engine';
import type { State } from '../state/state';
import type { InteractionOptions } from './options';

/** What holds at this moment, to read only. Each field can change between two events of one gesture. */
export interface Current {
  readonly state: State;
  /** What is on screen, which lags behind `state` until the next pass. None before the first picture. */
  readonly scene: Scene | undefined;
  readonly options: InteractionOptions;
  /** Whether `state` shows all of these items: none is gone, or hidden in a collapsed combo. */
  shows(ids: readonly string[]): boolean;
  /** Whether the filter, or a mapper, leaves this element out. */
  hides(reference: string): boolean;
}

export function currentOf(
  { store, displays }: Engine,
  view: { readonly scene?: Scene },
  options: () => InteractionOptions,
): Current {
  return {
    get state() {
      return store.state;
    },
    get scene() {
      return view.scene;
    },
    get options() {
      return options();
    },
    shows: (ids) => ids.every((id) => displays.fold().isVisible(id)),
    hides: (reference) => !displays.filtered.of(store.state).graph.element(reference),
  };
}

/** The combo that holds an item, or `null` for the top level, as events and vetoes name it. */
export function parentOf({ state }: Current, id: string): string | null {
  return state.graph.parentOf(id) ?? null;
}

export function areAllIn(current: Current, ids: readonly string[], combo: string | null): boolean {
  return ids.every((id) => parentOf(current, id) === combo);
}

/** The boxes of items that are on screen. */
export function boxesOf({ scene }: Current, ids: readonly string[]): Map<string, Box> {
  return new Map(ids.map((id) => [id, scene!.drawing.box(id)!]));
}

/** The ids by which the selection holds an element; a merged edge stands for its originals, bar bridges. */
export function referencesOf({ state }: Current, display: ElementDisplay): string[] {
  const { graph } = state;
  if (display.kind !== 'edge') return [display.id];
  return display.edges.flatMap((id) => (graph.edge(id) ? graph.edgeReference(id) : []));
}
