import { mount, until } from '@support/mounted';
import { graphOf } from '@support/notation';
import { pipeline } from '@support/workload';
import type { ElementType } from 'ngx-dag-group/core';
import { provideDagTypes } from '../components/element-types';

describe('the life of an element', () => {
  let calls: string[];
  const running = () => document.getAnimations().filter(({ playState }) => playState === 'running').length;
  const note = (hook: string) => (display: { id: string }) =>
    calls.push(`${hook} ${display.id}${running() ? ' too early' : ''}`);
  const watched: ElementType = {
    name: 'watched',
    extends: 'rect',
    onCreate: note('create'),
    onUpdate: note('update'),
    onDestroy: note('destroy'),
  };
  const fade = [{ fields: ['opacity'], duration: 60 }];

  beforeEach(() => (calls = []));

  it('calls each hook after its animation', async () => {
    const animates = {
      buildIn: fade,
      buildOut: fade,
      update: [{ fields: ['fill'], shapeId: 'keyShape', duration: 60 }],
    };
    const view = await mount({ data: graphOf('a b'), node: { type: 'watched', animates } }, [provideDagTypes(watched)]);
    expect([calls, running()]).toEqual([[], 2]);
    await until(() => calls.length === 2);
    calls = [];
    await view.do((service) => service.updateNode('a', { style: { fill: 'red' } }));
    expect([calls, running()]).toEqual([[], 1]);
    await until(() => calls.length === 1);
    const element = view.find('a');
    await view.do((service) => service.removeNode('a'));
    expect([view.ids('node'), element.isConnected]).toEqual([['b'], true]);
    await until(() => !element.isConnected);
    view.fixture.destroy();
    await until(() => calls.length === 3);
    expect(calls).toEqual(['update a', 'destroy a', 'destroy b']);
  });

  it('plays hide and show on a toggle, which is no end of life', async () => {
    const view = await mount(
      { data: graphOf('G{a}'), node: { type: 'watched', animates: { hide: fade, show: fade } } },
      [provideDagTypes(watched)],
    );
    for (const toggle of ['collapse', 'expand'] as const) {
      await view.do((service) => service[toggle]('G'));
      expect(running()).toBe(1);
      await until(() => running() === 0);
    }
    expect([calls, view.ids('node')]).toEqual([['create a'], ['a']]);
  });

  it('goes on while the element is out of view or outside a drilled-into combo', async () => {
    const data = pipeline(1000);
    const nodes = data.nodes.map((node) => (node.id === 'n0' ? { ...node, type: 'watched' } : node));
    const view = await mount({ data: { ...data, nodes } }, [provideDagTypes(watched)]);
    const graph = await view.harness();
    for (const id of ['n0', 'n999', 'n0']) {
      await view.do((service) => service.focus(id, 1));
      expect((await graph.getVisibleIds()).includes('n0')).toBe(id === 'n0');
    }
    await view.do((service) => service.drillInto('g5'));
    await view.do((service) => service.drillInto(null));
    expect(calls).toEqual(['create n0']);
  });
});
