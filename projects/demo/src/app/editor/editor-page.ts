import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { ComboService, DagGroupModule, type ComboMapper } from 'ngx-dag-group';
import { HistoryTools } from '../common/history-tools';
import { Icon } from '../common/icon';
import { IconButton } from '../common/icon-button';
import { injectSelectedItems } from '../common/selected-items';
import { StepCard } from './step-card';
import { StepPalette } from './step-palette';
import { canConnect, edgeLook, edgeTypeOf, nameOf, nodeLook, type StepData } from './steps';
import { WorkflowFile } from './workflow-file';

const comboLook: ComboMapper<StepData> = (combo) => ({ labelShape: { text: nameOf(combo) } });

/** A workflow editor, made of the library's tools. */
@Component({
  selector: 'app-editor-page',
  imports: [DagGroupModule, HistoryTools, Icon, IconButton, StepCard, StepPalette],
  providers: [ComboService, WorkflowFile],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: './editor-page.html',
  styleUrl: './editor-page.css',
})
export class EditorPage {
  protected readonly service = inject(ComboService);
  protected readonly file = inject(WorkflowFile);
  protected readonly selected = injectSelectedItems();
  protected readonly snapping = signal(true);
  protected readonly isEdgeSelected = computed(
    () => this.service.selection().length === 1 && this.selected.ids().length === 0,
  );

  protected readonly looks = { node: nodeLook, combo: comboLook, edge: edgeLook };
  protected readonly canConnect = canConnect;

  /** A step can go only into an edge that is drawn by itself, and carries data. */
  protected takesStep(edges: readonly string[]): boolean {
    return edges.length === 1 && edgeTypeOf(this.service.graph.edge(edges[0])?.style) === 'data';
  }

  protected selectEdge(id: string): void {
    this.service.select(this.service.graph.edgeReference(id));
  }

  protected labelOf(id: string): string {
    const item = this.service.model().item<StepData>(id);
    return item ? nameOf(item) : '';
  }

  protected rename(id: string, label: string): void {
    const { service } = this;
    if (service.graph.isCombo(id)) service.updateCombo(id, { data: { label } });
    else if (service.graph.item(id)) service.updateNode(id, { data: { label } });
  }

  protected group(): void {
    const { service } = this;
    service.batch(() => service.select(service.group(this.selected.ids(), { data: { label: 'Group' } })));
  }

  protected openChosen(chooser: HTMLInputElement): void {
    const file = chooser.files?.[0];
    if (file) void this.file.open(file);
    // So that choosing the same file again is a change too.
    chooser.value = '';
  }
}
