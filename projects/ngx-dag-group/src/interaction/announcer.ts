import { LIVE_ANNOUNCER_ELEMENT_TOKEN, LiveAnnouncer } from '@angular/cdk/a11y';
import { Injector } from '@angular/core';
import { createDiv } from '../render/dom';

const VISUALLY_HIDDEN = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';

/**
 * Speaks through the application's live announcer, until the signal aborts. A modal dialog or full screen mutes all
 * outside it, that announcer's region too, so there the graph has one of its own.
 */
export function announcerFor(surface: HTMLElement, injector: Injector, signal: AbortSignal): (message: string) => void {
  const shared = injector.get(LiveAnnouncer);
  // The CDK's region relies on a stylesheet that it does not load, and would show each message on the page.
  const sharedRegion = document.querySelector<HTMLElement>('.cdk-live-announcer-element');
  if (sharedRegion) sharedRegion.style.cssText += VISUALLY_HIDDEN;
  let own: LiveAnnouncer | undefined;
  signal.addEventListener('abort', () => own?.ngOnDestroy());
  return (message) => {
    if (signal.aborted) return;
    const modal = isInModal(surface);
    if (modal) own ??= createAnnouncer(surface.parentElement!, injector);
    void (modal ? own! : shared).announce(message);
  };
}

function createAnnouncer(container: HTMLElement, parent: Injector): LiveAnnouncer {
  const region = container.appendChild(createDiv('dag-live-region'));
  region.style.cssText = VISUALLY_HIDDEN;
  const providers = [{ provide: LiveAnnouncer }, { provide: LIVE_ANNOUNCER_ELEMENT_TOKEN, useValue: region }];
  return Injector.create({ providers, parent }).get(LiveAnnouncer);
}

function isInModal(element: Element): boolean {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return !!element.closest(':modal') || (!!host && isInModal(host));
}
