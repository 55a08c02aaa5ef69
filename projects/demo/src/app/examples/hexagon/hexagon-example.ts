import { Component } from '@angular/core';
import { DagGroupModule, provideDagTypes } from 'ngx-dag-group';
import { CELL } from './cell';

@Component({
  selector: 'app-hexagon-example',
  imports: [DagGroupModule],
  providers: [provideDagTypes(CELL)],
  host: { class: 'stage' },
  template: `
    <dag-group
      ariaLabel="Services"
      dropEffect="link"
      [data]="services"
      [combo]="{ type: 'cell' }"
    >
      <dag-controls />
    </dag-group>
  `,
})
export class HexagonExample {
  protected readonly services = {
    combos: [
      { id: 'Storefront' },
      { id: 'Ordering' },
      { id: 'Billing', combo: 'Ordering' },
      { id: 'Shipping', style: { collapsed: true } },
    ],
    nodes: [
      { id: 'Web', combo: 'Storefront' },
      { id: 'Mobile', combo: 'Storefront' },
      { id: 'Basket', combo: 'Ordering' },
      { id: 'Invoices', combo: 'Billing' },
      { id: 'Taxes', combo: 'Billing' },
      { id: 'Labels', combo: 'Shipping' },
      { id: 'Tracking', combo: 'Shipping' },
    ],
    edges: [
      { source: 'Web', target: 'Basket' },
      { source: 'Mobile', target: 'Basket' },
      { source: 'Basket', target: 'Billing' },
      { source: 'Billing', target: 'Shipping' },
    ],
  };
}
