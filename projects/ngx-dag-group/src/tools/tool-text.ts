import { InjectionToken, type Provider } from '@angular/core';

/** Every word that the editing tools show or speak. It is apart from `DagText`, so that a viewer does not load it. */
export interface DagToolText {
  /** After a palette item, a paste or a duplicate has come into the graph. */
  added(what: string): string;
}

const ENGLISH: DagToolText = {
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
