import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import { ComboService, exportPng, exportSvg } from 'ngx-dag-group';
import { download } from '../common/download';
import { IconButton } from '../common/icon-button';
import { noted, reportOn, type Report } from './report';

/** Downloads the whole graph as a picture. */
@Component({
  selector: 'app-export-tools',
  imports: [IconButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'cluster' },
  template: `
    <button appIcon="download" title="Export SVG" (click)="save('svg')">SVG</button>
    <button appIcon="download" title="Export PNG" (click)="save('png')">PNG</button>
  `,
})
export class ExportTools {
  /** The name of the graph's file. */
  readonly name = input.required<string>();
  /** The export failed, or is smaller than was asked for. */
  readonly trouble = output<Report>();

  private readonly service = inject(ComboService);

  protected async save(format: 'svg' | 'png'): Promise<void> {
    const subject = `${this.name().replace(/\.json$/i, '')}.${format}`;
    try {
      if (format === 'svg') {
        const { svg } = await exportSvg(this.service);
        return download(new Blob([svg], { type: 'image/svg+xml' }), subject);
      }
      const { blob, width, height, reduced } = await exportPng(this.service);
      download(blob, subject);
      const message = `The picture was scaled down to ${width} × ${height} pixels. An SVG keeps every detail.`;
      if (reduced) this.trouble.emit(noted(reportOn(subject), { severity: 'warning', message }));
    } catch (error) {
      this.trouble.emit(noted(reportOn(subject), { severity: 'error', message: (error as Error).message }));
    }
  }
}
