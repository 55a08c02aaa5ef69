import { inflate, ORIGIN, type Point, type Size } from '../../geometry';
import { detailLevelOf } from '../detail-level';
import type { ElementDisplay } from '../display';
import { backgroundPadding, indexedShapes, labelAnchor, pillSize, shareOf } from '../geometry/metrics';
import { pointAt } from '../geometry/outline';
import { ellipsePath, polygonPath, rectPath, round } from '../geometry/paths';
import { ellipsize, FONT_SIZE, fontOf, isRightToLeft, withSpacing, type TextBlock } from '../geometry/text';
import type { BadgeShape, OtherShape, ShapeClick, ShapeStyle, TextStyle } from '../shapes';
import { ACCENT, BORDER, DANGER, MUTED, SUCCESS, SURFACE, TEXT, WARNING } from '../theme';
import { inkOn } from './contrast';
import type { Mark, MarkBase, MarkOptions, TextMark } from './marks';

/** The default colours of badges and of a donut's slices, taken in turn. */
export const PALETTE: readonly string[] = [ACCENT, SUCCESS, WARNING, DANGER, MUTED];

/** A count is an outlined pill, unless it is given a colour. */
export function countPill(shape: BadgeShape, stroke: string | undefined): BadgeShape {
  return (shape.color ?? shape.fill) ? shape : { color: SURFACE, textColor: MUTED, stroke, ...shape };
}

/** The default `onClick` of a collapse button. */
export function toggleOnClick(click: ShapeClick): void {
  click.toggle();
}

/** Collects the marks of one element, and leaves out the shapes that are hidden or below the level of detail. */
export class MarkList {
  /** The element's level of detail at the zoom being drawn. */
  readonly level: number;
  private readonly marks = new Map<string, Mark>();

  constructor(
    private readonly display: ElementDisplay,
    private readonly options: MarkOptions,
  ) {
    this.level = detailLevelOf(display, options.zoom);
  }

  /** The marks in painting order. */
  done(): Mark[] {
    return [...this.marks.values()];
  }

  /** Whether a shape exists, is not hidden, and shows at this level of detail. */
  shows(style: ShapeStyle | undefined): style is ShapeStyle {
    return !!style && style.visible !== false && (style.lod ?? -Infinity) <= this.level;
  }

  /** A text colour that is readable on this fill. */
  inkOn(fill: string | undefined, opacity?: number): string {
    return inkOn(this.options.parseColor, fill, opacity);
  }

  /** Adds a mark, faded by the element's opacity. It replaces one with the same id. The key shape is never left out. */
  add(mark: Mark): void {
    const { opacity, invisible } = this.display;
    const { style } = mark;
    if (mark.id !== 'keyShape' && (invisible || !this.shows(style))) return;
    // What lies on an edge's line stays solid, or the line would strike its text through.
    const onLine = this.display.kind === 'edge' && /^(labelBackground|count)Shape$/.test(mark.id);
    const faded = onLine ? 'strokeOpacity' : 'opacity';
    this.marks.set(
      mark.id,
      opacity === undefined ? mark : { ...mark, style: { ...style, [faded]: opacity * (style[faded] ?? 1) } },
    );
  }

  /** Adds a path with the SVG path data `d`. */
  path(id: string, d: string, style: ShapeStyle, more?: Partial<MarkBase>): void {
    this.add({ kind: 'path', id, d, style, ...more });
  }

  /** Adds one line of text, centred vertically on `at`. */
  text(id: string, text: string, at: Point, style: TextStyle, more?: Partial<TextMark>): void {
    // The baseline lies about 0.36 em below the middle of the letters.
    const y = round(at.y + 0.36 * (style.fontSize ?? FONT_SIZE));
    const rtl = isRightToLeft(text, this.options.rtl);
    if (text) this.add({ kind: 'text', id, text, x: round(at.x), y, anchor: 'middle', rtl, style, ...more });
  }

  /** Adds a wide, pale stroke along the path `d`, if the element has a halo. */
  halo(d: string, lineWidth: number): void {
    const { haloShape, keyShape } = this.display;
    if (!haloShape?.visible) return;
    const { fill, ...halo } = haloShape;
    const stroke = fill ?? keyShape.stroke ?? keyShape.fill;
    this.path('haloShape', d, { stroke, strokeOpacity: 0.22, lineWidth, ...halo }, { passive: true });
  }

  /**
   * Adds the label and its background. `usualAlign` is the share of its width that lies left of `at`. `ink` is its default
   * colour, and `rim` a stroke around the letters, used when it has no background.
   */
  label(block: TextBlock, at: Point, usualAlign: number, ink: string, rim?: ShapeStyle): void {
    const { labelShape: shape, labelBackgroundShape: given } = this.display;
    if (!block.lines.length || !this.shows(shape)) return;
    const [align, drop] = labelAnchor(this.display, block, usualAlign);
    const origin = { x: at.x + (shape.offsetX ?? 0), y: at.y + drop + (shape.offsetY ?? 0), angle: shape.angle };
    const top = -block.height / 2;
    if (this.shows(given)) {
      const style = { fill: SURFACE, stroke: given.fill ? undefined : BORDER, lineWidth: 0.5, radius: 4, ...given };
      const room = backgroundPadding(this.display);
      const width = block.width + room.left + room.right;
      const height = block.height + room.top + room.bottom;
      const box = { x: -align * block.width - room.left, y: top - room.top, width, height };
      this.path('labelBackgroundShape', rectPath(box, style.radius), style, { origin });
      ink = this.inkOn(style.fill, style.fillOpacity);
    }
    const style = {
      fill: shape.stroke && (shape.lineWidth ?? 1) > 1 ? this.inkOn(shape.stroke) : ink,
      ...(!this.shows(given) && !shape.stroke && rim),
      ...shape,
    };
    // All lines run the same way, whatever each starts with.
    const rtl = isRightToLeft(this.display.label, this.options.rtl);
    const justify = shareOf(shape.justify, align);
    block.lines.forEach((line, i) => {
      const text = ellipsize(line, block.width, fontOf(style), withSpacing(this.options.measure, shape));
      const y = top + ((i + 0.5) * block.height) / block.lines.length;
      this.text(i ? `labelShape:${i}` : 'labelShape', text, { x: (justify - align) * block.width, y }, style, {
        origin,
        anchor: textAnchorOf(justify),
        rtl,
      });
    });
  }

  /** Adds a badge, marker or count. `align` is the share of its width that lies left of `at`. */
  pill(id: string, shape: BadgeShape, at: Point, align = 0.5): void {
    const size = pillSize(shape, this.options.measure);
    const middle = { x: at.x + (shape.offsetX ?? 0) + (0.5 - align) * size.width, y: at.y + (shape.offsetY ?? 0) };
    const fill = shape.color ?? shape.fill;
    const box = inflate({ ...middle, width: 0, height: 0 }, size.width / 2, size.height / 2);
    this.path(id, rectPath(box, size.height), { ...shape, fill });
    // With a background colour of its own, `fill` is the text's, as in G6 5.
    const ink = shape.textColor ?? (shape.color && shape.fill) ?? this.inkOn(fill, shape.fillOpacity);
    const style = { fontSize: 11, fontWeight: 600, ...shape, fill: ink, fillOpacity: 1, stroke: undefined };
    this.text(`${id}:text`, String(shape.text ?? ''), middle, style, { passive: true });
  }

  /** Adds the element's badges, each centred on the point that `place` gives it. */
  badges(place: (badge: BadgeShape) => Point): void {
    const { badgeShapes: shared } = this.display;
    for (const [index, badge] of indexedShapes<BadgeShape>(shared)) {
      const palette = shared?.palette ?? (shared?.color ? [shared.color] : PALETTE);
      const color = shared?.[index].color ?? palette[index % palette.length];
      this.pill(`badgeShapes:${index}`, { stroke: SURFACE, ...badge, color }, place(badge));
    }
  }

  /** Extra shapes, placed on a box with its top left corner at `corner`. */
  others(shapes: Readonly<Record<string, OtherShape>> | undefined, size: Size, corner: Point = ORIGIN): void {
    for (const [id, given] of Object.entries(shapes ?? {})) {
      const shape = id === 'toggle' ? { onClick: toggleOnClick, ...given } : given;
      const { x = 0, y = 0, r, rx = r, ry = rx, width = 16, height = width, src, text, points } = shape;
      const from = pointAt(shape.position ?? 'left-top', size);
      const origin = { x: corner.x + from.x + x, y: corner.y + from.y + y, angle: shape.angle };
      const box = { x: 0, y: 0, width, height };
      // A glyph or a line drawn over a button must not take the button's clicks.
      const more = { origin, passive: !shape.onClick && !shape.cursor };
      if (src) this.add({ kind: 'image', id, src, ...box, style: shape, ...more });
      else if (text !== undefined) {
        const anchor = textAnchorOf(shareOf(shape.textAlign, 0.5));
        this.text(id, String(text), box, { fill: TEXT, ...shape }, { ...more, anchor });
      } else if ((shape.x1 ?? shape.y1 ?? shape.x2 ?? shape.y2) !== undefined) {
        const { x1 = 0, y1 = 0, x2 = 0, y2 = 0 } = shape;
        this.path(id, `M${x1} ${y1}L${x2} ${y2}`, { stroke: MUTED, ...shape }, more);
      } else {
        const d =
          (shape.d as string | undefined) ??
          (points && polygonPath(points.map(([x, y]) => ({ x, y })))) ??
          (rx === undefined ? rectPath(box, shape.radius) : ellipsePath(box, rx, ry));
        this.path(id, d, shape.fill || shape.stroke ? shape : { stroke: MUTED, ...shape }, more);
      }
    }
  }
}

function textAnchorOf(align: number): TextMark['anchor'] {
  if (align < 0.5) return 'start';
  return align > 0.5 ? 'end' : 'middle';
}
