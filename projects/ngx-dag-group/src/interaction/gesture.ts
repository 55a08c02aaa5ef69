import type { Point } from 'ngx-dag-group/core';

/** What a press becomes once the pointer has moved. Points are in graph coordinates. */
export interface Gesture {
  move(point: Point): void;
  finish(): void;
  cancel(): void;
}
