import type { Point } from 'ngx-dag-group/core';
import type { Viewport } from './events';

/** An item and its place on screen. It fixes a view even where sizes far away have not been measured yet. */
export interface Anchor extends Point {
  readonly id: string;
}

/** What a command asks of the camera. The view carries it out once it has laid out the state. */
export type CameraRequest =
  | { readonly kind: 'fit'; readonly ids?: readonly string[] }
  | { readonly kind: 'focus'; readonly ids: readonly string[]; readonly zoom?: number; readonly readable?: boolean }
  | { readonly kind: 'zoom'; readonly zoom: number; readonly relative: boolean }
  | { readonly kind: 'set'; readonly viewport: Viewport; readonly anchor?: Anchor };
