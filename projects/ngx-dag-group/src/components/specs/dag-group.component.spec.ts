import { AsyncPipe } from '@angular/common';
import { Component, ErrorHandler, inject, input, signal } from '@angular/core';
import { ComponentFixtureAutoDetect, TestBed } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import { mount, mountHost } from '@support/mounted';
import { graphOf } from '@support/notation';
import { latest, record } from '@support/streams';
import type { GraphInput } from 'ngx-dag-group/core';
import { DagGroupModule } from '../../dag-group.module';
import { ComboService } from '../../state/combo.service';
import { DagGroupComponent } from '../dag-group.component';

const data = graphOf('A{B{n},m} x>n x>m');

@Component({
  imports: [DagGroupModule, AsyncPipe],
  providers: [ComboService],
  template: `
    <output>{{ (service.model$ | async)?.nodes?.length }} {{ closed }}</output>
    @if (shown()) {
      <dag-group [data]="data()" [(collapsed)]="closed" [(selection)]="selected" [animated]="false" />
    }
  `,
})
class BindingHost {
  readonly service = inject(ComboService);
  readonly data = input<GraphInput | null>(data);
  readonly shown = signal(true);
  readonly selected = signal<string[]>([]);
  closed = ['B'];
}

@Component({ selector: 'dag-probe', template: '' })
class Probe {
  readonly service = inject(ComboService);
}

@Component({
  imports: [DagGroupModule, Probe],
  template: `
    <dag-group [data]="{ nodes: [{ id: 'x' }] }">
      <ng-template dagNode><dag-probe /><dag-group [data]="data" style="width: 300px; height: 200px" /></ng-template>
    </dag-group>
  `,
})
class NestingHost {
  readonly data = data;
}

@Component({
  imports: [DagGroupModule],
  template: `<dag-group [data]="data" [animated]="false" /><dag-group [data]="data" />`,
})
class TwinHost {
  readonly data = data;
}

describe('DagGroupComponent', () => {
  it('binds collapsed and selection both ways, without changing the host during its check', async () => {
    const view = await mountHost(BindingHost);
    const host = view.fixture.componentInstance;
    expect([view.element.querySelector('output')!.textContent, view.ids('node')]).toEqual(['3 B', ['m', 'x']]);
    expect(latest(host.service.canUndo$)).toBeFalse();
    await view.do((service) => [service.setCollapsed('A'), service.select('x')]);
    expect([host.closed, host.selected()]).toEqual([['A'], ['x']]);
    host.closed = [];
    await view.do(() => host.selected.set(['n']));
    expect([view.ids('node'), view.find('n').getAttribute('aria-selected')]).toEqual([['m', 'n', 'x'], 'true']);
  });

  it('tells its host what the user opens, closes and selects', async () => {
    const view = await mountHost(BindingHost);
    const host = view.fixture.componentInstance;
    const graph = await view.harness();
    await (await graph.getCombo('B')).expand();
    await (await graph.getCombo('A')).collapse();
    await (await graph.getNode('x')).select();
    expect([host.closed, host.selected()]).toEqual([['A'], ['x']]);
  });

  it('holds a bound list for data that comes later', async () => {
    const view = await mountHost(BindingHost, { data: null });
    const graph = await view.harness();
    await view.set({ data });
    expect([view.fixture.componentInstance.closed, await graph.getVisibleIds()]).toEqual([['B'], ['A', 'B', 'm', 'x']]);
  });

  it('applies view state to the data that comes with it, whatever else changes', async () => {
    const view = await mount({ data });
    const graph = await view.harness();
    await view.set({ data: graphOf('P{q}'), collapsed: ['P'], node: { fill: 'red' } });
    expect([await graph.getVisibleIds(), await (await graph.getCombo('P')).isExpanded()]).toEqual([['P'], false]);
  });

  it('tells of combos that the data closes, and not of the host’s own values', async () => {
    const view = await mount({});
    const told: string[][] = [];
    view.group.collapsedChange.subscribe((ids) => told.push(ids));
    await view.set({ data: { nodes: [{ id: 'a', combo: 'G' }], combos: [{ id: 'G', style: { collapsed: true } }] } });
    await view.set({ collapsed: [] });
    expect(told).toEqual([['G']]);
  });

  it('uses its host’s service, which keeps the state for the next component', async () => {
    const view = await mountHost(BindingHost);
    const host = view.fixture.componentInstance;
    expect(view.service).toBe(host.service);
    const graph = await view.harness();
    await (await graph.getCombo('A')).collapse();
    await view.do((service) => service.setViewport({ x: 5, y: 6, zoom: 2 }));
    const picture = view.picture();
    host.shown.set(false);
    await view.fixture.whenStable();
    host.shown.set(true);
    await view.fixture.whenStable();
    expect(view.picture()).toEqual(picture);
  });

  it('makes its own service otherwise, which templates can inject and no inner graph inherits', async () => {
    const view = await mountHost(NestingHost);
    await view.rest();
    const [outer, inner] = view.fixture.debugElement
      .queryAll(By.directive(DagGroupComponent))
      .map(({ componentInstance }) => componentInstance.service);
    expect(view.fixture.debugElement.query(By.directive(Probe)).componentInstance.service).toBe(outer);
    expect([outer.graph.nodes.length, inner.graph.nodes.length, view.ids('combo')]).toEqual([1, 3, ['A', 'B']]);
    const complete = jasmine.createSpy();
    outer.model$.subscribe({ complete });
    view.fixture.destroy();
    expect(complete).toHaveBeenCalled();
  });

  it('refuses two components on one service, and names the fix', () => {
    TestBed.configureTestingModule({
      providers: [ComboService, { provide: ComponentFixtureAutoDetect, useValue: false }],
    });
    expect(() => TestBed.createComponent(TwinHost).detectChanges()).toThrowError(/Provide a ComboService for each/);
  });

  it('shares a page with a graph that has the same ids', async () => {
    const view = await mountHost(TwinHost);
    const graph = await view.harness();
    await (await graph.getCombo('A')).collapse();
    const [first, second] = Array.from(view.element.children, (group) =>
      Array.from(group.querySelectorAll('[id]'), ({ id }) => id),
    );
    expect(view.ids('node')).toEqual(['m', 'n', 'x', 'x']);
    expect([first.length > 0, first.filter((id) => second.includes(id))]).toEqual([true, []]);
  });

  it('keeps the last good picture after bad inputs, and reports each once', async () => {
    const handleError = jasmine.createSpy();
    const view = await mount({ data }, [{ provide: ErrorHandler, useValue: { handleError } }]);
    const picture = view.picture();
    await view.set({ data: { nodes: [{ id: 'a' }, { id: 'a' }] } });
    const problems = record(view.service.problems$);
    await view.set({ data: 'nope' });
    await view.set({ state: { version: 99 } });
    await view.set({ direction: 'up' });
    expect(handleError).toHaveBeenCalledOnceWith(jasmine.objectContaining({ code: 'duplicate-id' }));
    expect(problems.map(({ code }) => code)).toEqual(['not-json', 'bad-state', 'bad-option']);
    expect(view.picture()).toEqual(picture);
  });

  it('ranks the service’s mapper over its own, and states over both, and lays nothing out for them', async () => {
    const view = await mount({ data: { nodes: [{ id: 'a label that sets the width', style: { fill: 'red' } }] } });
    const [id] = view.ids('node');
    const fill = () => view.find(id).querySelector('[data-shape=keyShape]')!.getAttribute('fill');
    const box = view.box(id);
    expect(fill()).toBe('red');
    await view.set({ node: { fill: 'green', state: { done: { fill: 'gold', labelFontWeight: 900 } } } });
    expect(fill()).toBe('green');
    await view.do((service) => service.setNode({ fill: 'blue' }));
    expect(fill()).toBe('blue');
    await view.do((service) => service.setElementState(id, 'done'));
    expect([fill(), view.box(id)]).toEqual(['gold', box]);
    expect(view.find(id).matches('.dag-state-done[data-states~=done]')).toBeTrue();
  });

  it('shows shapes by level of detail, and maps nothing again on a zoom', async () => {
    const node = jasmine.createSpy().and.returnValue({
      labelShape: { lod: 1 },
      lodLevels: [{ zoomRange: [0, 2], primary: true }, { zoomRange: [2, 9] }],
    });
    const view = await mount({ data: graphOf('a'), node });
    const graph = await view.harness();
    const labelAt = async (zoom: number) => {
      await view.do((service) => service.zoomTo(zoom));
      return (await graph.getNode('a')).getText();
    };
    expect([await labelAt(1.99), await labelAt(2), await labelAt(1)]).toEqual(['', 'a', '']);
    expect(node).toHaveBeenCalledTimes(1);
  });

  it('takes sizes from the data, then from nodeSize, and padding from its input', async () => {
    const nodes = [
      { id: 'own', style: { size: [50, 60] } },
      { id: 'given', combo: 'G' },
    ];
    const view = await mount({
      data: { nodes, combos: [{ id: 'G' }] },
      nodeSize: () => ({ width: 150, height: 30 }),
      padding: { top: 50, left: 5 },
    });
    const size = (id: string) => [view.box(id).width, view.box(id).height];
    expect(['own', 'given', 'G'].map(size)).toEqual([
      [50, 60],
      [150, 30],
      [175, 100],
    ]);
  });

  it('refuses an unknown id in each of its own commands, and leaves a hidden item alone', async () => {
    const { group, service } = await mount({ data, collapsed: ['B'], editable: true, dropEffect: 'link' });
    const problems = record(service.problems$);
    const drags = record(service.drag$);
    const state = service.getState();
    const commands = (id: string) => [
      () => group.pickUp(id),
      () => group.connectFrom(id),
      () => group.moveBy(id, 5, 5),
    ];
    for (const command of commands('nope')) expect(command).toThrowMatching(({ code }) => code === 'unknown-id');
    for (const command of commands('n')) command();
    expect(problems.map(({ ids }) => ids)).toEqual([['nope'], ['nope'], ['nope']]);
    expect([drags, service.getElementState('n'), service.getState()]).toEqual([[], [], state]);
  });
});
