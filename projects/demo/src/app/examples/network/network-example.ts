import { Component } from '@angular/core';
import { DagGroupModule } from 'ngx-dag-group';
import type { ComboMapper, NodeMapper } from 'ngx-dag-group/core';
import { residualNetwork, type Layer } from './model';

const COLORS = {
  conv: '#4a7bec',
  dense: '#4a7bec',
  norm: '#17a091',
  relu: '#e08a2e',
  pool: '#9a6be6',
  add: '#7d889d',
};

const compact = new Intl.NumberFormat('en', { notation: 'compact' });

@Component({
  selector: 'app-network-example',
  imports: [DagGroupModule],
  host: { class: 'stage' },
  template: `
    <dag-group
      ariaLabel="Neural network"
      direction="TB"
      rankGap="28"
      [data]="network"
      [node]="layerLook"
      [combo]="blockLook"
    >
      <dag-controls />
    </dag-group>
  `,
})
export class NetworkExample {
  protected readonly network = residualNetwork();

  // A mapper is one function...
  protected readonly layerLook: NodeMapper<Layer> = ({ data }) => ({
    fill: COLORS[data.op],
    fillOpacity: 0.16,
    stroke: COLORS[data.op],
    ...(data.op === 'add' && {
      type: 'circle',
      size: 30,
      labelPlacement: 'center',
      labelFontSize: 16,
    }),
  });

  // ...or an object, whose values may be functions.
  protected readonly blockLook: ComboMapper<object, Layer> = {
    marker: (_, { nodes }) => {
      const params = nodes.map(({ data }) => data?.params ?? 0);
      return `${compact.format(params.reduce((a, b) => a + b, 0))} params`;
    },
  };
}
