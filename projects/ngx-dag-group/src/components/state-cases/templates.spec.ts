import { Component, input } from '@angular/core';
import { mount, mountHost, until, type Mounted } from '@support/mounted';
import { DagGroupModule, exportSvg, type GraphInput } from 'ngx-dag-group';
import type { Point } from 'ngx-dag-group/core';

function middleOf(element: Element): Point {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Sends an event to whatever the browser finds at a point. */
function send(view: Mounted<unknown>, type: string, { x, y }: Point) {
  const init = { bubbles: true, clientX: x, clientY: y, detail: 1 };
  return view.do(() => document.elementFromPoint(x, y)!.dispatchEvent(new MouseEvent(type, init)));
}

describe('a control on an edge', () => {
  /** Two edges that cross in their middles. */
  const data = {
    nodes: [
      { id: 'w', style: { x: 0, y: 150 } },
      { id: 'e', style: { x: 400, y: 150 } },
      { id: 'n', style: { x: 204, y: 0 } },
      { id: 's', style: { x: 204, y: 300 } },
    ],
    edges: [
      { id: 'across', source: 'w', target: 'e', type: 'cut' },
      { id: 'down', source: 'n', target: 's' },
    ],
  };

  @Component({
    imports: [DagGroupModule],
    template: `
      <dag-group [data]="data" [animated]="false">
        <ng-template dagEdge="cut" let-edge>
          <svg:path [attr.d]="edge.path" stroke="gray" />
          <svg:foreignObject x="188" y="138" width="24" height="24">
            <button style="display: block; width: 24px; height: 24px" (click)="cut.push(edge.id)">×</button>
          </svg:foreignObject>
        </ng-template>
      </dag-group>
    `,
  })
  class Cuttable {
    readonly data = data;
    readonly cut: string[] = [];
  }

  it('is clicked, though its own edge and another pass there', async () => {
    const view = await mountHost(Cuttable);
    const { cut } = view.fixture.componentInstance;
    const at = middleOf(view.element.querySelector('foreignObject button')!);
    await send(view, 'click', at);
    expect([cut, view.service.getState().selection]).toEqual([['across'], []]);
    await send(view, 'click', { x: at.x - 60, y: at.y + 3 });
    expect([cut, view.service.getState().selection]).toEqual([['across'], ['across']]);
  });

  it('is clicked when it is a shape with an onClick', async () => {
    const onClick = jasmine.createSpy();
    const edge = { otherShapes: { cut: { r: 8, fill: 'red', onClick } } };
    const view = await mount({ data: { ...data, edges: [{ id: 'across', source: 'w', target: 'e' }] }, edge });
    await send(view, 'click', middleOf(view.find('across').querySelector('[data-shape=cut]')!));
    expect([onClick.calls.count(), view.service.getState().selection]).toEqual([1, []]);
  });
});

describe('the title of an open combo that another overlaps', () => {
  const RED = [255, 0, 0];
  const BLUE = [0, 0, 255];
  /** `deep` is painted after `side`, and lies over its top left corner. */
  const data = {
    nodes: [
      { id: 'p', combo: 'deep', style: { x: 0, y: 0 } },
      { id: 'q', combo: 'deep', style: { x: 300, y: 240 } },
      { id: 'r', combo: 'side', style: { x: 100, y: 160 } },
      { id: 's', combo: 'side', style: { x: 460, y: 300 } },
    ],
    combos: [
      { id: 'side', label: 'I      I', style: { fill: '#00f' } },
      { id: 'top' },
      { id: 'deep', combo: 'top', style: { fill: '#f00' } },
    ],
  };

  @Component({
    imports: [DagGroupModule],
    template: `
      <dag-group [data]="data()" [animated]="false">
        <ng-template dagCombo><div class="header" style="height: 30px; min-width: 60px"></div></ng-template>
      </dag-group>
    `,
  })
  class Headed {
    readonly data = input<GraphInput>();
  }

  /** A point of the title of `side` with no ink, and one in its body below that, in the window. */
  function pointsIn(view: Mounted<unknown>): Point[] {
    const { x, y } = view.box('side');
    const { zoom } = view.service.getState().viewport!;
    return [20, 110].map((down) => ({ x: x + 31 * zoom, y: y + down * zoom }));
  }

  function colorsAt(picture: CanvasImageSource, points: Point[]): number[][] {
    const context = new OffscreenCanvas(800, 500).getContext('2d')!;
    context.drawImage(picture, 0, 0, 800, 500);
    return points.map(({ x, y }) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)]);
  }

  const looks = {
    'built in': () => mount({ data }),
    'a template': () => mountHost(Headed, { data }),
  };
  for (const [look, show] of Object.entries<() => Promise<Mounted<unknown>>>(looks)) {
    it(`closes its own combo on a double-click, when it is ${look}`, async () => {
      const view = await show();
      const [title, body] = pointsIn(view);
      expect(view.find('deep').contains(document.elementFromPoint(body.x, body.y))).toBeTrue();
      await send(view, 'dblclick', title);
      expect(view.service.getState().collapsed).toEqual(['side']);
      expect(view.element.querySelector('clipPath')).toBeNull();
    });

    it(`is on top in an export, when it is ${look}`, async () => {
      const view = await show();
      const { svg } = await exportSvg(view.service, { area: 'view' });
      const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
      await image.decode();
      expect(colorsAt(image, pointsIn(view))).toEqual([BLUE, RED]);
    });
  }

  it('is on top on the canvas, and closes its own combo there', async () => {
    const view = await mount({ data });
    const points = pointsIn(view);
    const crowd = Array.from({ length: 820 }, (_, i) => ({ id: `n${i}`, style: { x: 460 + (i % 9), y: i % 40 } }));
    const { viewport } = view.service.getState();
    await view.set({ data: { ...data, nodes: [...data.nodes, ...crowd] } });
    await view.do((service) => service.restoreState({ ...service.getState(), viewport }));
    await until(() => view.element.querySelector('[data-canvas=everything] > canvas:not([data-stale])'));
    expect(colorsAt(view.element.querySelector('.dag-surface > canvas') as HTMLCanvasElement, points)).toEqual([
      BLUE,
      RED,
    ]);
    await send(view, 'dblclick', points[0]);
    expect(view.service.getState().collapsed).toEqual(['side']);
  });
});
