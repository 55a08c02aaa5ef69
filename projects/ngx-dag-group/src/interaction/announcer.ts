import { LIVE_ANNOUNCER_ELEMENT_TOKEN, LiveAnnouncer } from '@angular/cdk/a11y';
import { Injector } from '@angular/core';
import { createDiv } from '../render/dom';
import { toggledCombos } from '../viewport/framing';
import type { RenderHost } from '../render/render-loop';
import type { Actions } from './user-commands';

const UNSEEN = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';

/**
 * Speaks through the application's live announcer. A modal dialog or full screen mutes all outside it, that announcer's
 * region too, so there the graph has one of its own.
 */
export function announcerFor({ surface, injector }: RenderHost, signal: AbortSignal): (message: string) => void {
  const shared = injector.get(LiveAnnouncer);
  // The CDK's region relies on a stylesheet that it does not load, and would show each message on the page.
  const sharedRegion = document.querySelector<HTMLElement>('.cdk-live-announcer-element');
  if (sharedRegion) sharedRegion.style.cssText += UNSEEN;
  let own: LiveAnnouncer | undefined;
  const createOwn = (): LiveAnnouncer => {
    const region = surface.parentElement!.appendChild(createDiv('dag-live-region'));
    region.style.cssText = UNSEEN;
    const providers = [{ provide: LiveAnnouncer }, { provide: LIVE_ANNOUNCER_ELEMENT_TOKEN, useValue: region }];
    return Injector.create({ providers, parent: injector }).get(LiveAnnouncer);
  };
  signal.addEventListener('abort', () => own?.ngOnDestroy());
  return (message) => signal.aborted || (isInModal(surface) ? (own ??= createOwn()) : shared).announce(message);
}

function isInModal(element: Element): boolean {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return !!element.closest(':modal') || (!!host && isInModal(host));
}

/** Whoever toggles a combo: a template's own button does it as well as a key. */
export function announceToggles({ stage, text, announce }: Actions): void {
  let last = stage.scene;
  stage.drawn.subscribe(() => {
    const before = last;
    const scene = (last = stage.scene);
    const toggled = before && scene && before.state.epoch === scene.state.epoch ? toggledCombos(before, scene) : [];
    if (toggled.length !== 1) return;
    const { id, label } = scene!.item(toggled[0]);
    announce(text[scene!.fold.isOpen(id) ? 'expanded' : 'collapsed'](label || id));
  });
}
