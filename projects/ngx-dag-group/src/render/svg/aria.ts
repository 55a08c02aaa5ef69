import type { ItemDisplay } from 'ngx-dag-group/core';
import { WAYS } from 'ngx-dag-group/internal';
import type { Scene } from '../../layout/scene';
import { OPTIONAL_TEXT, type DagText } from '../text';

/** How many of an item's predecessors are read out by name. The rest are only counted. */
const MAX_NAMED = 5;

/** The attributes that tell a screen reader what an item is, where it is nested and what it depends on. */
export function ariaAttributes(
  scene: Scene,
  display: ItemDisplay,
  text: DagText,
): Record<string, string | number | boolean | undefined> {
  const { fold } = scene;
  const { graph } = fold;
  const { id, states } = display;
  const hasState = (state: string): boolean => states.includes(state);
  const siblings = graph.childrenOf(graph.parentOf(id));
  const sources = [...new Set(fold.edgesAt(id).flatMap(({ source, target }) => (target === id ? source : [])))];
  const named = sources.slice(0, MAX_NAMED).map((source) => scene.item(source).label);
  const description: string[] = [];
  if (hasState('loading')) description.push(text.loading);
  if (hasState('load-error')) description.push(text.loadFailed);
  if (display.kind === 'combo') {
    if (!scene.state.unloaded.has(id)) description.push(text.members(display.children.length));
    if (hasState('match') && display['matches']) description.push(text.matches(Number(display['matches'])));
  }
  if (named.length) description.push(text.dependsOn(named, sources.length - named.length));
  for (const way of WAYS) {
    const count = display.more?.[way];
    if (count) description.push(text.more?.(count, way) ?? OPTIONAL_TEXT.more(count, way));
  }
  return {
    role: 'treeitem',
    tabindex: -1,
    'aria-label': display.label || id,
    'aria-description': description.filter(Boolean).join(' ') || undefined,
    'aria-level': graph.depthOf(id) + 1,
    'aria-setsize': siblings.length,
    'aria-posinset': siblings.indexOf(id) + 1,
    'aria-expanded': display.kind === 'combo' ? !display.collapsed : undefined,
    'aria-selected': hasState('selected'),
    'aria-disabled': hasState('disabled') || undefined,
    'aria-busy': hasState('loading') || undefined,
  };
}
