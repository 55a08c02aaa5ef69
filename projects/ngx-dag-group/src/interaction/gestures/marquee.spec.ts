import { latest } from '@support/streams';
import { gestureRig } from './gestures.fixtures';
import { Marquee } from './marquee';

describe('Marquee', () => {
  it('adds the nodes that it touches to the selection, and only the combos and edges wholly in it', () => {
    const { service, needs, middle } = gestureRig('G{a,b} a>b b>c');
    service.select('c');
    const marquee = new Marquee(needs, { x: middle('a').x, y: middle('a').y - 5 });
    marquee.move({ x: middle('b').x, y: middle('b').y + 5 });
    marquee.finish();
    expect(latest(service.selection$).sort()).toEqual(['a', 'a>b', 'b', 'c']);
  });

  it('selects nothing when it is cancelled', () => {
    const { service, needs, middle } = gestureRig('a>b');
    const marquee = new Marquee(needs, middle('a'));
    marquee.move(middle('b'));
    marquee.cancel();
    expect(latest(service.selection$)).toEqual([]);
    expect(needs.overlay.clear).toHaveBeenCalled();
  });
});
