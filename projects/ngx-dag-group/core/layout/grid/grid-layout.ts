/**
 * The grid layout: members in the data's order, in rows from the top left, whatever their edges. Edges run along the
 * gutters between the rows, and through the same channels between the columns as in the layered layout.
 *
 * - In: a scope whose combo has `grid` set.
 * - Out: what every `MemberLayout` gives.
 * - Cost: linear in the members and edges, plus stacking the gutters and routing the channels.
 */

import { assignFlowCoordinates } from '../layered/coordinates/flow-coordinates';
import type { MemberLayout } from '../scope/member-layout';
import { addCourses } from './courses';
import { gridOf } from './grid';
import { stackRows } from './stack-rows';

/** Places members in cells, and then routes their edges between the cells. */
export const GRID_LAYOUT: MemberLayout = {
  mayMirror: false,
  *place(task, draft, budget) {
    const { scope, combo, flow } = task;
    const grid = gridOf(task, draft);
    addCourses(grid, scope, draft);
    stackRows(grid, draft.members, flow.nodeGap);
    // Columns are as far apart as rows, unless the combo has a `rankGap` of its own.
    yield* assignFlowCoordinates(
      grid.layered,
      { ...flow, rankGap: combo!.rankGap ?? flow.nodeGap },
      scope.edges,
      budget,
    );
    return grid.layered;
  },
};
