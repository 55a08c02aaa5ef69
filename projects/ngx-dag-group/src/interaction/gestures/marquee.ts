import type { Box, Point } from 'ngx-dag-group/core';
import { boundsOf, contains } from 'ngx-dag-group/internal';
import type { Actions } from '../user-commands';
import type { Gesture } from './gesture';
import type { Overlay } from './overlay';

/** Adds to the selection the nodes and collapsed combos that a box touches, and the open combos and edges wholly in it. */
export class Marquee implements Gesture {
  private box?: Box;

  constructor(
    private readonly actions: Actions,
    private readonly overlay: Overlay,
    private readonly start: Point,
  ) {}

  move(point: Point): boolean {
    this.box = boundsOf([this.start, point]);
    this.overlay.showBoxes('dag-marquee', [[this.box, 0]]);
    return true;
  }

  finish(): void {
    const { actions, box } = this;
    const { scene } = actions.stage;
    this.cancel();
    if (!scene || !box) return;
    const { drawing, fold } = scene;
    const { items, edges } = drawing.query(box);
    const caught = [
      ...items.filter((id) => !fold.isOpen(id) || contains(box, drawing.box(id)!)).map((id) => scene.item(id)),
      ...edges.filter((id) => contains(box, boundsOf(drawing.route(id)!.points))).map((id) => scene.edge(id)),
    ];
    const ids = caught
      .filter((display) => actions.permissions.isLive(display))
      .flatMap((display) => actions.referencesOf(display));
    actions.run(() => actions.service.select(actions.store.state.selection.concat(ids)));
  }

  cancel(): void {
    this.overlay.clear();
  }
}
