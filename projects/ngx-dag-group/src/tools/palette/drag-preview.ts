/** How far the preview is from the pointer, which must see what it aims at. */
const OFFSET_PIXELS = 14;

/** A copy of a palette's element that follows the pointer, over everything else on the page. */
export class DragPreview {
  private readonly element: HTMLElement;

  constructor(original: HTMLElement) {
    const element = original.cloneNode(true) as HTMLElement;
    this.element = element;
    for (const each of [element, ...element.querySelectorAll('[id]')]) each.removeAttribute('id');
    element.classList.add('dag-palette-preview');
    element.inert = true;
    // In the top layer no ancestor clips or transforms it, and beside its original it has the same styles.
    element.popover = 'manual';
    const { color, backgroundColor, border, padding } = getComputedStyle(original);
    Object.assign(element.style, {
      position: 'fixed',
      inset: '0 auto auto 0',
      boxSizing: 'border-box',
      width: `${original.offsetWidth}px`,
      height: `${original.offsetHeight}px`,
      margin: '0',
      overflow: 'visible',
      transition: 'none',
      color,
      backgroundColor,
      border,
      padding,
    });
    original.after(element);
    element.showPopover();
  }

  moveTo({ clientX, clientY }: MouseEvent): void {
    this.element.style.translate = `${clientX + OFFSET_PIXELS}px ${clientY + OFFSET_PIXELS}px`;
  }

  showRefusal(refused: boolean): void {
    this.element.style.opacity = refused ? '0.4' : '0.9';
  }

  remove(): void {
    this.element.remove();
  }
}
