import { intersects, type Box } from '../../geometry';
import { polylineIntersects } from './plane';
import { endOn } from './route-task';
import { routeEdges, type RouteRequest, type RouterMemory } from './router';

const boxAt = (x: number, y: number): Box => ({ x, y, width: 80, height: 36 });

/** Edges in rows of their own, each with a box in its way. */
function rowsWith(obstacles: readonly Box[]): RouteRequest[] {
  return obstacles.map((_, row) => ({
    edge: { id: `e${row}`, source: `a${row}`, target: `b${row}` },
    task: { ends: [endOn(boxAt(0, 200 * row), 'right', 'side'), endOn(boxAt(400, 200 * row), 'left', 'side')] },
    obstaclesIn: (area) => obstacles.filter((box) => intersects(box, area)),
  }));
}

describe('the router', () => {
  const obstacles = [0, 1, 2].map((row) => boxAt(200, 200 * row));

  it('searches again only for the edges whose surroundings have changed', () => {
    const memory: RouterMemory = new Map();
    routeEdges(rowsWith(obstacles), { memory });
    const before = [...memory.values()];
    routeEdges(rowsWith([obstacles[0], boxAt(210, 205), obstacles[2]]), { memory });
    expect([...memory.values()].map((search, i) => search === before[i])).toEqual([true, false, true]);
  });

  it('stops going round boxes when its work is used up, with a memory as without', () => {
    const memory: RouterMemory = new Map();
    const blocked = (maxWork?: number) =>
      [...routeEdges(rowsWith(obstacles), { memory, maxWork }).values()].map((points, row) =>
        polylineIntersects(points, obstacles[row]),
      );
    expect(blocked(0)).toEqual([false, true, true]);
    expect(blocked()).toEqual([false, false, false]);
    expect(blocked(0)).toEqual([false, true, true]);
  });
});
