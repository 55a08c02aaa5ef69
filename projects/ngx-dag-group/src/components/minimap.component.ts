import { ChangeDetectionStrategy, Component, effect, ElementRef, inject, NgZone, untracked } from '@angular/core';
import { centerOf, clamp, contains } from 'ngx-dag-group/internal';
import { animationFrameScheduler, auditTime, startWith, type Subscription } from 'rxjs';
import { viewOf } from '../render/attached-view';
import { paintGraph, type CanvasFrame } from '../render/canvas/paint-graph';
import type { GraphView } from '../render/graph-view';
import { ComboService } from '../state/combo.service';
import type { Viewport } from '../state/events';
import { runInSlices } from '../state/slices';
import { steerFrom } from './minimap-steering';
import { DAG_TEXT } from './text';

const MARGIN = 6;
const MIN_FRAME_PIXELS = 6;
const SLICE_MS = 10;

/**
 * An overview of the whole graph, with a frame around the part in view. A click, a drag or an arrow key moves the view.
 * It fades while the whole graph is in view. Put it inside a `<dag-group>`, and size and place it with CSS.
 */
@Component({
  selector: 'dag-minimap',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', tabindex: '0', '[attr.aria-label]': 'label' },
  template: '<canvas aria-hidden="true"></canvas><div hidden></div>',
  styles: `
    @layer components.dag {
      :where(:host) {
        position: absolute;
        z-index: 2;
        inset-block-end: 12px;
        inset-inline-end: 12px;
        width: min(200px, 35%);
        height: min(130px, 30%);
      }
    }
    :where(:host) {
      border: 1px solid var(--dag-border);
      border-radius: 8px;
      background: var(--dag-background);
      contain: strict;
      transition: opacity 150ms;
      cursor: pointer;
      touch-action: none;
      user-select: none;
    }
    canvas,
    div {
      position: absolute;
      top: 0;
      left: 0;
      box-sizing: border-box;
      width: 100%;
      height: 100%;
    }
    div {
      border: 1.5px solid var(--dag-accent);
      border-radius: 3px;
      background: color-mix(in srgb, var(--dag-accent) 10%, transparent);
      forced-color-adjust: none;
      cursor: move;
    }
    /* With the whole graph in view it has nothing to tell, and would only cover a corner of that. */
    :host(:has(.all):not(:focus-visible, :active)) {
      opacity: 0;
      pointer-events: none;
    }
  `,
})
export class DagMinimapComponent {
  protected readonly label = inject(DAG_TEXT).minimap;
  private readonly service = inject(ComboService);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** How the graph lies on the minimap. */
  private map?: Viewport;
  private painted?: CanvasFrame;
  private stopPainting?: () => void;

  constructor() {
    const zone = inject(NgZone);
    effect((onCleanup) => {
      const view = viewOf(this.service);
      if (!view) return;
      const following = untracked(() => zone.runOutsideAngular(() => this.follow(view)));
      onCleanup(() => following.unsubscribe());
    });
  }

  private follow(view: GraphView): Subscription {
    const { host } = this;
    const { camera } = view;
    const following = view.loop.drawn
      .pipe(startWith(0), auditTime(0, animationFrameScheduler))
      .subscribe(() => this.show(view));
    const resizes = new ResizeObserver(() => {
      this.painted = undefined;
      this.show(view);
    });
    resizes.observe(host);
    const listening = new AbortController();
    following.add(() => {
      listening.abort();
      resizes.disconnect();
      this.stopPainting?.();
    });

    steerFrom(host, camera, () => this.map, listening.signal);
    return following;
  }

  private show(view: GraphView): void {
    const { camera, renderer } = view;
    const { scene } = renderer;
    const { clientWidth: width, clientHeight: height } = this.host;
    const frame = this.host.lastElementChild as HTMLElement;
    if (scene?.state.epoch !== this.painted?.scene.state.epoch) {
      this.stopPainting?.();
      this.map = undefined;
      this.painted = undefined;
      this.stopPainting = undefined;
      this.host.querySelector('canvas')!.width = 0;
    }
    // A painting that has begun is finished first, or under a steady stream of changes none would ever show.
    // None begins during a drag, where each frame is such a change.
    if (scene && !this.stopPainting && !scene.isDragging && Math.min(width, height) > 2 * MARGIN) {
      if (renderer.canvasFrame() !== this.painted) this.paint(view, renderer.canvasFrame(), width, height);
    }
    frame.hidden = !this.map;
    if (!this.map) return;

    const { area } = camera;
    frame.classList.toggle('all', contains(area, this.painted?.scene.drawing.bounds ?? area));
    // The frame stays on the minimap, so that a view that has strayed from the graph can be found.
    const span = (start: number, length: number, room: number): number[] => {
      const from = clamp(start - Math.max(0, MIN_FRAME_PIXELS - length) / 2, 0, room - MIN_FRAME_PIXELS);
      return [from, Math.max(MIN_FRAME_PIXELS, Math.min(room, start + length) - from)];
    };
    const seen = camera.toView(area, this.map);
    const [left, across] = span(seen.x, seen.width, width);
    const [top, down] = span(seen.y, seen.height, height);
    Object.assign(frame.style, { translate: `${left}px ${top}px`, width: `${across}px`, height: `${down}px` });
  }

  private paint(view: GraphView, content: CanvasFrame, width: number, height: number): void {
    const { bounds } = content.scene.drawing;
    const zoom = Math.min(0.25, (width - 2 * MARGIN) / bounds.width, (height - 2 * MARGIN) / bounds.height);
    const middle = centerOf(bounds);
    const map = { x: width / 2 - middle.x * zoom, y: height / 2 - middle.y * zoom, zoom };
    this.painted = content;
    const size = { width: width * devicePixelRatio, height: height * devicePixelRatio };
    const buffer = Object.assign(document.createElement('canvas'), size);
    let sliced = false;
    const handlers = {
      paused: (): void => {
        sliced = true;
      },
      done: (): void => {
        Object.assign(this.host.querySelector('canvas')!, size).getContext('2d')!.drawImage(buffer, 0, 0);
        this.map = map;
        this.stopPainting = undefined;
        if (sliced) this.show(view);
      },
      failed: (error: unknown): void => {
        this.stopPainting = undefined;
        this.service.engine.problems.reportUncaught(error);
      },
    };
    const stop = runInSlices(
      paintGraph(buffer.getContext('2d')!, content, map, devicePixelRatio),
      handlers,
      SLICE_MS,
      SLICE_MS,
    );
    if (sliced) this.stopPainting = stop;
  }
}
