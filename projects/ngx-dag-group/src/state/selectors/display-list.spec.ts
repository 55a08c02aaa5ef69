import { anyFoldedGraph } from '@support/arbitraries';
import { expectProperty } from '@support/properties';
import { latest, record } from '@support/streams';
import { pipeline } from '@support/workload';
import fc from 'fast-check';
import { Engine } from '../engine';
import { DisplayList } from './display-list';

describe('the list of all display models', () => {
  it('maps only the items concerned and their edges on a hover', () => {
    const { feed, store, displays } = new Engine();
    feed.set(pipeline(2000));
    const lists = record(displays.stream());
    const item = spyOn(displays, 'item').and.callThrough();
    const edge = spyOn(displays, 'edge').and.callThrough();
    store.flag('hover', ['n10']);
    store.flag('hover', ['n1000']);
    const visited = ['n10', 'n10', 'n1000'];
    expect(item.calls.allArgs().map(([id]) => id)).toEqual(visited);
    expect(edge.calls.count()).toBe(visited.flatMap((id) => store.state.graph.edgesOf(id)).length);
    expect(lists.map(({ nodes }) => nodes.find(({ states }) => states.includes('hover'))?.id)).toEqual([
      undefined,
      'n10',
      'n1000',
    ]);
    expect(lists[2].combos).toBe(lists[0].combos);
  });

  it('is after any hovers and selections what mapping everything gives', () => {
    const steps = fc.array(
      fc.tuple(fc.constantFrom('hover', 'revealed', 'select'), fc.array(fc.nat(), { maxLength: 2 })),
    );
    const property = fc.property(
      anyFoldedGraph(),
      fc.boolean(),
      steps,
      ({ data, collapsed }, hidesImplied, changes) => {
        const { feed, store, displays } = new Engine();
        feed.set(data);
        const filter = { ...store.state.filter, impliedEdges: hidesImplied ? 'hide' : 'show' } as const;
        store.update({ collapsed: new Set(collapsed), filter });
        const all = [...data.nodes, ...data.combos, ...data.edges].map(({ id }) => id);
        const stream = displays.stream();
        record(stream);
        for (const [name, choices] of all.length > 0 ? changes : []) {
          const ids = [...new Set(choices.map((choice) => all[choice % all.length]))];
          if (name === 'select') store.update({ selection: ids });
          else store.flag(name, ids);
          throwUnless(latest(stream)).toEqual(new DisplayList(displays).of(store.state));
        }
      },
    );
    expectProperty(property, { seed: 20, numRuns: 60 });
  });
});
