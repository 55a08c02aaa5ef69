import { ChangeDetectionStrategy, Component, output } from '@angular/core';
import { IconButton } from '../common/icon-button';

/** Takes a graph that is pasted anywhere on the page. Its button opens a text box, for those with no keyboard. */
@Component({
  selector: 'app-paste-box',
  imports: [IconButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:paste)': 'paste($event)' },
  template: `
    <button appIcon="code" title="Paste text" (click)="dialog.showModal()"></button>
    <dialog #dialog aria-label="Paste text">
      <form method="dialog" (submit)="pasted.emit(asFile(text.value))">
        <textarea
          #text
          class="field"
          required
          spellcheck="false"
          aria-label="The text of a graph"
          placeholder="DOT, Mermaid, GraphML or JSON"
        ></textarea>
        <button type="button" class="button" (click)="dialog.close()">Cancel</button>
        <button type="submit" class="button outlined">Show graph</button>
      </form>
    </dialog>
  `,
  styles: `
    :host {
      display: contents;
    }
    dialog {
      width: min(640px, 100% - 24px);
      margin: auto;
      padding: 12px;
      border: 1px solid var(--line);
      border-radius: 10px;
      background: var(--page);
      color: inherit;
    }
    form {
      display: flex;
      flex-wrap: wrap;
      justify-content: end;
      gap: 8px;
    }
    textarea {
      width: 100%;
      height: 40vh;
      padding: 8px;
      font-family: monospace;
      white-space: pre;
      resize: none;
    }
  `,
})
export class PasteBox {
  /** A pasted file, or pasted text as one. */
  readonly pasted = output<File>();

  protected paste({ target, clipboardData }: ClipboardEvent): void {
    if (target instanceof Element && target.closest('input, textarea, dialog')) return;
    const file = clipboardData?.files[0];
    const text = clipboardData?.getData('text/plain');
    if (file) this.pasted.emit(file);
    else if (text?.trim()) this.pasted.emit(this.asFile(text));
  }

  /** The byte-order mark overrules an encoding that the text declares, which it has lost by being copied. */
  protected asFile(text: string): File {
    return new File(['\uFEFF', text.replace(/^\uFEFF/, '')], 'Pasted text');
  }
}
