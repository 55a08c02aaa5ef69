import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  signal,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { ComboService, DagGroupModule, type ComboMapper } from 'ngx-dag-group';
import { HistoryTools } from '../common/history-tools';
import { Icon } from '../common/icon';
import { IconButton } from '../common/icon-button';
import { injectSelectedItems } from '../common/selected-items';
import { StepCard } from './step-card';
import { StepPalette } from './step-palette';
import { canConnect, edgeLook, edgeTypeOf, nameOf, nodeLook, type StepData } from './steps';
import { WorkflowFile } from './workflow-file';

const GROUP_NAME = 'Group';
const comboLook: ComboMapper<StepData> = (combo) => ({ labelShape: { text: nameOf(combo, GROUP_NAME) } });

/** A workflow editor, made of the library's tools. */
@Component({
  selector: 'app-editor-page',
  imports: [DagGroupModule, HistoryTools, Icon, IconButton, StepCard, StepPalette],
  providers: [ComboService, WorkflowFile],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'page',
    '(keydown.control.z)': 'undoOrRedo($event, "undo")',
    '(keydown.meta.z)': 'undoOrRedo($event, "undo")',
    '(keydown.control.shift.z)': 'undoOrRedo($event, "redo")',
    '(keydown.meta.shift.z)': 'undoOrRedo($event, "redo")',
  },
  templateUrl: './editor-page.html',
  styleUrl: './editor-page.css',
})
export class EditorPage {
  protected readonly service = inject(ComboService);
  protected readonly file = inject(WorkflowFile);
  protected readonly selected = injectSelectedItems();
  protected readonly snapping = signal(true);
  protected readonly selectedKind = computed(() => {
    const selection = this.service.selection();
    return selection.length === 1 ? this.service.graph.kindOf(selection[0]) : undefined;
  });
  /** The item whose name the toolbar shows in a field. */
  protected readonly renaming = signal<string | undefined>(undefined);
  private readonly nameField = viewChild<ElementRef<HTMLInputElement>>('name');

  protected readonly looks = { node: nodeLook, combo: comboLook, edge: edgeLook };
  protected readonly canConnect = canConnect;

  constructor() {
    afterRenderEffect(() => {
      const field = this.nameField()?.nativeElement;
      field?.focus({ preventScroll: true });
      field?.select();
    });
  }

  /** A step can go only into an edge that is drawn by itself, and carries data. */
  protected takesStep(edges: readonly string[]): boolean {
    return edges.length === 1 && edgeTypeOf(this.service.graph.edge(edges[0])?.style) === 'data';
  }

  protected selectEdge(id: string): void {
    this.service.select(this.service.graph.edgeReference(id));
  }

  protected labelOf(id: string): string {
    const item = this.service.model().item<StepData>(id);
    return item ? nameOf(item, this.service.graph.isCombo(id) ? GROUP_NAME : undefined) : '';
  }

  protected startRenaming(): void {
    const ids = this.selected.ids();
    if (ids.length === 1) this.renaming.set(ids[0]);
  }

  protected rename(text: string): void {
    const { service } = this;
    const id = this.renaming();
    const label = text.trim();
    this.renaming.set(undefined);
    if (id === undefined || !service.graph.item(id) || !label || label === this.labelOf(id)) return;
    if (service.graph.isCombo(id)) service.updateCombo(id, { data: { label } });
    else service.updateNode(id, { data: { label } });
  }

  protected arrangeAll(): void {
    this.service.arrange();
    this.service.fit();
  }

  /** The graph has these keys only while it has the focus, which a click on one of the page's buttons takes. */
  protected undoOrRedo(event: Event, action: 'undo' | 'redo'): void {
    if (event.defaultPrevented || !(event.target instanceof HTMLButtonElement)) return;
    event.preventDefault();
    this.service[action]();
  }

  protected group(): void {
    const { service } = this;
    service.batch(() => service.select(service.group(this.selected.ids())));
  }

  protected openChosen(chooser: HTMLInputElement): void {
    const file = chooser.files?.[0];
    if (file) void this.file.open(file);
    // So that choosing the same file again is a change too.
    chooser.value = '';
  }
}
