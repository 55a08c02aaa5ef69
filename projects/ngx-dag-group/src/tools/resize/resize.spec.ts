import { Component, input } from '@angular/core';
import { mountHost } from '@support/mounted';
import { record } from '@support/streams';
import { writeGraph, type GraphInput, type PositionsOption } from 'ngx-dag-group/core';
import { DagGroupModule } from '../../dag-group.module';
import type { CanResize } from './resize.directive';

@Component({
  imports: [DagGroupModule],
  template: `
    <dag-group
      dagResize
      [editable]="editable()"
      [data]="data()"
      [positions]="positions()"
      [animated]="false"
      [nodeSize]="{ width: 60, height: 40 }"
      [canResize]="canResize()"
      [canDrag]="canDrag()"
    />
  `,
})
class Host {
  readonly data = input<GraphInput>();
  readonly positions = input<PositionsOption>('keep');
  readonly editable = input(true);
  readonly canResize = input<CanResize>();
  readonly canDrag = input<CanResize>();
}

const data = {
  combos: [{ id: 'G' }],
  nodes: [
    { id: 'a', style: { x: 100, y: 100 } },
    { id: 'b', style: { x: 220, y: 100 } },
    { id: 'c', combo: 'G', style: { x: 200, y: 300 } },
  ],
  edges: [{ id: 'ab', source: 'a', target: 'b' }],
};

async function open(selected: string, inputs = {}) {
  const view = await mountHost(Host, { data, ...inputs });
  const { service } = view;
  await view.do(() => service.select(selected));
  const grip = (name: string) => view.element.querySelector(`[data-resize=${name}]`)!;
  const send = (target: EventTarget, type: string, clientX: number, clientY: number) =>
    target.dispatchEvent(new PointerEvent(type, { bubbles: true, isPrimary: true, buttons: 1, clientX, clientY }));
  return {
    view,
    service,
    changes: record(service.changes$),
    shownGrips: () => ['nw', 'se'].filter((name) => !grip(name).closest('[display=none]')),
    box: (id: string) => ['x', 'y', 'width', 'height'].map((key) => service.boxOf(id)![key as 'x']),
    pull: (name: string, x: number, y: number) =>
      view.do(() => {
        send(grip(name), 'pointerdown', 400, 250);
        send(window, 'pointermove', 400 + x, 250 + y);
        send(window, 'pointerup', 400 + x, 250 + y);
      }),
    press: (...keys: string[]) =>
      view.do(() => {
        for (const key of keys) {
          view.find(selected).dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
        }
      }),
  };
}

describe('dagResize', () => {
  it('moves the sides that are pulled, makes room, and is one edit and one undo step', async () => {
    const { view, service, box, pull, changes } = await open('a');
    await pull('se', 100, 30);
    expect(box('a')).toEqual([70, 80, 160, 70]);
    expect(box('b')).not.toEqual([190, 80, 60, 40]);
    expect(changes.map(({ action, changes: each }) => [action, each.map(({ id }) => id)])).toEqual([
      ['update', ['a', 'b']],
    ]);
    await pull('nw', 500, -10);
    expect(box('a')).toEqual([210, 70, 20, 80]);
    await view.do(() => [service.undo(), service.undo()]);
    expect(writeGraph(service.graph)).toEqual(data);
  });

  for (const positions of ['keep', 'auto']) {
    it(`gives a combo a size that it keeps, and never less than its members, with positions="${positions}"`, async () => {
      const { view, service, box, pull } = await open('G', { positions });
      const member = box('c');
      await pull('nw', -50, -20);
      await pull('e', 100, 77);
      expect([box('G'), box('c')]).toEqual([[100, 220, 250, 120], member]);
      await view.do(() => view.group.moveBy('c', 30, -5));
      expect(box('G')).toEqual([100, 220, 250, 120]);
      await view.do(() => service.collapse('G'));
      expect(box('G').slice(0, 2)).toEqual([100, 220]);
      await view.do(() => service.expand('G'));
      await pull('se', -300, -200);
      expect(box('G')).toEqual([100, 220, 180, 115]);
      const reopened = await mountHost(Host, { data: writeGraph(service.graph), positions });
      expect(reopened.service.boxOf('G')).toEqual(service.boxOf('G'));
    });
  }

  for (const id of ['a', 'G']) {
    it(`resizes ${id} under automatic layout, where its corner stays on screen`, async () => {
      const { view, pull, shownGrips } = await open(id, { positions: 'ignore' });
      const corner = () => view.service.toClient(view.service.boxOf(id)!);
      const before = { corner: corner(), ...view.service.boxOf(id)! };
      expect(shownGrips()).toEqual(['se']);
      await pull('se', 80, 60);
      expect(view.service.boxOf(id)).toEqual(
        jasmine.objectContaining({ width: before.width + 80, height: before.height + 60 }),
      );
      expect(corner()).toEqual(before.corner);
    });
  }

  it('resizes a collapsed combo apart from its open box, and a round one about its members', async () => {
    const closed = await open('G', { data: { ...data, combos: [{ id: 'G', style: { collapsed: true } }] } });
    const [x, y, width, height] = closed.box('G');
    await closed.pull('se', 40, 20);
    expect(closed.box('G')).toEqual([x, y, width + 40, height + 20]);

    const round = await open('G', { data: { ...data, combos: [{ id: 'G', type: 'circle' }] } });
    const [left, top, across] = round.box('G');
    await round.pull('e', 15, 0);
    expect(round.box('G').slice(0, 3)).toEqual([left - 15, top - 15, across + 30]);
  });

  it('works by keys as one step, which Escape gives up', async () => {
    const { box, press, changes } = await open('c');
    await press('r', 'ArrowRight', 'Escape');
    expect(changes).toEqual([]);
    await press('r', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown', 'ArrowRight', 'Enter');
    expect(box('c')).toEqual([170, 280, 70, 30]);
    expect(changes.length).toBe(1);
  });

  it('leaves R to a selected edge, whose end it picks up', async () => {
    const { view, service, press } = await open('b');
    await press('e', 'r');
    await view.do(() => view.find('c').dispatchEvent(new KeyboardEvent('keydown', { key: 'c', bubbles: true })));
    expect(service.graph.edge('ab')!.target).toBe('c');
  });

  it('respects the vetoes, and one that throws refuses', async () => {
    const { view, press, changes, shownGrips, service } = await open('a');
    const problems = record(service.problems$);
    const fails = () => {
      throw new Error('No');
    };
    expect(shownGrips()).toEqual(['nw', 'se']);
    for (const inputs of [
      { canResize: () => false },
      { canResize: fails },
      { canDrag: () => false },
      { editable: false },
    ]) {
      await view.set({ canResize: undefined, canDrag: undefined, ...inputs });
      expect(shownGrips()).toEqual([]);
      await press('r', 'ArrowDown', 'Enter');
    }
    expect(changes).toEqual([]);
    expect(problems.map(({ code }) => code)).toEqual(['callback-failed']);
  });
});
