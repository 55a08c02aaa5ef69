import { Directive } from '@angular/core';
import { CONNECT_TOOLS } from '../interaction/connect-tools';
import { portTools } from '../interaction/ports/port-tools';

/**
 * Lets people connect ports, and move the ends of edges. It applies to each `<dag-group>` that has `editable`, so a
 * host only has to import it, as `DagGroupModule` does. Without it, new edges join whole items.
 */
@Directive({
  selector: 'dag-group[editable]',
  providers: [{ provide: CONNECT_TOOLS, useValue: portTools }],
})
export class DagPortEditingDirective {}
