import type { ElementKind, ElementModel, Fields } from '../../model/elements';
import { isRecord, toSize } from '../../model/values';
import type { KeyShape } from '../shapes';
import { merge, EMPTY_STYLE } from './merge';
import { checkOf } from './property-checks';

type Draft = Record<string, unknown>;

/**
 * Splits a flat key such as `labelFontSize` into its shape's prefix and the property. `labelBackground` has to come
 * before `label`, and `collapsedMarker` before `collapsed`.
 */
const FLAT_KEY =
  /^(labelBackground|label|icon|halo|collapsedMarker|collapsed|badge|port|startArrow|endArrow)([A-Z].*)?$/;
/** Keys that hold one whole shape. */
const SHAPE_KEY =
  /^((key|label|labelBackground|icon|halo|collapsed|marker|toggle|count)Shape|(badge|anchor)Shapes|(start|end)Arrow)$/;
/** Keys that hold a list or record of shapes, animations or levels of detail. */
const NESTED_KEY = /^(otherShapes|animates|lodLevels)$/;

/** Other libraries' names for the same things. */
const ALIASES: Readonly<Record<string, string>> = {
  placement: 'position',
  img: 'src',
  path: 'd',
  cx: 'x',
  cy: 'y',
  strokeWidth: 'lineWidth',
  strokeDasharray: 'lineDash',
  shape: 'type',
  background: 'fill',
  backgroundColor: 'fill',
  lineColor: 'stroke',
  borderWidth: 'lineWidth',
  borderColor: 'stroke',
  borderRadius: 'radius',
  backgroundFill: 'color',
  wordWrapWidth: 'maxWidth',
  sourcePort: 'sourceAnchor',
  targetPort: 'targetAnchor',
  badges: 'badgeShapes',
  ports: 'anchorShapes',
  showCollapseButton: 'toggleShape',
  collapsedMarkerType: 'marker',
  labelPadding: 'labelBackgroundPadding',
  collapsedMarker: 'markerShape',
  badge: 'badgeShapes',
  port: 'anchorShapes',
  startArrow: 'startArrow',
  endArrow: 'endArrow',
};

const EDGE_ALIASES: ReadonlyMap<string, string> = new Map([
  ['size', 'lineWidth'],
  ['color', 'stroke'],
]);

/** G6 has one name for two properties, which the kind of element and the value tell apart. */
const SECOND_MEANINGS: Readonly<Record<string, string | undefined>> = {
  'node direction': 'pointing',
  'edge position': 'along',
};

function aliasOf(name: string): string | undefined {
  return Object.hasOwn(ALIASES, name) ? ALIASES[name] : undefined;
}

/**
 * Turns `size`, `r`, `rx` and `ry` into `width` and `height`, so that they override a lower layer however it gave its
 * size.
 */
function withWidthAndHeight(shape: Draft): Draft {
  const { size, r, rx = r, ry = r } = shape as KeyShape;
  const { width = rx && 2 * rx, height = ry && 2 * ry } = toSize(size) ?? {};
  if (width) shape['width'] ??= width;
  if (height) shape['height'] ??= height;
  return shape;
}

/** What a reader asks of its owner. */
interface StyleSource {
  /** Calls a function that a mapper has under this name. */
  call(compute: (...values: unknown[]) => unknown, name: string): unknown;
  /** Reports a property whose value is not valid. */
  refuse(property: string): void;
  /** Whether a built-in or registered type has this name. */
  knowsType(name: string): boolean;
}

/** Reads every way of writing a style into one checked form: whole shapes, with no functions to call. */
export class StyleReader {
  constructor(
    private readonly kind: ElementKind,
    private readonly source: StyleSource,
  ) {}

  /** The style in an element's own data, if it has any. The host's fields are not taken for flat keys. */
  readModel(model: ElementModel): Fields | undefined {
    const style: Draft = {};
    if (isRecord(model['title'])) this.put(style, 'title', model['title']);
    this.readShapes(style, model);
    this.readShapes(style, model.data);
    this.put(style, 'style', model.style);
    const { type, shape } = model;
    if (type !== undefined) this.put(style, 'type', type);
    else if (typeof shape === 'string' && this.source.knowsType(shape)) style['type'] ??= shape;
    return Object.keys(style).length ? style : undefined;
  }

  /** The style that a mapper gives. Its `state` styles are kept unread. */
  readMapper(mapper: unknown): Fields {
    const style: Draft = {};
    this.put(style, 'style', mapper);
    return style;
  }

  /** Extra shapes by id. */
  readOthers(shapes: unknown): Fields {
    return this.readEach(shapes, (shape) => this.readShape(shape));
  }

  private resolve(value: unknown, name = ''): unknown {
    if (typeof value === 'function' && name !== 'onClick') return this.source.call(value as () => unknown, name);
    return value;
  }

  /** Resolves the functions inside a value such as `[width, height]` or a list of levels. */
  private resolveAll(given: unknown, name: string, depth = 3): unknown {
    const value = this.resolve(given, name);
    if (typeof value !== 'object') return value;
    const inner = (part: unknown): unknown => this.resolveAll(part, '', depth - 1);
    if (!depth) return undefined;
    if (Array.isArray(value)) return value.map(inner);
    return isRecord(value) ? this.readEach(value, inner) : value;
  }

  private readEach(given: unknown, read: (value: unknown) => unknown): Fields {
    const entries = Object.entries(this.resolve(given) ?? {}).map(([name, value]) => [name, read(value)] as const);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  /** G6 5 beta keeps shapes, and types such as `rect-node`, among the host's own fields. */
  private readShapes(style: Draft, given: unknown): void {
    const fields = this.resolve(given);
    if (!isRecord(fields)) return;
    for (const name in fields) {
      const value = fields[name];
      const isType =
        name === 'type' && /-(node|combo|edge)$/.test(String(value)) && this.source.knowsType(String(value));
      if (isType || SHAPE_KEY.test(name) || NESTED_KEY.test(name)) this.put(style, name, value);
    }
  }

  /** Reads one key of a written style into the shape or property of `style` that it belongs to. */
  private put(style: Draft, written: string, given: unknown): void {
    // Cytoscape.js writes CSS's names with hyphens.
    const key = written.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    const name = (this.kind === 'edge' && EDGE_ALIASES.get(key)) || (aliasOf(key) ?? key);
    if (name === 'data') return this.readShapes(style, given);
    // These keys of a model's `style` hold its position and view state, not its look.
    if (/^([xy]|states|collapsed)$/.test(name)) return;
    const value = this.resolve(given, written);
    if (value === undefined || value === null) return;
    const add = (shape: string, fields: unknown): void => {
      const read = this.readShape(fields, shape);
      if (read) style[shape] = merge((style[shape] ?? EMPTY_STYLE) as Fields, read);
    };

    const flat = FLAT_KEY.exec(name);
    if (name === 'style') {
      if (isRecord(value)) for (const [key, inner] of Object.entries(value)) this.put(style, key, inner);
    } else if (name === 'state') {
      // States are read when an element has them, so that a function in one that it lacks costs nothing.
      style[name] = value;
    } else if (name === 'otherShapes') {
      style[name] = merge((style[name] ?? EMPTY_STYLE) as Fields, this.readOthers(value));
    } else if (name === 'animates') {
      style[name] = this.readEach(value, (list) => Object.values(this.readOthers(list)));
    } else if (name === 'title') {
      add('labelShape', isRecord(value) ? { lineWidth: 0.75, ...value } : value);
    } else if (SHAPE_KEY.test(name)) {
      add(name, value);
    } else if (flat) {
      const [, prefix, rest] = flat;
      add(aliasOf(prefix) ?? `${prefix}Shape`, rest ? { [rest[0].toLowerCase() + rest.slice(1)]: value } : value);
    } else if (/^(type|marker|opacity|invisible|card|lodLevels)$/.test(name)) {
      this.putProperty(style, name, value);
    } else if (checkOf(name)) {
      add(/^(color|font)/.test(name) ? 'labelShape' : 'keyShape', { [name === 'color' ? 'fill' : name]: value });
    }
    // G6 5 beta keeps arrowheads in the key shape.
    if (name === 'keyShape' && isRecord(value)) for (const end of ['startArrow', 'endArrow']) add(end, value[end]);
  }

  /** Reads one shape. A boolean is short for its `visible`, and a string or number for its `text`. */
  private readShape(given: unknown, name = ''): Fields | undefined {
    const value = this.resolve(given);
    if (typeof value === 'boolean') return { visible: value };
    if (typeof value === 'string' || typeof value === 'number') return { text: String(value) };
    if (typeof value !== 'object' || !value) return undefined;
    const shape: Draft = name.endsWith('Arrow') ? { visible: true } : {};
    for (const [key, inner] of Object.entries(value)) {
      if (!/^\d+$/.test(key)) this.putProperty(shape, aliasOf(key) ?? key, inner);
      else if (name.endsWith('Shapes')) shape[key] = this.readShape(inner) ?? { visible: false };
    }
    return name === 'keyShape' || name === 'collapsedShape' ? withWidthAndHeight(shape) : shape;
  }

  private putProperty(shape: Draft, name: string, given: unknown): void {
    // A layout and its settings have functions of their own, which are not mappers.
    const value = checkOf(name) && (name.startsWith('layout') ? this.resolve(given) : this.resolveAll(given, name, 4));
    if (value === undefined || value === null) return;
    for (const meaning of [name, SECOND_MEANINGS[`${this.kind} ${name}`] ?? name]) {
      const read = checkOf(meaning)!(value);
      if (read === undefined) continue;
      shape[meaning] = read;
      return;
    }
    this.source.refuse(name);
  }
}
