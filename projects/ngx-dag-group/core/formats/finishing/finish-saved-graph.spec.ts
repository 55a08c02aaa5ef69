import { labelOf } from '../../model/fields';
import { readGraph } from '../read';
import { finishSavedGraph } from './finish-saved-graph';

const read = (input: unknown) => finishSavedGraph(readGraph(input));

describe('a Cytoscape.js stylesheet', () => {
  const elements = [
    {
      data: { id: 'a', parent: 'G', load: 25, kind: 'db, cache', on: true, info: { tint: 'teal' } },
      classes: 'big hot',
    },
    { data: { id: 'b', load: 80, on: false }, classes: ['big'] },
    { data: { id: 'G' } },
    { data: { id: 'e', source: 'a', target: 'b', verb: 'reads' } },
  ];
  const styled = (...style: object[]) => read({ elements, style });

  it('gets a warning where it is not applied', () => {
    const input = { elements, style: [{ selector: 'node', style: { opacity: 0.5 } }] };
    expect(readGraph(input).warnings.map(({ message }) => message)).toEqual([jasmine.stringMatching(/readAny/)]);
    expect(read(input).warnings).toEqual([]);
  });

  it('selects by group, class, id, data and nesting', () => {
    const selected = {
      '*': 'abGe',
      node: 'abG',
      edge: 'e',
      '.big.hot': 'a',
      '.big, #G': 'abG',
      ':parent': 'G',
      '$node > node': 'G',
      'node:child': 'a',
      '[load > 30]': 'b',
      '[kind = "db, cache"]': 'a',
      "[kind ^= 'db']": 'a',
      '[?on]': 'a',
      '[on]': 'ab',
      'node[^on]': 'G',
      '[source = "a"]': 'e',
      'node:selected': '',
      core: '',
    };
    for (const [selector, ids] of Object.entries(selected)) {
      const graph = styled({ selector, css: { opacity: 0.5 } });
      const faded = [...'abGe'].filter((id) => graph.element(id)!.style?.['opacity'] === 0.5);
      expect([selector, faded.join(''), graph.warnings]).toEqual([selector, ids, []]);
    }
  });

  it('warns of a selector that it cannot follow', () => {
    const { warnings } = styled({ selector: 'node -> node', style: {} }, { selector: ':odd', style: {} });
    expect(warnings[0].message).toBe('The stylesheet\'s rule for "node -> node" is not applied, nor are 1 more.');
  });

  it('maps data, and lets the last rule win', () => {
    const graph = styled(
      { selector: 'node', style: { 'background-color': 'grey', shape: 'round-rectangle', 'text-valign': 'center' } },
      { selector: 'node', style: { 'background-color': 'data(info.tint)', width: 'mapData(load, 0, 50, 20, 60)' } },
      { selector: '#b', style: { display: 'none' } },
      { selector: 'edge', style: { label: 'data(verb)', width: '3px', 'line-style': 'dashed' } },
      { selector: 'edge', style: { 'source-arrow-shape': 'square', 'target-arrow-shape': 'none' } },
    );
    const has = (fields: object) => jasmine.objectContaining(fields);
    expect(graph.item('a')).toEqual(
      has({ type: 'rect', style: has({ fill: 'teal', width: 40, labelPlacement: 'center' }) }),
    );
    expect(graph.item('b')!.style).toEqual(has({ fill: 'grey', width: 60, display: 'none' }));
    expect(graph.edges[0].style).toEqual(
      has({ labelText: 'reads', lineWidth: '3px', lineDash: [6, 3], startArrowType: 'rect', endArrowVisible: false }),
    );
  });
});

describe('Cytoscape.js shapes', () => {
  it('become outlines, and other types stay', () => {
    const types = ['round-diamond', 'octagon', 'polygon', 'constructor'];
    const { nodes } = read(types.map((type) => ({ data: { type, points: [0, -1, 1, 1, -1, 1] } })));
    expect(nodes.map(({ type }) => type)).toEqual(['diamond', 'polygon', 'polygon', 'constructor']);
    expect(nodes[1].style!['points']).toHaveSize(8);
    expect(JSON.stringify(nodes[2].style!['points'])).toBe('[[0.5,0],[1,1],[0,1]]');
  });
});

describe('guessed labels', () => {
  const hash = (digit: number) => String(digit).repeat(32);

  it('come from the field that tells items with opaque ids apart', () => {
    const payloads = [{ zone: 'eu', job: 'load' }, { zone: 'eu', job: 'sort' }, { zone: 'eu' }];
    const { nodes } = read({
      nodes: payloads.map((data, i) => ({ id: hash(i), data: { key: hash(i + 3), ...data } })),
    });
    expect(nodes.map(labelOf)).toEqual(['load', 'sort', 'eu']);
  });

  it('come from a description of the item one level down', () => {
    const { nodes } = read({ nodes: [{ id: 'step-x7', data: { metadata: { displayName: 'Sort' } } }] });
    expect(nodes.map(labelOf)).toEqual(['Sort']);
  });

  it('replace no label, and no id that can be read', () => {
    const data = { job: 'load', owner: { name: 'Ada' } };
    const graph = readGraph({
      nodes: [
        { id: 'fetch', data },
        { id: hash(1), label: '', data },
      ],
    });
    expect(finishSavedGraph(graph)).toBe(graph);
  });
});
