import { graphOf } from '@support/notation';
import { idsOf, latest, record, refusal } from '@support/streams';
import { applyChanges, writeGraph } from 'ngx-dag-group/core';
import { ComboService } from '../combo.service';

describe('editing', () => {
  let service: ComboService;

  beforeEach(() => {
    service = new ComboService();
    service.setData(graphOf('G{a,H{b}} x x>a a>b x>G'));
  });

  it('adds elements, and names an edge that has no id', () => {
    service.addCombo([{ id: 'L', combo: 'K' }, { id: 'K' }]);
    service.addNode({ id: 7, combo: 'L' });
    const ids = service.addEdge([
      { source: 7, target: 'x' },
      { source: 7, target: 'x' },
    ]);
    expect(service.graph.ancestorsOf('7')).toEqual(['L', 'K']);
    expect(new Set(ids).size).toBe(2);
    expect(idsOf(service.graph.edgesOf('7'))).toEqual(ids);
  });

  it('merges data and style by one level, and removes a field set to undefined', () => {
    service.updateNode('a', { data: { label: 'A', size: 1 }, type: 'rect' });
    service.updateNode('a', { data: { size: undefined, done: true }, type: undefined });
    expect(service.graph.item('a')).toEqual({ id: 'a', combo: 'G', data: { label: 'A', done: true } });
  });

  it('removes a combo with its members and their edges', () => {
    service.removeCombo('H');
    expect(writeGraph(service.graph)).toEqual(graphOf('G{a} x x>a x>G'));
  });

  it('groups the selection inside the deepest combo that holds it all', () => {
    service.select(['a', 'b', 'a>b']);
    const id = service.group(undefined, { data: { label: 'New' } });
    expect([service.graph.parentOf(id), service.graph.childrenOf(id)]).toEqual(['G', ['a', 'b']]);
  });

  it('ungroups, and undoing that restores membership, edges and the closed state', () => {
    const before = writeGraph(service.graph);
    service.collapse('G');
    service.ungroup('G');
    expect(writeGraph(service.graph)).toEqual(graphOf('a H{b} x x>a a>b'));
    service.undo();
    expect([writeGraph(service.graph), latest(service.collapsed$)]).toEqual([before, ['G']]);
  });

  const failures: [string, string, (service: ComboService) => unknown][] = [
    ['a duplicate id', 'duplicate-id', (service) => service.addNode({ id: 'G' })],
    ['no id', 'missing-id', (service) => service.addNode({} as never)],
    ['an unknown parent', 'unknown-id', (service) => service.addNode({ id: 'n', combo: 'nobody' })],
    ['an unknown end', 'unknown-id', (service) => service.updateEdge('a>b', { target: 'nobody' })],
    ['a node as parent', 'unknown-id', (service) => service.reparent('a', 'x')],
    ['a combo into its own member', 'combo-cycle', (service) => service.reparent(['x', 'G'], 'H')],
    ['a cycle by update', 'combo-cycle', (service) => service.updateCombo('G', { combo: 'H' })],
    ['the wrong kind', 'unknown-id', (service) => service.removeNode('G')],
    ['nothing to group', 'bad-edit', (service) => service.group([])],
    [
      'a batch that fails late',
      'unknown-id',
      (service) => service.batch(() => [service.removeNode('a'), service.collapse('G'), service.removeNode('a')]),
    ],
  ];
  for (const [name, code, command] of failures) {
    it(`changes nothing on ${name}`, () => {
      const graph = service.graph;
      const state = service.getState();
      const changes = record(service.changes$);
      expect(refusal(() => command(service))).toBe(code);
      expect(service.graph).toBe(graph);
      expect([service.getState(), changes, latest(service.canUndo$)]).toEqual([state, [], false]);
    });
  }

  it('tells each edit or batch once, as plain data', () => {
    const changes = record(service.changes$);
    service.reparent('x', 'H');
    service.batch(() => [service.removeEdge('x>G'), service.addNode({ id: 'n' })]);
    service.undo();
    expect(changes.map(({ action }) => action)).toEqual(['reparent', 'batch', 'undo']);
    expect(changes[0].changes).toEqual([
      { op: 'update', kind: 'node', id: 'x', index: 2, before: { id: 'x' }, after: { id: 'x', combo: 'H' } },
    ]);
    expect(JSON.parse(JSON.stringify(changes))).toEqual(changes);
  });

  it('has no loop and loses no history when a host feeds each change back', () => {
    let stored = writeGraph(service.graph);
    service.changes$.subscribe(({ changes }) => {
      stored = applyChanges(stored, changes);
      service.setData(JSON.stringify(stored));
    });
    const models = record(service.model$);
    service.remove(['G', 'x']);
    service.addNode({ id: 'n' });
    expect([service.undo(), service.undo(), service.undo()]).toEqual([true, true, false]);
    expect(models.length).toBe(5);
    expect(stored).toEqual(graphOf('G{a,H{b}} x x>a a>b x>G'));
  });

  describe('history', () => {
    it('says what is possible, and a new step ends redoing', () => {
      const canUndo = record(service.canUndo$);
      const canRedo = record(service.canRedo$);
      service.toggle('G');
      service.undo();
      service.toggle('H');
      expect([canUndo, canRedo]).toEqual([
        [false, true, false, true],
        [false, true, false],
      ]);
    });

    it('is bounded', () => {
      service.setHistoryLimit(2);
      for (const id of ['p', 'q', 'r']) service.addNode({ id });
      while (service.undo());
      expect(idsOf(service.graph.nodes)).toEqual(['a', 'b', 'x', 'p']);
    });

    it('leaves alone what new data has changed since', () => {
      service.reparent('x', 'G');
      const data = writeGraph(service.graph);
      service.setData({ ...data, nodes: data.nodes.map((node) => ({ ...node, data: { status: 'done' } })) });
      service.undo();
      expect(service.graph.item('x')).toEqual({ id: 'x', data: { status: 'done' } });
    });

    it('drops steps that new data has made impossible', () => {
      service.removeNode('x');
      service.setData(graphOf('G{a,H{b}} x a>b'));
      expect(refusal(() => service.undo())).toBe('duplicate-id');
      expect(latest(service.canUndo$)).toBeFalse();
    });

    it('starts afresh with another graph', () => {
      service.removeNode('x');
      service.setData(graphOf('p>q'));
      expect(service.undo()).toBeFalse();
    });
  });
});
