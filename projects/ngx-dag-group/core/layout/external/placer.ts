/** What an external layout is asked, and what it answers. It gives positions only, for the members of one scope. */

import type { Point, Size } from '../../geometry';
import type { EdgeModel, NodeModel } from '../../model/elements';
import type { Graph } from '../../model/graph';
import type { Steps } from '../../steps';
import type { Parent } from '../routing/context';
import type { Flow, LayoutChoice } from '../types';

/** A node or a combo to place. Its sizes are in the screen's axes. */
export interface MemberToPlace {
  readonly model: NodeModel;
  readonly size: Size;
  /** Its size with its outside label, its loops and the lines to its ports. */
  readonly room: Size;
  /** 1 if edges leave the scope from it or from inside it, -1 if edges enter, and 0 for both or neither. */
  readonly outflow: number;
}

/** A drawn edge between two members, or between items inside them. */
export interface Link {
  readonly model: EdgeModel;
  /** Indexes in `members`. */
  readonly source: number;
  readonly target: number;
  /** The room that its label needs. */
  readonly label?: Size;
}

export interface PlacementRequest {
  readonly combo: Parent;
  readonly choice: LayoutChoice;
  readonly flow: Flow;
  readonly members: readonly MemberToPlace[];
  readonly links: readonly Link[];
}

/** The centre of each member by its id, from any origin. Members may overlap. */
export type Centers = ReadonlyMap<string, Point>;

/** Runs external layouts. */
export interface Placer {
  /** None if the layout has failed, or has not answered yet. Ours then places the members. */
  centersOf(request: PlacementRequest, graph: Graph): Steps<Centers | undefined>;
  /** Called when a drawing is finished. `isExternal` tells which scopes still ask for an external layout. */
  drawn(isExternal: (combo: Parent) => boolean): void;
}
