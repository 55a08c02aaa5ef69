import { Directive, ElementRef, inject, input, NgZone, type OnChanges, type OnDestroy } from '@angular/core';
import { DagError } from 'ngx-dag-group/core';
import { BOX_SIDES } from 'ngx-dag-group/internal';
import { AttachedView } from '../render/attached-view';
import type { RowOptions } from '../render/rows/row-ports';
import { RowTracker, type Row } from '../render/rows/row-tracker';

/**
 * Makes an element of a node's or combo's template a port, which edges name in `style.sourcePort` and
 * `style.targetPort`. Outside a `<dag-group>` it does nothing.
 *
 * @example
 * <ng-template dagNode let-table>
 *   @for (column of table.data.columns; track column) { <div [dagPort]="column">{{ column }}</div> }
 * </ng-template>
 */
@Directive({ selector: '[dagPort]', host: { '[attr.data-port]': 'key()' } })
export class DagPortDirective implements OnChanges, OnDestroy {
  /** Its name, which no other port of the item has. */
  readonly key = input.required<string | number>({ alias: 'dagPort' });
  /** The side of the item that edges attach to. Without it they enter upstream and leave downstream. */
  readonly dagPortSide = input<'left' | 'right' | 'top' | 'bottom' | null>();
  /** Whether people can only end edges on it, or only start them. Without it, both. */
  readonly dagPortRole = input<'input' | 'output' | null>();
  /** How many edges people can bring to it, and how many they can start from it. */
  readonly dagPortMaxEdges = input<number | `${number}` | null>();

  private readonly zone = inject(NgZone);
  private readonly row: Row = {
    element: inject<ElementRef<Element>>(ElementRef).nativeElement,
    options: () => this.options,
  };
  private readonly tracker?: RowTracker;
  private options: RowOptions = { key: '' };

  constructor() {
    const view = inject(AttachedView, { optional: true })?.view();
    if (!view) return;
    this.tracker = this.zone.runOutsideAngular(() => (view.loop.rows ??= new RowTracker(view)));
    this.tracker.add(this.row);
  }

  ngOnChanges(): void {
    const side = oneOf('dagPortSide', this.dagPortSide(), BOX_SIDES);
    const role = oneOf('dagPortRole', this.dagPortRole(), ['input', 'output'] as const);
    const maxEdges = Number(this.dagPortMaxEdges() ?? Infinity);
    if (!(maxEdges >= 0)) throw new DagError('bad-option', 'dagPortMaxEdges must be a number of 0 or more.');
    // What is not given is left out, so that the data's port with this key can say it.
    this.options = { key: String(this.key()), side, ...(role && { role }), ...(maxEdges < Infinity && { maxEdges }) };
    this.zone.runOutsideAngular(() => this.tracker?.measureSoon());
  }

  ngOnDestroy(): void {
    this.tracker?.remove(this.row);
  }
}

function oneOf<T extends string>(name: string, value: T | null | undefined, choices: readonly T[]): T | undefined {
  if (value && !choices.includes(value)) {
    throw new DagError('bad-option', `${name} must be one of: ${choices.join(', ')}.`);
  }
  return value || undefined;
}
