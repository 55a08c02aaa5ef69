import { PRESET_NODE_SIZE } from '../../layout/defaults';
import type { ElementKind, ElementModel, Fields } from '../../model/elements';
import { sameValue } from '../../model/equal';
import { isRecord } from '../../model/values';
import { quote, type DagProblem, type DagProblemCode } from '../../problem';
import type { ElementType } from '../display';
import type { ComboContext, MapperContext } from '../mappers';
import type { KeyShape } from '../shapes';
import { guardType } from './custom-type';
import * as defaults from './default-look';
import { merge, EMPTY_STYLE } from './merge';
import { withReadableLabel } from './readable-label';
import { StyleReader } from './style-reader';

/** What decides the look of one kind of element. */
export interface CascadeRules {
  /** From low priority to high. */
  readonly mappers: readonly unknown[];
  readonly types: readonly ElementType[];
  readonly templateTypes: ReadonlySet<string>;
  /** Whether a template draws the elements of every type. */
  readonly templated?: boolean;
  /** Whether the data has positions of its own, so that nodes default to small glyphs. */
  readonly compact: boolean;
  /** A style that overrides the theme, and that everything else overrides. */
  readonly base?: Fields;
}

/** The style that an element's data and mappers give it, before the theme and the built-in states are added. */
export interface GivenStyle {
  readonly style: Fields;
  /** What the data and mappers add for the element's current states. */
  readonly stateStyle: Fields;
  /** The style in the element's own data. */
  readonly own?: Fields;
  /** The looks made from it so far, by tint. They are set only when several elements can share the object. */
  readonly looks?: Fields[];
  readonly collapsedLooks?: Fields[];
}

/**
 * Bounds the cache of constant styles. A mapper function can return new state styles for every element, which would
 * otherwise fill it without ever being used again.
 */
const MAX_CONSTANTS = 200;
/** The mappers that have been seen to set an element's `visible`. */
export const mappersOfVisibility = /* @__PURE__ */ new WeakSet<object>();
/** Is blamed for a function in an element's own style. */
const OWN_STYLE = {};
const HINTS: Fields = {
  src: 'Use an http, https, blob or data:image address, or a relative one.',
  lodLevels: 'Give a list of { zoomRange: [from, to] } that do not overlap, exactly one of them primary.',
};

/**
 * Works out the look of one kind of element. As in CSS, later layers override earlier ones: the theme, the custom
 * type's style, the element's data, the mappers in order, and then the styles of its states.
 */
export class Cascade {
  private readonly types = new Map<string, ElementType>();
  /** What has been warned of. */
  private readonly warned: Set<string>;
  /** The styles of mappers and states that contain no function, and so are the same for every element. */
  private readonly constants = new Map<unknown, Fields>();
  /** For each list of states, the last four results of `given` that called no function. */
  private readonly constantGivens = new Map<string, GivenStyle[]>();
  private readonly themes = new Map<string, Fields>();
  private readonly reader: StyleReader;
  /** The element being styled, which is what the mappers' functions are called with. */
  private model: ElementModel = { id: '' };
  private context: MapperContext = { states: [] };
  /** Counts calls to the mappers' functions. A style that was read with no call is constant, and can be cached. */
  private calls = 0;

  /** `failed` holds the mappers and types whose errors have been reported. */
  constructor(
    private readonly kind: ElementKind,
    readonly rules: CascadeRules,
    private readonly report: (problem: DagProblem) => void,
    private readonly failed: WeakSet<object>,
    previous?: Cascade,
  ) {
    this.reader = new StyleReader(kind, {
      call: (compute, name) => {
        this.calls++;
        if (name === 'collapsedMarkerType') return compute((this.context as ComboContext).children);
        const { data, style } = this.model;
        if (!data || !style) this.model = { ...this.model, data: data ?? {}, style: style ?? {} };
        return compute(this.model, this.context);
      },
      refuse: (property) => {
        const message = `has a ${property} that is not valid, so the default is used. ${HINTS[property] ?? ''}`;
        this.warnOnce(property, property === 'src' ? 'unsafe-url' : 'bad-value', message.trim());
      },
      knowsType: (name) => this.types.has(name) || defaults.isBuiltInType(name),
    });
    // What was wrong with the data is not reported again.
    this.warned = new Set(previous?.warned);
    for (const type of rules.types) {
      const fail = (cause: unknown): void =>
        this.failOnce(type, `A function of the type ${quote(type.name)} failed.`, [], cause);
      // `geometryKey` compares types by identity, so a new copy of an unchanged type would cause a needless layout.
      const kept = previous?.rules.types.findLast(({ name }) => name === type.name) === type;
      this.types.set(type.name, kept ? previous.types.get(type.name)! : guardType(type, this.reader, fail));
    }
  }

  /**
   * The style that data and mappers give. Elements whose own styles are equal, under mappers with no functions, mostly
   * get the same object.
   */
  given(model: ElementModel, context: MapperContext): GivenStyle {
    this.model = model;
    this.context = context;
    let own: Fields | undefined;
    // The mapper being read, which is the one to blame if a function throws.
    let mapper: unknown = OWN_STYLE;
    try {
      own = this.reader.readModel(model);
      // Positions by a corner come from React Flow, whose nodes are cards.
      if (this.rules.compact && model.style?.['origin']) own = { ...own, byCorner: true };
      const key = context.states.join('\0');
      const known = this.constantGivens.get(key)?.find((each) => sameValue(each.own, own));
      if (known) return known;

      const calls = this.calls;
      const layers = this.rules.mappers.map((each) => {
        mapper = each;
        const layer = this.read(each);
        if ((layer['keyShape'] as KeyShape | undefined)?.visible !== undefined) mappersOfVisibility.add(each as object);
        return layer;
      });
      if (own) layers.unshift(own);
      const type = this.types.get(layers.findLast((layer) => layer['type'])?.['type'] as string);
      if (type?.style) layers.unshift(this.read(type.style));
      const ofStates = context.states.flatMap((name) =>
        layers.flatMap(({ state }) =>
          isRecord(state) && Object.hasOwn(state, name) ? [this.read(state[name], { cache: !own })] : [],
        ),
      );
      const given = { style: layers.reduce(merge, EMPTY_STYLE), stateStyle: ofStates.reduce(merge, EMPTY_STYLE), own };
      if (calls !== this.calls) return given;
      const constant = { ...given, looks: [], collapsedLooks: [] };
      this.constantGivens.set(key, [constant, ...(this.constantGivens.get(key) ?? []).slice(0, 3)]);
      return constant;
    } catch (cause) {
      this.failOnce(mapper, this.about('has its default look, because a mapper threw an error.'), [model.id], cause);
      return { style: own ?? EMPTY_STYLE, stateStyle: EMPTY_STYLE };
    }
  }

  /** The whole look: what is given, over the theme and the built-in states. */
  look(given: GivenStyle, states: readonly string[], depth = 0, collapsed = false): Fields {
    const tint = depth % defaults.TINT_COUNT;
    const looks = collapsed ? given.collapsedLooks : given.looks;
    const known = looks?.[tint];
    if (known) return known;

    const ofStates = (styles: Readonly<Record<string, Fields>>): Fields[] =>
      states.length ? Object.keys(styles).flatMap((name) => (states.includes(name) ? [styles[name]] : [])) : [];
    const { state: _, ...style } = given.style;
    const layers = [
      ...ofStates(defaults.STATE_TINTS),
      style,
      collapsed ? { keyShape: style['collapsedShape'] ?? EMPTY_STYLE } : undefined,
      ...ofStates(defaults.STATE_STYLES),
      given.stateStyle,
      // Last, or a state that fades the others would show it.
      style['invisible'] ? { opacity: 0 } : undefined,
    ];
    const merged = layers.reduce<Fields>(merge, this.theme(merge(style, given.stateStyle), tint));
    const look = withReadableLabel(merged, given.own, this.kind === 'combo');
    if (looks) looks[tint] = look;
    return look;
  }

  /** The lowest layer: the default look for the type and size that `style` asks for. */
  private theme(style: Fields, tint: number): Fields {
    const { kind, rules } = this;
    const type = style['type'] as string | undefined;
    const definition = this.types.get(type!);
    if (type && !definition && !rules.templateTypes.has(type) && !defaults.isBuiltInType(type)) {
      const message = `has the unknown type ${quote(type)}, and gets the default look. Register the type, or give it a template.`;
      this.warnOnce(`type ${type}`, 'unknown-type', message);
    }

    const { width, height, src } = (style['keyShape'] ?? EMPTY_STYLE) as KeyShape;
    // A node whose width and height differ was sized to hold its label, so it stays a card. So does a template's.
    const templated = rules.templated || rules.templateTypes.has(type!);
    const holdsLabel = style['card'] || style['byCorner'] || templated;
    const glyph = rules.compact && kind === 'node' && width === height && !holdsLabel;
    const named = definition ? (defaults.outlineNamed(definition.extends) ?? 'rect') : defaults.outlineNamed(type);
    const outline = (named === 'image' && !src ? 'rect' : named) ?? (glyph ? 'circle' : 'rect');
    const card = !glyph && !!(style['card'] ?? /^(rect|ellipse|cylinder|polygon)$/.test(outline));
    const preset = glyph && !width;

    const curve = kind === 'edge' && defaults.curveNamed(type);
    const key = `${curve}${outline}${card}${preset}${tint}${definition?.name}`;
    let look = this.themes.get(key);
    if (!look) {
      look = curve
        ? { ...defaults.EDGE_LOOK, curve }
        : {
            ...(kind === 'node' ? defaults.nodeLook(card) : defaults.comboLook(tint, rules.compact)),
            outline,
            definition,
          };
      if (preset) look = merge(look, { keyShape: { defaultSize: PRESET_NODE_SIZE.width } });
      look = merge(look, rules.base);
      this.themes.set(key, look);
    }
    return look;
  }

  private read(mapper: unknown, { cache = true } = {}): Fields {
    const calls = this.calls;
    const style = this.constants.get(mapper) ?? this.reader.readMapper(mapper);
    if (cache && calls === this.calls && this.constants.size < MAX_CONSTANTS) this.constants.set(mapper, style);
    return style;
  }

  /** A sentence about the element being styled, which `fault` ends. */
  private about(fault: string): string {
    return `The ${this.kind} ${quote(this.model.id)} ${fault}`;
  }

  /** Warns about the element being styled, the first time that `key` is seen. */
  private warnOnce(key: string, code: DagProblemCode, fault: string): void {
    if (this.warned.has(key)) return;
    this.warned.add(key);
    this.report({ severity: 'warning', code, message: this.about(fault), ids: [this.model.id] });
  }

  /** Reports the first error of a mapper or a type. */
  private failOnce(culprit: unknown, message: string, ids: readonly string[], cause: unknown): void {
    const key = Object(culprit) as object;
    if (this.failed.has(key)) return;
    this.failed.add(key);
    this.report({ severity: 'error', code: 'callback-failed', message, ids, cause });
  }
}
