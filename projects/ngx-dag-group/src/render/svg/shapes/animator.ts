import type { AnimationPhase, ElementDisplay, ShapeAnimation } from 'ngx-dag-group/core';
import { prefersReducedMotion } from '../../../viewport/tween';
import { attributeOf, framesOf, isExit, shapeIdOf } from './keyframes';
import type { PaintedMark } from './mark-layer';

/** The default length of an animation, in milliseconds. */
const DURATION = 500;
const EASING = 'cubic-bezier(0.250, 0.460, 0.450, 0.940)';
/** The `shapeId` that stands for the whole element. */
const GROUP = 'group';

/** Whether a mark is this shape or a part of it. */
function isPartOf(markId: string, shapeId: string): boolean {
  return markId === shapeId || markId.startsWith(`${shapeId}:`);
}

/** What a phase starts from, and which marks it plays on. */
interface PlayOptions {
  /** The marks before an `update`, whose values it starts from. */
  readonly before?: ReadonlyMap<string, PaintedMark>;
  /** Plays only on the marks with these ids, which then also stand for the group. */
  readonly only?: readonly string[];
}

/** Plays an element's `animates` on the shapes under a host, with the Web Animations API. */
export class ShapeAnimator {
  private readonly running = new Map<Animation, { readonly phase: AnimationPhase; readonly step: ShapeAnimation }>();

  /** `failed` hears of an animation that the browser refuses. That one is left out. */
  constructor(
    private readonly host: SVGGElement,
    private readonly failed: (error: unknown) => void,
  ) {}

  /**
   * Plays one phase, and resolves when it has ended or is cancelled; loops are not waited for. `previous` is the display
   * before an `update`. After `buildOut` and `hide`, shapes stay at their last frame until `cancel` or an entrance.
   */
  async play(
    phase: AnimationPhase,
    display: ElementDisplay,
    previous?: ElementDisplay,
    options: PlayOptions = {},
  ): Promise<void> {
    this.stopStale(phase, display, options.only);
    const given = display.animates?.[phase];
    if (!given?.length || prefersReducedMotion()) return;

    const steps = given
      .filter((step) => isDue(step, phase, display, previous))
      .sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
    const ends: Promise<unknown>[] = [];
    // All start now with a delay, so that a shape waits for its turn at its first frame.
    let order = NaN;
    let delay = 0;
    let end = 0;
    for (const step of steps) {
      if ((step.order ?? 0) !== order) {
        order = step.order ?? 0;
        delay = end;
      }
      const { duration = DURATION, iterations = 1 } = step;
      const loops = iterations < 0;
      if (loops && [...this.running.values()].some((each) => each.step === step)) continue;
      const easing = step.easing && CSS.supports('transition-timing-function', step.easing) ? step.easing : EASING;
      const fill = isExit(phase) ? 'both' : 'backwards';
      for (const element of this.targetsOf(step, phase, options.only)) {
        const frames = framesOf(element, step, phase, options.before);
        if (!frames) continue;
        const animation = this.start(element, frames, {
          duration,
          delay,
          easing,
          fill,
          iterations: loops ? Infinity : iterations,
        });
        if (!animation) continue;
        this.running.set(animation, { phase, step });
        const forget = (): void => {
          this.running.delete(animation);
        };
        // A finished exit holds its last frame, and so stays listed until an entrance or `cancel` undoes it.
        const ended = animation.finished.then(isExit(phase) ? undefined : forget, forget);
        if (loops) continue;
        ends.push(ended);
        end = Math.max(end, delay + duration * iterations);
      }
    }
    await Promise.all(ends);
  }

  /** Stops everything, and leaves each shape as its marks say. */
  cancel(): void {
    for (const animation of this.running.keys()) animation.cancel();
    this.running.clear();
  }

  private start(element: SVGElement, frames: Keyframe[], timing: KeyframeAnimationOptions): Animation | undefined {
    try {
      return element.animate(frames, timing);
    } catch (error) {
      this.failed(error);
      return undefined;
    }
  }

  /** Stops the loops that the display no longer asks for, exits that are being reversed, and animations of what is gone. */
  private stopStale(next: AnimationPhase, display: ElementDisplay, only: readonly string[] | undefined): void {
    for (const [animation, { phase, step }] of this.running) {
      const target = (animation.effect as KeyframeEffect).target!;
      const concerned = !only || only.includes(shapeIdOf(target));
      const reversed = next !== 'update' && phase !== 'update' && isExit(phase) !== isExit(next) && concerned;
      const same = display.animates?.[phase]?.find((each) => JSON.stringify(each) === JSON.stringify(step));
      const over = step.iterations! < 0 && !(same && hasState(step, display));
      if (reversed || over || !this.host.contains(target)) {
        animation.cancel();
        this.running.delete(animation);
      } else if (same) this.running.set(animation, { phase, step: same });
    }
  }

  /** The SVG elements that an animation plays on. */
  private targetsOf(
    { shapeId = GROUP, fields = [], iterations = 1 }: ShapeAnimation,
    phase: AnimationPhase,
    only: readonly string[] | undefined,
  ): SVGElement[] {
    // The group can fade and grow, but has no values of its own, so all else goes to each of its shapes.
    const fromOldValues = phase === 'update' && iterations >= 0;
    const whole = !fromOldValues && fields.every((field) => /^(opacity|d|transform)$/.test(attributeOf(field)));
    if (shapeId === GROUP && whole && !only) return [this.host];
    return [...this.host.querySelectorAll<SVGElement>('[data-shape]')].filter((element) => {
      const id = shapeIdOf(element);
      return (shapeId === GROUP || isPartOf(id, shapeId)) && (!only || only.includes(id));
    });
  }
}

/** Whether the element is in one of the states that an animation is limited to, if it is limited. */
function hasState({ states }: ShapeAnimation, display: ElementDisplay): boolean {
  return !states || states.some((state) => display.states.includes(state));
}

/**
 * Whether an animation should start. In an update, a loop starts while one of its states holds, and any other animation
 * when one of its states has come or gone.
 */
function isDue(
  step: ShapeAnimation,
  phase: AnimationPhase,
  display: ElementDisplay,
  previous?: ElementDisplay,
): boolean {
  if (phase !== 'update') return true;
  if (step.iterations! < 0) return hasState(step, display);
  return (
    !!previous &&
    (step.states?.some((state) => display.states.includes(state) !== previous.states.includes(state)) ?? true)
  );
}
