import { graphOf } from '@support/notation';
import { Graph } from './graph';
import { isolate } from './isolate';

describe('isolate', () => {
  const graph = new Graph(graphOf('P{G{a,H{b}},s} X{x,y} x>a y>b a>b b>s a>x s>G G>a x>y'));
  const { graph: inner, stubs } = isolate(graph, 'G');

  it('makes the members of the combo the top level', () => {
    expect(inner.childrenOf().filter((id) => !stubs.has(id))).toEqual(['a', 'H']);
    expect(inner.parentOf('b')).toBe('H');
  });

  it('ends each edge that leaves on one stub for each side of each neighbour', () => {
    const name = (id: string) => (stubs.has(id) ? `(${stubs.get(id)})` : id);
    expect(inner.edges.map(({ source, target }) => `${name(source)}>${name(target)}`)).toEqual([
      '(X)>a',
      '(X)>b',
      'a>b',
      'b>(s)',
      'a>(X)',
      '(G)>a',
    ]);
    expect([...stubs.values()]).toEqual(['X', 's', 'X', 'G']);
  });

  it('gives no stub the id of a real element', () => {
    const clashing = isolate(new Graph(graphOf('G{a,from:x} x>a')), 'G');
    expect([...clashing.stubs]).toEqual([["from:x'", 'x']]);
  });
});
