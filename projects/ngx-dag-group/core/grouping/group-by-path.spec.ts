import { expectProperty } from '@support/properties';
import fc from 'fast-check';
import { readGraph } from '../formats/read';
import { labelOf } from '../model/fields';
import type { Graph } from '../model/graph';
import { groupByPath, type GroupByPathOptions } from './group-by-path';

const named = (names: string[]) => readGraph({ nodes: names.map((id) => ({ id })) });

/** The nesting by labels, such as `a{b,c}`. */
function nestingOf(graph: Graph, parent?: string): string {
  return graph
    .childrenOf(parent)
    .map((id) => (labelOf(graph.item(id)!) ?? id) + (graph.isCombo(id) ? `{${nestingOf(graph, id)}}` : ''))
    .join();
}

const grouped = (names: string, options?: GroupByPathOptions) =>
  nestingOf(groupByPath(named(names.split(' ')), options));

describe('groupByPath', () => {
  it('nests by the parts of names, and shortens the labels', () => {
    expect(grouped('a/b/x a/b/y a/z top')).toBe('top,a{z,b{x,y}}');
  });

  it('merges a chain of combos with one child, and makes none for one node', () => {
    expect(grouped('a/b/c/x a/b/c/y a/b/c/d/e/z only/one')).toBe('only/one,a/b/c{x,y,d/e/z}');
  });

  it('finds the separator', () => {
    expect(grouped('module.db.x module.db.y var.z')).toBe('var.z,module.db{x,y}');
    expect(grouped('std::io::Read std::io::Write')).toBe('std::io{Read,Write}');
    expect(grouped('src/a.ts src/a.spec.ts main.ts')).toBe('main.ts,src{a.ts,a.spec.ts}');
    expect(grouped('/enc/0/MatMul /enc/0/Add')).toBe('enc/0{MatMul,Add}');
  });

  it('does not divide within brackets', () => {
    expect(grouped('m.p["a.io/x"] m.p["a.io/y"]')).toBe('m{p["a.io/x"],p["a.io/y"]}');
  });

  it('takes a separator, or a function', () => {
    expect(grouped('a_x/1 a_y/1', { separator: '_' })).toBe('a{x/1,y/1}');
    const path = ({ id }: { id: string }) => (id === 'z' ? undefined : [id[0], id.slice(1)]);
    expect(grouped('a1 a2 z', { path })).toBe('z,a{1,2}');
  });

  it('puts a node that is named like a combo inside it', () => {
    expect(grouped('a/w a/w/read a/w/assign')).toBe('a/w{w,read,assign}');
  });

  it('goes by labels, keeps the full name, and makes no combo for namesakes', () => {
    const nodes = ['m/relu', 'm/relu', 'add', 'add'].map((label, id) => ({ id, data: { label } }));
    const graph = groupByPath(readGraph({ nodes }));
    expect(nestingOf(graph)).toBe('add,add,m{relu,relu}');
    expect(graph.item('0')).toEqual(jasmine.objectContaining({ data: { label: 'm/relu' }, fullName: 'm/relu' }));
  });

  it('goes by ids if the labels are no paths, and keeps those labels', () => {
    const nodes = ['a/x', 'a/y'].map((id) => ({ id, data: { label: 'Conv' } }));
    expect(nestingOf(groupByPath(readGraph({ nodes })))).toBe('a{Conv,Conv}');
  });

  it('groups within each given combo, with ids that are free', () => {
    const nodes = [
      { id: 'a/1', combo: 'G' },
      { id: 'a/2', combo: 'G' },
      { id: 'a/3' },
      { id: 'a/4' },
      { id: 'path:a' },
    ];
    const graph = groupByPath(readGraph({ nodes, combos: [{ id: 'G' }] }));
    expect(nestingOf(graph)).toBe('path:a,G{a{1,2}},a{3,4}');
    expect(graph.combos.map(({ id }) => id)).toEqual(['G', 'path:G:a', "path:a'"]);
  });

  it('returns the graph itself when there is nothing to group', () => {
    for (const graph of [named([]), named(['a', 'b']), named(['a/x', 'b/x'])]) expect(groupByPath(graph)).toBe(graph);
  });

  it('refuses bad options, and nesting over the limit', () => {
    const graph = named(['a/x', 'a/y']);
    expect(() => groupByPath({} as Graph)).toThrowError(/takes a Graph/);
    expect(() => groupByPath(graph, { separator: '' })).toThrowError(/separator/);
    expect(() => groupByPath(graph, { path: () => 'a/x' as never })).toThrowError(/"a\/x" must be a list/);
    const stairs = named(Array.from({ length: 150 }, (_, depth) => `${'a/'.repeat(depth)}x`));
    expect(() => groupByPath(stairs)).toThrowError(/100 levels/);
  });

  it('spells each name with the labels down to it, in combos of two members or more', () => {
    const name = fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 5 }).map((parts) => [...parts, ''].join('/'));
    expectProperty(
      fc.property(fc.array(name, { maxLength: 20 }), (folders) => {
        const graph = groupByPath(named(folders.map((folder, index) => `${folder}n${index}`)));
        for (const { id } of graph.nodes) {
          const labels = [id, ...graph.ancestorsOf(id)].map((each) => labelOf(graph.item(each)!) ?? each);
          throwUnless(labels.reverse().join('/')).toBe(id);
        }
        for (const { id } of graph.combos) throwUnless(graph.childrenOf(id).length).toBeGreaterThan(1);
      }),
      { seed: 18, numRuns: 200 },
    );
  });
});
