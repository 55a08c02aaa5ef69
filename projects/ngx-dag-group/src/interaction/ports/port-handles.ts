import type { Point } from 'ngx-dag-group/core';
import { ENDS, inflate } from 'ngx-dag-group/internal';
import type { Sizes } from '../../layout/sizes';
import { createSvg, setAttributes } from '../../render/dom';
import type { Camera } from '../../viewport/camera';
import type { Permissions } from '../permissions';
import type { GestureFactory } from '../pointer/choose-gesture';
import { HANDLE_GAP_PIXELS, MIN_CONNECTABLE_PIXELS, type Handles } from '../pointer/connect-handle';
import { endpointsOf, likeliest, middleOfSide, otherEnd, takenBy, type LooseEdge } from './endpoints';
import { PortConnection, startsOn, type PortConnectionNeeds } from './port-connection';

export type HandleNeeds = PortConnectionNeeds & {
  readonly permissions: Pick<Permissions, 'isInteractive'>;
  readonly camera: Pick<Camera, 'toView'>;
  readonly sizes: Pick<Sizes, 'measure'>;
};

/** A dot, in view coordinates, and what a drag from it holds. */
interface Handle extends Point {
  readonly held: LooseEdge;
}

/** The handles of what is under the pointer, else of what is selected, for touch. An edge's come last, to lie on top. */
export function handlesFor(needs: HandleNeeds, hoveredItem?: string): Handle[] {
  const { scene, options } = needs.current;
  if (!scene || !options.editable || scene.isDragging) return [];
  const { selection, flags } = scene.state;
  const id = hoveredItem && !scene.fold.isOpen(hoveredItem) ? hoveredItem : selection.length === 1 && selection[0];
  const edge = needs.rules.edgeToReconnect([...(flags.get('hover') ?? [])]);
  return [...(id ? itemHandles(needs, id) : []), ...endHandles(needs, edge)];
}

function itemHandles(needs: HandleNeeds, id: string): Handle[] {
  const { current, permissions, rules, camera } = needs;
  if (!permissions.isInteractive(id)) return [];
  const box = camera.toView(current.scene!.drawing.box(id)!);
  if (Math.max(box.width, box.height) < MIN_CONNECTABLE_PIXELS) return [];
  const outlet = middleOfSide(inflate(box, HANDLE_GAP_PIXELS), 'source', current.options.settings.direction);
  return ENDS.flatMap((end) =>
    endpointsOf(needs, id, end)
      // From an input, the edge is drawn backwards.
      .filter((fixed) => (fixed.port?.role === 'input') === (end === 'target') && rules.hasRoom(fixed, end))
      .map((fixed) => ({ ...(fixed.port ? camera.toView(fixed) : outlet), held: { fixed, loose: otherEnd(end) } })),
  );
}

function endHandles(needs: HandleNeeds, hovered: LooseEdge['edge']): Handle[] {
  const { current, permissions, rules, camera, sizes } = needs;
  const scene = current.scene!;
  const edge = hovered ?? rules.edgeToReconnect(scene.state.selection);
  if (!edge) return [];
  const { points } = scene.geometry(edge.id, sizes.measure);
  return ENDS.filter((end) => permissions.isInteractive(edge[end])).map((end) => ({
    ...camera.toView(points.at(end === 'source' ? 0 : -1)!),
    held: takenBy(needs, edge, end),
  }));
}

/** A drag from anywhere on an item starts an edge at the port nearest to the press. */
export function dragFromItem(needs: PortConnectionNeeds, id: string): GestureFactory {
  return (start) => {
    const fixed = likeliest(startsOn(needs, id), start);
    return fixed && new PortConnection(needs, { fixed, loose: 'target' });
  };
}

/** The dots that a new edge is dragged from, and those that an edge's ends are dragged by. */
export class PortHandles implements Handles {
  readonly element = createSvg('g');
  private handles: readonly Handle[] = [];
  /** Dots are hidden and used again, never removed: a touch is lost with the element that it began on. */
  private readonly dots: SVGElement[] = [];

  constructor(private readonly needs: HandleNeeds) {}

  dragFrom(target: EventTarget | null): GestureFactory | undefined {
    const held = this.handles[this.dots.indexOf(target as SVGElement)]?.held;
    return held && (() => new PortConnection(this.needs, held));
  }

  dragFromItem(id: string): GestureFactory {
    return dragFromItem(this.needs, id);
  }

  place(hoveredItem: string | undefined): void {
    const { dots } = this;
    const handles = handlesFor(this.needs, hoveredItem);
    this.handles = handles;
    while (dots.length < handles.length) dots.push(this.element.appendChild(createSvg('circle')));
    dots.forEach((dot, index) => {
      const handle = handles.at(index);
      const className = handle?.held.edge ? 'dag-handle dag-end' : 'dag-handle';
      setAttributes(dot, { class: handle && className, cx: handle?.x, cy: handle?.y, r: handle && 5 });
    });
  }
}
