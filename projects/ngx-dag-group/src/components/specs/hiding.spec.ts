import { LiveAnnouncer } from '@angular/cdk/a11y';
import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { mount, mountHost, nextFrame, until, type Mounted } from '@support/mounted';
import { graphOf } from '@support/notation';
import { record } from '@support/streams';
import { pipeline } from '@support/workload';
import { DAG_TEXT, DagGroupModule, exportSvg, type GraphData, type NodeMapper } from 'ngx-dag-group';
import { ENGLISH } from '../text';

const GRAPH = graphOf('G{a,b,c} H{d,e} x>a x>b x>c a>e c>d d>y e>y');

@Component({
  imports: [DagGroupModule],
  template: `
    <dag-group [data]="data()" [(hiddenIds)]="hidden" [node]="node()" [animated]="false">
      <ng-template dagNode let-node
        ><div style="width: 70px; height: 30px">{{ node.label }}</div></ng-template
      >
    </dag-group>
  `,
})
class Host {
  readonly data = signal<GraphData | null>(GRAPH);
  readonly hidden = signal(['b']);
  readonly node = signal<NodeMapper | undefined>(undefined);
}

function topDown(view: Mounted<unknown>, ids: string[]) {
  return [...ids].sort((a, b) => view.box(a).y - view.box(b).y);
}

function press(view: Mounted<unknown>, id: string, key: string) {
  return view.do(() => view.find(id).dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true })));
}

describe('hiding in a view', () => {
  it('closes the gap, and showing restores the picture with its manual positions', async () => {
    const view = await mount({ data: GRAPH });
    await view.do(() => view.group.moveBy('y', 30, 40));
    const before = view.picture();
    await view.do((service) => service.hide(['b', 'y']));
    expect(view.box('G').height).toBeLessThan(before.get('G')!.height);
    await view.do((service) => service.showAll());
    expect(view.picture()).toEqual(before);
  });

  it('keeps the order on screen, also through an edit while something is hidden', async () => {
    // Without the edges that cross, a fresh layout would go back to the data's order.
    const view = await mount({ data: graphOf('G{a,b,c} r>a r>b r>c p>a q>b p>c') });
    const order = topDown(view, ['a', 'b', 'c']);
    expect(order.indexOf('b')).not.toBe(1);
    await view.do((service) => service.hide(['p', 'q']));
    expect(topDown(view, order)).toEqual(order);
    await view.do((service) => service.hide('c'));
    await view.do((service) => service.addNode({ id: 'new' }));
    await view.do((service) => service.show('c'));
    expect(topDown(view, order)).toEqual(order);
  });

  it('is animated', async () => {
    const view = await mount({ data: GRAPH, animated: true });
    await view.do((service) => service.hide('b'));
    expect(view.element.querySelectorAll('.dag-leaving').length).toBe(2);
    await view.rest();
    expect(view.element.querySelector('.dag-leaving')).toBeNull();
  });

  it('binds the ids both ways, with no undo step at first, and keeps them while the data is away', async () => {
    const view = await mountHost(Host);
    const { hidden, data } = view.fixture.componentInstance;
    expect([view.ids('node').includes('b'), view.service.canUndo()]).toEqual([false, false]);
    await view.do((service) => service.showOnly('a', { downstream: 1 }));
    expect([view.ids('node'), hidden()]).toEqual(
      [
        ['a', 'e'],
        ['b', 'c', 'd', 'x', 'y'],
      ].map((ids) => jasmine.arrayWithExactContents(ids)),
    );
    expect(view.service.filter().neighbourhood).not.toBeNull();
    await view.do(() => data.set(null));
    await view.do(() => data.set(GRAPH));
    await view.do(() => hidden.set(['b', 'c', 'd', 'e', 'x']));
    expect(view.ids('node')).toEqual(['a', 'y']);
    await view.do(() => hidden.set([]));
    expect([view.ids('node').length, view.service.filter().active]).toEqual([7, false]);
  });

  it('leaves out the template of a node that a mapper makes invisible', async () => {
    const view = await mountHost(Host);
    await view.do(() => view.fixture.componentInstance.node.set(({ id }) => (id === 'd' ? { visible: false } : {})));
    expect([view.ids('node'), view.ids('edge')]).toEqual([
      ['a', 'c', 'e', 'x', 'y'],
      ['a>e', 'e>y', 'x>a', 'x>c'],
    ]);
  });

  it('exports bridges, and nothing hidden', async () => {
    const view = await mount({ data: graphOf('first>secret secret>last'), hiddenIds: ['secret'], bridging: true });
    const { svg } = await exportSvg(view.service);
    expect([svg.includes('stroke-dasharray'), svg.includes('secret')]).toEqual([true, false]);
  });

  it('moves the focus off what it hides, which Delete then spares', async () => {
    const view = await mount({ data: GRAPH, editable: true, selection: ['b', 'y'] });
    view.find('b').focus();
    await view.do((service) => service.hide('b'));
    expect(document.activeElement).toBe(view.find('G'));
    await press(view, 'G', 'Delete');
    expect(['b', 'y'].filter((id) => view.service.graph.item(id))).toEqual(['b']);
  });

  it('keeps given positions where they are', async () => {
    const nodes = [0, 1, 2].map((i) => ({ id: `n${i}`, style: { x: 100 * i, y: 40 * (i % 2) } }));
    const edges = graphOf('n0>n1 n1>n2 n0>n2').edges;
    const view = await mount({ data: { nodes, edges }, impliedEdges: 'hide', selection: ['n0'] });
    expect(view.ids('edge')).toContain('n0>n2');
    const before = view.box('n2');
    await view.do((service) => service.hide('n0'));
    expect([view.ids('node'), view.box('n2')]).toEqual([['n1', 'n2'], before]);
  });
});

describe('hiding in a large graph', () => {
  @Component({
    imports: [DagGroupModule],
    template: `<dag-group [data]="data" [animated]="false" impliedEdges="hide" bridging><dag-minimap /></dag-group>`,
  })
  class Overview {
    readonly data = pipeline(600);
  }

  it('changes the canvas and the minimap, and showing restores both to the pixel', async () => {
    const view = await mountHost(Overview);
    const problems = record(view.service.problems$);
    const painted = async () => {
      await view.rest();
      await until(() => !view.element.querySelector('canvas[data-stale]'));
      return ['.dag-surface canvas', 'dag-minimap canvas'].map((selector) =>
        view.element.querySelector<HTMLCanvasElement>(selector)!.toDataURL(),
      );
    };
    await view.do((service) => service.select(['n7', service.search('Task 1')[0]]));
    const before = await painted();
    await view.do((service) => service.hide(({ id }) => id.endsWith('7') || id === 'n1'));
    const hidden = await painted();
    expect(hidden.map((picture, i) => picture === before[i])).toEqual([false, false]);
    await view.do((service) => service.batch(() => [service.showAll(), service.fit()]));
    expect((await painted()).map((picture, i) => picture === before[i])).toEqual([true, true]);
    expect(problems).toEqual([]);
  });
});

describe('a neighbourhood in a view', () => {
  /** Where a node's label is, as its buttons widen its box. */
  const placeOf = (view: Mounted<unknown>, id: string) => {
    const { x, y } = view.find(id).querySelector('text')!.getBoundingClientRect();
    return [Math.round(x), Math.round(y)];
  };

  it('holds the node in hand still, grows by key, says so, and has manual positions of its own', async () => {
    const { more: _, showing: __, ...releasedText } = ENGLISH;
    const view = await mount({ data: GRAPH }, [{ provide: DAG_TEXT, useValue: releasedText }]);
    const announce = spyOn(TestBed.inject(LiveAnnouncer), 'announce').and.resolveTo();
    const whole = view.picture();
    const place = placeOf(view, 'e');
    await view.do((service) => service.showOnly('e'));
    expect(placeOf(view, 'e')).toEqual(place);
    expect(view.find('e').getAttribute('aria-description')).toBe(
      '1 more upstream: press U. 1 more downstream: press D.',
    );
    view.find('e').focus();
    await press(view, 'e', 'u');
    expect([view.ids('node'), placeOf(view, 'e')]).toEqual([['a', 'e'], place]);
    expect(announce.calls.mostRecent().args[0]).toBe('Showing 2 of 7 nodes');
    await view.do(() => view.group.moveBy('a', 0, 60));
    await view.do((service) => service.showAll());
    expect(view.picture()).toEqual(whole);
  });

  it('of a graph on the canvas is laid out and mapped alone, and fitted if it was out of sight', async () => {
    const data = pipeline(1500);
    const sized = new Set<string>();
    const nodeSize = ({ id }: { id: string }) => {
      sized.add(id);
      return { width: 100, height: 30 };
    };
    const view = await mount({ data, nodeSize });
    await view.do((service) => service.focus(data.nodes[0].id, 1));
    sized.clear();
    const { id } = data.nodes[1200];
    await view.do((service) => service.showOnly(id, { upstream: 1, downstream: 1 }));
    await nextFrame();
    expect([...sized].sort()).toEqual(view.ids('node'));
    expect(view.box(id).x).toBeGreaterThan(0);
    expect(view.box(id).x).toBeLessThan(800);
  });
});

describe('an implied edge in a view', () => {
  it('comes and goes with the selection, and nothing moves', async () => {
    const data = graphOf('a>b b>c a>c');
    const labelled = { ...data, edges: data.edges.map((edge) => ({ ...edge, label: 'uses' })) };
    const view = await mount({ data: labelled, impliedEdges: 'hide' });
    const before = [view.box('b'), view.ends('b>c')];
    expect(view.ids('edge')).toEqual(['a>b', 'b>c']);
    await view.do((service) => service.select('a'));
    expect([view.ids('edge'), view.box('b'), view.ends('b>c')]).toEqual([['a>b', 'a>c', 'b>c'], ...before]);
    await view.do((service) => service.select([]));
    expect(view.ids('edge')).toEqual(['a>b', 'b>c']);
  });

  it('keeps up with its ends through animated toggles, moves and hiding', async () => {
    const data = graphOf('G{b,c} a>b b>c a>c c>d a>d');
    const view = await mount({ data, impliedEdges: 'hide', selection: ['a'], animated: true });
    const problems = record(view.service.problems$);
    await view.do((service) => service.toggle('G'));
    expect(view.ids('edge')).toEqual(['a>b', 'a>d', 'c>d']);
    await view.do(() => view.group.moveBy('d', 0, 90));
    await view.do((service) => service.toggle('G'));
    await view.do((service) => service.hide('b'));
    await view.rest();
    expect([view.ids('edge'), problems]).toEqual([['a>c', 'a>d', 'c>d'], []]);
    const { y, height } = view.box('d');
    expect(Math.abs(view.ends('a>d')[1].y - (y + height / 2))).toBeLessThanOrEqual(height / 2 + 1);
  });

  it('is what minorEdges finds, until implied edges are hidden, and none if that throws', async () => {
    const view = await mount({ data: graphOf('a>b b>c a>c'), minorEdges: () => new Set(['a>b']) });
    const problems = record(view.service.problems$);
    expect(view.ids('edge')).toEqual(['a>c', 'b>c']);
    await view.set({ impliedEdges: 'hide' });
    expect(view.ids('edge')).toEqual(['a>b', 'b>c']);
    await view.set({
      impliedEdges: 'show',
      minorEdges: () => {
        throw new Error('No');
      },
    });
    expect([view.ids('edge').length, problems.map(({ code }) => code)]).toEqual([3, ['callback-failed']]);
  });

  it('follows whichever was last of the input and the command', async () => {
    const view = await mount({ data: graphOf('a>b b>c a>c'), impliedEdges: 'show' });
    await view.do((service) => service.setImpliedEdges('hide'));
    expect(view.ids('edge').length).toBe(2);
    await view.set({ impliedEdges: 'hide' });
    await view.set({ impliedEdges: 'show' });
    expect(view.ids('edge').length).toBe(3);
  });
});
