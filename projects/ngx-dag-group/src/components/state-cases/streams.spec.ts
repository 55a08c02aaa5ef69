import { mount, nextFrame, until } from '@support/mounted';
import { graphOf } from '@support/notation';
import { idsOf, latest, record } from '@support/streams';
import { pipeline } from '@support/workload';
import { ComboService, exportSvg } from 'ngx-dag-group';

/** Makes the clock run so fast that sliced work pauses at each chance. */
function sliceEverything() {
  let now = performance.now();
  spyOn(performance, 'now').and.callFake(() => (now += 200));
}

describe('a veto that throws', () => {
  const veto = () => {
    throw new Error('no rules loaded');
  };

  for (const name of ['canDrag', 'canDrop', 'canConnect']) {
    it(`refuses, and is reported once: ${name}`, async () => {
      const view = await mount({ data: graphOf('G{a} x'), dropEffect: 'link', editable: true, [name]: veto });
      const { graph } = view.service;
      const problems = record(view.service.problems$);
      for (let tries = 0; tries < 2; tries++) {
        await view.do(() => view.group[name === 'canConnect' ? 'connectFrom' : 'pickUp']('x'));
        await view.do(() => view.find('a').dispatchEvent(new MouseEvent('click', { bubbles: true })));
      }
      expect(view.service.graph).toBe(graph);
      expect(problems.map(({ code }) => code)).toEqual(['callback-failed']);
    });
  }
});

describe('long work', () => {
  it('ends with its component, and so does an export that waits for it', async () => {
    const service = new ComboService();
    const view = await mount({}, [{ provide: ComboService, useValue: service }]);
    sliceEverything();
    service.setData(pipeline(2000));
    const exported = exportSvg(service).catch(({ code }) => code);
    expect(latest(service.progress$)?.phase).toBe('layout');
    view.fixture.destroy();
    await nextFrame();
    expect(latest(service.progress$)).toBeNull();
    expect(await Promise.race([exported, new Promise((resolve) => setTimeout(resolve, 5000))])).toBe('export-failed');
  });

  it('is waited for by an export, through reading and layout', async () => {
    const view = await mount({ data: graphOf('old') });
    const data = {
      nodes: [{ id: 'kept' }, ...Array.from({ length: 5000 }, (_, id) => ({ id, combo: 'G' }))],
      combos: [{ id: 'G', style: { collapsed: true } }],
    };
    sliceEverything();
    void view.service.loadData(data);
    expect((await exportSvg(view.service)).svg).toContain('kept');
  });

  it('shows no progress after it is cancelled', async () => {
    const service = new ComboService();
    sliceEverything();
    // Emissions queue up while a subscriber runs.
    service.changes$.subscribe(() => {
      void service.loadData(pipeline(5000));
      service.setData(graphOf('a'));
    });
    service.addNode({ id: 'a' });
    await nextFrame();
    expect(latest(service.progress$)).toBeNull();
  });
});

describe('two-way outputs', () => {
  it('reach each listener', async () => {
    const view = await mount({ data: graphOf('G{a}') });
    const heard: string[] = [];
    for (const output of [view.group.collapsedChange, view.group.selectionChange]) {
      for (const listener of [1, 2]) output.subscribe((ids) => heard.push(`${listener} ${ids}`));
    }
    await view.do((service) => service.collapse('G'));
    await view.do((service) => service.select('a'));
    expect(heard).toEqual(['1 G', '2 G', '1 a', '2 a']);
  });
});

describe('settled', () => {
  it('comes once for a change, when the animation and the camera are at rest, and not for a hover', async () => {
    const view = await mount({ data: graphOf('G{a,b} a>b b>x'), animated: true });
    const pictures: unknown[] = [];
    view.group.settled.subscribe(() => pictures.push(view.picture()));
    await view.do((service) => {
      service.collapse('G');
      service.fit();
    });
    await until(() => pictures.length > 0);
    view.find('x').dispatchEvent(new PointerEvent('pointerover', { bubbles: true }));
    await view.rest();
    await view.rest();
    expect(view.service.getElementState('x')).toEqual(['hover']);
    expect(pictures.length).toBe(1);
    view.element.querySelector('.dag-surface')!.dispatchEvent(new PointerEvent('pointerleave'));
    await view.rest();
    expect(pictures).toEqual([view.picture()]);
  });
});

describe('derived streams', () => {
  it('search again when a mapper changes the labels', () => {
    const service = new ComboService();
    service.setData(graphOf('G{a} b'));
    service.search('red');
    service.setNode(({ id }) => ({ label: id === 'b' ? 'red' : 'blue' }));
    expect(latest(service.matches$)).toEqual(['b']);
  });

  it('stop highlighting when the traced node is removed', () => {
    const service = new ComboService();
    service.setData(graphOf('a>b'));
    service.highlightDownstream('a');
    service.removeNode('a');
    expect([latest(service.highlighting$), idsOf(latest(service.display$).nodes)]).toEqual([false, ['b']]);
  });
});

describe('an exception of the library itself', () => {
  it('is not blamed on a callback', async () => {
    const view = await mount({ data: graphOf('a') });
    const problems = record(view.service.problems$);
    spyOn(document, 'createElementNS').and.throwError('out of memory');
    await view.do((service) => service.addNode({ id: 'b' }));
    expect(problems.map(({ code }) => code as string)).toEqual(['internal-error']);
  });
});
