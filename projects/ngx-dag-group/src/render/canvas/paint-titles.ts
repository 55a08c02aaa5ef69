import type { Box, ItemDisplay } from 'ngx-dag-group/core';
import { BORDER, ellipsize, inflate, intersects, isRightToLeft, SURFACE, TEXT } from 'ngx-dag-group/internal';
import type { Camera } from '../../viewport/camera';
import type { CanvasFrame } from './paint-graph';

const FONT = '600 11px var(--dag-font)';
const HEIGHT = 16;
const INSET = 5;
/** A combo whose longer side is below this on screen gets no title, in pixels. */
const MIN_LENGTH = 64;
/** A title is cut to its combo's width on screen, but never to fewer pixels than this. */
const MIN_TITLE_WIDTH = 110;
const MAX_TITLES = 80;
/** From this zoom on, a combo's own title can be read. */
export const READABLE_ZOOM = 0.4;

/** A combo that may get a title. */
export interface TitledCombo {
  readonly display: ItemDisplay;
  readonly box: Box;
  /** Whether it is inside another combo. */
  readonly nested: boolean;
}

/** Where a combo's title is, in view coordinates. */
export interface Tab extends Box {
  readonly id: string;
}

function longerSide({ width, height }: Box): number {
  return Math.max(width, height);
}

/** The combos among some items, in the order in which they get titles: the largest first. */
export function titledCombos(ids: readonly string[], { scene }: CanvasFrame): TitledCombo[] {
  return ids
    .filter((id) => scene.fold.graph.isCombo(id))
    .map((id) => ({ display: scene.item(id), box: scene.drawing.box(id)!, nested: !!scene.fold.graph.parentOf(id) }))
    .sort((a, b) => longerSide(b.box) - longerSide(a.box));
}

/**
 * Paints the titles of combos as tabs of one size on screen, when the zoom is too small to read their own. Earlier
 * combos get their place first, and a tab that would cover another is moved or left out. Returns the tabs.
 */
export function paintTitles(
  context: CanvasRenderingContext2D,
  combos: readonly TitledCombo[],
  { colors, measure }: CanvasFrame,
  camera: Camera,
): Tab[] {
  const { zoom } = camera.viewport;
  const taken: Tab[] = [];
  context.font = colors(FONT);
  context.textAlign = 'left';
  context.textBaseline = 'middle';
  for (const { display, box, nested } of zoom < READABLE_ZOOM ? combos : []) {
    if (longerSide(box) * zoom < MIN_LENGTH || taken.length === MAX_TITLES) break;
    const { x, y, width, height } = camera.toView(box);
    const left = Math.max(x, 0);
    const right = Math.min(x + width, camera.size.width);
    if (right - left < Math.min(width, MIN_LENGTH) / 2 || y + height < HEIGHT || y > camera.size.height) continue;
    // Tabs would bury a stack of flat combos.
    if (height < 1.5 * HEIGHT && nested) continue;
    const { id, label, labelShape, keyShape, opacity = 1 } = display;
    if (!label || labelShape.visible === false) continue;
    const text = ellipsize(label.slice(0, 60), Math.max(MIN_TITLE_WIDTH, right - left - 2 * INSET), FONT, measure);
    // A tab on the top border covers no member. It slides along to stay in view, and past other titles.
    const tab = {
      x: left,
      y: Math.max(y - HEIGHT + Math.min(HEIGHT, 36 * zoom), 0),
      width: measure(text, FONT) + 2 * INSET,
      height: HEIGHT,
    };
    for (;;) {
      const covered = taken.find((each) => intersects(each, tab));
      if (!covered) break;
      tab.x = covered.x + covered.width + 1;
    }
    if (tab.x > left && (tab.x + tab.width > right || tab.x > (left + right) / 2)) continue;
    taken.push({ ...inflate(tab, 1, 0), id });
    context.globalAlpha = opacity;
    context.beginPath();
    context.roundRect(tab.x, tab.y, tab.width, HEIGHT, 4);
    context.fillStyle = colors(SURFACE);
    context.fill();
    context.strokeStyle = colors(keyShape.stroke ?? BORDER);
    context.stroke();
    context.fillStyle = colors(TEXT);
    context.direction = isRightToLeft(label, measure.rtl) ? 'rtl' : 'ltr';
    context.fillText(text, tab.x + INSET, tab.y + HEIGHT / 2 + 0.5);
  }
  context.globalAlpha = 1;
  return taken;
}
