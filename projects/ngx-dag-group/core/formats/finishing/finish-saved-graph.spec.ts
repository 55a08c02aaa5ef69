import { expectProperty } from '@support/properties';
import fc from 'fast-check';
import { renderSvg } from '../../export/render-svg';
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

  it('gives a graph that can be drawn, whatever it holds', () => {
    const pieces = fc.constantFrom(
      ...'node edge . # [ ] : , = > ? " a load big data( mapData( ) 1 __proto__'.split(' '),
      ' ',
    );
    const text = fc.array(pieces, { maxLength: 8 }).map((list) => list.join(''));
    const names = fc.constantFrom(
      'label',
      'shape',
      'shape-polygon-points',
      'width',
      'color',
      'line-style',
      'text-valign',
    );
    const value = fc.oneof(text, fc.constant('polygon'), fc.jsonValue({ maxDepth: 1 }));
    const rule = fc.record({ selector: fc.oneof(fc.constant('*'), value), style: fc.dictionary(names, value) });
    const property = fc.property(fc.array(rule, { maxLength: 3 }), (rules) => {
      const svg = renderSvg(styled(...rules), { onProblem: ({ severity }) => throwUnless(severity).toBe('warning') });
      throwUnless(svg).not.toContain('NaN');
    });
    expectProperty(property, { seed: 7, numRuns: 60 });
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

describe('looks that stand in for code', () => {
  const card = (id: string, x: number, y: number) => ({
    id,
    type: 'form',
    position: { x, y },
    width: 330,
    height: 400,
  });
  const edges = [{ source: 'a', target: 'b', sourceHandle: 'out' }];

  it('give a large card a large label', () => {
    const { nodes } = read({ nodes: [card('a', 0, 0), { ...card('b', 400, 0), height: 60 }] });
    expect(nodes.map(({ style }) => style!['labelFontSize'])).toEqual([30, undefined]);
  });

  it('put handles on the left and right where the positions flow that way', () => {
    const sideOf = (x: number, y: number) =>
      read({ nodes: [card('a', 0, 0), card('b', x, y)], edges }).nodes[0]['sourcePosition'];
    expect([sideOf(400, 900), sideOf(50, 900)]).toEqual(['right', undefined]);
  });

  it('are circles where a badge would cover the label of a card', () => {
    const typesWith = (placement: string) =>
      read({ nodes: [{ id: 'a', style: { badges: [{ text: 'Urgent', placement }] } }, { id: 'b' }] }).nodes.map(
        ({ type }) => type,
      );
    expect([typesWith('left'), typesWith('left-top')]).toEqual([
      ['circle', 'circle'],
      [undefined, undefined],
    ]);
  });
});

describe('a React Flow file that is still to be laid out', () => {
  const directionOf = (fields: object, top: object = {}) =>
    read({
      nodes: ['a', 'b'].map((id) => ({ id, position: { x: 0, y: 0 }, ...fields })),
      edges: [{ source: 'a', target: 'b' }],
      ...top,
    }).data['direction'];

  it('flows as its handles face', () => {
    const nodes = [{}, { type: 'input' }, { sourcePosition: 'left' }, { type: 'form' }];
    expect(nodes.map((fields) => directionOf(fields))).toEqual(['TB', 'TB', 'RL', undefined]);
  });

  it('keeps a direction of its own', () => {
    expect(directionOf({}, { direction: 'LR' })).toBe('LR');
  });
});
