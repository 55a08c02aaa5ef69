import type { Point } from 'ngx-dag-group/core';
import type { Actions } from '../user-commands';
import { outletOf } from '../pointer/connect-handle';
import type { Gesture } from './gesture';
import { itemsAt } from '../pointer/hit-test';
import type { Overlay } from './overlay';

/** Draws a new edge from an item to the one that it is dropped on. */
export class Connection implements Gesture {
  private target?: string;
  private allowed = false;

  constructor(
    private readonly actions: Actions,
    private readonly overlay: Overlay,
    private readonly source: string,
  ) {
    actions.markLifted([source], false);
  }

  move(point: Point): boolean {
    const { actions, source } = this;
    const { scene, options } = actions.stage;
    const box = scene?.drawing.box(source);
    if (!scene || !box) return false;
    // Letting go in the source's own combo, or on the source, is giving up.
    const [under] = itemsAt(scene, point);
    const target = under && !scene.fold.graph.isWithin(source, under) ? under : undefined;
    if (target !== this.target) this.allowed = !!target && actions.permissions.canConnect(source, target);
    this.target = target;
    actions.markAim(target, this.allowed || !target);
    this.overlay.showLine(outletOf(box, options.settings.direction), point, !!target && !this.allowed);
    return true;
  }

  finish(): void {
    this.cancel();
    if (this.target) this.actions.connect(this.source, this.target);
  }

  cancel(): void {
    this.overlay.clear();
    this.actions.markLifted([], false);
  }
}
