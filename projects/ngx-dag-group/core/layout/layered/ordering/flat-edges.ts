import { isFlat, writePlaces, type ConnectedComponent, type Vertex } from '../topology';
import { move } from './sift';

/**
 * Fixes the target of each flat edge right after its source, and its lane between the two. So a chain of them is
 * straight and reads in order. An item with several sources follows the last.
 */
export function joinFlatEnds(component: ConnectedComponent): void {
  const fixBeside = (vertex: Vertex, anchor: Vertex, isAfter: boolean): void => {
    move(component, vertex, anchor.place + +isAfter - +(vertex.place < anchor.place));
    vertex.isFixed = true;
    anchor.isFixed = true;
  };
  component.items.forEach(({ vertex }, i) => (vertex.key = i));
  const edges = component.edges.filter(isFlat).sort((a, b) => a.from!.vertex.key - b.from!.vertex.key);
  for (const { from, to } of edges) if (from!.vertex.key < to!.vertex.key) fixBeside(to!.vertex, from!.vertex, true);
  for (const { from, to, lane } of edges) fixBeside(lane!, to!.vertex, from!.vertex.place > to!.vertex.place);
  writePlaces(component);
}
