import type { Point } from 'ngx-dag-group/core';
import { cached, fontOf, type Colors, type Mark } from 'ngx-dag-group/internal';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Text lower than this on screen, in device pixels, is a smudge and not worth its cost. */
const MIN_TEXT_PIXELS = 3;
/** A cache of paths or images is emptied when it grows past this many entries. */
const MAX_CACHED = 4000;
const ALIGN = { start: 'left', middle: 'center', end: 'right' } as const;

interface CachedImage {
  readonly image: HTMLImageElement;
  /** Whom to call once it has loaded. Weak, since the cache outlives every graph, and an image may never arrive. */
  readonly waiting: Set<WeakRef<() => void>>;
}

// Items of one size share their path data, since marks are in the item's own coordinates.
const paths = /* @__PURE__ */ new Map<string, Path2D>();
const images = /* @__PURE__ */ new Map<string, CachedImage>();

/** One reference to each callback, so that it waits for an image only once. */
const weakCallbacks = /* @__PURE__ */ new WeakMap<() => void, WeakRef<() => void>>();

function cachedWithLimit<T>(cache: Map<string, T>, key: string, make: () => T): T {
  if (cache.size > MAX_CACHED) cache.clear();
  return cached(cache, key, make);
}

function pathOf(d: string): Path2D {
  return cachedWithLimit(paths, d, () => new Path2D(d));
}

/**
 * Paints marks at the context's present transform and opacity, and leaves both as they were. An image that has not
 * loaded yet is left out, and `onLoad` is called when it is there, if the caller still holds on to that function.
 */
export function paintMarks(context: Context, marks: readonly Mark[], colors: Colors, onLoad?: () => void): void {
  const alpha = context.globalAlpha;
  let scale: number | undefined;
  for (const mark of marks) {
    const { style, origin, clip } = mark;
    const { fill, stroke, lineWidth = 1, opacity = 1, shadowColor } = style;
    if (mark.kind === 'text' || shadowColor) scale ??= context.getTransform().a;
    if (mark.kind === 'text' && (style.fontSize ?? 13) * scale! < MIN_TEXT_PIXELS) continue;

    const changesContext = origin || shadowColor || clip;
    if (changesContext) context.save();
    if (origin) {
      context.translate(origin.x, origin.y);
      if (origin.angle) context.rotate(origin.angle);
    }
    if (clip) context.clip(pathOf(clip), 'evenodd');
    if (shadowColor) {
      // A canvas does not scale its shadows.
      context.shadowColor = colors(shadowColor);
      context.shadowBlur = (style.shadowBlur ?? 0) * scale!;
      context.shadowOffsetX = (style.shadowOffsetX ?? 0) * scale!;
      context.shadowOffsetY = (style.shadowOffsetY ?? 0) * scale!;
    }
    const paintFill = (paint: () => void): void => {
      if (!fill || fill === 'none' || fill === 'transparent') return;
      context.globalAlpha = alpha * opacity * (style.fillOpacity ?? 1);
      context.fillStyle = colors(fill);
      paint();
    };
    const paintStroke = (paint: () => void): void => {
      if (!stroke || stroke === 'none' || !lineWidth) return;
      context.globalAlpha = alpha * opacity * (style.strokeOpacity ?? 1);
      context.strokeStyle = colors(stroke);
      context.lineWidth = lineWidth;
      context.lineJoin = 'round';
      context.lineDashOffset = style.lineDashOffset ?? 0;
      if (style.lineDash) context.setLineDash([style.lineDash].flat());
      paint();
      if (style.lineDash) context.setLineDash([]);
    };

    if (mark.kind === 'path') {
      const path = pathOf(mark.d);
      paintFill(() => context.fill(path));
      paintStroke(() => context.stroke(path));
    } else if (mark.kind === 'text') {
      context.font = colors(fontOf(style));
      const { letterSpacing } = mark.style;
      if (letterSpacing) context.letterSpacing = `${letterSpacing}px`;
      context.direction = mark.rtl ? 'rtl' : 'ltr';
      context.textAlign = ALIGN[mark.anchor];
      context.textBaseline = 'alphabetic';
      paintStroke(() => context.strokeText(mark.text, mark.x, mark.y));
      paintFill(() => context.fillText(mark.text, mark.x, mark.y));
      if (letterSpacing) context.letterSpacing = '0px';
    } else {
      context.globalAlpha = alpha * opacity;
      paintImage(context, mark, onLoad);
    }
    if (changesContext) context.restore();
  }
  context.globalAlpha = alpha;
}

function loadImage(src: string): CachedImage {
  const image = Object.assign(new Image(), { src });
  const waiting: CachedImage['waiting'] = new Set();
  image.onerror = () => waiting.clear();
  image.onload = () => {
    for (const callback of waiting) callback.deref()?.();
    waiting.clear();
  };
  return { image, waiting };
}

function paintImage(context: Context, mark: Mark & { kind: 'image' }, onLoad: (() => void) | undefined): void {
  const { image, waiting } = cachedWithLimit(images, mark.src, () => loadImage(mark.src));
  if (!image.complete && onLoad) waiting.add(cached(weakCallbacks, onLoad, () => new WeakRef(onLoad)));
  if (!image.complete || !image.naturalWidth) return;
  const fit = Math.min(mark.width / image.naturalWidth, mark.height / image.naturalHeight);
  const width = image.naturalWidth * fit;
  const height = image.naturalHeight * fit;
  context.drawImage(image, mark.x + (mark.width - width) / 2, mark.y + (mark.height - height) / 2, width, height);
}

/** The topmost mark with an `onClick` under a point in the marks' own coordinates. Text has no area here. */
export function clickableAt(context: Context, marks: readonly Mark[], point: Point): Mark | undefined {
  context.save();
  context.resetTransform();
  const found = marks.findLast((mark) => {
    if (!mark.style.onClick || mark.passive || mark.kind === 'text') return false;
    const { x = 0, y = 0, angle = 0 } = mark.origin ?? {};
    const local = new DOMMatrix().rotate((-angle * 180) / Math.PI).transformPoint({ x: point.x - x, y: point.y - y });
    const d = mark.kind === 'path' ? mark.d : `M${mark.x} ${mark.y}h${mark.width}v${mark.height}h${-mark.width}z`;
    return context.isPointInPath(pathOf(d), local.x, local.y);
  });
  context.restore();
  return found;
}
