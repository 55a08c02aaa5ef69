import { quantile, table } from '../figures';
import { VIEWS, type Result } from './measure';

/** One measure of one case. */
type Source = readonly [name: string, measure: string];

interface Target {
  readonly what: string;
  readonly ours: Source;
  readonly other: Source;
  /** The least that the other's figure divided by ours may be; none for a plain comparison. */
  readonly least?: number;
}

const OURS = 'ours pipeline:10000';
const G6 = 'g6 pipeline:10000 with positions';
const HUGE = 'ours pipeline:100000';

function versus(what: string, ours: string, other: string, measure: string, least?: number): Target {
  return { what, ours: [ours, measure], other: [other, measure], least };
}

const TARGETS: readonly Target[] = [
  versus(
    'First picture at 1,000, against G6 with `antv-dagre`',
    'ours pipeline:1000',
    'g6 pipeline:1000',
    'first picture',
    10,
  ),
  versus(
    'First picture at 1,000, against plain ngx-graph',
    'ours pipeline:1000',
    'ngx-graph pipeline:1000',
    'first picture',
  ),
  versus('First picture at 10,000, against G6 with positions given', OURS, G6, 'first picture', 5),
  ...VIEWS.map((view) => versus(`Toggle at 10,000, ${view}, against G6`, OURS, G6, `toggle ${view}`, 20)),
  ...['Pan', 'Zoom', 'Drag'].flatMap((gesture) =>
    VIEWS.map((view): Target => ({
      what: `${gesture} frame at 10,000, ${view}, against G6's pan`,
      ours: [OURS, `${gesture.toLowerCase()} ${view}`],
      other: [G6, `pan ${view}`],
      least: 15,
    })),
  ),
  ...VIEWS.map((view) =>
    versus(`Drag frame of a hub, ${view}, against our drag`, 'ours hub:10000', OURS, `drag ${view}`, 1 / 3),
  ),
  ...VIEWS.flatMap((view) => [
    versus(`Pan frame with a live feed, ${view}, against G6`, `${OURS}, live`, `${G6}, live`, `pan with feed ${view}`),
    versus(`100 new statuses, ${view}, against G6`, `${OURS}, live`, `${G6}, live`, `message ${view}`),
  ]),
  versus('Heap at 10,000, against G6', OURS, G6, 'heap', 4),
  versus('Toggle at 100,000, at zoom 1, against ours at 10,000', HUGE, OURS, 'toggle at zoom 1', 0.5),
  versus('Pan frame at 100,000, at zoom 1, against ours at 10,000', HUGE, OURS, 'pan at zoom 1', 0.5),
  {
    what: 'Neighbourhood of 50 at 100,000, against our toggle there',
    ours: [HUGE, 'neighbourhood'],
    other: [HUGE, 'toggle at zoom 1'],
    least: 1 / 3,
  },
  {
    what: 'Longest task while loading 100,000, against the whole load',
    ours: [HUGE, 'longest task'],
    other: [HUGE, 'first picture'],
    least: 10,
  },
];

function isFrame(measure: string): boolean {
  return /^(pan|zoom|drag)/.test(measure);
}

/** The mean of frames, so that the few slow ones count; the median of anything else. */
function figureOf(measure: string, values: readonly number[]): number {
  return isFrame(measure) ? values.reduce((sum, value) => sum + value) / values.length : quantile(values, 0.5);
}

export function format(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 });
}

function cell(result: Result, measure: string): string {
  const values = result.samples.get(measure);
  if (!values) return result.failure ? `failed: ${result.failure}` : '';
  const figure = `${format(figureOf(measure, values))} ${measure === 'heap' ? 'MB' : 'ms'}`;
  return isFrame(measure) ? `${figure} (${format(quantile(values, 0.95))})` : figure;
}

function verdictOn(ratio: number, least: number): string {
  if (Number.isNaN(ratio)) return 'not measured';
  return ratio >= least ? 'met' : 'MISSED';
}

/** The targets whose two sides were run, and whether none is missed. A side that failed meets no target. */
export function judge(results: ReadonlyMap<string, Result>): { table: string; met: boolean } {
  const rows = TARGETS.filter(({ ours, other }) => results.has(ours[0]) && results.has(other[0])).map(
    ({ what, ours, other, least }) => {
      const [mine, theirs] = [ours, other].map(([name, measure]) => {
        const values = results.get(name)!.samples.get(measure);
        return values ? figureOf(measure, values) : NaN;
      });
      const ratio = theirs / mine;
      const verdict = verdictOn(ratio, least!);
      const cells = [ours, other].map(([name, measure]) => cell(results.get(name)!, measure));
      return [
        what,
        ...cells,
        Number.isNaN(ratio) ? '' : `${format(ratio)} ×`,
        least ? `${Number(least.toFixed(2))} ×: ${verdict}` : '',
      ];
    },
  );
  return {
    table: table([['What', 'Ours', 'Other', 'Other ÷ ours', 'Target'], ...rows]),
    met: rows.every((row) => !/MISSED|not measured/.test(row[4])),
  };
}

/** Every measure of our own cases. */
export function ownFigures(results: ReadonlyMap<string, Result>): string {
  const own = [...results].filter(([name]) => name.startsWith('ours'));
  const measures = new Set(['first picture', ...own.flatMap(([, { samples }]) => [...samples.keys()])]);
  return table([
    ['Ours', ...own.map(([name]) => name.replace(/ours ([^\s,]+)/, '`$1`'))],
    ...[...measures].map((measure) => [measure, ...own.map(([, result]) => cell(result, measure))]),
  ]);
}
