import { mount, mountHost, nextFrame, until, type Mounted } from '@support/mounted';
import { record, refusal } from '@support/streams';
import { applyChanges, writeGraph, type GraphInput } from 'ngx-dag-group/core';
import { of } from 'rxjs';
import { exportSvg } from '../../export/export-svg';
import { boxesOf, Editor } from './editor.fixtures';

const chain = {
  combos: [{ id: 'G' }],
  nodes: [{ id: 'a', combo: 'G' }, { id: 'b', combo: 'G' }, { id: 'c' }],
  edges: [
    { id: 'ab', source: 'a', target: 'b' },
    { id: 'bc', source: 'b', target: 'c' },
  ],
};
const open = (data: GraphInput, inputs = {}) => mount({ data, positions: 'keep', ...inputs });

describe('positions="keep"', () => {
  it('starts as the automatic layout, which it writes to the data with nothing to undo', async () => {
    const view = await open(chain);
    expect(view.picture()).toEqual((await mount({ data: chain })).picture());
    expect(view.service.graph.nodes.filter(({ style }) => style?.['x'] === undefined)).toEqual([]);
    expect(view.service.canUndo()).toBeFalse();
  });

  it('places only a node that has no position, and changes no look', async () => {
    const nodes = [0, 1, 2].map((i) => ({ id: `n${i}`, style: { x: 200 * i, y: 200 * (i % 2) } }));
    const view = await open({ nodes });
    const before = view.picture();
    await view.do((service) => service.addNode({ id: 'n3' }));
    for (const [id, box] of before) expect(view.box(id)).toEqual(box);
    expect(view.box('n3').width).toBe(view.box('n0').width);
  });

  it('puts a node with a position exactly there', async () => {
    const view = await open(chain);
    const before = boxesOf(view);
    await view.do((service) => service.addNode({ id: 'z', style: { x: 100, y: 300, size: [80, 40] } }));
    expect(boxesOf(view)).toEqual({ ...before, z: [60, 280, 80, 40] });
  });

  it('makes a drag one edit, and an add with its place one undo step', async () => {
    const view = await open(chain);
    const start = writeGraph(view.service.graph);
    const changes = record(view.service.changes$);
    await view.do(() => view.group.moveBy('a', -10, 90));
    const { x, y } = start.nodes[0].style as { x: number; y: number };
    expect(changes.map((each) => each.changes.map(({ after }) => after?.style))).toEqual([[{ x: x - 10, y: y + 90 }]]);
    expect(view.service.getState().positions).toEqual([]);

    const dragged = view.picture();
    await view.do((service) =>
      service.batch(() => [service.addNode({ id: 'z' }), service.addEdge({ source: 'z', target: 'a' })]),
    );
    for (const [id, box] of dragged) expect(view.box(id)).toEqual(box);
    expect([view.box('z').y, view.box('z').x + view.box('z').width + 48]).toEqual([view.box('a').y, view.box('G').x]);
    const added = view.picture();
    await view.do((service) => service.undo());
    expect(view.picture()).toEqual(dragged);
    await view.do((service) => service.redo());
    expect(view.picture()).toEqual(added);
    await view.do((service) => [service.undo(), service.undo()]);
    expect(writeGraph(view.service.graph)).toEqual(start);
  });

  it('places templates by their measured sizes', async () => {
    const view = await mountHost(Editor, { data: { ...chain, edges: [] }, templates: true });
    const { a, b } = boxesOf(view);
    expect(a.slice(2)).toEqual([170, 50]);
    expect(Math.max(Math.abs(a[0] - b[0]) - 170, Math.abs(a[1] - b[1]) - 50)).toBeGreaterThanOrEqual(24);
  });

  it('saves a toggle, and gives back what the toggle has pushed', async () => {
    const view = await open({ ...chain, combos: [{ id: 'G', style: { collapsed: true } }] });
    const closed = boxesOf(view);
    await view.do((service) => service.expand('G'));
    const opened = { data: writeGraph(view.service.graph), boxes: boxesOf(view) };
    expect(opened.boxes['c']).not.toEqual(closed['c']);
    await view.do((service) => service.collapse('G'));
    expect(boxesOf(view)).toEqual(closed);
    expect(boxesOf(await open(opened.data))).toEqual(opened.boxes);
  });

  it('reopens a collapsed combo in its place, though its templates are then not measured', async () => {
    const view = await mountHost(Editor, { data: chain, templates: true });
    await view.do((service) => service.collapse('G'));
    const closed = { data: writeGraph(view.service.graph), boxes: boxesOf(view) };
    await view.do((service) => service.expand('G'));
    expect(view.service.graph.item('G')!.style).toEqual({ collapsed: false });
    const reopened = await mountHost(Editor, {
      data: { ...closed.data, nodes: closed.data.nodes.slice(0, 2) },
      templates: true,
    });
    expect(boxesOf(reopened)['G']).toEqual(closed.boxes['G']);
  });

  it('keeps positions through live data that has none, and is silent if nothing else is new', async () => {
    const view = await open(chain);
    await view.do(() => view.group.moveBy('c', 30, 200));
    const before = boxesOf(view);
    const changes = record(view.service.changes$);
    await view.set({ data: { ...chain } });
    expect(changes).toEqual([]);
    const data = { ...chain, nodes: chain.nodes.map((node) => ({ ...node, data: { status: 'done' } })) };
    await view.set({ data });
    expect(boxesOf(view)).toEqual(before);
    expect(applyChanges(data, changes[0].changes).nodes as unknown).toEqual(view.service.graph.nodes);
  });

  it('places the members of a lazy combo in it', async () => {
    const data = { combos: [{ id: 'G' }], nodes: [{ id: 'c' }], edges: [{ source: 'G', target: 'c' }] };
    const view = await open(data, {
      loadChildren: () => of({ nodes: [{ id: 'a' }, { id: 'b' }], edges: [{ source: 'a', target: 'b' }] }),
    });
    const corner = boxesOf(view)['G'].slice(0, 2);
    await view.do((service) => service.expand('G'));
    const { G, a, b, c } = boxesOf(view);
    expect(G.slice(0, 2)).toEqual(corner);
    expect(b[0]).toBeGreaterThan(a[0]);
    expect(c[0] > G[0] + G[2] || c[1] > G[1] + G[3] || c[1] + c[3] < G[1]).toBeTrue();
    expect(boxesOf(await open(writeGraph(view.service.graph)))).toEqual(boxesOf(view));
  });

  it('moves hidden members with their combo, and keeps an emptied combo in place', async () => {
    const view = await open(chain);
    const before = boxesOf(view);
    await view.do((service) => service.hide('b'));
    await view.do(() => view.group.moveBy('G', 0, 300));
    await view.do((service) => service.showAll());
    expect(boxesOf(view)['b'][1]).toBe(before['b'][1] + 300);
    const corner = boxesOf(view)['G'].slice(0, 2);
    await view.do((service) => service.remove(['a', 'b']));
    expect(boxesOf(view)['G'].slice(0, 2)).toEqual(corner);
  });

  it('keeps positions while drilled in, and writes no stub', async () => {
    const view = await open(chain);
    const { a, b } = boxesOf(view);
    const changes = record(view.service.changes$);
    await view.do((service) => service.drillInto('G'));
    expect(boxesOf(view)).toEqual({ a, b });
    expect(view.box('to:c').x).toBeGreaterThan(view.box('b').x);
    expect(changes).toEqual([]);
  });

  it('starts from the picture on screen when it is switched on', async () => {
    const view = await mount({ data: chain });
    await view.do(() => view.group.moveBy('c', 0, 120));
    const before = view.picture();
    await view.set({ positions: 'keep' });
    expect(view.picture()).toEqual(before);
  });

  it('arranges with an animation, as one undo step, and exports the result', async () => {
    const view = await open(chain, { animated: true });
    const tidy = boxesOf(view);
    await view.do(() => view.group.moveBy('c', 60, 200));
    await view.rest();
    const dragged = boxesOf(view);
    const from = view.box('c');
    await view.do((service) => service.arrange());
    expect(boxesOf(view)).toEqual(tidy);
    expect(view.box('c').y).toBeGreaterThan(from.y - 100);
    await until(() => view.box('c').y === view.box('b').y);
    expect((await exportSvg(view.service)).svg).toContain(`translate(${tidy['c'][0]} ${tidy['c'][1]})`);
    await view.do((service) => service.undo());
    expect(boxesOf(view)).toEqual(dragged);
    expect(refusal(() => view.service.arrange('nobody'))).toBe('unknown-id');
  });

  it('moves the dragged item and not the view, on the canvas of a large graph', async () => {
    const nodes = Array.from({ length: 1200 }, (_, i) => ({
      id: `n${i}`,
      style: { x: 150 * (i % 40), y: 80 * Math.floor(i / 40) },
    }));
    const view = await open({ nodes });
    await view.do((service) => service.focus('n620', 0.15));
    await nextFrame();
    const viewport = view.service.viewport();
    await view.do(() => view.group.moveBy('n620', 0, 10));
    expect(view.service.graph.item('n620')!.style).toEqual({ x: 3000, y: 1210 });
    expect(view.service.viewport()).toEqual(viewport);
  });
});

describe('an open combo with a new position', () => {
  const data = {
    combos: [{ id: 'G' }],
    nodes: [
      { id: 'a', combo: 'G', style: { x: 0, y: 0 } },
      { id: 'b', combo: 'G', style: { x: 200, y: 50 } },
    ],
  };
  const centerOfG = (view: Mounted<unknown>) => {
    const [x, y, width, height] = boxesOf(view)['G'];
    return [x + width / 2, y + height / 2];
  };

  for (const positions of ['keep', 'auto']) {
    it(`takes its members there in one step, with positions="${positions}"`, async () => {
      const view = await mount({ data, positions });
      const before = boxesOf(view);
      await view.do((service) => service.updateCombo('G', { style: { x: 900, y: 500 } }));
      expect(centerOfG(view)).toEqual([900, 500]);
      await view.do((service) => service.undo());
      expect(boxesOf(view)).toEqual(before);
    });
  }

  it('does so for new data too', async () => {
    const view = await open(data);
    await view.set({ data: { ...data, combos: [{ id: 'G', style: { x: 900, y: 500 } }] } });
    expect(centerOfG(view)).toEqual([900, 500]);
  });
});
