import type { Fields } from 'ngx-dag-group/core';

/** A node's `type`, with the style that completes its shape. */
export interface Outline {
  readonly type: string;
  readonly style?: Fields;
}

/** A polygon from its corners, as `x,y` in fractions of the box. */
export function polygon(corners: string): Outline {
  return { type: 'polygon', style: { points: corners.split(' ').map((corner) => corner.split(',').map(Number)) } };
}

/** The shapes that diagram tools have, as near as a node's outline gets to each. */
export const OUTLINES = /* @__PURE__ */ (() =>
  ({
    box: { type: 'rect', style: { radius: 0 } },
    rounded: { type: 'rect', style: { radius: 8 } },
    stadium: { type: 'rect', style: { radius: 999 } },
    framed: { type: 'rect', style: { radius: 0, doubleLine: true } },
    text: { type: 'rect', style: { radius: 0, lineWidth: 0, fill: 'transparent' } },
    ellipse: { type: 'ellipse' },
    circle: { type: 'circle' },
    doubleCircle: { type: 'circle', style: { doubleLine: true } },
    diamond: { type: 'diamond' },
    hexagon: { type: 'hexagon' },
    triangle: { type: 'triangle' },
    star: { type: 'star' },
    cylinder: { type: 'cylinder' },
    invertedTriangle: polygon('0,0 1,0 .5,1'),
    leanRight: polygon('.12,0 1,0 .88,1 0,1'),
    leanLeft: polygon('0,0 .88,0 1,1 .12,1'),
    trapezoid: polygon('.12,0 .88,0 1,1 0,1'),
    invertedTrapezoid: polygon('0,0 1,0 .88,1 .12,1'),
    house: polygon('.5,0 1,.3 1,1 0,1 0,.3'),
    invertedHouse: polygon('0,0 1,0 1,.7 .5,1 0,.7'),
    pentagon: polygon('.5,0 1,.38 .81,1 .19,1 0,.38'),
    heptagon: polygon('.5,0 .9,.2 1,.64 .72,1 .28,1 0,.64 .1,.2'),
    octagon: polygon('.2,0 .8,0 1,.3 1,.7 .8,1 .2,1 0,.7 0,.3'),
    note: polygon('0,0 .94,0 1,.25 1,1 0,1'),
    card: polygon('.06,0 1,0 1,1 0,1 0,.25'),
    loopLimit: polygon('.08,0 .92,0 1,.3 1,1 0,1 0,.3'),
    tab: polygon('0,0 .25,0 .25,.12 1,.12 1,1 0,1'),
    folder: polygon('0,.12 .68,.12 .72,0 .96,0 1,.12 1,1 0,1'),
    block: polygon('0,.12 .05,0 1,0 1,.88 .95,1 0,1'),
    sloped: polygon('0,.25 1,0 1,1 0,1'),
    document: polygon('0,0 1,0 1,.82 .75,.8 .5,.9 .25,1 0,.92'),
    flag: polygon('0,0 1,0 1,1 0,1 .1,.5'),
    pointRight: polygon('0,0 .88,0 1,.5 .88,1 0,1'),
    pointLeft: polygon('.12,0 1,0 1,1 .12,1 0,.5'),
  }) as const satisfies Record<string, Outline>)();

/** A table from each of a tool's names to its outline. The names for one outline are set apart by spaces. */
export function outlinesByName(names: Partial<Record<keyof typeof OUTLINES, string>>): ReadonlyMap<string, Outline> {
  return new Map(
    Object.entries(names).flatMap(([key, list]) =>
      list.split(' ').map((name) => [name, OUTLINES[key as keyof typeof OUTLINES]] as const),
    ),
  );
}
