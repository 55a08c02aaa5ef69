import { graphOf } from '@support/notation';
import { expectProperty } from '@support/properties';
import { latest, record, refusal } from '@support/streams';
import fc from 'fast-check';
import { ComboService } from '../combo.service';
import version1 from './fixtures/state-v1.json';

describe('saved state', () => {
  let service: ComboService;

  beforeEach(() => {
    service = new ComboService();
    service.setData(graphOf('G{a,b,H{c}} x>a x>b'));
  });

  it('opens a version 1 file whole, as an object and as text, in one emission', () => {
    const collapsed = record(service.collapsed$);
    service.restoreState(version1);
    expect(service.getState()).toEqual(version1);
    service.restoreState(`\uFEFF${JSON.stringify(version1)}`);
    expect(service.getState()).toEqual(version1);
    expect(collapsed).toEqual([[], ['H']]);
  });

  it('skips unknown ids', () => {
    service.restoreState({
      ...version1,
      collapsed: ['gone', 'a', 'G'],
      selection: ['gone'],
      root: 'gone',
      positions: [{ id: 'gone', x: 0, y: 0, push: true }],
    });
    expect(service.getState()).toEqual(
      jasmine.objectContaining({ collapsed: ['G'], selection: [], root: null, positions: [] }),
    );
  });

  it('names what is wrong with a broken or newer state', () => {
    expect(() => service.restoreState({ ...version1, version: 2 })).toThrowError(/version 2.*Update/);
    expect(() => service.restoreState({ ...version1, viewport: { x: 0, y: 0, zoom: 0 } })).toThrowError(
      /viewport\.zoom/,
    );
    expect(() => service.restoreState({ ...version1, order: [['a', {}]] } as never)).toThrowError(/order\[0\]\[1\]/);
    expect(() => service.restoreState('{')).toThrowError(/not JSON/);
  });

  it('keeps odd ids as they are', () => {
    const ids = ['__proto__', 'constructor', '"a b"', '😀', 'שלום', '<b>'];
    service.setData({ combos: ids.map((id) => ({ id })) });
    service.restoreState({
      ...version1,
      collapsed: ids,
      selection: ids,
      positions: ids.map((id) => ({ id, root: id, x: 1, y: 2, push: false })),
    });
    const saved = service.getState();
    service.restoreState(JSON.stringify(saved));
    expect(service.getState()).toEqual(saved);
    expect([saved.collapsed, saved.selection, saved.positions.map(({ root }) => root)]).toEqual([ids, ids, ids]);
  });

  it('either restores a mutated state or refuses it and changes nothing', () => {
    const paths = (value: unknown): string[][] =>
      typeof value === 'object' && value
        ? Object.entries(value).flatMap(([key, inner]) => [[key], ...paths(inner).map((path) => [key, ...path])])
        : [];
    const withValue = (value: unknown, [key, ...rest]: string[], put: unknown): unknown =>
      key === undefined
        ? put
        : Object.assign(structuredClone(value as object), { [key]: withValue((value as never)[key], rest, put) });
    const text = JSON.stringify(version1);
    const mutated = fc.oneof(
      fc
        .tuple(fc.constantFrom([], ...paths(version1)), fc.anything({ withSparseArray: true }))
        .map(([path, put]) => withValue(version1, path, put)),
      fc
        .tuple(fc.nat(text.length), fc.nat(4), fc.string({ maxLength: 2 }))
        .map(([at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut)),
    );
    const outcomes = new Set<string | undefined>();
    expectProperty(
      fc.property(mutated, (state) => {
        const before = service.getState();
        const code = refusal(() => service.restoreState(state as never));
        outcomes.add(code);
        if (code) throwUnless(service.getState()).toEqual(before);
        throwUnless(latest(service.display$).nodes.length + latest(service.display$).combos.length).toBeGreaterThan(0);
      }),
      { seed: 8, numRuns: 600 },
    );
    expect(outcomes).toEqual(new Set([undefined, 'bad-state']));
  });
});
