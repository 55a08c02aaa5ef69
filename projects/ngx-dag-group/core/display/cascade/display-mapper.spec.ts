import { readGraph } from '../../formats/read';
import { Fold } from '../../model/fold';
import { Graph } from '../../model/graph';
import { combo, draw, edge, mapperWith, nested, node } from '../display.fixtures';
import { givenSize } from '../geometry/metrics';
import type { ComboMapper, NodeMapper } from '../mappers';

describe('DisplayMapper', () => {
  describe('priority', () => {
    const fillOf = (style: object | undefined, mappers: NodeMapper[], states: string[] = []) => {
      const { mapper } = mapperWith({ node: mappers, types: [{ name: 'T', style: { fill: 'gold' } }] });
      return draw(mapper.node({ id: 'n', ...style }, states)).path('keyShape').style.fill;
    };
    const own = { type: 'T', style: { fill: 'red' } };
    const input = { fill: 'green', state: { busy: { fill: 'pink' } } };

    it('runs from the theme through type, data and each mapper to states', () => {
      expect(fillOf(undefined, [])).toBe('var(--dag-surface)');
      expect(fillOf({ type: 'T' }, [])).toBe('gold');
      expect(fillOf(own, [])).toBe('red');
      expect(fillOf(own, [input])).toBe('green');
      expect(fillOf(own, [input, { keyShape: { fill: 'blue' } }])).toBe('blue');
      expect(fillOf(own, [input, { fill: 'blue' }], ['busy'])).toBe('pink');
      expect(fillOf(own, [input, { state: { busy: { fill: 'teal' } } }], ['busy'])).toBe('teal');
    });

    it('keeps what a higher level leaves out or gives nothing for', () => {
      expect(fillOf(own, [{ keyShape: { stroke: 'blue' } }, { fill: () => undefined }, () => null])).toBe('red');
    });

    it('lets the higher level win when the two write a size in different ways', () => {
      const sizeOf = (...mappers: NodeMapper[]) =>
        givenSize(mapperWith({ node: mappers }).mapper.node({ id: 'n' }, []));
      expect(sizeOf({ width: 10, height: 10 }, { size: 50 })).toEqual({ width: 50, height: 50 });
      expect(sizeOf({ size: [10, 20] }, { r: 15 })).toEqual({ width: 30, height: 30 });
      expect(sizeOf({ size: [10, 20] }, { width: 70 })).toEqual({ width: 70, height: 20 });
    });
  });

  describe('ways to write a style', () => {
    const ways: Record<string, NodeMapper> = {
      shapes: { type: 'star', keyShape: { fill: 'red' }, labelShape: { text: 'n!', position: 'top' } },
      'flat keys': { type: 'star', fill: 'red', labelText: 'n!', labelPlacement: 'top' },
      style: { type: 'star', style: { fill: 'red', labelText: (d) => `${d.id}!`, labelPlacement: () => 'top' } },
      'style in style': { style: { type: 'star', style: { fill: 'red', label: 'n!', labelPosition: 'top' } } },
      'functions at any depth': {
        type: () => 'star',
        keyShape: () => ({ fill: 'red' }),
        labelShape: { text: (d) => `${d.id}!`, position: 'top' },
      },
      'a G6 5 beta result': ({ id }) => ({
        id,
        data: { type: 'star-node', keyShape: { fill: 'red' }, labelShape: { text: `${id}!`, position: 'top' } },
      }),
    };
    for (const [name, mapper] of Object.entries(ways)) {
      it(`reads ${name}`, () => {
        const display = node(mapper);
        expect([display.outline, display.keyShape.fill, display.label, display.labelShape.position]).toEqual([
          'star',
          'red',
          'n!',
          'top',
        ]);
      });
    }

    it('types the payload, and gives mappers an empty data and style where the model has none', () => {
      const typed: NodeMapper<{ name?: string }> = { label: (d) => d.data.name ?? String(d.style['x'] ?? 'none') };
      // @ts-expect-error: the payload has no such field
      const wrong: NodeMapper<{ name: string }> = { label: (d) => d.data.nome };
      expect(mapperWith({ node: [typed, wrong] }).mapper.node({ id: 'n' }, []).label).toBe('none');
    });

    it('reads shapes in the data, and leaves the host’s other fields alone', () => {
      const data = Object.freeze({ keyShape: Object.freeze({ fill: 'red' }), size: 9000, fill: 'full', type: 'star' });
      const display = mapperWith().mapper.node(Object.freeze({ id: 'n', data, owner: 'me', opacity: 'high' }), []);
      expect([display.keyShape.fill, display.outline, display['owner'], display.opacity]).toEqual([
        'red',
        'rect',
        'me',
        undefined,
      ]);
      expect(givenSize(display).width).toBeUndefined();
      expect(display.data).toBe(data);
    });

    it('labels an item with its id and an edge with nothing', () => {
      expect([node().label, combo().label, edge().label]).toEqual(['n', 'G', '']);
    });

    it('copes with names that objects inherit', () => {
      const style = JSON.parse(
        '{"otherShapes":{"__proto__":{"r":3},"constructor":{"r":4}},"__proto__":{"fill":"red"}}',
      );
      const display = mapperWith({ node: [{ state: {} }] }).mapper.node({ id: '__proto__', style }, ['constructor']);
      expect(draw(display).ids).toEqual(['keyShape', 'labelShape', '__proto__', 'constructor']);
      expect(display.keyShape.fill).toBe('var(--dag-surface)');
    });
  });

  describe('identity', () => {
    const a = { id: 'a' };
    const b = { id: 'b' };

    it('maps an element again only when its model or states change', () => {
      const fill = jasmine.createSpy().and.returnValue('red');
      const { mapper } = mapperWith({ node: [{ fill }] });
      const first = mapper.node(a, ['x']);
      expect(mapper.node(a, ['x'])).toBe(first);
      expect(fill).toHaveBeenCalledTimes(1);
      expect(mapper.node(a, ['y'])).not.toBe(first);
      expect(mapper.node({ id: 'a', data: { v: 1 } }, ['y']).data).toEqual({ v: 1 });
    });

    it('keeps the displays that a new mapper does not change, and other kinds unmapped', () => {
      const fill = jasmine.createSpy();
      const combos = [{ fill }];
      const graph = nested();
      const { mapper } = mapperWith({ combo: combos });
      const before = [mapper.node(a, []), mapper.node(b, []), mapper.combo(graph.item('G')!, [], false, graph)];
      mapper.configure({ combo: [...combos], node: [{ fill: (d) => (d.id === 'a' ? 'red' : undefined) }] });
      expect(mapper.node(a, []).keyShape.fill).toBe('red');
      expect(before[1]).toBe(mapper.node(b, []));
      expect(before[2]).toBe(mapper.combo(graph.item('G')!, [], false, graph));
      expect(fill).toHaveBeenCalledTimes(1);
    });

    it('shares the shapes of unstyled elements, placed ones too', () => {
      const { mapper } = mapperWith({ node: [{ fill: 'red' }] });
      expect(mapper.node(a, []).keyShape).toBe(mapper.node({ id: 'b', style: { x: 1, y: 2 } }, []).keyShape);
    });

    it('forgets what has left the graph', () => {
      const { mapper } = mapperWith();
      const gone = mapper.node(b, []);
      const kept = mapper.node(a, []);
      mapper.prune(readGraph({ nodes: [a] }));
      expect(mapper.node(a, [])).toBe(kept);
      expect(mapper.node(b, [])).not.toBe(gone);
    });
  });

  describe('a combo', () => {
    it('counts its nodes, children or descendants, or shows what a function gives', () => {
      const markers: ComboMapper[] = [
        {},
        { marker: 'child-count' },
        { marker: 'descendant-count' },
        { style: { collapsedMarkerType: 'node-count' } },
        { marker: (_, { nodes }) => nodes.map(({ id }) => id).join('') },
        { collapsedMarkerType: (children) => children.map(({ id }) => id).join('') },
      ];
      const shown = markers.map(
        (each) => draw(combo(each, true), { width: 200, height: 46 }).text('markerShape:text').text,
      );
      expect(shown).toEqual(['3', '2', '4', '3', 'abc', 'aH']);
      expect(draw(combo({ collapsedMarker: false }, true)).ids).not.toContain('markerShape');
    });

    it('follows its descendants, and ignores other changes', () => {
      const marker = jasmine
        .createSpy()
        .and.callFake((_, { nodes }) => nodes.filter((each: { data?: object }) => each.data).length);
      const { mapper } = mapperWith({ combo: [{ marker }] });
      const graph = nested();
      const failing = (id: string) =>
        new Graph({ ...graph.data, nodes: graph.nodes.map((n) => (n.id === id ? { ...n, data: {} } : n)) });
      const map = (version: Graph) => mapper.combo(graph.item('G')!, [], true, version);
      const first = map(graph);
      expect(map(failing('x'))).toBe(first);
      expect(marker).toHaveBeenCalledTimes(1);
      expect([first.marker, map(failing('c')).marker]).toEqual(['0', '1']);
    });

    it('recounts when a member goes, and has another tint than its parent', () => {
      const { mapper } = mapperWith();
      const graph = nested();
      const [outer, inner] = ['G', 'H'].map((id) => mapper.combo(graph.item(id)!, [], false, graph));
      expect(outer.children).toEqual(['a', 'H']);
      expect(inner.keyShape.fill).not.toBe(outer.keyShape.fill);
      const smaller = new Graph({ ...graph.data, nodes: graph.nodes.slice(0, -1) });
      expect(mapper.combo(graph.item('G')!, [], false, smaller).marker).toBe('2');
    });
  });

  it('gives a merged edge what its originals share', () => {
    const graph = readGraph({
      nodes: [{ id: 'x' }, { id: 'a', combo: 'G' }, { id: 'b', combo: 'G' }],
      combos: [{ id: 'G' }],
      edges: [
        { id: '1', source: 'x', target: 'a', data: { label: 'one' }, style: { stroke: 'red', lineWidth: 4 } },
        { id: '2', source: 'x', target: 'b', data: { label: 'two' }, style: { stroke: 'red', lineWidth: 9 } },
      ],
    });
    const { mapper } = mapperWith();
    const map = () => mapper.edge(new Fold(graph, new Set(['G'])).edgeFor('1')!, [], graph);
    expect(map()).toEqual(
      jasmine.objectContaining({ id: '1', source: 'x', target: 'G', edges: ['1', '2'], count: 2, label: '' }),
    );
    expect(map().keyShape).toEqual({ ...edge().keyShape, stroke: 'red' });
    expect(map().data).toBeUndefined();
    expect(map()).toBe(map());
    expect(mapper.edge(new Fold(graph, new Set()).edgeFor('1')!, [], graph).label).toBe('one');
  });

  describe('problems', () => {
    const problemsOf = (style: object, config = {}) => {
      const { mapper, problems } = mapperWith(config);
      const displays = ['a', 'b'].map((id) => mapper.node({ id, style: { ...style } }, []));
      return { display: displays[0], found: problems.map(({ severity, code }) => `${severity} ${code}`), problems };
    };

    it('falls back for just the elements on which a mapper throws, and reports once', () => {
      const cause = new Error('no');
      const fill = ({ id }: { id: string }) => {
        if (id !== 'ok') throw cause;
        return 'red';
      };
      const { mapper, problems } = mapperWith({ node: [{ fill }] });
      const fills = ['a', 'ok', 'b'].map((id) => mapper.node({ id }, []).keyShape.fill);
      expect(fills).toEqual(['var(--dag-surface)', 'red', 'var(--dag-surface)']);
      expect(problems).toEqual([
        jasmine.objectContaining({ severity: 'error', code: 'callback-failed', ids: ['a'], cause }),
      ]);
    });

    it('warns once of an unknown type, but not of templates and stock types', () => {
      const { display, found, problems } = problemsOf({ type: 'task' });
      expect([found, display.keyShape]).toEqual([['warning unknown-type'], node().keyShape]);
      expect(problems[0].message).toContain('"task"');
      expect(problemsOf({ type: 'task' }, { templateTypes: new Set(['task']) }).found).toEqual([]);
      for (const type of ['input', 'output', 'default', 'group', 'rect-node', 'cubic-horizontal', 'loop']) {
        expect(problemsOf({ type }).found).withContext(type).toEqual([]);
      }
    });

    it('refuses malformed levels of detail', () => {
      const level = (from: number, to: number, primary = false) => ({ zoomRange: [from, to], primary });
      for (const lodLevels of [
        5,
        [],
        [null],
        [level(0, 1)],
        [level(2, 1, true)],
        [level(0, 2, true), level(1, 3)],
        [level(0, 1, true), level(1, 2, true)],
      ]) {
        const { display, found } = problemsOf({ lodLevels });
        expect([display.lodLevels, found])
          .withContext(JSON.stringify(lodLevels))
          .toEqual([undefined, ['warning bad-value']]);
      }
    });

    it('never loads a script address', () => {
      for (const src of ['javascript:alert(1)', ' JaVa\tScript:x', 'vbscript:x', 'data:text/html,x']) {
        const { display, found } = problemsOf({ type: 'image', src, iconSrc: src, otherShapes: { o: { src } } });
        expect(found).toEqual(['warning unsafe-url']);
        expect(JSON.stringify(draw(display).marks)).not.toMatch(/script|html|"image"/i);
      }
      expect(problemsOf({ fill: 'url(#elsewhere)' }).display.keyShape.fill).toBe('var(--dag-surface)');
    });

    it('reads numeric text, and drops other numbers that are not finite', () => {
      const { display, found } = problemsOf({ lineWidth: '3', labelFontSize: NaN });
      expect([display.keyShape.lineWidth, display.labelShape.fontSize, found]).toEqual([3, 13, ['warning bad-value']]);
    });
  });
});
