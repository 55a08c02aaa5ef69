import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  Injector,
  input,
  linkedSignal,
  signal,
} from '@angular/core';
import { ComboService } from 'ngx-dag-group';
import { findMinorEdges, type Graph } from 'ngx-dag-group/core';
import { counted } from '../common/words';
import { COMPACT, hasOwnPositions, isCrowded, nestedByPath, withGroups, withParts } from './regrouping';

/** The note names this many groups, the largest. */
const MAX_NAMED = 2;

/** Switches for what makes a large graph readable at first sight, and a note of what they have done to it. */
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
    <label class="setting" title="Split a combo with too many members to read into parts along the flow">
      <input type="checkbox" [checked]="splitting()" (change)="switchSplitting()" />Split crowded
    </label>
    <label class="setting" title="Where edges are dense, draw the weaker ones only for the item under the pointer">
      <input type="checkbox" [checked]="thinning()" (change)="switchThinning()" />Main edges
    </label>
    <label class="setting" title="Open only as many combos as can be read">
      <input type="checkbox" [checked]="collapsing()" (change)="switchCollapsing()" />Collapse to fit
    </label>
    <label class="setting" title="Wrap long chains, crowded ranks and their labels to the shape of the window">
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
    @media (width < 1100px) {
      span {
        flex: 1 1 45%;
        text-align: end;
      }
    }
  `,
})
export class ReadingAids {
  /** Whether all but grouping by path are on at first. */
  readonly on = input(true);
  readonly grouping = linkedSignal(this.on);
  readonly splitting = linkedSignal(this.on);
  readonly thinning = linkedSignal(this.on);
  readonly collapsing = linkedSignal(this.on);
  readonly wrapping = linkedSignal(this.on);

  /** For the inputs of `<dag-group>`. */
  readonly minorEdges = computed(() => (this.thinning() && !this.isPlaced() ? findMinorEdges : null));
  readonly compact = computed(() => (this.wrapping() && this.crowded() ? COMPACT : undefined));

  private readonly service = inject(ComboService);
  private readonly injector = inject(Injector);
  /** The graph as its file has it. */
  private readonly original = signal(this.service.graph);
  /** A file that places its nodes is left as its author drew it. */
  private readonly isPlaced = computed(() => hasOwnPositions(this.original()));
  /** The graph with combos from its names, if it is flat and has such names. */
  protected readonly nested = computed(() => (this.isPlaced() ? undefined : nestedByPath(this.original())));
  protected readonly nesting = signal(false);
  private readonly base = computed(() => (this.nesting() && this.nested()) || this.original());
  private readonly grouped = computed(() =>
    this.grouping() && !this.isPlaced() ? withGroups(this.base()) : this.base(),
  );
  private readonly split = computed(() =>
    this.splitting() && !this.isPlaced() ? withParts(this.grouped()) : this.grouped(),
  );
  private readonly crowded = computed(() => !this.isPlaced() && isCrowded(this.split()));
  private readonly minorCount = computed(() =>
    this.service.filter().impliedEdges === 'hide' ? 0 : this.minorEdges()?.(this.service.model()).size,
  );

  protected readonly note = computed(() => {
    const groups = this.grouped().combos.slice(this.base().combos.length);
    const sizeOf = ({ id }: { id: string }): number => this.grouped().childrenOf(id).length;
    const largest = groups.sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, MAX_NAMED);
    const names = largest.map(({ data }) => data?.['label']);
    const more = groups.length > MAX_NAMED ? ` and ${groups.length - MAX_NAMED} more` : '';
    const parts = this.split().combos.length - this.grouped().combos.length;
    const minor = this.minorCount();
    return [
      minor && `${counted(minor, 'minor edge')} shown on hover`,
      groups.length > 0 && `Grouped: ${names.join(', ')}${more}`,
      parts > 0 && `Split into ${counted(parts, 'part')}`,
    ]
      .filter(Boolean)
      .join(' · ');
  });

  /** Shows a graph that has just been read, with the combos that are switched on. */
  show(original: Graph): void {
    this.original.set(original);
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

  protected switchSplitting(): void {
    this.splitting.update((on) => !on);
    this.regroup();
  }

  protected switchThinning(): void {
    this.thinning.update((on) => !on);
    afterNextRender(() => this.service.fit(), { injector: this.injector });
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
    if (this.split() !== this.service.graph) this.service.setData(this.split(), { fresh: true });
  }
}
