/** Reads ports from the fields of a model or of a display model. */

import { clamp, fractionsOf } from '../geometry';
import type { EdgeModel, ElementModel, Fields } from './elements';
import type { Graph } from './graph';
import { BOX_SIDES, Ports, type ByEnd, type Port } from './ports';
import { isRecord, textOf, toNumber } from './values';

/** The ports in `style.ports` or `anchorShapes`: a list, or a record by index whose other fields they share. */
export function portsIn(shapes: unknown): Port[] {
  return Object.entries(typeof shapes === 'object' ? (shapes ?? {}) : {}).flatMap(([index, shape]): Port[] => {
    if (!(+index >= 0)) return [];
    const own = isRecord(shape) ? shape : {};
    const given = own['position'] ?? own['placement'] ?? (shapes as Fields)['position'];
    const pair = Array.isArray(given) ? given.map(toNumber) : [];
    const isPair = pair[0] !== undefined && pair[1] !== undefined;
    const name = typeof given === 'string' ? given : 'right';
    const at = fractionsOf(isPair ? (pair as number[]) : name);
    const [x, y] = [at.x, at.y].map((share) => clamp(share, 0, 1));
    // A port faces the nearest side. One in the very middle has none.
    const distances = [x, 1 - x, y, 1 - y];
    const least = Math.min(...distances);
    const side = least < 0.5 ? BOX_SIDES[distances.indexOf(least)] : undefined;
    const { role, maxEdges } = { ...(shapes as Partial<Port>), ...own };
    const rules = { ...(role && { role }), ...(maxEdges !== undefined && { maxEdges }) };
    return [{ key: textOf(own['key']) ?? index, aliases: [index, textOf(given)], x, y, side, ...rules }];
  });
}

/** The names in an edge's key shape, if it has any. */
export function portNamesIn(shape: { sourceAnchor?: unknown; targetAnchor?: unknown }): ByEnd<string> | undefined {
  const source = textOf(shape.sourceAnchor);
  const target = textOf(shape.targetAnchor);
  return (source ?? target) === undefined ? undefined : { source, target };
}

/** A whole shape, from any of the places where the data may have it. */
function shapeOf(model: ElementModel, name: string): unknown {
  return model.style?.[name] ?? model.data?.[name] ?? model[name];
}

/** The names that an edge's data gives its ports, if it gives any. */
export function portNamesInData(edge: EdgeModel): ByEnd<string> | undefined {
  const { style } = edge;
  const shape = shapeOf(edge, 'keyShape') as Fields | undefined;
  if (!style && !shape) return undefined;
  const read = (port: string, anchor: string): unknown =>
    style?.[port] ?? style?.[anchor] ?? shape?.[port] ?? shape?.[anchor];
  return portNamesIn({
    sourceAnchor: read('sourcePort', 'sourceAnchor'),
    targetAnchor: read('targetPort', 'targetAnchor'),
  });
}

/** The ports that the data alone gives, with no mappers. */
export function portsInData(graph: Graph): Ports {
  return new Ports(graph, {
    namesOf: portNamesInData,
    portsOf(id) {
      const item = graph.item(id)!;
      return portsIn(item.style?.['ports'] ?? shapeOf(item, 'anchorShapes'));
    },
  });
}
