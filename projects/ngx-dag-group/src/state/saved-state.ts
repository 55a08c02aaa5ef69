import {
  DagError,
  ɵisFiniteNumber as isFiniteNumber,
  ɵisRecord as isRecord,
  type Fields,
  type Move,
  type SiblingOrder,
} from 'ngx-dag-group/core';
import { changedSet, replacedList } from './collections';
import type { Viewport } from './events';
import { WHOLE_GRAPH, type Anchor } from './state';
import type { Store } from './store';
import { setViewport } from './view-commands';

const VERSION = 1;
const MOST_CHARACTERS = 200_000_000;

/** A position given by hand. */
export interface SavedPosition extends Move {
  readonly id: string;
  /** The combo that was drilled into when it was given. */
  readonly root?: string;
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
}

export function saveState(store: Store): SavedState {
  const { collapsed, moves, order, selection, root } = store.state;
  const last = store.cameraQueue.at(-1);
  const asked = last?.kind === 'set' ? last : undefined;
  const viewport = asked?.viewport ?? store.viewport.value;
  return {
    version: VERSION,
    collapsed: [...collapsed],
    positions: [...moves].flatMap(([within, pinned]) =>
      [...pinned].map(([id, { x, y, push }]) => ({ id, x, y, push, ...(within !== WHOLE_GRAPH && { root: within }) })),
    ),
    order: order?.map((siblings) => [...siblings]) ?? null,
    selection: [...selection],
    root: root === WHOLE_GRAPH ? null : root,
    viewport: viewport && { ...viewport },
    anchor: (asked ? asked.anchor : store.view?.anchorOnScreen()) ?? null,
  };
}

export function restoreState(store: Store, input: unknown): void {
  store.run(() => {
    const saved = readState(input);
    const { graph, collapsed, selection, epoch } = store.state;
    const moves = new Map<string, Map<string, Move>>();
    for (const { id, root = WHOLE_GRAPH, x, y, push } of saved.positions) {
      if (graph.item(id)) moves.set(root, (moves.get(root) ?? new Map<string, Move>()).set(id, { x, y, push }));
    }
    store.update({
      collapsed: changedSet(
        collapsed,
        saved.collapsed.filter((id) => graph.isCombo(id)),
        collapsed,
      ),
      moves,
      order: saved.order ?? undefined,
      selection: replacedList(
        selection,
        [...new Set(saved.selection)].filter((id) => graph.element(id)),
      ),
      root: saved.root !== null && graph.isCombo(saved.root) ? saved.root : WHOLE_GRAPH,
      epoch: epoch + 1,
      past: [],
      future: [],
    });
    if (saved.viewport) setViewport(store, saved.viewport, saved.anchor ?? undefined);
  });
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
  const field = <T>(name: string, read: (value: unknown, path: string) => T): T | null =>
    state[name] === undefined || state[name] === null ? null : read(state[name], name);
  return {
    version,
    collapsed: field('collapsed', listOf(id)) ?? [],
    positions: field('positions', listOf(position)) ?? [],
    order: field('order', listOf(listOf(id))),
    selection: field('selection', listOf(id)) ?? [],
    root: field('root', id),
    viewport: field('viewport', viewport),
    anchor: field('anchor', placed),
  };
}

function parse(text: string): unknown {
  if (text.length > MOST_CHARACTERS) throw broken('it', `shorter than ${MOST_CHARACTERS} characters`);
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

function listOf<T>(read: (value: unknown, path: string) => T): (value: unknown, path: string) => T[] {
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

function placed(value: unknown, path: string): Anchor {
  return { id: id(record(value, path)['id'], `${path}.id`), x: number(value, path, 'x'), y: number(value, path, 'y') };
}

function position(value: unknown, path: string): SavedPosition {
  const { push, root } = record(value, path);
  return { ...placed(value, path), push: push !== false, root: id(root ?? WHOLE_GRAPH, `${path}.root`) };
}

function viewport(value: unknown, path: string): Viewport {
  const [x, y, zoom] = ['x', 'y', 'zoom'].map((name) => number(value, path, name));
  if (zoom <= 0) throw broken(`${path}.zoom`, 'above 0');
  return { x, y, zoom };
}
