import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { graphOf } from '@support/notation';
import { idsOf, latest, record, refusal } from '@support/streams';
import { pipeline } from '@support/workload';
import { ComboService } from './combo.service';

describe('ComboService', () => {
  let service: ComboService;
  const shown = () => {
    const { nodes, combos, edges } = latest(service.display$);
    return [...idsOf(nodes), ...idsOf(combos), ...edges.map(({ source, target }) => `${source}>${target}`)]
      .sort()
      .join(' ');
  };

  beforeEach(() => {
    service = new ComboService();
    service.setData(graphOf('A{B{n},m} x>n x>m'));
  });

  describe('collapsing', () => {
    it('restores each inner combo’s own state', () => {
      service.collapse('B');
      service.collapse('A');
      expect(shown()).toBe('A x x>A');
      service.expand('A');
      expect(shown()).toBe('A B m x x>B x>m');
    });

    it('opens and closes all, and to a depth', () => {
      service.collapseAll();
      expect(latest(service.collapsed$)).toEqual(['A', 'B']);
      service.expandToDepth(1);
      expect(latest(service.collapsed$)).toEqual(['B']);
      service.expandAll();
      expect(latest(service.collapsed$)).toEqual([]);
    });

    it('gives a merged edge its originals and their count', () => {
      service.toggle('A');
      expect(latest(service.display$).edges).toEqual([jasmine.objectContaining({ edges: ['x>n', 'x>m'], count: 2 })]);
    });

    it('takes numbers as ids', () => {
      service.setData({ nodes: [{ id: 1, combo: 2 }], combos: [{ id: 2 }] });
      service.collapse(2);
      expect(latest(service.collapsed$)).toEqual(['2']);
    });
  });

  describe('streams', () => {
    it('replay, then emit once for each command or batch, and not for one that changes nothing', () => {
      const collapsed = record(service.collapsed$);
      const display = record(service.display$);
      const model = record(service.model$);
      service.batch(() => ['B', 'A', 'B'].forEach((id) => service.toggle(id)));
      service.collapse('A');
      service.setData(graphOf('A{B{n},m} x>n x>m'));
      expect(collapsed).toEqual([[], ['A']]);
      expect([display.length, model.length]).toEqual([2, 1]);
    });

    it('never show a half-applied change, even to a subscriber who gives commands', () => {
      service.collapsed$.subscribe((ids) => ids.includes('B') && service.collapse('A'));
      const seen = record(service.collapsed$);
      let inside: string[] = [];
      service.batch(() => {
        service.collapse('B');
        inside = latest(service.collapsed$);
      });
      expect(inside).toEqual([]);
      expect(seen).toEqual([[], ['B'], ['B', 'A']]);
    });

    it('keep the identity of the display models that did not change', () => {
      const before = latest(service.display$);
      const data = graphOf('A{B{n},m} x>n x>m');
      service.setData({
        ...data,
        nodes: data.nodes.map((node) => (node.id === 'm' ? { ...node, data: { label: 'M' } } : node)),
      });
      const after = latest(service.display$);
      expect(idsOf(after.nodes.filter((node) => !before.nodes.includes(node)))).toEqual(['m']);
      expect(after.edges).toBe(before.edges);
    });

    it('complete on destroy', () => {
      const streams = Object.entries(service).filter(([name]) => name.endsWith('$'));
      const open = new Set(streams.map(([name]) => name));
      for (const [name, stream] of streams) stream.subscribe({ complete: () => open.delete(name) });
      service.ngOnDestroy();
      expect(streams.length).toBeGreaterThan(10);
      expect([...open]).toEqual([]);
    });
  });

  describe('problems', () => {
    it('refuses an unknown id, and changes nothing', () => {
      const problems = record(service.problems$);
      expect(refusal(() => service.collapse(['A', 'nobody']))).toBe('unknown-id');
      expect(refusal(() => service.toggle('x'))).toBe('unknown-id');
      expect(latest(service.collapsed$)).toEqual([]);
      expect(problems.map(({ ids }) => ids)).toEqual([['nobody'], ['x']]);
    });

    it('keeps the last good graph, and its streams, after bad data', () => {
      const models = record(service.model$);
      expect(refusal(() => service.setData('{ nope'))).toBe('not-json');
      service.setData(graphOf('a'));
      expect(models.map((graph) => graph.nodes.length)).toEqual([3, 1]);
    });

    it('warns once of an edge with an unknown end, and draws it when the end exists', () => {
      const problems = record(service.problems$);
      const edges = [{ id: 'e', source: 'a', target: 'b' }];
      service.setData({ nodes: [{ id: 'a' }], edges });
      service.setData({ nodes: [{ id: 'a' }, { id: 'c' }], edges });
      expect(problems).toEqual([
        jasmine.objectContaining({ severity: 'warning', code: 'unknown-end', ids: ['e', 'b'] }),
      ]);
      service.addNode({ id: 'b' });
      expect(shown()).toBe('a a>b b c');
    });

    it('sends what nobody subscribes to to ErrorHandler and the console', () => {
      const handleError = jasmine.createSpy();
      const warn = spyOn(console, 'warn');
      TestBed.configureTestingModule({
        providers: [ComboService, { provide: ErrorHandler, useValue: { handleError } }],
      });
      const injected = TestBed.inject(ComboService);
      injected.setData({ nodes: [{ id: 'a', combo: 'G' }, { id: 'b' }] });
      injected.setNode(() => {
        throw new Error('broken');
      });
      expect(latest(injected.display$).nodes.length).toBe(2);
      expect(handleError).toHaveBeenCalledOnceWith(jasmine.objectContaining({ code: 'callback-failed' }));
      expect(warn).toHaveBeenCalledTimes(1);
    });
  });

  describe('new data', () => {
    it('keeps closed combos closed and the selection, and forgets what is gone', () => {
      service.collapse(['A', 'B']);
      service.select(['x', 'n']);
      service.setData(graphOf('A{m,k} x>m'));
      expect([latest(service.collapsed$), latest(service.selection$)]).toEqual([['A'], ['x']]);
    });

    it('closes a marked combo once, and follows the data when that changes its mind', () => {
      const marked = (collapsed: boolean, label: string) => ({
        nodes: [{ id: 'a', combo: 'G', label }],
        combos: [{ id: 'G', style: { collapsed } }],
      });
      const seen = record(service.collapsed$);
      service.setData(marked(true, 'first'));
      service.expand('G');
      service.setData(marked(true, 'second'));
      expect(seen).toEqual([[], ['G'], []]);
      service.collapse('G');
      service.setData(marked(false, 'second'));
      expect(latest(service.collapsed$)).toEqual([]);
    });

    it('starts afresh on request', () => {
      service.collapse('A');
      service.search('n');
      service.setData(graphOf('A{B{n},m} x>n x>m'), { fresh: true });
      expect([latest(service.collapsed$), latest(service.matches$), latest(service.canUndo$)]).toEqual([[], [], false]);
    });

    it('loads in slices, and gives way to newer data', async () => {
      let clock = 0;
      spyOn(performance, 'now').and.callFake(() => (clock += 60));
      const progress = record(service.progress$);
      const first = service.loadData(pipeline(10_000));
      const second = service.loadData(pipeline(9000));
      expect(service.graph.nodes.length).toBe(3);
      expect(await Promise.all([first, second])).toEqual([false, true]);
      expect(service.graph.nodes.length).toBe(9000);
      expect(progress.some((step) => step?.phase === 'reading')).toBeTrue();
      expect(progress.at(-1)).toBeNull();
    });
  });

  describe('states', () => {
    const statesOf = (id: string) => latest(service.display$).nodes.find((node) => node.id === id)!.states;

    it('come from the data until a command replaces them, with `selected` kept in the selection', () => {
      service.setData({ nodes: [{ id: 'a', states: ['selected', 'failed'] }, { id: 'b' }] });
      expect([latest(service.selection$), statesOf('a')]).toEqual([['a'], ['failed', 'selected']]);
      service.setElementState('a', 'active');
      service.setElementState('b', ['selected']);
      expect([latest(service.selection$), statesOf('a'), service.getElementState('b')]).toEqual([
        ['b'],
        ['active'],
        ['selected'],
      ]);
    });

    it('tell an edge from a node with the same id', () => {
      service.setData({ nodes: [{ id: '1' }, { id: '2' }], links: [{ id: '1', source: '1', target: '2' }] });
      service.select('edge:1');
      expect([statesOf('1'), latest(service.display$).edges[0].states]).toEqual([[], ['selected']]);
      service.remove();
      expect(shown()).toBe('1 2');
    });
  });

  it('maps again only the elements that changed', () => {
    const mapped: string[] = [];
    service.setNode((node) => {
      mapped.push(node.id);
      return { fill: String(node.data['color'] ?? 'gray') };
    });
    const displays = record(service.display$);
    mapped.length = 0;
    service.updateNode('m', { data: { color: 'red' } });
    expect(mapped).toEqual(['m']);
    expect(displays.at(-1)!.nodes.find(({ id }) => id === 'm')!.keyShape.fill).toBe('red');
  });
});
