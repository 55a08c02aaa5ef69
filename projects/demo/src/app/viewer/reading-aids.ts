import { ChangeDetectionStrategy, Component, computed, inject, input, linkedSignal, signal } from '@angular/core';
import { ComboService } from 'ngx-dag-group';
import { DagError, groupByPath, groupSimilar, type Graph } from 'ngx-dag-group/core';

/** Switches for the things that make a large graph readable at first sight, and a note of what is grouped. */
@Component({
  selector: 'app-reading-aids',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <span role="status" [title]="note()">{{ note() }}</span>
    @if (nested()) {
      <label class="setting" title="Make combos from names such as a/b/c or module.x.y">
        <input type="checkbox" [checked]="nesting()" (change)="switchNesting()" />Group by path
      </label>
    }
    <label class="setting" title="Put many siblings with the same neighbours into one combo">
      <input type="checkbox" [checked]="grouping()" (change)="switchGrouping()" />Group similar
    </label>
    <label class="setting" title="Open only as many combos as can be read">
      <input type="checkbox" [checked]="collapsing()" (change)="switchCollapsing()" />Collapse to fit
    </label>
    <label class="setting" title="Wrap long chains and crowded ranks to the shape of the window">
      <input type="checkbox" [checked]="wrapping()" (change)="wrapping.set(!wrapping())" />Wrap
    </label>
  `,
  styles: `
    :host {
      display: contents;
    }
    span {
      overflow: hidden;
      color: var(--text);
      text-overflow: ellipsis;
    }
    label {
      margin-inline: -6px;
    }
    @media (width < 720px) {
      span {
        flex: 1 1 45%;
        text-align: end;
      }
    }
  `,
})
export class ReadingAids {
  /** Whether grouping, collapsing and wrapping are on at first. */
  readonly on = input(true);
  readonly grouping = linkedSignal(this.on);
  readonly collapsing = linkedSignal(this.on);
  readonly wrapping = linkedSignal(this.on);

  protected readonly nesting = signal(false);
  /** The graph with combos from its names, if it is flat and has such names. */
  protected readonly nested = signal<Graph | undefined>(undefined);

  private readonly service = inject(ComboService);
  private readonly groupLabels = signal<readonly string[]>([]);
  /** The graph as its file has it. */
  private original = this.service.graph;

  protected readonly note = computed(() => {
    const labels = this.groupLabels();
    return labels.length > 0 ? `Grouped: ${labels.join(', ')}` : '';
  });

  /** Shows a graph that has just been read, with its similar siblings grouped if that is switched on. */
  show(original: Graph): void {
    const nested = original.combos.length === 0 ? grouped(original, groupByPath) : original;
    this.original = original;
    this.nested.set(nested === original ? undefined : nested);
    this.nesting.set(false);
    this.regroup();
  }

  protected switchNesting(): void {
    this.nesting.update((on) => !on);
    this.regroup();
  }

  protected switchGrouping(): void {
    this.grouping.update((on) => !on);
    this.regroup();
  }

  protected switchCollapsing(): void {
    const { service } = this;
    this.collapsing.update((on) => !on);
    if (this.collapsing()) return service.expandToFit();
    service.batch(() => {
      service.setCollapsed(service.graph.combos.filter(({ style }) => style?.['collapsed']).map(({ id }) => id));
      service.fit();
    });
  }

  private regroup(): void {
    const base = (this.nesting() && this.nested()) || this.original;
    const graph = this.grouping() ? grouped(base, groupSimilar) : base;
    if (graph !== this.service.graph) this.service.setData(graph, { fresh: true });
    this.groupLabels.set(graph.combos.slice(base.combos.length).map(({ id }) => this.service.getLabel(id)));
  }
}

/** A file that places its nodes is left as its author drew it, and so is one that new combos would take over a limit. */
function grouped(graph: Graph, group: (graph: Graph) => Graph): Graph {
  const spots = graph.nodes.map(({ style }) => style?.['x']);
  if (!spots.includes(undefined) && new Set(spots).size > 1) return graph;
  try {
    return group(graph);
  } catch (error) {
    if (error instanceof DagError) return graph;
    throw error;
  }
}
