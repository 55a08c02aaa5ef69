// Looks that stand in for what an application draws with its own code, and does not save.

import type { NodeModel } from '../../model/elements';
import { labelOf, positionOf, sizeOf } from '../../model/fields';
import type { Graph } from '../../model/graph';
import { listOf, textOf } from '../../model/values';
import { fieldsOf } from '../values';

/** The range of a large card's font size, in pixels. */
const MIN_FONT_SIZE = 16;
const MAX_FONT_SIZE = 36;
/** The room for one letter as a share of the font size, with its part of the card's margins. */
const LETTER_WIDTH = 0.68;
/** The share of the edges that must run rightwards for a file to count as flowing that way. */
const RIGHTWARD_SHARE = 0.75;

/** Gives a function that adds these looks to a node of the graph. */
export function standInLooks(graph: Graph): (node: NodeModel) => NodeModel {
  const hasSideHandles = runsRightwardsByHandles(graph);
  const needsCircles = graph.nodes.some((node) => !node.type && hasSideBadge(node));
  return (given) => {
    let node = withLargeLabel(given);
    if (hasSideHandles) node = { sourcePosition: 'right', targetPosition: 'left', ...node };
    return needsCircles && !node.type ? { ...node, type: 'circle' } : node;
  };
}

/** A large card of a custom type held a form. With only its label in it, that must be readable from as far out. */
function withLargeLabel(node: NodeModel): NodeModel {
  const { width = 0, height = 0 } = sizeOf(node);
  const isFlowCard = node.type && node.style?.['origin'];
  if (!isFlowCard) return node;
  // A line has room for its longest word, and for 16 letters at least.
  const letters = (labelOf(node) ?? node.id).split(/\s+/).reduce((most, { length }) => Math.max(most, length), 16);
  const labelFontSize = Math.floor(Math.min(width / (LETTER_WIDTH * letters), height / 5, MAX_FONT_SIZE));
  if (labelFontSize < MIN_FONT_SIZE) return node;
  return { ...node, style: { labelFontSize, labelWordWrap: true, ...node.style } };
}

/** Whether the edges name handles, whose sides are in code, and the positions show a flow from left to right. */
function runsRightwardsByHandles(graph: Graph): boolean {
  const edges = graph.edges.filter((edge) => edge['sourceHandle'] && graph.isAttached(edge));
  const rightwards = edges.filter(({ source, target }) => {
    const [from, to] = [source, target].map((id) => graph.item(id)!);
    const [start, end] = [from, to].map(positionOf);
    return start && end && end.x >= start.x + (sizeOf(from).width ?? Infinity);
  });
  return rightwards.length > RIGHTWARD_SHARE * edges.length;
}

/** G6 draws a circle with the label below. On a card, such a badge would cover the label. */
function hasSideBadge({ style }: NodeModel): boolean {
  return listOf(style?.['badges']).some((badge) => /^(left|right)$/.test(textOf(fieldsOf(badge)['placement']) ?? ''));
}
