import { isDirection } from '../../layout/options';
import { isRecord, textOf, toLength, toNumber } from '../../model/values';

/** Returns a valid value in its normal form, such as a number for `'12px'`, and `undefined` for any other. */
type Check = (value: unknown) => unknown;

function matching(pattern: RegExp): Check {
  return (value) => (typeof value === 'string' && pattern.test(value) ? value : undefined);
}

function listOf(check: Check, minLength = 0): Check {
  return (value) => {
    const list = Array.isArray(value) && value.length >= minLength ? Array.from(value, check) : [undefined];
    return list.includes(undefined) ? undefined : list;
  };
}

function either(...checks: Check[]): Check {
  return (value) => checks.reduce<unknown>((read, check) => read ?? check(value), undefined);
}

/** Whether an address is one that an image may be loaded from: never a script. */
function isImageAddress(address: string): boolean {
  // Browsers skip spaces and control characters when they read a scheme.
  const bare = address.replace(/[^!-~]/g, '');
  return !/^[a-z][\w+.-]*:/i.test(bare) || /^(https?:|blob:|data:image\/)/i.test(bare);
}

/** Sorts levels of detail by zoom. Their ranges must not overlap, and exactly one must be primary. */
function checkLodLevels(value: unknown): unknown {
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
  const positive: Check = (value) => toLength(value) || undefined;
  const color = matching(/^(?!.*(url|gradient)\()[\w\s#(),.%/*+-]+$/is);
  const slice: Check = (value) =>
    toLength(value) ??
    (isRecord(value)
      ? { value: toLength(value['value']) ?? 0, fill: color(value['fill'] ?? value['color']) }
      : undefined);
  const record: Check = (value) => (isRecord(value) ? value : undefined);
  const groups: [string, Check][] = [
    [
      'x y x1 y1 x2 y2 letterSpacing offsetX offsetY offsetZ angle lod lineDashOffset shadowOffsetX shadowOffsetY order iterations',
      toNumber,
    ],
    ['opacity fillOpacity strokeOpacity lineWidth shadowBlur r rx ry nodeGap rankGap duration maxEdges', toLength],
    ['width height defaultSize fontSize lineHeight maxLines', positive],
    ['radius', (value) => toLength(Array.isArray(value) ? value[0] : value)],
    ['size', either(positive, listOf(positive, 1))],
    ['padding', either(toLength, listOf(toLength), record)],
    ['lineDash', (value) => listOf(toLength)(typeof value === 'string' ? value.split(/[\s,]+/) : [value].flat())],
    ['maxWidth innerR', either(toLength, matching(/^\d+\.?\d*%$/))],
    ['fill stroke color textColor shadowColor', color],
    ['palette donutPalette', listOf(color, 1)],
    ['text type key shapeId easing textAlign textBaseline sourceAnchor targetAnchor', textOf],
    ['fontFamily', matching(/^[^;{}]+$/)],
    ['fontStyle cursor', matching(/^[\w-]+$/)],
    ['fontWeight', either(positive, matching(/^[a-z]+$/))],
    ['fields states', listOf(textOf)],
    ['visible invisible wordWrap card doubleLine keepSize', flag],
    ['fontVariant', matching(/^(normal|small-caps)$/)],
    ['pointing', matching(/^(up|down|left|right)$/)],
    ['along', either(toLength, matching(/^(start|middle|end|prefix|suffix)$/))],
    ['justify', matching(/^(left|center|right)$/)],
    ['role', matching(/^(in|out)put$/)],
    ['grid', either(flag, positive)],
    ['layout layoutSettings', either(textOf, record)],
    ['marker', (value) => (value === false ? '' : textOf(value))],
    ['direction', (value) => (isDirection(value) ? value : undefined)],
    [
      'position',
      either(
        matching(/^(out?side-)?(center|(top|right|bottom|left)(-?([Tt]op|[Rr]ight|[Bb]ottom|[Ll]eft))?)$/),
        listOf(toNumber, 2),
      ),
    ],
    ['src', (value) => (typeof value === 'string' && isImageAddress(value) ? value : undefined)],
    ['d', (value) => matching(/^[a-z\d\s,.+-]*$/i)(Array.isArray(value) ? value.flat().join(' ') : textOf(value))],
    ['points', listOf(listOf(toNumber, 2), 2)],
    ['donuts', listOf(slice)],
    ['lodLevels', checkLodLevels],
    ['onClick', (value) => (typeof value === 'function' ? value : undefined)],
  ];
  return new Map(groups.flatMap(([names, check]) => names.split(' ').map((name) => [name, check])));
}

let checks: Map<string, Check> | undefined;

/** The check of a style property; none for a name that is not one. */
export function checkOf(property: string): Check | undefined {
  checks ??= makeChecks();
  return checks.get(property);
}
