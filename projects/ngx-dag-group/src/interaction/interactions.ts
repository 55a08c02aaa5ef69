import type { Subject } from 'rxjs';
import { hideLiveRegion } from '../view/aria';
import { toggledCombos } from '../view/framing';
import type { Stage } from '../view/stage';
import { Actions } from './actions';
import { FocusKeeper } from './focus';
import { Hand } from './hand';
import { KeyboardInput } from './keyboard';
import { PointerInput, type DagPointerEvent } from './pointer';

/** Everything that people can do to a stage. */
export class Interactions {
  readonly hand: Hand;
  private readonly actions: Actions;
  private readonly listening = new AbortController();

  constructor(stage: Stage, events: Subject<DagPointerEvent>, announce: (message: string) => void) {
    const { signal } = this.listening;
    const actions = (this.actions = new Actions(stage, announce));
    this.hand = new Hand(actions, new FocusKeeper(stage, signal));
    new PointerInput(actions, this.hand, events, signal);
    new KeyboardInput(actions, this.hand, signal);
    announceToggles(actions);
    hideLiveRegion();
  }

  /** Leaves no marks in a service that lives on. */
  destroy(): void {
    this.listening.abort();
    this.hand.letGo();
    this.actions.mark({ hover: [] });
  }
}

/** Whoever toggles a combo: a template's own button does it as well as a key. */
function announceToggles({ stage, text, announce }: Actions): void {
  let last = stage.scene;
  stage.drawn.subscribe(() => {
    const [before, scene] = [last, (last = stage.scene)];
    const toggled = before && scene && before.state.epoch === scene.state.epoch ? toggledCombos(before, scene) : [];
    if (toggled.length !== 1) return;
    const { id, label } = scene!.item(toggled[0]);
    announce(text[scene!.fold.isOpen(id) ? 'expanded' : 'collapsed'](label || id));
  });
}
