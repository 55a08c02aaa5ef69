import { ContextMenus } from './context-menus';

describe('ContextMenus', () => {
  let surface: HTMLElement;
  let card: HTMLElement;
  let listening: AbortController;
  let heard: string[];
  let hasMenu: boolean;
  let endPress: jasmine.Spy;

  const BUBBLING = { bubbles: true, cancelable: true };
  const finger = (type: string, init: PointerEventInit = {}) =>
    card.dispatchEvent(
      new PointerEvent(type, { ...BUBBLING, pointerType: 'touch', isPrimary: true, clientX: 30, clientY: 20, ...init }),
    );
  /** Each returns whether the browser goes on with its default. */
  const key = (init: KeyboardEventInit, on = card) =>
    on.dispatchEvent(new KeyboardEvent('keydown', { ...BUBBLING, ...init }));
  const browserMenu = (on = card) => on.dispatchEvent(new MouseEvent('contextmenu', BUBBLING));
  const touchEnd = () => card.dispatchEvent(new Event('touchend', BUBBLING));

  beforeEach(() => {
    jasmine.clock().install();
    surface = document.body.appendChild(document.createElement('div'));
    surface.style.cssText = 'position: fixed; left: 0; top: 0; width: 200px; height: 100px';
    card = surface.appendChild(document.createElement('div'));
    card.style.cssText = 'width: 80px; height: 40px';
    listening = new AbortController();
    heard = [];
    hasMenu = true;
    endPress = jasmine.createSpy('endPress');
    const view = { element: card, display: { id: 'focused' } };
    new ContextMenus(
      {
        surface,
        near: { viewAt: (event) => (event.target === card ? (view as never) : undefined) },
        hits: { at: () => ({ display: { id: 'under' } }) as never },
        emit: (hit, event) => {
          heard.push(`${hit?.display.id} ${event.clientX},${event.clientY}`);
          if (hasMenu) event.preventDefault();
        },
        endPress,
      },
      listening.signal,
    );
  });

  afterEach(() => {
    listening.abort();
    surface.remove();
    jasmine.clock().uninstall();
  });

  it('reports a long press for which the browser has no event, and makes no drag or click of it', () => {
    finger('pointerdown');
    finger('pointermove', { clientX: 33 });
    jasmine.clock().tick(499);
    expect(heard).toEqual([]);
    jasmine.clock().tick(1);
    expect(heard).toEqual(['under 30,20']);
    expect(endPress).toHaveBeenCalledTimes(1);
    finger('pointerup');
    expect(touchEnd()).toBeFalse();

    finger('pointerdown');
    finger('pointerup');
    expect(touchEnd()).toBeTrue();
  });

  for (const delay of [400, 600]) {
    it(`reports a long press once if the browser's own event comes after ${delay} ms`, () => {
      finger('pointerdown');
      jasmine.clock().tick(delay);
      expect(browserMenu()).toBeFalse();
      jasmine.clock().tick(1000);
      expect(heard).toEqual(['under 30,20']);
    });
  }

  it('leaves the press, the key and the menu of the browser alone if the host has no menu', () => {
    hasMenu = false;
    finger('pointerdown');
    jasmine.clock().tick(500);
    expect([browserMenu(), touchEnd(), key({ key: 'ContextMenu' }), browserMenu()]).toEqual([true, true, true, true]);
    expect(heard).toEqual(['under 30,20', 'focused 40,20']);
    expect(endPress).not.toHaveBeenCalled();
  });

  for (const [name, interrupt] of Object.entries({
    'a tap': () => finger('pointerup'),
    'a drag': () => finger('pointermove', { clientX: 40 }),
    'a pinch': () => finger('pointerdown', { isPrimary: false }),
    'a cancelled pointer': () => finger('pointercancel'),
    'a held mouse button': () => finger('pointerdown', { pointerType: 'mouse' }),
    'a press on a graph that is destroyed': () => listening.abort(),
  })) {
    it(`takes ${name} for no long press`, () => {
      finger('pointerdown');
      interrupt();
      jasmine.clock().tick(1000);
      expect(heard).toEqual([]);
    });
  }

  it('reports the menu keys at the focused item, inside the view, or at the canvas', () => {
    expect(key({ key: 'F10' })).toBeTrue();
    expect(key({ key: 'F10', shiftKey: true })).toBeFalse();
    card.style.translate = '500px';
    key({ key: 'ContextMenu' });
    key({ key: 'ContextMenu' }, surface);
    expect(heard).toEqual(['focused 40,20', 'focused 200,20', 'undefined 100,50']);
  });

  it('stops the event that Windows sends to the open menu as the key goes up, but not the next right click', () => {
    key({ key: 'ContextMenu' });
    expect(browserMenu(document.body)).toBeFalse();
    finger('pointerdown', { pointerType: 'mouse', button: 2 });
    browserMenu();
    expect(heard).toEqual(['focused 40,20', 'under 0,0']);
  });
});
