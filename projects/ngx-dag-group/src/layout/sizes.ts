import type {
  ComboDisplay,
  EdgeModel,
  Fields,
  Graph,
  ItemDisplay,
  NodeModel,
  Measure,
  Size,
  VisibleEdge,
} from 'ngx-dag-group/core';
import {
  comboLayout,
  countOf,
  differences,
  edgeLabelSize,
  geometryKey,
  givenSize,
  isOpen,
  naturalSize,
  pillSize,
  sameValue,
  withNoProgress,
  withOverhang,
  type ComboLayout,
  type Port,
  type Ports,
  type Steps,
} from 'ngx-dag-group/internal';
import type { Engine } from '../state/engine';
import type { Displays } from '../state/selectors/displays';
import type { State } from '../state/state';
import { MeasuredSizes } from './measured-sizes';
import { suspectsBetween } from './suspects';
import { templateFor, type Templates } from './template-lookup';

const CHECKS_PER_STEP = 2000;
/** The room, in pixels, under the header template of an open combo with no members. */
const EMPTY_BODY_HEIGHT = 20;

/** One size for all nodes, or a function of the node. Nodes that it gives none are measured. */
export type NodeSize<D = Fields> = Size | ((node: NodeModel<D>) => Size | null | undefined);

/** The component's inputs that sizes depend on. */
export interface SizeOptions {
  readonly templates: Templates;
  readonly nodeSize?: NodeSize | null;
}

/** What the layout was given for an item, kept to tell whether new data resizes it. An open combo has no `size`. */
interface SizeInUse {
  readonly display: ItemDisplay;
  readonly size?: Size;
}

/** Knows the size of everything, from data, `nodeSize` or measuring, and which sizes the layout has out of date. */
export class Sizes {
  /** The items whose size the layout has out of date. */
  private stale: Set<string> | 'all' = 'all';
  /** Of the templates that draw a whole item. */
  private wholes!: MeasuredSizes;
  /** Of the templates that draw an open combo's header. */
  private headers!: MeasuredSizes;
  private readonly itemsInUse = new Map<string, SizeInUse>();
  private readonly openCombosInUse = new Map<string, SizeInUse>();
  private readonly labelKeys = new Map<string, string>();
  private ports?: Ports;
  private checked?: State;
  /** What was shown of the graph at that check. */
  private checkedGraph?: Graph;
  private wasCompact?: boolean;
  /** Whether a check has been dropped half way, which leaves entries of two versions of the graph. */
  private isChecking = false;
  private options!: SizeOptions;

  constructor(
    readonly engine: Engine,
    public measure: Measure,
  ) {}

  get hasChanges(): boolean {
    return this.stale === 'all' || this.stale.size > 0;
  }

  configure(options: SizeOptions): void {
    const old: SizeOptions | undefined = this.options;
    this.options = options;
    if (old?.templates !== options.templates) {
      this.wholes = new MeasuredSizes(options.templates);
      this.headers = new MeasuredSizes(options.templates);
      this.engine.displays.rows.prune();
      this.stale = 'all';
    } else if (!sameValue(old.nodeSize, options.nodeSize)) this.stale = 'all';
  }

  useMeasure(measure: Measure): void {
    this.measure = measure;
    this.stale = 'all';
  }

  /** The size of a node, a collapsed combo or an empty open one. */
  sizeOf(id: string, state: State): Size {
    const { displays } = this.engine;
    const closed = state.collapsed.has(id) || displays.fold(state).graph.childrenOf(id).length > 0;
    const display = displays.plain(id, closed, state);
    const size = this.resolve(display, state);
    this.itemsInUse.set(id, { display, size });
    return size;
  }

  comboOf(id: string, state: State): ComboLayout {
    const display = this.engine.displays.plain(id, false, state) as ComboDisplay;
    this.openCombosInUse.set(id, { display });
    return comboLayout(display, this.measure, this.headerOf(display));
  }

  labelSizeOf(edge: VisibleEdge, state: State): Size | undefined {
    if (this.labelKeys.has(edge.id)) return edgeLabelSize(this.engine.displays.plainEdge(edge, state), this.measure);
    // A merged edge has only the style that its first original has too, so its many others need not be mapped.
    const count = countOf({ count: edge.edges.length });
    return count && pillSize(count, this.measure);
  }

  /** The size of the template that is an open combo's header. */
  headerOf(display: ItemDisplay): Size | undefined {
    return this.headers.of(display);
  }

  /** The sides that are not left to measuring. */
  fixedOf(display: ItemDisplay, state: State): Partial<Size> {
    const { width, height } = givenSize(display);
    const { nodeSize } = this.options;
    if (display.kind !== 'node' || !nodeSize || (width && height)) return { width, height };
    const model = this.engine.displays.fold(state).graph.item(display.id)!;
    const asked =
      typeof nodeSize === 'function'
        ? this.engine.problems.guard('nodeSize', nodeSize, [model], undefined, [model.id])
        : nodeSize;
    const usable = (length: number | undefined): number | undefined =>
      length! > 0 && length! < Infinity ? Number(length) : undefined;
    return { width: width ?? usable(asked?.width), height: height ?? usable(asked?.height) };
  }

  /** Takes in the size of a template on screen. */
  record(display: ItemDisplay, size: Size, state: State): void {
    const open = isOpen(display);
    const measured = open ? this.headers : this.wholes;
    const template = templateFor(this.options.templates, display);
    const fixed = open ? {} : this.fixedOf(display, state);
    if (!template) return;
    // What it measures is the size that it was given, and says nothing about the template.
    if (fixed.width && fixed.height) return measured.delete(display.id);
    if (!measured.hasTypical(display)) this.stale = 'all';
    else if (!sameValue(measured.of(display), size)) this.markStale(display.id);
    measured.set(display, size);
  }

  /** Takes in the rows of a template on screen, and returns whether that changes the item's ports. */
  recordRows(id: string, rows: readonly Port[]): boolean {
    const { ports } = this;
    const hasGuesses = (): boolean => !!ports?.graph.edgesOf(id).some((edge) => ports.at(edge));
    const changed = this.engine.displays.rows.set(id, rows, hasGuesses);
    if (changed) this.markStale(id);
    return changed;
  }

  /** Gives an item whose template has thrown the size that it would have with none, until it is measured again. */
  recordFailure(display: ItemDisplay): void {
    const measured = isOpen(display) ? this.headers : this.wholes;
    if (measured.hasFailed(display.id)) return;
    measured.set(display, undefined);
    this.markStale(display.id);
  }

  /** Finds what new data or mappers have resized. A change of colour or state finds nothing. */
  *check(state: State): Steps<void> {
    const last = this.checked;
    const { graph } = this.engine.displays.fold(state);
    const sameData = last?.graph === state.graph && last.root === state.root;
    if (!sameData) for (const measured of [this.wholes, this.headers]) measured.prune(graph);
    if (!sameData) this.engine.displays.rows.prune(state.graph);
    const refiltered = sameData && graph !== this.checkedGraph;
    const isCompact = this.engine.displays.isCompact(state);
    const sameLooks =
      last?.styling === state.styling && last.mappers === state.mappers && isCompact === this.wasCompact;
    if (!sameData || refiltered || !sameLooks || this.isChecking) {
      const suspects = sameLooks && !this.isChecking ? suspectsBetween(this.checkedGraph!, graph) : undefined;
      // Hiding changes the counts of combos. Starting afresh costs what is shown, and a check what was shown before.
      if (refiltered && !suspects) this.stale = 'all';
      this.isChecking = true;
      yield* this.checkLabels(state, suspects?.edges);
      for (const inUse of this.stale === 'all' ? [] : [this.itemsInUse, this.openCombosInUse]) {
        yield* this.checkItems(inUse, suspects?.items ?? inUse.keys(), state);
      }
    }
    yield* this.checkPorts(this.engine.displays.fold(state).ports!);
    // An empty combo has one size open and another closed.
    for (const id of last ? differences(last.collapsed, state.collapsed) : []) {
      if (graph.isCombo(id) && graph.childrenOf(id).length === 0) this.markStale(id);
    }
    this.checked = state;
    this.checkedGraph = graph;
    this.wasCompact = isCompact;
    this.isChecking = false;
  }

  /** Has the scopes around an item laid out again. */
  markStale(id: string): void {
    if (this.stale !== 'all') this.stale.add(id);
  }

  /** What has changed since the last call. */
  takeChanges(): ReadonlySet<string> | 'all' {
    const { stale } = this;
    this.stale = new Set();
    if (stale === 'all') {
      this.itemsInUse.clear();
      this.openCombosInUse.clear();
    }
    return stale;
  }

  /** An item whose edges have other ports than before is out of date, as if it had another size. */
  private *checkPorts(ports: Ports): Steps<void> {
    const old = this.ports;
    if (ports === old) return;
    yield* withNoProgress(ports.all());
    this.ports = ports;
    for (const id of old ? ports.changesSince(old) : []) this.markStale(id);
    const { problem } = ports;
    if (problem && !sameValue(problem, old?.problem)) this.engine.store.report(problem);
  }

  /** Looks at the edges with these ids, or else at all. */
  private *checkLabels(state: State, ids?: Iterable<string>): Steps<void> {
    const { labelKeys } = this;
    const { displays } = this.engine;
    const { graph } = displays.fold(state);
    for (const id of ids ?? labelKeys.keys()) if (!graph.edge(id)) labelKeys.delete(id);
    let count = 0;
    for (const edge of ids ? [...ids].flatMap((id) => graph.edge(id) ?? []) : graph.edges) {
      if (++count % CHECKS_PER_STEP === 0) yield 0;
      const key = labelKeyOf(edge, state, displays);
      if (key === labelKeys.get(edge.id)) continue;
      if (key) labelKeys.set(edge.id, key);
      else labelKeys.delete(edge.id);
      this.markStale(edge.source);
    }
  }

  private *checkItems(inUse: Map<string, SizeInUse>, ids: Iterable<string>, state: State): Steps<void> {
    const { displays } = this.engine;
    const { graph } = displays.fold(state);
    let count = 0;
    for (const id of ids) {
      if (++count % CHECKS_PER_STEP === 0) yield 0;
      if (!inUse.has(id)) continue;
      const { display: old, size } = inUse.get(id)!;
      // It is gone, or its id now names an item of the other kind.
      if (!graph.item(id) || graph.isCombo(id) !== (old.kind === 'combo')) {
        inUse.delete(id);
        if (graph.item(id)) this.markStale(id);
        continue;
      }
      const display = displays.plain(id, old.kind === 'combo' && old.collapsed, state);
      if (display === old) continue;
      inUse.set(id, { display, size });
      const same = size
        ? sameValue(size, this.resolve(display, state))
        : geometryKey(display) === geometryKey(old) && display.type === old.type;
      if (!same) this.markStale(id);
    }
  }

  /** An item's size, with the room for a label outside it where the layout can give that. */
  private resolve(display: ItemDisplay, state: State): Size {
    const size = this.boxSizeOf(display, state);
    const needsNoRoom =
      templateFor(this.options.templates, display) ?? (this.engine.displays.isCompact(state) && !display.anchorShapes);
    return needsNoRoom ? size : withOverhang(display, size, this.measure);
  }

  private boxSizeOf(display: ItemDisplay, state: State): Size {
    const { width, height } = this.fixedOf(display, state);
    if (width && height) return { width, height };
    if (isOpen(display)) {
      const natural = naturalSize(display, this.measure);
      const header = this.headerOf(display);
      return {
        width: Math.max(natural.width, header?.width ?? 0),
        height: Math.max(natural.height, (header?.height ?? 0) + EMPTY_BODY_HEIGHT),
      };
    }
    const free = this.wholes.of(display) ?? naturalSize(display, this.measure);
    return { width: width ?? free.width, height: height ?? free.height };
  }
}

/** For an edge with a label or a styled count, all that their size depends on. */
function labelKeyOf(edge: EdgeModel, state: State, displays: Displays): string | undefined {
  const { id, source, target, data, style, label, title } = edge;
  const isBare = (state.styling.edge ?? state.mappers.edge ?? data ?? style ?? label ?? title ?? null) === null;
  if (isBare || !displays.fold(state).graph.isAttached(edge)) return undefined;
  return geometryKey(displays.plainEdge({ id, source, target, edges: [id] }, state)) || undefined;
}
