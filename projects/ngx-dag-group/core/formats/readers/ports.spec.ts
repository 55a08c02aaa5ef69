import { renderSvg } from '../../export/render-svg';
import { layoutGraph } from '../../layout/layout-graph';
import type { DagProblem } from '../../problem';
import type { GraphInput } from '../input';
import { readGraph } from '../read';
import { writeGraph } from '../write';

/** The ends of each edge as fractions of their boxes, and the problems. The graph is written and read once more first. */
function endsOf(input: unknown) {
  const problems: DagProblem[] = [];
  const graph = readGraph(writeGraph(readGraph(input as GraphInput)));
  const { boxes, routes } = layoutGraph(graph, { onProblem: (problem) => problems.push(problem) });
  const ends = routes.map(({ source, target, points }) =>
    [source, target].flatMap((id, i) => {
      const box = boxes.get(id)!;
      const { x, y } = points.at(-i)!;
      return [(x - box.x) / box.width, (y - box.y) / box.height].map((share) => +share.toFixed(2));
    }),
  );
  return { ends, problems: [...graph.warnings, ...problems] };
}

describe('ports in other libraries’ files', () => {
  const card = (id: string, x: number, y: number) => ({ id, position: { x, y }, width: 100, height: 60, data: {} });

  it('reads G6 4’s anchor points, which are not drawn', () => {
    const anchorPoints = [
      [0.5, 0],
      [1, 0.25],
      [0, 0.75],
    ];
    const data = {
      nodes: [{ id: 'a', anchorPoints }, { id: 'b', anchorPoints }, { id: 'c' }],
      edges: [
        { source: 'a', target: 'b', sourceAnchor: 1, targetAnchor: 2 },
        { source: 'a', target: 'c', sourceAnchor: 0, targetAnchor: 3 },
      ],
    };
    expect(endsOf(data)).toEqual({
      ends: [
        [1, 0.25, 0, 0.75],
        [0.5, 0, 0, 0.5],
      ],
      problems: [],
    });
    const shapesIn = (nodes: typeof data.nodes) => renderSvg(readGraph({ nodes })).split('<path').length;
    expect(shapesIn(data.nodes)).toBe(shapesIn(data.nodes.map(({ id }) => ({ id }))));
  });

  it('spreads React Flow’s handles over the sides that face their far ends, in the order of those', () => {
    const data = {
      nodes: [card('a', 0, 0), card('low', 300, 100), card('high', 300, -100)],
      edges: [
        { id: '1', source: 'a', target: 'low', sourceHandle: 'no', targetHandle: 'in' },
        { id: '2', source: 'a', target: 'high', sourceHandle: 'yes', targetHandle: 'in' },
      ],
    };
    expect(endsOf(data)).toEqual({
      ends: [
        [1, 0.67, 0, 0.5],
        [1, 0.33, 0, 0.5],
      ],
      problems: [],
    });
  });

  it('puts React Flow’s handles where the file places them', () => {
    const handles = [{ id: 'out', position: 'bottom', x: 16, y: 56, width: 8, height: 8 }, null, { id: 'lost' }];
    const data = {
      nodes: [
        { ...card('a', 0, 0), handles },
        { ...card('b', 300, 200), targetPosition: 'top' },
      ],
      edges: [{ id: 'e', source: 'a', target: 'b', sourceHandle: 'out', targetHandle: 'in' }],
    };
    expect(endsOf(data)).toEqual({ ends: [[0.2, 1, 0.5, 0]], problems: [] });
  });
});
