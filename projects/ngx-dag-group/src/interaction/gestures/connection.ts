import type { Box, Direction, Point } from 'ngx-dag-group/core';
import { centerOf } from 'ngx-dag-group/internal';
import type { Current } from '../current';
import type { Narrator } from '../narrator';
import type { Permissions } from '../permissions';
import type { UserCommands } from '../user-commands';
import type { DropFeedback } from './drop-feedback';
import type { Gesture } from './gesture';
import { itemsAt } from './items-at';
import type { Overlay } from './overlay';

export interface ConnectNeeds {
  readonly permissions: Pick<Permissions, 'canConnect'>;
  readonly commands: Pick<UserCommands, 'run'>;
  readonly narrator: Pick<Narrator, 'relate'>;
}

export interface ConnectionNeeds extends ConnectNeeds {
  readonly current: Current;
  readonly feedback: DropFeedback;
  readonly overlay: Pick<Overlay, 'showLine' | 'clear'>;
}

/** Draws a new edge from an item to the one that it is dropped on. */
export class Connection implements Gesture {
  private target?: string;
  private allowed = false;

  constructor(
    private readonly needs: ConnectionNeeds,
    private readonly source: string,
  ) {
    needs.feedback.showLifted([source]);
  }

  move(point: Point): boolean {
    const { source } = this;
    const { current, permissions, feedback, overlay } = this.needs;
    const { scene, options } = current;
    const box = scene?.drawing.box(source);
    if (!scene || !box) return false;
    // Letting go in the source's own combo, or on the source, is giving up.
    const [under] = itemsAt(scene, point);
    const target = under && !scene.fold.graph.isWithin(source, under) ? under : undefined;
    if (target !== this.target) this.allowed = !!target && permissions.canConnect(source, target);
    this.target = target;
    const refused = !!target && !this.allowed;
    feedback.showAim({ at: target ?? null, allowed: !refused });
    overlay.showLine(outletOf(box, options.settings.direction), point, { refused });
    return true;
  }

  finish(): void {
    this.cancel();
    if (this.target) connect(this.needs, this.source, this.target);
  }

  cancel(): void {
    this.needs.overlay.clear();
    this.needs.feedback.clear();
  }
}

/** Adds an edge if people may, and says which it was. */
export function connect({ permissions, commands, narrator }: ConnectNeeds, source: string, target: string): void {
  if (!permissions.canConnect(source, target)) return narrator.relate('refused', [source], target);
  const added = commands.run((service) => service.addEdge({ source, target }));
  if (added) narrator.relate('connected', [source], target);
}

/** The middle of the side on which edges leave a box. */
export function outletOf(box: Box, direction: Direction): Point {
  const { x, y } = centerOf(box);
  return {
    LR: { x: box.x + box.width, y },
    RL: { x: box.x, y },
    TB: { x, y: box.y + box.height },
    BT: { x, y: box.y },
  }[direction];
}
