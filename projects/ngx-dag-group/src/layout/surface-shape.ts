import type { LayoutSettings, Size } from 'ngx-dag-group/core';
import { memo } from 'ngx-dag-group/internal';

/** The surface's shape must differ by this factor from the one in use before the drawing is shaped again. */
const MIN_CHANGE = 1.2;

/** The aspect ratio for `'auto'`. It lags behind the surface's, so that a small resize moves nothing. */
export class SurfaceShape {
  private aspectRatio?: number;
  private readonly settingsOf = memo((settings: LayoutSettings, aspectRatio: number | undefined): LayoutSettings => ({
    ...settings,
    aspectRatio,
  }));

  /** The settings with that ratio: the same object for as long as neither changes. A hidden surface changes nothing. */
  applyTo(settings: LayoutSettings, { width, height }: Size): LayoutSettings {
    if (width > 0 && height > 0) {
      const change = width / height / (this.aspectRatio ?? Infinity);
      if (change > MIN_CHANGE || change < 1 / MIN_CHANGE) this.aspectRatio = width / height;
    }
    return this.settingsOf(settings, this.aspectRatio);
  }
}
