import type { Box, Padding, Size } from '../geometry';
import type { ComboModel, NodeModel } from '../model/elements';
import { isRecord, sizeOf, startsCollapsed, toPadding, toSize } from '../model/fields';
import { Fold } from '../model/fold';
import { Graph } from '../model/graph';
import { DagError, quote } from '../problem';
import { AutoLayout } from './auto-layout';
import { hasPositions, PRESET_NODE_SIZE, presetDrawing } from './manual/preset';
import { comboLayoutOf, isDirection, isGap } from './options';
import {
  DEFAULT_NODE_SIZE,
  DEFAULT_PADDING,
  DEFAULT_SETTINGS,
  finish,
  type Drawing,
  type LayoutInput,
  type LayoutSettings,
  type Route,
  type SiblingOrder,
} from './types';

/** One number for all sides, or some of the sides. */
export type PaddingOption = number | Partial<Padding>;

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
  /** Lists of siblings that keep this order, such as the `order` of the layout before an edit. */
  readonly order?: SiblingOrder;
  /** `'auto'`, the default, uses the positions in the data if every node has one. */
  readonly positions?: 'auto' | 'ignore';
}

/** What `layoutGraph` returns. */
export interface GraphLayout {
  /** The visible nodes and combos, in absolute coordinates. */
  readonly boxes: Map<string, Box>;
  /** The drawn edges, in the data's order. */
  readonly routes: Route[];
  /** The order of siblings, to pass as `order` after an edit. It is worked out when it is read. */
  readonly order: SiblingOrder;
}

type Rule = readonly [isValid: (value: unknown) => boolean, expected: string];

/**
 * Lays out a graph at once.
 *
 * @throws DagError for an option that makes no sense, and for a collapsed id that is no combo's.
 */
export function layoutGraph(graph: Graph, options: LayoutOptions = {}): GraphLayout {
  const job = jobOf(graph, options, 'layoutGraph');
  const input = { ...job, ...sizesOf(graph, options, job.preset ? PRESET_NODE_SIZE : DEFAULT_NODE_SIZE) };
  const drawing = drawAtOnce(input);
  const boxes = new Map<string, Box>();
  for (const id of input.fold.items()) boxes.set(id, drawing.box(id)!);
  const routes: Route[] = [];
  for (const { id } of graph.edges) {
    const route = drawing.route(id);
    if (route) routes.push(route);
  }
  return Object.defineProperty({ boxes, routes }, 'order', { get: () => drawing.order() }) as GraphLayout;
}

/** All of a layout's input but the sizes. */
interface Job extends Pick<LayoutInput, 'fold' | 'settings' | 'order'> {
  /** Whether the positions come from the data. */
  readonly preset: boolean;
}

/** Checks the arguments of the public function `caller`. */
export function jobOf(graph: Graph, options: LayoutOptions, caller: string): Job {
  if (!(graph instanceof Graph)) {
    throw new DagError('not-a-graph', `${caller} takes a Graph. Call readGraph on the data first.`);
  }
  checkOptions(options);
  return {
    fold: new Fold(graph, collapsedOf(graph, options), options.mergeEdges ?? true),
    settings: {
      direction: options.direction ?? DEFAULT_SETTINGS.direction,
      nodeGap: options.nodeGap ?? DEFAULT_SETTINGS.nodeGap,
      rankGap: options.rankGap ?? DEFAULT_SETTINGS.rankGap,
      joints: options.joints ?? DEFAULT_SETTINGS.joints,
    },
    order: options.order ?? undefined,
    preset: options.positions !== 'ignore' && hasPositions(graph),
  };
}

export function drawAtOnce(input: Job & LayoutInput): Drawing {
  return input.preset ? presetDrawing(input) : finish(new AutoLayout().run(input, 'all'));
}

function sizesOf(
  graph: Graph,
  { nodeSize, padding }: LayoutOptions,
  defaultSize: Size,
): Pick<LayoutInput, 'sizeOf' | 'comboOf'> {
  return {
    sizeOf(id) {
      const item = graph.item(id)!;
      const own = (graph.isCombo(id) && toSize(item.style?.['collapsedSize'])) || sizeOf(item);
      const given = typeof nodeSize === 'function' ? checked('nodeSize', nodeSize(item), [isSize, SIZE], id) : nodeSize;
      const { width, height } = given ?? defaultSize;
      return { width: own.width ?? width, height: own.height ?? height };
    },
    comboOf(id) {
      const combo = graph.item(id)!;
      const given =
        typeof padding === 'function' ? checked('padding', padding(combo), [isPadding, PADDING], id) : padding;
      return comboLayoutOf(combo.style, given === undefined ? DEFAULT_PADDING : toPadding(given, DEFAULT_PADDING));
    },
  };
}

function collapsedOf(graph: Graph, { collapsed }: LayoutOptions): Set<string> {
  const ids = collapsed ? Array.from(collapsed, String) : graph.combos.filter(startsCollapsed).map(({ id }) => id);
  const unknown = ids.filter((id) => !graph.isCombo(id));
  if (unknown.length > 0) {
    throw new DagError('unknown-id', `Cannot collapse ${quote(unknown[0])}: there is no such combo.`, unknown);
  }
  return new Set(ids);
}

const SIZE = 'a width and a height above 0';
const PADDING = 'a number of 0 or more, or such numbers for top, right, bottom and left';

function isSize(value: unknown): boolean {
  return isRecord(value) && [value['width'], value['height']].every((length) => isGap(length) && length > 0);
}

function isPadding(value: unknown): boolean {
  return isRecord(value) ? Object.values(value).every((side) => side === undefined || isGap(side)) : isGap(value);
}

function checkOptions(options: unknown): void {
  if (!isRecord(options)) throw new DagError('bad-option', 'The layout options must be an object.');
  const gap: Rule = [isGap, 'a number of 0 or more'];
  const flag: Rule = [(value) => typeof value === 'boolean', 'true or false'];
  const rules: Record<keyof LayoutOptions, Rule> = {
    collapsed: [(value) => typeof value === 'object' && Symbol.iterator in value!, 'a list of ids'],
    direction: [isDirection, 'LR, RL, TB or BT'],
    nodeGap: gap,
    rankGap: gap,
    joints: flag,
    mergeEdges: flag,
    nodeSize: [(value) => typeof value === 'function' || isSize(value), SIZE],
    padding: [(value) => typeof value === 'function' || isPadding(value), PADDING],
    order: [(value) => Array.isArray(value) && value.every(Array.isArray), 'a list of lists of ids'],
    positions: [(value) => value === 'auto' || value === 'ignore', '"auto" or "ignore"'],
  };
  for (const [name, rule] of Object.entries(rules)) checked(name, options[name], rule);
}

/** `null` counts as absent, as it does in the data. */
function checked<T>(name: string, value: T, [isValid, expected]: Rule, id?: string): T {
  if (value === undefined || value === null || isValid(value)) return value;
  const where = id === undefined ? '' : ` for ${quote(id)}`;
  throw new DagError('bad-option', `The option ${name}${where} must be ${expected}.`, id === undefined ? [] : [id]);
}
