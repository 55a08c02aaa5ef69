import { inject, Injectable, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ComboService, readGraph, writeGraph, type Viewport } from 'ngx-dag-group';
import { download } from '../common/download';
import { SAMPLE_WORKFLOW } from './sample-workflow';

const STORAGE_KEY = 'ngx-dag-group.workflow';

/** Loads and saves the workflow as one JSON document: the graph's data, and the viewport in a field of its own. */
@Injectable()
export class WorkflowFile {
  /** What has gone wrong last, until the next file is opened. */
  readonly trouble = signal('');

  private readonly service = inject(ComboService);

  constructor() {
    const { service } = this;
    service.problems$
      .pipe(takeUntilDestroyed())
      .subscribe(({ severity, message }) => severity === 'error' && this.trouble.set(message));
    if (!this.attempt(() => this.show(localStorage.getItem(STORAGE_KEY) ?? SAMPLE_WORKFLOW))) {
      this.show(SAMPLE_WORKFLOW);
    }
    service.changes$.pipe(takeUntilDestroyed()).subscribe(() => this.store());
  }

  /** Removes everything, as a step that can be undone. */
  clear(): void {
    this.service.remove(this.service.graph.childrenOf());
    this.service.zoomTo(1);
  }

  async open(file: File): Promise<void> {
    const bytes = await file.arrayBuffer();
    this.trouble.set('');
    if (this.attempt(() => this.show(bytes))) this.store();
  }

  download(): void {
    download(new Blob([this.text()], { type: 'application/json' }), 'workflow.json');
  }

  /** Keeps the document in the browser, for the next visit. */
  store(): void {
    this.attempt(() => localStorage.setItem(STORAGE_KEY, this.text()));
  }

  private text(): string {
    return JSON.stringify({ ...writeGraph(this.service.graph), editorViewport: this.service.viewport() }, null, 2);
  }

  private show(input: unknown): void {
    const graph = readGraph(input);
    const viewport = graph.data['editorViewport'] as Viewport | null | undefined;
    this.service.batch(() => {
      this.service.setData(graph, { fresh: true });
      if (viewport) this.service.setViewport(viewport);
    });
  }

  private attempt(work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      this.trouble.set((error as Error).message);
      return false;
    }
  }
}
