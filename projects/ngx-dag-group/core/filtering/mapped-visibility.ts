import { cached } from '../collections';
import { mappersOfVisibility } from '../display/cascade/cascade';
import { MemberContext } from '../display/cascade/members';
import type { ElementKind, ElementModel } from '../model/elements';
import type { Graph } from '../model/graph';
import { isRecord } from '../model/values';
import type { HideTest } from './filter-graph';

/** What each mapper has said of each model, so that new data asks only about what has changed. */
const answers = /* @__PURE__ */ new WeakMap<object, WeakMap<ElementModel, boolean | null>>();

/**
 * Tests whether the mappers of an element's kind give it `visible: false`; none if no mapper can. Each list runs from
 * low priority to high. They are asked with no states, so that no state causes a layout.
 */
export function hiddenByMappers(graph: Graph, mappers: Record<ElementKind, readonly unknown[]>): HideTest | undefined {
  if (!Object.values(mappers).flat().some(mayHide)) return undefined;
  return (model, kind) =>
    !mappers[kind].reduce(
      (visible, mapper) => (mayHide(mapper) ? ask(mapper, model, graph, kind) : null) ?? visible,
      true,
    );
}

/**
 * Whether a mapper has a `visible`, or is a function that has returned one. A view asks no other mapper about every
 * element, since it must call mappers only for what is visible.
 */
export function isKnownToHide(mapper: unknown): boolean {
  return (
    mappersOfVisibility.has(mapper as object) ||
    (isRecord(mapper) && ('visible' in mapper || isKnownToHide(mapper['style'])))
  );
}

function mayHide(mapper: unknown): mapper is object {
  return typeof mapper === 'function' || (isRecord(mapper) && ('visible' in mapper || mayHide(mapper['style'])));
}

/** `null` if the mapper does not say. */
function ask(mapper: object, model: ElementModel, graph: Graph, kind: ElementKind): boolean | null {
  const known = cached(answers, mapper, () => new WeakMap<ElementModel, boolean | null>());
  if (known.has(model)) return known.get(model)!;
  const members = kind === 'combo' ? new MemberContext(model.id, graph, [], false) : undefined;
  const filled = { ...model, data: model.data ?? {}, style: model.style ?? {} };
  const resolve = (value: unknown): unknown =>
    typeof value === 'function' ? value(filled, members ?? { states: [] }) : value;
  const visibleIn = (given: unknown): boolean | null => {
    const layer = resolve(given);
    if (!isRecord(layer)) return null;
    const visible = resolve(layer['visible']);
    return typeof visible === 'boolean' ? visible : visibleIn(layer['style']);
  };
  let answer = null;
  try {
    answer = visibleIn(mapper);
  } catch {
    // The element shows, and the error is reported when it is mapped to be drawn.
  }
  if (!members?.read) known.set(model, answer);
  return answer;
}
