import { ChangeDetectionStrategy, Component, computed, input, viewChildren, type ElementRef } from '@angular/core';
import { DagPaletteItemDirective, type DagGroupComponent } from 'ngx-dag-group';
import { StepIcon } from './step-icon';
import { PALETTE } from './steps';

const HINTS = {
  none: 'Drag a step in, or click it.',
  node: 'Click a step to add it next.',
  combo: 'Click a step to add it inside.',
  edge: 'Choose a step to insert.',
};

/** The steps that people can add. */
@Component({
  selector: 'app-step-palette',
  imports: [DagPaletteItemDirective, StepIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', 'aria-label': 'Steps' },
  template: `
    <p [class.inserting]="selected() === 'edge'">
      {{ hint() }}
    </p>
    @for (section of sections; track section.title) {
      <h2>{{ section.title }}</h2>
      @for (entry of section.entries; track entry) {
        <button #choice type="button" dagPaletteConnect [dagPaletteItem]="entry.item" [dagPaletteFor]="graph()">
          <app-step-icon [step]="entry.step" />{{ entry.step.name }}
        </button>
      }
    }
    <button type="button" dagPaletteKind="combo" [dagPaletteItem]="group" [dagPaletteFor]="graph()">
      <app-step-icon [step]="{ icon: 'group', color: '#6b778d' }" />Group
    </button>
  `,
  styles: `
    :host {
      --dag-palette-touch-action: pan-y;
      display: flex;
      flex: none;
      flex-direction: column;
      gap: 4px;
      width: 200px;
      padding: 12px;
      overflow: auto;
      border-inline-end: 1px solid var(--line);
      background: var(--sunken);
    }
    p,
    h2 {
      color: var(--muted);
      font-size: 12px;
      white-space: nowrap;
    }
    .inserting {
      color: var(--accent);
      font-weight: 600;
    }
    h2 {
      margin-top: 8px;
      font-weight: 600;
    }
    button {
      display: flex;
      flex: none;
      align-items: center;
      gap: 9px;
      padding: 5px 10px 5px 6px;
      border: 1px solid var(--line);
      border-radius: 9px;
      background: var(--page);
      color: inherit;
      font: inherit;
      font-weight: 500;
      cursor: grab;
    }
    button:hover {
      border-color: var(--line-strong);
    }
    @media (width < 720px) {
      :host {
        --dag-palette-touch-action: pan-x;
        flex-direction: row;
        width: auto;
        padding: 8px 12px;
        border-inline-end: 0;
        border-bottom: 1px solid var(--line);
      }
      p,
      h2 {
        display: none;
      }
    }
  `,
})
export class StepPalette {
  readonly graph = input.required<DagGroupComponent>();
  /** What is selected alone, which decides where a click puts the step. */
  readonly selected = input<'node' | 'combo' | 'edge'>();

  protected readonly hint = computed(() => HINTS[this.selected() ?? 'none']);
  protected readonly sections = PALETTE;
  protected readonly group = { id: 'group', data: { label: 'Group' }, style: { width: 320, height: 192 } };
  private readonly choices = viewChildren<ElementRef<HTMLElement>>('choice');

  /** Gives the focus to the first action, as triggers cannot be inserted. */
  focus(): void {
    this.choices()[PALETTE[0].entries.length].nativeElement.focus();
  }
}
