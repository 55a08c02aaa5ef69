import type { ItemDisplay } from 'ngx-dag-group/core';
import type { Scene } from '../../layout/scene';
import type { DagText } from '../../components/text';

const MAX_NAMED = 5;

/** The attributes that tell a screen reader what an item is, where it is nested and what it depends on. */
export function ariaAttributes(
  scene: Scene,
  display: ItemDisplay,
  text: DagText,
): Record<string, string | number | boolean | undefined> {
  const { fold } = scene;
  const { id, states } = display;
  const siblings = fold.graph.childrenOf(fold.graph.parentOf(id));
  const sources = [...new Set(fold.edgesAt(id).flatMap(({ source, target }) => (target === id ? source : [])))];
  const named = sources.slice(0, MAX_NAMED).map((source) => scene.item(source).label);
  const description = [
    states.includes('loading') && text.loading,
    states.includes('load-error') && text.loadFailed,
    display.kind === 'combo' && !scene.state.unloaded.has(id) && text.members(display.children.length),
    display.kind === 'combo' &&
      states.includes('match') &&
      !!display['matches'] &&
      text.matches(Number(display['matches'])),
    named.length > 0 && text.dependsOn(named, sources.length - named.length),
  ];
  return {
    role: 'treeitem',
    tabindex: -1,
    'aria-label': display.label || id,
    'aria-description': description.filter(Boolean).join(' ') || undefined,
    'aria-level': fold.graph.depthOf(id) + 1,
    'aria-setsize': siblings.length,
    'aria-posinset': siblings.indexOf(id) + 1,
    'aria-expanded': display.kind === 'combo' ? !display.collapsed : undefined,
    'aria-selected': states.includes('selected'),
    'aria-disabled': states.includes('disabled') || undefined,
    'aria-busy': states.includes('loading') || undefined,
  };
}
