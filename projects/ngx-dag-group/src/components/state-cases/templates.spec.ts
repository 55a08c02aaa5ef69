import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  Injectable,
  input,
  NgZone,
  provideCheckNoChangesConfig,
  signal,
  type DoCheck,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { mount, mountHost, nextFrame, until, type Mounted } from '@support/mounted';
import { record } from '@support/streams';
import {
  ComboService,
  DagGroupModule,
  exportSvg,
  provideDagTypes,
  type DagProblem,
  type ElementType,
  type GraphInput,
} from 'ngx-dag-group';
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
      { id: 'side', label: 'In its own colour', style: { fill: '#00f', fillOpacity: 1, labelFill: '#00f' } },
      { id: 'top' },
      { id: 'deep', combo: 'top', style: { fill: '#f00', fillOpacity: 1 } },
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

  /** A point of the title of `side`, and one in its body below that, in the window. */
  function pointsIn(view: Mounted<unknown>): Point[] {
    const { x, y } = view.box('side');
    const { zoom } = view.service.getState().viewport!;
    return [20, 110].map((down) => ({ x: x + 70 * zoom, y: y + down * zoom }));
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
      expect(view.element.querySelector('[data-shape][clip-path]')).toBeNull();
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

function summaryOf(problems: readonly DagProblem[]): string[] {
  return problems.map(({ code, ids }) => `${code} ${ids.join()}`.trim());
}

/** Lets a spec make the parts of one element throw, and counts the parts that are alive. */
@Injectable({ providedIn: 'root' })
class Workshop {
  readonly brokenInside = signal('');
  brokenOnCreation = false;
  brokenOnDestroy = '';
  alive = 0;
}

@Component({ selector: 'dag-part', changeDetection: ChangeDetectionStrategy.OnPush, template: '{{ text() }}' })
class Part {
  readonly of = input('');
  private readonly workshop = inject(Workshop);

  constructor() {
    if (this.workshop.brokenOnCreation) throw new Error('on creation');
    this.workshop.alive++;
    inject(DestroyRef).onDestroy(() => {
      this.workshop.alive--;
      if (this.workshop.brokenOnDestroy === this.of()) throw new Error('on destroy');
    });
  }

  text() {
    if (this.workshop.brokenInside() === this.of()) throw new Error('inside');
    return this.workshop.brokenInside();
  }
}

describe('a template that throws', () => {
  const owned = { owner: { name: 'Ada' } };
  /** All have an owner, but for `orphans`. */
  function crew(...orphans: string[]) {
    const one = (id: string) => ({ id, data: orphans.includes(id) ? {} : owned });
    return {
      nodes: [one('a'), { ...one('b'), combo: 'G' }, { ...one('c'), combo: 'H' }],
      combos: [one('G'), one('H')],
      edges: [
        { ...one('ab'), source: 'a', target: 'b' },
        { ...one('bc'), source: 'b', target: 'c' },
      ],
    };
  }

  @Component({
    imports: [DagGroupModule, Part],
    template: `
      <dag-group [data]="data()" [animated]="false" (problem)="problems.push($event)">
        <ng-template dagNode let-node>
          <div class="own" style="width: 130px; height: 70px">
            {{ node.data.owner.name }} {{ vet(node.id) }} <dag-part [of]="node.id" />
          </div>
        </ng-template>
        <ng-template dagCombo let-combo>
          <div class="own" style="height: 90px">{{ combo.data.owner.name }} {{ vet(combo.id) }}</div>
        </ng-template>
        <ng-template dagEdge let-edge>
          <svg:path class="own" [attr.d]="edge.path" [attr.data-owner]="edge.data.owner.name + vet(edge.id)" />
        </ng-template>
      </dag-group>
      <p>{{ broken() }}</p>
    `,
  })
  class Owners {
    readonly data = input<GraphInput>();
    readonly broken = input('');
    readonly problems: DagProblem[] = [];

    vet(id: string) {
      if (id === this.broken()) throw new Error('vetted');
      return '';
    }
  }

  const ALL = ['a', 'b', 'c', 'G', 'H', 'ab', 'bc'];
  const withDefaultLook = (view: Mounted<Owners>) => {
    const plain = ALL.filter((id) => !view.find(id).querySelector('.own'));
    for (const id of plain) expect(view.find(id).querySelector('[data-shape=keyShape]')).withContext(id).not.toBeNull();
    return plain;
  };
  const problemsOf = (view: Mounted<Owners>) => summaryOf(view.fixture.componentInstance.problems);
  const heightOf = (view: Mounted<unknown>, id: string) => Math.round(view.find(id).getBBox().height);

  for (const id of ['b', 'G', 'ab']) {
    it(`on creation harms only ${id}, which gets it back with data that suits it`, async () => {
      const view = await mountHost(Owners, { data: crew(id) });
      expect([withDefaultLook(view), problemsOf(view)]).toEqual([[id], [`callback-failed ${id}`]]);
      await view.set({ data: crew() });
      expect([withDefaultLook(view), heightOf(view, 'b'), heightOf(view, 'G')]).toEqual([[], 70, heightOf(view, 'H')]);
      expect([problemsOf(view).length, TestBed.inject(Workshop).alive]).toEqual([1, 3]);
    });

    it(`on new data harms only ${id}`, async () => {
      const view = await mountHost(Owners, { data: crew() });
      await view.set({ data: crew(id) });
      expect([withDefaultLook(view), problemsOf(view)]).toEqual([[id], [`callback-failed ${id}`]]);
    });

    it(`in a check of the host harms only ${id}, and the check goes on`, async () => {
      const view = await mountHost(Owners, { data: crew() });
      await view.set({ broken: id });
      expect([withDefaultLook(view), problemsOf(view)]).toEqual([[id], [`callback-failed ${id}`]]);
      expect(view.element.querySelector('p')!.textContent).toBe(id);
    });
  }

  it('leaves the sizes that there would be with no template, and is reported once for many elements', async () => {
    const plain = await mount({ data: crew() });
    const sizes = (view: Mounted<unknown>) => [
      heightOf(view, 'b'),
      heightOf(view, 'G'),
      view.find('G').getBBox().width,
    ];
    const expected = sizes(plain);
    const view = await mountHost(Owners, { data: crew() });
    await view.set({ data: crew('a', 'b', 'G') });
    expect(sizes(view)).toEqual(expected);
    expect(problemsOf(view).sort()).toEqual(['callback-failed G', 'callback-failed a']);
  });

  it('in a component of its own, when only a signal has changed, harms only its node', async () => {
    const view = await mountHost(Owners, { data: crew() });
    const workshop = TestBed.inject(Workshop);
    await view.do(() => workshop.brokenInside.set('a'));
    expect([withDefaultLook(view), problemsOf(view), workshop.alive]).toEqual([['a'], ['callback-failed a'], 2]);
    expect(view.find('c').querySelector('dag-part')!.textContent).toBe('a');
  });

  it('in a constructor harms only the new node', async () => {
    const data = crew();
    const view = await mountHost(Owners, { data: { ...data, nodes: data.nodes.slice(1), edges: [] } });
    TestBed.inject(Workshop).brokenOnCreation = true;
    await view.set({ data });
    expect([withDefaultLook(view), problemsOf(view)]).toEqual([['a'], ['callback-failed a']]);
  });

  it('when it is destroyed stops neither a removal nor the end of the graph', async () => {
    const view = await mountHost(Owners, { data: crew() });
    const workshop = TestBed.inject(Workshop);
    workshop.brokenOnDestroy = 'a';
    await view.do((service) => service.removeNode('a'));
    expect([view.ids('node'), problemsOf(view)]).toEqual([['b', 'c'], ['callback-failed a']]);
    workshop.brokenOnDestroy = 'b';
    view.fixture.destroy();
    expect(workshop.alive).toBe(0);
  });

  it('leaves no view and no observed element behind, however often it is tried', async () => {
    const observe = spyOn(ResizeObserver.prototype, 'observe').and.callThrough();
    const unobserve = spyOn(ResizeObserver.prototype, 'unobserve').and.callThrough();
    const view = await mountHost(Owners, { data: crew() });
    const census = () => [
      TestBed.inject(Workshop).alive,
      observe.calls.count() - unobserve.calls.count(),
      view.element.querySelectorAll('*').length,
    ];
    const before = census();
    for (let round = 0; round < 3; round++) {
      await view.set({ data: crew('b') });
      await view.do((service) => service.select(round % 2 ? [] : ['b']));
    }
    await view.do((service) => service.select([]));
    await view.set({ data: crew() });
    expect([census(), problemsOf(view)]).toEqual([before, ['callback-failed b']]);
  });

  it('is exported with the default look', async () => {
    const view = await mountHost(Owners, { data: crew('b') });
    const { svg } = await exportSvg(view.service);
    const picture = new DOMParser().parseFromString(svg, 'image/svg+xml');
    const texts = ['a', 'b'].map((id) => picture.querySelector(`[data-node-id=${id}]`)!.textContent.trim());
    expect(texts).toEqual(['Ada', 'b']);
  });
});

describe('other code of the host that fails', () => {
  const broken = () => {
    throw new Error('broken');
  };

  /** Shows two nodes, of which `odd` has these fields, and gives the problems. */
  async function problemsWith(odd: object, inputs: object, types: ElementType[] = []) {
    TestBed.configureTestingModule({ providers: [ComboService, provideDagTypes(...types)] });
    const problems = record(TestBed.inject(ComboService).problems$);
    const view = await mount({ data: { nodes: [{ id: 'odd', ...odd }, { id: 'even' }] }, ...inputs });
    await view.rest();
    expect(view.ids('node')).toEqual(['even', 'odd']);
    // The last hooks run after the graph has gone, and must not fail either.
    view.fixture.destroy();
    await nextFrame();
    await nextFrame();
    return summaryOf(problems);
  }

  it('is reported when it is a hook that rejects', async () => {
    const type = { name: 'late', onCreate: () => nextFrame().then(broken) };
    expect(await problemsWith({ type: 'late' }, {}, [type as ElementType])).toEqual(['callback-failed']);
  });

  it('is reported when it is a type’s `fit`, for a node that starts in a state', async () => {
    const type = { name: 'tight', fit: broken };
    expect(await problemsWith({ type: 'tight', states: ['busy'] }, {}, [type])).toEqual(['callback-failed']);
  });

  it('is reported when it is a mapper that throws only while the node is sized', async () => {
    const node = (model: { id: string }, { states }: { states: string[] }) =>
      model.id === 'odd' ? { label: states[0].toUpperCase() } : {};
    expect(await problemsWith({ states: ['busy'] }, { node })).toEqual(['callback-failed odd']);
  });

  it('is reported when it is an animation that the browser refuses, and the hook after it is called', async () => {
    const onCreate = jasmine.createSpy();
    const style = { animates: { buildIn: [{ fields: ['opacity'], easing: 'ease, linear' }] } };
    const problems = await problemsWith({ type: 'shy', style }, {}, [{ name: 'shy', onCreate }]);
    expect([problems, onCreate.calls.count()]).toEqual([['callback-failed odd'], 1]);
  });
});

if ('Zone' in globalThis) {
  describe('templates with zone.js', () => {
    const open = signal(false);
    let createdInZone: boolean[];

    @Component({ selector: 'dag-detail', template: '' })
    class Detail {
      constructor() {
        createdInZone.push(NgZone.isInAngularZone());
      }
    }

    @Component({
      selector: 'dag-folder',
      imports: [Detail],
      changeDetection: ChangeDetectionStrategy.OnPush,
      template: '@if (open()) { <dag-detail /> }',
    })
    class Folder {
      readonly open = open;
    }

    @Component({
      imports: [DagGroupModule, Detail, Folder],
      template: `
        <dag-group [data]="data" [animated]="false">
          <ng-template dagNode let-node>
            <div style="width: 40px; height: 20px">
              <dag-folder />
              @if (node.selected) {
                <dag-detail />
              }
            </div>
          </ng-template>
        </dag-group>
      `,
    })
    class Counted implements DoCheck {
      readonly data = { nodes: [{ id: 'first' }] };
      checks = 0;

      ngDoCheck() {
        this.checks++;
      }
    }

    /** How many checks of the application follow from commands that are given outside the zone. */
    async function checksAfter(view: Mounted<Counted>, commands: (service: ComboService) => unknown) {
      await view.rest();
      const host = view.fixture.componentInstance;
      host.checks = 0;
      TestBed.inject(NgZone).runOutsideAngular(() => commands(view.service));
      await view.rest();
      await nextFrame();
      return host.checks;
    }

    beforeEach(() => {
      open.set(false);
      createdInZone = [];
    });

    it('cause one check for a pass over many, and none for a pass over none', async () => {
      // Development mode's usual second check leaves a further one pending, which the next command would set off.
      TestBed.configureTestingModule({ providers: [provideCheckNoChangesConfig({ exhaustive: true })] });
      const view = await mountHost(Counted);
      const wheel = new WheelEvent('wheel', { deltaY: 5, clientX: 9, clientY: 9 });

      const ids = Array.from({ length: 12 }, (_, i) => `n${i}`);
      const counts = [
        await checksAfter(view, (service) => service.batch(() => ids.forEach((id) => service.addNode({ id })))),
        await checksAfter(view, (service) => service.select(ids)),
        await checksAfter(view, (service) => service.setViewport({ ...service.getState().viewport!, x: 9 })),
        await checksAfter(view, () => view.element.querySelector('.dag-surface')!.dispatchEvent(wheel)),
        await checksAfter(view, (service) => service.batch(() => ids.forEach((id) => service.removeNode(id)))),
      ];
      expect(counts).toEqual([1, 1, 0, 0, 1]);
    });

    it('create in the zone what an update or a signal adds', async () => {
      const view = await mountHost(Counted);
      await checksAfter(view, (service) => service.select(['first']));
      await checksAfter(view, () => open.set(true));
      expect(createdInZone).toEqual([true, true]);
      // A check that is started outside the zone must not start another.
      expect(await checksAfter(view, () => TestBed.inject(ApplicationRef).tick())).toBeLessThan(2);
    });
  });
}
