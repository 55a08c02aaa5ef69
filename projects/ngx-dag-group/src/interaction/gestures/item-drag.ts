import type { Box, Point } from 'ngx-dag-group/core';
import {
  applyMoves,
  distance,
  liftItems,
  movesToPlace,
  ORIGIN,
  previewMoves,
  stepBetween,
  memo,
  type Drawing,
  type PreviewScope,
} from 'ngx-dag-group/internal';
import type { Scene } from '../../layout/scene';
import type { Preview } from '../../layout/scene-builder';
import { previewScope } from '../../render/culling';
import type { RenderLoop } from '../../render/render-loop';
import type { DagDragEvent, DropEffect, Viewport } from '../../state/events';
import { rootComboOf } from '../../state/state';
import type { Camera } from '../../viewport/camera';
import { areAllIn, boxesOf, parentOf, type Current } from '../current';
import type { Narrator } from '../narrator';
import type { Permissions } from '../permissions';
import type { ToolHooks } from '../tool-hooks';
import type { UserCommands } from '../user-commands';
import type { DropFeedback } from './drop-feedback';
import type { Gesture } from './gesture';
import { shiftedBoxes, type ItemMover } from './item-mover';
import { itemsAt } from './items-at';
import type { Overlay } from './overlay';

/** How long the pointer rests on a collapsed combo before that opens. */
const REST_TO_OPEN_MS = 700;
/** A pointer that has moved less than this on screen is resting. */
const RESTING_PIXELS = 6;
const GHOST_CORNER_RADIUS = 8;

export interface ItemDragNeeds {
  readonly current: Current;
  readonly hooks?: Pick<ToolHooks, 'adjustStep'>;
  readonly permissions: Pick<Permissions, 'canDrop'>;
  readonly commands: Pick<UserCommands, 'run' | 'drop' | 'foldInPassing' | 'emitDrag'>;
  readonly mover: ItemMover;
  readonly feedback: DropFeedback;
  readonly narrator: Pick<Narrator, 'tell' | 'relate'>;
  readonly overlay: Pick<Overlay, 'showBoxes' | 'clear'>;
  readonly loop: Pick<RenderLoop, 'showPreview' | 'culled'>;
  readonly camera: Pick<Camera, 'viewport' | 'area'>;
}

/** Drags items, from the first move to the drop. Until the drop it shows a preview, and their positions stay as they are. */
export class ItemDrag implements Gesture {
  private readonly effect: DropEffect;
  private readonly document: number;
  /** Where the items were when the drag began. */
  private readonly boxes: ReadonlyMap<string, Box>;
  private readonly oldParent: string | null;
  /** The combos that resting on them has opened. */
  private readonly opened: string[] = [];
  private delta = ORIGIN;
  /** The combo, or `null` for the top level, that is directly under the pointer. */
  private over: string | null;
  /** The deepest one there that takes the items; `undefined` if the drop is refused. */
  private target?: string | null;
  /** It holds for as long as the camera and the picture under the drag stay as they are. */
  private readonly scopeIn = memo((drawing: Drawing, { zoom }: Viewport): PreviewScope | undefined => {
    const { camera, loop } = this.needs;
    return loop.culled ? previewScope(drawing, camera.area, zoom) : undefined;
  });
  private rest?: { readonly at: Point; readonly timer: ReturnType<typeof setTimeout> };

  constructor(
    private readonly needs: ItemDragNeeds,
    private readonly ids: readonly string[],
    private readonly start: Point,
  ) {
    const { current, feedback } = needs;
    this.effect = current.options.dropEffect;
    this.document = current.state.document;
    this.boxes = boxesOf(current, ids);
    this.oldParent = parentOf(current, ids[0]);
    this.over = this.oldParent;
    this.target = this.effect === 'link' ? this.targetAt(this.over) : this.over;
    feedback.showLifted(ids, { regrouping: this.effect === 'link' });
    this.emit('start');
  }

  move(point: Point): boolean {
    const { current, loop, hooks } = this.needs;
    if (!current.scene || !current.shows(this.ids)) return false;
    const step = stepBetween(this.start, point);
    this.delta = hooks?.adjustStep?.(this.boxes, step, 'pointer') ?? step;
    const boxes = shiftedBoxes(this.boxes, this.delta);
    if (this.effect === 'link') this.aimAt(point);
    if (current.options.dragGhost) this.showGhosts(boxes, current.scene);
    else loop.showPreview(this.previewAt(boxes));
    this.emit('move');
    return true;
  }

  finish(): void {
    const { ids, target } = this;
    const { current, commands, mover, narrator } = this.needs;
    if (!current.shows(ids)) return this.cancel();
    if (target === undefined) {
      narrator.relate('refused', ids, this.over);
      return this.cancel();
    }
    const boxes = shiftedBoxes(this.boxes, this.delta);
    const dropped = commands.drop(this.opened, () => {
      this.clear();
      if (this.effect === 'link' && !areAllIn(current, ids, target)) {
        mover.regroup(ids, target, boxes);
        narrator.relate('movedInto', ids, target);
      } else {
        mover.place(boxes);
        narrator.tell('moved', ids);
      }
    });
    if (dropped) this.emit('drop');
    else this.cancel();
  }

  cancel(): void {
    const { current, commands } = this.needs;
    commands.run(() => {
      this.clear();
      if (current.state.document === this.document) commands.foldInPassing(this.opened, []);
    });
    this.emit('cancel');
  }

  private clear(): void {
    const { overlay, loop, feedback } = this.needs;
    clearTimeout(this.rest?.timer);
    overlay.clear();
    loop.showPreview(undefined);
    feedback.clear();
  }

  private showGhosts(boxes: ReadonlyMap<string, Box>, scene: Scene): void {
    const ghosts = [...boxes].map(([id, box]) => ({
      box,
      radius: scene.item(id).outline === 'rect' ? GHOST_CORNER_RADIUS : box.width,
    }));
    this.needs.overlay.showBoxes('dag-ghost', ghosts);
  }

  /** While regrouping, the items float and all else holds still. Otherwise the preview is what a drop would leave. */
  private previewAt(boxes: ReadonlyMap<string, Box>): Preview {
    const { ids, effect } = this;
    return ({ base, input }, moves) => {
      const drawing = applyMoves(base, input, moves);
      const scope = this.scopeIn(drawing, this.needs.camera.viewport);
      if (effect !== 'link') {
        return previewMoves(base, input, movesToPlace(base, input, moves, boxes, effect === 'move'), scope);
      }
      const box = drawing.box(ids[0]);
      return box ? liftItems(drawing, input, ids, stepBetween(box, boxes.get(ids[0])!), scope) : drawing;
    };
  }

  private aimAt(point: Point): void {
    const { feedback, camera } = this.needs;
    const over = this.comboAt(point);
    const entered = over !== this.over;
    if (entered) {
      if (this.over) this.emit('leave', this.over);
      this.over = over;
      this.target = this.targetAt(over);
      if (over) this.emit('enter', over);
    }
    feedback.showAim({ at: over, allowed: this.target === over, instead: this.target });

    const { rest } = this;
    const resting = !entered && rest && distance(point, rest.at) * camera.viewport.zoom <= RESTING_PIXELS;
    if (resting) return;
    clearTimeout(rest?.timer);
    this.rest = { at: point, timer: setTimeout(() => this.openUnderPointer(), REST_TO_OPEN_MS) };
  }

  /** The combo at a point, not counting what is dragged. A node stands for the combo that holds it. */
  private comboAt(point: Point): string | null {
    const { current } = this.needs;
    const { graph } = current.state;
    const isDragged = (id: string): boolean => this.ids.some((dragged) => graph.isWithin(id, dragged));
    const under = itemsAt(current.scene!, point).find((id) => graph.item(id) && !isDragged(id));
    if (!under) return rootComboOf(current.state);
    return graph.isCombo(under) ? under : parentOf(current, under);
  }

  /** A combo that refuses hands the items to the one around it, but never to the top level or to where they are. */
  private targetAt(over: string | null): string | null | undefined {
    const { ids } = this;
    const { current, permissions } = this.needs;
    if (permissions.canDrop(ids, over)) return over;
    const outer = over ? current.scene!.fold.graph.ancestorsOf(over) : [];
    const target = outer.find((combo) => permissions.canDrop(ids, combo));
    return target && !areAllIn(current, ids, target) ? target : undefined;
  }

  private openUnderPointer(): void {
    const { over } = this;
    const { current, commands } = this.needs;
    if (!over || this.target !== over || !current.state.collapsed.has(over)) return;
    this.opened.push(over);
    commands.foldInPassing([], [over]);
  }

  private emit(type: DagDragEvent['type'], target = this.target === undefined ? this.over : this.target): void {
    const { ids, oldParent, delta } = this;
    this.needs.commands.emitDrag({ type, ids, oldParent, target, allowed: target === this.target, delta });
  }
}
