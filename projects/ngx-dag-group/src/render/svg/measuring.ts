import type { State } from '../../state/state';
import type { Sizes } from '../../layout/sizes';
import type { ItemView } from './item-view';

/** Takes in the sizes of these views' templates. Headers are measured at their own width, not their combo's. */
export function measureViews(views: readonly ItemView[], surface: Element, sizes: Sizes, state: State): void {
  const headers = views.some((view) => view.isOpen);
  if (headers) surface.classList.add('dag-measuring');
  for (const view of views) {
    view.unmeasured = false;
    const size = view.host?.measure();
    if (size) sizes.record(view.display, size, state);
  }
  if (headers) surface.classList.remove('dag-measuring');
}
