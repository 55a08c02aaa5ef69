import type { Box, ComboDisplay, Point, Size } from 'ngx-dag-group/core';
import {
  boundsOf,
  comboLayout,
  frozen,
  frozenStyles,
  isOpen,
  naturalSize,
  ORIGIN,
  positionAt,
  restyled,
  sameValue,
  type LayoutInput,
} from 'ngx-dag-group/internal';
import type { ToolContext } from '../../interaction/interactions';
import type { Layout } from '../../layout/layout-runner';
import { keepPositions } from '../../state/commands/position-commands';
import { movesOf } from '../../state/state';
import { resizedBox, type ResizeLimits, type Sides } from './resized-box';

/** The least width and height of a node or a collapsed combo, in graph pixels. */
const MIN_LENGTH = 20;
const GHOST_CORNER_RADIUS = 8;

export type ResizingNeeds = Pick<
  ToolContext,
  'service' | 'current' | 'commands' | 'overlay' | 'loop' | 'sizes' | 'hooks' | 'narrator'
> & {
  /** Whether people may resize an item now. */
  allows(id: string): boolean;
  /** Tells people of the size that an item has got. */
  resized(label: string, size: Size): void;
};

/** One resize, by pointer or keys. Until it finishes it shows an outline, and nothing has changed. */
export class Resizing {
  /** The box that finishing would give the item. */
  box: Box;
  /** The box that it had at the start. */
  readonly from: Box;

  private readonly limits: ResizeLimits;
  private readonly document: number;
  private readonly wasOpen: boolean;

  constructor(
    private readonly needs: ResizingNeeds,
    readonly id: string,
    private readonly sides: Sides,
  ) {
    const { scene, state } = needs.current;
    this.from = scene!.drawing.box(id)!;
    this.box = this.from;
    this.document = state.document;
    this.wasOpen = scene!.fold.isOpen(id);
    this.limits = this.findLimits();
  }

  /** Whether the item is still there as it was, and may still be resized. */
  get isValid(): boolean {
    const { current, allows } = this.needs;
    const isSame = current.state.document === this.document && current.shows([this.id]) && allows(this.id);
    return isSame && current.scene!.fold.isOpen(this.id) === this.wasOpen;
  }

  /** Moves the sides this far from where they began. */
  moveBy(step: Point): void {
    this.box = resizedBox(this.from, this.sides, step, { ...this.limits, gridSize: this.needs.hooks.gridSize });
    this.show();
  }

  show(): void {
    const { box } = this;
    const { current, overlay } = this.needs;
    const isRound = /circle|ellipse|donut/.test(current.scene!.item(this.id).outline);
    overlay.showBoxes('dag-ghost', [{ box, radius: isRound ? box.width : GHOST_CORNER_RADIUS }]);
  }

  finish(): void {
    const { id, box, needs } = this;
    needs.overlay.clear();
    if (!this.isValid || sameValue(box, this.from)) return;
    const label = needs.current.scene!.item(id).label || id;
    if (needs.commands.run(() => this.write())) needs.resized(label, box);
  }

  cancel(): void {
    this.needs.overlay.clear();
  }

  private findLimits(): ResizeLimits {
    const { id, from } = this;
    const { current, sizes } = this.needs;
    const { fold, drawing } = current.scene!;
    const display = current.scene!.item(id);
    const isRect = display.outline === 'rect';
    const members = this.wasOpen ? fold.graph.childrenOf(id).map((member) => drawing.box(member)!) : [];
    if (members.length === 0) {
      const unsized = { ...display, keyShape: { ...display.keyShape, width: undefined, height: undefined } };
      const least = this.wasOpen ? naturalSize(unsized, sizes.measure) : { width: MIN_LENGTH, height: MIN_LENGTH };
      return { least, keepsRatio: !isRect && from.width === from.height };
    }
    const content = boundsOf(members);
    const { top, right, bottom, left } = this.layoutWith({}).paddingFor(content);
    const least = { width: content.width + left + right, height: content.height + top + bottom };
    if (!isRect) return { least, isCentered: true, keepsRatio: display.outline === 'circle' };
    return { least, holds: { x: content.x - left, y: content.y - top, ...least } };
  }

  /** How the combo would lay out its members if it kept this size. */
  private layoutWith({ width, height }: Partial<Size>): ReturnType<typeof comboLayout> {
    const { current, sizes } = this.needs;
    const display = current.scene!.item(this.id) as ComboDisplay;
    const keyShape = { ...display.keyShape, width, height, keepSize: true };
    return comboLayout({ ...display, keyShape }, sizes.measure, sizes.headerOf(display));
  }

  private write(): void {
    const { id } = this;
    const { service, current, loop } = this.needs;
    const style = this.sizeFields();
    const layout = loop.layoutNow();
    if (layout?.given) {
      const drawn = this.drawnIn(layout).fold.graph;
      return keepPositions(service.engine.store, drawn, { also: [id, style] });
    }
    if (current.state.graph.isCombo(id)) service.updateCombo(id, { style });
    else service.updateNode(id, { style });
    loop.keepInPlace(id);
  }

  private sizeFields(): Record<string, unknown> {
    const { width, height } = this.box;
    const { current, service } = this.needs;
    const display = current.scene!.item(this.id);
    if (display.kind === 'combo' && !isOpen(display)) return { collapsedSize: [width, height] };
    // Among given positions a square node would turn into a glyph.
    const staysCard =
      width === height && this.from.width !== this.from.height && service.engine.displays.isCompact(current.state);
    return { width, height, size: undefined, ...(this.wasOpen ? { keepSize: true } : staysCard && { card: true }) };
  }

  /** The picture among given positions with the item in its new box, and with what that covers pushed aside. */
  private drawnIn(layout: Layout): LayoutInput {
    const { id, box } = this;
    const { state, options, scene } = this.needs.current;
    const before = frozen(layout.input, movesOf(state));
    const size = { width: box.width, height: box.height };
    const combo = this.wasOpen && this.layoutWith(size);
    const sized: LayoutInput = {
      ...before,
      sizeOf: (item) => (item === id ? size : before.sizeOf(item)),
      comboOf: (item) => (item === id && combo) || before.comboOf(item),
    };
    const placed = this.limits.isCentered ? sized : restyled(sized, new Map([[id, positionAt(sized, id, box)]]));
    const pushes = new Map([[id, { ...ORIGIN, relative: true, push: options.dropEffect !== 'none' }]]);
    return restyled(
      placed,
      frozenStyles(placed, pushes, (item) => scene!.drawing.box(item)),
    );
  }
}
