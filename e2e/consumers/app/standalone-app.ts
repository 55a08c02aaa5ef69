import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ComboService, DagGroupModule } from 'ngx-dag-group';
import { map } from 'rxjs';
import { PIPELINE } from './pipeline';

@Component({
  selector: 'app-root',
  imports: [DagGroupModule],
  providers: [ComboService],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './page.html',
})
export class App {
  protected readonly pipeline = PIPELINE;
  protected readonly service = inject(ComboService);
  protected readonly collapsed = toSignal(this.service.collapsed$.pipe(map((ids) => [...ids].join())));
}
