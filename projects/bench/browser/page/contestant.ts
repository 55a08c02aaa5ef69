import type { GraphData } from 'ngx-dag-group/core';

export const NODE_SIZE = { width: 120, height: 36 };

const COLORS = { queued: '#94a3b8', running: '#2563eb', passed: '#16a34a', failed: '#dc2626' };
export type Status = keyof typeof COLORS;
export const STATUSES = Object.keys(COLORS) as Status[];
/** New statuses, by node. */
export type StatusChanges = ReadonlyMap<string, Status>;

/** The payload of a node in the live feed. */
export interface Task {
  readonly status?: Status;
}

export function colorOf({ status = 'queued' }: Task): string {
  return COLORS[status];
}

/** One frame of a gesture, by its number from 1. */
export type Frame = (index: number) => unknown;

/** How many frames a pan goes one way before it turns back. */
const PAN_FRAMES = 40;

/** 1 while a pan goes out, and -1 while it comes back. */
export function panWay(index: number): number {
  return Math.ceil(index / PAN_FRAMES) % 2 === 1 ? 1 : -1;
}

export type Gesture = 'pan' | 'zoom' | 'drag';

/** A graph on screen. Each promise ends when the library has done its part; the caller waits for the paint. */
export interface Shown {
  /** Centres a node at zoom 1, or fits the whole graph. */
  look(node: string, fitted: boolean): Promise<void>;
  setCollapsed(combo: string, collapsed: boolean): Promise<void>;
  /** Gives nodes new statuses, as one message of a live feed. */
  setStatuses(changes: StatusChanges): Promise<void>;
  /** Throws unless the nodes that are drawn show these statuses. */
  checkStatuses(expected: StatusChanges): void;
  /** Shows just these nodes and so many steps each way; with none, the whole graph again. Only ours can. */
  showOnly?(nodes: readonly string[], steps: number): Promise<void>;
  /** Begins a gesture on the node that is looked at. It moves `step` pixels a frame. `end` throws if it did nothing. */
  begin(gesture: Gesture, step: number): { frame: Frame; end(): Promise<void> };
}

export interface ShowOptions {
  /** Whether the library is given positions, and so lays nothing out. */
  readonly positioned?: boolean;
  /** Whether nodes show a status. */
  readonly live?: boolean;
}

/** Starts a library, and gives the function that is timed as its first picture. */
export type Contestant = (
  host: HTMLElement,
  data: GraphData,
  options: ShowOptions,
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

/** The milliseconds from the start of an action until the frame after it has been painted. */
export async function timed(action: () => unknown): Promise<number> {
  const start = performance.now();
  await action();
  await painted();
  return performance.now() - start;
}
