import { DisplayMapper } from '../display/cascade/display-mapper';
import type { ComboDisplay, EdgeDisplay, ElementType, ItemDisplay } from '../display/display';
import { givenSize } from '../display/geometry/metrics';
import { comboLayout } from '../display/geometry/open-combo';
import { withOverhang } from '../display/geometry/outside-label';
import { edgeLabelSize, naturalSize } from '../display/geometry/sizing';
import { estimateText, type Measure } from '../display/geometry/text';
import type { ComboMapper, EdgeMapper, NodeMapper } from '../display/mappers';
import { resolveVariables, THEMES, type Theme } from '../display/theme';
import { hiddenByMappers } from '../filtering/mapped-visibility';
import type { Size } from '../geometry';
import { drawAtOnce, jobOf, type LayoutOptions, type PaddingOption } from '../layout/job';
import { checked, GAP } from '../layout/option-checks';
import type { Fields } from '../model/elements';
import { Fold, type VisibleEdge } from '../model/fold';
import type { Graph } from '../model/graph';
import { portNamesIn, portsIn } from '../model/port-fields';
import { Ports } from '../model/ports';
import { DagError, type DagProblem } from '../problem';
import { parseColor } from './parse-color';
import { writeSvg } from './write-svg';

/** How `renderSvg` lays a graph out and draws it. */
export interface RenderOptions<N = Fields, C = N, E = Fields> extends Omit<LayoutOptions, 'padding' | 'nodeSize'> {
  /** The size of a node whose data and mappers set none. Default: fitted to its label. */
  readonly nodeSize?: Size;
  /** The padding of a combo whose data and mappers set none. */
  readonly padding?: PaddingOption;
  /** Gives nodes their look. */
  readonly node?: NodeMapper<N>;
  /** Gives combos their look. */
  readonly combo?: ComboMapper<C, N>;
  /** Gives edges their look. */
  readonly edge?: EdgeMapper<E>;
  /** Custom types of node and combo, which an element's `type` selects by name. */
  readonly types?: readonly ElementType[];
  /** A built-in theme, or values that replace those of the light one. */
  readonly theme?: 'light' | 'dark' | Partial<Theme>;
  /** Default: the theme's. `'none'` leaves it transparent. */
  readonly background?: string;
  /** The picture's accessible name. */
  readonly title?: string;
  /** The room around the picture, in pixels. Default: 24. */
  readonly margin?: number;
  /** The zoom whose level of detail is drawn. Default: 1. */
  readonly zoom?: number;
  /** Measures text. Default: an estimate from the kinds of characters. */
  readonly measure?: Measure;
  /** Called for mappers that throw and for styles or ports that are not valid. Without it, a mapper's error is thrown. */
  readonly onProblem?: (problem: DagProblem) => void;
}

/**
 * Lays a graph out and draws it as a standalone SVG document, with no browser.
 *
 * @throws DagError for an option that makes no sense, and for a mapper that throws if there is no `onProblem`.
 * @example
 * const svg = renderSvg(readGraph(data), { theme: 'dark', node: { fill: 'teal' } });
 */
export function renderSvg<N = Fields, C = N, E = Fields>(graph: Graph, options: RenderOptions<N, C, E> = {}): string {
  const job = jobOf(graph, options, 'renderSvg', () =>
    hiddenByMappers(graph, { node: [options.node], combo: [options.combo], edge: [options.edge] }),
  );
  checked('theme', options.theme, [
    (theme) => typeof theme !== 'string' || Object.hasOwn(THEMES, theme),
    '"light", "dark" or an object',
  ]);
  checked('nodeSize', options.nodeSize, [
    (size) => typeof size !== 'function',
    'a size. The node mapper can give each node its own',
  ]);
  checked('margin', options.margin, GAP);
  const { theme = 'light', margin = 24, zoom = 1, measure = estimateText } = options;
  const { types, padding, nodeSize } = options;
  const { preset: compact, keepPositions } = job;

  let failure: DagProblem | undefined;
  const keepFirstError = (problem: DagProblem): void => {
    if (problem.severity === 'error') failure ??= problem;
  };
  const mapper = new DisplayMapper(options.onProblem ?? keepFirstError);
  mapper.configure({
    node: [options.node],
    combo: [options.combo],
    edge: [options.edge],
    types,
    padding,
    compact,
    keepPositions,
  });
  const displayOf = (id: string): ItemDisplay => {
    const model = graph.item(id)!;
    const states = model.states ?? [];
    return graph.isCombo(id)
      ? mapper.combo(model, states, fold.collapsed.has(id), fold.graph)
      : mapper.node(model, states);
  };
  const edgeDisplay = (edge: VisibleEdge): EdgeDisplay =>
    mapper.edge(edge, [...new Set(edge.edges.flatMap((id) => graph.edge(id)!.states ?? []))], graph);

  const ports = new Ports(job.fold.graph, {
    namesOf: ({ id, source, target }) => portNamesIn(edgeDisplay({ id, source, target, edges: [id] }).keyShape),
    portsOf: (id) => portsIn(displayOf(id).anchorShapes),
  });
  const fold: Fold = new Fold(job.fold.graph, job.fold.collapsed, job.fold.mergeEdges, ports);

  const sizeOf = (display: ItemDisplay): Size => {
    if (!nodeSize || display.kind !== 'node') return naturalSize(display, measure);
    const { width = nodeSize.width, height = nodeSize.height } = givenSize(display);
    return { width, height };
  };

  const drawing = drawAtOnce({
    ...job,
    fold,
    sizeOf: (id) => withOverhang(displayOf(id), sizeOf(displayOf(id)), measure),
    comboOf: (id) => comboLayout(displayOf(id) as ComboDisplay, measure),
    labelSizeOf: (edge) => edgeLabelSize(edgeDisplay(edge), measure),
    typeOf: (edge) => edgeDisplay(edge).type,
  });

  const values: Readonly<Record<string, string>> =
    typeof theme === 'string' ? THEMES[theme] : { ...THEMES.light, ...theme };
  const svg = writeSvg({
    drawing,
    margin,
    displayOf,
    edgeDisplayOf: (id) => edgeDisplay(fold.edgeFor(id)!),
    colors: (value) => resolveVariables(value, (property) => values[property]),
    measure,
    parseColor,
    zoom,
    background: options.background,
    title: options.title,
  });
  if (failure) throw new DagError(failure.code, failure.message, failure.ids, { cause: failure.cause });
  return svg;
}
