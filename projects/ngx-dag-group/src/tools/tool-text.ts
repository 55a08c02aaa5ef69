import { InjectionToken, type Provider } from '@angular/core';

/** Every word that the editing tools show or speak. It is apart from `DagText`, so that a viewer does not load it. */
export interface DagToolText {
  /** After a palette item, a paste or a duplicate has come into the graph. */
  added(what: string): string;
  /** As a resize by keys starts. */
  resizing(what: string): string;
  /** After each step of it, and as the end of `resized`. */
  size(width: number, height: number): string;
  resized(what: string, size: string): string;
  /** After a palette item has come with an edge to or from the selected node. */
  addedAndJoined(what: string, other: string): string;
  /** After a palette item has been put on an edge. */
  inserted(what: string, source: string, target: string): string;
  /** What stands for an edge: as the name of its content, and as a place that refuses an item. */
  edge(source: string, target: string): string;
  copied(what: string): string;
  cut(what: string): string;
  cannotCut(what: string): string;
  /** Read after `added`, if the vetoes have refused some of the edges. */
  edgesLeftOut(count: number): string;
  readonly nothingToPaste: string;
  /** The name of the toolbar. */
  toolbar(what: string): string;
  /** The button of `<dag-multi-select>`, while it is off and while it is on. */
  readonly selectSeveral: string;
  selecting(count: number): string;
}

const ENGLISH: DagToolText = {
  resizing: (what) => `Resizing ${what}. Arrow keys change its size, Enter keeps it, and Escape cancels`,
  size: (width, height) => `${width} by ${height}`,
  resized: (what, size) => `${what} resized to ${size}`,
  added: (what) => `${what} added`,
  addedAndJoined: (what, other) => `${what} added, and joined to ${other}`,
  inserted: (what, source, target) => `${what} inserted between ${source} and ${target}`,
  edge: (source, target) => `the edge from ${source} to ${target}`,
  copied: (what) => `${what} copied`,
  cut: (what) => `${what} cut`,
  cannotCut: (what) => `${what} cannot be cut`,
  edgesLeftOut: (count) => `${count} ${count === 1 ? 'edge was' : 'edges were'} left out`,
  nothingToPaste: 'Nothing to paste',
  toolbar: (what) => `Actions for ${what}`,
  selectSeveral: 'Select several',
  selecting: (count) => `${count} selected. Done`,
};

/** The table of the tools' text. `provideDagToolText` replaces entries in it. */
export const DAG_TOOL_TEXT = new InjectionToken<DagToolText>('DAG_TOOL_TEXT', {
  providedIn: 'root',
  factory: () => ENGLISH,
});

/** Replaces some or all of the tools' text. */
export function provideDagToolText(text: Partial<DagToolText>): Provider {
  return { provide: DAG_TOOL_TEXT, useValue: { ...ENGLISH, ...text } };
}
