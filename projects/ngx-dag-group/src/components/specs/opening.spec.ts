import { Component, inject, input, signal } from '@angular/core';
import { mount, mountHost, nextFrame, until, type Mounted } from '@support/mounted';
import { graphOf } from '@support/notation';
import { latest, record, refusal } from '@support/streams';
import { pipeline } from '@support/workload';
import { of } from 'rxjs';
import { DagGroupModule } from '../../dag-group.module';
import { ComboService } from '../../state/combo.service';
import { DAG_TEXT, ENGLISH, provideDagText } from '../text';

/** A combo whose members form a chain. The view of 800 px has room for about seven nodes in a row. */
function row(combo: string, count: number) {
  const ids = Array.from({ length: count }, (_, i) => combo.toLowerCase() + i);
  return `${combo}{${ids}} ${ids.slice(1).map((id, i) => `${ids[i]}>${id}`)}`;
}

const nodeSize = { width: 120, height: 36 };
const data = graphOf(`${row('Small', 2)} Outer{x,${row('Long', 12)}}`);
const marked = (marks: Record<string, boolean>) => ({
  ...data,
  combos: data.combos.map((combo) => ({ ...combo, style: { collapsed: marks[combo.id] } })),
});
const closedIn = ({ service }: Mounted<unknown>) => latest(service.collapsed$).sort();
const zoomOf = ({ service }: Mounted<unknown>) => latest(service.viewport$).zoom;

@Component({
  imports: [DagGroupModule],
  template: `
    <dag-group
      autoCollapse
      [data]="data()"
      [collapsed]="closed()"
      (collapsedChange)="hear($event)"
      [style.height.px]="height()"
      style="min-height: 0"
    >
      <ng-template dagNode><div [style.width.px]="width()" style="height: 30px"></div></ng-template>
    </dag-group>
  `,
})
class TemplateHost {
  readonly data = input<object>();
  readonly width = input(120);
  readonly height = input(500);
  readonly closed = signal<string[] | undefined>(undefined);
  readonly heard: string[][] = [];

  hear(ids: string[]) {
    this.heard.push([...ids].sort());
    this.closed.set(ids);
  }
}

@Component({
  imports: [DagGroupModule],
  providers: [ComboService],
  template: `@if (shown()) {
    <dag-group [autoCollapse]="auto()" [nodeSize]="nodeSize" [animated]="false" style="height: 500px" />
  }`,
})
class LateHost {
  readonly service = inject(ComboService);
  readonly shown = input(false);
  readonly auto = input(false);
  readonly nodeSize = nodeSize;
}

@Component({
  imports: [DagGroupModule],
  template: `<dag-group autoCollapse [data]="data" [nodeSize]="nodeSize"><dag-controls /></dag-group>`,
})
class ControlsHost {
  readonly data = graphOf('G{a,b} a>b');
  /** With their combo open, they fill the view at a zoom of just over 0.6, the corner with the controls too. */
  readonly nodeSize = { width: 578, height: 686 };
}

async function mountLate(commands: (service: ComboService) => void, auto = false) {
  const view = await mountHost(LateHost, { auto });
  commands(view.fixture.componentInstance.service);
  await view.set({ shown: true });
  return view;
}

describe('autoCollapse', () => {
  const open = (inputs: object = {}) => mount({ data, nodeSize, autoCollapse: true, ...inputs });

  it('starts with what can be read, which is no undo step', async () => {
    const view = await open();
    expect(closedIn(view)).toEqual(['Long']);
    expect(view.ids('node')).toEqual(['small0', 'small1', 'x']);
    expect(zoomOf(view)).toBeGreaterThanOrEqual(0.6);
    expect(latest(view.service.canUndo$)).toBeFalse();
  });

  it('leaves room for the controls', async () => {
    const view = await mountHost(ControlsHost);
    expect(closedIn(view)).toEqual(['G']);
    const { data, nodeSize } = view.fixture.componentInstance;
    expect(closedIn(await open({ data, nodeSize }))).toEqual([]);
  });

  it('yields to the data', async () => {
    expect(closedIn(await open({ data: marked({ Small: true }) }))).toEqual(['Long', 'Small']);
    expect(closedIn(await open({ data: marked({ Long: false }) }))).toEqual(['Outer']);
  });

  it('yields to `collapsed`, even an empty one, and to a saved state', async () => {
    expect(closedIn(await open({ collapsed: [] }))).toEqual([]);
    const state = (await open({ collapsed: ['Small'] })).service.getState();
    expect(closedIn(await open({ state }))).toEqual(['Small']);
  });

  it('yields to commands that come before the first picture', async () => {
    const closedAfter = async (command: (service: ComboService) => void) =>
      closedIn(
        await mountLate((service) => {
          service.setData(data);
          command(service);
        }, true),
      );
    expect(await closedAfter((service) => service.collapse('Small'))).toEqual(['Long', 'Small']);
    expect(await closedAfter((service) => service.reveal('long3'))).not.toContain('Long');
    expect(await closedAfter((service) => service.expandAll())).toEqual([]);
  });

  it('goes by measured templates from the first frame on, and tells the host once', async () => {
    const view = await mountHost(TemplateHost, { width: 700 });
    const frames = new Set<string>();
    view.fixture.componentRef.setInput('data', data);
    for (let frame = 0; frame < 10; frame++) {
      await nextFrame();
      if (view.ids('combo').length > 0) frames.add(JSON.stringify([...view.picture()]));
    }
    expect(frames.size).toBe(1);
    expect(view.fixture.componentInstance.heard).toEqual([['Long', 'Small']]);
    expect(zoomOf(view)).toBeGreaterThanOrEqual(0.6);
  });

  it('is not overruled by a two-way binding while the view has no size', async () => {
    const view = await mountHost(TemplateHost, { data: marked({ Small: true }), height: 0 });
    await view.rest();
    await view.set({ height: 500 });
    await until(() => view.ids('combo').length > 0);
    expect(view.fixture.componentInstance.heard).toEqual([['Long', 'Small']]);
  });

  it('leaves later versions alone, and acts again on another document', async () => {
    const view = await open({ graphId: 1 });
    await view.do((service) => service.expand('Long'));
    const grown = graphOf(`${row('Small', 20)} Outer{x,${row('Long', 12)}}`);
    await view.set({ data: grown });
    expect(closedIn(view)).toEqual([]);
    await view.set({ data: { ...grown }, graphId: 2 });
    expect(closedIn(view)).toEqual(['Long', 'Small']);
    await view.set({ data: graphOf(row('Other', 30)) });
    expect(closedIn(view)).toEqual(['Other']);
  });

  it('does nothing to a picture that is already there', async () => {
    const view = await open({ autoCollapse: false });
    await view.set({ autoCollapse: true });
    await view.do((service) => service.drillInto('Outer'));
    expect(closedIn(view)).toEqual([]);
  });

  it('loads no lazy combo, and nor does the command', async () => {
    const loadChildren = jasmine.createSpy().and.returnValue(of(graphOf('y')));
    const view = await open({ data: graphOf('x Lazy{} G{Inner{}}'), loadChildren });
    await view.do((service) => service.expandToFit());
    expect(closedIn(view)).toEqual(['Inner', 'Lazy']);
    expect(loadChildren).not.toHaveBeenCalled();
  });

  it('opens a large graph at a readable zoom', async () => {
    const view = await open({ data: pipeline(15_000) });
    expect(zoomOf(view)).toBeGreaterThanOrEqual(0.6);
    expect(view.ids('combo').length).toBeGreaterThan(1);
  });
});

describe('expandToFit', () => {
  it('opens and closes as one undo step with one emission, and fits the view', async () => {
    const view = await mount({ data, nodeSize, collapsed: ['Small'] });
    const emissions = record(view.service.collapsed$);
    await view.do((service) => service.expandToFit());
    expect(emissions).toEqual([['Small'], ['Long']]);
    expect(zoomOf(view)).toBeGreaterThanOrEqual(0.6);
    await view.do((service) => service.undo());
    expect([closedIn(view), latest(view.service.canUndo$)]).toEqual([['Small'], false]);
  });

  it('is no step in a batch with no history', async () => {
    const view = await mount({ data, nodeSize });
    await view.do((service) => service.batch(() => service.expandToFit(), { history: false }));
    expect([closedIn(view), latest(view.service.canUndo$)]).toEqual([['Long'], false]);
  });

  it('takes the least zoom, and refuses one that is not above 0', async () => {
    const view = await mount({ data, nodeSize, autoCollapse: true });
    await view.do((service) => service.expandToFit(0.2));
    expect(closedIn(view)).toEqual([]);
    for (const zoom of [0, -1, NaN]) expect(refusal(() => view.service.expandToFit(zoom))).toBe('bad-option');
  });

  it('goes by the sizes of data that came with it', async () => {
    const view = await mount({ data: graphOf('x G{a,b} a>b'), nodeSize });
    await view.do((service) => {
      service.updateNode('a', { style: { size: [1200, 36] } });
      service.expandToFit();
    });
    expect(closedIn(view)).toEqual(['G']);
  });

  it('changes only what is inside the combo that is drilled into', async () => {
    const view = await mount({ data, nodeSize, collapsed: ['Small', 'Outer'] });
    await view.do((service) => {
      service.drillInto('Outer');
      service.expandToFit();
    });
    expect(closedIn(view)).toEqual(['Long', 'Outer', 'Small']);
  });

  it('waits for data and for a component', async () => {
    const view = await mountLate((service) => {
      service.expandToFit();
      service.setData(data);
    });
    expect(closedIn(view)).toEqual(['Long']);
  });

  it('lets later commands have the last word', async () => {
    const view = await mount({ data, nodeSize });
    await view.do((service) => {
      service.expandToFit();
      service.collapse('Small');
      service.zoomTo(2);
    });
    expect([closedIn(view), zoomOf(view)]).toEqual([['Long', 'Small'], 2]);
  });
});

describe('a combo that opens beyond the view', () => {
  const offerIn = (view: Mounted<unknown>) => view.element.querySelector<HTMLElement>('.dag-show-all');
  const opened = async (providers?: Parameters<typeof mount>[1]) => {
    const view = await mount({ data, nodeSize, autoCollapse: true }, providers);
    await view.do((service) => service.toggle('Long'));
    return view;
  };

  it('is offered whole, until that is taken', async () => {
    const view = await opened();
    expect(offerIn(view)!.textContent).toContain('Show all of Long');
    offerIn(view)!.click();
    await view.fixture.whenStable();
    const { x, width } = view.box('Long');
    expect([x >= 0, x + width <= 800, offerIn(view)]).toEqual([true, true, null]);
    await view.do((service) => service.zoomTo(1));
    expect(offerIn(view)).toBeNull();
  });

  it('is no longer offered once it closes, and one that fits never is', async () => {
    const view = await opened();
    for (const id of ['Long', 'Small', 'Small']) {
      await view.do((service) => service.toggle(id));
      expect(offerIn(view)).toBeNull();
    }
  });

  it('is offered when its lazy members arrive', async () => {
    const loadChildren = () => Promise.resolve(graphOf(row('Long', 12)));
    const view = await mount({ data: graphOf('Lazy{}'), nodeSize, loadChildren });
    await view.do((service) => service.toggle('Lazy'));
    await until(() => offerIn(view));
    expect(offerIn(view)!.textContent).toContain('Show all of Lazy');
  });

  it("is offered in the host's words", async () => {
    const view = await opened([provideDagText({ showAll: (label) => `${label} ganz zeigen` })]);
    expect(offerIn(view)!.textContent).toContain('Long ganz zeigen');
  });

  it('is offered with a table of text that has no entry for it', async () => {
    const view = await opened([{ provide: DAG_TEXT, useValue: { ...ENGLISH, showAll: undefined, fit: 'Einpassen' } }]);
    expect(offerIn(view)!.textContent).toContain('Einpassen');
  });
});
