import type { Point } from 'ngx-dag-group/core';
import { clamp, sameList } from 'ngx-dag-group/internal';
import { listen } from '../../render/dom';
import type { RenderLoop } from '../../render/render-loop';
import type { Gesture } from '../gestures/gesture';

const MOUSE_SLACK_PIXELS = 4;
const FINGER_SLACK_PIXELS = 6;
const SCROLL_ZONE_PIXELS = 24;
const MAX_SCROLL_PIXELS_PER_MS = 0.8;
/** A slow frame must not make the view leap. */
const LONGEST_FRAME_MS = 50;

/** Whether a press has moved too far to be a click. From then on the surface holds the pointer, as what it began on may go. */
export function takeOver(surface: HTMLElement, down: PointerEvent, now: PointerEvent): boolean {
  const slack = now.pointerType === 'mouse' ? MOUSE_SLACK_PIXELS : FINGER_SLACK_PIXELS;
  const far = Math.hypot(now.clientX - down.clientX, now.clientY - down.clientY) >= slack;
  if (far && now.isTrusted) surface.setPointerCapture(now.pointerId);
  return far;
}

/** Follows one pointer from going down to going up, and runs a gesture once it has moved far enough. */
export class Press {
  /** Stays set after the end. */
  gesture?: Gesture;

  private at: Point;
  private frame = 0;
  /** What the picture was when the gesture last heard where the pointer is. */
  private seen: unknown[] = [];
  private readonly scrolled = { x: 0, y: 0 };
  private readonly origin: Point;
  private readonly listening = new AbortController();

  constructor(
    private readonly stage: RenderLoop,
    private readonly down: PointerEvent,
    private readonly begin: (start: Point) => Gesture | undefined,
  ) {
    this.at = this.origin = stage.camera.fromClient(down);
    const own = (event: PointerEvent): boolean => event.pointerId === down.pointerId;
    // On the window and in the capture phase, so that neither leaving the view nor a host's handler loses the pointer.
    listen(window, this.listening.signal, true, {
      // A context menu can swallow the release.
      pointermove: (event) => own(event) && (event.buttons ? this.moved(event) : this.end('cancel')),
      pointerup: (event) => own(event) && this.end('finish'),
      pointercancel: (event) => own(event) && this.end('cancel'),
      blur: (event) => event.target === window && this.end('cancel'),
      keydown: (event) => this.keyed(event),
      dragstart: (event) => event.preventDefault(),
    });
  }

  private get picture(): unknown[] {
    return [this.stage.camera.viewport, this.stage.scene?.fold];
  }

  end(how: 'finish' | 'cancel'): void {
    const { stage, scrolled } = this;
    if (this.listening.signal.aborted) return;
    this.listening.abort();
    cancelAnimationFrame(this.frame);
    stage.host.surface.classList.remove('dag-gesturing');
    if (how === 'cancel' && (scrolled.x || scrolled.y)) stage.camera.panBy(-scrolled.x, -scrolled.y);
    this.gesture?.[how]();
  }

  /** Keys wait for the gesture: an undo or a removal would pull the picture from under it. */
  private keyed(event: KeyboardEvent): void {
    if (!this.gesture) return;
    event.preventDefault();
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    this.end('cancel');
  }

  private moved(event: PointerEvent): void {
    const { camera, host } = this.stage;
    this.at = camera.fromClient(event);
    if (!this.gesture) {
      if (!takeOver(host.surface, this.down, event)) return;
      this.gesture = this.begin(camera.toGraph(this.origin));
      host.surface.classList.add('dag-gesturing');
      getSelection()?.removeAllRanges();
      this.watch(performance.now());
    }
    this.follow();
  }

  private follow(): void {
    this.seen = this.picture;
    if (!this.gesture?.move(this.stage.camera.toGraph(this.at))) this.end('cancel');
  }

  /** The graph also moves under a still pointer: by the wheel, by new data, and near the view's border. */
  private watch(last: number): void {
    this.frame = requestAnimationFrame((now) => {
      const { at, origin, scrolled } = this;
      const { camera } = this.stage;
      const most = MAX_SCROLL_PIXELS_PER_MS * clamp(now - last, 0, LONGEST_FRAME_MS);
      const x = most * pull(at.x, origin.x, camera.size.width);
      const y = most * pull(at.y, origin.y, camera.size.height);
      this.watch(now);
      scrolled.x += x;
      scrolled.y += y;
      if (x || y) camera.panBy(x, y);
      if (!sameList(this.picture, this.seen)) this.follow();
    });
  }
}

/** From -1 to 1, and only towards a border: a drag that starts beside one and leads along it or away does not scroll. */
function pull(at: number, origin: number, length: number): number {
  const depth = (from: number, to: number): number =>
    clamp((Math.min(SCROLL_ZONE_PIXELS, from - FINGER_SLACK_PIXELS) - to) / SCROLL_ZONE_PIXELS, 0, 1);
  return depth(origin, at) - depth(length - origin, length - at);
}
