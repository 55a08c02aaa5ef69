import { graphOf } from '@support/notation';
import { idsOf, latest, record } from '@support/streams';
import type { DagProblem, GraphInput } from 'ngx-dag-group/core';
import { Subject } from 'rxjs';
import { ComboService } from '../combo.service';

describe('lazy combos', () => {
  const data = { nodes: [{ id: 'x' }], combos: [{ id: 'G' }], edges: [{ id: 'e', source: 'x', target: 'a' }] };
  let service: ComboService;
  let requests: { answer: Subject<GraphInput>; signal: AbortSignal }[];
  let problems: DagProblem[];

  beforeEach(() => {
    service = new ComboService();
    requests = [];
    problems = record(service.problems$);
    service.setLoader((_, signal) => {
      requests.push({ answer: new Subject(), signal });
      return requests.at(-1)!.answer;
    });
    service.setData(data);
  });

  it('start closed, load when first opened, and then draw the edges that waited', () => {
    expect([service.isCollapsed('G'), requests.length]).toEqual([true, 0]);
    service.expand('G');
    expect(service.getElementState('G')).toEqual(['loading']);
    requests[0].answer.next(graphOf('a H{}'));
    expect([service.graph.childrenOf('G'), service.getElementState('G'), latest(service.collapsed$)]).toEqual([
      ['a', 'H'],
      [],
      ['H'],
    ]);
    expect([idsOf(latest(service.display$).edges), problems, requests[0].signal.aborted]).toEqual([['e'], [], false]);
  });

  it('keep their members through toggles and new data', () => {
    service.expand('G');
    requests[0].answer.next(graphOf('a'));
    service.toggle('G');
    service.toggle('G');
    service.setData({ ...data, nodes: [{ id: 'x' }, { id: 'y' }] });
    expect([service.graph.childrenOf('G'), service.isCollapsed('G'), requests.length]).toEqual([['a'], false, 1]);
  });

  it('cancel when they close, when another graph comes, and on destroy', () => {
    service.expand('G');
    service.collapse('G');
    service.expand('G');
    service.setData(graphOf('p K{}'));
    service.expand('K');
    service.ngOnDestroy();
    expect(requests.map(({ answer, signal }) => [answer.observed, signal.aborted])).toEqual(
      Array(3).fill([false, true]),
    );
  });

  it('close on a failure or a bad answer, and retry when opened', () => {
    service.expand('G');
    requests[0].answer.error(new Error('offline'));
    expect([service.isCollapsed('G'), service.getElementState('G')]).toEqual([true, ['load-error']]);
    service.expand('G');
    requests[1].answer.next(graphOf('x'));
    service.expand('G');
    requests[2].answer.next(graphOf('a'));
    expect(problems.map(({ code, message }) => [code, /offline|Two nodes/.test(message)])).toEqual(
      Array(2).fill(['load-failed', true]),
    );
    expect([service.graph.childrenOf('G'), service.getElementState('G')]).toEqual([['a'], []]);
  });

  it('take a promise, and Nice-DAG’s mark on a node', async () => {
    const answer = Promise.resolve([{ id: 'a' }, { id: 'b', dependencies: ['a'] }]);
    service.setLoader(() => answer);
    service.setData([{ id: 'start' }, { id: 'build', dependencies: ['start'], data: { lazyLoadingChildren: true } }]);
    service.expand('build');
    await answer;
    expect(service.graph.childrenOf('build')).toEqual(['a', 'b']);
  });

  it('leave alone a combo that an edit made or emptied', () => {
    service.addCombo({ id: 'K' });
    service.setData({ ...service.graph.data, nodes: [{ id: 'x', label: 'X' }] });
    expect([service.isCollapsed('K'), requests.length]).toEqual([false, 0]);
  });
});
