import type { Fields } from 'ngx-dag-group/core';
import { UNCUT_WIDTH } from '../drawing/file-builder';
import type { ElkEdges } from './edges';
import { labelText, labelWidth, recordsIn } from './labels';
import { directionOption, optionOf } from './options';
import { givenPlacements, portsOf, portStyle, roomFor, spreadPlacements } from './ports';
import { hasChildren, sizeOf, type ElkNode } from './tree';

const TITLE_HEIGHT = 28;
const TITLE_PADDING = 12;

/** What the style of each node depends on. */
export interface FileFacts {
  readonly isLaidOut: boolean;
  /** Whether any node has a label. If none does, nodes show their ids. */
  readonly hasLabels: boolean;
  readonly edges: ElkEdges;
}

/** The style of a node or a combo. */
export function styleOf(node: ElkNode, file: FileFacts): Fields {
  const { fields } = node;
  const constraint = optionOf(fields, 'layered.layering.layerConstraint') ?? optionOf(fields, 'layerConstraint');
  const rank = /^(FIRST|LAST)/.exec(constraint ?? '')?.[1];
  return {
    labelText: file.hasLabels ? labelText(fields) : undefined,
    rank: rank?.toLowerCase(),
    ...(file.isLaidOut && { ...node.corner, origin: [0, 0] }),
    ...(hasChildren(node) ? comboStyle(node, file) : leafStyle(node, file)),
  };
}

function comboStyle(node: ElkNode, { isLaidOut, edges }: FileFacts): Fields {
  const ports = portsOf(node, edges.outputs);
  const size = sizeOf(node.fields);
  const given = isLaidOut ? givenPlacements(ports, size) : undefined;
  return {
    direction: directionOption(node.fields),
    ...(isLaidOut && { size: [size.width, size.height], keepSize: true, padding: 0 }),
    ...portStyle(ports, given ?? spreadPlacements(ports, 0), edges.endPorts.get(node.id!)),
  };
}

function leafStyle(node: ElkNode, { isLaidOut, hasLabels, edges }: FileFacts): Fields {
  const { fields } = node;
  const ports = portsOf(node, edges.outputs);
  const given = sizeOf(fields);
  const placement = optionOf(recordsIn(fields, 'labels')[0] ?? {}, 'nodeLabels.placement');
  const hint = placement ?? optionOf(fields, 'nodeLabels.placement') ?? '';
  const outside = outsidePlace(hint);
  const hasPortLabels = ports.some((port) => labelText(port.fields));
  const hasTitleRow = !outside && (hasPortLabels || hint.includes('V_TOP'));
  const titleHeight = hasTitleRow && hasPortLabels ? TITLE_HEIGHT : 0;

  const room = roomFor(ports);
  const title = hasLabels ? fields : { labels: [{ text: node.id }] };
  const titleWidth = outside ? 0 : labelWidth(title);
  const fitted = {
    width: Math.max(given.width, room.width, titleWidth && titleWidth + TITLE_PADDING),
    height: Math.max(given.height, room.height && room.height + titleHeight, titleWidth && TITLE_HEIGHT),
  };
  const size = isLaidOut ? given : fitted;
  const keepsPlaces = isLaidOut || /FIXED_(POS|RATIO)/.test(optionOf(fields, 'portConstraints') ?? '');
  const placements = keepsPlaces ? givenPlacements(ports, given) : undefined;
  // With nothing to go by, the node is fitted to its label as any other is.
  const hasSize = size.width > 0 && size.height > 0 && (given.width > 0 || ports.length > 0);
  return {
    card: true,
    size: hasSize ? [size.width, size.height] : undefined,
    labelPlacement: outside,
    labelOffsetY: hasTitleRow && size.height > TITLE_HEIGHT ? (TITLE_HEIGHT - size.height) / 2 : undefined,
    labelMaxWidth: UNCUT_WIDTH,
    ...portStyle(
      ports,
      placements ?? spreadPlacements(ports, titleHeight && titleHeight / size.height),
      edges.endPorts.get(node.id!),
    ),
  };
}

/** The side of a label that `nodeLabels.placement` puts outside its node. */
function outsidePlace(hint: string): string | undefined {
  if (!hint.includes('OUTSIDE')) return undefined;
  if (hint.includes('V_BOTTOM')) return 'bottom';
  if (!hint.includes('V_CENTER')) return 'top';
  return hint.includes('H_LEFT') ? 'left' : 'right';
}
