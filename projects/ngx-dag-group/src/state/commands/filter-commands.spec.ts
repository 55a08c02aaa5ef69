import { computed } from '@angular/core';
import { graphOf } from '@support/notation';
import { idsOf, latest, record, refusal } from '@support/streams';
import type { GraphData } from 'ngx-dag-group/core';
import { Subject } from 'rxjs';
import { ComboService } from '../combo.service';
import version1 from '../saved/fixtures/state-v1.json';

let service: ComboService;

function open(notation: string) {
  service = new ComboService();
  service.setData(graphOf(notation));
}

const items = () =>
  idsOf([...service.display().nodes, ...service.display().combos])
    .sort()
    .join(' ');
const edges = () =>
  service
    .display()
    .edges.map(({ source, target }) => `${source}>${target}`)
    .sort()
    .join(' ');
const item = (id: string) => [...service.display().nodes, ...service.display().combos].find((each) => each.id === id)!;
const inState = (state: string) =>
  idsOf(
    Object.values(service.display())
      .flat()
      .filter(({ states }) => states.includes(state)),
  )
    .sort()
    .join(' ');

function withFields(notation: string, id: string, fields: object): GraphData {
  const data = graphOf(notation);
  return { ...data, nodes: data.nodes.map((node) => (node.id === id ? { ...node, ...fields } : node)) };
}

describe('hiding', () => {
  const GRAPH = 'G{a,b,H{c}} E{} x>a a>b b>c c>y';
  beforeEach(() => open(GRAPH));

  it('takes edges and emptied combos with it, and leaves the graph and the selection alone', () => {
    const { graph } = service;
    service.select('c');
    service.hide(['c', 'x>a']);
    expect([items(), edges(), service.hidden()]).toEqual(['E G a b x y', 'a>b', ['c', 'x>a']]);
    service.collapse('G');
    expect(item('G')['marker']).toBe('2');
    service.show(['c', 'x>a']);
    expect([item('G')['marker'], edges(), service.selection()]).toEqual(['3', 'G>y x>G', ['c']]);
    expect(service.graph).toBe(graph);
  });

  it('shows the way to what is shown again', () => {
    service.hide(['G', 'c', 'b']);
    service.show('H');
    expect([items(), service.hidden()]).toEqual(['E G H a c x y', ['b']]);
    service.show('a>b');
    expect(service.hidden()).toEqual([]);
  });

  it('tells an edge from a node with the same id', () => {
    service.setData({ nodes: [{ id: 1 }, { id: 2 }], edges: [{ id: 1, source: 1, target: 2 }] });
    service.hide('edge:1');
    expect([items(), edges(), service.hidden()]).toEqual(['1 2', '', ['edge:1']]);
  });

  it('follows live data with a predicate, to which showing makes an exception', () => {
    service.hide((node) => !!node.data?.['done']);
    service.setData(withFields(GRAPH, 'a', { data: { done: true } }));
    expect(service.hidden()).toEqual(['a']);
    service.setData(withFields(GRAPH, 'b', { data: { done: true } }));
    service.hide(({ target }) => target === 'y', 'edge');
    expect([service.hidden(), edges()]).toEqual([['b', 'c>y'], 'x>a']);
    service.show('b');
    expect(edges()).toBe('a>b b>c x>a');
  });

  it('reports a predicate that throws once, and hides nothing for it', () => {
    const problems = record(service.problems$);
    service.hide(() => {
      throw new Error('no');
    });
    expect([items(), problems.map(({ code }) => code)]).toEqual(['E G H a b c x y', ['callback-failed']]);
  });

  it('starts as the data says, and holds until the data changes its mind', () => {
    const hidden = { style: { visibility: 'hidden' } };
    service.setData(withFields(GRAPH, 'a', hidden), { fresh: true });
    expect([service.hidden(), service.canUndo()]).toEqual([['a'], false]);
    service.showAll();
    const saved = service.getState();
    service.setData(withFields(GRAPH, 'a', { ...hidden, data: { n: 1 } }));
    expect(service.hidden()).toEqual([]);
    service.restoreState(version1);
    expect(service.hidden()).toEqual(['a']);
    service.restoreState(saved);
    expect(service.hidden()).toEqual([]);
    service.setData(withFields(GRAPH, 'b', hidden));
    expect(service.hidden()).toEqual(['b']);
    service.setData(graphOf(GRAPH));
    expect(service.hidden()).toEqual([]);
  });

  it('obeys a mapper, in each way of writing one', () => {
    service.setNode(({ id }) => ({ visible: id !== 'a' }));
    service.setCombo({ style: { visible: (_, { nodes }) => nodes.length > 1 } });
    expect(items()).toBe('G b x y');
    service.reveal('a');
    service.setEdge({ visible: false });
    expect([items(), edges()]).toEqual(['G a b x y', '']);
  });

  it('bridges hidden nodes with dashed edges, but no hidden edge', () => {
    service.hide(['a', 'b']);
    service.setBridging(true);
    expect(edges()).toBe('c>y x>c');
    expect(service.display().edges.map(({ keyShape }) => keyShape.lineDash)).toEqual([undefined, [10, 5]]);
    service.highlightLineage('y');
    expect(inState('dimmed')).toBe('E');
    service.hide('a>b');
    expect(edges()).toBe('c>y');
  });

  it('lets search find a hidden item by its mapped label, count only the others, and reveal it', () => {
    service.setNode({ labelText: ({ id }) => (id < 'c' ? `task ${id}` : id) });
    service.hide('a');
    service.collapse('G');
    expect([service.search('task'), item('G')['matches']]).toEqual([['a', 'b'], 1]);
    service.reveal('a');
    expect([items(), service.hidden()]).toEqual(['E G H a b c x y', []]);
    service.undo();
    expect([items(), service.hidden()]).toEqual(['E G x y', ['a']]);
  });

  it('agrees with drilling in', () => {
    service.drillInto('H');
    service.hide('y');
    expect(items()).toBe('c from:b');
    service.hide('c');
    expect(service.drillPath()).toEqual(['G']);
    service.drillInto('H');
    expect(items()).toBe('c from:b');
    service.showOnly('x');
    expect([service.drillPath(), items()]).toEqual([[], 'x']);
  });

  it('keeps a lazy combo, and tests its members as they arrive', () => {
    const answer = new Subject<GraphData>();
    service.setLoader(() => answer);
    service.hide(({ id }) => id !== 'p');
    expect(items()).toBe('E');
    service.expand('E');
    answer.next(graphOf('p q'));
    expect(items()).toBe('E p');
  });

  it('is undone step by step, and leaves alone what was no step', () => {
    service.hide('a');
    service.hide('a');
    service.batch(() => {
      service.hide('b');
      service.batch(() => service.hide('y'), { history: false });
    });
    service.remove('a');
    expect(service.hidden()).toEqual(['b', 'y']);
    service.undo();
    service.undo();
    expect([...service.hidden()].sort()).toEqual(['a', 'y']);
    service.undo();
    expect([service.hidden(), service.canUndo()]).toEqual([['y'], false]);
  });

  it('refuses bad input, and changes nothing', () => {
    const before = service.engine.store.state;
    const commands = [
      () => service.hide(['a', 'nope']),
      () => service.show('nope'),
      () => service.showOnly(['a', 'nope']),
      () => service.showMore('nope', 'upstream'),
      () => service.highlight(['a', 'nope']),
      () => service.highlightLineage('nope'),
      () => service.showOnly('a', { upstream: -1 }),
      () => service.showOnly('a', { downstream: 1.5 }),
      () => service.showOnly('a', { downstream: NaN }),
      () => service.showMore('a', 'up' as never),
      () => service.setImpliedEdges(true as never),
      () => service.hide(() => true, 'item' as never),
    ];
    expect(commands.map(refusal)).toEqual([...Array(6).fill('unknown-id'), ...Array(6).fill('bad-option')]);
    expect(service.engine.store.state).toBe(before);
  });
});

describe('a neighbourhood', () => {
  const GRAPH = 'A{a,z} B{b,C{c}} D{d,e} a>b b>c c>d d>e s>d t>d b>u';
  beforeEach(() => {
    open(GRAPH);
    service.collapseAll();
  });

  it('goes so many steps each way, opens its combos, and closes them at its end', () => {
    const pictures = record(service.display$);
    service.showOnly('c', { upstream: Infinity, downstream: 1 });
    expect([items(), edges(), pictures.length]).toEqual(['A B C D a b c d', 'a>b b>c c>d', 2]);
    expect(service.hidden()).toEqual(['z', 'e', 's', 't', 'u']);
    service.showOnly('d');
    expect([items(), [...service.collapsed()].sort()]).toEqual(['D d', ['A', 'B', 'C']]);
    service.showAll();
    expect(service.display()).toEqual(pictures[0]);
    expect(service.filter().active).toBeFalse();
  });

  it('starts at the members of a combo, which stays closed', () => {
    service.showOnly('B', { downstream: 1 });
    expect(items()).toBe('B D d u');
  });

  it('offers what lies beyond it and is not hidden, and grows by a step', () => {
    service.hide('t');
    service.showOnly('d');
    expect(item('d').more).toEqual({ upstream: 2, downstream: 1 });
    service.showMore('d', 'upstream');
    expect([items(), item('d').more, item('s').more]).toEqual([
      'B C D c d s',
      { upstream: 0, downstream: 1 },
      undefined,
    ]);
    service.undo();
    expect(items()).toBe('D d');
  });

  it('follows the data, takes in what is revealed, and ends with its last item', () => {
    service.showOnly('s', { downstream: 1 });
    service.setData(graphOf(`${GRAPH} s>new`));
    service.reveal('a');
    expect(items()).toBe('A D a d new s');
    service.remove('s');
    expect([service.filter().neighbourhood, service.hidden()]).toEqual([null, []]);
    service.undo();
    expect(items()).toBe('A D a d new s');
  });

  it('is saved as JSON, with all else that filters and the highlight', () => {
    service.hide(({ id }) => id === 'b');
    service.setBridging(true);
    service.setImpliedEdges('hide');
    service.showOnly('c', { upstream: Infinity });
    service.showMore('c', 'downstream');
    service.highlightLineage('a');
    const saved = service.getState();
    const picture = service.display();
    const status = service.filter();
    open(GRAPH);
    service.restoreState(JSON.stringify(saved));
    expect([edges(), inState('highlighted')]).toEqual(['a>c c>d', 'a bridge:a>c c c>d d']);
    expect([service.getState(), service.filter()]).toEqual([saved, status]);
    expect(idsOf(service.display().nodes)).toEqual(idsOf(picture.nodes));
    service.showAll();
    expect([...service.collapsed()].sort()).toEqual(['A', 'B', 'C', 'D']);
    const broken = { ...saved, filter: { neighbourhood: { upstream: -1 } } };
    expect(() => service.restoreState(broken as never)).toThrowError(/filter\.neighbourhood\.upstream/);
  });
});

describe('implied edges', () => {
  beforeEach(() => {
    open('G{b} a>b b>c a>c');
    service.setImpliedEdges('hide');
  });

  it('show while an end is selected, and once the longer path is hidden', () => {
    expect(edges()).toBe('a>b b>c');
    service.select('c');
    expect(edges()).toBe('a>b a>c b>c');
    service.select('b');
    expect(edges()).toBe('a>b b>c');
    service.hide('b');
    expect(edges()).toBe('a>c');
  });

  it('show while the collapsed combo around an end is selected', () => {
    open('G{c} a>b b>c a>c');
    service.setImpliedEdges('hide');
    service.collapse('G');
    expect(edges().split(' ').length).toBe(2);
    service.select('G');
    expect(edges().split(' ').length).toBe(3);
  });

  it('come back with an undo', () => {
    service.undo();
    expect(edges()).toBe('a>b a>c b>c');
  });
});

describe('a highlight', () => {
  beforeEach(() => open('a>b b>c a>x y>c'));

  it('is of any set, or of a lineage that never turns round, and is undone', () => {
    service.highlight(['a', 'x', 'y>c']);
    expect(inState('highlighted')).toBe('a a>x x y>c');
    service.highlightLineage('b');
    expect(inState('dimmed')).toBe('a>x x y y>c');
    service.clearHighlight();
    service.undo();
    service.undo();
    expect(inState('highlighted')).toBe('a a>x x y>c');
    service.highlight([]);
    expect(service.highlighting()).toBeFalse();
  });

  it('one way is no undo step', () => {
    service.highlightUpstream('c');
    service.clearHighlight();
    expect(service.canUndo()).toBeFalse();
  });
});

describe('the signals of a service', () => {
  beforeEach(() => open('G{a} a>b'));

  it('hold what the streams do, and cost nothing until they are read', () => {
    expect(service.engine.displays.observed).toBeFalse();
    const names = [
      'model',
      'display',
      'collapsed',
      'hidden',
      'filter',
      'selection',
      'matches',
      'drillPath',
      'highlighting',
      'canUndo',
      'canRedo',
      'progress',
    ] as const;
    const held = computed(() => names.map((name): unknown => service[name]()));
    for (const command of [
      () => service.hide('b'),
      () => service.toggle('G'),
      () => service.undo(),
      () => service.select('a'),
    ]) {
      command();
      expect(held()).toEqual(names.map((name) => latest<unknown>(service[`${name}$`])));
    }
    expect(service.viewport()).toBeNull();
  });

  it('allow a command in a reactive context', () => {
    expect(service.matches()).toEqual([]);
    expect(computed(() => service.search('b'))()).toEqual(['b']);
    expect(service.matches()).toEqual(['b']);
  });
});
