import { DagError, type Fields, type ImpliedEdgesOption, type Move, type SiblingOrder } from 'ngx-dag-group/core';
import { isAbsent, isFiniteNumber, isRecord } from 'ngx-dag-group/internal';
import type { Anchor } from '../camera-request';
import type { Highlight, Viewport } from '../events';
import { WHOLE_GRAPH } from '../state';

export const VERSION = 1;
const MAX_CHARACTERS = 200_000_000;

/** A position given by hand. */
export interface SavedPosition extends Move {
  readonly id: string;
  /** The combo that was drilled into when it was given. */
  readonly root?: string;
}

/** A number of steps. JSON has no `Infinity`. */
export type SavedSteps = number | 'all';

/** What is hidden. */
export interface SavedFilter {
  readonly hidden: readonly string[];
  /** What is shown although a mapper hides it. */
  readonly shown: readonly string[];
  readonly neighbourhood: {
    readonly ids: readonly string[];
    readonly upstream: SavedSteps;
    readonly downstream: SavedSteps;
    readonly port?: string;
    /** The items that have joined it since. */
    readonly added: readonly string[];
    /** The combos that it has opened. */
    readonly opened: readonly string[];
  } | null;
  /** The order of siblings in the filtered picture. */
  readonly order: SiblingOrder | null;
  /** `null` leaves it to the component's input, as for `impliedEdges`. */
  readonly bridging: boolean | null;
  readonly impliedEdges: ImpliedEdgesOption | null;
}

/** The view state as JSON. It holds no part of the graph but ids. */
export interface SavedState {
  readonly version: number;
  readonly collapsed: readonly string[];
  readonly positions: readonly SavedPosition[];
  /** The order of siblings that edits have left, or `null` for the layout's own. */
  readonly order: SiblingOrder | null;
  readonly selection: readonly string[];
  /** The combo that is drilled into. */
  readonly root: string | null;
  /** `null` before anything was shown. */
  readonly viewport: Viewport | null;
  /** An item near the middle of the view, and its place there. */
  readonly anchor: Anchor | null;
  /** Without it, the data says what is hidden. */
  readonly filter?: SavedFilter;
  readonly highlight?: Highlight;
}

/** Checks a saved state, or its JSON text, and copies it. What is absent counts as empty. */
export function readState(input: unknown): SavedState {
  const state = record(typeof input === 'string' ? parse(input) : input, 'it');
  const version = state['version'];
  if (isFiniteNumber(version) && version > VERSION) {
    const message = `The saved state has version ${version}, and this release reads up to ${VERSION}. Update ngx-dag-group.`;
    throw new DagError('bad-state', message);
  }
  if (version !== VERSION) throw broken('version', String(VERSION));
  const field = fieldsOf(state, '');
  return {
    version,
    collapsed: field('collapsed', listOf(id)) ?? [],
    positions: field('positions', listOf(position)) ?? [],
    order: field('order', listOf(listOf(id))),
    selection: field('selection', listOf(id)) ?? [],
    root: field('root', id),
    viewport: field('viewport', viewport),
    anchor: field('anchor', itemAtPoint),
    filter: field('filter', filter) ?? undefined,
    highlight: field('highlight', highlight) ?? undefined,
  };
}

type Reader<T> = (value: unknown, path: string) => T;

/** Reads the fields of an object by name. One that is absent is `null`. */
function fieldsOf(value: unknown, path: string): <T>(name: string, read: Reader<T>) => T | null {
  const fields = record(value, path);
  return (name, read) => (isAbsent(fields[name]) ? null : read(fields[name], path ? `${path}.${name}` : name));
}

function oneOf<const T>(choices: readonly T[]): Reader<T> {
  return (value, path) => {
    if (!choices.includes(value as T)) throw broken(path, `one of: ${choices.join(', ')}`);
    return value as T;
  };
}

function filter(value: unknown, path: string): SavedFilter {
  const field = fieldsOf(value, path);
  return {
    hidden: field('hidden', listOf(id)) ?? [],
    shown: field('shown', listOf(id)) ?? [],
    neighbourhood: field('neighbourhood', neighbourhood),
    order: field('order', listOf(listOf(id))),
    bridging: field('bridging', oneOf([true, false])),
    impliedEdges: field('impliedEdges', oneOf(['show', 'hide'])),
  };
}

function neighbourhood(value: unknown, path: string): SavedFilter['neighbourhood'] {
  const field = fieldsOf(value, path);
  return {
    ids: field('ids', listOf(id)) ?? [],
    upstream: field('upstream', steps) ?? 0,
    downstream: field('downstream', steps) ?? 0,
    ...portIn(value, path),
    added: field('added', listOf(id)) ?? [],
    opened: field('opened', listOf(id)) ?? [],
  };
}

function steps(value: unknown, path: string): SavedSteps {
  if (value === 'all' || (Number.isInteger(value) && (value as number) >= 0)) return value as SavedSteps;
  throw broken(path, 'a whole number of 0 or more, or "all"');
}

function highlight(value: unknown, path: string): Highlight | undefined {
  const field = fieldsOf(value, path);
  const kind = field('kind', oneOf(['set', 'lineage', 'upstream', 'downstream', 'paths'])) ?? 'set';
  const ids = field('ids', listOf(id));
  return ids?.length ? { kind, ids, ...portIn(value, path) } : undefined;
}

function portIn(value: unknown, path: string): { port?: string } {
  const port = fieldsOf(value, path)('port', id);
  return port === null ? {} : { port };
}

function parse(text: string): unknown {
  if (text.length > MAX_CHARACTERS) throw broken('it', `shorter than ${MAX_CHARACTERS} characters`);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new DagError('bad-state', `The saved state is not JSON: ${(cause as Error).message}`, [], { cause });
  }
}

function broken(path: string, wanted: string): DagError {
  return new DagError('bad-state', `The saved state is broken: ${path} must be ${wanted}.`);
}

function record(value: unknown, path: string): Fields {
  if (!isRecord(value)) throw broken(path, 'an object');
  return value;
}

function listOf<T>(read: Reader<T>): Reader<T[]> {
  return (value, path) => {
    if (!Array.isArray(value)) throw broken(path, 'a list');
    return Array.from(value as unknown[], (entry, index) => read(entry, `${path}[${index}]`));
  };
}

function id(value: unknown, path: string): string {
  if (typeof value !== 'string' && !isFiniteNumber(value)) throw broken(path, 'an id');
  return String(value);
}

function number(value: unknown, path: string, name: string): number {
  const found = record(value, path)[name];
  if (!isFiniteNumber(found) || Math.abs(found) > 1e12) throw broken(`${path}.${name}`, 'a number within ±1e12');
  return found;
}

function itemAtPoint(value: unknown, path: string): Anchor {
  return { id: id(record(value, path)['id'], `${path}.id`), x: number(value, path, 'x'), y: number(value, path, 'y') };
}

function position(value: unknown, path: string): SavedPosition {
  const { push, root, relative } = record(value, path);
  const move = { ...itemAtPoint(value, path), push: push !== false, ...(relative === true && { relative }) };
  return { ...move, root: id(root ?? WHOLE_GRAPH, `${path}.root`) };
}

function viewport(value: unknown, path: string): Viewport {
  const [x, y, zoom] = ['x', 'y', 'zoom'].map((name) => number(value, path, name));
  if (zoom <= 0) throw broken(`${path}.zoom`, 'above 0');
  return { x, y, zoom };
}
