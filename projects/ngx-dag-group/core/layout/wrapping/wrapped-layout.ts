/**
 * The layered layout of one scope, shaped towards an aspect ratio. It works on what is visible, with real sizes, and
 * keeps the ranks and the order of the topology: it only chooses where they break.
 */

import { buildLayeredGraph } from '../layered/coordinates/build-layered-graph';
import type { LayeredGraph } from '../layered/layered-graph';
import { assignCoordinates } from '../layered/layered-layout';
import { translate } from '../layered/packing/pack-components';
import type { ConnectedComponent } from '../layered/topology';
import { mapList, sum } from '../lists';
import type { MemberLayout } from '../scope/member-layout';
import { isVertical } from '../scope/scope-layout';
import { addShelves } from './add-shelves';
import { packToShape } from './pack';
import { areaOf, columnsOf, planWrapping, rowGapOf, type Column } from './plan';
import { cutIntoRows, stackRows } from './rows';

/** A component before it is wrapped. */
interface Part {
  readonly component: ConnectedComponent;
  readonly layered: LayeredGraph;
  readonly columns: readonly Column[];
}

/** Wraps the crowded ranks and the long chains of each component, and packs the components. */
export const WRAPPED_LAYOUT: MemberLayout = {
  mayMirror: true,
  *place({ scope, flow, insides }, draft, budget) {
    const aspectRatio = isVertical(flow.direction) ? 1 / flow.aspectRatio! : flow.aspectRatio!;
    const hasWrappedMembers = insides.some((inside) => inside?.isWrapped);
    const parts: Part[] = [];
    for (const component of scope.components) {
      if (component.items.length === 0) continue;
      const layered = yield* buildLayeredGraph(component, draft, budget);
      parts.push({ component, layered, columns: columnsOf(layered, flow) });
      if (budget.spend(20 * (layered.slots.length + layered.segments.length))) yield budget.share;
    }
    const enough = Math.sqrt(sum(parts, ({ columns }) => areaOf(columns, flow)));
    const graphs: LayeredGraph[] = [];
    let main: LayeredGraph | undefined;
    for (const { component, layered, columns } of parts) {
      const isMain = component === scope.main;
      const courses = mapList(component.edges, ({ index }) => draft.courses[index])
        .filter((course) => !!course)
        .concat(isMain ? draft.portCourses : []);
      const { shelves, starts } = yield* planWrapping(columns, flow, aspectRatio, enough, budget);
      const isCompact = hasWrappedMembers || shelves.length > 0 || starts.length > 1;
      draft.isWrapped ||= isCompact || parts.length > 1;
      const contents = addShelves(layered, shelves, courses, flow);
      const rows = yield* cutIntoRows(layered, starts, courses, budget);
      for (const row of rows.graphs) {
        row.isCompact = isCompact;
        yield* assignCoordinates(row, flow, component.edges, budget);
      }
      const whole = stackRows(rows, rowGapOf(flow));
      for (const content of contents) {
        translate(content, content.shelf.x, content.shelf.y);
        for (const slot of content.slots) whole.slots.push(slot);
        for (const segment of content.segments) whole.segments.push(segment);
      }
      graphs.push(whole);
      if (isMain) main = whole;
    }
    return packToShape(graphs, main, flow, aspectRatio);
  },
};
