import { graphOf } from '@support/notation';
import { readGraph, type NodeModel } from 'ngx-dag-group/core';
import { intersects, stepBetween } from 'ngx-dag-group/internal';
import { mountTools, PLACED, sendClipboard as send } from '../tools.fixtures';

const LINKED = { ...PLACED, edges: [...PLACED.edges, { source: 'c', target: 'd' }, { source: 'b', target: 'd' }] };

async function mountSelected(ids: string[], inputs: Record<string, unknown> = {}) {
  const tools = await mountTools({ data: LINKED, ...inputs });
  await tools.view.do((service) => service.select(ids));
  tools.view.find(ids[0]).focus();
  return tools;
}

describe('dagClipboard', () => {
  for (const positions of ['keep', 'auto']) {
    it(`pastes a combo beside its original, again and again, with positions="${positions}"`, async () => {
      const { host, service, changes, middle, rest } = await mountSelected(['G'], { positions });
      const text = send('copy');
      for (const id of ['G-2', 'G-3']) {
        send('paste', text);
        await rest();
        expect([service.selection(), service.graph.parentOf(id)]).toEqual([[id], undefined]);
        expect(['G', 'a', 'b'].filter((other) => intersects(service.boxOf(id)!, service.boxOf(other)!))).toEqual([]);
      }
      expect(stepBetween(middle('c-2'), middle('d-2'))).toEqual({ x: 200, y: 0 });
      expect(middle('c')).toEqual({ x: 200, y: 300 });
      expect(service.graph.edges.slice(3).map(({ id }) => id)).toEqual(['c-2->d-2', 'c-3->d-3']);
      expect([changes.length, host.pasted[0].get('c')]).toEqual([2, 'c-2']);
      service.undo();
      service.undo();
      expect(service.graph.data).toEqual(readGraph(LINKED).data);
    });
  }

  it('pastes under the mouse, into the combo there', async () => {
    const { service, pointer, find, middle, rest } = await mountSelected(['a']);
    const text = send('cut');
    await rest();
    expect(service.graph.item('a')).toBeUndefined();
    pointer(find('.dag-surface'), 'pointermove', { x: 300, y: 300 }, { buttons: 0 });
    send('paste', text);
    await rest();
    expect([service.graph.parentOf('a-2'), middle('a-2')]).toEqual(['G', { x: 300, y: 300 }]);
  });

  it('carries a collapsed combo to a graph with the automatic layout', async () => {
    const { view, service, rest } = await mountSelected(['G']);
    await view.do(() => service.collapse('G'));
    const text = send('copy');
    expect(readGraph(text).nodes.length).toBe(2);
    await view.set({ positions: 'auto', data: graphOf('x>y') });
    view.find('x').focus();
    send('paste', text);
    await rest();
    expect([service.collapsed(), service.graph.item('c-2')]).toEqual([['G-2'], { id: 'c-2', combo: 'G-2' }]);
  });

  it('duplicates in the same combo, with a payload of its own', async () => {
    const data = { ...PLACED, nodes: PLACED.nodes.map((node) => ({ ...node, data: { list: [1] } })) };
    const { service, key, heard } = await mountSelected(['c'], { data });
    await key('d', { ctrlKey: true });
    const [copy, original] = ['c-2', 'c'].map((id) => service.graph.item(id)!);
    expect([copy.combo, copy.data, heard()]).toEqual(['G', original.data, 'c-2 added']);
    expect(copy.data).not.toBe(original.data);
  });

  it('leaves foreign text and text fields alone, and reports damaged text', async () => {
    const data = { nodes: [...PLACED.nodes.slice(0, 2), { id: 'f', type: 'form', style: { x: 600, y: 100 } }] };
    const { changes, problems, find } = await mountSelected(['a'], { data });
    const text = send('copy')!;
    for (const foreign of ['hello', JSON.stringify(PLACED), text.replace('"bounds"', '"lost"')]) {
      expect(send('paste', foreign)).toBeUndefined();
    }
    expect(problems.map(({ code }) => code)).toEqual(['bad-edit']);
    for (const outside of [find('input'), find('#palette')]) {
      outside.focus();
      expect([send('copy'), send('cut'), send('paste', text)]).toEqual([undefined, undefined, undefined]);
    }
    expect(changes).toEqual([]);
  });

  it('obeys the vetoes, and only copies in a viewer', async () => {
    const { view, service, changes, heard, key } = await mountSelected(['G'], { editable: false });
    const text = send('copy');
    expect([send('cut'), send('paste', text)]).toEqual([undefined, undefined]);
    await key('d', { ctrlKey: true });
    await view.set({ editable: true, canDrag: () => false, canDrop: () => false });
    send('cut');
    expect(heard()).toBe('G cannot be cut');
    send('paste', text);
    expect([changes, heard()]).toEqual([[], '1 element cannot go to the top level']);
    await view.set({ canDrop: undefined, canConnect: ({ id }: NodeModel) => id !== 'c-2' });
    send('paste', text);
    expect([service.graph.edges.length, heard()]).toEqual([3, 'G-2 added. 1 edge was left out']);
  });

  it('works from buttons, also where the browser keeps its clipboard from scripts', async () => {
    const { host, service } = await mountSelected(['a']);
    const write = spyOn(navigator.clipboard, 'writeText').and.rejectWith(new Error('Denied'));
    const read = spyOn(navigator.clipboard, 'readText').and.resolveTo('older text');
    await host.clipboard().cut();
    await host.clipboard().paste();
    expect(service.graph.nodes.map(({ id }) => id)).toEqual(['b', 'c', 'd', 'a-2']);
    write.and.resolveTo();
    await host.clipboard().copy();
    await host.clipboard().paste();
    expect(service.graph.nodes.length).toBe(4);
    read.and.resolveTo(write.calls.mostRecent().args[0]);
    await host.clipboard().paste();
    expect(service.graph.nodes.length).toBe(5);
  });
});
