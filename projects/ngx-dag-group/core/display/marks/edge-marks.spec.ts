import fc from 'fast-check';
import type { Point } from '../../geometry';
import { combo, drawEdge, edge, LEFT, node, routeOf } from '../display.fixtures';
import { edgeGeometry } from '../geometry/edge-geometry';
import { outlineOf } from '../geometry/outline';
import type { EdgeStyle, NodeStyle } from '../mappers';

const TARGET = { x: 100, y: 0, width: 40, height: 40 };
const BENT = [
  [0, 0],
  [50, 0],
  [50, 20],
  [100, 20],
];
const listOf = (points: readonly Point[]) => points.map(({ x, y }) => [Math.round(x) + 0, Math.round(y) + 0]);

function into(target: NodeStyle, points = BENT, style: EdgeStyle = {}) {
  return edgeGeometry(edge(style), routeOf(...points), LEFT, { display: node(target), box: TARGET });
}

describe('edgeGeometry', () => {
  it('rounds corners by default, or leaves them sharp, or makes them wide', () => {
    expect(into({}).path).toBe('M0 0L42 0Q50 0 50 8L50 12Q50 20 58 20L100 20');
    expect(into({}, BENT, { radius: 2 }).path).toContain('L48 0Q50 0 50 2');
    for (const type of ['straight', 'line']) expect(into({}, BENT, { type }).path).toBe('M0 0L50 0L50 20L100 20');
    for (const type of ['smooth', 'cubic-horizontal']) {
      expect(into({}, BENT, { type }).path).toBe('M0 0L14 0Q50 0 50 10L50 10Q50 20 86 20L100 20');
    }
  });

  it('goes straight on to the true outline', () => {
    expect(listOf(into({ type: 'triangle' }).points).at(-1)).toEqual([110, 20]);
    expect(
      listOf(
        into({ type: 'circle' }, [
          [0, 8],
          [100, 8],
        ]).points,
      ),
    ).toEqual([
      [0, 8],
      [104, 8],
    ]);
  });

  it('ends on the outline from any route, also one that overshoots or falls short in an animation', () => {
    const type = fc.constantFrom('rect', 'circle', 'ellipse', 'diamond', 'triangle', 'hexagon', 'star', 'donut');
    const near = fc.integer({ min: -5, max: 45 });
    const property = fc.property(type, near, near, near, (type, bend, x, y) => {
      const { points, path } = into({ type, radius: 0 }, [
        [0, 0],
        [50, 1],
        [51, bend],
        [100 + x, y],
      ]);
      const { contains } = outlineOf(node({ type, radius: 0 }), TARGET);
      const end = points.at(-1)!;
      const around = Array.from({ length: 72 }, (_, i) =>
        contains({ x: end.x - 100 + Math.cos(i / 11), y: end.y + Math.sin(i / 11) }),
      );
      if (new Set(around).size < 2 || path.includes('NaN')) throw new Error(path);
    });
    expect(() => fc.assert(property, { seed: 2, numRuns: 500 })).not.toThrow();
  });

  it('stops inside a round combo when it comes from a member', () => {
    const target = { display: combo({ type: 'circle' }), box: { x: -150, y: -160, width: 200, height: 200 } };
    expect(listOf(edgeGeometry(edge(), routeOf([0, 0], [50, 0]), LEFT, target).points)).toEqual([
      [0, 0],
      [30, 0],
    ]);
  });

  it('copes with a route of no length', () => {
    expect(
      into({}, [
        [100, 20],
        [100, 20],
      ]).path,
    ).not.toContain('NaN');
  });

  it('attaches to the nearest anchor, or to the one that it names, at right angles and around the box', () => {
    const ports = [{ position: [0, 0.25] }, { position: 'top', key: 'up' }, { position: 'right' }] as const;
    const tail = (style: EdgeStyle) => listOf(into({ ports }, BENT, style).points).slice(3);
    expect(tail({})).toEqual([
      [86, 20],
      [86, 10],
      [100, 10],
    ]);
    expect(tail({ targetPort: 'up' })).toEqual([
      [86, 20],
      [86, -14],
      [120, -14],
      [120, 0],
    ]);
    expect(tail({ targetAnchor: 2 })).toEqual([
      [86, 20],
      [86, -14],
      [154, -14],
      [154, 20],
      [140, 20],
    ]);
    expect(
      listOf(
        into({ ports: [{ position: [0.25, 0] }] }, [
          [0, 0],
          [0, -50],
          [120, -50],
          [120, 0],
        ]).points,
      ).slice(-2),
    ).toEqual([
      [110, -14],
      [110, 0],
    ]);
  });
});

describe('edgeMarks', () => {
  it('draws the line first, and an arrowhead of its colour at the target', () => {
    const { ids, path } = drawEdge(edge({ stroke: 'red', lineDash: [2, 3] }));
    expect(ids).toEqual(['keyShape', 'endArrow']);
    expect([path('keyShape').d, path('keyShape').style.lineDash]).toEqual(['M0 0L200 0', [2, 3]]);
    expect([path('endArrow').origin, path('endArrow').style.fill]).toEqual([{ x: 200, y: 0, angle: 0 }, 'red']);
  });

  it('has arrowheads of several kinds at either end', () => {
    const { ids, path } = drawEdge(edge({ endArrow: false, startArrow: true, startArrowSize: 10 }));
    expect(ids).toEqual(['keyShape', 'startArrow']);
    expect([path('startArrow').origin, path('startArrow').d]).toEqual([
      { x: 0, y: 0, angle: Math.PI },
      'M0 0L-10 -4.2L-10 0L-10 4.2Z',
    ]);
    const kinds = (['triangle', 'vee', 'circle', 'diamond'] as const).map(
      (type) => drawEdge(edge({ endArrow: { type } })).path('endArrow').d,
    );
    expect(new Set(kinds).size).toBe(4);
  });

  it('stops a thick line under its arrowhead, and takes a size for its width', () => {
    expect(drawEdge(edge({ lineWidth: 6, endArrowSize: 20 })).path('keyShape').d).toBe('M0 0L186 0');
    expect(edge({ size: 3 } as EdgeStyle).keyShape.lineWidth).toBe(3);
  });

  it('puts the label where the layout left room, and the count beside it', () => {
    const { textAt, text } = drawEdge(edge({ label: 'ab' }, true), { labelAt: { x: 60, y: 0 } });
    expect([textAt(), textAt('countShape:text'), text('countShape:text').text]).toEqual([[60, 0], [88, 0], '2']);
    expect(drawEdge(edge({}, true)).textAt('countShape:text')).toEqual([100, 0]);
    expect(drawEdge(edge({ countShape: false }, true)).ids).not.toContain('countShape');
  });

  it('dashes a back edge, and marks a joint', () => {
    const { path } = drawEdge(edge(), { back: true, joint: { x: 180, y: 0 } });
    expect(path('keyShape').style.lineDash).toEqual([5, 4]);
    expect(path('jointShape').d).toMatch(/^M176.75 0/);
  });
});
