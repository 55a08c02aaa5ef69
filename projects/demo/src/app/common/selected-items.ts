import { computed, inject, type Signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ComboService } from 'ngx-dag-group';

/** The selection without its edges. */
export interface SelectedItems {
  readonly ids: Signal<string[]>;
  /** The selected combo, if it is the only item selected. */
  readonly combo: Signal<string | undefined>;
}

/** Follows the selection of the page's `ComboService`. */
export function injectSelectedItems(): SelectedItems {
  const service = inject(ComboService);
  const selection = toSignal(service.selection$, { requireSync: true });
  const ids = computed(() => selection().filter((id) => service.graph.item(id)));
  return { ids, combo: computed(() => (ids().length === 1 && service.graph.isCombo(ids()[0]) ? ids()[0] : undefined)) };
}
