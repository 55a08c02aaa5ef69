import type { Point } from 'ngx-dag-group/core';

/** What a press becomes once the pointer has moved. Points are in graph coordinates. */
export interface Gesture {
  /** Returns whether it can go on: what it is about may have left the picture. */
  move(point: Point): boolean;
  finish(): void;
  cancel(): void;
}
