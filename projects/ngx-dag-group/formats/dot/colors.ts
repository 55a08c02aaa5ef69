import { rgb } from 'd3-color';

/** The X11 names that CSS lacks or gives another colour, and the first shades that differ from their plain name. */
const X11 =
  'gray:c0c0c0 green:00ff00 maroon:b03060 purple:a020f0 lightgoldenrod:eedd82 lightslateblue:8470ff navyblue:000080 ' +
  'violetred:d02090 webgray:808080 webgreen:008000 webmaroon:800000 webpurple:800080 x11gray:bebebe x11green:00ff00 ' +
  'x11maroon:b03060 x11purple:a020f0 antiquewhite1:ffefdb brown1:ff4040 burlywood1:ffd39b cadetblue1:98f5ff ' +
  'chocolate1:ff7f24 coral1:ff7256 darkgoldenrod1:ffb90f darkolivegreen1:caff70 darkorange1:ff7f00 darkorchid1:bf3eff ' +
  'darkseagreen1:c1ffc1 darkslategray1:97ffff firebrick1:ff3030 goldenrod1:ffc125 hotpink1:ff6eb4 indianred1:ff6a6a ' +
  'khaki1:fff68f lightblue1:bfefff lightpink1:ffaeb9 lightskyblue1:b0e2ff lightsteelblue1:cae1ff maroon1:ff34b3 ' +
  'mediumorchid1:e066ff mediumpurple1:ab82ff olivedrab1:c0ff3e orchid1:ff83fa palegreen1:9aff9a paleturquoise1:bbffff ' +
  'palevioletred1:ff82ab pink1:ffb5c5 plum1:ffbbff purple1:9b30ff rosybrown1:ffc1c1 royalblue1:4876ff salmon1:ff8c69 ' +
  'seagreen1:54ff9f sienna1:ff8247 skyblue1:87ceff slateblue1:836fff slategray1:c6e2ff steelblue1:63b8ff tan1:ffa54f ' +
  'thistle1:ffe1ff turquoise1:00f5ff wheat1:ffe7ba lightgoldenrod1:ffec8b violetred1:ff3e96';

const X11_BY_NAME = /* @__PURE__ */ (() =>
  new Map(X11.split(' ').map((entry) => entry.split(':') as [string, string])))();

/** How bright the shades such as `red1` to `red4` are. */
const SHADES = [1, 0.932, 0.804, 0.548];

/** Longer than any colour. */
const MAX_LENGTH = 100;

/**
 * A Graphviz colour as a CSS one, or `undefined` if it is unknown. Of a list, as for stripes or a gradient, it takes the
 * first. `scheme` is the element's `colorscheme`.
 */
export function cssColor(value: string, scheme = ''): string | undefined {
  const first = /[^:;]+/.exec(value.slice(0, MAX_LENGTH))?.[0].trim().toLowerCase() ?? '';
  if (/^#([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/.test(first)) return first;
  if (/^[\da-f]{6}$/.test(first)) return `#${first}`;
  if (/^[\d.]/.test(first)) return fromHsv(first.split(/[\s,]+/).map(Number));
  const [, ownScheme = scheme.toLowerCase(), name] = /^(?:\/(\w*)\/)?\/?([^]*)$/.exec(first)!;
  return (ownScheme === 'svg' ? fromCssName(name) : undefined) ?? fromX11Name(name.replace(/ /g, ''));
}

function fromHsv(numbers: readonly number[]): string | undefined {
  if (numbers.length < 3 || numbers.length > 4 || numbers.some(Number.isNaN)) return undefined;
  const [hue, saturation, value, opacity = 1] = numbers.map((number) => Math.min(1, Math.max(0, number)));
  const channel = (offset: number): number => {
    const sector = (offset + 6 * hue) % 6;
    return 255 * value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  };
  const color = rgb(channel(5), channel(3), channel(1), opacity);
  return opacity < 1 ? color.formatHex8() : color.formatHex();
}

function fromCssName(name: string): string | undefined {
  const color = rgb(/^[a-z]+$/.test(name) ? name : '');
  return Number.isNaN(color.r) ? undefined : color.formatHex();
}

function fromX11Name(written: string): string | undefined {
  if (/^(transparent|none|invis)$/.test(written)) return 'transparent';
  const name = written.replace('grey', 'gray');
  const own = X11_BY_NAME.get(name);
  if (own) return `#${own}`;
  const [, family, digits] = /^([a-z]+)(\d+)$/.exec(name) ?? [];
  if (!family) return fromCssName(name);
  const number = Number(digits);
  if (family === 'gray') {
    return number <= 100 ? rgb(2.55 * number, 2.55 * number, 2.55 * number).formatHex() : undefined;
  }
  const brightest = fromX11Name(X11_BY_NAME.has(`${family}1`) ? `${family}1` : family);
  const shade = SHADES[number - 1];
  if (!brightest || !shade) return undefined;
  const { r, g, b } = rgb(brightest);
  return rgb(r * shade, g * shade, b * shade).formatHex();
}
