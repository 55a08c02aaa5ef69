import { clamp } from 'ngx-dag-group/internal';
import type { Observable } from 'rxjs';
import { createDiv, listen } from '../render/dom';
import type { NearView } from '../render/svg/near-view';
import type { Camera } from '../viewport/camera';

/** The room between a label and its tip, in pixels of the view. */
const GAP = 12;

type View = ReturnType<NearView['viewAt']>;

interface TipNeeds {
  readonly surface: HTMLElement;
  readonly near: Pick<NearView, 'viewAt'>;
  readonly camera: Pick<Camera, 'fromClient' | 'size'>;
  /** Fires when the picture has changed or moved. */
  readonly drawn: Observable<void>;
}

/** Shows the whole of a label that is cut, while its element has the pointer or the keyboard's focus. */
export function showCutNames({ surface, near, camera, drawn }: TipNeeds, signal: AbortSignal): void {
  const tip = createDiv('dag-tip');
  // Screen readers have the whole name already.
  tip.ariaHidden = 'true';
  let hovered: View;
  let focused: View;

  const update = (): void => {
    const view = [hovered, focused].find(cutLabelOf);
    if (!view) return tip.remove();
    tip.textContent = view.display.label;
    surface.append(tip);
    const { left, top, bottom } = cutLabelOf(view)!.getBoundingClientRect();
    const above = camera.fromClient({ clientX: left, clientY: top });
    const below = camera.fromClient({ clientX: left, clientY: bottom }).y + GAP;
    const { offsetWidth, offsetHeight } = tip;
    const y = below + offsetHeight > camera.size.height ? above.y - GAP - offsetHeight : below;
    tip.style.translate = `${clamp(above.x - GAP, 0, camera.size.width - offsetWidth)}px ${Math.max(0, y)}px`;
  };
  const show = (pointerOn?: View, focusOn?: View): void => {
    hovered = pointerOn;
    focused = focusOn;
    update();
  };

  drawn.subscribe(update);
  listen(
    surface,
    { signal, capture: true },
    {
      pointerover: (event) => {
        // An open combo's body is mostly the background of other things.
        const onBody = (event.target as Element).matches('[aria-expanded=true] path');
        show(event.buttons || onBody ? undefined : near.viewAt(event), focused);
      },
      pointerout: () => show(undefined, focused),
      pointerdown: () => show(),
      focusin: (event) => {
        if ((event.target as Element).matches(':focus-visible')) show(undefined, near.viewAt(event));
      },
      focusout: () => show(hovered),
      keydown: ({ key }) => {
        if (key === 'Escape') show();
      },
    },
  );
}

/** The last line of a view's label that ends in an ellipsis. */
function cutLabelOf(view: View): Element | undefined {
  if (!view?.element.isConnected || view.leaving) return undefined;
  const lines = view.element.querySelectorAll(':scope > g > g > text[data-shape^=label]');
  return [...lines].findLast((line) => line.textContent.endsWith('…'));
}
