import { mount, nextFrame, type Mounted } from '@support/mounted';
import { writeGraph } from 'ngx-dag-group/core';

const data = { direction: 'TB', nodes: [{ id: 'a' }, { id: 'b' }], edges: [{ source: 'a', target: 'b' }] };

/** The way from a to b, along x and along y. */
function stepIn(view: Mounted<unknown>) {
  return (['x', 'y'] as const).map((axis) => Math.sign(Math.round(view.box('b')[axis] - view.box('a')[axis])) + 0);
}

describe("the data's direction", () => {
  it('applies while the host sets none, and survives edits', async () => {
    const view = await mount({ data });
    expect(stepIn(view)).toEqual([0, 1]);
    await view.set({ direction: 'LR' });
    expect(stepIn(view)).toEqual([1, 0]);
    await view.set({ direction: null });
    await view.do((service) => service.addNode({ id: 'c' }));
    expect(stepIn(view)).toEqual([0, 1]);
    expect(writeGraph(view.service.graph)['direction']).toBe('TB');
    await view.set({ data: { ...data, direction: undefined } });
    expect(stepIn(view)).toEqual([1, 0]);
  });

  it('shows in the first frame of data that the service is given', async () => {
    const view = await mount({});
    view.service.setData({ ...data, direction: 'BT' });
    while (!view.find('a')) await nextFrame();
    expect(stepIn(view)).toEqual([0, -1]);
  });
});
