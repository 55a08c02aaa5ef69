import { ORIGIN, type Point, type Size } from '../../geometry';
import type { ElementKind, Fields, NodeModel } from '../../model/elements';
import { positionOf, sizeOf } from '../../model/fields';
import { BOX_SIDES, onSide } from '../../model/ports';
import { textOf, toNumber } from '../../model/values';
import { forEachPausing, type Pauses } from '../../steps';
import type { Builder } from '../builder';
import { fieldsOf, styleWith, take, takeFields, withoutAbsent, type Draft } from '../values';
import { addLists, addMixed, hasEnds, topLevel } from './lists';

/** The width and the colour in `1px solid red`. */
const CSS_BORDER = /^([\d.]+)px \w+ (.+)/;

/** The moving dashes of an `animated` edge. */
const ANIMATED: Fields = {
  lineDash: [5, 5],
  animates: { update: [{ shapeId: 'keyShape', fields: ['lineDashOffset'], iterations: -1, easing: 'linear' }] },
};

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
  const parents = new Set<string | undefined>();
  yield* forEachPausing(nodes, (node) => {
    byId.set(node.id, node);
    parents.add(node.combo);
  });
  yield* forEachPausing(nodes.splice(0), (node) => {
    const position = positionOf(node);
    const corner = cornerOf(node.combo, byId, corners);
    const isGroup = node.type === 'group';
    // React Flow does not fit a parent around its members.
    const frame = (isGroup || parents.has(node.id)) && sizeOf(node).width && { keepSize: true };
    const style = position && { ...frame, ...node.style, x: corner.x + position.x, y: corner.y + position.y };
    const moved = style && { ...node, style };
    (isGroup ? combos : nodes).push(moved && positionOf(moved) ? moved : node);
  });
  return rest;
}

function fromReactFlow(draft: Draft, kind: ElementKind): Draft {
  if (kind === 'edge') return { ...draft, style: styleWith(draft['style'], {}, edgeStyleOf(draft)) };
  const position = takeFields(draft, 'position');
  const parentId = take(draft, 'parentId');
  const parentNode = take(draft, 'parentNode');
  const { width = draft['initialWidth'], height = draft['initialHeight'] } = fieldsOf(draft['measured']);
  const [, lineWidth, stroke] = CSS_BORDER.exec(textOf(fieldsOf(draft['style'])['border']) ?? '') ?? [];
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
    { width, height, lineWidth, stroke, origin: position && [0, 0] },
  );
  const handles = draft['handles'];
  if (Array.isArray(handles)) draft['style'] = styleWith(draft['style'], {}, { ports: portsOf(handles, draft) });
  return draft;
}

/** What React Flow keeps beside an edge's style. */
function edgeStyleOf(edge: Draft): Fields {
  const { labelBgPadding: padding } = edge;
  return {
    ...(edge['animated'] === true && ANIMATED),
    startArrow: arrowOf(edge['markerStart']),
    endArrow: arrowOf(edge['markerEnd']),
    labelShape: edge['labelStyle'],
    labelBackgroundShape: edge['labelBgStyle'],
    labelBackground: edge['labelShowBg'],
    labelPadding: Array.isArray(padding) ? [padding[1], padding[0]] : undefined,
    labelBackgroundRadius: edge['labelBgBorderRadius'],
  };
}

/** A marker is a name, or an object with that as its `type`. `arrow` is the open one. */
function arrowOf(marker: unknown): Fields | undefined {
  const { type = marker, color } = fieldsOf(marker);
  return marker ? withoutAbsent({ type: type === 'arrow' ? 'vee' : 'triangle', fill: color }) : undefined;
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
