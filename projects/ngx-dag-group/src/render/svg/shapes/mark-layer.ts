import { markAttributes, type Mark } from 'ngx-dag-group/internal';
import { createSvg, setAttributes } from '../../dom';

/** A clip is found by its id, so they are counted across all graphs on the page. */
let lastClipId = 0;

/** One mark on the page. */
export interface PaintedMark {
  readonly element: SVGElement;
  readonly mark: Mark;
  /** The `clipPath` of a mark that has a `clip`. */
  readonly clip?: SVGElement;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
}

/**
 * Keeps SVG elements in step with a list of marks, by shape id, and touches only what has changed. It sets attributes
 * alone, so a host's CSS can override any of them, and a strict Content Security Policy has nothing to refuse. Its
 * elements come after any other children of the host, which it leaves alone.
 */
export class MarkLayer {
  private shown = new Map<string, PaintedMark>();

  constructor(private readonly host: SVGGElement) {}

  /** What is on the page, by shape id. Each update makes a new map. */
  get painted(): ReadonlyMap<string, PaintedMark> {
    return this.shown;
  }

  /** Adds, changes, removes and reorders elements until they draw these marks. */
  update(marks: readonly Mark[]): void {
    const before = this.shown;
    this.shown = new Map(marks.map((mark) => [mark.id, this.patch(mark, before.get(mark.id))]));
    for (const [id, { element, clip }] of before) {
      const now = this.shown.get(id);
      if (now?.element !== element) element.remove();
      if (now?.clip !== clip) clip?.remove();
    }

    let next: Element | null = null;
    for (const { element } of [...this.shown.values()].reverse()) {
      if (!element.parentNode || (next && element.nextElementSibling !== next)) this.host.insertBefore(element, next);
      next = element;
    }
  }

  /** The mark that an event's target draws. */
  markAt(target: EventTarget | null): Mark | undefined {
    for (const { element, mark } of this.shown.values()) if (element === target) return mark;
    return undefined;
  }

  private patch(mark: Mark, last: PaintedMark | undefined): PaintedMark {
    if (last?.mark === mark) return last;
    if (last?.mark.kind !== mark.kind) last = undefined;
    const element = last?.element ?? createSvg(mark.kind);
    const clip = mark.clip ? this.patchClip(mark.clip, last?.clip) : undefined;
    const { cursor, onClick } = mark.style;
    const attributes: PaintedMark['attributes'] = Object.assign(markAttributes(mark), {
      cursor: cursor ?? (onClick && 'pointer'),
      'pointer-events': pointerEventsOf(mark),
      'clip-path': clip && `url(#${clip.id})`,
    });
    for (const name in last?.attributes) if (!(name in attributes)) element.removeAttribute(name);
    for (const name in attributes) {
      const value = attributes[name];
      if (value === last?.attributes[name]) continue;
      if (value === undefined) element.removeAttribute(name);
      else element.setAttribute(name, String(value));
    }
    if (mark.kind === 'text' && element.textContent !== mark.text) element.textContent = mark.text;
    return { element, mark, clip, attributes };
  }

  private patchClip(d: string, last: SVGElement | undefined): SVGElement {
    const clip = last ?? this.host.appendChild(createSvg('clipPath'));
    clip.id ||= `dag-clip-${++lastClipId}`;
    setAttributes(clip.firstElementChild ?? clip.appendChild(createSvg('path')), { d, 'clip-rule': 'evenodd' });
    return clip;
  }
}

function pointerEventsOf({ id, passive, style }: Mark): string | undefined {
  if (passive) return 'none';
  // A button is hit in its whole area, also where it has no fill.
  return style.onClick && !style.fill && id !== 'keyShape' ? 'all' : undefined;
}
