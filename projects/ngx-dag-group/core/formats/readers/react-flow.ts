import { ORIGIN, type Point, type Size } from '../../geometry';
import type { ElementKind, Fields, NodeModel } from '../../model/elements';
import { positionOf, sizeOf } from '../../model/fields';
import { BOX_SIDES, onSide } from '../../model/ports';
import { textOf, toNumber } from '../../model/values';
import { forEachPausing, type Pauses } from '../../steps';
import type { Builder } from '../builder';
import { fieldsOf, styleWith, take, takeFields, type Draft } from '../values';
import { addLists, addMixed, hasEnds, topLevel } from './lists';

/**
 * React Flow: a node names its combo in `parentId`, and its `position` is relative to that combo. It is made absolute.
 */
export function* readReactFlow(input: unknown, builder: Builder): Pauses<Fields> {
  // Up to version 9, React Flow kept nodes and edges in one list.
  const isList = Array.isArray(input);
  if (isList) yield* addMixed(input, '', builder, hasEnds, fromReactFlow);
  const rest = isList ? {} : yield* addLists(topLevel(input), builder, fromReactFlow);
  const { nodes, combos } = builder;
  const byId = new Map<string | undefined, NodeModel>();
  const corners = new Map<string | undefined, Point>();
  yield* forEachPausing(nodes, (node) => byId.set(node.id, node));
  yield* forEachPausing(nodes.splice(0), (node) => {
    const position = positionOf(node);
    const corner = cornerOf(node.combo, byId, corners);
    const moved = position && { ...node, style: { ...node.style, x: corner.x + position.x, y: corner.y + position.y } };
    (node.type === 'group' ? combos : nodes).push(moved && positionOf(moved) ? moved : node);
  });
  return rest;
}

function fromReactFlow(draft: Draft, kind: ElementKind): Draft {
  if (kind === 'edge') return draft;
  const position = takeFields(draft, 'position');
  const parentId = take(draft, 'parentId');
  const parentNode = take(draft, 'parentNode');
  const { width, height } = fieldsOf(draft['measured']);
  draft['combo'] ??= parentId ?? parentNode;
  draft['style'] = styleWith(
    draft['style'],
    {
      x: position?.['x'],
      y: position?.['y'],
      width: take(draft, 'width'),
      height: take(draft, 'height'),
      origin: take(draft, 'origin'),
    },
    { width, height, origin: position && [0, 0] },
  );
  const handles = draft['handles'];
  if (Array.isArray(handles)) draft['style'] = styleWith(draft['style'], {}, { ports: portsOf(handles, draft) });
  return draft;
}

/** A node's `handles` are boxes in pixels from its corner. With no size to go by, each is in the middle of its side. */
function portsOf(handles: readonly unknown[], draft: Draft): Fields[] {
  const size = sizeOf({ id: '', style: fieldsOf(draft['style']) });
  return handles.map(fieldsOf).flatMap((handle) => {
    const side = BOX_SIDES.find((each) => each === handle['position']);
    const share = (axis: 'x' | 'y', length: keyof Size): number => {
      const middle = (toNumber(handle[axis]) ?? NaN) + (toNumber(handle[length]) ?? 0) / 2;
      return size[length] && middle >= 0 ? middle / size[length] : 0.5;
    };
    const { x, y } = onSide({ x: share('x', 'width'), y: share('y', 'height') }, side);
    const key = textOf(handle['id']);
    return side && key ? { key, placement: [x, y] } : [];
  });
}

/** The absolute top left corner of a parent, which its members' positions count from. */
function cornerOf(
  id: string | undefined,
  byId: ReadonlyMap<string | undefined, NodeModel>,
  corners: Map<string | undefined, Point>,
): Point {
  const path: NodeModel[] = [];
  let at = id;
  while (!corners.has(at)) {
    const node = byId.get(at);
    if (!node) break;
    // A provisional corner ends the walk if the parents form a cycle, which the graph then refuses.
    corners.set(at, ORIGIN);
    path.push(node);
    at = node.combo;
  }
  let corner = corners.get(at) ?? ORIGIN;
  for (const node of path.reverse()) {
    const { x, y } = positionOf(node) ?? ORIGIN;
    const { width = 0, height = 0 } = sizeOf(node);
    const [across = 0, down = 0] = (node.style?.['origin'] ?? []) as readonly number[];
    corner = { x: corner.x + x - across * width, y: corner.y + y - down * height };
    corners.set(node.id, corner);
  }
  return corner;
}
