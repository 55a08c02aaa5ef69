// One component before and after its move from ngx-graph. The two share all but the tag, the data binding and the provider.
import { Component, type Type } from '@angular/core';
import { GraphComponent, LayoutService } from '@swimlane/ngx-graph';
import { DagGroupComponent, DagNgxGraphTemplates, provideNgxGraphLayouts } from 'ngx-dag-group';
import { StepsLayout } from './steps-layout';

const TEMPLATES = `
  <ng-template #defsTemplate>
    <svg:marker id="arrow" viewBox="0 -5 10 10" refX="9" markerWidth="5" markerHeight="5" orient="auto">
      <svg:path d="M0,-5L10,0L0,5" fill="#666" />
    </svg:marker>
  </ng-template>
  <ng-template #clusterTemplate let-cluster>
    <svg:g class="stage">
      <svg:rect rx="10" [attr.width]="cluster.dimension.width" [attr.height]="cluster.dimension.height" [attr.stroke]="cluster.data.color" />
      <svg:text x="12" y="24">{{ cluster.label }} ({{ cluster.childNodeIds.length }})</svg:text>
    </svg:g>
  </ng-template>
  <ng-template #nodeTemplate let-node>
    <svg:g class="job">
      <svg:rect rx="4" [attr.width]="node.dimension.width" [attr.height]="node.dimension.height" [attr.fill]="node.data.color" />
      <svg:text x="10" alignment-baseline="central" [attr.y]="node.dimension.height / 2">{{ node.label }}</svg:text>
    </svg:g>
  </ng-template>
  <ng-template #linkTemplate let-link>
    <svg:g class="edge">
      <svg:path class="line" stroke-width="2" marker-end="url(#arrow)" />
      <svg:text class="edge-label" text-anchor="middle">
        <textPath [attr.href]="'#' + link.id" [style.dominant-baseline]="link.dominantBaseline" startOffset="50%">{{ link.label }}</textPath>
      </svg:text>
      <svg:circle r="3" fill="white" [attr.cx]="link.midPoint.x" [attr.cy]="link.midPoint.y" />
    </svg:g>
  </ng-template>
`;
const BEFORE = `<ngx-graph [nodes]="nodes" [links]="links" [clusters]="clusters" [layout]="layout">${TEMPLATES}</ngx-graph>`;
const AFTER = `<dag-group [data]="{ nodes, links, clusters }" [layout]="layout">${TEMPLATES}</dag-group>`;
const STYLES = `
  :host { font: 14px sans-serif; }
  .stage rect { fill: #f4f0fa; stroke-width: 2; }
`;

class Release {
  protected readonly layout = new StepsLayout();
  protected readonly nodes = [
    { id: 'commit', label: 'Commit', data: { step: 0 }, dimension: { width: 90, height: 50 } },
    { id: 'lint', label: 'Lint', data: { step: 1 } },
    { id: 'unit', label: 'Unit tests', data: { step: 1 } },
    { id: 'image', label: 'Build the image', data: { step: 2 } },
    { id: 'deploy', label: 'Deploy', data: { step: 3 } },
  ];
  protected readonly clusters = [
    { id: 'check', label: 'Check', data: { step: 1 }, childNodeIds: ['lint', 'unit'] },
    { id: 'ship', label: 'Ship', data: { step: 2 }, childNodeIds: ['image', 'deploy'] },
  ];
  protected readonly links = [
    { id: 'a', source: 'commit', target: 'lint', label: 'diff' },
    { id: 'b', source: 'commit', target: 'unit', label: 'source' },
    { id: 'c', source: 'unit', target: 'image', label: 'passed' },
    { id: 'd', source: 'image', target: 'deploy', label: 'digest' },
  ];
}

@Component({
  selector: 'bed-root',
  imports: [GraphComponent],
  providers: [LayoutService],
  template: BEFORE,
  styles: STYLES,
})
class Before extends Release {}

@Component({
  selector: 'bed-root',
  imports: [DagGroupComponent, DagNgxGraphTemplates],
  providers: [provideNgxGraphLayouts()],
  template: AFTER,
  // Given the very same styles twice in one file, `ng build` can start two bundlers, stop one, and never exit.
  styles: `
    ${STYLES}/* after */
  `,
})
class After extends Release {}

/** By the query `migration`. */
export const MIGRATION = new Map<string | null, Type<unknown>>([
  ['before', Before],
  ['after', After],
]);
