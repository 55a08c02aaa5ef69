import { DagError, layoutGraph, renderSvg, type Graph } from 'ngx-dag-group/core';
import { isElk, readElk } from './read-elk';

const pairsOf = (graph: Graph) => graph.edges.map(({ source, target }) => `${source}>${target}`);
const placementsOf = (graph: Graph, id: string) =>
  (graph.item(id)!.style!['ports'] as { key: string; placement: number[] }[]).map(
    ({ key, placement }) => `${key} ${placement}`,
  );
const port = (id: string, side: string, index?: number) => ({
  id,
  layoutOptions: { 'port.side': side, 'port.index': index },
});

describe('readElk', () => {
  it('reads children as combos, and keeps other fields in data', () => {
    const graph = readElk(
      JSON.stringify({
        layoutOptions: { 'elk.direction': 'DOWN' },
        children: [
          {
            id: 'G',
            properties: { 'org.eclipse.elk.direction': 'LEFT' },
            children: [{ id: 1, children: [], uri: 'u' }],
          },
        ],
      }),
    );
    expect(graph.data['direction']).toBe('TB');
    expect(graph.combos.map(({ id, style }) => [id, style!['direction']])).toEqual([['G', 'RL']]);
    expect(graph.nodes).toEqual([jasmine.objectContaining({ id: '1', combo: 'G', data: { uri: 'u' } })]);
  });

  it('reads both styles of edge, with an edge for each pair of a hyperedge', () => {
    const graph = readElk({
      children: [{ id: 'a', ports: [{ id: 'p' }] }, { id: 'b', ports: [{ id: 'q' }] }, { id: 'c' }],
      edges: [
        { id: 'e', sources: ['p'], targets: ['q', 'c'], labels: [{ text: 'go' }] },
        { id: 'f', source: 'a', sourcePort: 'p', target: 'c' },
      ],
    });
    expect(pairsOf(graph)).toEqual(['a>b', 'a>c', 'a>c']);
    expect(graph.edge('e')!.style).toEqual({ labelText: 'go', sourcePort: 'p', targetPort: 'q' });
    expect([...placementsOf(graph, 'a'), ...placementsOf(graph, 'b')]).toEqual(['p 1,0.5', 'q 0,0.5']);
  });

  it('orders fixed ports clockwise, and shows their labels', () => {
    const ports = [port('w0', 'WEST', 2), port('w1', 'WEST', 3), port('e1', 'EAST', 1), port('e0', 'EAST', 0)];
    const graph = readElk({
      children: [
        { id: 'a', ports, layoutOptions: { portConstraints: 'FIXED_ORDER' } },
        { id: 'b', ports: [{ id: 'p', labels: [{ text: 'rate' }] }] },
      ],
    });
    expect(placementsOf(graph, 'a')).toEqual(['w1 0,0.25', 'w0 0,0.75', 'e0 1,0.25', 'e1 1,0.75']);
    expect(renderSvg(graph)).toContain('>rate<');
  });

  it('shows ids only if no node has a label', () => {
    const labelsOf = (...children: object[]) => readElk({ children }).nodes.map(({ style }) => style!['labelText']);
    expect(labelsOf({ id: 'a' }, { id: 'b' })).toEqual([undefined, undefined]);
    expect(labelsOf({ id: 'a', labels: [{ text: 'A' }] }, { id: 'b' })).toEqual(['A', '']);
  });

  it('draws a laid-out graph where it is, with points measured from their container', () => {
    const size = { width: 40, height: 40 };
    const members = [
      { id: 'a', x: 20, y: 60, ...size, ports: [{ id: 'p', x: 40, y: 5, width: 10, height: 10 }] },
      { id: 'b', x: 120, y: 160, ...size },
    ];
    const sections = [{ bendPoints: [{ x: 130, y: 70 }], endPoint: { x: 130, y: 160 } }];
    const { boxes, routes } = layoutGraph(
      readElk({
        children: [{ id: 'G', x: 1000, y: 0, width: 300, height: 300, children: members }],
        edges: [{ id: 'e', sources: ['p'], targets: ['b'], container: 'G', sections }],
      }),
    );
    expect(boxes.get('a')).toEqual({ x: 1020, y: 60, ...size });
    expect(routes[0].points.map(({ x, y }) => [x, y])).toEqual([
      [1060, 70],
      [1130, 70],
      [1130, 160],
    ]);
  });

  it('refuses what is not an ELK graph, and what is over a limit', () => {
    expect(() => readElk('[]')).toThrowError(DagError, /not an ELK graph/);
    expect(() => readElk({ children: [{ id: 'G', children: [{}] }] })).toThrowError(DagError, /child 0 of "G"/);
    expect(() => readElk({ children: [{ id: 'a' }, { id: 'a' }] })).toThrowError(DagError, /have the id "a"/);
    const ends = Array.from({ length: 1000 }, () => 'a');
    const edges = [{ sources: ends, targets: ends }];
    expect(() => readElk({ children: [{ id: 'a' }], edges })).toThrowError(DagError, /500,000 edges/);
    const inItself = { id: 'G', children: [] as object[] };
    inItself.children.push(inItself);
    expect(() => readElk(inItself)).toThrowError(DagError, /100 levels/);
  });

  it('is told from a plain tree', () => {
    expect(isElk({ id: 'root', children: [{ id: 'a', width: 30 }] })).toBeTrue();
    expect(isElk({ id: 'root', children: [{ id: 'a' }] })).toBeFalse();
  });
});
