import { pipeline } from '@support/workload';
import fc from 'fast-check';
import { editedData } from '../model/edits.fixtures';
import { Graph } from '../model/graph';
import { finish } from '../steps';
import { AutoLayout } from './auto-layout';
import {
  anyRankedSample,
  anySample,
  anyShapedSample,
  forAll,
  inputOf,
  pictureOf,
  plainSample,
  samePicture,
  type Sample,
} from './layout.fixtures';
import { endsOnPorts, portedInput, strangersShareALine } from './ports/ports.fixtures';
import type { SectionSizes } from './sections';
import type { Drawing, LayoutInput, SiblingOrder } from './types';

const anySizes = fc.record({ graph: fc.constantFrom(0, 0, 12), combo: fc.constantFrom(1, 2, 4, 7) });
const anyNested = fc.oneof(
  anySample(),
  anySample({ nodes: 25, combos: 8, edges: 40 }),
  anyRankedSample(),
  anyShapedSample(),
);
const anySeeds = fc.array(fc.nat(), { minLength: 1, maxLength: 8 });

function fresh(input: LayoutInput, sectionSizes: SectionSizes): Drawing {
  return finish(new AutoLayout({ sectionSizes }).run(input, 'all'));
}

function toggled(sample: Sample, seed: number): Sample {
  const id = sample.data.combos[seed % sample.data.combos.length]?.id;
  const others = sample.collapsed.filter((other) => other !== id);
  return { ...sample, collapsed: id && others.length === sample.collapsed.length ? [...others, id] : others };
}

function edited(sample: Sample, seed: number): Sample {
  const data = editedData(sample.data, seed);
  return { ...sample, data, collapsed: sample.collapsed.filter((id) => data.combos.some((combo) => combo.id === id)) };
}

describe('a graph in sections', () => {
  it('is drawn after any edits, toggles, undos and dropped runs as a full layout with the same order draws it', () => {
    forAll(
      fc.tuple(anyNested, anySizes, anySeeds),
      ([first, sectionSizes, seeds]) => {
        const layout = new AutoLayout({ sectionSizes });
        const history: { sample: Sample; order?: SiblingOrder; drawing: Drawing }[] = [
          { sample: first, drawing: finish(layout.run(inputOf(first), 'all')) },
        ];
        for (const seed of seeds) {
          let { sample, order } = history.at(-1)!;
          if (seed % 7 === 0) ({ sample, order } = history[seed % history.length]);
          else if (seed % 7 < 3) sample = toggled(sample, seed);
          else {
            sample = edited(sample, seed);
            order = history.at(-1)!.drawing.order();
          }
          if (seed % 5 === 0) layout.run({ ...inputOf(edited(sample, seed + 1)), order }, []).next();
          history.push({ sample, order, drawing: finish(layout.run({ ...inputOf(sample), order }, [])) });
        }
        return history.every(({ sample, order, drawing }) =>
          samePicture(drawing, fresh({ ...inputOf(sample), order }, sectionSizes)),
        );
      },
      150,
    );
  });

  it('is drawn as a full layout draws it when edges and their ports change', () => {
    forAll(
      fc.tuple(anySample(), anySizes, anySeeds),
      ([first, sectionSizes, seeds]) => {
        const layout = new AutoLayout({ sectionSizes });
        let sample = first;
        let input = portedInput(sample);
        let drawing = finish(layout.run(input, 'all'));
        return seeds.every((seed) => {
          const old = input.fold.ports!;
          sample = seed % 2 ? toggled(sample, seed) : edited(sample, seed);
          const flipped = portedInput(sample, (port) =>
            seed % 3 ? port : { ...port, x: 1 - port.x, y: 1 - port.y, side: undefined },
          );
          input = { ...flipped, order: seed % 2 ? input.order : drawing.order() };
          finish(input.fold.ports!.all());
          drawing = finish(layout.run(input, input.fold.ports!.changesSince(old)));
          return samePicture(drawing, fresh(input, sectionSizes));
        });
      },
      60,
    );
  });

  it('looks the same whichever combos were opened first, also from the order of any earlier picture', () => {
    forAll(
      fc.tuple(anyNested, anySizes, anySeeds),
      ([wanted, sectionSizes, seeds]) => {
        const layout = new AutoLayout({ sectionSizes });
        let sample: Sample = { ...wanted, collapsed: wanted.data.combos.map(({ id }) => id) };
        let drawing = finish(layout.run(inputOf(sample), 'all'));
        for (const seed of seeds) {
          sample = toggled(sample, seed);
          drawing = finish(layout.run(inputOf(sample), []));
        }
        const order = JSON.parse(JSON.stringify(drawing.order()));
        const expected = fresh(inputOf(wanted), sectionSizes);
        return [finish(layout.run(inputOf(wanted), [])), fresh({ ...inputOf(wanted), order }, sectionSizes)].every(
          (other) => samePicture(other, expected),
        );
      },
      150,
    );
  });

  it('leads each edge to its ports, on a line of its own', () => {
    forAll(
      fc.tuple(anySample(), anySizes),
      ([sample, sectionSizes]) => {
        const input = portedInput(sample);
        const drawing = fresh(input, sectionSizes);
        return endsOnPorts(drawing, input) && !strangersShareALine(pictureOf(drawing));
      },
      100,
    );
  });
});

describe('the cost of a graph in sections', () => {
  const sectionSizes = { graph: 0, combo: 60 };
  const sample = plainSample(pipeline(1000));
  const graph = new Graph(sample.data);

  it('lays out only the section of an edit, and the scopes around it', () => {
    const layout = new AutoLayout({ sectionSizes });
    const order = finish(layout.run(inputOf(sample, graph), 'all')).order();
    const nodes = [...graph.nodes, { id: 'new', combo: 'g0' }];
    const edges = [...graph.edges, { id: 'new', source: 'n1', target: 'new' }];
    const input = { ...inputOf({ ...sample, data: { ...graph.data, nodes, edges } }), order };
    const comboOf = spyOn(input, 'comboOf').and.callThrough();
    finish(layout.run(input, []));
    const expected = [...graph.ancestorsOf('g0'), ...graph.childrenOf(graph.parentOf('g0'))];
    expect(comboOf.calls.allArgs().flat()).toEqual(jasmine.arrayWithExactContents(expected));
  });

  it('leaves the inside of a large collapsed combo unplanned, and passes its order on', () => {
    const open = fresh(inputOf(sample, graph), sectionSizes).order();
    const closed = inputOf({ ...sample, collapsed: graph.childrenOf() }, graph);
    expect(fresh(closed, sectionSizes).order().length).toBe(1);
    expect(
      fresh({ ...closed, order: open }, sectionSizes)
        .order()
        .slice(1),
    ).toEqual(open.slice(1));
  });

  it('loses nothing when a run is dropped while it plans a section', () => {
    const input = inputOf(sample, graph);
    const sizes = { graph: 0, combo: 300 };
    const count = [...new AutoLayout({ sectionSizes: sizes }).run(input, 'all')].length;
    const expected = fresh(input, sizes);
    for (const steps of [1, 3, count / 4, count / 2]) {
      const layout = new AutoLayout({ sectionSizes: sizes });
      const dropped = layout.run(input, 'all');
      for (let i = 0; i < steps; i++) dropped.next();
      expect(samePicture(finish(layout.run(input, [])), expected)).toBeTrue();
    }
  });
});
