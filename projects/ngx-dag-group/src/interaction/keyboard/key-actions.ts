import type { Current } from '../current';
import type { Narrator } from '../narrator';
import type { Permissions } from '../permissions';
import type { UserCommands } from '../user-commands';
import type { FocusKeeper } from './focus-keeper';

// What the keys do that takes more than one call. `focused` is the item with the focus.

export interface KeyActionNeeds {
  readonly current: Current;
  readonly permissions: Pick<Permissions, 'isEnabled'>;
  readonly commands: Pick<UserCommands, 'run' | 'undoOrRedo' | 'select' | 'activate'>;
  readonly narrator: Pick<Narrator, 'say' | 'tell' | 'tellEdge'>;
  readonly focus: Pick<FocusKeeper, 'follow'>;
}

export function undoOrRedo({ commands, narrator }: KeyActionNeeds, action: 'undo' | 'redo'): void {
  if (commands.undoOrRedo(action)) narrator.say(action === 'undo' ? 'undone' : 'redone');
}

export function selectAll({ current, permissions, commands }: KeyActionNeeds): void {
  const scene = current.scene!;
  commands.run((service) => service.select(scene.fold.items().filter((id) => permissions.isEnabled(scene.item(id)))));
}

/** Edges take no focus, so this selects each edge of an item in turn. */
export function selectNextEdge({ current, permissions, commands, narrator }: KeyActionNeeds, focused: string): void {
  const scene = current.scene!;
  const edges = scene.fold
    .edgesAt(focused)
    .map((edge) => scene.edge(edge.id))
    .filter((edge) => permissions.isEnabled(edge));
  const next = edges[(edges.findIndex(({ states }) => states.includes('selected')) + 1) % edges.length];
  if (!next || !current.options.selectable) return;
  commands.select(next);
  narrator.tellEdge(next.source, next.target);
}

export function remove(needs: KeyActionNeeds, focused: string | undefined): void {
  const ids = selectionOr(needs, focused);
  if (ids.length === 0) return;
  needs.narrator.tell('removed', ids);
  needs.commands.run((service) => service.remove(ids));
}

export function group(needs: KeyActionNeeds, focused: string | undefined): void {
  const { current, commands, narrator, focus } = needs;
  const ids = selectionOr(needs, focused).filter((id) => current.state.graph.item(id));
  if (ids.length === 0) return;
  narrator.tell('grouped', ids);
  let next = ids[0];
  commands.run((service) => {
    next = service.group(ids);
    service.select(next);
  });
  focus.follow(next);
}

export function ungroup(needs: KeyActionNeeds, focused: string | undefined): void {
  const { current, commands, narrator, focus } = needs;
  const { graph } = current.state;
  const ids = selectionOr(needs, focused).filter((id) => graph.isCombo(id));
  if (ids.length === 0) return;
  narrator.tell('ungrouped', ids);
  commands.run((service) => ids.forEach((id) => service.ungroup(id)));
  focus.follow(graph.childrenOf(ids[0])[0] ?? ids[0]);
}

/** The selection without what is hidden, or else the focused item. */
function selectionOr({ current, permissions }: KeyActionNeeds, focused: string | undefined): readonly string[] {
  const selection = current.state.selection.filter((id) => !current.hides(id));
  return selection.length === 0 && focused && permissions.isEnabled(current.scene!.item(focused))
    ? [focused]
    : selection;
}
