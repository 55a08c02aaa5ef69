import { judge, NO_FAULTS } from '@support/judge';
import { graphOf as dataOf } from '@support/notation';
import { fannedChain, pipeline, wide } from '@support/workload';
import { readGraph } from '../formats/read';
import { boundsOf, centerOf } from '../geometry';
import type { Fields, NodeModel } from '../model/elements';
import { DagError } from '../problem';
import type { LayoutOptions } from './job';
import { layoutGraph } from './layout-graph';

/** Takes the short notation, with chains such as `a>b>c`. */
function graphOf(text: string, styles: Record<string, Fields> = {}) {
  const pairs = (chain: string) =>
    chain
      .split('>')
      .map((id, i, ids) => (i > 0 ? `${ids[i - 1]}>${id}` : ''))
      .join(' ');
  const { nodes, combos, edges } = dataOf(text.replace(/\w+(>\w+)+/g, pairs));
  const styled = (item: NodeModel) => (Object.hasOwn(styles, item.id) ? { ...item, style: styles[item.id] } : item);
  return readGraph({ nodes: nodes.map(styled), combos: combos.map(styled), edges });
}

function layoutOf(text: string, options?: LayoutOptions, styles?: Record<string, Fields>) {
  const layout = layoutGraph(graphOf(text, styles), options);
  const box = (id: string) => layout.boxes.get(id)!;
  return { ...layout, box, x: (id: string) => centerOf(box(id)).x, y: (id: string) => centerOf(box(id)).y };
}

describe('layoutGraph', () => {
  it('uses the default sizes, gaps and padding', () => {
    const { boxes, routes } = layoutOf('G{a,b} a>b');
    expect(Object.fromEntries(boxes)).toEqual({
      G: { x: 0, y: 0, width: 328, height: 96 },
      a: { x: 20, y: 40, width: 120, height: 36 },
      b: { x: 188, y: 40, width: 120, height: 36 },
    });
    expect(routes.map(({ points }) => points)).toEqual([
      [
        { x: 140, y: 58 },
        { x: 188, y: 58 },
      ],
    ]);
  });

  it('lays out nothing at all', () => {
    expect(layoutGraph(readGraph({ nodes: [] }))).toEqual(jasmine.objectContaining({ boxes: new Map(), routes: [] }));
  });

  it('follows each direction, also for an edge that ends on a combo', () => {
    const steps = (['LR', 'RL', 'TB', 'BT'] as const).map((direction) => {
      const { x, y } = layoutOf('G{a} x>G', { direction });
      return [Math.sign(x('G') - x('x')), Math.sign(y('G') - y('x'))].join();
    });
    expect(steps).toEqual(['1,0', '-1,0', '0,1', '0,-1']);
  });

  it('takes sizes and padding from the data before the options, which may be functions', () => {
    const options = {
      nodeSize: ({ id }: { id: string }) => ({ width: 10 * id.length, height: 20 }),
      padding: () => ({ left: 5 }),
    };
    const { box } = layoutOf('G{a} H{bbb}', options, { a: { width: 70 }, G: { padding: 8 } });
    const sizes = ['a', 'bbb', 'G', 'H'].map((id) => `${box(id).width}×${box(id).height}`);
    expect(sizes).toEqual(['70×20', '30×20', '86×36', '55×80']);
  });

  it('collapses what the data says, unless told otherwise, and merges the edges that this brings together', () => {
    const edgesWith = (options: LayoutOptions) =>
      layoutOf('G{a,b} x>a x>b a>b', options, { G: { collapsed: true } }).routes.map(
        ({ target, edges }) => target + edges.length,
      );
    expect(edgesWith({})).toEqual(['G2']);
    expect(edgesWith({ mergeEdges: false })).toEqual(['G1', 'G1']);
    expect(edgesWith({ collapsed: [] })).toEqual(['a1', 'b1', 'b1']);
  });

  it('uses positions in the data, unless told to ignore them', () => {
    const styles = { a: { x: 500, y: 10 }, b: { x: 100, y: 300 } };
    const preset = layoutOf('a>b', {}, styles);
    expect([preset.x('a'), preset.y('b')]).toEqual([500, 300]);
    expect(layoutOf('a>b', { positions: 'ignore' }, styles).x('a')).toBe(60);
  });

  it('keeps a given order, and gives its own', () => {
    const { y } = layoutOf('p>a p>b p>c', { order: [['c', 'unknown', 'a']] });
    expect(y('c')).toBeLessThan(y('a'));
    expect(layoutGraph(graphOf('p>a p>b'), { order: [['b', 'p', 'a']] }).order).toEqual([['b', 'p', 'a']]);
  });

  it('works with any id', () => {
    expect(layoutOf('__proto__>constructor>toString').routes.map(({ points }) => points.length)).toEqual([2, 2]);
  });

  it('names an option that makes no sense', () => {
    const bad = {
      direction: 'up',
      nodeGap: -1,
      rankGap: NaN,
      nodeSize: { width: 1 },
      padding: '4',
      collapsed: 'G',
      order: ['a'],
      joints: 1,
    };
    for (const [name, value] of [...Object.entries(bad), ['nodeSize', () => 3], ['padding', () => NaN]] as const) {
      expect(() => layoutOf('G{a}', { [name]: value })).toThrowError(DagError, new RegExp(`option ${name} .*must be`));
    }
    expect(() => layoutOf('G{a}', { collapsed: ['a'] })).toThrowError(DagError, /Cannot collapse "a"/);
    expect(() => layoutGraph({ nodes: [] } as never)).toThrowError(DagError, /readGraph/);
  });

  it('lays out large, wide and deep graphs without a fault', () => {
    const levels = Array.from({ length: 100 }, (_, i) => `G${i}{`).join('');
    for (const graph of [
      readGraph(pipeline(600)),
      readGraph(wide(200)),
      readGraph(fannedChain(120)),
      graphOf(`${levels}a${'}'.repeat(100)} x>a>y>a`),
    ]) {
      expect(judge(graph, layoutGraph(graph)).faults).toEqual(NO_FAULTS);
    }
  });
});

describe('the looks of the automatic layout', () => {
  it('runs a chain straight through combos, and past a short cut', () => {
    const { routes } = layoutOf('G{b,H{c,d}} a>b>c>d>e>f>g>h e>h');
    expect(routes.slice(0, -1).map(({ points }) => points.length)).toEqual([2, 2, 2, 2, 2, 2, 2]);
  });

  it('centres each parent of a tree on its children, whichever way the edges point', () => {
    const text = 'r>a r>b a>c a>d b>e b>f c>g c>h d>i d>j e>k e>l f>m f>n';
    for (const tree of [text, [...text].reverse().join('')]) {
      const { y } = layoutOf(tree);
      for (const [parent, first, second] of ['rab', 'acd', 'bef', 'cgh', 'dij', 'ekl', 'fmn']) {
        expect(y(parent))
          .withContext(parent)
          .toBe((y(first) + y(second)) / 2);
      }
    }
  });

  it('makes diamonds symmetric, with members in the order of the data', () => {
    const { y } = layoutOf('s>a>b>m>d>t a>c>m>e>t m>f>t');
    expect(['s', 'a', 'b', 'c', 'm', 'd', 'e', 'f', 't'].map((id) => y(id) - y('s'))).toEqual([
      0, 0, -30, 30, 0, -60, 0, 60, 0,
    ]);
  });

  it('untangles edges across borders', () => {
    const graph = graphOf('G{a,b,c} H{d,e,f,K{g,h}} a>f b>h c>d b>g x>c y>a z>b d>p e>q f>r h>s');
    expect(judge(graph, layoutGraph(graph)).crossings).toBe(0);
  });

  it('turns round the edge that a reader takes for the back edge', () => {
    const { routes } = layoutOf('c>a x>a>b>c>d d>a');
    expect(routes.filter(({ back }) => back).map(({ source }) => source)).toEqual(['c', 'd']);
  });

  it('packs isolated nodes and loose parts into a block', () => {
    const parts = Array.from({ length: 60 }, (_, i) => (i % 3 ? `n${i}` : `a${i}>b${i}`)).join(' ');
    for (const direction of ['LR', 'TB'] as const) {
      const { width, height } = boundsOf(layoutOf(parts, { direction }).boxes.values());
      expect(Math.max(width / height, height / width)).toBeLessThan(2.2);
      expect(width * height).toBeLessThan(1.5 * 80 * 144 * 60);
    }
  });

  it('gives a combo its own direction and gaps, and passes them on', () => {
    const { box, x, y } = layoutOf('G{a,H{b,c}} s>a>b>c>t', {}, { G: { direction: 'TB', rankGap: 20 } });
    expect([x('b') - x('a'), x('c') - x('b'), y('c') - y('b')]).toEqual([0, 0, 56]);
    expect([x('s') < box('G').x, x('t') > box('G').x + box('G').width]).toEqual([true, true]);
  });

  it('crosses no edges on their way into and out of a combo with its own direction', () => {
    const directions = ['LR', 'RL', 'TB', 'BT'] as const;
    for (const [direction, own] of directions.flatMap((outer) => directions.map((inner) => [outer, inner]))) {
      const graph = graphOf('G{a,H{b,c}} x>a>p y>b>q z>c>r', { G: { direction: own } });
      expect(judge(graph, layoutGraph(graph, { direction })).crossings)
        .withContext(`${own} in ${direction}`)
        .toBe(0);
    }
  });

  it('puts the members of a grid in reading order', () => {
    for (const direction of ['LR', 'RL', 'TB', 'BT'] as const) {
      const { x, y } = layoutOf('G{a,b,c,d,e}', { direction }, { G: { grid: 3 } });
      expect([...'abcde'].map((id) => [x(id) - x('a'), y(id) - y('a')].join())).toEqual([
        '0,0',
        '144,0',
        '288,0',
        '0,60',
        '144,60',
      ]);
    }
  });

  it('joins dependencies at one joint before their target', () => {
    const { routes, box, y } = layoutOf('a>t b>t c>t a>u', { joints: true });
    const joint = routes[0].joint!;
    expect(routes.map((route) => route.joint)).toEqual([joint, joint, joint, undefined]);
    expect([joint.y, joint.x < box('t').x - 20]).toEqual([y('t'), true]);
  });
});
