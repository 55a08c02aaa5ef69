import { clamp } from '../../geometry';
import type { ElementKind, ElementModel, Fields } from '../../model/elements';
import type { Graph } from '../../model/graph';
import { isAbsent, textOf, toNumber } from '../../model/values';
import { quote, type DagWarning } from '../../problem';
import { fieldsOf, withoutAbsent, type Draft } from '../values';
import { parseSelector, valueAt, type Selector } from './cytoscape-selector';

interface Rule {
  readonly matches: Selector;
  readonly properties: Fields;
}

/**
 * Each rule is tried on each element. This bounds the elements times the rules' properties and selectors' characters, so
 * that a huge sheet cannot hang. Further rules are left out.
 */
const MAX_WORK = 100_000_000;

// Our names for the properties whose values need no change.
const COMMON_NAMES = {
  color: 'labelFill',
  opacity: 'opacity',
  display: 'display',
  'font-size': 'labelFontSize',
  'font-weight': 'labelFontWeight',
  'font-style': 'labelFontStyle',
  'font-family': 'labelFontFamily',
};
const ITEM_NAMES = {
  'background-color': 'fill',
  'background-opacity': 'fillOpacity',
  'border-color': 'stroke',
  'border-width': 'lineWidth',
};
const NAMES: Readonly<Record<ElementKind, Readonly<Record<string, string>>>> = {
  node: { shape: 'shape', 'shape-polygon-points': 'shape-polygon-points', 'background-image': 'iconSrc' },
  combo: {},
  edge: {
    'line-color': 'stroke',
    'line-opacity': 'strokeOpacity',
    width: 'lineWidth',
    'source-arrow-color': 'startArrowFill',
    'target-arrow-color': 'endArrowFill',
  },
};

const DASHES: Fields = { dashed: [6, 3], dotted: [1, 3] };
const ARROWS: Fields = { square: 'rect', chevron: 'vee', 'triangle-backcurve': 'vee' };

/** The stylesheet that Cytoscape.js saves with a graph, in the top-level field `style`. */
export class Stylesheet {
  private readonly rules: Rule[] = [];
  private readonly skipped: string[] = [];

  constructor({ data, nodes, combos, edges }: Graph) {
    let budget = MAX_WORK / (nodes.length + combos.length + edges.length);
    for (const { selector, style, css } of (data['style'] as unknown[]).map(fieldsOf)) {
      const text = textOf(selector) ?? '';
      const properties = fieldsOf(style ?? css);
      budget -= 1 + text.length + Object.keys(properties).length;
      const matches = budget >= 0 && parseSelector(text);
      if (matches) this.rules.push({ matches, properties });
      else this.skipped.push(text);
    }
  }

  /** A warning about the rules that were left out, if any were. */
  warnings(): DagWarning[] {
    const { skipped } = this;
    if (skipped.length === 0) return [];
    const others = skipped.length > 1 ? `, nor are ${skipped.length - 1} more` : '';
    const message = `The stylesheet's rule for ${quote(skipped[0])} is not applied${others}.`;
    return [{ code: 'bad-value', message, ids: [] }];
  }

  /** The element with what the rules give it. The last rule wins, and the element's own style wins over all. */
  applyTo<T extends ElementModel>(model: T, kind: ElementKind): T {
    const { id, source, target, combo: parent } = model as ElementModel;
    const data = { ...fieldsOf(model.data), ...withoutAbsent({ id, source, target, parent }) };
    const properties = new Map<string, unknown>();
    for (const rule of this.rules) {
      if (!rule.matches({ kind, model, data })) continue;
      for (const [name, given] of Object.entries(rule.properties)) {
        const value = mapped(given, data);
        if (!isAbsent(value)) properties.set(name, value);
      }
    }
    if (properties.size === 0) return model;
    for (const [name, value] of Object.entries(model.style ?? {})) properties.set(name, value);
    return { ...model, style: { ...styleOf(properties, kind), ...model.style } };
  }
}

/** The value of `data(weight)` or `mapData(weight, 0, 100, 20, 60)` for an element. Any other value is itself. */
function mapped(value: unknown, data: Fields): unknown {
  const [, list] = /^(?:data|mapData)\((.*)\)$/.exec(textOf(value) ?? '') ?? [];
  if (!list) return value;
  const [path, min, max, from, to] = list.split(/,(?![^(]{0,40}\))/).map((part) => part.trim());
  const field = valueAt(data, path);
  if (to === undefined) return field;
  const share = clamp((toNumber(field)! - +min) / (+max - +min), 0, 1);
  if (Number.isNaN(share)) return undefined;
  const [low, high] = [from, to].map(toNumber);
  if (low !== undefined && high !== undefined) return low + share * (high - low);
  return `color-mix(in srgb, ${from}, ${to} ${Math.round(100 * share)}%)`;
}

function styleOf(properties: ReadonlyMap<string, unknown>, kind: ElementKind): Fields {
  const text = (name: string): string | undefined => textOf(properties.get(name));
  const lookUp = (table: Fields, name = ''): unknown => (Object.hasOwn(table, name) ? table[name] : undefined);
  const style: Draft = {};
  for (const [theirs, ours] of Object.entries({
    ...COMMON_NAMES,
    ...(kind !== 'edge' && ITEM_NAMES),
    ...NAMES[kind],
  })) {
    const value = properties.get(theirs);
    style[ours] = value === 'none' && theirs !== 'display' ? undefined : value;
  }
  style['labelText'] = text('label') ?? text('content');
  style['invisible'] = text('visibility') === 'hidden' || undefined;
  style['lineDash'] = lookUp(DASHES, text(kind === 'edge' ? 'line-style' : 'border-style'));
  if (text('text-wrap') === 'wrap') style['labelMaxWidth'] = toNumber(text('text-max-width'));
  if (style['labelMaxWidth']) style['labelWordWrap'] = true;
  // Text often has an outline or a background in place of a fill behind it.
  if (toNumber(text('text-outline-width'))) {
    style['labelStroke'] = text('text-outline-color') ?? '#000';
    style['labelLineWidth'] = 2 * toNumber(text('text-outline-width'))!;
  }
  if (toNumber(text('text-background-opacity'))) style['labelBackgroundFill'] = text('text-background-color') ?? '#000';

  if (kind === 'edge') {
    for (const [end, arrow] of Object.entries({ source: 'startArrow', target: 'endArrow' })) {
      const shape = text(`${end}-arrow-shape`);
      style[`${arrow}Type`] = lookUp(ARROWS, shape) ?? shape;
      style[`${arrow}Visible`] = shape ? shape !== 'none' : arrow === 'endArrow';
    }
  } else if (kind === 'node') {
    const down = text('text-valign');
    style['labelPlacement'] = down === 'center' ? (text('text-halign') ?? down) : down;
    style['width'] = toNumber(text('width'));
    style['height'] = toNumber(text('height'));
    if (text('width') === 'label') Object.assign(style, { card: true, labelPlacement: 'center' });
    else style['card'] = false;
    style['shape'] ??= 'ellipse';
  }
  return withoutAbsent(style);
}
