import { anyGraph } from '@support/arbitraries';
import { graphOf } from '@support/notation';
import fc from 'fast-check';
import { readGraph } from '../formats/read';
import { Graph } from '../model/graph';
import { groupSimilar } from './group-similar';
import { sharedName } from './shared-name';

const times = (count: number, part: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => part(i)).join(' ');
const fan = (count: number) => new Graph(graphOf(times(count, (i) => `start>worker_${i} worker_${i}>end`)));

/** The members of each new combo. */
function groupsOf(notation: string, minSize = 2) {
  const graph = new Graph(graphOf(notation));
  const grouped = groupSimilar(graph, { minSize });
  return grouped.combos.slice(graph.combos.length).map(({ id }) => grouped.childrenOf(id).join());
}

describe('groupSimilar', () => {
  it('puts a fan into one collapsed combo, named by its number and what its names share', () => {
    const grouped = groupSimilar(fan(200));
    expect(grouped.childrenOf()).toEqual(['start', 'end', 'similar:worker_0']);
    expect(grouped.combos).toEqual([
      { id: 'similar:worker_0', data: { label: '200 × worker_…' }, style: { collapsed: true, grid: true } },
    ]);
  });

  it('returns the graph itself when there are too few', () => {
    const few = fan(19);
    expect(groupSimilar(few)).toBe(few);
    expect(groupSimilar(fan(20)).combos.length).toBe(1);
  });

  it('tells sources from targets, and counts parallel edges and loops for nothing', () => {
    expect(groupsOf('x>a x>b x>b b>b c>x d>x x>e e>y')).toEqual(['a,b', 'c,d']);
  });

  it('counts a neighbour inside another combo as that combo', () => {
    expect(groupsOf('G{p,q} H{r} p>a q>b r>c')).toEqual(['a,b']);
  });

  it('counts a new combo as one neighbour of the siblings further in', () => {
    expect(groupsOf('G{s,p,q} s>p s>q p>a q>b')).toEqual(['a,b', 'p,q']);
  });

  it('gathers combos by the edges of their members, inside any combo', () => {
    expect(groupsOf('P{A{a,b},B{c},C{d}} x>a a>b x>c d>x')).toEqual(['A,B']);
  });

  it('leaves alone siblings that are all that their parent holds', () => {
    expect(groupsOf('G{a,b,c} x>a x>b x>c')).toEqual([]);
  });

  it('takes no id of an item, of an edge, of an unknown end or of another new combo', () => {
    const { nodes, edges } = graphOf("x>a x>b a'>y c>y similar:a>x");
    const loose = { id: "similar:a'", source: 'x', target: "similar:a''" };
    const grouped = groupSimilar(new Graph({ nodes, edges: [...edges, loose], combos: [] }), { minSize: 2 });
    expect(grouped.combos.map(({ id }) => id)).toEqual(["similar:a'''", "similar:a''''"]);
    expect(grouped.warnings.map(({ code }) => code)).toEqual(['unknown-end']);
  });

  it('keeps unknown fields and the warnings of the reader', () => {
    const graph = readGraph({
      title: 'T',
      nodes: [{ id: 'a', own: 1 }, { id: 'b' }, { id: 'c', combo: 'G' }],
      edges: [
        { source: 'c', target: 'x' },
        { source: 'G', target: 'd' },
        { source: 'a', target: 'c' },
        { source: 'b', target: 'c' },
      ],
    });
    const grouped = groupSimilar(graph, { minSize: 2 });
    expect(grouped.item('a')).toEqual({ id: 'a', own: 1, combo: 'similar:a' });
    expect(grouped.data['title']).toBe('T');
    expect(grouped.warnings).toEqual(graph.warnings);
  });

  it('lets the host word the label', () => {
    const { combos } = groupSimilar(fan(30), { label: (members, shared) => `${shared} (${members.length})` });
    expect(combos[0].data).toEqual({ label: 'worker_… (30)' });
  });

  it('refuses what is no graph, and options that make no sense', () => {
    const failure = (code: string) => jasmine.objectContaining({ code });
    expect(() => groupSimilar(graphOf('a') as never)).toThrow(failure('not-a-graph'));
    for (const options of [null, { minSize: 1 }, { minSize: NaN }, { minSize: '5' }, { label: 'x' }]) {
      expect(() => groupSimilar(fan(3), options as never)).toThrow(failure('bad-option'));
    }
  });

  it('loses nothing: taking the new combos away gives any graph back', () => {
    let changed = 0;
    fc.assert(
      fc.property(anyGraph({ edges: 8 }), (data) => {
        const graph = new Graph(data);
        const grouped = groupSimilar(graph, { minSize: 2 });
        if (grouped !== graph) changed++;
        expect(grouped.edges).toBe(graph.edges);
        expect(grouped.nodes.map(({ id }) => id)).toEqual(graph.nodes.map(({ id }) => id));
        for (const { id } of graph.nodes.concat(graph.combos)) {
          expect(grouped.ancestorsOf(id).filter((combo) => graph.item(combo))).toEqual(graph.ancestorsOf(id));
        }
      }),
      { seed: 1 },
    );
    expect(changed).toBeGreaterThan(30);
  });
});

describe('sharedName', () => {
  const cases: [names: string[], shared: string][] = [
    [['load_orders_v2', 'load_users_eu_v2'], 'load_…_v2'],
    [['shard10', 'shard11'], 'shard…'],
    [['testLoginForm', 'testCart'], 'test…'],
    [['Constant_nncf_1', 'nncf_input_3'], '…_nncf_…'],
    [['Identity', 'Identity_1'], 'Identity…'],
    [['Add', 'Add'], 'Add'],
    [['Größe α', 'Größe β'], 'Größe …'],
    [['orders', 'ordinals'], ''],
    [['😀', '😁'], ''],
  ];
  for (const [names, shared] of cases) {
    it(`is "${shared}" for ${names.join(' and ')}`, () => expect(sharedName(names)).toBe(shared));
  }
});
