import { ChangeDetectionStrategy, Component, computed, inject, input, linkedSignal, signal } from '@angular/core';
import { ComboService } from 'ngx-dag-group';
import { DagError, groupSimilar, type Graph } from 'ngx-dag-group/core';

/** Switches for the three things that make a large graph readable at first sight, and a note of what is grouped. */
@Component({
  selector: 'app-reading-aids',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <span role="status" [title]="note()">{{ note() }}</span>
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
  /** Whether all three are on at first. */
  readonly on = input(true);
  readonly grouping = linkedSignal(this.on);
  readonly collapsing = linkedSignal(this.on);
  readonly wrapping = linkedSignal(this.on);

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
    const graph = this.grouping() ? grouped(original) : original;
    this.original = original;
    if (graph !== this.service.graph) this.service.setData(graph, { fresh: true });
    this.groupLabels.set(graph.combos.slice(original.combos.length).map(({ id }) => this.service.getLabel(id)));
  }

  protected switchGrouping(): void {
    this.grouping.update((on) => !on);
    this.show(this.original);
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
}

/** A file that places its nodes is left as its author drew it, and so is one that new combos would take over a limit. */
function grouped(graph: Graph): Graph {
  if (graph.nodes.every(({ style }) => style?.['x'] !== undefined)) return graph;
  try {
    return groupSimilar(graph);
  } catch (error) {
    if (error instanceof DagError) return graph;
    throw error;
  }
}
