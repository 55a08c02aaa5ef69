import type { Box, EdgeDisplay, ItemDisplay, Measure } from 'ngx-dag-group/core';
import {
  boundsOf,
  edgeGeometry,
  endsOf,
  labelSpot,
  withExtraEdges,
  withLabelAt,
  type Drawing,
  type EdgeGeometry,
  type Fold,
  type LabelSpot,
} from 'ngx-dag-group/internal';
import type { Displays } from '../state/selectors/displays';
import type { State } from '../state/state';

/** A state with its drawing: all that is needed to paint it, near or far. */
export class Scene {
  readonly fold: Fold;

  constructor(
    readonly state: State,
    readonly drawing: Drawing,
    private readonly displays: Displays,
  ) {
    this.fold = drawing.fold;
  }

  /** The same drawing with another state of the same graph. */
  withState(state: State): Scene {
    return new Scene(state, this.drawing, this.displays);
  }

  /** This scene with the implied edges that are drawn for now, and their ids. Only the DOM shows those. */
  withImpliedEdges(): { scene: Scene; edges: string[] } {
    const { state, drawing, displays } = this;
    const edges = displays.impliedOnShow(state);
    if (edges.length === 0) return { scene: this, edges: [] };
    const fuller = withExtraEdges(drawing, displays.shown(state).graph, edges, displays.usesGivenPositions(state));
    return { scene: new Scene(state, fuller, displays), edges: edges.map(({ id }) => id) };
  }

  get isDragging(): boolean {
    return !!this.state.flags.get('dragging')?.size;
  }

  item(id: string): ItemDisplay {
    return this.displays.item(id, this.state);
  }

  edge(id: string): EdgeDisplay {
    return this.displays.edge(this.fold.edgeFor(id)!, this.state);
  }

  /** Where an edge's label and count go, if the layout has kept no room for them. */
  labelSpot(id: string, measure: Measure): LabelSpot | undefined {
    const { drawing } = this;
    return labelSpot(
      { drawing, measure, displayOf: (item) => this.item(item), edgeDisplayOf: (edge) => this.edge(edge) },
      id,
    );
  }

  geometry(id: string, measure: Measure): EdgeGeometry {
    const route = withLabelAt(this.drawing.route(id)!, this.labelSpot(id, measure));
    const [source, target] = endsOf(route, this.drawing, (end) => this.item(end));
    return edgeGeometry(this.edge(id), route, source, target);
  }

  /** The box of an item, or that around the line that draws an edge. It is a copy, for the host. */
  boxOf(id: string, { isEdge }: { isEdge: boolean }): Box | undefined {
    const { drawing, fold } = this;
    const edge = isEdge && fold.edgeFor(id);
    if (edge) return boundsOf(drawing.route(edge.id)!.points);
    const box = isEdge ? undefined : drawing.box(id);
    return box && { ...box };
  }

  /** The box of an item, or of the collapsed combo that hides it. */
  boxAround(id: string): Box | undefined {
    return this.drawing.box(this.fold.visibleOf(id));
  }
}
