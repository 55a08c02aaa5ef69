import { inflate, shifted } from '../../geometry';
import { readGraph } from '../../formats/read';
import { jobOf } from '../../layout/job';
import { applyMoves } from '../../layout/positions/moves';
import { autoDrawing, drag, inputFor, NONE } from '../../layout/positions/positions.fixtures';
import { polylineIntersects } from '../../layout/routing/plane';
import { BOX_SIDES } from '../../model/ports';
import { DisplayMapper } from '../cascade/display-mapper';
import { outsideLabelBox, withOverhang } from './outside-label';
import { estimateText } from './text';

const SIZE = { width: 40, height: 40 };

function displayWith(side: string, port: object) {
  const style = { labelText: 'A long enough label', labelPlacement: side, ports: [{ placement: side, ...port }] };
  const graph = readGraph({
    nodes: [{ id: 'a', type: 'circle', style }, { id: 'b' }],
    edges: [{ id: 'e', source: 'a', target: 'b', style: { sourcePort: 'p' } }],
  });
  return { graph, display: new DisplayMapper(fail).node(graph.nodes[0], []) };
}

describe('a label outside its shape', () => {
  it('is clear of the line to a port on its side, in each direction and after a drag', () => {
    for (const side of BOX_SIDES) {
      const { graph, display } = displayWith(side, { key: 'p' });
      const size = withOverhang(display, SIZE, estimateText);
      for (const direction of ['LR', 'RL', 'TB', 'BT'] as const) {
        const input = {
          ...inputFor(graph),
          ...jobOf(graph, { direction }, 'test'),
          sizeOf: (id: string) => (id === 'a' ? size : SIZE),
        };
        const base = autoDrawing(input);
        const dragged = [-200, 200].map((y) => applyMoves(base, input, drag(base, input, NONE, ['b'], { x: 150, y })));
        for (const drawing of [base, ...dragged]) {
          const label = inflate(shifted(size.label!, drawing.box('a')!), 1);
          expect(polylineIntersects(drawing.route('e')!.points, label))
            .withContext(`${side} ${direction}`)
            .toBeFalse();
        }
      }
    }
  });

  it('stays in the middle beside a port with no key', () => {
    const { x, width } = outsideLabelBox(displayWith('bottom', {}).display, SIZE, estimateText)!;
    expect(x + width / 2).toBe(20);
  });
});
