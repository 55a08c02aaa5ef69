import type { Box, Point } from 'ngx-dag-group/core';
import { boundsOf, contains } from 'ngx-dag-group/internal';
import { referencesOf, type Current } from '../current';
import type { Permissions } from '../permissions';
import type { UserCommands } from '../user-commands';
import type { Gesture } from './gesture';
import type { Overlay } from './overlay';

export interface MarqueeNeeds {
  readonly current: Current;
  readonly permissions: Pick<Permissions, 'isEnabled'>;
  readonly commands: Pick<UserCommands, 'run'>;
  readonly overlay: Pick<Overlay, 'showBoxes' | 'clear'>;
}

/** Adds to the selection the nodes and collapsed combos that a box touches, and the open combos and edges wholly in it. */
export class Marquee implements Gesture {
  private box?: Box;

  constructor(
    private readonly needs: MarqueeNeeds,
    private readonly start: Point,
  ) {}

  move(point: Point): boolean {
    this.box = boundsOf([this.start, point]);
    this.needs.overlay.showBoxes('dag-marquee', [{ box: this.box, radius: 0 }]);
    return true;
  }

  finish(): void {
    const { box } = this;
    const { current, permissions, commands } = this.needs;
    const { scene } = current;
    this.cancel();
    if (!scene || !box) return;
    const { drawing, fold } = scene;
    const { items, edges } = drawing.query(box);
    const caught = [
      ...items.filter((id) => !fold.isOpen(id) || contains(box, drawing.box(id)!)).map((id) => scene.item(id)),
      ...edges.filter((id) => contains(box, boundsOf(drawing.route(id)!.points))).map((id) => scene.edge(id)),
    ];
    const ids = caught
      .filter((display) => permissions.isEnabled(display))
      .flatMap((display) => referencesOf(current, display));
    commands.run((service) => service.select(current.state.selection.concat(ids)));
  }

  cancel(): void {
    this.needs.overlay.clear();
  }
}
