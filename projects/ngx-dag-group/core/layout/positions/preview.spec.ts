import { fan } from '@support/workload';
import fc from 'fast-check';
import { readGraph } from '../../formats/read';
import { inflate, type Box } from '../../geometry';
import { memoryFor } from '../routing/drawing-requests';
import { segmentsOf } from '../routing/plane';
import { repeatedEdges } from '../routing/repeated-edges';
import type { Drawing } from '../types';
import { previewMoves } from './moves';
import type { MovedDrawing } from './moved-drawing';
import {
  anyDraggedDrawing,
  anyQuery,
  autoDrawing,
  AUTOMATIC,
  drag,
  expectFindsAll,
  forAll,
  inputFor,
  isOnBorder,
  NONE,
  pictureOf,
} from './positions.fixtures';

function looseEdges(drawing: Drawing): string[] {
  return pictureOf(drawing)
    .routes.filter(
      ({ source, target, points }) =>
        !isOnBorder(drawing.box(source)!, points[0]) || !isOnBorder(drawing.box(target)!, points.at(-1)!),
    )
    .map(({ id }) => id);
}

describe('a frame of a drag in a large graph', () => {
  const input = inputFor(readGraph(fan(300)));
  const base = autoDrawing(input);
  const area = inflate(base.box('source')!, 200);
  const moves = drag(base, input, NONE, ['source'], { x: -30, y: 25 });

  /** The pixels of an area that these edges pass through. */
  function inkOf(edges: readonly string[], { x, y, width, height }: Box): Set<string> {
    const ink = new Set<string>();
    for (const segment of edges.flatMap((id) => segmentsOf(base.route(id)!.points))) {
      const right = Math.min(x + width, segment.x + segment.width);
      const bottom = Math.min(y + height, segment.y + segment.height);
      for (let column = Math.round(Math.max(x, segment.x)); column <= right; column++) {
        for (let row = Math.round(Math.max(y, segment.y)); row <= bottom; row++) ink.add(`${column} ${row}`);
      }
    }
    return ink;
  }

  it('keeps every edge on its ends, in view or not, and finds what lies in an area', () => {
    const anyArea = fc.option(anyQuery(), { nil: undefined });
    forAll(fc.tuple(anyDraggedDrawing(AUTOMATIC, true), anyArea, anyQuery()), ([dragged, view, query]) => {
      const area = view && { ...view.corner, width: view.width, height: view.height };
      const frame = previewMoves(dragged.base, dragged.input, dragged.moves, { area, omitted: new Set() });
      throwUnless(looseEdges(frame)).toEqual([]);
      expectFindsAll(frame, query);
    });
  });

  it('leaves out the edges of a hub that add no pixel to the view', () => {
    const { edges } = base.query(area);
    const omitted = repeatedEdges(base, edges, area);
    const kept = edges.filter((id) => !omitted.has(id));
    expect(edges.length).toBeGreaterThanOrEqual(300);
    expect(kept.length).toBeLessThan(40);
    expect([...inkOf(kept, area)].sort()).toEqual([...inkOf(edges, area)].sort());

    const frame = previewMoves(base, input, moves, { area, omitted });
    expect(frame.query(area).edges.filter((id) => omitted.has(id))).toEqual([]);
    expect(looseEdges(frame)).toEqual([]);
  });

  it('searches for no route from afar, and for few from near', () => {
    const searchesFor = (view?: Box): number => {
      const frame = previewMoves(base, input, moves, { area: view, omitted: new Set() }) as MovedDrawing;
      memoryFor(frame).clear();
      frame.query(area);
      return memoryFor(frame).size;
    };
    expect(searchesFor()).toBe(0);
    expect(searchesFor(area)).toBeGreaterThan(0);
    expect(searchesFor(area)).toBeLessThan(50);
  });
});
