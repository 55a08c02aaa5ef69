import { graphOf } from '@support/notation';
import { idsOf, latest, record } from '@support/streams';
import { ComboService } from '../combo.service';

describe('finding and following', () => {
  let service: ComboService;
  const inState = (name: string) => {
    const { nodes, combos, edges } = latest(service.display$);
    return idsOf([...nodes, ...combos, ...edges].filter(({ states }) => states.includes(name))).sort();
  };

  beforeEach(() => {
    service = new ComboService();
    service.setData(graphOf('G{a,b,H{c}} K{k} x>a b>y a>c'));
    service.collapseAll();
  });

  it('searches hidden items too, whatever the case and accents, and counts them on the combo', () => {
    service.updateNode('a', { data: { label: 'Crème Brûlée' } });
    service.updateNode('c', { data: { label: 'CREME de Łódź' } });
    expect(service.search('cremE')).toEqual(['a', 'c']);
    expect(latest(service.display$).combos.map((combo) => combo['matches'])).toEqual([2, undefined]);
    expect(service.search('lodz')).toEqual(['c']);
    service.search('');
    expect(inState('match')).toEqual([]);
  });

  it('searches the labels that mappers give, and follows edits', () => {
    service.setNode({ labelText: (node) => `Task ${node.id}` });
    const matches = record(service.matches$);
    service.search('task k');
    service.addNode({ id: 'k2' });
    expect(matches).toEqual([[], ['k'], ['k', 'k2']]);
  });

  it('searches by predicate, and reports one that throws once', () => {
    const problems = record(service.problems$);
    expect(service.search((item) => item.combo!.startsWith('H'))).toEqual(['c']);
    expect(problems.map(({ code }) => code)).toEqual(['callback-failed']);
  });

  it('reveals by opening just the ancestors', () => {
    service.reveal('a');
    expect([latest(service.collapsed$), inState('revealed')]).toEqual([['H', 'K'], ['a']]);
  });

  it('suggests no dependency through a collapsed combo', () => {
    service.highlightDownstream('x');
    expect([inState('highlighted'), inState('dimmed')]).toEqual([
      ['G', 'x', 'x>a'],
      ['K', 'b>y', 'y'],
    ]);
    service.highlightUpstream('y');
    expect(inState('highlighted')).toEqual(['G', 'b>y', 'y']);
    service.clearHighlight();
    expect(inState('dimmed')).toEqual([]);
  });

  it('dims no open combo that holds a part of the path', () => {
    service.expandAll();
    service.highlightPaths('x', 'c');
    expect(inState('dimmed')).toEqual(['K', 'b', 'b>y', 'k', 'y']);
  });

  it('drills into a combo, and leaves it to reveal what is outside', () => {
    const path = record(service.drillPath$);
    service.drillInto('H');
    expect(latest(service.display$).nodes.map(({ label, states }) => [label, ...states])).toEqual([
      ['c'],
      ['a', 'stub'],
    ]);
    service.reveal('k');
    expect(path).toEqual([[], ['G', 'H'], []]);
  });
});
