import type { Fields } from '../model/elements';
import { sameValue } from '../model/equal';
import { isFiniteNumber, isRecord } from '../model/fields';

/** Gives a value in its one inner form, or nothing if it is not valid. */
type Check = (value: unknown) => unknown;

function number(value: unknown): number | undefined {
  const read = typeof value === 'string' && /\d/.test(value) ? Number(value.replace(/px$/, '')) : value;
  return isFiniteNumber(read) ? read : undefined;
}

function amount(value: unknown): number | undefined {
  const read = number(value);
  return read !== undefined && read >= 0 ? read : undefined;
}

function text(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

function matching(pattern: RegExp): Check {
  return (value) => (typeof value === 'string' && pattern.test(value) ? value : undefined);
}

function listOf(check: Check, least = 0): Check {
  return (value) => {
    const list = Array.isArray(value) && value.length >= least ? Array.from(value, check) : [undefined];
    return list.includes(undefined) ? undefined : list;
  };
}

function either(...checks: Check[]): Check {
  return (value) => checks.reduce<unknown>((read, check) => read ?? check(value), undefined);
}

/** Whether an address is one that an image may be loaded from: never a script. */
export function isImageAddress(address: string): boolean {
  // Browsers skip spaces and control characters when they read a scheme.
  const bare = address.replace(/[^!-~]/g, '');
  return !/^[a-z][\w+.-]*:/i.test(bare) || /^(https?:|blob:|data:image\/)/i.test(bare);
}

function levels(value: unknown): unknown {
  const read = listOf((level) => {
    const range: unknown = isRecord(level) && level['zoomRange'];
    const valid = Array.isArray(range) && range.every((end) => typeof end === 'number') && range[0] < range[1];
    return valid ? level : undefined;
  })(value) as { zoomRange: number[]; primary?: boolean }[] | undefined;
  read?.sort((a, b) => a.zoomRange[0] - b.zoomRange[0]);
  const apart = read?.every((level, i) => !i || read[i - 1].zoomRange[1] <= level.zoomRange[0]);
  return apart && read?.filter((level) => level.primary).length === 1 ? read : undefined;
}

function makeChecks(): Map<string, Check> {
  const flag: Check = (value) => (typeof value === 'boolean' ? value : undefined);
  const positive: Check = (value) => amount(value) || undefined;
  const color = matching(/^(?!.*(url|gradient)\()[\w\s#(),.%/*+-]+$/is);
  const slice: Check = (value) =>
    amount(value) ??
    (isRecord(value)
      ? { value: amount(value['value']) ?? 0, fill: color(value['fill'] ?? value['color']) }
      : undefined);
  const sides: Check = (value) => (isRecord(value) ? value : undefined);
  const groups: [string, Check][] = [
    ['x y offsetX offsetY offsetZ angle lod lineDashOffset shadowOffsetX shadowOffsetY order iterations', number],
    ['opacity fillOpacity strokeOpacity lineWidth shadowBlur r rx ry nodeGap rankGap duration', amount],
    ['width height defaultSize fontSize lineHeight maxLines', positive],
    ['radius', (value) => amount(Array.isArray(value) ? value[0] : value)],
    ['size', either(positive, listOf(positive, 1))],
    ['padding', either(amount, listOf(amount), sides)],
    ['lineDash', (value) => listOf(amount)(typeof value === 'string' ? value.split(/[\s,]+/) : [value].flat())],
    ['maxWidth innerR', either(amount, matching(/^\d+\.?\d*%$/))],
    ['fill stroke color textColor shadowColor', color],
    ['palette donutPalette', listOf(color, 1)],
    ['text type key shapeId easing textAlign sourceAnchor targetAnchor', text],
    ['fontFamily', matching(/^[^;{}]+$/)],
    ['fontStyle cursor', matching(/^[\w-]+$/)],
    ['fontWeight', either(positive, matching(/^[a-z]+$/))],
    ['fields states', listOf(text)],
    ['visible wordWrap', flag],
    ['grid', either(flag, positive)],
    ['marker', (value) => (value === false ? '' : text(value))],
    ['direction', matching(/^(LR|RL|TB|BT)$/)],
    [
      'position',
      either(
        matching(/^(out?side-)?(center|(top|right|bottom|left)(-?([Tt]op|[Rr]ight|[Bb]ottom|[Ll]eft))?)$/),
        listOf(number, 2),
      ),
    ],
    ['src', (value) => (typeof value === 'string' && isImageAddress(value) ? value : undefined)],
    ['d', (value) => matching(/^[a-z\d\s,.+-]*$/i)(Array.isArray(value) ? value.flat().join(' ') : value)],
    ['points', listOf(listOf(number, 2), 2)],
    ['donuts', listOf(slice)],
    ['lodLevels', levels],
    ['onClick', (value) => (typeof value === 'function' ? value : undefined)],
  ];
  return new Map(groups.flatMap(([names, check]) => names.split(' ').map((name) => [name, check])));
}

let checks: Map<string, Check> | undefined;

/** The check of a style property; none for a name that is not one. */
export function checkOf(property: string): Check | undefined {
  return (checks ??= makeChecks()).get(property);
}

function own(fields: Fields, name: string): unknown {
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}

export const NOTHING: Fields = {};

/** One style over another. What the upper leaves alone is shared, not copied. */
export function merge(lower: Fields, upper: Fields | undefined): Fields {
  if (!upper || upper === NOTHING) return lower;
  if (lower === NOTHING) return upper;
  const merged = { ...lower, ...upper };
  for (const name of Object.keys(upper)) {
    const [below, above] = [own(lower, name), upper[name]];
    if (isRecord(below) && isRecord(above)) merged[name] = merge(below, above);
  }
  return merged;
}

/** What two styles agree on. */
export function sharedStyle(a: Fields, b: Fields): Fields {
  if (a === b) return a;
  return Object.fromEntries(
    Object.entries(a).flatMap(([name, value]) => {
      const other = own(b, name);
      if (sameValue(value, other)) return [[name, value]];
      return isRecord(value) && isRecord(other) ? [[name, sharedStyle(value, other)]] : [];
    }),
  );
}
