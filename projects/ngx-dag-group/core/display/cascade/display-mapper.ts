import { diffGraphs, samePlace, sizeOfLists } from '../../model/diff';
import type { ComboModel, EdgeModel, ElementKind, ElementModel, Fields, NodeModel } from '../../model/elements';
import { sameList, sameValue } from '../../model/equal';
import { labelOf } from '../../model/fields';
import type { VisibleEdge } from '../../model/fold';
import type { Graph } from '../../model/graph';
import type { DagProblem } from '../../problem';
import type { ComboDisplay, EdgeDisplay, ElementDisplay, ElementType, NodeDisplay } from '../display';
import type { ComboMapper, EdgeMapper, NodeMapper } from '../mappers';
import type { LabelShape, PaddingValue } from '../shapes';
import { Cascade, type GivenStyle, type CascadeRules } from './cascade';
import { descendantModels, markerText, MemberContext } from './members';
import { sharedStyle } from './merge';

/** How many entries `prune` may visit for each element that has gone. */
const MAX_KEPT_PER_REMOVAL = 100;

/** Everything but the data that decides how elements look. Each list of mappers runs from low priority to high. */
export interface DisplayConfig {
  readonly node?: readonly (NodeMapper<never> | null | undefined)[];
  readonly combo?: readonly (ComboMapper<never> | null | undefined)[];
  readonly edge?: readonly (EdgeMapper<never> | null | undefined)[];
  readonly types?: readonly ElementType[];
  /** Names of templates, which are not unknown types. */
  readonly templateTypes?: ReadonlySet<string>;
  /** The kinds of element that have a template for any type. */
  readonly templatedKinds?: readonly string[];
  /** For data with positions of its own: nodes with no template are small circles with the label below. */
  readonly compact?: boolean;
  /** Whether the data holds all positions, as in an editor. Combos then keep their sizes by default. */
  readonly keepPositions?: boolean;
  /** The padding of a combo whose data and mappers set none. */
  readonly padding?: PaddingValue;
}

/** An element's last display model, and the inputs that it was made from. */
interface CacheEntry<Display> {
  readonly display: Display;
  readonly look: Fields;
  /** The model, or those of a merged edge. */
  readonly from: ElementModel | readonly ElementModel[];
  readonly cascade: Cascade;
}

interface ComboEntry extends CacheEntry<ComboDisplay> {
  readonly given: GivenStyle;
  /** Weak, so that a combo out of sight does not keep an old graph alive. */
  readonly graph: WeakRef<Graph>;
  /** The descendants that its mappers read. */
  readonly members?: readonly NodeModel[];
}

/** Turns models into display models, and gives the same object again for as long as nothing in it changes. */
export class DisplayMapper {
  private readonly cascades = {} as Record<ElementKind, Cascade>;
  private readonly nodes = new Map<string, CacheEntry<NodeDisplay>>();
  private readonly combos = new Map<string, ComboEntry>();
  private readonly edges = new Map<string, CacheEntry<EdgeDisplay>>();
  /** The graph of the last `prune`, and how many elements have gone without being forgotten. */
  private pruned?: WeakRef<Graph>;
  private removals = 0;

  /** `failed` gathers the mappers and types that have thrown. Mappers that share it report each one once between them. */
  constructor(
    private readonly report: (problem: DagProblem) => void,
    private readonly failed: WeakSet<object> = new WeakSet(),
  ) {
    this.configure({});
  }

  /** Replaces the whole configuration. Only the kinds of element that a change concerns are mapped again. */
  configure(config: DisplayConfig): void {
    for (const kind of ['node', 'combo', 'edge'] as const) {
      const { padding, keepPositions } = config;
      const keyShape = { ...(padding !== undefined && { padding }), ...(keepPositions && { keepSize: true }) };
      const rules: CascadeRules = {
        mappers: (config[kind] ?? []).filter(Boolean),
        types: (kind !== 'edge' && config.types) || [],
        templateTypes: config.templateTypes ?? new Set(),
        templated: config.templatedKinds?.includes(kind),
        compact: kind !== 'edge' && !!config.compact,
        base: kind === 'combo' ? { keyShape } : undefined,
      };
      const last: Cascade | undefined = this.cascades[kind];
      const same =
        last &&
        sameList(last.rules.mappers, rules.mappers) &&
        sameList(last.rules.types, rules.types) &&
        sameList([...last.rules.templateTypes], [...rules.templateTypes]) &&
        last.rules.templated === rules.templated &&
        last.rules.compact === rules.compact &&
        sameValue(last.rules.base, rules.base);
      if (!same) this.cascades[kind] = new Cascade(kind, rules, this.report, this.failed, last);
    }
  }

  /** The display model of a node in these states. */
  node(model: NodeModel, states: readonly string[]): NodeDisplay {
    const cascade = this.cascades.node;
    const last = this.nodes.get(model.id);
    const sameInputs = last?.from === model && sameList(last.display.states, states);
    if (sameInputs && last.cascade === cascade) return last.display;

    const look = cascade.look(cascade.given(model, { states }), states);
    const display =
      sameInputs && sameValue(last.look, look)
        ? last.display
        : createDisplay<NodeDisplay>(model, look, { kind: 'node', label: labelIn(look, model) ?? model.id, states });
    this.nodes.set(model.id, { display, look, from: model, cascade });
    return display;
  }

  /** The display model of a combo. `graph` gives its depth and its members. */
  combo(model: ComboModel, states: readonly string[], collapsed: boolean, graph: Graph): ComboDisplay {
    const { id } = model;
    const cascade = this.cascades.combo;
    const last = this.combos.get(id);
    const sameInputs =
      last?.from === model && last.display.collapsed === collapsed && sameList(last.display.states, states);
    const current = sameInputs && last.cascade === cascade;
    if (current && last.graph.deref() === graph) return last.display;

    // A new graph can change the depth and the counts, but mappers run again only if what they read has changed.
    const context = new MemberContext(id, graph, states, collapsed);
    const kept = current && (!last.members || sameList(last.members, descendantModels(graph, id)));
    const given = kept ? last.given : cascade.given(model, context);
    const look = cascade.look(given, states, graph.depthOf(id), collapsed);
    const marker = markerText(look['marker'] as string | undefined, graph, id);
    const children = graph.childrenOf(id);
    const label = labelIn(look, model) ?? id;
    const display =
      sameInputs &&
      last.display.marker === marker &&
      sameList(last.display.children, children) &&
      sameValue(last.look, look)
        ? last.display
        : createDisplay<ComboDisplay>(model, look, { kind: 'combo', label, states, collapsed, children, marker });
    const members = kept ? last.members : context.read;
    this.combos.set(id, { display, look, given, from: model, cascade, graph: new WeakRef(graph), members });
    return display;
  }

  /** The display model of a drawn edge. A merged edge gets the fields and style that all its originals agree on. */
  edge({ id, source, target, edges }: VisibleEdge, states: readonly string[], graph: Graph): EdgeDisplay {
    const cascade = this.cascades.edge;
    const last = this.edges.get(id);
    const models = edges.map((each) => graph.edge(each)!);
    const sameInputs =
      last?.display.source === source &&
      last.display.target === target &&
      sameList(last.display.states, states) &&
      sameList(last.from as readonly EdgeModel[], models);
    if (sameInputs && last.cascade === cascade) return last.display;

    const givens = models.map((model) => cascade.given(model, { states }));
    // Invisible edges only steer the layout, so they are not counted.
    const drawn = givens.filter(({ style }) => !style['invisible']);
    const look = cascade.look((drawn.length > 0 ? drawn : givens).reduce(sharedGiven), states);
    const model = models.reduce<Fields>(sharedFields, models[0]);
    const label = labelIn(look, models[0]);
    const agreed = models.every((each) => labelIn(look, each) === label);
    const own = {
      kind: 'edge',
      id,
      source,
      target,
      label: (agreed && label) || '',
      states,
      edges,
      count: drawn.length || 1,
    };
    const display =
      sameInputs && sameValue(last.look, look) ? last.display : createDisplay<EdgeDisplay>(model, look, own);
    this.edges.set(id, { display, look, from: models, cascade });
    return display;
  }

  /** Forgets the elements that are not in this graph. That visits them all, so it waits until a fair share may be gone. */
  prune(graph: Graph): void {
    const old = this.pruned?.deref();
    this.pruned = new WeakRef(graph);
    this.removals += old ? sizeOfLists(diffGraphs(old, graph, samePlace).gone) : Infinity;
    if (this.removals * MAX_KEPT_PER_REMOVAL < this.nodes.size + this.combos.size + this.edges.size) return;
    this.removals = 0;
    for (const id of this.nodes.keys()) if (!graph.item(id) || graph.isCombo(id)) this.nodes.delete(id);
    for (const id of this.combos.keys()) if (!graph.isCombo(id)) this.combos.delete(id);
    for (const id of this.edges.keys()) if (!graph.edge(id)) this.edges.delete(id);
  }
}

/** Names that a display model uses for validated styles. A model's own fields with these names are left out of it. */
const RESERVED = /Shapes?$|Arrow$|^(opacity|invisible|lodLevels|animates)$/;

function createDisplay<Display extends ElementDisplay>(model: Fields, look: Fields, own: Fields): Display {
  const clashes = Object.keys(model).some((name) => RESERVED.test(name));
  const fields = clashes ? Object.fromEntries(Object.entries(model).filter(([name]) => !RESERVED.test(name))) : model;
  // With a literal property first, V8 gives all displays of a kind one hidden class, which saves memory.
  return { id: '', ...fields, ...look, ...own } as Display;
}

function labelIn(look: Fields, model: ElementModel): string | undefined {
  return ((look['labelShape'] as LabelShape).text as string | undefined) ?? labelOf(model);
}

function sharedGiven(a: GivenStyle, b: GivenStyle): GivenStyle {
  return a === b
    ? a
    : { style: sharedStyle(a.style, b.style), stateStyle: sharedStyle(a.stateStyle, b.stateStyle), own: a.own };
}

function sharedFields(a: Fields, b: Fields): Fields {
  return a === b ? a : Object.fromEntries(Object.entries(a).filter(([name, value]) => sameValue(value, b[name])));
}
