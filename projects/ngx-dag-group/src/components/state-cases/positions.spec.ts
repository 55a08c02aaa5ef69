import { Component, input } from '@angular/core';
import { mount, mountHost, type Mounted } from '@support/mounted';
import { record } from '@support/streams';
import { DagGroupModule } from 'ngx-dag-group';
import { applyChanges, readGraph, writeGraph, type Box, type GraphInput } from 'ngx-dag-group/core';

const at = (id: string, x: number, y: number, combo?: string) => ({ id, style: { x, y }, ...(combo && { combo }) });
const overlap = (a: Box, b: Box) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Every graph here has a node `origin` at (0, 0), from which this measures an item's centre in graph units. */
function centre(view: Mounted<unknown>, id: string) {
  // A node's own box would include the label below it.
  const shapeOf = (item: string) =>
    view.service.graph.isCombo(item)
      ? view.box(item)
      : view.find(item).querySelector('[data-shape=keyShape]')!.getBoundingClientRect();
  const box = shapeOf(id);
  const origin = shapeOf('origin');
  const zoom = view.find(id).getScreenCTM()!.a;
  return [
    Math.round((box.x + box.width / 2 - origin.x - origin.width / 2) / zoom) + 0,
    Math.round((box.y + box.height / 2 - origin.y - origin.height / 2) / zoom) + 0,
  ];
}

const centres = (view: Mounted<unknown>) =>
  Object.fromEntries([...view.picture().keys()].map((id) => [id, centre(view, id)]));

async function show(data: object, inputs = {}) {
  const view = await mount({ data, ...inputs });
  await view.do((service) => service.zoomTo(1));
  return { view, graph: await view.harness() };
}

@Component({
  imports: [DagGroupModule],
  template: `
    <dag-group [data]="data()" [animated]="false">
      <ng-template dagNode><div style="width: 130px; height: 56px"></div></ng-template>
      <ng-template dagCombo><div style="width: 130px; height: 56px"></div></ng-template>
    </dag-group>
  `,
})
class Cards {
  readonly data = input<GraphInput>();
}

describe('among given positions', () => {
  const yard = () => ({
    nodes: [at('origin', 0, 0), at('saw', 200, 100, 'shed'), at('axe', 320, 200, 'shed'), at('rake', 0, 200)],
    combos: [{ id: 'shed' }],
  });

  it('a card from a template has the outline of its rectangle, unless it names a shape', async () => {
    const data = {
      nodes: [
        at('card', 0, 0),
        { ...at('round', 0, 150), type: 'circle' },
        at('next', 300, 0),
        at('in', 300, 150, 'box'),
      ],
      combos: [{ id: 'box', style: { collapsed: true } }],
      edges: [{ id: 'line', source: 'card', target: 'next' }],
    };
    const view = await mountHost(Cards, { data });
    await view.rest();
    const card = view.box('card');
    expect(view.ends('line')[0].x).toBeCloseTo(card.x + card.width, 0);

    const displays = record(view.service.display$).at(-1)!;
    const outlines = [...displays.nodes, ...displays.combos].map(({ id, outline }) => `${id} ${outline}`);
    expect(outlines).toEqual(['card rect', 'round circle', 'next rect', 'box rect']);
  });

  it('a dragged node goes to a new position, and stays through any other update', async () => {
    const { view, graph } = await show(yard());
    await (await graph.getNode('rake')).dragBy(30, 40);
    await view.do((service) => service.updateNode('rake', { data: { label: 'Rake' } }));
    expect(centre(view, 'rake')).toEqual([30, 240]);
    await view.do((service) => service.updateNode('rake', { style: { x: -80, y: 120 } }));
    expect(centre(view, 'rake')).toEqual([-80, 120]);
    await view.do((service) => service.undo());
    expect(centre(view, 'rake')).toEqual([30, 240]);
    await view.do((service) => service.redo());
    expect(centre(view, 'rake')).toEqual([-80, 120]);
  });

  it('a member of a dragged combo goes where new data says, also after saving and after an undo', async () => {
    const { view, graph } = await show(yard());
    await (await graph.getNode('saw')).dragBy(0, 20);
    await (await graph.getCombo('shed')).dragBy(40, 30);
    await (await graph.getNode('rake')).dragBy(0, 20);
    const data = yard();
    data.nodes[1] = at('saw', 180, 60, 'shed');
    await view.set({ data });
    await view.do((service) => service.undo());
    const expected = jasmine.objectContaining({ saw: [180, 60], axe: [360, 230], rake: [0, 200] });
    expect(centres(view)).toEqual(expected);
    await view.do((service) => service.restoreState(JSON.stringify(service.getState())));
    expect(centres(view)).toEqual(expected);
  });

  it('a dragged node goes to a new position while its combo is drilled into', async () => {
    const { view, graph } = await show({
      nodes: [at('origin', 0, 0, 'shed'), at('saw', 200, 0, 'shed')],
      combos: [{ id: 'shed' }],
    });
    await (await graph.getCombo('shed')).drillInto();
    await (await graph.getNode('saw')).dragBy(0, 50);
    await view.do((service) => service.updateNode('saw', { style: { x: 120, y: -60 } }));
    expect(centre(view, 'saw')).toEqual([120, -60]);
  });

  it('dragged items stay put through reparent, group and ungroup', async () => {
    const { view, graph } = await show(yard());
    await (await graph.getCombo('shed')).dragBy(40, 30);
    await (await graph.getNode('rake')).dragBy(60, 0);
    const expected = jasmine.objectContaining({ saw: [240, 130], axe: [360, 230], rake: [60, 200] });
    await view.do((service) => service.reparent('rake', 'shed'));
    expect(centres(view)).toEqual(expected);
    await view.do((service) => service.group(['rake', 'saw']));
    expect(centres(view)).toEqual(expected);
    await view.do((service) => service.ungroup('shed'));
    expect(centres(view)).toEqual(expected);
  });

  describe('the change of a drop gives the same picture afresh, and is one undo step', () => {
    type Shown = Awaited<ReturnType<typeof show>>;
    const dragInto =
      (id: string, combo: string | null) =>
      async ({ graph }: Shown) =>
        (await graph.getNode(id)).dragInto(combo);

    function check(name: string, data: object, drop: (shown: Shown) => Promise<unknown>, prepare?: typeof drop) {
      it(name, async () => {
        const shown = await show(data, { dropEffect: 'link' });
        const { view } = shown;
        await prepare?.(shown);
        const before = centres(view);
        const changes = record(view.service.changes$);
        await drop(shown);
        const after = centres(view);
        expect(changes.map(({ action }) => action)).toEqual(['reparent']);
        const copy = applyChanges(writeGraph(readGraph(data)), changes[0].changes);
        expect(readGraph(copy).nodes).toEqual(view.service.graph.nodes);

        await view.do((service) => service.undo());
        expect(centres(view)).toEqual(before);
        await view.do((service) => service.redo());
        expect(centres(view)).toEqual(after);
        await view.do((service) => service.setData(copy, { fresh: true }));
        await view.do((service) => service.zoomTo(1));
        expect(centres(view)).toEqual(after);
      });
    }

    check('into a combo', yard(), dragInto('rake', 'shed'));
    check('out of a combo', yard(), dragInto('saw', null));
    check('into a dragged combo', yard(), dragInto('rake', 'shed'), async ({ graph }) =>
      (await graph.getCombo('shed')).dragBy(40, 30),
    );
    check(
      'of several items',
      { ...yard(), nodes: [...yard().nodes, at('hoe', 50, 200)] },
      dragInto('rake', 'shed'),
      ({ view }) => view.do((service) => service.select(['rake', 'hoe'])),
    );
    check(
      'of a combo with members',
      { nodes: [...yard().nodes, at('nail', 100, 300, 'tin')], combos: [{ id: 'shed' }, { id: 'tin' }] },
      async ({ graph }) => (await graph.getCombo('tin')).dragInto('shed'),
    );
    check('with no dragging', yard(), async ({ view, graph }) => {
      view.group.pickUp('rake');
      await (await graph.getCombo('shed')).select();
    });
    check(
      'in a format with corners relative to the parent',
      {
        nodes: [
          { id: 'origin', position: { x: 0, y: 0 } },
          { id: 'shed', type: 'group', position: { x: 200, y: 100 } },
          { id: 'saw', parentId: 'shed', position: { x: 20, y: 40 } },
          { id: 'rake', position: { x: 0, y: 200 } },
        ],
      },
      dragInto('rake', 'shed'),
    );
    check(
      'into a collapsed combo',
      { ...yard(), combos: [{ id: 'shed', style: { collapsed: true } }] },
      async (shown) => {
        await dragInto('rake', 'shed')(shown);
        const { x, y } = shown.view.service.graph.item('rake')!.style!;
        expect([x, y]).toEqual([200, 270]);
      },
    );
  });

  it('an opened combo pushes its neighbour clear, which comes back when it closes', async () => {
    const { view } = await show({
      nodes: [
        at('origin', 0, 0),
        at('top', 300, 0, 'tower'),
        at('foot', 300, 360, 'tower'),
        at('cat', 310, 200, 'basket'),
      ],
      combos: ['tower', 'basket'].map((id) => ({ id, style: { collapsed: true } })),
    });
    const closed = view.picture();
    await view.do((service) => service.expand('tower'));
    expect(overlap(view.box('tower'), view.box('basket'))).toBeFalse();
    expect(centre(view, 'foot')).toEqual([300, 360]);
    await view.do((service) => service.collapse('tower'));
    expect(view.picture()).toEqual(closed);
  });

  it('a collapsed combo is centred on its own position, and goes to a new one after a drag', async () => {
    const { view, graph } = await show({
      ...yard(),
      combos: [{ id: 'shed', style: { x: 260, y: 150, collapsed: true } }],
    });
    expect(centre(view, 'shed')).toEqual([260, 150]);
    await (await graph.getCombo('shed')).dragBy(20, 30);
    await view.do((service) => service.updateCombo('shed', { style: { x: 200, y: 40 } }));
    expect(centre(view, 'shed')).toEqual([200, 40]);
  });
});
