import { mount } from '@support/mounted';

describe('a view of an extreme graph', () => {
  it('draws, toggles and reveals through 100 levels of nesting', async () => {
    const combos = Array.from({ length: 100 }, (_, i) => ({ id: `g${i}`, combo: i > 0 ? `g${i - 1}` : null }));
    const view = await mount({
      data: { combos, nodes: [{ id: 'x' }, { id: 'n', combo: 'g99' }], edges: [{ source: 'x', target: 'n' }] },
    });
    expect([view.ids('combo').length, view.find('n').getAttribute('aria-level')]).toEqual([100, '101']);
    await view.do((service) => service.collapseAll());
    await view.do((service) => service.reveal('n'));
    const graph = await view.harness();
    await (await graph.getNode('n')).dragBy(0, 300);
    expect(view.ids('node')).toEqual(['n', 'x']);
  });

  it('draws a chain of 100,000 nodes, and follows it to its end', async () => {
    const nodes = Array.from({ length: 100_000 }, (_, id) => ({ id }));
    const edges = nodes.slice(1).map(({ id }) => ({ source: id - 1, target: id }));
    const view = await mount({ data: { nodes, edges } });
    await view.do((service) => [service.highlightDownstream(0), service.reveal(99_999)]);
    const last = await (await view.harness()).getNode(99_999);
    expect(await last.getStates()).toContain('highlighted');
    expect(view.box('99999').x + view.box('99999').width / 2).toBeCloseTo(400, -1);
  }, 120_000);

  it('shows nothing for nothing, and then what is added', async () => {
    const view = await mount({ data: { nodes: [] } });
    await view.do((service) => service.addNode({ id: 'a' }));
    expect([view.box('a').width, view.service.getState().viewport!.zoom]).toEqual([88, 1]);
  });
});
