import { ChangeDetectionStrategy, Component, output, signal } from '@angular/core';

/** Takes a file that is dropped anywhere in the window, and frames its parent while one is held over it. */
@Component({
  selector: 'app-file-drop',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '(document:dragover)': 'hover($event)',
    '(document:dragleave)': 'leave($event)',
    '(document:drop)': 'drop($event)',
  },
  template: `
    @if (hovering()) {
      <p>Drop the file to open it</p>
    }
  `,
  styles: `
    p {
      position: absolute;
      inset: 8px;
      padding: 16px;
      border: 2px dashed var(--accent);
      border-radius: 12px;
      background: color-mix(in srgb, var(--accent) 8%, transparent);
      color: var(--accent);
      font-size: 16px;
      font-weight: 600;
      text-align: center;
      pointer-events: none;
    }
  `,
})
export class FileDrop {
  readonly dropped = output<File>();
  protected readonly hovering = signal(false);

  protected hover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.hovering.set(true);
  }

  protected leave(event: DragEvent): void {
    if (!event.relatedTarget) this.hovering.set(false);
  }

  protected drop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    this.hovering.set(false);
    if (!file) return;
    event.preventDefault();
    this.dropped.emit(file);
  }
}
