import { NO_FAULTS } from '@support/judge';
import { until } from '@support/mounted';
import { graphOf } from '@support/notation';
import type { Graph } from '@swimlane/ngx-graph';
import { contains } from 'ngx-dag-group/internal';
import { BehaviorSubject, finalize, interval, map, NEVER, of, repeat, Subject, take, timer } from 'rxjs';
import { exportSvg } from '../../../export/export-svg';
import { faultsIn, inColumn, layoutOf, loopOf, show, stepFrom, withStyles } from './layouts.fixtures';

const later = (step?: number) => layoutOf((graph) => timer(10).pipe(map(() => inColumn(graph, step))));

describe('a layout that answers later', () => {
  it('is waited for, and its picture is fitted', async () => {
    const shown = await show({ data: graphOf('a>b b>c'), layout: later(900) });
    expect(stepFrom(shown, 'a', 'c')).toEqual({ x: 0, y: 1800 });
    for (const box of shown.picture().values()) {
      expect(contains({ x: 0, y: 0, width: 800, height: 500 }, box)).toBeTrue();
    }
  });

  it('may give a promise', async () => {
    const shown = await show({
      data: graphOf('a>b'),
      layout: layoutOf((graph) => Promise.resolve(inColumn(graph)) as never),
    });
    expect(stepFrom(shown, 'a', 'b')).toEqual({ x: 0, y: 200 });
  });

  it('keeps a toggled combo in place, and is not asked again when it is toggled back', async () => {
    // The members of the canvas change places with the size of the combo.
    const run = jasmine.createSpy().and.callFake((graph: Graph) => {
      const height = Math.max(...graph.nodes.map(({ dimension }) => dimension!.height));
      return timer(10).pipe(map(() => inColumn(graph, height > 100 ? 300 : -150)));
    });
    const shown = await show({ data: graphOf('G{a,b} x y x>a a>b b>y'), layout: layoutOf(run) });
    const first = shown.picture();
    run.calls.reset();

    await shown.do((service) => service.collapse('G'));
    expect(stepFrom(shown, 'x', 'y').y).toBe(-150);
    expect(shown.box('G').x).toBeCloseTo(first.get('G')!.x, 0);
    expect(shown.box('G').y).toBeCloseTo(first.get('G')!.y, 0);
    await shown.do((service) => service.expand('G'));
    expect(shown.picture()).toEqual(first);
    expect(run).toHaveBeenCalledTimes(1);
  });

  it('ends on the last of many answers, which an export waits for', async () => {
    const layout = layoutOf((graph) =>
      interval(5).pipe(
        take(6),
        map((i) => inColumn(graph, 400 + 100 * i)),
      ),
    );
    const data = withStyles(graphOf('G{a,b} x a>b b>x'), { G: { layout } });
    const shown = await show({ data: graphOf('a') });
    shown.service.setData(data);
    const { height } = await exportSvg(shown.service);
    expect(stepFrom(shown, 'a', 'b')).toEqual({ x: 0, y: 900 });
    expect(height).toBeGreaterThan(900);
    expect(faultsIn(shown)).toEqual(NO_FAULTS);
  });

  it('is still heard after the application is stable, and may fail then', async () => {
    let answers!: BehaviorSubject<Graph>;
    const shown = await show({
      data: graphOf('a>b'),
      layout: layoutOf((graph) => (answers = new BehaviorSubject(inColumn(graph)))),
    });
    answers.next(inColumn(answers.value, 333));
    await shown.fixture.whenStable();
    expect(stepFrom(shown, 'a', 'b').y).toBe(333);
    answers.error(new Error('Broken'));
    await until(() => stepFrom(shown, 'a', 'b').y === 0);
    expect(shown.fixture.componentInstance.problems.map(({ code }) => code)).toEqual(['callback-failed']);
  });

  it('takes turns if it keeps one graph at a time', async () => {
    const answers = new Subject<Graph>();
    let pending: ReturnType<typeof setTimeout>;
    const layout = layoutOf((graph) => {
      clearTimeout(pending);
      pending = setTimeout(() => answers.next(inColumn(graph)));
      return answers;
    });
    const data = withStyles(graphOf('G{a,b} H{c,d} a>b c>d'), { G: { layout }, H: { layout } });
    const shown = await show({ data });
    await until(() => !loopOf(shown).working);
    expect([stepFrom(shown, 'a', 'b').y, stepFrom(shown, 'c', 'd').y]).toEqual([200, 200]);
  });

  it('leaves ours on screen and the application stable if it never answers, and is let go on destroy', async () => {
    const stopped = jasmine.createSpy();
    const shown = await show({ data: graphOf('a>b'), layout: layoutOf(() => NEVER.pipe(finalize(stopped))) });
    expect(stepFrom(shown, 'a', 'b').y).toBe(0);
    expect(stopped).not.toHaveBeenCalled();
    shown.fixture.destroy();
    expect(stopped).toHaveBeenCalledTimes(1);
  });

  it('is cut off if it never ends', async () => {
    // Each answer puts the clock forward, so that the spec need not wait for the limit.
    const now = performance.now.bind(performance);
    let ahead = 0;
    spyOn(performance, 'now').and.callFake(() => now() + ahead);
    const stopped = jasmine.createSpy();
    const answer = (graph: Graph) => {
      ahead += 400;
      return inColumn(graph);
    };
    const layout = layoutOf((graph) =>
      interval(5).pipe(
        map(() => answer(graph)),
        finalize(stopped),
      ),
    );
    const shown = await show({ data: graphOf('a>b'), layout });
    await until(() => !loopOf(shown).working);
    expect(stopped).toHaveBeenCalledTimes(1);
    expect(stepFrom(shown, 'a', 'b').y).toBe(200);
  });

  it('is cut off if it never returns from answering', async () => {
    const shown = await show({ data: graphOf('a>b'), layout: layoutOf((graph) => of(inColumn(graph)).pipe(repeat())) });
    expect(stepFrom(shown, 'a', 'b').y).toBe(200);
    expect(loopOf(shown).working).toBeFalse();
  });
});
