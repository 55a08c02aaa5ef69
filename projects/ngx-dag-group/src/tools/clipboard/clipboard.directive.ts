import { Directive, inject, Injectable, output } from '@angular/core';
import { DAG_TEXT } from '../../components/text';
import type { ToolContext } from '../../interaction/interactions';
import { focusedIn, listen } from '../../render/dom';
import { DAG_TOOL_TEXT } from '../tool-text';
import { isTyping } from '../typing';
import { useTool } from '../use-tool';
import { ClipboardCommands } from './clipboard-commands';

/** The last text that a graph of this application has copied, for where the browser keeps its clipboard from scripts. */
@Injectable({ providedIn: 'root' })
class OwnClipboard {
  text = '';
  /** Whether the system's clipboard has refused that text, and so holds something older. */
  isNewer = false;
}

/**
 * Copies, cuts, pastes and duplicates through the system's clipboard, with Ctrl+C, X, V and D. Buttons and menus call
 * its methods. All but copying needs `editable`.
 *
 * @example
 * <dag-group editable dagClipboard #clipboard="dagClipboard" />
 * <button (click)="clipboard.paste()">Paste</button>
 */
@Directive({ selector: 'dag-group[dagClipboard]', exportAs: 'dagClipboard' })
export class DagClipboardDirective {
  /** After a paste or a duplicate, each item's new id by its old one. Commands given here are part of its undo step. */
  readonly dagPaste = output<ReadonlyMap<string, string>>();

  private readonly own = inject(OwnClipboard);
  private commands?: ClipboardCommands;

  constructor() {
    const { refused, several } = inject(DAG_TEXT);
    const text = { ...inject(DAG_TOOL_TEXT), refused, several };
    useTool((context, signal) => {
      this.commands = new ClipboardCommands({ ...context, text, pasted: (ids) => this.dagPaste.emit(ids) });
      this.listenToKeys(context, this.commands, signal);
      signal.addEventListener('abort', () => (this.commands = undefined));
    });
  }

  /** Copies the selected items. */
  copy(): Promise<void> {
    return this.write(this.commands?.copy());
  }

  /** Copies the selected items, and removes them. */
  cut(): Promise<void> {
    return this.write(this.commands?.cut());
  }

  /** Pastes at the selection. The browser may ask for leave to read; if it refuses, this pastes the application's last copy. */
  async paste(): Promise<void> {
    const { own } = this;
    let { text } = own;
    try {
      if (!own.isNewer) text = await navigator.clipboard.readText();
    } catch {
      // Refused, or not a secure context.
    }
    this.commands?.paste(text);
  }

  /** Adds a copy of the selected items beside them. */
  duplicate(): void {
    this.commands?.duplicate();
  }

  private async write(text: string | undefined): Promise<void> {
    if (text === undefined) return;
    const { own } = this;
    own.text = text;
    own.isNewer = true;
    try {
      await navigator.clipboard.writeText(text);
      own.isNewer = false;
    } catch {
      // Refused, or not a secure context.
    }
  }

  private listenToKeys(context: ToolContext, commands: ClipboardCommands, signal: AbortSignal): void {
    const { own } = this;
    const { surface, camera, renderer, current } = context;
    const focusedItem = (): string | undefined =>
      [...renderer.near.items.values()].find(({ element }) => element.contains(focusedIn(surface) ?? null))?.id;
    const isOurs = (event: Event): boolean =>
      !event.defaultPrevented && !current.scene?.isDragging && hasKeyboard(surface);
    const hand = (event: ClipboardEvent, command: 'copy' | 'cut'): void => {
      const text = isOurs(event) && !hasSelectedText(surface) ? commands[command](focusedItem()) : undefined;
      if (text === undefined) return;
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
      own.text = text;
      own.isNewer = false;
    };

    let mouse: PointerEvent | undefined;
    listen(
      surface,
      { signal, capture: true },
      {
        pointermove: (event) => (mouse = event.pointerType === 'touch' ? undefined : event),
        pointerleave: (event) => {
          if (event.target === surface) mouse = undefined;
        },
        keydown: (event) => {
          const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
          const isDuplicate = key.toLowerCase() === 'd' && (ctrlKey || metaKey) && !altKey && !shiftKey;
          if (isDuplicate && isOurs(event) && commands.duplicate(focusedItem())) event.preventDefault();
          // Someone who moves about by key is not looking at the mouse.
          if (key.startsWith('Arrow')) mouse = undefined;
        },
      },
    );
    // On the document, since the browser sends these to the page's text selection, wherever the focus is.
    listen(
      document,
      { signal },
      {
        copy: (event) => hand(event, 'copy'),
        cut: (event) => hand(event, 'cut'),
        paste: (event) => {
          if (!isOurs(event)) return;
          const text = event.clipboardData?.getData('text/plain') ?? '';
          if (commands.paste(text, mouse && camera.toGraph(camera.fromClient(mouse)))) event.preventDefault();
        },
      },
    );
  }
}

/** Whether the focus is in this graph or its toolbar, and not in a text field or another graph there. */
function hasKeyboard(surface: HTMLElement): boolean {
  const focused = focusedIn(surface.parentElement!);
  const graph = focused?.closest(':has(> .dag-surface)');
  return !!focused && graph === surface.parentElement && !isTyping(focused);
}

/** Text that someone has selected in a card is what they mean to copy. */
function hasSelectedText(surface: HTMLElement): boolean {
  const selection = getSelection();
  return !!selection?.toString() && surface.contains(selection.anchorNode);
}
