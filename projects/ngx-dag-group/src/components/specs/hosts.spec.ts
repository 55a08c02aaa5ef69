import { AsyncPipe } from '@angular/common';
import { Component, ErrorHandler, inject, input, signal } from '@angular/core';
import { mount, mountHost, until } from '@support/mounted';
import { graphOf } from '@support/notation';
import { record } from '@support/streams';
import { applyChanges, type Direction, type NodeInput, type NodeModel } from 'ngx-dag-group/core';
import { Subject } from 'rxjs';
import { DagGroupModule } from '../../dag-group.module';
import { ComboService } from '../../state/combo.service';

const data = graphOf('A{B{n},m} x>n x>m');

@Component({
  imports: [DagGroupModule],
  providers: [ComboService],
  template: `
    @if (wide()) {
      <dag-group ariaLabel="wide" [node]="{ fill: 'red' }" [animated]="false" />
    }
    @if (!wide()) {
      <dag-group ariaLabel="narrow" [animated]="false" />
    }
  `,
})
class SwappingHost {
  readonly wide = input(false);

  constructor() {
    inject(ComboService).setData(data);
  }
}

interface Task {
  minutes: number;
}

@Component({
  imports: [DagGroupModule, AsyncPipe],
  template: `
    <dag-group
      [data]="plan()"
      [direction]="direction | async"
      [rankGap]="gap | async"
      [nodeSize]="size"
      [canDrag]="isShort"
      [animated]="false"
      (graphChange)="plan.set(apply(plan(), $event.changes))"
    >
      <ng-template dagEdge [dagEdgeOf]="plan()" let-edge><svg:path [attr.d]="edge.path" /></ng-template>
    </dag-group>
  `,
})
class TypedHost {
  readonly plan = signal({
    nodes: [
      { id: 'a', data: { minutes: 60 } },
      { id: 'b', data: { minutes: 90 } },
    ] as NodeInput<Task>[],
    edges: [{ source: 'a', target: 'b' }],
  });
  readonly direction = new Subject<Direction>();
  readonly gap = new Subject<number>();
  readonly apply = applyChanges;
  readonly size = ({ data }: NodeModel<Task>) => ({ width: data!.minutes, height: 30 });
  readonly isShort = ({ data }: NodeModel<Task>) => data!.minutes < 70;
}

@Component({
  imports: [DagGroupModule],
  template: `
    <dag-group [data]="data" [animated]="false">
      <ng-template dagNode>
        @switch (look()) {
          @case ('svg') {
            <svg:rect width="40" height="20" />
          }
          @case ('wide') {
            <div style="width: 900px; height: 50px"></div>
          }
        }
      </ng-template>
    </dag-group>
  `,
})
class LateHost {
  readonly data = graphOf('a>b');
  readonly look = input('');
}

describe('in a host', () => {
  it('one graph takes over the service of another in the same check', async () => {
    const view = await mountHost(SwappingHost);
    await (await (await view.harness()).getCombo('B')).collapse();
    await view.set({ wide: true });
    const graph = await view.harness();
    expect([await graph.getLabel(), await graph.getVisibleIds()]).toEqual(['wide', ['A', 'B', 'm', 'x']]);
    expect(view.find('x').querySelector('[data-shape=keyShape]')!.getAttribute('fill')).toBe('red');
  });

  it('callbacks take the host’s own types, and null from an async pipe is the default', async () => {
    const handleError = jasmine.createSpy();
    const view = await mountHost(TypedHost, {}, [{ provide: ErrorHandler, useValue: { handleError } }]);
    expect([view.box('a').width, view.box('b').x - view.box('a').x]).toEqual([60, 60 + 48]);
    const graph = await view.harness();
    const drags = record(view.service.drag$);
    await (await graph.getNode('b')).dragBy(0, 50);
    await view.do((service) => service.addCombo({ id: 'G' }));
    expect(view.service.search<Task>((item) => item.data?.minutes === 90)).toEqual(['b']);
    expect([drags, view.service.graph.item<Task>('a')!.data!.minutes]).toEqual([[], 60]);
    expect(view.fixture.componentInstance.plan()).toEqual(jasmine.objectContaining({ combos: [{ id: 'G' }] }));
    expect(handleError).not.toHaveBeenCalled();
  });

  it('data that is null for a while comes back as it was left, and another graph starts afresh', async () => {
    const view = await mount({ data });
    const graph = await view.harness();
    const fitted = view.picture();
    const told: unknown[] = [];
    for (const output of [view.group.collapsedChange, view.group.selectionChange]) {
      output.subscribe((ids) => told.push(ids));
    }
    await (await graph.getCombo('B')).collapse();
    await (await graph.getNode('x')).select();
    await (await graph.getNode('x')).dragBy(0, 90);
    await view.do((service) => service.zoomBy(1.5));
    const picture = view.picture();
    expect(told.splice(0)).toEqual([['B'], ['x']]);
    await view.set({ data: null });
    expect(await graph.getVisibleIds()).toEqual([]);
    await view.set({ data: { ...data } });
    expect([view.picture(), await graph.getVisibleIds({ state: 'selected' }), told]).toEqual([picture, ['x'], []]);
    for (const next of [null, graphOf('p>q'), data]) await view.set({ data: next });
    expect([view.picture(), told]).toEqual([fitted, [[], []]]);
  });

  it('a template may start empty, and change between SVG and HTML', async () => {
    const view = await mountHost(LateHost);
    for (const [look, width, parent] of [
      ['svg', 40, 'g'],
      ['wide', 900, 'div'],
      ['svg', 40, 'g'],
    ] as const) {
      await view.set({ look });
      await until(() => view.find('a').getBBox().width === width);
      expect(view.find('a').querySelector('.dag-content')!.localName).toBe(parent);
    }
  });

  it('templates that grow out of a fitted view have it fitted again, until someone moves it', async () => {
    const view = await mountHost(LateHost, { look: 'svg' });
    const zooms = record(view.service.viewport$);
    await view.set({ look: 'wide' });
    await until(() => zooms.at(-1)!.zoom < 1);
    expect([view.box('a').x, view.box('b').x + view.box('b').width].map(Math.round)).toEqual([24, 776]);
    await view.set({ look: 'svg' });
    await view.do((service) => service.zoomTo(1));
    await view.set({ look: 'wide' });
    await view.rest();
    expect([view.box('a').width, zooms.at(-1)!.zoom]).toEqual([900, 1]);
  });

  it('a DOM that cannot draw gets an empty box, a working service and no error', async () => {
    const handleError = jasmine.createSpy();
    const { OffscreenCanvas, ResizeObserver } = window;
    Object.assign(window, { OffscreenCanvas: undefined, ResizeObserver: undefined });
    try {
      const view = await mount({ data }, [{ provide: ErrorHandler, useValue: { handleError } }]);
      expect([view.ids('node'), view.service.graph.nodes.length, handleError.calls.count()]).toEqual([[], 3, 0]);
    } finally {
      Object.assign(window, { OffscreenCanvas, ResizeObserver });
    }
  });

  it('a command that comes before the data says so', () => {
    expect(() => new ComboService().collapse('A')).toThrowError(/graph is empty/);
  });

  it('a click clears the mark of reveal, also where nothing can be selected', async () => {
    const view = await mount({ data, selectable: false });
    const graph = await view.harness();
    await view.do((service) => service.reveal('n'));
    expect(await graph.getVisibleIds({ state: 'revealed' })).toEqual(['n']);
    await (await graph.getNode('m')).select();
    expect(await graph.getVisibleIds({ state: 'revealed' })).toEqual([]);
  });

  it('a click that selects and clears the mark of reveal is one change of the display', async () => {
    const view = await mount({ data });
    const graph = await view.harness();
    await view.do((service) => service.reveal('n'));
    const displays = record(view.service.display$);
    await (await graph.getNode('m')).select();
    expect(displays.map(({ nodes }) => nodes.flatMap(({ states }) => states))).toEqual([['revealed'], ['selected']]);
  });

  describe('page', () => {
    /** The size of a graph that takes the place of the `<i>` in some markup. */
    async function sizeIn(markup: string) {
      const { element } = await mount({ data });
      const page = document.body.appendChild(Object.assign(document.createElement('div'), { innerHTML: markup }));
      element.style.cssText = '';
      page.querySelector('i')!.replaceWith(element);
      const { width, height } = element.getBoundingClientRect();
      page.remove();
      return [width, height];
    }

    for (const [name, markup, size] of [
      [
        'a grid row',
        '<div style="display: grid; grid-template-rows: 50px 1fr; width: 500px; height: 300px"><b></b><i></i></div>',
        [500, 250],
      ],
      [
        'a narrow grid column',
        '<div style="display: grid; grid-template-columns: 100px 1fr; width: 400px"><b></b><main><i></i></main></div>',
        [300, 480],
      ],
      [
        'a flex row',
        '<div style="display: flex; width: 1100px"><b style="flex: 0 0 100px"></b><i></i></div>',
        [1000, 480],
      ],
      [
        'a flex column',
        '<div style="display: flex; flex-direction: column; width: 500px; height: 700px"><b style="flex: 0 0 50px"></b><i></i></div>',
        [500, 650],
      ],
      ['a parent that takes its size from it', '<div style="width: max-content"><i></i></div>', [640, 480]],
      [
        'layered utility classes',
        '<style>@layer theme, base, components, utilities; @layer utilities { .dag-test > * { width: 200px; height: 100px } }</style><div class="dag-test"><i></i></div>',
        [200, 100],
      ],
    ] as const) {
      it(`takes its size from ${name}`, async () => expect(await sizeIn(markup)).toEqual([...size]));
    }
  });
});
