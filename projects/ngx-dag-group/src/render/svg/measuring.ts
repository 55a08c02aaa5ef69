import type { Sizes } from '../../layout/sizes';
import type { State } from '../../state/state';
import type { ItemView } from './item-view';

/**
 * Measures these views' templates, and records the results in `sizes`. While the surface has the class `dag-measuring`,
 * a header has its own width and not its combo's.
 */
export function measureViews(views: readonly ItemView[], surface: Element, sizes: Sizes, state: State): void {
  const headers = views.some((view) => view.isOpen);
  if (headers) surface.classList.add('dag-measuring');
  for (const view of views) {
    view.unmeasured = false;
    const { host, template } = view;
    const size = host && (template!.measure ? template!.measure(host.element, view.id) : host.measure());
    if (size) sizes.record(view.display, size, state);
  }
  if (headers) surface.classList.remove('dag-measuring');
}
