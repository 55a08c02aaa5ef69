import { Component } from '@angular/core';
import { DagGroupModule } from 'ngx-dag-group';
import type { ComboMapper, NodeMapper } from 'ngx-dag-group/core';
import { residualNetwork, type Layer } from './model';

const COLORS = {
  conv: '#3565d6',
  dense: '#3565d6',
  norm: '#0e7c70',
  relu: '#b45a12',
  pool: '#7c4fc7',
  add: '#5b667a',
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
    stroke: COLORS[data.op],
    ...(data.op === 'add' && {
      type: 'circle',
      size: 30,
      labelPlacement: 'center',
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
