import { signal } from '@angular/core';
import type { Templates } from '../layout/template-lookup';
import type { ComboService } from '../state/combo.service';
import type { GraphView } from './graph-view';

/** Each `<dag-group>` provides one, for the optional parts that draw from its view: the minimap and export. */
export class AttachedView {
  /** None on a server, or before the first render. */
  readonly view = signal<GraphView | undefined>(undefined);
  /** Set by a directive that brings templates of another kind. It may read signals. */
  completeTemplates = (own: Templates): Templates => own;
}

/** The view that shows a service, if one does. An effect that asks runs again when the answer changes. */
export function viewOf(service: ComboService): GraphView | undefined {
  return service.engine.owner()?.get(AttachedView).view();
}
