import { Component, input, signal } from '@angular/core';

/** A host's component with the controls that must keep working inside a node. */
@Component({
  selector: 'bed-card',
  template: `
    <b>{{ label() }}</b>
    <input [attr.aria-label]="'Note on ' + label()" size="6" />
    <button type="button" (click)="grown.set(!grown())">Grow</button>
    <span dagNoDrag>selectable text</span>
    @if (grown()) {
      <div style="height: 80px; overflow: auto"><p style="height: 400px">More</p></div>
    }
  `,
  styles: `
    :host {
      display: grid;
      gap: 4px;
      padding: 8px 12px;
      border: 1px solid gray;
      border-radius: 8px;
      background: white;
      font: 13px sans-serif;
    }
  `,
})
export class Card {
  readonly label = input.required<string>();
  protected readonly grown = signal(false);
}
