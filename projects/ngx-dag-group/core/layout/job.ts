import { filterGraph, type HideTest } from '../filtering/filter-graph';
import { findImpliedEdges, withoutEdges, type ImpliedEdgesOption } from '../filtering/implied-edges';
import type { Padding, Size } from '../geometry';
import type { ComboModel, NodeModel } from '../model/elements';
import { hasPositions, hiddenInData, startsCollapsed, startsHidden } from '../model/fields';
import { Fold } from '../model/fold';
import { Graph } from '../model/graph';
import { portsInData } from '../model/port-fields';
import { DagError, quote, type DagProblem } from '../problem';
import { finish } from '../steps';
import { AutoLayout } from './auto-layout';
import { DEFAULT_SETTINGS } from './defaults';
import { checkLayoutOptions } from './option-checks';
import { directionOf } from './options';
import { pinItems } from './placing/pin';
import { placeItems } from './placing/place';
import { drawGivenPositions } from './positions/given-drawing';
import { applyMoves } from './positions/moves';
import type { Drawing, LayoutInput, LayoutSettings, SiblingOrder } from './types';

/** One number for all sides, or some of the sides. */
export type PaddingOption = number | Partial<Padding>;

/** Whether the positions in the data are used: when every node has one, never, or for each item that has one. */
export type PositionsOption = 'auto' | 'ignore' | 'keep';

/** The options of `layoutGraph`. */
export interface LayoutOptions extends Partial<LayoutSettings> {
  /** The ids of the collapsed combos. By default, those that the data marks. */
  readonly collapsed?: Iterable<string | number>;
  /** The size of a node, or of a collapsed or empty combo, unless its data gives one. */
  readonly nodeSize?: Size | ((node: NodeModel) => Size | undefined);
  /** The padding of a combo, unless its `style.padding` gives one. */
  readonly padding?: PaddingOption | ((combo: ComboModel) => PaddingOption | undefined);
  /** Whether edges that collapsing brings onto the same pair become one. True by default. */
  readonly mergeEdges?: boolean;
  /** `'hide'` leaves out each edge that a longer path implies: `a>c` where there is `a>b>c`. */
  readonly impliedEdges?: ImpliedEdgesOption;
  /** Lists of siblings that keep this order, such as the `order` of the layout before an edit. */
  readonly order?: SiblingOrder;
  /** `'auto'`, the default, uses the positions in the data if every node has one. `'keep'` places those that have none. */
  readonly positions?: PositionsOption;
  /** Called with a warning if edges name ports that are not there, or contradict the ranks that items ask for. */
  readonly onProblem?: (problem: DagProblem) => void;
}

/** All of a layout's input but the sizes. */
interface Job extends Pick<LayoutInput, 'fold' | 'settings' | 'order' | 'onProblem'> {
  /** Whether all positions come from the data, so that nodes default to small glyphs. */
  readonly preset: boolean;
  /** Whether items keep their positions and combos their sizes, and the rest are placed. */
  readonly keepPositions: boolean;
}

/**
 * Checks the arguments of a public function and fills in the defaults. `caller` is its name, for messages. What the
 * data hides is left out, and so is what passes the test that `mappedTest` gives.
 */
export function jobOf(
  graph: Graph,
  options: LayoutOptions,
  caller: string,
  mappedTest?: () => HideTest | undefined,
): Job {
  if (!(graph instanceof Graph)) {
    throw new DagError('not-a-graph', `${caller} takes a Graph. Call readGraph on the data first.`);
  }
  checkLayoutOptions(options);
  const shown = shownOf(graph, options, mappedTest?.());
  return {
    fold: new Fold(shown, collapsedOf(graph, options), options.mergeEdges ?? true, portsInData(shown)),
    settings: {
      direction: options.direction ?? directionOf(graph),
      nodeGap: options.nodeGap ?? DEFAULT_SETTINGS.nodeGap,
      rankGap: options.rankGap ?? DEFAULT_SETTINGS.rankGap,
      joints: options.joints ?? DEFAULT_SETTINGS.joints,
      aspectRatio: options.aspectRatio ?? undefined,
      edgeRouting: options.edgeRouting ?? (options.positions === 'keep' ? 'orthogonal' : undefined),
    },
    order: options.order ?? undefined,
    preset: (options.positions ?? 'auto') === 'auto' && hasPositions(graph),
    keepPositions: options.positions === 'keep',
    onProblem: options.onProblem,
  };
}

/** Lays out without pausing: from the positions in the data if the job uses them, and else automatically. */
export function drawAtOnce(input: Job & LayoutInput): Drawing {
  const { ports } = input.fold;
  if (ports) finish(ports.all());
  if (ports?.problem) input.onProblem?.(ports.problem);
  if (!input.preset && !input.keepPositions) return finish(new AutoLayout({ runsOnce: true }).run(input, 'all'));
  const complete = input.keepPositions ? finish(placeItems(pinItems(input))) : input;
  // With no moves, this only pushes aside what toggled combos cover.
  return applyMoves(drawGivenPositions(complete), complete, new Map());
}

function shownOf(graph: Graph, { impliedEdges }: LayoutOptions, alsoHides: HideTest | undefined): Graph {
  const hides: HideTest = (element, kind) => startsHidden(element) || !!alsoHides?.(element, kind);
  const shown = alsoHides || hiddenInData(graph).size > 0 ? filterGraph(graph, { hides }) : graph;
  return impliedEdges === 'hide' ? withoutEdges(shown, findImpliedEdges(shown)) : shown;
}

function collapsedOf(graph: Graph, { collapsed }: LayoutOptions): Set<string> {
  const ids = collapsed ? Array.from(collapsed, String) : graph.combos.filter(startsCollapsed).map(({ id }) => id);
  const unknown = ids.filter((id) => !graph.isCombo(id));
  if (unknown.length > 0) {
    throw new DagError('unknown-id', `Cannot collapse ${quote(unknown[0])}: there is no such combo.`, unknown);
  }
  return new Set(ids);
}
