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
}

const ENGLISH: DagToolText = {
  resizing: (what) => `Resizing ${what}. Arrow keys change its size, Enter keeps it, and Escape cancels`,
  size: (width, height) => `${width} by ${height}`,
  resized: (what, size) => `${what} resized to ${size}`,
  added: (what) => `${what} added`,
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
