import { readGraph } from '../../formats/read';
import { layoutGraph } from '../layout-graph';
import { drawGivenPositions } from '../positions/given-drawing';
import { applyMoves, movesToPlace } from '../positions/moves';
import { inputFor } from '../positions/positions.fixtures';

const bends = [
  { x: 0, y: 400 },
  { x: 200, y: 400 },
];
const link = { id: 'e', source: 'a', target: 'b' };
const ends = [
  { id: 'a', x: 0, y: 0 },
  { id: 'b', x: 200, y: 0 },
];
const inG6v5 = {
  nodes: ends.map(({ id, x, y }) => ({ id, combo: 'G', style: { x, y } })),
  edges: [{ ...link, style: { controlPoints: bends.map(({ x, y }) => [x, y]) } }],
};

describe('control points', () => {
  it('are passed through, however G6 writes them', () => {
    const inputs = [
      inG6v5,
      { nodes: ends, edges: [{ ...link, controlPoints: bends }] },
      {
        nodes: ends.map(({ id, ...data }) => ({ id, data })),
        edges: [{ ...link, data: { keyShape: { controlPoints: bends } } }],
      },
    ];
    for (const input of inputs) {
      expect(layoutGraph(readGraph(input)).routes[0].points).toEqual([{ x: 0, y: 15 }, ...bends, { x: 200, y: 15 }]);
    }
  });

  it('count for the bounds and for what is in view, also far outside the combo', () => {
    const drawing = drawGivenPositions(inputFor(readGraph(inG6v5), []));
    expect(drawing.bounds.y + drawing.bounds.height).toBe(400);
    expect(drawing.query({ x: 90, y: 390, width: 20, height: 20 }).edges).toEqual(['e']);
  });

  it('stay when one end is dragged, and go along with a combo', () => {
    const input = inputFor(readGraph(inG6v5), []);
    const base = drawGivenPositions(input);
    const bendsAfter = (id: string) => {
      const { x, y } = base.box(id)!;
      const moves = movesToPlace(base, input, new Map(), new Map([[id, { x: x - 30, y }]]), false);
      return applyMoves(base, input, moves).route('e')!.points.slice(1, -1);
    };
    expect(bendsAfter('a')).toEqual(bends);
    expect(bendsAfter('G')).toEqual(bends.map(({ x, y }) => ({ x: x - 30, y })));
  });

  it('get a warning if one is no point', () => {
    const { warnings } = readGraph({
      nodes: ends,
      edges: [{ ...link, controlPoints: [bends[0], { x: 'n/a', y: 1 }] }],
    });
    expect(warnings).toEqual([jasmine.objectContaining({ code: 'bad-value', ids: ['e'] })]);
  });

  it('are left out once the edge ends on a collapsed combo', () => {
    const nodes = [inG6v5.nodes[0], { ...inG6v5.nodes[1], combo: undefined }];
    expect(layoutGraph(readGraph({ ...inG6v5, nodes }), { collapsed: ['G'] }).routes[0].points).toHaveSize(2);
  });
});
