import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { viewOf } from '../render/attached-view';
import { ComboService } from '../state/combo.service';
import { DAG_TEXT } from './text';

/** What the component shows around the picture: the way back from a drilled-into combo, the way to all of one that overflows, and progress. */
@Component({
  selector: 'dag-chrome',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (crumbs().length > 1) {
      <nav [attr.aria-label]="text.breadcrumb">
        @for (crumb of crumbs(); track crumb.id) {
          <button type="button" [attr.aria-current]="$last ? 'location' : null" (click)="goTo(crumb.id)">
            {{ crumb.label }}
          </button>
        }
      </nav>
    }
    @if (overflowing(); as combo) {
      <button type="button" class="dag-show-all" aria-keyshortcuts="F" (click)="showAll(combo.id)">
        {{ combo.offer }} <kbd aria-hidden="true">F</kbd>
      </button>
    }
    @if (progress(); as progress) {
      <progress
        [attr.aria-label]="text.working"
        [value]="progress.phase === 'reading' ? progress.done / 4 : 0.25 + 0.75 * progress.done"
      ></progress>
    }
  `,
  styleUrl: './chrome.component.css',
})
export class ChromeComponent {
  protected readonly text = inject(DAG_TEXT);
  private readonly service = inject(ComboService);
  private readonly path = toSignal(this.service.drillPath$, { initialValue: [] });
  private readonly graph = toSignal(this.service.model$, { requireSync: true });

  protected readonly progress = toSignal(this.service.progress$);
  protected readonly crumbs = computed(() => [
    { id: null, label: this.text.wholeGraph },
    ...this.path().flatMap((id) => {
      const combo = this.graph().item(id);
      return combo ? { id, label: this.service.engine.displays.labelOf(combo) } : [];
    }),
  ]);
  protected readonly overflowing = computed(() => {
    const combo = this.graph().item(viewOf(this.service)?.overflow.combo() ?? '');
    const label = combo && (this.service.engine.displays.labelOf(combo) || combo.id);
    return label && { id: combo.id, offer: this.text.showAll?.(label) ?? this.text.fit };
  });

  protected goTo(id: string | null): void {
    this.service.drillInto(id);
    this.focusGraph();
  }

  protected showAll(id: string): void {
    this.service.fit(id);
    this.focusGraph();
  }

  /** The button that was pressed is about to go. */
  private focusGraph(): void {
    viewOf(this.service)?.surface.focus({ preventScroll: true });
  }
}
