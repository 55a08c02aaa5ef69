import type { Size } from 'ngx-dag-group/core';
import { createDiv } from './dom';

interface HostListener {
  resized(): void;
  templatesResized(): void;
  themeChanged(): void;
  fontsLoaded(): void;
}

/** Watches what the page does to the picture: its size, its templates' sizes, its theme and its fonts. */
export class HostObserver {
  /** Of the surface; 0 while it is hidden. */
  size: Size;
  /** Observe the content of templates with this. */
  readonly templates = new ResizeObserver(() => this.measureSoon());

  private readonly observer: ResizeObserver;
  private readonly listening = new AbortController();
  private frame?: number;

  constructor(
    surface: HTMLElement,
    private readonly listener: HostListener,
  ) {
    const read = (): Size => {
      const { clientWidth: width, clientHeight: height, style } = surface;
      // No script runs while a page is laid out for print, so CSS scales the picture, from the size that it has now.
      style.setProperty('--dag-view-width', String(width));
      style.setProperty('--dag-view-height', String(height));
      return { width, height };
    };
    this.size = read();
    this.observer = new ResizeObserver(() => {
      if (matchMedia('print').matches) return;
      const old = this.size;
      const size = read();
      this.size = size;
      if (old.width !== size.width || old.height !== size.height) listener.resized();
    });
    this.observer.observe(surface);

    const { signal } = this.listening;
    document.fonts.addEventListener('loadingdone', () => listener.fontsLoaded(), { signal });
    // No event tells of a new theme or writing direction, but this element's styles follow both with a transition.
    const probe = surface.parentElement!.appendChild(createDiv('dag-theme-probe'));
    probe.addEventListener('transitionend', () => listener.themeChanged(), { signal });
  }

  /** In the next frame: changing the layout inside an observer's callback makes the browser report a loop. */
  measureSoon(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.listener.templatesResized();
    });
  }

  destroy(): void {
    this.observer.disconnect();
    this.templates.disconnect();
    this.listening.abort();
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
  }
}
