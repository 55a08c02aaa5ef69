import type { Subject } from 'rxjs';
import type { RenderLoop } from '../render/render-loop';
import { Actions } from './user-commands';
import { announcerFor, announceToggles } from './announcer';
import { FocusKeeper } from './keyboard/focus-keeper';
import { PickAndPlace } from './gestures/pick-and-place';
import { KeyboardInput } from './keyboard/keyboard-input';
import { PointerInput, type DagPointerEvent } from './pointer/pointer-input';
import { followWheel } from './pointer/wheel';

/** Everything that people can do to a stage. */
export class Interactions {
  readonly hand: PickAndPlace;
  private readonly actions: Actions;
  private readonly listening = new AbortController();

  constructor(stage: RenderLoop, events: Subject<DagPointerEvent>) {
    const { signal } = this.listening;
    const actions = (this.actions = new Actions(stage, announcerFor(stage.host, signal)));
    this.hand = new PickAndPlace(actions, new FocusKeeper(stage, signal));
    new PointerInput(actions, this.hand, events, signal);
    new KeyboardInput(actions, this.hand, signal);
    followWheel(stage, signal);
    announceToggles(actions);
  }

  /** Leaves no marks in a service that lives on. */
  destroy(): void {
    this.listening.abort();
    this.hand.letGo();
    this.actions.mark({ hover: [] });
  }
}
