import { finish } from '../../steps';
import { addLine, addSegment, emptyLayeredGraph } from '../layered/layered-graph';
import { WorkBudget } from '../work-budget';
import { cutIntoRows } from './rows';

/** The lines that return if three long edges from column 1 to column 4 are cut before a column. */
function returnsBefore(column: number): number {
  const layered = emptyLayeredGraph(6);
  const source = addLine(layered, 1, 1, 0);
  const target = addLine(layered, 4, 4, 4);
  for (const place of [1, 2, 3]) {
    const lane = addLine(layered, 2, 3, place);
    addSegment(layered, source.right, lane.left, 1, 1);
    addSegment(layered, lane.right, target.left, 3, 1);
  }
  return finish(cutIntoRows(layered, [1, column], [], new WorkBudget())).returns.length;
}

describe('cutIntoRows', () => {
  it('returns long edges as one line next to the end that they share, and each by itself between their ends', () => {
    expect([2, 3, 4].map(returnsBefore)).toEqual([1, 3, 1]);
  });
});
