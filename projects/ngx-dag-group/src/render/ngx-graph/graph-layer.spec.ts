import { Component, EnvironmentInjector, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { mount, nextFrame, until } from '@support/mounted';
import { graphOf } from '@support/notation';
import { GraphComponent, LayoutService, type Edge, type Graph, type Layout } from '@swimlane/ngx-graph';
import { BehaviorSubject } from 'rxjs';
import { createSvg } from '../dom';
import { GraphLayer } from './graph-layer';
import { proxy } from './ngx-graph-host.component';

@Component({
  imports: [GraphComponent],
  providers: [LayoutService],
  template: `
    <ngx-graph [layout]="layout" [nodes]="nodes" [view]="[100, 100]" [enableZoom]="false">
      <ng-template #linkTemplate
        ><svg:path class="first" d="M9 9" />
        <svg:path class="second" d="M9 9"
      /></ng-template>
    </ngx-graph>
    {{ check() }}
  `,
})
class PlainGraph {
  readonly graph = viewChild.required(GraphComponent);
  readonly graphs = new BehaviorSubject<Graph>({ nodes: [named('a')], edges: [] });
  readonly layout: Layout = { run: () => this.graphs, updateEdge: (graph) => graph };
  nodes = [named('a')];
  checks = 0;

  check() {
    this.checks++;
  }
}

@Component({ imports: [GraphComponent], template: '<ngx-graph />' })
class WithoutService {}

/** Each spec checks one thing that `GraphLayer` relies on or works around. If one fails, that code can change. */
const named = (id: string) => ({ ...proxy(), id });

describe('ngx-graph', () => {
  const link = (id: string, source: string, target: string): Edge => ({
    id,
    source,
    target,
    points: [
      { x: 0, y: 0 },
      { x: 5, y: 5 },
    ],
  });
  async function start() {
    const fixture = TestBed.createComponent(PlainGraph);
    const element: HTMLElement = fixture.nativeElement;
    await until(() => element.querySelector('.chart'));
    const send = async (graph: Partial<Graph>) => {
      fixture.componentInstance.graphs.next({ nodes: [named('a')], edges: [], ...graph });
      for (let frames = 0; frames < 4; frames++) await nextFrame();
    };
    await send({});
    return { fixture, host: fixture.componentInstance, element, send };
  }

  it('needs its LayoutService provided', () => {
    expect(() => TestBed.createComponent(WithoutService)).toThrowError(/NG0201/);
  });

  it('starts only in a timer when it has no links, unless it is told to update', async () => {
    const fixture = TestBed.createComponent(PlainGraph);
    fixture.detectChanges();
    expect(fixture.componentInstance.graph().initialized).toBeFalse();
    fixture.componentInstance.graph().update();
    expect(fixture.componentInstance.graph().initialized).toBeTrue();
    await new Promise((resolve) => setTimeout(resolve, 20));
  });

  it('draws each graph of one layout: clusters, then links, then nodes, with their ids in the DOM', async () => {
    const { element, send } = await start();
    await send({ clusters: [named('c')], edges: [link('l', 'a', 'a')] });
    expect(Array.from(element.querySelectorAll('.node-group, .link-group'), ({ id }) => id)).toEqual(['c', 'l', 'a']);
  });

  it('writes to the nodes that it is given', async () => {
    const node = named('b');
    await (await start()).send({ nodes: [node] });
    expect([typeof node.data.color, typeof node.transform]).toEqual(['string', 'string']);
  });

  it('rewrites the first path of a link, and no other', async () => {
    const { element, send } = await start();
    await send({ edges: [link('l', 'a', 'a')] });
    expect(['.first', '.second'].map((name) => element.querySelector(name)!.getAttribute('d') === 'M9 9')).toEqual([
      false,
      true,
    ]);
  });

  it('takes links with the same joined ends for the same link', async () => {
    const { element, send } = await start();
    await send({ edges: [link('old', 'ab', 'c')] });
    await send({ edges: [link('new', 'a', 'bc')] });
    expect(element.querySelector('.link-group')!.id).toBe('old');
  });

  it('cancels wheel events even with zooming off', async () => {
    const wheel = new WheelEvent('wheel', { bubbles: true, cancelable: true, deltaY: 1 });
    (await start()).element.querySelector('.chart')!.dispatchEvent(wheel);
    expect(wheel.defaultPrevented).toBeTrue();
  });

  it('has its host checked at each mouse move', async () => {
    const { fixture, host } = await start();
    const { checks } = host;
    document.dispatchEvent(new MouseEvent('mousemove'));
    await fixture.whenStable();
    expect(host.checks).toBeGreaterThan(checks);
  });

  it('warns after some frames when a graph has no node', async () => {
    const warn = spyOn(console, 'warn');
    await (await start()).send({ nodes: [] });
    await until(() => warn.calls.any());
    expect(warn.calls.first().args[0]).toContain('not ready');
  });
});

describe('GraphLayer', () => {
  it('draws open combos as clusters, closed ones as nodes, and edges as links', async () => {
    const view = await mount({ data: graphOf('A{B{n}} x>n'), collapsed: ['B'] });
    expect(
      ['A', 'B', 'x', 'x>n'].map((id) => view.find(id).closest('ngx-graph .chart > g')!.getAttribute('class')),
    ).toEqual(['clusters', 'nodes', 'nodes', 'links']);
  });

  it('keeps ngx-graph from measuring its nodes and redrawing its links', async () => {
    const work = (['applyNodeDimensions', 'redrawLines', 'repaintLinkPathsDomFromModel'] as const).map((name) =>
      spyOn(GraphComponent.prototype as unknown as Record<typeof name, () => void>, name),
    );
    await mount({ data: graphOf('a>b') });
    for (let frames = 0; frames < 4; frames++) await nextFrame();
    for (const spy of work) expect(spy).not.toHaveBeenCalled();
  });

  it('shows its elements at once, cancels no wheel event, and never makes ngx-graph warn', async () => {
    const warn = spyOn(console, 'warn');
    const host = document.body.appendChild(document.createElement('div'));
    const layer = new GraphLayer(host, TestBed.inject(EnvironmentInjector));
    const line = createSvg('path');
    layer.show({ clusters: [], links: [line], nodes: [] });
    expect(line.isConnected).toBeTrue();
    expect(line.dispatchEvent(new WheelEvent('wheel', { bubbles: true, cancelable: true }))).toBeTrue();
    for (let frames = 0; frames < 15; frames++) await nextFrame();
    layer.destroy();
    new GraphLayer(host, TestBed.inject(EnvironmentInjector)).destroy();
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect(host.firstChild).toBeNull();
    host.remove();
    expect(warn).not.toHaveBeenCalled();
  });
});
