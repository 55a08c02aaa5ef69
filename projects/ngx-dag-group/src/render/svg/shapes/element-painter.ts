import type { AnimationPhase, ElementDisplay } from 'ngx-dag-group/core';
import type { Mark } from 'ngx-dag-group/internal';
import { ShapeAnimator } from './animator';
import { MarkLayer } from './mark-layer';

/**
 * Draws one element and plays its `animates`. Call `paint` with each new list of marks. It plays `update` when the
 * display is another object than last time, and `show` and `hide` on the shapes that come and go, as with the level of
 * detail. Only the caller knows an element's life from its scrolling into view, so it calls `play` for the rest.
 */
export class ElementPainter {
  private readonly layer: MarkLayer;
  private readonly animator: ShapeAnimator;
  private display?: ElementDisplay;
  private marks: readonly Mark[] = [];
  /** Marks that are gone but still play `hide`, each with the list of ids that left together. */
  private readonly leaving = new Map<string, readonly string[]>();

  /**
   * Marks go into `host`. `group` is what an animation of the whole element moves: a parent that holds its template too.
   * `failed` hears of an animation that the browser refuses.
   */
  constructor(host: SVGGElement, group: SVGGElement = host, failed: (error: unknown) => void = reportError) {
    this.layer = new MarkLayer(host);
    this.animator = new ShapeAnimator(group, failed);
  }

  /** What is on the page, by shape id. */
  get painted(): MarkLayer['painted'] {
    return this.layer.painted;
  }

  /** Resolves when the `update` animation, if there is one, has ended. */
  async paint(display: ElementDisplay, marks: readonly Mark[]): Promise<void> {
    const previous = this.display;
    const before = this.layer.painted;
    const oldMarks = this.marks;
    this.display = display;
    this.marks = marks;
    if (!display.animates && !previous?.animates) return this.layer.update(marks);

    const added = idsMissingFrom(oldMarks, marks);
    const gone = display.animates?.hide ? idsMissingFrom(marks, oldMarks) : [];
    for (const id of added) this.leaving.delete(id);
    for (const id of gone) this.leaving.set(id, gone);
    this.draw();

    if (previous && added.length) void this.animator.play('show', display, previous, { only: added });
    if (gone.length) {
      void this.animator.play('hide', display, previous, { only: gone }).then(() => {
        for (const id of gone) if (this.leaving.get(id) === gone) this.leaving.delete(id);
        this.draw();
      });
    }
    // The first paint starts the loops of the states that it already has.
    if (display !== previous) await this.animator.play('update', display, previous, { before });
  }

  /** Plays a phase on the whole element, as last painted, and resolves at its end. */
  async play(phase: Exclude<AnimationPhase, 'update'>): Promise<void> {
    if (this.display) await this.animator.play(phase, this.display);
  }

  /** The mark that an event's target draws. */
  markAt(target: EventTarget | null): Mark | undefined {
    return this.layer.markAt(target);
  }

  /** Stops all animations. Call it when the element leaves the page, or its loops run on. */
  cancel(): void {
    this.animator.cancel();
  }

  /** Draws the current marks, with those that are still leaving in their old places in the order. */
  private draw(): void {
    const marks = [...this.marks];
    [...this.layer.painted.values()].forEach(({ mark }, place) => {
      if (this.leaving.has(mark.id)) marks.splice(place, 0, mark);
    });
    this.layer.update(marks);
  }
}

/** The ids of those `marks` that `others` lacks. */
function idsMissingFrom(others: readonly Mark[], marks: readonly Mark[]): string[] {
  const known = new Set(others.map(({ id }) => id));
  return marks.flatMap(({ id }) => (known.has(id) ? [] : id));
}
