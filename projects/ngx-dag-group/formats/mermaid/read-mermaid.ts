import type { Fields, Graph } from 'ngx-dag-group/core';
import { MUTED, quote, TEXT, type Draft } from 'ngx-dag-group/internal';
import { FileBuilder, leaveUncut, put } from '../drawing/file-builder';
import { OUTLINES } from '../drawing/outlines';
import { edgeColor, paintEdgeLabel, paintItemLabel, WHITE_PAPER } from '../drawing/paint';
import { sourceOf, type FileInput, type FileOptions } from '../text/source';
import type { Declarations, Edge, Flowchart, Item, Styled } from './flowchart';
import { applyCss, fixedSizeOf, linkLook, SHAPES, wrapLabel } from './look';
import { parseFlowchart } from './parser';
import { labelText } from './texts';

/**
 * Reads a Mermaid flowchart. Subgraphs become combos. Markup in a label becomes text, and a `click` line is only kept in
 * `data`.
 *
 * @throws DagSyntaxError for text that is no flowchart, and DagError for another kind of diagram, a wrong encoding or a
 * graph that is over a limit.
 *
 * @example
 * ```ts
 * const graph = readMermaid('flowchart LR; subgraph build; compile --> link; end; build --> test');
 * ```
 */
export function readMermaid(input: FileInput, options?: FileOptions): Graph {
  const { text, warnings } = sourceOf(input, options);
  return new FlowchartConverter(parseFlowchart(text), new FileBuilder(warnings)).convert();
}

/** For each CSS property, the theme variables that set it. The first that a file has wins. */
const THEME_VARIABLES = {
  node: {
    fill: ['mainBkg', 'primaryColor'],
    stroke: ['nodeBorder', 'primaryBorderColor'],
    color: ['nodeTextColor', 'primaryTextColor'],
  },
  combo: { fill: ['clusterBkg', 'tertiaryColor'], stroke: ['clusterBorder', 'tertiaryBorderColor'] },
  edge: { stroke: ['defaultLinkColor', 'lineColor'] },
} as const;

const DARK_PAPER = '#333333';
const DEFAULT_WRAPPING_WIDTH = 200;
/** The size of a node whose label is blank, in pixels. */
const BLANK_SIZE = 20;

class FlowchartConverter {
  private readonly paper: string;
  private readonly wrappingWidth: number;
  private readonly themes: Readonly<Record<keyof typeof THEME_VARIABLES, Declarations>>;

  constructor(
    private readonly chart: Flowchart,
    private readonly builder: FileBuilder,
  ) {
    const { settings } = chart;
    this.paper = settings.get('theme') === 'dark' ? DARK_PAPER : WHITE_PAPER;
    const width = Number(settings.get('wrappingWidth'));
    this.wrappingWidth = Number.isFinite(width) && width > 0 ? width : DEFAULT_WRAPPING_WIDTH;
    const themeOf = (variables: Readonly<Record<string, readonly string[]>>): Declarations =>
      new Map(
        Object.entries(variables).flatMap(([property, names]) => {
          const value = names.map((name) => settings.get(name)).find(Boolean);
          return value ? [[property, value] as const] : [];
        }),
      );
    const { node, combo, edge } = THEME_VARIABLES;
    this.themes = { node: themeOf(node), combo: themeOf(combo), edge: themeOf(edge) };
  }

  convert(): Graph {
    const { chart, builder } = this;
    for (const item of chart.items.values()) {
      if (item.subgraph) builder.add('combo', this.convertSubgraph(item));
      else builder.add('node', this.convertNode(item));
    }
    for (const edge of chart.edges) builder.add('edge', this.convertEdge(edge));
    const { title, ...attributes } = Object.fromEntries(chart.settings);
    return builder.build({ direction: chart.direction, title, attributes });
  }

  /** An element's CSS: the defaults, then its classes, then its own styles. */
  private cssOf(element: Styled, ...defaults: (Declarations | undefined)[]): Map<string, string> {
    const { classes, budget } = this.chart;
    const css = new Map<string, string>();
    for (const layer of defaults.concat(
      element.classes?.map((name) => classes.get(name)),
      element.styles,
    )) {
      if (!layer) continue;
      budget.spendOn(layer);
      for (const [property, value] of layer) css.set(property, value);
    }
    return css;
  }

  /** Paints a node or subgraph, and gives its `data`. */
  private paint(item: Item, css: Map<string, string>, style: Draft, label: string): Fields {
    applyCss(css, style, this.paper);
    if (label) paintItemLabel(style, css.get('color'), this.paper);
    css.delete('color');
    return { ...undrawn(item, css), label };
  }

  private convertNode(item: Item): Draft {
    const { id, shape = 'rect', settings } = item;
    const outline = SHAPES.get(shape) ?? OUTLINES.box;
    if (!SHAPES.has(shape)) this.builder.warn('unknown-type', `The shape ${quote(shape)} is drawn as a box.`, id);
    if (settings?.has('img') || settings?.has('icon')) {
      this.builder.warn('unsafe-url', 'The images and icons that a flowchart names are not loaded.', id);
    }
    const size = fixedSizeOf(shape);
    const label = size ? '' : labelText(item.text ?? id);
    const style: Draft = { card: true, ...outline.style };
    // The theme's pale border is made for a card with a label.
    if (!label) Object.assign(style, { size: size ?? BLANK_SIZE, stroke: MUTED });
    if (size && /^(fork|join|f-circ|junction|filled-circle)$/.test(shape)) style['fill'] = TEXT;
    const { classes } = this.chart;
    const css = this.cssOf(item, this.themes.node, classes.get('default'), classes.get('node'));
    const data = this.paint(item, css, style, label);
    if (outline === OUTLINES.text) Object.assign(style, { lineWidth: 0 }, !style['labelFill'] && outline.style);
    wrapLabel(style, label, this.wrappingWidth);
    return { id, ...(item.parent !== undefined && { combo: item.parent }), type: outline.type, data, style };
  }

  private convertSubgraph(item: Item): Draft {
    const { id, parent, subgraph, settings } = item;
    const label = labelText(subgraph?.title ?? '');
    const style: Draft = {};
    put(style, 'direction', subgraph?.direction);
    if (settings?.get('view') === 'collapsed') style['collapsed'] = true;
    const data = this.paint(item, this.cssOf(item, this.themes.combo), style, label);
    leaveUncut(style, label);
    return { id, combo: parent, data, style };
  }

  private convertEdge(edge: Edge): Draft {
    const { id, source, target, link } = edge;
    const style = linkLook(link);
    const css = this.cssOf(edge, this.themes.edge, this.chart.linkDefaults);
    const stroke = css.get('stroke')?.replace(/^none$/, 'transparent');
    css.delete('fill');
    applyCss(css, style, this.paper);
    put(style, 'stroke', edgeColor(stroke, this.paper));
    const label = labelText(link.text ?? '');
    if (label) {
      paintEdgeLabel(style, css.get('color'), this.paper);
      wrapLabel(style, label, this.wrappingWidth);
    }
    css.delete('color');
    const data = { ...undrawn(edge, css), ...(label && { label }) };
    return { ...(id && { id }), source, target, ...(Object.keys(data).length > 0 && { data }), style };
  }
}

function undrawn({ settings, classes }: Styled, css: Declarations): Fields {
  return { ...Object.fromEntries(css), ...(settings && Object.fromEntries(settings)), ...(classes && { classes }) };
}
