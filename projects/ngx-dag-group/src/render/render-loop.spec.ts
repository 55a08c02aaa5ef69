import { TestBed } from '@angular/core/testing';
import { inZone, mount, Mounted, nextFrame, until } from '@support/mounted';
import { graphOf } from '@support/notation';
import { latest } from '@support/streams';
import { writeGraph } from 'ngx-dag-group/core';
import { centerOf, contains, inflate } from 'ngx-dag-group/internal';
import { DagGroupComponent } from '../components/dag-group.component';
import version1 from '../state/saved/fixtures/state-v1.json';

const data = graphOf('A{B{n,o},m} K{k} x>n x>m n>o o>y m>y x>k');

function expectEdgesToMeetTheirEnds(view: Mounted<unknown>) {
  for (const { id, source, target } of latest(view.service.display$).edges) {
    const [start, end] = view.ends(id);
    expect(contains(inflate(view.box(source), 2), start))
      .withContext(`start of ${id}`)
      .toBeTrue();
    expect(contains(inflate(view.box(target), 2), end))
      .withContext(`end of ${id}`)
      .toBeTrue();
  }
}

describe('the picture', () => {
  it('fits in the view at first', async () => {
    const view = await mount({ data });
    expect([view.ids('node'), view.ids('combo'), view.ids('edge').length]).toEqual([
      ['k', 'm', 'n', 'o', 'x', 'y'],
      ['A', 'B', 'K'],
      6,
    ]);
    for (const box of view.picture().values()) {
      expect(contains({ x: 0, y: 0, width: 800, height: 500 }, box)).toBeTrue();
    }
    expectEdgesToMeetTheirEnds(view);
  });

  for (const direction of ['LR', 'RL', 'TB', 'BT']) {
    it(`keeps a toggled combo in place and the zoom as it is, and toggling back restores all, in ${direction}`, async () => {
      const view = await mount({ data, direction });
      await view.do((service) => service.zoomTo(1.5));
      const before = view.picture();
      const combo = await (await view.harness()).getCombo('B');
      await combo.toggle();
      expect(await combo.isExpanded()).toBeFalse();
      expect([view.box('B').x, view.box('B').y, latest(view.service.viewport$).zoom]).toEqual([
        before.get('B')!.x,
        before.get('B')!.y,
        1.5,
      ]);
      await combo.toggle();
      expect(view.picture()).toEqual(before);
    });
  }

  it('runs parallel edges at given positions straight between their own anchors', async () => {
    const node = (id: string, x: number, ports: unknown[]) => ({
      id,
      style: { x, y: 0, size: [100, 80], ports: ports.map((placement) => ({ placement })) },
    });
    const edges = [0, 1].map((at) => ({
      id: `e${at}`,
      source: 'a',
      target: 'b',
      style: { sourceAnchor: 'right', targetAnchor: at },
    }));
    const view = await mount({
      data: {
        nodes: [
          node('a', 0, ['left', 'right']),
          node('b', 200, [
            [0, 0.25],
            [0, 0.75],
          ]),
        ],
        edges,
      },
    });
    expect(edges.map(({ id }) => view.find(id).querySelector('path')!.getAttribute('d'))).toEqual([
      'M50 0L150 -20',
      'M50 0L150 20',
    ]);
  });

  it('fits labels that lie outside their shapes', async () => {
    const view = await mount({
      data: graphOf('a>b b>c c>d d>e e>f f>g g>the-last-one'),
      node: { labelPlacement: 'right' },
      nodeSize: { width: 80, height: 30 },
    });
    expect(view.box('the-last-one').x + view.box('the-last-one').width).toBeLessThan(790);
  });

  it('puts the count of a merged edge where that edge runs alone', async () => {
    const view = await mount({ data: graphOf('G{a,b} x>a x>b x>p x>q x>r'), collapsed: ['G'], rankGap: 90 });
    const { x, y } = centerOf(view.find('x>a').querySelector('text')!.getBoundingClientRect());
    const passesUnder = (id: string) => {
      const line = view.find(id).querySelector<SVGPathElement>('.dag-grip')!;
      return line.isPointInStroke(new DOMPoint(x, y).matrixTransform(line.getScreenCTM()!.inverse()));
    };
    expect(view.ids('edge').filter(passesUnder)).toEqual(['x>a']);
  });

  it('draws the nodes of React Flow as cards', async () => {
    const view = await mount({
      data: { nodes: [{ id: 'a', position: { x: 0, y: 0 }, data: { label: 'A' } }], edges: [] },
    });
    expect([view.box('a').width, view.box('a').height]).toEqual([88, 36]);
  });

  it('equals a fresh one after a change of direction', async () => {
    const view = await mount({ data });
    await view.set({ direction: 'TB' });
    const switched = view.picture();
    expect(switched).toEqual((await mount({ data, direction: 'TB' })).picture());
  });

  it('focuses and fits combos and lists, and the combo that hides a node', async () => {
    const view = await mount({ data, collapsed: ['K'] });
    for (const [id, shown] of [
      ['B', 'B'],
      ['k', 'K'],
    ]) {
      await view.do((service) => service.focus(id, 2));
      const { x, y } = centerOf(view.box(shown));
      expect([Math.round(x), Math.round(y)]).toEqual([400, 250]);
    }
    await view.do((service) => service.fit(['x', 'y']));
    for (const id of ['x', 'y']) expect(contains({ x: 0, y: 0, width: 800, height: 500 }, view.box(id))).toBeTrue();
  });

  it('keeps its elements, viewport and selection through new data', async () => {
    const view = await mount({ data, collapsed: ['K'], selection: ['x'] });
    await view.do((service) => service.setViewport({ x: 30, y: 40, zoom: 0.8 }));
    const element = view.find('m');
    await view.set({ data: graphOf('A{B{n,o},m} K{k} x>n x>m n>o o>y m>y x>k y>z') });
    expect(view.find('m')).toBe(element);
    expect(view.service.getState()).toEqual(
      jasmine.objectContaining({ collapsed: ['K'], selection: ['x'], viewport: { x: 30, y: 40, zoom: 0.8 } }),
    );
    expect(view.ids('node')).toEqual(['m', 'n', 'o', 'x', 'y', 'z']);
  });

  it('keeps siblings in order through an edit, and undoing it restores the picture', async () => {
    const view = await mount({ data: graphOf('s>a s>b s>c s>d') });
    const order = () => ['a', 'b', 'c', 'd'].sort((p, q) => view.box(p).y - view.box(q).y);
    const before = order();
    const picture = view.picture();
    await view.do((service) =>
      service.batch(() => [
        service.addNode({ id: 't' }),
        service.addEdge([0, 3].map((at) => ({ source: before[at], target: 't' }))),
      ]),
    );
    expect(order()).toEqual(before);
    await view.do((service) => service.undo());
    expect(view.picture()).toEqual(picture);
  });

  it('keeps a manual position through toggles and new data, until it is reset', async () => {
    const view = await mount({ data });
    await view.do((service) => service.zoomTo(1));
    const home = view.box('K');
    const combo = await (await view.harness()).getCombo('K');
    await combo.dragBy(10, 150);
    const moved = { ...home, x: home.x + 10, y: home.y + 150 };
    await combo.collapse();
    await combo.expand();
    await view.set({
      data: { ...data, edges: data.edges.slice(0, -1).concat({ id: 'other', source: 'x', target: 'k' }) },
    });
    expect(view.box('K')).toEqual(moved);
    await view.do((service) => service.resetLayout());
    expect(view.box('K')).toEqual(home);
  });

  it('draws data at its own positions, unless told to ignore them', async () => {
    const view = await mount({
      data: {
        nodes: [
          { id: 'a', x: 0, y: 0 },
          { id: 'b', x: -70, y: 200 },
        ],
        edges: [{ source: 'a', target: 'b' }],
      },
    });
    const offset = () => {
      const [a, b] = ['a', 'b'].map((id) =>
        centerOf(view.find(id).querySelector('[data-shape=keyShape]')!.getBoundingClientRect()),
      );
      return [Math.round(b.x - a.x), Math.round(b.y - a.y) + 0];
    };
    expect(offset()).toEqual([-70, 200]);
    await view.set({ positions: 'ignore' });
    expect(offset()).toEqual([88 + 48, 0]);
  });

  describe('in its first frame', () => {
    it('never has a member of a combo that starts closed', async () => {
      const added: string[] = [];
      const watcher = new MutationObserver(() =>
        added.push(
          ...Array.from(document.querySelectorAll('[data-node-id]'), (node) => node.getAttribute('data-node-id')!),
        ),
      );
      watcher.observe(document.body, { childList: true, subtree: true });
      await mount({
        data: { ...data, combos: data.combos.map((combo) => ({ ...combo, style: { collapsed: true } })) },
        animated: true,
      });
      watcher.disconnect();
      expect(new Set(added)).toEqual(new Set(['x', 'y']));
    });

    it('is exactly the one that a state was saved from', async () => {
      const view = await mount({ data });
      await view.do((service) =>
        service.batch(() => [service.addNode({ id: 'p', combo: 'A' }), service.addEdge({ source: 'x', target: 'p' })]),
      );
      const graph = await view.harness();
      await (await graph.getCombo('B')).collapse();
      await (await graph.getNode('k')).dragBy(40, 90);
      await (await graph.getNode('y')).select();
      await view.do((service) => service.zoomBy(1.3));
      const picture = view.picture();
      const state = JSON.stringify(view.service.getState());
      const saved = writeGraph(view.service.graph);
      const again = await mount({ data: saved, state, animated: true });
      expect(again.picture()).toEqual(picture);
      expect(JSON.stringify(again.service.getState())).toBe(state);
    });

    it('shows a version 1 state, also one that comes before its data', async () => {
      const view = await mount({ state: version1, data: null });
      await view.set({ data: graphOf('G{a,b,H{c}} x>a x>b') });
      expect([view.box('x').x, view.box('x').y]).toEqual([150 - 60 * 1.25, 40 + 200 * 1.25]);
      expect(view.box('b').y).toBeLessThan(view.box('a').y);
      expect(view.ids('node')).toEqual(['a', 'b', 'x']);
    });
  });

  describe('in motion', () => {
    it('has edges meet their ends in every frame of a collapse and an expansion', async () => {
      const view = await mount({ data, animated: true });
      for (const expanded of ['false', 'true']) {
        const widths = new Set<number>();
        await view.do((service) => service.toggle('A'));
        for (let frame = 0; frame < 20; frame++) {
          expectEdgesToMeetTheirEnds(view);
          widths.add(view.box('A').width);
          await nextFrame();
        }
        await view.rest();
        expect([view.find('A').getAttribute('aria-expanded'), widths.size > 1]).toEqual([expanded, true]);
      }
    });

    it('ends three quick toggles as one', async () => {
      const view = await mount({ data });
      const combo = await (await view.harness()).getCombo('A');
      await combo.collapse();
      const once = view.picture();
      await combo.expand();
      await view.set({ animated: true });
      for (let toggles = 0; toggles < 3; toggles++) {
        await view.do((service) => service.toggle('A'));
        await nextFrame();
      }
      await view.rest();
      expect(view.picture()).toEqual(once);
      expect(view.element.querySelectorAll('.dag-leaving, g[opacity]').length).toBe(0);
    });
  });

  it('waits while hidden, and follows the size of its container', async () => {
    const view = inZone(() => {
      const hidden = new Mounted(TestBed.createComponent(DagGroupComponent));
      hidden.element.style.cssText = 'display: none; width: 400px; height: 300px';
      return hidden;
    });
    await view.set({ data });
    expect(view.ids('node')).toEqual([]);
    view.element.style.display = '';
    await until(() => view.ids('node').length > 0);
    const narrow = view.box('A').width;
    Object.assign(view.element.style, { width: '700px', height: '600px' });
    await until(() => view.box('A').width > 1.5 * narrow);
    expect(view.box('y').x + view.box('y').width).toBeLessThan(700);
  });

  it('has a height of its own in a container with none', async () => {
    const view = new Mounted(TestBed.createComponent(DagGroupComponent));
    view.element.parentElement!.appendChild(document.createElement('div')).append(view.element);
    await view.set({ data });
    expect([view.element.offsetHeight, view.ids('combo').length]).toEqual([480, 3]);
  });

  it('drills into a combo, with stubs and a breadcrumb back', async () => {
    const view = await mount({ data });
    const graph = await view.harness();
    await (await graph.getCombo('B')).drillInto();
    expect(await graph.getBreadcrumbs()).toEqual(['Whole graph', 'A', 'B']);
    expect(await graph.getVisibleIds()).toEqual(['from:x', 'n', 'o', 'to:y']);
    await graph.goToBreadcrumb('A');
    expect(view.ids('combo')).toEqual(['B']);
  });

  it('draws odd ids and labels as text', async () => {
    const ids = ['__proto__', 'constructor', 'a "b" c', '😀', 'שלום', '<img src=x onerror=alert(1)>'];
    const edges = ids.slice(1).map((target, i) => ({ id: ids[i], source: ids[i], target }));
    const view = await mount({
      data: { nodes: ids.map((id) => ({ id, combo: 'toString' })), edges, combos: [{ id: 'toString' }] },
    });
    expect([view.ids('node'), view.ids('edge').length]).toEqual([[...ids].sort(), 5]);
    expect(Array.from(view.element.querySelectorAll('[data-node-id] text'), (text) => text.textContent).sort()).toEqual(
      [...ids].sort(),
    );
    const graph = await view.harness();
    await (await graph.getCombo('toString')).collapse();
    expect([await graph.getVisibleIds(), view.element.querySelector('img')]).toEqual([['toString'], null]);
  });

  it('never writes to the host’s objects', async () => {
    const frozen = JSON.parse(
      JSON.stringify({ ...data, nodes: data.nodes.map((node) => ({ ...node, data: { label: node.id } })) }),
      (_, value) => Object.freeze(value),
    );
    const view = await mount({ data: frozen });
    const graph = await view.harness();
    await (await graph.getCombo('A')).collapse();
    await view.do((service) => [service.reparent('x', 'K'), service.updateNode('y', { data: { label: 'Y' } })]);
    expect(await (await graph.getNode('y')).getText()).toBe('Y');
  });
});
