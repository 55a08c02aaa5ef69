import type { GraphData } from 'ngx-dag-group/core';

export const NODE_SIZE = { width: 120, height: 36 };

/** One frame of a gesture, by its number from 1. */
export type Frame = (index: number) => unknown;

export type Gesture = 'pan' | 'zoom' | 'drag';

/** A graph on screen. Each promise ends when the library has done its part; the caller waits for the paint. */
export interface Shown {
  /** Centres a node at zoom 1, or fits the whole graph. */
  look(node: string, fitted: boolean): Promise<void>;
  setCollapsed(combo: string, collapsed: boolean): Promise<void>;
  /** Shows just these nodes and so many steps each way; with none, the whole graph again. Only ours can. */
  showOnly?(nodes: readonly string[], steps: number): Promise<void>;
  /** Begins a gesture on the node that is looked at. It moves `step` pixels a frame. `end` throws if it did nothing. */
  begin(gesture: Gesture, step: number): { frame: Frame; end(): Promise<void> };
}

/** Starts a library, and gives the function that is timed as its first picture. */
export type Contestant = (
  host: HTMLElement,
  data: GraphData,
  positioned: boolean,
) => Promise<() => Promise<Shown | undefined>>;

/** Ends after the browser has painted the next frame. */
export function painted(): Promise<void> {
  return new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = (): void => {
        port1.close();
        resolve();
      };
      port2.postMessage(0);
    }),
  );
}
