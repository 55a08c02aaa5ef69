import { sameList } from 'ngx-dag-group/internal';

/** A template's new size is known only a frame after it is drawn, so one frame at rest proves nothing. */
const FRAMES_AT_REST = 3;

/** Tells when a picture has come to rest, once for each change. It watches frames only between a change and the rest. */
export class SettleWatcher {
  private frame?: number;
  private framesAtRest = 0;
  /** What the picture showed when it last settled. */
  private settledOn: readonly unknown[] = [];

  /** `picture` gives all that the picture depends on, or nothing while work or motion is going on. */
  constructor(
    private readonly picture: () => readonly unknown[] | undefined,
    private readonly settled: () => void,
  ) {}

  /** Call after each drawing, outside Angular's zone. */
  changed(): void {
    this.framesAtRest = 0;
    this.frame ??= requestAnimationFrame(() => this.check());
  }

  destroy(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
  }

  private check(): void {
    const picture = this.picture();
    this.framesAtRest = picture ? this.framesAtRest + 1 : 0;
    this.frame = this.framesAtRest < FRAMES_AT_REST ? requestAnimationFrame(() => this.check()) : undefined;
    if (this.frame !== undefined || sameList(picture!, this.settledOn)) return;
    this.settledOn = picture!;
    this.settled();
  }
}
