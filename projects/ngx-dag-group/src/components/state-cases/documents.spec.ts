import { Component, signal } from '@angular/core';
import { mount, mountHost, type Mounted } from '@support/mounted';
import { graphOf } from '@support/notation';
import { idsOf, latest, record } from '@support/streams';
import {
  applyChanges,
  ComboService,
  DagGroupModule,
  writeGraph,
  type GraphChange,
  type GraphData,
} from 'ngx-dag-group';
import { of } from 'rxjs';

@Component({
  imports: [DagGroupModule],
  template: `<dag-group [data]="copy()" [loadChildren]="load" [animated]="false" (graphChange)="keep($event)" />`,
})
class FeedbackHost {
  readonly copy = signal(graphOf('x G{}'));
  readonly load = () => of(graphOf('a b a>b'));

  keep({ changes }: GraphChange) {
    this.copy.update((held) => applyChanges(held, changes));
  }
}

function pressUndo(view: Mounted<unknown>, key: 'z' | 'y' = 'z') {
  const event = new KeyboardEvent('keydown', { key, ctrlKey: true, bubbles: true });
  return view.do(() => view.element.querySelector('.dag-surface')!.dispatchEvent(event));
}

describe('a lazy combo in the feedback loop', () => {
  let view: Mounted<FeedbackHost>;
  const members = () => view.service.graph.childrenOf('G');

  beforeEach(async () => {
    view = await mountHost(FeedbackHost);
  });

  it('keeps out a member that was removed, and the last one too', async () => {
    await view.do((service) => service.expand('G'));
    await view.do((service) => service.removeNode('a'));
    expect(view.ids('node')).toEqual(['b', 'x']);
    await view.do((service) => service.removeNode('b'));
    expect([members(), view.service.isCollapsed('G')]).toEqual([[], false]);
  });

  it('keeps its members when one is added', async () => {
    await view.do((service) => service.expand('G'));
    await view.do((service) => service.addNode({ id: 'c', combo: 'G' }));
    expect(members()).toEqual(['a', 'b', 'c']);
    expect(view.fixture.componentInstance.copy()).toEqual(writeGraph(view.service.graph));
  });

  it('still loads after a member was added, and after its removal was undone', async () => {
    await view.do((service) => service.addNode({ id: 'c', combo: 'G' }));
    await view.do((service) => service.removeCombo('G'));
    await view.do((service) => service.undo());
    await view.do((service) => service.expand('G'));
    expect(members()).toEqual(['c', 'a', 'b']);
  });

  it('stays removed when the host lists it as a lazy node', async () => {
    view.fixture.componentInstance.copy.set({ nodes: [{ id: 'x' }, { id: 'G', lazy: true }], combos: [], edges: [] });
    await view.set({});
    await view.do((service) => service.removeCombo('G'));
    expect(view.service.graph.item('G')).toBeUndefined();
  });
});

describe('the members of a lazy combo', () => {
  function loaded(answer: object) {
    const service = new ComboService();
    const problems = record(service.problems$);
    service.setLoader(() => of(answer as GraphData));
    service.setData(graphOf('x G{}'));
    service.expand('G');
    return { service, problems };
  }

  it('keep their edits through data that leaves the combo empty', () => {
    const { service } = loaded(graphOf('a b'));
    service.removeNode('a');
    service.updateNode('b', { data: { label: 'B' } });
    service.setData(graphOf('x y G{}'));
    expect([service.graph.childrenOf('G'), service.getLabel('b')]).toEqual([['b'], 'B']);
  });

  it('bring their warnings', () => {
    const { problems } = loaded({
      nodes: [{ id: 'a', combo: 'G', style: { size: 'big' } }],
      edges: [
        { source: 'x', target: 'a' },
        { source: 'a', target: 'lost' },
      ],
    });
    expect(problems.map(({ code }) => code)).toEqual(['bad-value', 'unknown-end']);
  });
});

describe('a host’s own copy', () => {
  it('follows changes to ids that are numbers, and to edges with no id', () => {
    let copy = { nodes: [{ id: 1 }, { id: 2 }], edges: [{ source: 1, target: 2 }] };
    const service = new ComboService();
    service.setData(copy);
    service.changes$.subscribe(({ changes }) => (copy = applyChanges(copy, changes)));
    service.removeNode(2);
    expect(copy).toEqual({ nodes: [{ id: 1 }], edges: [] });
  });
});

describe('a new graphId', () => {
  async function edited() {
    const view = await mount({ data: graphOf('G{1} 2'), graphId: 'first', editable: true });
    await view.do((service) => {
      service.addNode({ id: 3 });
      service.collapse('G');
      service.select(2);
    });
    return view;
  }

  it('leaves nothing of the first document', async () => {
    const view = await edited();
    await view.set({ data: graphOf('G{1} 2 3'), graphId: 'second' });
    const changes = record(view.service.changes$);
    await pressUndo(view);
    await pressUndo(view);
    expect([view.ids('node'), changes, latest(view.service.selection$)]).toEqual([['1', '2', '3'], [], []]);
  });

  it('also when its data comes later, or after null', async () => {
    for (const between of [{}, { data: null }]) {
      const view = await edited();
      await view.set({ graphId: 'second', ...between });
      expect(latest(view.service.canUndo$)).toBeFalse();
      await view.do((service) => service.select(service.graph.isEmpty ? [] : 2));
      await view.set({ data: graphOf('G{1} 2 3') });
      expect([view.ids('node'), latest(view.service.selection$)]).toEqual([['1', '2', '3'], []]);
    }
  });

  it('puts down what is being moved', async () => {
    const view = await mount({ data: graphOf('G{a} b'), graphId: 1, dropEffect: 'link' });
    const drags = record(view.service.drag$);
    await view.do(() => view.group.pickUp('b'));
    await view.set({ data: graphOf('G{a} b'), graphId: 2 });
    expect(drags.map(({ type }) => type)).toEqual(['start', 'cancel']);
  });
});

describe('the undo keys of a viewer', () => {
  it('take back what the person did, and leave what the host did', async () => {
    const view = await mount({ data: graphOf('a>b') });
    await view.do(() => view.group.moveBy('a', 0, 90));
    await view.do((service) => service.addNode({ id: 'c' }));
    const moved = () => idsOf(view.service.getState().positions);
    await pressUndo(view);
    await pressUndo(view);
    expect([view.ids('node'), moved()]).toEqual([['a', 'b', 'c'], []]);
    await pressUndo(view, 'y');
    expect(moved()).toEqual(['a']);
    await view.do((service) => [service.undo(), service.undo()]);
    expect(view.ids('node')).toEqual(['a', 'b']);
  });

  it('leave what a subscriber does in answer to the person', async () => {
    const view = await mount({ data: graphOf('a>b') });
    view.group.dragDrop.subscribe(() => view.service.addNode({ id: 'note' }));
    await view.do(() => view.group.moveBy('a', 0, 90));
    await pressUndo(view);
    expect([view.ids('node'), view.service.getState().positions]).toEqual([['a', 'b', 'note'], []]);
  });
});

describe('a batch with no history', () => {
  let service: ComboService;
  const quietly = (commands: () => void) => service.batch(commands, { history: false });

  beforeEach(() => {
    service = new ComboService();
    service.setData(graphOf('G{a} H{b}'));
  });

  it('is heard on changes$, is no step, and leaves redo', () => {
    service.collapse('G');
    service.undo();
    const changes = record(service.changes$);
    quietly(() => service.addNode({ id: 'c' }));
    expect([changes.length, service.undo(), service.redo()]).toEqual([1, false, true]);
    expect([service.isCollapsed('G'), !!service.graph.item('c')]).toEqual([true, true]);
  });

  it('is no part of the step of a batch around it', () => {
    service.batch(() => {
      service.collapse('G');
      quietly(() => {
        service.addNode({ id: 'c' });
        service.collapse('H');
      });
      service.addNode({ id: 'd' });
    });
    service.undo();
    expect([idsOf(service.graph.nodes), latest(service.collapsed$)]).toEqual([['a', 'b', 'c'], ['H']]);
  });
});

describe('nodes that are taken out of the data', () => {
  const whole = graphOf('G{a,b,c,d} s s>a s>b s>c s>d a>p b>q c>p d>r b>r c>t p>u q>u t>v r>v');
  const without = (ids: string[], data = whole): GraphData => ({
    ...data,
    nodes: data.nodes.filter(({ id }) => !ids.includes(id)),
    edges: data.edges.filter(({ source, target }) => !ids.includes(source) && !ids.includes(target)),
  });

  it('come back to the first picture, at once or bit by bit', async () => {
    const view = await mount({ data: whole });
    const first = view.picture();
    for (const stages of [['a p'], ['b', 'b c r', 'c'], ['s d t'], ['a b c'], ['p q r t']]) {
      for (const ids of stages) await view.set({ data: without(ids.split(' ')) });
      await view.set({ data: whole });
      expect(view.picture()).withContext(stages.join()).toEqual(first);
    }
  });

  it('come back to their order among siblings that have come since', async () => {
    const fan = (ids: string) => graphOf([...ids].map((id) => `s>${id}`).join(' '));
    const view = await mount({ data: fan('abcde') });
    const order = () => [...'abcde'].sort((a, b) => view.box(a).y - view.box(b).y);
    const first = order();
    for (const ids of ['ae', 'aez', 'abcdez']) await view.set({ data: fan(ids) });
    expect(order()).toEqual(first);
  });
});
