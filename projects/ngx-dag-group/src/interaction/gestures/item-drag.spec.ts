import { latest } from '@support/streams';
import { shifted } from 'ngx-dag-group/internal';
import { gestureRig } from './gestures.fixtures';
import { ItemDrag } from './item-drag';

describe('ItemDrag', () => {
  const STEP = { x: 15, y: 200 };

  it('previews the move, and makes it one undo step at the drop', () => {
    const { service, needs, drags, box, middle } = gestureRig('a>b');
    const before = box('a');
    const start = middle('a');
    const drag = new ItemDrag(needs, ['a'], start);
    drag.move(shifted(start, STEP));
    expect(box('a')).toEqual(shifted(before, STEP));
    expect(latest(service.canUndo$)).toBeFalse();

    drag.finish();
    expect(box('a')).toEqual(shifted(before, STEP));
    expect(drags.map(({ type }) => type)).toEqual(['start', 'move', 'drop']);
    service.undo();
    expect(box('a')).toEqual(before);
  });

  it('only outlines the items with dragGhost', () => {
    const { needs, box, middle } = gestureRig('a>b', { dragGhost: true });
    const before = box('a');
    new ItemDrag(needs, ['a'], middle('a')).move(shifted(middle('a'), STEP));
    expect(box('a')).toEqual(before);
    expect(needs.overlay.showBoxes).toHaveBeenCalledWith('dag-ghost', [{ box: shifted(before, STEP), radius: 8 }]);
  });

  it('joins the combo of the node that it is dropped on', () => {
    const { service, needs, spoken, middle } = gestureRig('G{a} x', { dropEffect: 'link' });
    const drag = new ItemDrag(needs, ['x'], middle('x'));
    drag.move(middle('a'));
    expect(service.getElementState('G')).toEqual(['drop-target']);
    drag.finish();
    expect(service.graph.parentOf('x')).toBe('G');
    expect(spoken).toEqual(['x moved into G']);
  });

  it('is cancelled by a veto', () => {
    const { service, needs, drags, middle } = gestureRig('G{a} x', { dropEffect: 'link', canDrop: () => false });
    const drag = new ItemDrag(needs, ['x'], middle('x'));
    drag.move(middle('a'));
    drag.finish();
    expect(service.graph.parentOf('x')).toBeUndefined();
    expect(drags.at(-1)).toEqual(jasmine.objectContaining({ type: 'cancel', target: 'G', allowed: false }));
  });

  it('opens a collapsed combo that it rests on, and closes it again when it is cancelled', () => {
    const { service, needs, middle } = gestureRig('G{a} x', { dropEffect: 'link' });
    service.collapse('G');
    jasmine.clock().withMock(() => {
      const drag = new ItemDrag(needs, ['x'], middle('x'));
      drag.move(middle('G'));
      jasmine.clock().tick(700);
      expect(service.isCollapsed('G')).toBeFalse();
      drag.cancel();
    });
    expect(service.isCollapsed('G')).toBeTrue();
  });

  it('cannot go on once its item is gone', () => {
    const { service, needs, middle } = gestureRig('a>b');
    const drag = new ItemDrag(needs, ['a'], middle('a'));
    service.removeNode('a');
    expect(drag.move(STEP)).toBeFalse();
  });
});
