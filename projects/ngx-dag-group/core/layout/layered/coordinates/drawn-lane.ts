import type { Line, Segment, Terminal } from '../layered-graph';
import type { Side, Vertex } from '../topology';

/** A lane that has something to draw. */
export class DrawnLane {
  /** The lane that it has been merged into, or itself. */
  host: DrawnLane = this;
  /** The first and the last rank that it takes. */
  readonly first: number;
  readonly last: number;
  /** Its place in the order across the flow. */
  place: number;
  /** How many edges run in it. Only `rerouteLanes` keeps count. */
  load = 0;
  /** Its slot, once a segment needs it. */
  line: Line | undefined = undefined;
  /** The segment between it and its root, which all its edges share. */
  feed: Segment | undefined = undefined;

  constructor(
    readonly vertex: Vertex,
    /** What its edges share: a terminal, or a side of the scope's own combo. */
    public root: Terminal | Side,
  ) {
    this.first = vertex.first;
    this.last = vertex.last;
    this.place = vertex.place;
  }
}

/** The lane that is drawn for this one, after all merging. */
export function hostOf(lane: DrawnLane): DrawnLane {
  while (lane.host !== lane) lane = lane.host;
  return lane;
}
