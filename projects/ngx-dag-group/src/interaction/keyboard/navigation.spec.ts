import { chain, fan } from '@support/workload';
import { readGraph, type Direction, type GraphData } from 'ngx-dag-group/core';
import { AutoLayout, DEFAULT_SETTINGS, finish, Fold } from 'ngx-dag-group/internal';
import type { Current } from '../current';
import { Navigator, type NavigationStep } from './navigation';

/** The items that one step after another reaches in a wrapped drawing, from the first. */
function walk(data: GraphData, direction: Direction, step: NavigationStep) {
  const fold = new Fold(readGraph(data), new Set());
  const settings = { ...DEFAULT_SETTINGS, direction, aspectRatio: 16 / 9 };
  const input = { fold, settings, sizeOf: () => ({ width: 120, height: 36 }), comboOf: jasmine.createSpy() };
  const drawing = finish(new AutoLayout().run(input, 'all'));
  const navigator = new Navigator({ scene: { fold, drawing }, options: { settings } } as unknown as Current);
  const ids: string[] = [];
  for (let id = navigator.go(undefined, 'first'); id; id = navigator.go(id, step)) ids.push(id);
  return ids;
}

describe('the keys in a wrapped drawing', () => {
  for (const direction of ['LR', 'RL', 'TB', 'BT'] as const) {
    it(`follow a chain from row to row, and reach every member of a fan, ${direction}`, () => {
      expect(walk(chain(60), direction, 'downstream')).toEqual(chain(60).nodes.map(({ id }) => id));
      expect(walk(fan(60), direction, 'next').sort()).toEqual(
        fan(60)
          .nodes.map(({ id }) => id)
          .sort(),
      );
    });
  }
});

describe('the keys', () => {
  it('do not stop at an invisible node', () => {
    const nodes = [{ id: 'a' }, { id: 'spacer', style: { invisible: true } }];
    const data = { nodes, edges: [{ id: 'e', source: 'a', target: 'spacer' }], combos: [] };
    expect([walk(data, 'LR', 'next'), walk(data, 'LR', 'downstream')]).toEqual([['a'], ['a']]);
  });
});
