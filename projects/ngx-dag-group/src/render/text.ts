import type { Way } from 'ngx-dag-group/core';

/** Every word that the library shows or speaks. */
export interface DagText {
  /** The name of the whole graph. */
  readonly graph: string;
  /** Read after that name. */
  readonly instructions: string;
  readonly working: string;
  readonly breadcrumb: string;
  readonly wholeGraph: string;
  readonly zoomIn: string;
  readonly zoomOut: string;
  readonly fit: string;
  readonly minimap: string;
  /** The name of the top level, as a place to move things to. */
  readonly canvas: string;
  readonly loading: string;
  readonly loadFailed: string;
  readonly undone: string;
  readonly redone: string;
  readonly cancelled: string;
  members(count: number): string;
  matches(count: number): string;
  /** `more` is how many further ones are not named. */
  dependsOn(labels: readonly string[], more: number): string;
  collapsed(label: string): string;
  expanded(label: string): string;
  /** The button that is offered when a combo opens beyond the view. Without it, `fit`. */
  showAll?(label: string): string;
  /** Read after `expanded` in that case. */
  readonly beyondView?: string;
  /** What stands for several items in the messages below. */
  several(count: number): string;
  moved(what: string): string;
  movedInto(what: string, combo: string): string;
  refused(what: string, where: string): string;
  pickedUp(what: string): string;
  edge(source: string, target: string): string;
  /** What stands for an item's port in messages. Without it, the label and the key. */
  port?(label: string, key: string): string;
  connecting(source: string): string;
  connected(source: string, target: string): string;
  removed(what: string): string;
  grouped(what: string): string;
  ungrouped(label: string): string;
  /** What an item's "+ n" button offers, and its key. */
  more?(count: number, way: Way): string;
  /** After something has been hidden or shown: how many nodes the picture has, of how many. */
  showing?(count: number, total: number): string;
}

/** The English for the entries that a host's table may lack. */
export const OPTIONAL_TEXT = {
  more: (count: number, way: Way): string => `${count} more ${way}: press ${way === 'upstream' ? 'U' : 'D'}.`,
  showing: (count: number, total: number): string => `Showing ${count} of ${total} nodes`,
};
