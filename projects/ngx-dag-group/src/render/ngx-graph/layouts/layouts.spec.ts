import { NO_FAULTS } from '@support/judge';
import { nextFrame, until } from '@support/mounted';
import { graphOf } from '@support/notation';
import { ColaForceDirectedLayout, D3ForceDirectedLayout, DagreLayout, type Graph } from '@swimlane/ngx-graph';
import { centerOf } from 'ngx-dag-group/internal';
import { EMPTY, throwError } from 'rxjs';
import { exportSvg } from '../../../export/export-svg';
import { faultsIn, inColumn, layoutOf, loopOf, show, stepFrom, verdictOn, withStyles } from './layouts.fixtures';

const NAMES = ['dagre', 'dagreCluster', 'dagreNodesOnly', 'd3ForceDirected', 'colaForceDirected'];
const NESTED = 'G{a,b,c} H{d,K{e,f}} x y a>b b>c a>c x>a x>b c>d d>e e>f y>H G>y x>x';

describe("ngx-graph's layouts", () => {
  for (const name of NAMES) {
    it(`fold, move, regroup, undo, restore and export under ${name}`, async () => {
      const shown = await show({ data: graphOf(NESTED), layout: name });
      const { service } = shown;
      const first = shown.picture();
      const inside = stepFrom(shown, 'd', 'f');
      expect(faultsIn(shown)).toEqual(NO_FAULTS);
      expect(loopOf(shown).scene!.drawing.reroute).toBeDefined();

      await shown.do(() => service.collapse('G'));
      expect(faultsIn(shown)).toEqual(NO_FAULTS);
      expect(shown.ids('edge').length).toBe(7);
      expect(
        loopOf(shown)
          .scene!.fold.edges()
          .filter(({ edges }) => edges.length === 2),
      ).toEqual([jasmine.objectContaining({ source: 'x', target: 'G' })]);
      expect(stepFrom(shown, 'd', 'f')).toEqual(inside);
      expect(shown.box('G').x).toBeCloseTo(first.get('G')!.x, 0);
      expect(shown.box('G').y).toBeCloseTo(first.get('G')!.y, 0);
      await shown.do(() => service.expand('G'));
      expect(shown.picture()).toEqual(first);

      const before = stepFrom(shown, 'e', 'f');
      await shown.do(() => shown.group.moveBy('f', 0, 500));
      expect(stepFrom(shown, 'e', 'f')).toEqual({ x: before.x, y: before.y + 500 });
      expect(faultsIn(shown).looseEnds).toBe(0);
      const saved = service.getState();
      await shown.do(() => service.undo());
      expect(stepFrom(shown, 'e', 'f')).toEqual(before);

      await shown.do(() => service.reparent('y', 'G'));
      expect(service.graph.parentOf('y')).toBe('G');
      expect(faultsIn(shown)).toEqual(NO_FAULTS);
      await shown.do(() => service.undo());
      await shown.do(() => service.restoreState(saved));
      expect(stepFrom(shown, 'e', 'f')).toEqual({ x: before.x, y: before.y + 500 });

      const { svg } = await exportSvg(service);
      expect(svg).toContain('>f<');
      expect(svg).not.toContain('NaN');
      expect(shown.fixture.componentInstance.problems).toEqual([]);
    });

    it(`paints each item on the canvas where ${name} has put it`, async () => {
      const ids = (count: number, prefix: string) => Array.from({ length: count }, (_, i) => `${prefix}${i}`);
      const combos = ids(36, 'G').map((id) => ({ id }));
      const nodes = combos.flatMap(({ id: combo }) => ids(12, `${combo}n`).map((id) => ({ id, combo })));
      const chains = (items: { id: string }[], length: number) =>
        items.flatMap(({ id }, i) => (i % length ? { source: items[i - 1].id, target: id } : []));
      const edges = [...chains(nodes, 4), ...chains(combos, 6)];
      const filled = nodes.map((node) => ({ ...node, label: '', style: { fill: '#f00', size: 80 } }));
      const shown = await show({ data: { nodes: filled, combos, edges }, layout: name });
      const canvas = shown.element.querySelector('canvas')!;
      await until(() => !canvas.hasAttribute('data-stale'));
      const frame = canvas.getBoundingClientRect();
      const scale = canvas.width / frame.width;
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      const isRed = ({ id }: { id: string }) => {
        const { x, y } = shown.service.toClient(centerOf(shown.service.boxOf(id)!))!;
        const at = 4 * (Math.floor((y - frame.y) * scale) * canvas.width + Math.floor((x - frame.x) * scale));
        return data[at] - data[at + 1] > 60;
      };
      expect(shown.ids('node')).toEqual([]);
      expect(nodes.filter(isRed).length).toBe(nodes.length);
      expect(loopOf(shown).scene!.drawing.reroute).toBeDefined();
    });

    it(`gives ${name} ids that it can take`, async () => {
      const ids = ['__proto__', 'constructor', 'length', '\0', 'a\u0001b', '_d1', 'a.b', '0'];
      const edges = ids.slice(1).map((target, i) => ({ id: ids[i], source: ids[Math.floor(i / 2)], target }));
      const shown = await show({ data: { nodes: ids.map((id) => ({ id })), edges }, layout: name });
      expect(shown.fixture.componentInstance.problems).toEqual([]);
      expect(faultsIn(shown)).toEqual(NO_FAULTS);
    });
  }

  for (const layout of ['d3ForceDirected', 'colaForceDirected']) {
    it(`turns ${layout} along the flow, gives large combos room, and keeps sides in a toggle`, async () => {
      const shown = await show({ data: graphOf('G{a,b,c} x y z x>a a>b b>c c>y y>z'), layout });
      const chain = () => [stepFrom(shown, 'x', 'G'), stepFrom(shown, 'G', 'y'), stepFrom(shown, 'y', 'z')];
      const isAlong = ({ x, y }: { x: number; y: number }) => x > Math.abs(y);
      expect([...chain(), stepFrom(shown, 'a', 'c')].map(isAlong)).toEqual([true, true, true, true]);
      await shown.do((service) => service.collapse('G'));
      expect(chain().map(isAlong)).toEqual([true, true, true]);
    });
  }

  it('untangles a grid under d3ForceDirected', async () => {
    const right = Array.from({ length: 64 }, (_, i) => (i % 8 < 7 ? `n${i}>n${i + 1}` : ''));
    const down = Array.from({ length: 56 }, (_, i) => `n${i}>n${i + 8}`);
    const notation = [...right, ...down].filter(Boolean).join(' ');
    expect(verdictOn(await show({ data: graphOf(notation), layout: 'd3ForceDirected' })).crossings).toBe(0);
  });

  it('stops a simulation that would never cool', async () => {
    const { force } = new D3ForceDirectedLayout().defaultSettings;
    const shown = await show({
      data: graphOf('a>b b>c'),
      layout: 'd3ForceDirected',
      settings: { force: force.alphaDecay(0) },
    });
    const { x } = force.nodes()[0];
    for (let frame = 0; frame < 3; frame++) await nextFrame();
    expect(force.nodes()[0].x).toBe(x);
    expect(faultsIn(shown)).toEqual(NO_FAULTS);
  });

  it('paints a large graph on the canvas, and refuses to give WebCola all of it', async () => {
    const data = {
      nodes: Array.from({ length: 2500 }, (_, i) => ({ id: `n${i}` })),
      edges: [{ source: 'n0', target: 'n1' }],
    };
    const square = layoutOf((graph) => {
      graph.nodes.forEach((node, i) => (node.position = { x: 150 * (i % 50), y: 90 * Math.floor(i / 50) }));
      return graph;
    });
    const shown = await show({ data, layout: square });
    const canvas = shown.element.querySelector('canvas')!;
    const isPainted = () =>
      new Set(canvas.getContext('2d')!.getImageData(0, canvas.height / 2, canvas.width, 20).data).size > 4;
    await until(isPainted);
    expect(stepFrom(shown, 'n0', 'n51')).toEqual({ x: 150, y: 90 });

    await shown.set({ start: { data, layout: 'colaForceDirected' } });
    expect(shown.fixture.componentInstance.problems.map(({ code }) => code)).toEqual(['limit-exceeded']);
  });

  it('lays out data that has positions, and tells the layout of them', async () => {
    const nodes = [0, 100].map((x, i) => ({ id: 'ab'[i], position: { x, y: 0 } }));
    const turned = layoutOf((graph) => {
      for (const node of graph.nodes) node.position = { x: 0, y: node.position!.x };
      return graph;
    });
    const shown = await show({ data: { nodes, links: [] }, layout: turned });
    expect(stepFrom(shown, 'a', 'b')).toEqual({ x: 0, y: 100 });
  });

  it('takes instances of them, each for several combos', async () => {
    const [G, H, K] = [new D3ForceDirectedLayout(), new ColaForceDirectedLayout(), new DagreLayout()].map((layout) => ({
      layout,
    }));
    const data = graphOf('G{a,b,G2{g,h}} H{c,d,H2{i,j}} K{e,f,K2{k,l}} a>b c>d e>f g>h i>j k>l b>c');
    const shown = await show({ data: withStyles(data, { G, H, K }) });
    expect(shown.fixture.componentInstance.problems).toEqual([]);
    expect(faultsIn(shown)).toEqual(NO_FAULTS);
    expect(loopOf(shown).working).toBeFalse();
    expect(stepFrom(shown, 'g', 'h')).not.toEqual(stepFrom(shown, 'k', 'l'));
  });

  it('passes settings on, and follows their changes', async () => {
    const data = withStyles(graphOf('G{a,b} a>b x>y'), { G: { layoutSettings: { rankPadding: 300 } } });
    const shown = await show({ data, layout: 'dagre', settings: { orientation: 'BT' } });
    const { width } = loopOf(shown).scene!.drawing.box('a')!;
    expect(stepFrom(shown, 'x', 'y').y).toBeLessThan(0);
    expect(stepFrom(shown, 'a', 'b')).toEqual({ x: Math.round(300 + width), y: 0 });

    await shown.set({ start: { data, layout: 'dagre', settings: { orientation: 'TB' } } });
    expect(stepFrom(shown, 'x', 'y').y).toBeGreaterThan(0);
    await shown.set({ start: { data } });
    expect(stepFrom(shown, 'x', 'y').y).toBe(0);
  });

  it("takes a combo's layout from its style or a mapper, and follows a change", async () => {
    const column = layoutOf(inColumn);
    const data = graphOf('G{a,b} H{c,d} a>b b>c c>d');
    const shown = await show({ data: withStyles(data, { G: { layout: column } }) });
    expect([stepFrom(shown, 'a', 'b'), stepFrom(shown, 'c', 'd').y]).toEqual([{ x: 0, y: 200 }, 0]);

    const wide = layoutOf((graph) => inColumn(graph, 300));
    const combo = { keyShape: { layout: ({ id }: { id: string }) => (id === 'G' ? wide : 'layered') } };
    await shown.set({ start: { data: withStyles(data, { G: { layout: column } }), layout: column, combo } });
    expect([stepFrom(shown, 'a', 'b'), stepFrom(shown, 'c', 'd').y]).toEqual([{ x: 0, y: 300 }, 0]);
    expect(stepFrom(shown, 'G', 'H').x).toBe(0);
  });

  it('gives a layout copies with the sizes, and asks again when the data changes', async () => {
    const nodes = (y: number) => [
      { id: 'a', label: 'A', data: { at: { y: 0 } }, style: { size: [50, 30] } },
      { id: 'b', data: { at: { y } } },
    ];
    const seen: Graph[] = [];
    const layout = layoutOf((graph) => {
      seen.push(structuredClone(graph));
      for (const node of graph.nodes) {
        node.position = { x: 0, y: node.data.at.y };
        node.data.at.y = 'spoilt';
      }
      return graph;
    });
    const data = { nodes: nodes(150), edges: [{ id: 'e', source: 'a', target: 'b' }] };
    const shown = await show({ data, layout });
    expect(seen.length).toBe(1);
    expect(seen[0].nodes[0]).toEqual(
      jasmine.objectContaining({ id: 'a', label: 'A', dimension: { width: 50, height: 30 } }),
    );
    expect(seen[0].edges).toEqual([jasmine.objectContaining({ id: 'e', source: 'a', target: 'b' })]);
    expect(data.nodes).toEqual(nodes(150));

    await shown.set({ start: { data: { ...data, nodes: nodes(400) }, layout } });
    expect(stepFrom(shown, 'a', 'b')).toEqual({ x: 0, y: 400 });
  });

  const at = (x: unknown) => (graph: Graph) => ({
    ...graph,
    nodes: graph.nodes.map((node) => ({ ...node, position: { x: x as number, y: 0 } })),
  });
  const broken: Record<string, [layout: unknown, code: string, text: string]> = {
    throws: [
      layoutOf(() => {
        throw new Error('Broken');
      }),
      'callback-failed',
      'Broken',
    ],
    'sends an error': [layoutOf(() => throwError(() => new Error('Broken'))), 'callback-failed', 'Broken'],
    'gives NaN': [layoutOf(at(NaN)), 'callback-failed', '"a" at NaN'],
    'gives text': [layoutOf(at('3')), 'callback-failed', '"a" at 3'],
    'gives nothing': [layoutOf(() => undefined as never), 'callback-failed', 'no graph'],
    'ends with no answer': [layoutOf(() => EMPTY), 'callback-failed', 'no graph'],
    'has no run': [{}, 'bad-option', 'no run method'],
    'has an unknown name': ['constructor', 'bad-option', 'none of dagre'],
  };
  for (const [fault, [layout, code, text]] of Object.entries(broken)) {
    it(`reports a layout that ${fault} once, and uses ours for that combo`, async () => {
      const data = withStyles(graphOf('G{a,b,K{k}} x a>b'), { G: { layout }, K: { layout: 'layered' } });
      const shown = await show({ data, layout: layoutOf(inColumn) });
      await shown.do((service) => service.collapse('K'));
      expect(shown.fixture.componentInstance.problems).toEqual([
        jasmine.objectContaining({ severity: 'error', code, ids: ['G'], message: jasmine.stringContaining(text) }),
      ]);
      expect(stepFrom(shown, 'a', 'b').y).toBe(0);
      expect(stepFrom(shown, 'G', 'x').x).toBe(0);
      expect(faultsIn(shown)).toEqual(NO_FAULTS);
    });
  }

  for (const [where, setup, severity, ids] of [
    ['the input', { data: graphOf('a>b'), layout: layoutOf(inColumn) }, 'error', []],
    ['a style', { data: withStyles(graphOf('G{a,b} a>b'), { G: { layout: 'dagre' } }) }, 'warning', ['G']],
  ] as const) {
    it(`says that ${where} needs the provider, and uses ours`, async () => {
      const shown = await show(setup, []);
      const message = jasmine.stringContaining('provideNgxGraphLayouts()');
      expect(shown.fixture.componentInstance.problems).toEqual([
        jasmine.objectContaining({ code: 'bad-option', severity, ids, message }),
      ]);
      expect(stepFrom(shown, 'a', 'b').y).toBe(0);
    });
  }
});
