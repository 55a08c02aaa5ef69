import { graphOf } from '@support/notation';
import { applyChanges, readGraph, type ComboModel, type NodeModel } from 'ngx-dag-group/core';
import { intersects } from 'ngx-dag-group/internal';
import type { ConnectPorts } from '../../interaction/options';
import { mountTools, PLACED } from '../tools.fixtures';

const ON_EDGE = { x: 250, y: 106 };
const IN_COMBO = { x: 300, y: 300 };
const ends = ({ edges }: { edges: readonly { source: string; target: string }[] }) =>
  edges.map(({ source, target }) => `${source}>${target}`);

describe('dagPaletteItem', () => {
  for (const positions of ['keep', 'auto']) {
    it(`lands under the pointer at any zoom, as one undo step, with positions="${positions}"`, async () => {
      const { view, host, service, changes, carry, find, middle, heard } = await mountTools({ positions });
      await view.do(() => service.setViewport({ x: 40, y: 10, zoom: 0.5 }));
      const letGo = carry(find('#palette'), { x: 640, y: 210 });
      expect(find('.dag-palette-preview').matches(':popover-open')).toBeTrue();
      expect(find('.dag-ghost')).not.toBeNull();
      await letGo();
      expect(middle('new')).toEqual({ x: 1200, y: 400 });
      expect(middle('a')).toEqual({ x: 100, y: 100 });
      expect([host.added, service.selection(), heard()]).toEqual([['new'], ['new'], 'new added']);
      expect(find('.dag-palette-preview, .dag-ghost, .dag-drop-edge')).toBeNull();
      expect(changes.length).toBe(1);
      expect(applyChanges(readGraph(PLACED).data, changes[0].changes)).toEqual(service.graph.data);
      service.undo();
      expect([service.graph.data, service.canUndo()]).toEqual([readGraph(PLACED).data, false]);
    });

    it(`joins a combo, also a collapsed one, with positions="${positions}"`, async () => {
      const { view, service, drop, middle } = await mountTools({ positions });
      await drop(IN_COMBO);
      expect([service.graph.parentOf('new'), middle('new')]).toEqual(['G', IN_COMBO]);
      await view.do(() => service.collapse('G'));
      await drop(middle('G'));
      expect([service.graph.parentOf('new-1'), service.isCollapsed('G')]).toEqual(['G', true]);
      await view.do(() => service.expand('G'));
      expect(['c', 'd', 'new'].filter((id) => intersects(service.boxOf(id)!, service.boxOf('new-1')!))).toEqual([]);
    });

    it(`goes into an edge, and makes room there, with positions="${positions}"`, async () => {
      const item = { id: 'new', style: { width: 300, height: 40 } };
      const { service, drop, middle, heard, rest } = await mountTools({ positions, item });
      await drop(ON_EDGE);
      expect(ends(service.graph)).toEqual(['a>new', 'new>b']);
      expect(service.graph.edge('ab')!.data).toEqual({ weight: 1 });
      expect(['a', 'new', 'b'].map(middle)).toEqual([100, 344, 588].map((x) => ({ x, y: 100 })));
      expect(heard()).toBe('new inserted between a and b');
      service.undo();
      await rest();
      expect([ends(service.graph), middle('b').x, service.canUndo()]).toEqual([['a>b'], 400, false]);
    });
  }

  it('pushes aside what it is dropped on', async () => {
    const { service, drop, middle } = await mountTools();
    await drop({ x: 90, y: 85 });
    expect(middle('new')).toEqual({ x: 90, y: 85 });
    expect(intersects(service.boxOf('a')!, service.boxOf('new')!)).toBeFalse();
  });

  it('leaves the place to the automatic layout', async () => {
    const { service, drop, middle } = await mountTools({ positions: 'auto', data: graphOf('a>b') });
    await drop(middle('a>b'));
    expect(service.graph.item('new')).toEqual({ id: 'new' });
    expect(ends(service.graph)).toEqual(['a>new', 'new>b']);
  });

  it('adds a combo to an empty graph, and inserts none in an edge', async () => {
    const { view, service, drop, middle } = await mountTools({ data: {}, kind: 'combo' });
    await drop(ON_EDGE);
    expect([service.graph.isCombo('new'), middle('new')]).toEqual([true, ON_EDGE]);
    await view.set({ data: PLACED });
    await view.do(() => service.setViewport({ x: 0, y: 0, zoom: 1 }));
    await drop(ON_EDGE);
    expect(ends(service.graph)).toEqual(['a>b']);
  });

  it('takes the first ports that canConnect allows, and keeps those at the far ends', async () => {
    const port = (key: string, role: string) => ({ key, role, placement: role === 'input' ? 'left' : 'right' });
    const ports = [port('text', 'input'), port('number', 'input'), port('out', 'output')];
    const data = {
      nodes: PLACED.nodes.slice(0, 2).map((node) => ({ ...node, style: { ...node.style, ports } })),
      edges: [{ source: 'a', target: 'b', style: { sourcePort: 'out', targetPort: 'number' } }],
    };
    const canConnect = (_: NodeModel, __: NodeModel, { targetPort }: ConnectPorts) => targetPort === 'number';
    const { service, drop } = await mountTools({ data, canConnect, item: { style: { ports } } });
    await drop(ON_EDGE);
    const joined = { sourcePort: 'out', targetPort: 'number' };
    expect(service.graph.edges.map(({ style }) => style)).toEqual([joined, joined]);
  });

  it('changes nothing where a veto refuses, outside the graph, after Escape, or in a viewer', async () => {
    const canDrop = (_: NodeModel, combo: ComboModel | null) => combo === null;
    const { view, changes, drop, carry, find, key, heard } = await mountTools({ canDrop, canConnect: () => false });
    const letGo = carry(find('#palette'), IN_COMBO);
    expect(view.service.getElementState('G')).toContain('drop-refused');
    await letGo();
    expect(heard()).toBe('new cannot go to G');
    await drop(ON_EDGE);
    expect(heard()).toBe('new cannot go to the edge from a to b');
    await drop({ x: 850, y: 100 });
    await drop({ x: 5, y: 495 });
    const later = carry(find('#palette'), { x: 600, y: 200 });
    await key('Escape');
    await later();
    await view.set({ editable: false });
    await drop({ x: 600, y: 200 });
    expect(changes).toEqual([]);
    expect(find('.dag-palette-preview')).toBeNull();
  });

  it('adds by key at the selection, where nothing is covered', async () => {
    const { view, service, find, key } = await mountTools({ item: () => ({ type: 'rect' }) });
    for (const selection of [[], ['a'], ['G'], ['ab']]) {
      await view.do(() => service.select(selection));
      find('#palette').focus();
      await key('Enter');
    }
    expect(find('#palette').role).toBe('button');
    expect(service.graph.childrenOf('G')).toEqual(['c', 'd', 'rect-3']);
    expect(ends(service.graph)).toEqual(['a>rect-4', 'rect-4>b']);
    expect(document.activeElement).toBe(view.find('rect-4'));
    const boxes = service.graph.nodes.map(({ id }) => service.boxOf(id)!);
    expect(boxes.filter((box, i) => boxes.slice(0, i).some((other) => intersects(box, other)))).toEqual([]);
  });

  it('puts a clicked item one rank after the selected node', async () => {
    const { view, service, find, middle } = await mountTools();
    await view.do(() => service.select('b'));
    await view.do(() => find('#palette').click());
    expect([middle('new'), ends(service.graph)]).toEqual([{ x: 508, y: 100 }, ['a>b']]);
  });

  it('joins it by the least used port that may take it, or else backwards, or not at all', async () => {
    const ports = [
      { key: 'yes', role: 'output', placement: [1, 0.25], maxEdges: 1 },
      { key: 'no', role: 'output', placement: [1, 0.75] },
      { key: 'under', role: 'input', placement: 'bottom' },
    ];
    const data = { nodes: [{ id: 'a', style: { x: 100, y: 100, ports } }] };
    const { view, service, changes, find, middle, heard } = await mountTools({ data, connect: true });
    const add = async () => {
      await view.do(() => service.select('a'));
      await view.do(() => find('#palette').click());
    };
    for (let i = 0; i < 3; i++) await add();
    expect(service.graph.edges.map(({ style }) => style?.['sourcePort'])).toEqual(['yes', 'no', 'no']);
    expect([middle('new'), changes.length]).toEqual([{ x: 208, y: 90 }, 3]);
    await view.set({ canConnect: ({ id }: NodeModel) => id !== 'a' });
    await add();
    expect(service.graph.edges[3]).toEqual(jasmine.objectContaining({ target: 'a', style: { targetPort: 'under' } }));
    expect([middle('new-3'), heard()]).toEqual([{ x: 100, y: 188 }, 'new-3 added, and joined to a']);
    await view.set({ canConnect: () => false });
    await add();
    expect([service.graph.nodes.length, service.graph.edges.length]).toEqual([6, 4]);
  });

  it('reports an item that cannot be made', async () => {
    const item = () => {
      throw new Error('No item');
    };
    const { changes, problems, drop } = await mountTools({ item });
    await drop({ x: 600, y: 200 });
    expect([changes, problems.map(({ code }) => code)]).toEqual([[], ['callback-failed']]);
  });
});
