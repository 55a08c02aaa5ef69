import { parseColor } from '../export/parse-color';
import { readGraph } from '../formats/read';
import type { Box, Size } from '../geometry';
import { Fold } from '../model/fold';
import type { DagProblem } from '../problem';
import { DisplayMapper, type DisplayConfig } from './cascade/display-mapper';
import type { ItemDisplay } from './display';
import { edgeGeometry } from './geometry/edge-geometry';
import type { ComboMapper, EdgeMapper, NodeMapper } from './mappers';
import { edgeMarks } from './marks/edge-marks';
import { itemMarks, type ItemMarkOptions } from './marks/item-marks';
import type { Mark, PathMark, TextMark } from './marks/marks';

/** Every character is 10 wide, so that specs can work positions out by hand. */
export const measure = (text: string) => [...text].length * 10;
export const BOX: Size = { width: 100, height: 40 };

export function mapperWith(config: DisplayConfig = {}) {
  const problems: DagProblem[] = [];
  const mapper = new DisplayMapper((problem) => problems.push(problem));
  mapper.configure(config);
  return { mapper, problems };
}

export function node(style: NodeMapper = {}, states: string[] = [], config: DisplayConfig = {}) {
  return mapperWith({ node: [style], ...config }).mapper.node({ id: 'n' }, states);
}

/** G{a, H{b, c}}, x>a, x>b */
export function nested() {
  return readGraph({
    nodes: [{ id: 'x' }, { id: 'a', combo: 'G' }, { id: 'b', combo: 'H' }, { id: 'c', combo: 'H' }],
    combos: [{ id: 'G' }, { id: 'H', combo: 'G' }],
    edges: ['a', 'b'].map((target) => ({ id: `x${target}`, source: 'x', target })),
  });
}

export function combo(style: ComboMapper = {}, collapsed = false, config: DisplayConfig = {}, states: string[] = []) {
  const graph = nested();
  return mapperWith({ combo: [style], ...config }).mapper.combo(graph.item('G')!, states, collapsed, graph);
}

export function edge(style: EdgeMapper = {}, merged = false) {
  const graph = nested();
  const visible = new Fold(graph, new Set(merged ? ['G'] : [])).edgeFor('xa')!;
  return mapperWith({ edge: [style] }).mapper.edge(visible, [], graph);
}

function byId(marks: Mark[]) {
  const get = (id: string) => marks.find((mark) => mark.id === id);
  const text = (id = 'labelShape') => get(id) as TextMark;
  const path = (id: string) => get(id) as PathMark;
  /** The middle of a line of text, at its anchor. */
  const textAt = (id = 'labelShape') => {
    const { x, y, origin, style } = text(id);
    return [x + (origin?.x ?? 0), y + (origin?.y ?? 0) - 0.36 * (style.fontSize ?? 13)].map((at) => Math.round(at) + 0);
  };
  return { marks, ids: marks.map(({ id }) => id), get, text, path, textAt };
}

export function draw(display: ItemDisplay, size: Size | Box = BOX, options: Partial<ItemMarkOptions> = {}) {
  return byId(itemMarks(display, size, { zoom: 1, measure, parseColor, ...options }));
}

export const LEFT = { display: node(), box: { x: -100, y: -20, ...BOX } };

export function routeOf(...points: number[][]) {
  return { id: 'xa', source: 'x', target: 'a', edges: ['xa'], points: points.map(([x, y]) => ({ x, y })) };
}

/** An edge from (0, 0) to (200, 0). */
export function drawEdge(display = edge(), more = {}, zoom = 1) {
  const target = { display: node(), box: { x: 200, y: -20, ...BOX } };
  const geometry = edgeGeometry(display, { ...routeOf([0, 0], [200, 0]), ...more }, LEFT, target);
  return byId(edgeMarks(display, geometry, { zoom, measure, parseColor }));
}
