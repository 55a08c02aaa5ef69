import { idsOf } from '@support/streams';
import { Connection } from './connection';
import { gestureRig } from './gestures.fixtures';

describe('Connection', () => {
  it('adds an edge to the item that it ends on', () => {
    const { service, needs, spoken, middle } = gestureRig('a b', { editable: true });
    const connection = new Connection(needs, 'a');
    connection.move(middle('b'));
    connection.finish();
    expect(service.graph.edges).toEqual([jasmine.objectContaining({ source: 'a', target: 'b' })]);
    expect(spoken.length).toBe(1);
    expect(service.getElementState('a')).toEqual([]);
  });

  it('shows a refusal, and adds nothing, where it would close a forbidden cycle', () => {
    const { service, needs, spoken, middle } = gestureRig('a>b', { editable: true, allowCycles: false });
    const connection = new Connection(needs, 'b');
    connection.move(middle('a'));
    expect(service.getElementState('a')).toEqual(['drop-refused']);
    connection.finish();
    expect(idsOf(service.graph.edges)).toEqual(['a>b']);
    expect(spoken).toEqual(['b cannot go to a']);
  });

  it('gives up on its own source', () => {
    const { service, needs, middle } = gestureRig('a b', { editable: true });
    const connection = new Connection(needs, 'a');
    connection.move(middle('a'));
    connection.finish();
    expect(service.graph.edges).toEqual([]);
  });
});
