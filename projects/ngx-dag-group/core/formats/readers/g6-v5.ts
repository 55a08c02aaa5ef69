import type { ElementKind, Fields } from '../../model/elements';
import { isAbsent, isRecord } from '../../model/values';
import type { Pauses } from '../../steps';
import type { Builder } from '../builder';
import { fieldsOf, styleWith, type Draft } from '../values';
import { addLists, topLevel } from './lists';
import { readTree } from './tree';

/** G6 5, which is this library's own shape, and needs no converting; or G6's tree data. */
export function readG6v5(input: unknown, builder: Builder): Pauses<Fields> {
  const { nodes, edges, combos, children } = fieldsOf(input);
  const isTree = Array.isArray(children) && isAbsent(nodes ?? edges ?? combos);
  return isTree ? readTree(input, builder) : addLists(topLevel(input), builder);
}

/** G6 5 beta: the type, the parent and the position are in `data`, or some of them in `style`. */
export function readG6v5Beta(input: unknown, builder: Builder): Pauses<Fields> {
  return addLists(topLevel(input), builder, fromBeta);
}

function fromBeta(draft: Draft, kind: ElementKind): Draft {
  // Takes a field out of a copy of `data` or `style`, as the host's own object must not be written to.
  const lift = (holder: 'data' | 'style', name: string): unknown => {
    const fields = draft[holder];
    if (!isRecord(fields) || !(name in fields)) return undefined;
    const { [name]: value, ...others } = fields;
    draft[holder] = others;
    return value;
  };
  for (const holder of ['data', 'style'] as const) {
    if (typeof fieldsOf(draft[holder])['type'] === 'string') draft['type'] ??= lift(holder, 'type');
  }
  if (fieldsOf(draft['data'])['visible'] === false) draft['visible'] = lift('data', 'visible');
  if (kind === 'edge') return draft;
  draft['combo'] ??= lift('data', 'parentId') ?? lift('style', 'parentId');
  const lifted = { x: lift('data', 'x'), y: lift('data', 'y'), collapsed: lift('data', 'collapsed') };
  draft['style'] = styleWith(draft['style'], lifted);
  return draft;
}
