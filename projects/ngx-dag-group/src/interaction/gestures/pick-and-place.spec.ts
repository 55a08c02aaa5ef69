import { shifted } from 'ngx-dag-group/internal';
import { gestureRig } from './gestures.fixtures';
import { PickAndPlace } from './pick-and-place';

describe('PickAndPlace', () => {
  it('nudges an item as one drag', () => {
    const { needs, drags, box } = gestureRig('a>b');
    const before = box('a');
    new PickAndPlace(needs).nudge('a', 0, 10);
    expect(box('a')).toEqual(shifted(before, { x: 0, y: 10 }));
    expect(drags.map(({ type }) => type)).toEqual(['start', 'drop']);
  });

  it('keeps holding an item after a refusal, and puts it where it may go', () => {
    const { service, needs } = gestureRig('G{a} H{b} x', {
      dropEffect: 'link',
      canDrop: (_, combo) => combo?.id === 'H',
    });
    const pickAndPlace = new PickAndPlace(needs);
    pickAndPlace.pickUp('x');
    pickAndPlace.putOn('G');
    expect(pickAndPlace.holding).toBe('move');
    pickAndPlace.putOn('b');
    expect(pickAndPlace.holding).toBeUndefined();
    expect(service.graph.parentOf('x')).toBe('H');
    expect(needs.focus.follow).toHaveBeenCalledOnceWith('x');
  });

  it('connects only when the graph is editable', () => {
    for (const editable of [false, true]) {
      const { service, needs } = gestureRig('a b', { editable });
      const pickAndPlace = new PickAndPlace(needs);
      pickAndPlace.startEdge('a');
      if (pickAndPlace.holding) pickAndPlace.putOn('b');
      expect(service.graph.edges.length).toBe(Number(editable));
    }
  });
});
