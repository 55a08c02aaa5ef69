/** The picture that a viewer with `aspectRatio`, `autoCollapse` and `groupSimilar` opens with. */
import { VIEW } from '@support/legibility';
import { groupSimilar, type Graph } from 'ngx-dag-group/core';
import {
  AutoLayout,
  collapseToFit,
  comboLayout,
  countOf,
  DEFAULT_FIT_ZOOM,
  DEFAULT_NODE_SIZE,
  DEFAULT_SETTINGS,
  DisplayMapper,
  estimateText,
  finish,
  Fold,
  naturalSize,
  pillSize,
  type ComboDisplay,
  type LayoutInput,
} from 'ngx-dag-group/internal';
import { load, nameOf } from './graphs';
import type { Target } from './targets';

const MIN_ZOOM = 0.6;
const MIN_ITEMS = 8;
/** How many of the real graphs may miss those. */
const MAX_MISSES = 1;
/** The view, less the margin of 24 px that `<dag-group>` leaves on each side. */
const ROOM = { width: VIEW.width - 48, height: VIEW.height - 48 };

interface FirstPicture {
  readonly zoom: number;
  readonly items: number;
}

/** The sizes that `<dag-group>` gives with a `nodeSize`: combos are fitted to their labels, and counts have room. */
function sizesIn(graph: Graph): Pick<LayoutInput, 'sizeOf' | 'comboOf' | 'labelSizeOf'> {
  const mapper = new DisplayMapper(console.warn);
  const displayOf = (id: string, collapsed: boolean): ComboDisplay =>
    mapper.combo(graph.item(id)!, [], collapsed, graph);
  return {
    sizeOf: (id) => (graph.isCombo(id) ? naturalSize(displayOf(id, true), estimateText) : DEFAULT_NODE_SIZE),
    comboOf: (id) => comboLayout(displayOf(id, false), estimateText),
    labelSizeOf({ edges }) {
      const count = countOf({ count: edges.length });
      return count && pillSize(count, estimateText);
    },
  };
}

function firstPictureOf(data: Graph): FirstPicture {
  const graph = groupSimilar(data);
  const settings = { ...DEFAULT_SETTINGS, aspectRatio: VIEW.width / VIEW.height };
  const sizes = sizesIn(graph);
  const auto = new AutoLayout();
  const collapsed = finish(
    collapseToFit({
      fold: new Fold(graph, new Set()),
      sizeOf: sizes.sizeOf,
      room: { width: ROOM.width / DEFAULT_FIT_ZOOM, height: ROOM.height / DEFAULT_FIT_ZOOM },
      isKept: () => false,
      draw: (fold) => auto.run({ fold, settings, ...sizes }, []),
    }),
  );
  // Laid out afresh, so that the figure does not rest on the search's own account.
  const fold = new Fold(graph, collapsed);
  const { width, height } = finish(new AutoLayout().run({ fold, settings, ...sizes }, [])).bounds;
  return { zoom: Math.min(1, ROOM.width / width, ROOM.height / height), items: fold.items().length };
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
