import type { Subject } from 'rxjs';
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
  private readonly parts: readonly { destroy(): void }[];

  constructor(stage: Stage, events: Subject<DagPointerEvent>, announce: (message: string) => void) {
    const actions = new Actions(stage, announce);
    const hand = (this.hand = new Hand(actions));
    const focus = new FocusKeeper(stage);
    const pointer = new PointerInput(actions, events);
    pointer.interceptClick = (hit) => {
      const { holding } = hand;
      if (holding) hand.putOn(hit?.display.kind === 'edge' ? undefined : hit?.display.id);
      return !!holding;
    };
    const leaveNoMarks = (): void => {
      hand.letGo();
      actions.mark({ hover: [] });
    };
    this.parts = [pointer, focus, new KeyboardInput(actions, focus, hand), { destroy: leaveNoMarks }];
    announceToggles(actions);
  }

  destroy(): void {
    for (const part of this.parts) part.destroy();
  }
}

/** Whoever toggles a combo: a template's own button does it as well as a key. */
function announceToggles({ stage, text, announce }: Actions): void {
  let last = stage.scene;
  stage.drawn.subscribe(() => {
    const [before, scene] = [last, (last = stage.scene)];
    const toggled = before && scene && before.state.epoch === scene.state.epoch ? toggledCombos(before, scene) : [];
    if (toggled.length !== 1) return;
    const { label } = scene!.item(toggled[0]);
    announce(scene!.fold.isOpen(toggled[0]) ? text.expanded(label) : text.collapsed(label));
  });
}
