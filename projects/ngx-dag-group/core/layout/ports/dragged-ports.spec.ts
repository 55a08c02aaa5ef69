import { judge, NO_FAULTS } from '@support/judge';
import { portFaults } from '@support/legibility';
import { random, tables } from '@support/workload';
import { Graph } from '../../model/graph';
import { jobOf } from '../job';
import { draw, forAll, inputOf, pictureOf, plainSample } from '../layout.fixtures';
import { applyMoves } from '../positions/moves';
import { drag, NONE } from '../positions/positions.fixtures';
import type { MovedDrawing } from '../positions/moved-drawing';
import type { Drawing, LayoutInput } from '../types';
import { anyPortedSample, endsOnPorts, NO_PORT_FAULTS, portedInput, strangersShareALine } from './ports.fixtures';

function tablesInput(size: number): LayoutInput {
  const graph = new Graph(tables(size));
  const sizeOf = (id: string) => ({ width: 160, height: (graph.item(id)!.style!['size'] as number[])[1] });
  return { ...inputOf(plainSample(graph.data)), ...jobOf(graph, {}, 'test'), sizeOf };
}

/** The drawing after each of some drags, one after another, of any items by up to 300 px each way. */
function afterDrags(input: LayoutInput, seed: number, count: number, base = draw(input)): Drawing[] {
  const next = random(seed);
  const ids = input.fold.items();
  let moves = NONE;
  return Array.from({ length: ids.length && count }, () => {
    const id = ids[Math.floor(next() * ids.length)];
    moves = drag(base, input, moves, [id], { x: 600 * next() - 300, y: 600 * next() - 300 });
    return applyMoves(base, input, moves);
  });
}

function expectNoFaults(drawing: Drawing, context: string): void {
  const { graph } = drawing.fold;
  const picture = pictureOf(drawing);
  expect(judge(graph, picture).faults).withContext(context).toEqual(NO_FAULTS);
  expect(portFaults(graph, picture)).withContext(context).toEqual(NO_PORT_FAULTS);
}

describe('edges on ports, after drags', () => {
  it('keep the columns of tables apart', () => {
    const input = tablesInput(18);
    const base = draw(input);
    for (let seed = 1; seed <= 8; seed++) {
      afterDrags(input, seed, 2, base).forEach((drawing, i) => expectNoFaults(drawing, `seed ${seed}, drag ${i}`));
    }
  });

  it('keep them apart when hundreds need a new route', () => {
    const input = tablesInput(72);
    const base = draw(input);
    const schemas = input.fold.graph.combos.map(({ id }) => id).filter((_, i) => i % 2);
    const drawing = applyMoves(base, input, drag(base, input, NONE, schemas, { x: 0, y: 70 }));
    expect((drawing as MovedDrawing).pending.size).toBeGreaterThan(200);
    expectNoFaults(drawing, 'every other schema');
  });

  it('stay on their ports and off each other, on all sides and on combos', () => {
    forAll(
      anyPortedSample(),
      (sample) => {
        const input = portedInput(sample);
        const drawing = afterDrags(input, sample.seed, 1 + (sample.seed % 2)).at(-1);
        return !drawing || (endsOnPorts(drawing, input) && !strangersShareALine(pictureOf(drawing)));
      },
      60,
    );
  });
});
