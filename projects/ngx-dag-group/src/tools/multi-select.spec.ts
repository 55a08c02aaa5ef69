import { mountTools } from './tools.fixtures';

describe('<dag-multi-select>', () => {
  it('makes clicks add and drags draw a box, until Escape', async () => {
    const { view, service, find, rest, pointer, key } = await mountTools();
    const click = (id: string) => view.find(id).dispatchEvent(new MouseEvent('click', { bubbles: true }));
    find('dag-multi-select button').click();
    await rest();
    click('a');
    click('b');
    pointer(find('.dag-surface'), 'pointerdown', { x: 20, y: 480 });
    for (const type of ['pointermove', 'pointerup']) pointer(window, type, { x: 200, y: 300 });
    await rest();
    expect(service.selection()).toEqual(['a', 'b', 'c']);
    expect(find('dag-multi-select button').ariaLabel).toBe('3 selected. Done');
    expect(find('dag-toolbar').checkVisibility()).toBeFalse();
    view.find('a').focus();
    await key('Escape');
    click('a');
    click('b');
    expect(service.selection()).toEqual(['b']);
  });

  it("starts with a long press, unless that opens the host's menu", async () => {
    const { view, service, find, rest, pointer } = await mountTools();
    const hold = (id: string) => {
      pointer(view.find(id), 'pointerdown', { x: 0, y: 0 }, { pointerType: 'touch' });
      pointer(window, 'pointerup', { x: 0, y: 0 });
      view.find(id).dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
      return rest();
    };
    view.element.addEventListener('contextmenu', (event) => event.preventDefault(), { once: true });
    await hold('a');
    expect(service.selection()).toEqual([]);
    await hold('b');
    expect(find('dag-multi-select button').ariaLabel).toBe('1 selected. Done');
  });
});
