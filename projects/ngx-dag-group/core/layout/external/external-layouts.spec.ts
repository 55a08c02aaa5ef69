import { judge, NO_FAULTS } from '@support/judge';
import { graphOf } from '@support/notation';
import { expectProperty } from '@support/properties';
import { random } from '@support/workload';
import fc from 'fast-check';
import { centerOf, inflate, intersects, stepBetween, type Point } from '../../geometry';
import { Fold } from '../../model/fold';
import { Graph } from '../../model/graph';
import { ENDS, Ports } from '../../model/ports';
import { finish } from '../../steps';
import {
  anyRankedSample,
  anySample,
  anyShapedSample,
  draw,
  inputOf,
  pictureOf,
  plainSample,
  samePicture,
  type Sample,
} from '../layout.fixtures';
import { applyMoves, liftItems, movesToPlace } from '../positions/moves';
import { polylineIntersects } from '../routing/plane';
import type { Drawing, LayoutInput } from '../types';
import { ExternalLayouts } from './external-layouts';
import type { PlacementRequest, Placer } from './placer';

type Place = (request: PlacementRequest, index: number) => Point;

const LAYOUTS: Record<string, Place> = {
  heap: () => ({ x: 5, y: 5 }),
  scatter: (_, index) => {
    const next = random(index * 7919 + 1);
    return { x: 900 * next() - 450, y: 700 * next() };
  },
  column: (_, index) => ({ x: 0, y: 200 * index }),
  stairs: (_, index) => ({ x: 300 * index, y: 100 * index }),
};

/** Places by the name of one of `LAYOUTS`, and has no answer for any other. */
function rig() {
  const asked: PlacementRequest[] = [];
  const placer: Placer = {
    *centersOf(request) {
      asked.push(request);
      yield 0;
      const place = LAYOUTS[request.choice.layout as string];
      return place && new Map(request.members.map(({ model }, i) => [model.id, place(request, i)]));
    },
    drawn: () => undefined,
  };
  const layouts = new ExternalLayouts(placer);
  return { asked, run: (input: LayoutInput, resized: string[] | 'all' = 'all') => finish(layouts.run(input, resized)) };
}

/** `choices` are by the id of the combo, and `''` is the canvas. */
function choosing(input: LayoutInput, choices: Record<string, string | undefined>): LayoutInput {
  return {
    ...input,
    settings: { ...input.settings, layout: choices[''] },
    comboOf: (id) => ({ ...input.comboOf(id), layout: choices[id] }),
  };
}

function inputFor(notation: string, choices: Record<string, string>, rest?: Partial<Sample>): LayoutInput {
  return choosing(inputOf({ ...plainSample(graphOf(notation)), ...rest }), choices);
}

const anyMixedInput = fc
  .tuple(
    fc.oneof(
      { arbitrary: anySample(), weight: 6 },
      anyRankedSample(),
      anyShapedSample({ nodes: 20, combos: 4, edges: 10 }),
    ),
    fc.array(fc.constantFrom(undefined, 'layered', 'silent', ...Object.keys(LAYOUTS)), { minLength: 7 }),
  )
  .map(([sample, names]) => {
    const scopes = ['', ...sample.data.combos.map(({ id }) => id)];
    return choosing(inputOf(sample), Object.fromEntries(scopes.map((id, i) => [id, names[i]])));
  });

function faultsOf(drawing: Drawing) {
  return judge(drawing.fold.graph, pictureOf(drawing)).faults;
}

function checkQueries(drawing: Drawing): void {
  const { boxes, routes } = pictureOf(drawing);
  for (const box of boxes.values()) {
    const area = inflate(box, 7.3);
    const found = drawing.query(area);
    const met = routes.filter(({ points }) => polylineIntersects(points, area)).map(({ id }) => id);
    throwUnless([...found.edges].sort()).toEqual(met.sort());
    throwUnless(found.items.length).toBe([...boxes.values()].filter((other) => intersects(other, area)).length);
  }
}

describe('external layouts', () => {
  it('keep members in their combos, siblings apart and edges on their ends, in any mix', () => {
    expectProperty(
      fc.property(anyMixedInput, (input) => {
        const drawing = rig().run(input);
        throwUnless(faultsOf(drawing)).toEqual(NO_FAULTS);
        checkQueries(drawing);
      }),
      { seed: 5, numRuns: 80 },
    );
  });

  it('keep edges on their ends while an item is dragged or lifted', () => {
    const anyStep = fc.record({ x: fc.integer({ min: -300, max: 300 }), y: fc.integer({ min: -300, max: 300 }) });
    expectProperty(
      fc.property(anyMixedInput, fc.nat(), anyStep, (input, pick, step) => {
        const base = rig().run(input);
        const items = base.fold.items();
        fc.pre(items.length > 0);
        const id = items[pick % items.length];
        const corner = { x: base.box(id)!.x + step.x, y: base.box(id)!.y + step.y };
        const moved = applyMoves(base, input, movesToPlace(base, input, new Map(), new Map([[id, corner]]), true));
        throwUnless({ ...faultsOf(moved), edgesThroughBoxes: 0 }).toEqual(NO_FAULTS);
        checkQueries(moved);
        const { looseEnds, notFinite } = faultsOf(liftItems(moved, input, [id], step));
        throwUnless([looseEnds, notFinite]).toEqual([0, 0]);
      }),
      { seed: 6, numRuns: 50 },
    );
  });

  it('give after a toggle what a fresh layout gives, and ask only about the scopes around it', () => {
    expectProperty(
      fc.property(anyMixedInput, fc.nat(), (input, pick) => {
        const { graph, collapsed, mergeEdges } = input.fold;
        const combos = graph.combos.filter(({ id }) => graph.childrenOf(id).length > 0 && input.fold.isVisible(id));
        fc.pre(combos.length > 0);
        const { id } = combos[pick % combos.length];
        const toggled = new Set(collapsed);
        if (!toggled.delete(id)) toggled.add(id);
        const after = { ...input, fold: new Fold(graph, toggled, mergeEdges) };
        const { run, asked } = rig();
        const first = run(input);
        asked.length = 0;

        throwUnless(samePicture(run(after, []), rig().run(after))).toBeTrue();
        const isConcerned = (combo?: string) => !combo || graph.isWithin(id, combo) || graph.isWithin(combo, id);
        throwUnless(asked.filter(({ combo }) => !isConcerned(combo))).toEqual([]);
        throwUnless(samePicture(run(input, []), first)).toBeTrue();
      }),
      { seed: 7, numRuns: 40 },
    );
  });

  it('leave the picture to ours where nothing is chosen, or nothing is answered', () => {
    expectProperty(
      fc.property(anySample(), fc.constantFrom(undefined, 'layered', 'silent'), (sample, name) => {
        const input = inputOf(sample);
        throwUnless(samePicture(rig().run(choosing(input, { '': name })), draw(input))).toBeTrue();
      }),
      { seed: 8, numRuns: 25 },
    );
  });

  for (const direction of ['LR', 'RL', 'TB', 'BT'] as const) {
    it(`put members where the layout says, when the flow is ${direction}`, () => {
      const drawing = rig().run(inputFor('G{a,b} a>b x>a', { G: 'stairs' }, { direction }));
      expect(stepBetween(centerOf(drawing.box('a')!), centerOf(drawing.box('b')!))).toEqual({ x: 300, y: 100 });
      expect(drawing.route(drawing.fold.graph.edges[0].id)!.points.length).toBe(2);
    });
  }

  it('lead an edge around the members between its ends', () => {
    const drawing = rig().run(inputFor('a b c a>c', { '': 'column' }));
    expect(pictureOf(drawing).routes[0].points.length).toBeGreaterThan(2);
    expect(faultsOf(drawing)).toEqual(NO_FAULTS);
  });

  it('end edges on their ports, inside a combo and through its border, also after a move', () => {
    const graph = new Graph(graphOf('G{a,b,c} x a>c x>b'));
    const ports = new Ports(graph, {
      namesOf: () => ({ source: 'out', target: 'in' }),
      portsOf: () => [
        { key: 'in', x: 0.25, y: 0, side: 'top' },
        { key: 'out', x: 0, y: 0.5, side: 'left' },
      ],
    });
    const input = { ...inputFor('', { G: 'column' }), fold: new Fold(graph, new Set(), true, ports) };
    const base = rig().run(input);
    const moves = movesToPlace(base, input, new Map(), new Map([['b', { x: 700, y: 300 }]]), true);
    for (const drawing of [base, applyMoves(base, input, moves)]) {
      expect(faultsOf(drawing)).toEqual(NO_FAULTS);
      for (const route of pictureOf(drawing).routes) {
        const [from, to] = ENDS.map((end) => drawing.box(route[end])!);
        expect(route.points[0]).toEqual({ x: from.x, y: from.y + 18 });
        expect(route.points.at(-1)).toEqual({ x: to.x + 30, y: to.y });
      }
    }
  });

  it('are inherited, until a combo names another or ours', () => {
    const { run, asked } = rig();
    run(inputFor('A{B{b}} C{D{d}} E{e}', { '': 'column', C: 'layered', E: 'heap' }));
    const chosen = asked.map(({ combo, choice }) => `${combo ?? 'canvas'} ${choice.layout as string}`);
    expect(chosen.sort()).toEqual(['A column', 'B column', 'E heap', 'canvas column']);
  });

  it('lay out again what inherits a choice that has changed', () => {
    const { run } = rig();
    const notation = 'A{B{a,b}} c a>b b>c';
    run(inputFor(notation, { A: 'column' }));
    for (const [choices, resized] of [
      [{ A: 'stairs' }, ['A']],
      [{}, ['A']],
      [{ '': 'column' }, []],
      [{}, []],
    ] as [Record<string, string>, string[]][]) {
      const input = inputFor(notation, choices);
      const drawing = run(input, resized);
      expect(samePicture(drawing, rig().run(input)))
        .withContext(JSON.stringify(choices))
        .toBeTrue();
      expect(drawing.isRearranged).toBeTrue();
    }
  });

  it('tell a layout of the edges between its members, once for those that are merged', () => {
    const { run, asked } = rig();
    const data = graphOf('G{a,b} H{c} x x>a x>b a>b x>c x>x');
    run(choosing(inputOf({ ...plainSample(data), collapsed: ['G'] }, new Graph(data)), { '': 'column' }));
    const { members, links } = asked.at(-1)!;
    expect(links.map(({ source, target }) => `${members[source].model.id}>${members[target].model.id}`)).toEqual([
      'x>G',
      'x>H',
    ]);
  });
});
