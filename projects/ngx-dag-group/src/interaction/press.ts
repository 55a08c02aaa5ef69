import type { Point } from 'ngx-dag-group/core';
import type { Viewport } from '../state/events';
import type { Stage } from '../view/stage';
import type { Gesture } from './gesture';

const DRAG_PIXELS = { mouse: 3, other: 6 };
const SCROLL_ZONE_PIXELS = 24;
const MOST_SCROLL_PIXELS = 14;

/** Follows one pointer from going down to going up, and runs a gesture once it has moved far enough. */
export class Press {
  private gesture?: Gesture;
  private at: Point;
  private frame?: number;
  /** The viewport in which the gesture last heard where the pointer is. */
  private seen?: Viewport;
  private readonly origin: Point;
  private readonly listening = new AbortController();

  /** `ended` hears whether the press became a gesture. */
  constructor(
    private readonly stage: Stage,
    private readonly down: PointerEvent,
    private readonly begin: (start: Point) => Gesture | undefined,
    private readonly ended: (dragged: boolean) => void,
  ) {
    this.at = this.origin = stage.camera.fromClient(down);
    // On the window and in the capture phase, so that neither leaving the view nor a host's handler loses the pointer.
    const options = { capture: true, signal: this.listening.signal };
    const own = (handle: (event: PointerEvent) => void) => (event: PointerEvent) =>
      event.pointerId === down.pointerId && handle(event);
    addEventListener(
      'pointermove',
      own((event) => this.moved(event)),
      options,
    );
    addEventListener(
      'pointerup',
      own(() => this.end('finish')),
      options,
    );
    addEventListener(
      'pointercancel',
      own(() => this.end('cancel')),
      options,
    );
    addEventListener('blur', (event) => event.target === window && this.end('cancel'), options);
    addEventListener('keydown', (event) => this.keyed(event), options);
    addEventListener('dragstart', (event) => event.preventDefault(), options);
    const following = stage.drawn.subscribe(() => this.watch());
    this.listening.signal.addEventListener('abort', () => following.unsubscribe());
  }

  end(how: 'finish' | 'cancel'): void {
    if (this.listening.signal.aborted) return;
    this.listening.abort();
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.stage.host.surface.classList.remove('dag-gesturing');
    this.gesture?.[how]();
    this.ended(!!this.gesture);
  }

  private keyed(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.gesture) return;
    event.stopPropagation();
    event.preventDefault();
    this.end('cancel');
  }

  private moved(event: PointerEvent): void {
    const { camera, host } = this.stage;
    this.at = camera.fromClient(event);
    if (!this.gesture) {
      const least = DRAG_PIXELS[event.pointerType === 'mouse' ? 'mouse' : 'other'];
      if (Math.hypot(event.clientX - this.down.clientX, event.clientY - this.down.clientY) < least) return;
      this.gesture = this.begin(camera.toGraph(this.origin));
      if (!this.gesture) return this.end('cancel');
      host.surface.classList.add('dag-gesturing');
      getSelection()?.removeAllRanges();
    }
    this.follow();
  }

  private follow(): void {
    this.seen = this.stage.camera.viewport;
    this.gesture!.move(this.stage.camera.toGraph(this.at));
    this.watch();
  }

  /** The graph also moves under a still pointer: by the wheel, by an opening combo, and near the view's border. */
  private watch(): void {
    if (!this.gesture || this.listening.signal.aborted) return;
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      const { camera } = this.stage;
      const [x, y] = [
        scrollSpeed(this.at.x, this.origin.x, camera.size.width),
        scrollSpeed(this.at.y, this.origin.y, camera.size.height),
      ];
      if (x || y) camera.panBy(x, y);
      if (camera.viewport !== this.seen) this.follow();
    });
  }
}

/** Only towards a border: a drag that starts beside one and leads away does not scroll. */
function scrollSpeed(at: number, origin: number, length: number): number {
  const depth =
    at < origin
      ? Math.max(0, SCROLL_ZONE_PIXELS - at)
      : at > origin
        ? Math.min(0, length - SCROLL_ZONE_PIXELS - at)
        : 0;
  return Math.max(-1, Math.min(1, depth / SCROLL_ZONE_PIXELS)) * MOST_SCROLL_PIXELS;
}
