import { ComponentHarness } from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, input, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { graphOf } from '@support/notation';
import { DagGroupComponent, DagGroupModule, type DropEffect } from 'ngx-dag-group';
import { DagGroupHarness, DagNodeHarness } from './public-api';

const SAMPLE = graphOf('G{a,b} H{c,K{d}} x x>a a>b b>c');

@Component({
  imports: [DagGroupModule],
  template: `
    <dag-group ariaLabel="Outer" style="width: 1200px" [data]="data" [dropEffect]="dropEffect()" [combo]="look()">
      @if (cards()) {
        <ng-template dagNode let-node>
          <b style="width: 80px; height: 30px">{{ node.label }}</b>
          @if (node.id === 'x') {
            <dag-group ariaLabel="Inner" style="width: 80px; height: 60px" [data]="inner" />
          }
        </ng-template>
        <ng-template dagCombo let-combo>{{ combo.label }}</ng-template>
      }
    </dag-group>
  `,
})
class Host {
  readonly dropEffect = input<DropEffect>('move');
  readonly cards = input(false);
  readonly look = input<{ type: string }>();
  readonly view = viewChild.required(DagGroupComponent);
  readonly inner = graphOf('inner');
  readonly data = {
    ...SAMPLE,
    nodes: [...SAMPLE.nodes, { id: '7', label: 'Seven', style: { size: [90, 40] } }],
    edges: [...SAMPLE.edges, { id: 'named', source: 'x', target: '7', label: 'feeds' }],
  };
}

class BoldHarness extends ComponentHarness {
  static readonly hostSelector = 'b';
}

async function show(inputs: object = {}) {
  const fixture = TestBed.createComponent(Host);
  for (const [name, value] of Object.entries(inputs)) fixture.componentRef.setInput(name, value);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const graph = await loader.getHarness(DagGroupHarness.with({ label: 'Outer' }));
  return { graph, loader, service: fixture.componentInstance.view().service };
}

describe('DagGroupHarness', () => {
  it('finds elements by id, label and state', async () => {
    const { graph, loader, service } = await show();
    service.setElementState('b', 'active');
    expect(await (await graph.getNode(7)).getLabel()).toBe('Seven');
    expect(await (await graph.getNode({ label: /^Sev/ })).getId()).toBe('7');
    expect(await (await graph.getEdge({ label: 'feeds' })).getId()).toBe('named');
    expect(await (await loader.getHarness(DagNodeHarness.with({ state: 'active' }))).getId()).toBe('b');
    const lists = [await graph.getNodes(), await graph.getCombos(), await graph.getEdges()];
    expect(lists.map((list) => list.length)).toEqual([6, 3, 4]);
    await expectAsync(graph.getCombo('a')).toBeRejectedWithError(/with id a is on screen/);
  });

  it('keeps a graph inside a template apart, and finds the components of a template', async () => {
    const { graph, loader } = await show({ cards: true });
    const inner = await loader.getHarness(DagGroupHarness.with({ label: 'Inner' }));
    await inner.waitForRest();
    expect(await inner.getVisibleIds()).toEqual(['inner']);
    expect(await graph.getVisibleIds()).not.toContain('inner');
    const bold = await (await graph.getNode('a')).getHarness(BoldHarness);
    expect(await (await bold.host()).text()).toBe('a');
  });

  it('selects, adds and deselects', async () => {
    const { graph, service } = await show();
    const node = await graph.getNode('x');
    const combo = await graph.getCombo('G');
    const edge = await graph.getEdge('a>b');
    await node.select();
    for (const element of [combo, edge, edge]) await element.select({ add: true });
    expect(service.getState().selection).toEqual(['x', 'G', 'a>b']);
    await node.deselect();
    expect([await node.isSelected(), await edge.isSelected()]).toEqual([false, true]);
    await node.select();
    expect(await graph.getVisibleIds({ state: 'selected' })).toEqual(['x']);
  });

  it('drills into a combo and goes back by a breadcrumb', async () => {
    const { graph } = await show({ cards: true });
    expect(await graph.getBreadcrumbs()).toEqual([]);
    await (await graph.getCombo('K')).drillInto();
    expect([await graph.getBreadcrumbs(), await graph.getVisibleIds()]).toEqual([['Whole graph', 'H', 'K'], ['d']]);
    await expectAsync(graph.goToBreadcrumb('G')).toBeRejectedWithError(/"G"/);
    await graph.goToBreadcrumb('Whole graph');
    expect([await graph.getBreadcrumbs(), await (await graph.getNode('a')).getText()]).toEqual([[], 'a']);
  });

  it('works on a graph that is the root of its fixture', async () => {
    const fixture = TestBed.createComponent(DagGroupComponent);
    fixture.componentRef.setInput('data', graphOf('G{a}'));
    const graph = await TestbedHarnessEnvironment.harnessForFixture(fixture, DagGroupHarness);
    await (await graph.getCombo('G')).collapse();
    expect(await graph.getVisibleIds()).toEqual(['G']);
  });

  it('gives the box on screen, without the halo', async () => {
    const { graph, service } = await show();
    const node = await graph.getNode(7);
    await node.select();
    service.zoomTo(2);
    const { width, height } = await node.getBox();
    expect([width, height].map(Math.round)).toEqual([180, 80]);
  });

  for (const [name, inputs] of Object.entries({
    'default shapes': {},
    templates: { cards: true },
    'round combos': { look: { type: 'circle' } },
  })) {
    describe(`with ${name}`, () => {
      it('collapses and expands', async () => {
        const { graph } = await show(inputs);
        const combo = await graph.getCombo('H');
        const member = await graph.getNode('d');
        await combo.collapse();
        await combo.collapse();
        expect(await combo.isExpanded()).toBeFalse();
        expect(await graph.getVisibleIds()).toEqual(['7', 'G', 'H', 'a', 'b', 'x']);
        await expectAsync(member.select()).toBeRejectedWithError(/left the picture/);
        await combo.expand();
        expect(await graph.getVisibleIds()).toContain('d');
      });

      it('drags by any distance', async () => {
        const { graph } = await show(inputs);
        for (const item of [await graph.getNode('c'), await graph.getCombo('G')]) {
          const before = await item.getBox();
          await item.dragBy(1, 30);
          await item.dragBy(0, -2);
          const after = await item.getBox();
          expect([after.x - before.x, after.y - before.y].map(Math.round)).toEqual([1, 28]);
        }
      });

      it('drags into combos and out', async () => {
        const { graph, service } = await show({ ...inputs, dropEffect: 'link' });
        const node = await graph.getNode('a');
        await (await graph.getCombo('G')).dragInto('K');
        expect(service.graph.parentOf('G')).toBe('K');
        await node.dragInto(await graph.getCombo('H'));
        expect(service.graph.parentOf('a')).toBe('H');
        await node.dragInto(null);
        expect(service.graph.parentOf('a')).toBeUndefined();
        await expectAsync(node.dragInto('nowhere')).toBeRejectedWithError(/"nowhere"/);
      });
    });
  }
});
