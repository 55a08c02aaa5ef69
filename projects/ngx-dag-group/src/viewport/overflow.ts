import { signal } from '@angular/core';
import { contains, intersects } from 'ngx-dag-group/internal';
import type { Scene } from '../layout/scene';
import type { Camera } from './camera';
import { toggledCombos } from './framing';

/** Notices when a toggle opens a combo beyond the view, so that people can be offered all of it. */
export class Overflow {
  /** The combo that was opened last, for as long as it is partly in view. */
  readonly combo = signal<string | undefined>(undefined);

  private opened?: string;
  private scene?: Scene;

  constructor(private readonly camera: Camera) {}

  /** Call it after each change of the scene or the camera. */
  follow(scene: Scene | undefined): void {
    const { camera, scene: before } = this;
    this.scene = scene;
    const continues = before && before.state.epoch === scene?.state.epoch && !scene.isDragging;
    const toggled = continues ? toggledCombos(before, scene) : undefined;
    if (toggled?.length !== 0) this.opened = toggled?.length === 1 ? toggled[0] : undefined;

    const id = this.opened;
    const box = id && scene!.fold.isOpen(id) && scene!.drawing.box(id);
    const shown = box && camera.toView(box, camera.destination);
    const view = { x: 0, y: 0, ...camera.size };
    const overflows = shown && intersects(view, shown) && !contains(view, shown);
    // A combo that fits can still grow, as its templates are measured or its members arrive.
    if (!overflows && scene === before && !scene?.state.unloaded.has(id!)) this.opened = undefined;
    this.combo.set(overflows ? id : undefined);
  }
}
