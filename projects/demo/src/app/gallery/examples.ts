import type { Type } from '@angular/core';
import { ColumnsExample } from '../examples/columns/columns-example';
import { EnginesExample } from '../examples/engines/engines-example';
import { HexagonExample } from '../examples/hexagon/hexagon-example';
import { LayoutExample } from '../examples/layout/layout-example';
import { LineageExample } from '../examples/lineage/lineage-example';
import { NetworkExample } from '../examples/network/network-example';
import { PipelineExample } from '../examples/pipeline/pipeline-example';

/** One page of the gallery. */
export interface Example {
  /** Its address, and its folder under `examples`, which the build copies to `source`. */
  readonly folder: string;
  readonly name: string;
  readonly summary: string;
  readonly component: Type<unknown>;
  readonly files: readonly string[];
}

export const EXAMPLES: readonly Example[] = [
  {
    folder: 'pipeline',
    name: 'CI pipeline',
    summary: 'Cards and headers are Angular components, and new data arrives every second. Retry the job that fails.',
    component: PipelineExample,
    files: ['pipeline-example.ts', 'job-card.ts', 'stage-header.ts', 'run.ts'],
  },
  {
    folder: 'lineage',
    name: 'Data lineage',
    summary: 'Each table is as large as its template. Select one to see what it is made from.',
    component: LineageExample,
    files: ['lineage-example.ts', 'lineage-example.css', 'warehouse.ts'],
  },
  {
    folder: 'columns',
    name: 'Column lineage',
    summary: 'Each row is a port. Click a column to trace it, fold a table, or drag from a row to another.',
    component: ColumnsExample,
    files: ['columns-example.ts', 'columns-example.css', 'bike-hire.ts'],
  },
  {
    folder: 'network',
    name: 'Neural network',
    summary: 'No templates: mappers colour the layers, and a collapsed combo sums up its parameters.',
    component: NetworkExample,
    files: ['network-example.ts', 'model.ts'],
  },
  {
    folder: 'hexagon',
    name: 'Custom combo',
    summary: 'A hexagon with its own collapse button. It nests, drags and folds like any other combo.',
    component: HexagonExample,
    files: ['cell.ts', 'hexagon-example.ts'],
  },
  {
    folder: 'layout',
    name: 'Layout options',
    summary: 'Any combo can have a direction of its own or a grid, and edges can meet at joints.',
    component: LayoutExample,
    files: ['layout-example.ts', 'layout-example.html', 'render-farm.ts'],
  },
  {
    folder: 'engines',
    name: 'Other layouts',
    summary: "The graph and each combo can take one of ngx-graph's layouts, or one of your own.",
    component: EnginesExample,
    files: ['engines-example.ts', 'ring-layout.ts', 'shop.ts'],
  },
];
