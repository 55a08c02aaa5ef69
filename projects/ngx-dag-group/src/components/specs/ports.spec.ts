import { mount, type Mounted } from '@support/mounted';
import { record } from '@support/streams';
import type { DagProblem, EdgeMapper, NodeMapper } from 'ngx-dag-group';

const row = (key: string, x: number, y: number) => ({ key, placement: [x, y] });
const ports = [row('in1', 0, 0.2), row('in2', 0, 0.8), row('out1', 1, 0.2), row('out2', 1, 0.8)];
const node: NodeMapper = { size: [80, 120], ports };
const column = (id: string, from: string, to: string) => ({
  id,
  source: 'a',
  target: 'b',
  style: { sourcePort: from, targetPort: to },
});
const data = {
  nodes: [{ id: 'a', combo: 'G' }, { id: 'b' }],
  combos: [{ id: 'G' }],
  edges: [column('upper', 'out1', 'in1'), column('lower', 'out2', 'in2')],
};

/** How far down its item an end of an edge is, as a fraction. */
function levelOf(view: Mounted<unknown>, edge: string, end: 0 | 1, item: string) {
  const box = view.box(item);
  return Math.round((10 * (view.ends(edge)[end].y - box.y)) / box.height) / 10;
}

describe('ports in <dag-group>', () => {
  it('joins level ports from a mapper by straight lines, and keeps them apart when one end collapses', async () => {
    const view = await mount({ data, node });
    for (const id of ['upper', 'lower']) {
      expect(view.find(id).querySelector('path')!.getBBox().height).toBeLessThan(0.01);
    }
    await view.do((service) => service.collapse('G'));
    expect(view.ids('edge')).toEqual(['lower', 'upper']);
    expect(['upper', 'lower'].map((id) => levelOf(view, id, 1, 'b'))).toEqual([0.2, 0.8]);
  });

  it('orders nodes by the ports that lead to them, again when a mapper names others', async () => {
    const fork = {
      nodes: [{ id: 'ask' }, { id: 'no' }, { id: 'yes' }],
      edges: ['no', 'yes'].map((target) => ({ id: `to-${target}`, source: 'ask', target })),
    };
    const edge = (upper: string): EdgeMapper => ({ sourcePort: ({ target }) => (target === upper ? 'out1' : 'out2') });
    const view = await mount({ data: fork, node, edge: edge('yes') });
    expect(view.box('yes').y).toBeLessThan(view.box('no').y);
    await view.set({ edge: edge('no') });
    expect(view.box('no').y).toBeLessThan(view.box('yes').y);
    expect(levelOf(view, 'to-no', 0, 'ask')).toBe(0.2);
  });

  it('follows handles to a mapper’s ports among given positions, when those move too', async () => {
    const flow = {
      nodes: [0, 250].map((x, i) => ({ id: `n${i}`, position: { x, y: 0 }, width: 100, height: 100, data: {} })),
      edges: [{ id: 'e', source: 'n0', target: 'n1', sourceHandle: 'out', targetHandle: 'in' }],
    };
    const view = await mount({ data: flow, node: { ports: [row('out', 1, 0.2), row('in', 0, 0.7)] } });
    expect(levelOf(view, 'e', 0, 'n0')).toBe(0.2);
    await view.set({ node: { ports: [row('out', 0.5, 0), row('in', 0, 0.7)] } });
    expect(levelOf(view, 'e', 0, 'n0')).toBe(0);
    expect(levelOf(view, 'e', 1, 'n1')).toBe(0.7);
  });

  it('warns once of an unknown port, and draws its edge from the node itself', async () => {
    const view = await mount({ data, node });
    const problems: DagProblem[] = record(view.service.problems$);
    await view.set({ data: { ...data, edges: [column('e', 'absent', 'in1')] } });
    await view.do((service) => service.addNode({ id: 'c' }));
    expect(problems.map(({ code, ids }) => [code, ids])).toEqual([['unknown-port', ['e']]]);
    expect(levelOf(view, 'e', 0, 'a')).toBe(0.5);
  });

  it('keeps the ports inside a combo that is drilled into, and misses none on the stubs', async () => {
    const view = await mount({
      data,
      node: { ...node, ports: ({ id }: { id: string }) => (id.length === 1 ? ports : []) },
    });
    const problems = record(view.service.problems$);
    await view.do((service) => service.drillInto('G'));
    expect(['upper', 'lower'].map((id) => levelOf(view, id, 0, 'a'))).toEqual([0.2, 0.8]);
    expect(problems).toEqual([]);
  });
});
