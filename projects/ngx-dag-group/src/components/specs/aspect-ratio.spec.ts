import { mount, nextFrame, until, type Mounted } from '@support/mounted';
import { record } from '@support/streams';
import { chain } from '@support/workload';
import { AutoLayout, type Steps } from 'ngx-dag-group/internal';

const data = chain(30);
const nodeSize = { width: 120, height: 36 };

/** How many nodes stand in the first row. */
function firstRowOf(mounted: Mounted<unknown>) {
  return mounted.ids('node').filter((id) => mounted.box(id).y === mounted.box('n0').y).length;
}

async function resize(mounted: Mounted<unknown>, width: number) {
  mounted.element.style.width = `${width}px`;
  await nextFrame();
  await mounted.rest();
}

describe('the aspectRatio input', () => {
  it('wraps by a number, also as text, and fits the view again when it changes', async () => {
    const mounted = await mount({ data, nodeSize });
    expect(firstRowOf(mounted)).toBe(30);
    await mounted.set({ aspectRatio: '1.6' });
    expect(firstRowOf(mounted)).toBe(5);
    expect(mounted.box('n0').width).toBeGreaterThan(90);
    await mounted.set({ aspectRatio: null });
    expect(firstRowOf(mounted)).toBe(30);
  });

  it("has the container's shape in the first frame with auto, and follows only a large resize", async () => {
    const mounted = await mount({ data, nodeSize, aspectRatio: 'auto' });
    expect(firstRowOf(mounted)).toBe(5);
    await resize(mounted, 700);
    expect(firstRowOf(mounted)).toBe(5);
    await resize(mounted, 250);
    await until(() => firstRowOf(mounted) === 3);
    expect([...mounted.picture().values()].every(({ x, width }) => x >= 0 && x + width <= 250)).toBeTrue();
  });

  it('keeps a toggled combo in place while lines break elsewhere', async () => {
    const nodes = data.nodes.map((node, i) => (i >= 12 && i < 24 ? { ...node, combo: 'G' } : node));
    const mounted = await mount({ data: { ...data, nodes, combos: [{ id: 'G' }] }, nodeSize, aspectRatio: 'auto' });
    const before = mounted.picture();
    await mounted.do((service) => service.toggle('G'));
    expect(mounted.box('G').x).toBeCloseTo(before.get('G')!.x, 0);
    expect(mounted.box('G').y).toBeCloseTo(before.get('G')!.y, 0);
    await mounted.do((service) => service.toggle('G'));
    expect(mounted.picture()).toEqual(before);
  });

  it('prepares for toggles while the picture is shown, and stops at the next layout', async () => {
    let steps = 0;
    function* prepare(): Steps<void> {
      for (;;) yield ++steps;
    }
    const { run } = AutoLayout.prototype;
    spyOn(AutoLayout.prototype, 'run').and.callFake(function* (this: AutoLayout, input, resized) {
      const drawing = yield* run.call(this, input, resized);
      return drawing.prepare ? Object.assign(drawing, { prepare }) : drawing;
    });
    const mounted = await mount({ data, nodeSize, aspectRatio: 1.6 });
    expect(firstRowOf(mounted)).toBe(5);
    const whenShown = steps;
    await until(() => steps > whenShown);
    await mounted.set({ aspectRatio: null });
    const whenReplaced = steps;
    await nextFrame();
    expect(steps).toBe(whenReplaced);
  });

  it('reports a value that is no ratio, and does not wrap', async () => {
    const mounted = await mount({ data, nodeSize });
    const problems = record(mounted.service.problems$);
    await mounted.set({ aspectRatio: '16:9' });
    await nextFrame();
    expect(problems.map(({ message }) => message)).toEqual([
      'The input aspectRatio must be a number above 0, or "auto", not 16:9.',
    ]);
    expect(firstRowOf(mounted)).toBe(30);
  });
});
