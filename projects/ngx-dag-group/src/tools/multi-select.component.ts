import { ChangeDetectionStrategy, Component, computed, effect, inject, model, NgZone, untracked } from '@angular/core';
import type { ToolContext } from '../interaction/interactions';
import type { Hit } from '../interaction/pointer/hit-test';
import { listen } from '../render/dom';
import { ComboService } from '../state/combo.service';
import { DAG_TOOL_TEXT } from './tool-text';
import { onPress, useTool } from './use-tool';

/**
 * Lets people select several elements with no key to hold. While it is on, a tap takes an element into or out of the
 * selection, and a drag on the canvas draws a box. Its button or a long press turns it on. Put it inside a `<dag-group>`.
 */
@Component({
  selector: 'dag-multi-select',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { dagPanel: '' },
  template: `
    <button
      type="button"
      [class.on]="active()"
      [title]="name()"
      [attr.aria-label]="name()"
      (click)="active.set(!active())"
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d="M2 5V2h3M8 2h1M12 2h2v3M2 8v1M2 12v2h3M7 10.5 9.5 13 14 8" />
      </svg>
      @if (active()) {
        {{ name() }}
      }
    </button>
  `,
  styles: `
    @layer components.dag {
      :where(:host) {
        position: absolute;
        z-index: 2;
        inset-block-start: 12px;
        inset-inline-end: 12px;
      }
    }
    button {
      display: flex;
      align-items: center;
      gap: 6px;
      height: 36px;
      padding: 0 9px;
      border: 1px solid var(--dag-border);
      border-radius: 8px;
      background: var(--dag-surface);
      color: var(--dag-text);
      font: 500 13px var(--dag-font);
      cursor: pointer;
    }
    .on {
      border-color: var(--dag-accent);
      color: var(--dag-accent);
    }
    svg {
      width: 16px;
      fill: none;
      stroke: currentColor;
      stroke-width: 1.5;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
    @media print {
      :host {
        display: none;
      }
    }
  `,
})
export class DagMultiSelectComponent {
  /** Whether it is on. */
  readonly active = model(false);

  private readonly service = inject(ComboService);
  private readonly text = inject(DAG_TOOL_TEXT);
  private readonly zone = inject(NgZone);
  private turn?: (on: boolean) => void;

  protected readonly name = computed(() =>
    this.active() ? this.text.selecting(this.service.selection().length) : this.text.selectSeveral,
  );

  constructor() {
    useTool((context, signal) => this.attach(context, signal));
    effect(() => {
      const active = this.active();
      untracked(() => this.turn?.(active));
    });
  }

  private attach(context: ToolContext, signal: AbortSignal): void {
    const { surface, hooks, current, commands, announce, loop } = context;
    const turn = (on: boolean): void => {
      hooks.extendsSelection = on;
      // For the toolbar, which hides meanwhile.
      loop.schedule();
      if (on !== this.active()) this.zone.run(() => this.active.set(on));
    };
    this.turn = turn;
    turn(this.active());
    signal.addEventListener('abort', () => (hooks.extendsSelection = false));

    /** The press that is going on, or was the last. */
    let press: { readonly hit?: Hit; readonly byMouse: boolean } | undefined;
    onPress(context, signal, ({ pointerType }, hit) => {
      press = { hit, byMouse: pointerType === 'mouse' };
      return undefined;
    });
    listen(
      surface,
      { signal },
      {
        click: () => press && !press.hit && turn(false),
        keydown: ({ key }) => key === 'Escape' && turn(false),
      },
    );
    const forget = (): void => (press = undefined);
    listen(window, { signal, capture: true }, { pointerdown: forget, keydown: forget });
    // A long press comes as a request for a menu. On the window, so that a host with a menu of its own has taken it.
    const longPress = (event: Event): void => {
      if (!press || press.byMouse || event.defaultPrevented || !current.options.selectable) return;
      event.preventDefault();
      const display = press.hit?.display;
      if (display && !display.states.includes('selected')) commands.select(display, { adding: true });
      turn(true);
      announce(this.name());
    };
    listen(window, { signal }, { contextmenu: longPress });
  }
}
