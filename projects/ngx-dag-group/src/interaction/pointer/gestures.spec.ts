import { latest } from '@support/streams';
import type { Point } from 'ngx-dag-group/core';
import { Connection } from '../gestures/connection';
import { gestureRig } from '../gestures/gestures.fixtures';
import { ItemDrag } from '../gestures/item-drag';
import { Marquee } from '../gestures/marquee';
import { chooseGesture } from './choose-gesture';
import { Clicks } from './clicks';
import { ConnectHandle } from './connect-handle';
import { Pan } from './pan';
import { turnWheel } from './wheel';

function fakeCamera() {
  return {
    fromClient: ({ clientX, clientY }: MouseEvent) => ({ x: clientX, y: clientY }),
    panBy: jasmine.createSpy('panBy'),
    panAndZoom: jasmine.createSpy('panAndZoom'),
  };
}

describe('chooseGesture', () => {
  it('goes by what is pressed, and by the keys', () => {
    const { needs, hitOn } = gestureRig('G{a}', { editable: true });
    const camera = { toView: (box: Point) => ({ width: 0, height: 0, ...box }) };
    const handles = new ConnectHandle({ ...needs, camera });
    handles.place('a');
    const chosen = (press: object) =>
      chooseGesture({ ...needs, handles }, { altKey: false, shiftKey: false, ...press })?.({ x: 0, y: 0 });
    expect(chosen({ hit: hitOn('a') })).toBeInstanceOf(ItemDrag);
    expect(chosen({ hit: hitOn('a'), altKey: true })).toBeInstanceOf(Connection);
    expect(chosen({ target: handles.element })).toBeInstanceOf(Connection);
    expect(chosen({ shiftKey: true })).toBeInstanceOf(Marquee);
    expect(chosen({ hit: { ...hitOn('G'), onBody: true } })).toBeUndefined();
    expect(chosen({})).toBeUndefined();
  });
});

describe('Pan', () => {
  const pointer = (pointerId: number, clientX: number) =>
    new PointerEvent('pointermove', { pointerId, clientX, isPrimary: pointerId === 1, buttons: 1 });

  it('waits for the drag threshold, and then follows from where the pointer went down', () => {
    const camera = fakeCamera();
    const pan = new Pan({ camera, startsDrag: (down, now) => now.clientX - down.clientX >= 4 });
    pan.press(pointer(1, 10));
    pan.active = true;
    pan.move(pointer(1, 12));
    pan.move(pointer(1, 30));
    expect(camera.panAndZoom).toHaveBeenCalledOnceWith({ x: 10, y: 0 }, { x: 30, y: 0 }, 1);
  });

  it('zooms as two pointers move apart', () => {
    const camera = fakeCamera();
    const pan = new Pan({ camera, startsDrag: () => false });
    pan.press(pointer(1, 0));
    pan.press(pointer(2, 100));
    pan.active = true;
    pan.move(pointer(2, 200));
    expect(camera.panAndZoom).toHaveBeenCalledOnceWith({ x: 50, y: 0 }, { x: 100, y: 0 }, 2);
  });
});

describe('turnWheel', () => {
  it('zooms about the pointer, and pans on a sideways scroll', () => {
    const camera = fakeCamera();
    turnWheel(new WheelEvent('wheel', { deltaY: -100, clientX: 5 }), 'zoom', camera);
    turnWheel(new WheelEvent('wheel', { deltaX: 30 }), 'zoom', camera);
    expect(camera.panAndZoom).toHaveBeenCalledOnceWith({ x: 5, y: 0 }, { x: 5, y: 0 }, 2 ** 0.2);
    expect(camera.panBy).toHaveBeenCalledOnceWith(-30, 0);
  });

  it('leaves the plain wheel to the page with ctrl-zoom', () => {
    const event = new WheelEvent('wheel', { deltaY: 100, cancelable: true });
    turnWheel(event, 'ctrl-zoom', fakeCamera());
    expect(event.defaultPrevented).toBeFalse();
  });
});

describe('Clicks', () => {
  function clicksOn(notation: string) {
    const rig = gestureRig(notation);
    const pickAndPlace = { putOn: jasmine.createSpy('putOn') };
    return {
      ...rig,
      clicks: new Clicks({
        ...rig.needs,
        surface: new EventTarget(),
        pickAndPlace,
        pointOf: () => ({ x: 0, y: 0 }),
        emit: () => undefined,
      }),
    };
  }

  it('replaces the selection, and with Shift adds to it', () => {
    const { service, clicks, hitOn } = clicksOn('a b c');
    clicks.click(hitOn('a'), new MouseEvent('click'));
    clicks.click(hitOn('b'), new MouseEvent('click'));
    clicks.click(hitOn('c'), new MouseEvent('click', { shiftKey: true }));
    expect(latest(service.selection$)).toEqual(['b', 'c']);
  });

  it('toggles a combo on a second tap', () => {
    const { service, clicks, hitOn } = clicksOn('G{a}');
    const tap = new MouseEvent('click');
    clicks.byTouch = true;
    clicks.click(hitOn('G'), tap);
    expect(service.isCollapsed('G')).toBeFalse();
    clicks.click(hitOn('G'), tap);
    expect(service.isCollapsed('G')).toBeTrue();
  });
});
