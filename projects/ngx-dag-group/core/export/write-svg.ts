import { endsOf } from '../display/geometry/edge-ends';
import { edgeGeometry } from '../display/geometry/edge-geometry';
import { labelSpot, withLabelAt, type LabelSource } from '../display/geometry/label-spots';
import { contentBox, headerBox } from '../display/geometry/open-combo';
import { isOpen } from '../display/geometry/outline';
import { round, xy } from '../display/geometry/paths';
import { edgeMarks, elevationOf, liesAboveLines } from '../display/marks/edge-marks';
import { extentOf } from '../display/marks/extent';
import { itemMarks } from '../display/marks/item-marks';
import { markAttributes } from '../display/marks/mark-attributes';
import type { Mark, MarkOptions } from '../display/marks/marks';
import { titleBoxes, titleHoles, withHoles } from '../display/marks/title-holes';
import { BACKGROUND, type Colors } from '../display/theme';
import { boundsOf, EMPTY_BOX, inflate, type Box, type Point, type Size } from '../geometry';

/** What a picture is written from. It is one pixel for each unit of `area`: the zoom only sets the level of detail. */
interface SvgSource extends MarkOptions, LabelSource {
  /** The part of the canvas to show. By default all of it, with the labels that stick out and `margin` around. */
  readonly area?: Box;
  readonly margin?: number;

  readonly colors: Colors;

  /** Ready SVG markup for a node or combo that a template draws, from its top left corner. It is not escaped. */
  contentOf?(id: string): string | undefined;
  /** Whether that markup is an open combo's whole box, and not only its header. */
  drawsBox?(id: string): boolean;
  /** Ready markup for an edge, in the graph's coordinates, and the `<defs>` that any markup refers to. Neither is escaped. */
  edgeContentOf?(id: string): string | undefined;
  readonly defs?: string;
  /** The size of the template that is an open combo's header. */
  headerOf?(id: string): Size | undefined;
  /** By default the theme's. */
  readonly background?: string;
  /** The picture's accessible name. */
  readonly title?: string;
}

/** How far a label or badge may reach into the area from an element outside it, in pixels. */
const OVERHANG = 100;

/** Replaces the characters that XML forbids, lone surrogates among them. */
function toXmlCharacters(text: string): string {
  return text.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');
}

function escape(text: string): string {
  return toXmlCharacters(text).replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function element(name: string, attributes: Record<string, string | number | undefined>, content = ''): string {
  let tag = `<${name}`;
  for (const key in attributes) {
    if (attributes[key] !== undefined) tag += ` ${key}="${escape(String(attributes[key]))}"`;
  }
  return content ? `${tag}>${content}</${name}>` : `${tag}/>`;
}

function writeMark(mark: Mark, colors: Colors): string {
  const attributes = markAttributes(mark, colors);
  const text = mark.kind === 'text' ? escape(mark.text) : '';
  if (!mark.clip) return element(mark.kind, attributes, text);
  // Named after its path, so that pictures can share a page: clips with one name are the same.
  const id = `dag-clip-${mark.clip.replaceAll(' ', '_')}`;
  const clip = element('clipPath', { id }, element('path', { d: mark.clip, 'clip-rule': 'evenodd' }));
  return element(mark.kind, { ...attributes, 'clip-path': `url(#${id})` }, text) + clip;
}

/** Writes a standalone SVG document. */
export function writeSvg(source: SvgSource): string {
  const { drawing, colors, measure } = source;
  const options: MarkOptions = { zoom: source.zoom, measure, parseColor: source.parseColor, rtl: source.rtl };
  const extents: Point[][] = [[drawing.bounds]];
  const write = (marks: readonly Mark[]): string =>
    marks
      .filter((mark) => mark.style.fill !== 'transparent' || mark.style.stroke)
      .map((mark) => writeMark(mark, colors))
      .join('');

  const found = drawing.query(source.area ? inflate(source.area, OVERHANG) : inflate(drawing.bounds, 1));
  const items = found.items.map((id) => {
    const display = source.displayOf(id);
    const box = drawing.box(id)!;
    const markup = source.contentOf?.(id);
    const open = isOpen(display);
    const content = open && display.definition?.shapes ? contentBox(drawing, id) : undefined;
    const all = itemMarks(display, box, { ...options, templated: markup !== undefined, content });
    const marks = markup && source.drawsBox?.(id) ? all.filter((mark) => !mark.id.startsWith('keyShape')) : all;
    return { id, display, box, markup, open, marks };
  });
  const holes = titleHoles(
    items
      .filter(({ open }) => open)
      .map(({ id, display, box, markup, marks }) => ({
        id,
        box,
        title: markup ? [headerBox(display, box, source.headerOf?.(id))] : titleBoxes(display, box, marks, measure),
      })),
  );

  const combos: string[] = [];
  // Nodes and collapsed combos, which lie over the edges.
  const solids: string[] = [];
  for (const { id, display, box, markup, open, marks: whole } of items) {
    const marks = withHoles(whole, holes.get(id));
    if (!source.area) extents.push(extentOf(marks, box, measure));
    // A template's markup goes over the key shape and the halo, and under everything else.
    const under = (mark: Mark): boolean => markup === undefined || /^(keyShape|haloShape)/.test(mark.id);
    const inner =
      write(marks.filter(under)) + toXmlCharacters(markup ?? '') + write(marks.filter((mark) => !under(mark)));
    (open ? combos : solids).push(
      element('g', { [`data-${display.kind}-id`]: id, transform: `translate(${xy(box)})` }, inner),
    );
  }

  // Labels and counts go above all lines, so that no other edge strikes them through.
  const lines: string[] = [];
  const labels: string[] = [];
  const edges = found.edges.map((id) => source.edgeDisplayOf(id)).sort((a, b) => elevationOf(a) - elevationOf(b));
  for (const display of edges) {
    const { id } = display;
    const route = withLabelAt(drawing.route(id)!, labelSpot(source, id));
    const [from, to] = endsOf(route, drawing, source.displayOf);
    const marks = edgeMarks(display, edgeGeometry(display, route, from, to), options);
    if (!source.area) extents.push(extentOf(marks, EMPTY_BOX, measure));

    const markup = source.edgeContentOf?.(id);
    const line = markup ? toXmlCharacters(markup) : write(marks.filter((mark) => !liesAboveLines(mark)));
    lines.push(element('g', { 'data-edge-id': id }, line));
    if (!markup && marks.some(liesAboveLines)) {
      labels.push(element('g', { 'data-label-of': id }, write(marks.filter(liesAboveLines))));
    }
  }

  const area = source.area ?? inflate(boundsOf(extents.flat()), source.margin ?? 0);
  const [x, y, width, height] = [area.x, area.y, area.width, area.height].map(round);
  const parts = [
    source.title ? element('title', {}, escape(source.title)) : [],
    source.defs ? toXmlCharacters(source.defs) : [],
    element('rect', { x, y, width, height, fill: colors(source.background ?? BACKGROUND) }),
    combos,
    lines,
    labels,
    solids,
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `${x} ${y} ${width} ${height}`,
    role: 'img',
  };
  return element('svg', root, `\n${parts.flat().join('\n')}\n`);
}
