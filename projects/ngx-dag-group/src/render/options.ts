import type { LayoutSettings } from 'ngx-dag-group/core';
import type { SizeOptions } from '../layout/sizes';

/** The component's inputs that the picture depends on, beside those that are in the state. */
export interface ViewOptions extends SizeOptions {
  readonly settings: LayoutSettings;
  readonly autoCollapse: boolean;
  /** Whether the surface's shape takes the place of `settings.aspectRatio`. */
  readonly followsShape?: boolean;
  readonly animated: boolean;
  readonly minZoom: number;
  readonly maxZoom: number;
}
