import { graphOf } from '@support/notation';
import { finish } from '../steps';
import type { GraphData } from './elements';
import { Fold } from './fold';
import { Graph } from './graph';
import { portsIn, portsInData } from './port-fields';
import { Ports, type Port } from './ports';

/** Every item has the rows p and q. `names` gives each edge's ports, as `p>q`. */
function portsOf(notation: string, names: string[], hidden: string[] = []) {
  const graph = new Graph(graphOf(notation));
  const ports = new Ports(graph, {
    namesOf({ id }) {
      const [source, target] = names[graph.edgeIndex(id)].split('>').map((name) => name || undefined);
      return { source, target };
    },
    portsOf: (id) => ['p', 'q'].map((key, i): Port => ({ key, x: 0.5, y: i, isHidden: hidden.includes(id + key) })),
  });
  finish(ports.all());
  return ports;
}

const drawn = (ports: Ports, collapsed: string[] = [], merge = true) =>
  new Fold(ports.graph, new Set(collapsed), merge, ports)
    .edges()
    .map(
      (edge) => `${edge.source}${edge.sourcePort ?? ''}>${edge.target}${edge.targetPort ?? ''}×${edge.edges.length}`,
    );

describe('Ports', () => {
  it('keeps merged edges apart for each port in sight', () => {
    const ports = portsOf('G{a} H{b} a>b a>b a>b', ['p>p', 'q>q', 'p>q']);
    expect(drawn(ports)).toEqual(['ap>bp×1', 'aq>bq×1', 'ap>bq×1']);
    expect(drawn(ports, ['G'])).toEqual(['G>bp×1', 'G>bq×2']);
    expect(drawn(ports, ['H'])).toEqual(['ap>H×2', 'aq>H×1']);
    expect(drawn(ports, ['G', 'H'])).toEqual(['G>H×3']);
  });

  it('ends the edges of hidden ports on their item, and merges them', () => {
    const ports = portsOf('a>b a>b a>b a>b', ['p>p', 'q>p', 'q>q', '>p'], ['ap', 'aq']);
    expect(drawn(ports)).toEqual(['a>bp×2', 'a>bq×1', 'a>bp×1']);
    expect(drawn(ports, [], false).length).toBe(4);
  });

  it('uses no port of a combo for an edge to its own member', () => {
    expect(drawn(portsOf('G{a} G>a', ['p>q']))).toEqual(['G>aq×1']);
  });

  it('warns once of unknown ports, whose edges end on the item', () => {
    const ports = portsOf('a>b a>c a>d', ['x>p', 'p>p', '>y']);
    expect(drawn(ports)).toEqual(['a>bp×1', 'ap>cp×1', 'a>d×1']);
    expect(ports.problem).toEqual(jasmine.objectContaining({ code: 'unknown-port', ids: ['a>b', 'a>d'] }));
    expect(ports.problem!.message).toContain('"x", which "a" does not have');
  });

  it('tells which items have edges with other ports than before', () => {
    const [old, same, other] = ['p>p', 'p>p', 'p>q'].map((name) => portsOf('a>b c>d', [name, 'p>p']));
    expect(same.changesSince(old)).toEqual([]);
    expect(new Set(other.changesSince(old))).toEqual(new Set(['a', 'b']));
  });

  it('spreads the handles that nothing places, with no warning', () => {
    const data: GraphData = {
      nodes: [
        { id: 'a', sourcePosition: 'bottom', style: { ports: [{ key: 'placed', placement: 'top' }] } },
        { id: 'b' },
      ],
      edges: ['x', 'placed', 'y', 'x', 'z'].map((sourceHandle, i) => ({
        id: `${i}`,
        source: 'a',
        target: 'b',
        sourceHandle,
      })),
      combos: [],
    };
    const ports = portsInData(new Graph(data));
    const found = [...finish(ports.all()).values()].map(({ source }) => [source!.x, source!.y]);
    expect(found).toEqual([
      [0.25, 1],
      [0.5, 0],
      [0.5, 1],
      [0.25, 1],
      [0.75, 1],
    ]);
    expect(ports.problem).toBeUndefined();
  });

  it('reads a port’s key, place and side from any way of writing it', () => {
    const read = (shapes: unknown) => portsIn(shapes).map(({ key, x, y, side }) => `${key} ${x} ${y} ${side}`);
    expect(read([{ key: 'k', placement: [0.3, 1] }, { position: 'left-top' }, {}, { placement: 'center' }])).toEqual([
      'k 0.3 1 bottom',
      '1 0 0 left',
      '2 1 0.5 right',
      '3 0.5 0.5 undefined',
    ]);
    expect(read({ position: 'top', 4: {} })).toEqual(['4 0.5 0 top']);
    expect(read([null, { placement: ['a', NaN] }, { placement: [7, 0.5] }])).toEqual(
      ['0', '1', '2'].map((key) => `${key} 1 0.5 right`),
    );
    for (const junk of ['text', 3, null, true]) expect(read(junk)).toEqual([]);
  });
});
