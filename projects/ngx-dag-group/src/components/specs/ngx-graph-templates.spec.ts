import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
// eslint-disable-next-line no-restricted-imports -- ngx-graph itself is what the contexts are compared with.
import { GraphComponent, LayoutService, type ClusterNode, type Edge, type Node } from '@swimlane/ngx-graph';
import { mountHost, until } from '@support/mounted';
import { DagGroupModule, DagNgxGraphTemplates, exportPng, exportSvg } from 'ngx-dag-group';
import type { DagProblem, GraphInput, Point } from 'ngx-dag-group/core';
import { boundsOf, contains, inflate } from 'ngx-dag-group/internal';

const CONTENT = `
  <ng-template #defsTemplate>
    <svg:marker id="tip" markerWidth="9" markerHeight="9"><svg:circle r="9" [attr.fill]="check('defs')" /></svg:marker>
  </ng-template>
  <ng-template #clusterTemplate let-cluster>
    <svg:rect class="box" [attr.fill]="note(cluster)" [attr.width]="cluster.dimension.width" [attr.height]="cluster.dimension.height" />
  </ng-template>
  <ng-template #nodeTemplate let-node let-morphs="transitionAfterChangesActive">
    <svg:rect [attr.fill]="note(node)" [attr.data-morphs]="morphs" [attr.data-at]="node.transform"
      [attr.width]="node.dimension.width" [attr.height]="node.dimension.height + extraHeight()" />
    <svg:text y="20">{{ node.label }}</svg:text>
  </ng-template>
  <ng-template #linkTemplate let-link>
    <svg:path class="other" d="M0 0" />
    <svg:g class="edge"><svg:path class="line" marker-end="url(#tip)" [attr.data-color]="note(link)" /></svg:g>
    @if (showsLabels()) {
      <svg:text><textPath [attr.href]="'#' + link.id">{{ link.label }}</textPath></svg:text>
    }
  </ng-template>
`;

const IN_NGX_GRAPH = `
  <ngx-graph layout="dagreCluster" [view]="[800, 500]" [nodes]="data.nodes" [links]="data.links" [clusters]="data.clusters">
    ${CONTENT}
  </ngx-graph>
`;
const IN_DAG_GROUP = `
  <dag-group [data]="data()" [direction]="direction()" [animated]="animated()" (problem)="problems.push($event)">
    ${CONTENT}
    <ng-template dagNode="own">own</ng-template>
  </dag-group>
`;

function sample() {
  return {
    nodes: [
      { id: 'a', label: 'Zebra crossing', owner: 'Ada', data: { cost: 3 } },
      { id: 'b', label: 'Bee', dimension: { width: 70, height: 44 } },
      { id: 'c', label: 'Cat' },
    ],
    links: [
      { id: 'ab', source: 'a', target: 'b', label: 'feeds', data: { rows: 5 } },
      { id: 'bc', source: 'b', target: 'c', label: 'calls' },
    ],
    clusters: [{ id: 'G', label: 'Group', childNodeIds: ['a', 'b'] }],
  };
}

class Recorder {
  readonly showsLabels = signal(false);
  readonly broken = signal('');
  /** The last context of each element. */
  readonly seen: Record<string, Node & ClusterNode & Edge & Record<string, unknown>> = {};

  note(element: Recorder['seen'][string]) {
    this.seen[element.id] = element;
    return this.check(element.id);
  }

  check(id: string) {
    if (id === this.broken()) throw new Error('broken');
    return 'teal';
  }
}

@Component({
  imports: [GraphComponent],
  providers: [LayoutService],
  template: IN_NGX_GRAPH,
})
class Original extends Recorder {
  readonly data = sample();
  readonly extraHeight = signal(0);
}

@Component({
  imports: [DagGroupModule, DagNgxGraphTemplates],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: IN_DAG_GROUP,
})
class Host extends Recorder {
  readonly data = input<GraphInput>(sample());
  readonly direction = input<'LR' | 'RL'>('LR');
  readonly animated = input(false);
  readonly extraHeight = input(0);
  readonly problems: DagProblem[] = [];
}

async function mounted(inputs: Record<string, unknown> = {}) {
  const page = await mountHost(Host, inputs);
  await page.rest();
  const sizeOf = (id: string) => {
    const { width, height } = page.find(id).querySelector('rect')!.getBBox();
    return { width, height };
  };
  return { page, host: page.fixture.componentInstance, sizeOf };
}

describe("ngx-graph's templates", () => {
  it('get each field that ngx-graph gives, with its value unless the layout decides that', async () => {
    const original = await mountHost(Original);
    const theirs = original.fixture.componentInstance.seen;
    await until(() => theirs['ab']?.line && theirs['a'].dimension!.width > 30);
    await original.rest();
    original.fixture.destroy();
    TestBed.resetTestingModule();
    const { host, page } = await mounted();
    const ours = host.seen;

    // Dagre leaves notes of its own on the nodes.
    const isDagres = (field: string) => /^(x|y|width|height|rank|order|minRank|maxRank|border.*)$/.test(field);
    for (const id of ['a', 'b', 'c', 'G', 'ab', 'bc']) {
      const fields = Object.keys(theirs[id]).filter((field) => !isDagres(field));
      expect(fields.filter((field) => !(field in ours[id])))
        .withContext(id)
        .toEqual([]);
      for (const field of [
        'label',
        'owner',
        'hidden',
        'childNodeIds',
        'source',
        'target',
        'textAngle',
        'dominantBaseline',
      ]) {
        expect(ours[id][field]).withContext(`${id}.${field}`).toEqual(theirs[id][field]);
      }
      expect(ours[id].data)
        .withContext(id)
        .toEqual(theirs[id].data ?? {});
    }
    for (const id of ['a', 'b', 'c']) {
      expect(ours[id].dimension!.width).toBeCloseTo(theirs[id].dimension!.width, -0.3);
      expect([ours[id].dimension!.height, ours[id].meta]).toEqual([theirs[id].dimension!.height, theirs[id].meta]);
    }
    expect(page.find('a').querySelector('rect')!.dataset['morphs']).toBe('false');
  });

  it('are told where their elements are, also after a move', async () => {
    const { page, host, sizeOf } = await mounted();
    for (const step of [0, 50]) {
      page.group.moveBy('a', 0, step);
      await page.rest();
      const { x, y, width, height } = page.service.boxOf('a')!;
      expect(host.seen['a'].position).toEqual({ x: x + width / 2, y: y + height / 2 });
      expect(page.find('a').querySelector('rect')!.dataset['at']).toBe(`translate(${x}, ${y})`);
      for (const id of ['a', 'G']) expect(page.service.boxOf(id)).toEqual(jasmine.objectContaining(sizeOf(id)));
      const line = page.find('ab').querySelector<SVGPathElement>('.line')!;
      expect(line.getAttribute('d')).toBe(host.seen['ab'].line!);
      const { points, midPoint } = host.seen['ab'] as { points: Point[]; midPoint: Point };
      const stretches = points.slice(1).map((point, i) => inflate(boundsOf([points[i], point]), 0.01));
      expect(stretches.some((stretch) => contains(stretch, midPoint))).toBeTrue();
    }
    expect(page.find('ab').querySelector('.other')!.getAttribute('d')).toBe('M0 0');
  });

  it('draw the whole box of a cluster, open, closed and on the way', async () => {
    const { page, host, sizeOf } = await mounted({ animated: true });
    const open = sizeOf('G');
    expect(getComputedStyle(page.find('G').querySelector('[data-shape=keyShape]')!).opacity).toBe('0');
    const widths = new Set<number>();
    page.service.toggle('G');
    await until(() => widths.add(sizeOf('G').width) && page.element.querySelectorAll('.dag-content rect').length === 2);
    expect(widths.size).toBeGreaterThan(2);
    expect(host.seen['G']['collapsed']).toBeTrue();
    expect(page.service.boxOf('G')).toEqual(jasmine.objectContaining(sizeOf('G')));
    page.service.toggle('G');
    await page.rest();
    expect(sizeOf('G')).toEqual(open);
  });

  it('have a path for text to follow from left to right, with an id that no other graph has', async () => {
    const { page, host } = await mounted({ direction: 'RL' });
    host.showsLabels.set(true);
    await page.rest();
    const { href } = page.find('ab').querySelector('textPath')!;
    const path = document.querySelector<SVGPathElement>(href.baseVal)!;
    expect(path.getPointAtLength(0).x).toBeLessThan(path.getPointAtLength(path.getTotalLength()).x);
    expect([document.getElementById('ab'), host.seen['ab']['dominantBaseline']]).toEqual([null, 'text-before-edge']);
  });

  it('keep their size though they draw beyond it, follow new data, and never write to it', async () => {
    const data = sample();
    const { page, sizeOf } = await mounted({ data, extraHeight: 10 });
    await page.do((service) => service.select('c'));
    await page.rest();
    expect(page.service.boxOf('c')!.height).toBe(40);
    const before = sizeOf('c').width;
    const nodes = [...data.nodes.slice(0, 2), { id: 'c', label: 'A far longer cat' }, { id: 'd', type: 'own' }];
    await page.set({ data: { ...data, nodes } });
    await page.rest();
    expect(sizeOf('c').width).toBeGreaterThan(before + 40);
    expect([page.service.boxOf('c')!.height, page.find('d').textContent, data]).toEqual([40, 'own', sample()]);
  });

  it('harm only their own element when they throw', async () => {
    const { page, host } = await mounted();
    for (const id of ['a', 'G', 'ab', 'defs']) {
      host.broken.set(id);
      await page.rest();
    }
    expect(host.problems.map(({ code, ids }) => [code, ...ids].join(' '))).toEqual(
      [' a', ' G', ' ab', ''].map((id) => `callback-failed${id}`),
    );
    for (const id of ['a', 'G', 'ab']) {
      expect(getComputedStyle(page.find(id).querySelector('[data-shape=keyShape]')!).opacity).toBe('1');
    }
    expect(page.element.querySelectorAll('.dag-content').length).toBe(3);
  });

  it('are exported, with their links and definitions', async () => {
    const { page, host } = await mounted();
    host.showsLabels.set(true);
    await page.rest();
    const parse = ({ svg }: { svg: string }) => new DOMParser().parseFromString(svg, 'image/svg+xml');
    const file = parse(await exportSvg(page.service));
    expect(file.querySelectorAll('[data-combo-id] :is(rect, path)').length).toBe(1);
    expect(file.querySelector<SVGElement>('[data-edge-id=ab] [marker-end]')!.style.stroke).toBe('rgb(102, 102, 102)');
    expect(file.querySelector(file.querySelector('textPath')!.href.baseVal)).not.toBeNull();
    expect(file.querySelector('defs #tip circle')).not.toBeNull();
    expect((await exportPng(page.service)).templates).toBeTrue();
    expect(parse(await exportSvg(page.service, { templates: false })).querySelector('#tip, textPath')).toBeNull();
  });

  it('give way to the canvas from afar, and are drawn at their size from near', async () => {
    const nodes = Array.from({ length: 900 }, (_, i) => ({ id: `n${i}`, label: `Node ${i}` }));
    const { page, sizeOf } = await mounted({ data: { nodes, links: [] } });
    expect(page.element.querySelector<HTMLElement>('.dag-surface')!.dataset['canvas']).toBe('everything');
    expect(page.element.querySelector('.dag-content')).toBeNull();
    await page.do((service) => service.focus('n450', 1));
    await page.rest();
    for (const id of page.ids('node')) expect(page.service.boxOf(id)).toEqual(jasmine.objectContaining(sizeOf(id)));
    expect(sizeOf('n450').height).toBe(30);
  });
});
