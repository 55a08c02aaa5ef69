import type { Point } from 'ngx-dag-group/core';
import type { Current } from '../current';
import type { PickAndPlace } from '../gestures/pick-and-place';
import type { FocusKeeper } from '../keyboard/focus-keeper';
import type { ToolHooks } from '../tool-hooks';
import type { UserCommands } from '../user-commands';
import type { Hit } from './hit-test';
import type { DagPointerEvent } from './pointer-event';

const DOUBLE_TAP_MS = 400;

export interface ClickNeeds {
  readonly surface: EventTarget;
  readonly current: Current;
  readonly hooks?: Pick<ToolHooks, 'extendsSelection'>;
  readonly commands: Pick<UserCommands, 'select' | 'activate' | 'clickShape'>;
  readonly pickAndPlace: Pick<PickAndPlace, 'holding' | 'putOn'>;
  readonly focus: Pick<FocusKeeper, 'moveTo'>;
  /** Where an event is in the graph. */
  pointOf(event: MouseEvent): Point;
  /** Tells the host. */
  emit(type: DagPointerEvent['type'], hit: Hit | undefined, event: MouseEvent): void;
}

/** Turns clicks and taps into selecting and toggling. */
export class Clicks {
  /** Whether the last press was a finger's. */
  byTouch = false;
  /** Whether the first click of this series was on a combo's button, and so has toggled it already. */
  private beganOnToggle = false;
  private lastTap?: { readonly id: string | undefined; readonly time: number };

  constructor(private readonly needs: ClickNeeds) {}

  click(hit: Hit | undefined, event: MouseEvent): void {
    const { surface, current, commands, pickAndPlace, focus, emit } = this.needs;
    const { toggleOn } = current.options;
    // A double-click toggles once wherever it lands, and so does a triple click.
    if (event.detail < 2) this.beganOnToggle = !!hit?.onToggle && !this.byTouch && toggleOn === 'dblclick';
    else if (this.beganOnToggle && event.detail < 4) return;
    // The browser cannot focus what is only on the canvas.
    if (hit?.item && event.target === surface) focus.moveTo(hit.item);
    if (hit?.onClick) return commands.clickShape(hit.display, hit.onClick);
    if (pickAndPlace.holding) return pickAndPlace.putOn(hit?.item, this.needs.pointOf(event));
    const adding = event.shiftKey || event.ctrlKey || event.metaKey || this.needs.hooks?.extendsSelection;
    commands.select(hit?.display, { adding });
    emit('click', hit, event);
    if (hit && !adding && toggleOn === 'click') commands.activate(hit.display);

    // Browsers differ in whether two taps make a double-click, so taps are counted here.
    const { lastTap } = this;
    const id = hit?.display.id;
    const second = this.byTouch && lastTap && lastTap.id === id && event.timeStamp - lastTap.time < DOUBLE_TAP_MS;
    this.lastTap = second ? undefined : { id, time: event.timeStamp };
    if (second) this.doubleClick(hit, event);
  }

  doubleClick(hit: Hit | undefined, event: MouseEvent): void {
    const { current, commands, emit } = this.needs;
    if (hit?.onClick || this.beganOnToggle) return;
    emit('dblclick', hit, event);
    if (!hit || current.options.toggleOn !== 'dblclick') return;
    // The double-click has also selected a word of the header.
    if (hit.display.kind === 'combo') getSelection()?.removeAllRanges();
    commands.activate(hit.display);
  }
}
