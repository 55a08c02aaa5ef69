import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ComboService } from 'ngx-dag-group';
import { IconButton } from './icon-button';

/** Undo and redo. */
@Component({
  selector: 'app-history-tools',
  imports: [IconButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'cluster' },
  template: `
    <button appIcon="undo" title="Undo" [disabled]="!canUndo()" (click)="void service.undo()"></button>
    <button appIcon="redo" title="Redo" [disabled]="!canRedo()" (click)="void service.redo()"></button>
  `,
})
export class HistoryTools {
  protected readonly service = inject(ComboService);
  protected readonly canUndo = toSignal(this.service.canUndo$);
  protected readonly canRedo = toSignal(this.service.canRedo$);
}
