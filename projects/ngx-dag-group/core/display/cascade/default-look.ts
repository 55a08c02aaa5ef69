import { SMOOTH_TYPE } from '../../layout/routing/given-routes';
import type { Fields } from '../../model/elements';
import type { Curve } from '../display';
import type { ShapeName } from '../shapes';
import { ACCENT, BORDER, DANGER, EDGE, MUTED, SURFACE, TEXT, WARNING } from '../theme';

const OUTLINE = /^(rect|circle|ellipse|diamond|triangle|hexagon|star|donut|image|cylinder|polygon)(-node|-combo)?$/;
/** Stock types of React Flow and G6 that have no look of their own here. */
const PLAIN = /^(default|input|output|group|html|modelRect|loop|polyline|smoothstep|rounded)(-node|-edge)?$/;
const STRAIGHT = /^(straight|line|step)(-edge)?$/;

/** The built-in outline that a type such as `circle` or `circle-node` names. */
export function outlineNamed(type = ''): ShapeName | undefined {
  return OUTLINE.exec(type)?.[1] as ShapeName | undefined;
}

/** The curve that an edge's type names, in our words or those of G6 or React Flow. */
export function curveNamed(type = ''): Curve {
  if (STRAIGHT.test(type)) return 'straight';
  return SMOOTH_TYPE.test(type) ? 'smooth' : 'rounded';
}

export function isBuiltInType(type: string): boolean {
  return [OUTLINE, PLAIN, STRAIGHT, SMOOTH_TYPE].some((names) => names.test(type));
}

/** A card holds its label. Any other node is a small solid glyph with the label below it. */
export function nodeLook(card: boolean): Fields {
  return card
    ? {
        keyShape: { fill: SURFACE, stroke: BORDER, lineWidth: 1, radius: 8 },
        labelShape: { position: 'center', fontSize: 13, fontWeight: 500 },
      }
    : {
        keyShape: { fill: ACCENT, lineWidth: 1, radius: 6 },
        labelShape: { position: 'bottom', fontSize: 12, fontWeight: 500 },
      };
}

/** How many combo colours the theme has. Nested combos take them in turn. */
export const TINT_COUNT = 3;

/** The tint follows the depth, so a combo differs from its parent and its children, open or collapsed. */
export function comboLook(tint: number, compact: boolean): Fields {
  return {
    keyShape: {
      fill: `var(--dag-combo-${tint + 1})`,
      stroke: `var(--dag-combo-border-${tint + 1})`,
      lineWidth: 1,
      radius: 10,
      // Combos at given positions can overlap, and must not hide each other.
      ...(compact && { fillOpacity: 0.75 }),
    },
    labelShape: { position: 'left-top', fontSize: 13, fontWeight: 600 },
  };
}

export const EDGE_LOOK: Fields = {
  keyShape: { stroke: EDGE, lineWidth: 1.25, radius: 8 },
  labelShape: { fontSize: 11, fontWeight: 500 },
  labelBackgroundShape: {},
  endArrow: { visible: true },
};

const GLOW = { keyShape: { stroke: ACCENT }, haloShape: { visible: true } };

/** The part of a built-in state that gives way to data and mappers, so that a failed task stays red when selected. */
export const STATE_TINTS: Readonly<Record<string, Fields>> = {
  hover: { keyShape: { stroke: MUTED } },
  adjacent: { keyShape: { stroke: ACCENT, lineWidth: 2 } },
  highlighted: { keyShape: { stroke: ACCENT } },
  highlight: { keyShape: { stroke: TEXT } },
  active: GLOW,
  dragging: GLOW,
  selected: GLOW,
};

/** The part of a built-in state that overrides data and mappers. Later states win. */
export const STATE_STYLES: Readonly<Record<string, Fields>> = {
  stub: { keyShape: { fill: 'transparent', stroke: MUTED, lineDash: [3, 3], radius: 18 }, labelShape: { fill: MUTED } },
  // Longer dashes than those of an edge that runs against the flow.
  bridge: { keyShape: { lineDash: [10, 5] } },
  disabled: { opacity: 0.45 },
  dimmed: { opacity: 0.25 },
  inactive: { opacity: 0.25 },
  highlight: { keyShape: { lineWidth: 3 } },
  hover: { keyShape: { lineWidth: 1.5 } },
  highlighted: { keyShape: { lineWidth: 2 } },
  selected: { keyShape: { lineWidth: 2 } },
  match: { keyShape: { stroke: WARNING, lineWidth: 2 }, haloShape: { visible: true } },
  revealed: { keyShape: { stroke: ACCENT, lineWidth: 2 }, haloShape: { visible: true, lineWidth: 18 } },
  dragging: { opacity: 0.85 },
  loading: { keyShape: { stroke: ACCENT, lineDash: [2, 4], lineWidth: 1.5 } },
  'load-error': { keyShape: { stroke: DANGER, lineWidth: 2 }, markerShape: { color: DANGER } },
  'drop-origin': { keyShape: { stroke: MUTED, lineDash: [6, 4] } },
  'drop-target': { keyShape: { stroke: ACCENT, lineWidth: 2, lineDash: [] }, haloShape: { visible: true } },
  'drop-refused': { keyShape: { stroke: DANGER, lineWidth: 2, lineDash: [6, 4] } },
};
