import type { Point } from 'ngx-dag-group/core';
import { clamp, sameList } from 'ngx-dag-group/internal';
import { listen } from '../../render/dom';
import type { Camera } from '../../viewport/camera';
import type { Current } from '../current';
import type { Gesture } from '../gestures/gesture';

/** How far a pointer must move, in pixels, for a press to be a drag and not a click. */
const MOUSE_DRAG_THRESHOLD = 4;
const TOUCH_DRAG_THRESHOLD = 6;
/** Within this many pixels of the view's border, a drag scrolls the view. */
const SCROLL_ZONE_PIXELS = 24;
const MAX_SCROLL_PIXELS_PER_MS = 0.8;
/** A slow frame must not make the view leap. */
const MAX_FRAME_MS = 50;

export interface PressNeeds {
  readonly surface: HTMLElement;
  readonly camera: Pick<Camera, 'fromClient' | 'toGraph' | 'panBy' | 'viewport' | 'size'>;
  readonly current: Current;
  /** Whether a pointer near the view's border does not scroll it. */
  readonly holdsViewStill?: boolean;
}

/** Whether a press has moved too far to be a click. */
export function isDrag(down: PointerEvent, now: PointerEvent): boolean {
  const threshold = now.pointerType === 'mouse' ? MOUSE_DRAG_THRESHOLD : TOUCH_DRAG_THRESHOLD;
  return Math.hypot(now.clientX - down.clientX, now.clientY - down.clientY) >= threshold;
}

/** Whether a press is a drag by now. If so the surface captures the pointer, as the pressed element may go. */
export function startsDrag(surface: HTMLElement, down: PointerEvent, now: PointerEvent): boolean {
  const far = isDrag(down, now);
  if (far && now.isTrusted) surface.setPointerCapture(now.pointerId);
  return far;
}

/** Follows one pointer from going down to going up, and runs a gesture once it has moved far enough. */
export class Press {
  /** Stays set after the end. */
  gesture?: Gesture;

  /** Where the pointer went down, and where it is, in view coordinates. */
  private readonly origin: Point;
  private at: Point;
  private frame = 0;
  /** What the picture was when the gesture last heard where the pointer is. */
  private seen: unknown[] = [];
  /** How far the view has scrolled by itself, which cancelling takes back. */
  private readonly scrolled = { x: 0, y: 0 };
  private readonly listening = new AbortController();

  constructor(
    private readonly needs: PressNeeds,
    private readonly down: PointerEvent,
    private readonly begin: (start: Point) => Gesture | undefined,
  ) {
    this.origin = needs.camera.fromClient(down);
    this.at = this.origin;
    const ownOnly =
      (handle: (event: PointerEvent) => void) =>
      (event: PointerEvent): void => {
        if (event.pointerId === down.pointerId) handle(event);
      };
    // On the window and in the capture phase, so that neither leaving the view nor a host's handler loses the pointer.
    listen(
      window,
      { signal: this.listening.signal, capture: true },
      {
        pointermove: ownOnly((event) => this.moved(event)),
        pointerup: ownOnly(() => this.end('finish')),
        pointercancel: ownOnly(() => this.end('cancel')),
        blur: (event) => {
          if (event.target === window) this.end('cancel');
        },
        keydown: (event) => this.keyPressed(event),
        dragstart: (event) => event.preventDefault(),
      },
    );
  }

  private get picture(): unknown[] {
    return [this.needs.camera.viewport, this.needs.current.scene?.fold];
  }

  end(how: 'finish' | 'cancel'): void {
    const { scrolled } = this;
    const { surface, camera } = this.needs;
    if (this.listening.signal.aborted) return;
    this.listening.abort();
    cancelAnimationFrame(this.frame);
    surface.classList.remove('dag-gesturing');
    if (how === 'cancel' && (scrolled.x || scrolled.y)) camera.panBy(-scrolled.x, -scrolled.y);
    this.gesture?.[how]();
  }

  /** During a gesture only Escape works: an undo or a removal would take away what is being dragged. */
  private keyPressed(event: KeyboardEvent): void {
    if (!this.gesture) return;
    event.preventDefault();
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    this.end('cancel');
  }

  private moved(event: PointerEvent): void {
    const { camera, surface } = this.needs;
    // A context menu can swallow the release.
    if (!event.buttons) return this.end('cancel');
    this.at = camera.fromClient(event);
    if (!this.gesture) {
      if (!startsDrag(surface, this.down, event)) return;
      this.gesture = this.begin(camera.toGraph(this.origin));
      surface.classList.add('dag-gesturing');
      getSelection()?.removeAllRanges();
      this.watchFrames(performance.now());
    }
    this.moveGesture();
  }

  private moveGesture(): void {
    this.seen = this.picture;
    const goesOn = this.gesture?.move(this.needs.camera.toGraph(this.at));
    if (!goesOn) this.end('cancel');
  }

  /** The graph also moves under a still pointer: by the wheel, by new data, and by scrolling near the view's border. */
  private watchFrames(last: number): void {
    this.frame = requestAnimationFrame((now) => {
      const { at, origin, scrolled } = this;
      const { camera, holdsViewStill } = this.needs;
      const maxStep = holdsViewStill ? 0 : MAX_SCROLL_PIXELS_PER_MS * clamp(now - last, 0, MAX_FRAME_MS);
      const x = maxStep * scrollSpeed(at.x, origin.x, camera.size.width);
      const y = maxStep * scrollSpeed(at.y, origin.y, camera.size.height);
      this.watchFrames(now);
      scrolled.x += x;
      scrolled.y += y;
      if (x || y) camera.panBy(x, y);
      if (!sameList(this.picture, this.seen)) this.moveGesture();
    });
  }
}

/**
 * Along one axis, from -1 to 1, by how deep the pointer is in a scroll zone. It must have come towards the border: a
 * drag that starts beside one and leads along it or away does not scroll.
 */
function scrollSpeed(at: number, origin: number, length: number): number {
  const depth = (from: number, to: number): number =>
    clamp((Math.min(SCROLL_ZONE_PIXELS, from - TOUCH_DRAG_THRESHOLD) - to) / SCROLL_ZONE_PIXELS, 0, 1);
  return depth(origin, at) - depth(length - origin, length - at);
}

/**
 * For each `touchmove` of a drag. Otherwise Chrome follows a quick swipe with a fling, though nothing scrolls, and takes
 * the next tap only to stop that.
 */
export function preventFling(event: TouchEvent): void {
  if (event.cancelable) event.preventDefault();
}
