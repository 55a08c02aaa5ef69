/** The picture that a viewer with `aspectRatio`, `autoCollapse` and `groupSimilar` opens with. */
import { fitZoom, VIEW } from '@support/legibility';
import { groupSimilar, layoutGraph, type Graph } from 'ngx-dag-group/core';
import {
  AutoLayout,
  collapseToFit,
  DEFAULT_FIT_ZOOM,
  DEFAULT_NODE_SIZE,
  DEFAULT_PADDING,
  DEFAULT_SETTINGS,
  finish,
  Fold,
} from 'ngx-dag-group/internal';
import { load, nameOf } from './graphs';
import type { Target } from './targets';

const MIN_ZOOM = 0.6;
const MIN_ITEMS = 8;
/** How many of the real graphs may miss those. */
const MAX_MISSES = 1;

interface FirstPicture {
  readonly zoom: number;
  readonly items: number;
}

function firstPictureOf(data: Graph): FirstPicture {
  const graph = groupSimilar(data);
  const settings = { ...DEFAULT_SETTINGS, aspectRatio: VIEW.width / VIEW.height };
  const sizes = { sizeOf: () => DEFAULT_NODE_SIZE, comboOf: () => ({ paddingFor: () => DEFAULT_PADDING }) };
  const auto = new AutoLayout();
  const collapsed = finish(
    collapseToFit({
      fold: new Fold(graph, new Set()),
      sizeOf: sizes.sizeOf,
      room: { width: VIEW.width / DEFAULT_FIT_ZOOM, height: VIEW.height / DEFAULT_FIT_ZOOM },
      isKept: () => false,
      draw: (fold) => auto.run({ fold, settings, ...sizes }, []),
    }),
  );
  // Laid out afresh, so that the figure does not rest on the search's own account.
  const drawing = layoutGraph(graph, { ...settings, collapsed, nodeSize: DEFAULT_NODE_SIZE, positions: 'ignore' });
  return { zoom: fitZoom(drawing), items: drawing.boxes.size };
}

/** Prints each graph's figures. */
export function firstPictureTarget(sources: readonly string[]): Target {
  let readable = 0;
  for (const source of sources) {
    const { zoom, items } = firstPictureOf(load(source));
    console.log(`     ${nameOf(source)} opens with ${items} items at a zoom of ${zoom.toFixed(2)}`);
    if (zoom >= MIN_ZOOM && items >= MIN_ITEMS) readable++;
  }
  return [
    `Real graphs that open with ${MIN_ITEMS} items or more, at a zoom of ${MIN_ZOOM} or more`,
    `${readable} of ${sources.length}`,
    readable > 0 && sources.length - readable <= MAX_MISSES,
  ];
}
