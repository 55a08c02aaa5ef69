import { CdkContextMenuTrigger, CdkMenuTrigger } from '@angular/cdk/menu';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ComboService, DagError, DagGroupModule, type DropEffect } from 'ngx-dag-group';
import type { Direction } from 'ngx-dag-group/core';
import { readAny } from 'ngx-dag-group/formats';
import { FoldTools } from '../common/fold-tools';
import { GraphSummary } from '../common/graph-summary';
import { HistoryTools } from '../common/history-tools';
import { IconButton } from '../common/icon-button';
import { SearchBox } from '../common/search-box';
import { ExportTools } from './export-tools';
import { FileDrop } from './file-drop';
import { FilterStrip } from './filtering/filter-strip';
import { Filtering } from './filtering/filtering';
import { GraphMenu } from './filtering/graph-menu';
import { MenuTarget } from './filtering/menu-target';
import { PasteBox } from './paste-box';
import { ProblemList } from './problem-list';
import { ReadingAids } from './reading-aids';
import { noted, reportOn, type Notice } from './report';
import { SAMPLE } from './sample';
import { TraceTools } from './trace-tools';
import { Tracing } from './tracing';

function toDropEffect(value: string | undefined): DropEffect {
  return value === 'link' || value === 'none' ? value : 'move';
}

/** Opens a graph file in any supported format, and shows it with the default look. */
@Component({
  selector: 'app-viewer-page',
  imports: [
    CdkContextMenuTrigger,
    CdkMenuTrigger,
    DagGroupModule,
    ExportTools,
    FileDrop,
    FilterStrip,
    FoldTools,
    GraphMenu,
    GraphSummary,
    HistoryTools,
    IconButton,
    MenuTarget,
    PasteBox,
    ProblemList,
    ReadingAids,
    SearchBox,
    TraceTools,
  ],
  providers: [ComboService, Filtering, Tracing],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: './viewer-page.html',
  styles: `
    .direction {
      margin-inline-end: 4px;
    }
    .file-title {
      max-width: 30%;
      overflow: hidden;
      text-overflow: ellipsis;
    }
    /* A sentence with no room goes whole to a second line, which is cut off. The empty first item lets each do so. */
    .hint {
      display: flex;
      flex: 1;
      flex-wrap: wrap;
      column-gap: 0.4em;
      height: 1lh;
      overflow: hidden;
    }
    .hint::before {
      content: '';
      height: 1lh;
    }
    @media (width < 720px) {
      app-search-box {
        max-width: none;
      }
    }
    @media (width < 1100px) {
      app-graph-summary,
      .file-title,
      .hint {
        display: none;
      }
      .status {
        flex-wrap: wrap;
        height: auto;
        padding-top: 6px;
        row-gap: 0;
      }
      h1 {
        flex: 1 1 45%;
      }
    }
  `,
})
export class ViewerPage {
  /** From the address. */
  readonly dropEffect = input('move', { transform: toDropEffect });
  /** From the address: `all` shows a file as its data says. */
  readonly open = input<string>();

  protected readonly service = inject(ComboService);
  protected readonly name = signal('Nightly jobs');
  /** What the person has chosen for this file. It overrides the file's own. */
  protected readonly chosenDirection = signal<Direction | undefined>(undefined);
  protected readonly fileDirection = signal<unknown>(undefined);
  protected readonly fileTitle = signal('');
  protected readonly usePositions = signal(true);
  protected readonly report = signal(reportOn(this.name()));
  protected readonly directions = [
    { value: 'LR', name: 'Rightwards' },
    { value: 'TB', name: 'Downwards' },
    { value: 'RL', name: 'Leftwards' },
    { value: 'BT', name: 'Upwards' },
  ] as const;

  private readonly searchBox = viewChild.required(SearchBox);
  private readonly aids = viewChild.required(ReadingAids);
  private newestFile?: File;

  constructor() {
    this.service.problems$.pipe(takeUntilDestroyed()).subscribe((problem) => this.note(problem));
    this.service.setData(SAMPLE);

    // The search has done its work, and its other matches would draw the eye from the neighbourhood's own item.
    const neighbourhood = computed(() => this.service.filter().neighbourhood);
    effect(() => {
      if (neighbourhood()) untracked(() => this.searchBox().search(''));
    });
  }

  protected pick(picker: HTMLInputElement): void {
    const file = picker.files?.[0];
    // Or picking the same file again would be no change.
    picker.value = '';
    if (file) void this.openFile(file);
  }

  protected async openFile(file: File): Promise<void> {
    this.newestFile = file;
    const bytes = await file.arrayBuffer().catch(() => undefined);
    if (file !== this.newestFile) return;
    this.startReport(file.name);
    if (!bytes) {
      return this.note({
        severity: 'error',
        message: 'The browser could not read it. It may be a folder, or too large.',
      });
    }
    try {
      const graph = readAny(bytes);
      this.aids().show(graph);
      const { direction, title } = graph.data;
      this.fileDirection.set(direction);
      this.fileTitle.set(typeof title === 'string' ? title : '');
      this.chosenDirection.set(undefined);
      this.name.set(file.name);
      this.searchBox().search('');
    } catch (error) {
      if (!(error instanceof DagError)) throw error;
      this.note({ severity: 'error', message: error.message });
    }
  }

  protected startReport(subject: string): void {
    this.report.set(reportOn(subject));
  }

  private note(notice: Notice): void {
    this.report.update((report) => noted(report, notice));
  }
}
