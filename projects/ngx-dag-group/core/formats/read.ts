import type { Fields } from '../model/elements';
import { Graph } from '../model/graph';
import { isRecord } from '../model/values';
import { DagError } from '../problem';
import { finish, STRIDE, type Pauses, type Steps } from '../steps';
import { Builder, type Reader } from './builder';
import { detectFormat } from './detect';
import type { GraphFormat, ReadOptions } from './input';
import { readCytoscape } from './readers/cytoscape';
import { readG6v3 } from './readers/g6-v3';
import { readG6v4 } from './readers/g6-v4';
import { readG6v5, readG6v5Beta } from './readers/g6-v5';
import { readNgxGraph } from './readers/ngx-graph';
import { readNiceDagFlatten, readNiceDagHierarchy } from './readers/nice-dag';
import { readReactFlow } from './readers/react-flow';
import { bytesOf, decode, decodingLoss } from './text/decode';
import { parseJson } from './text/json';
import { unwrap } from './unwrap';
import { describe, fieldsOf, notAGraph } from './values';

const READERS: Readonly<Record<GraphFormat, Reader>> = {
  'g6-v5': readG6v5,
  'g6-v5-beta': readG6v5Beta,
  'g6-v4': readG6v4,
  'g6-v3': readG6v3,
  'nice-dag-hierarchy': readNiceDagHierarchy,
  'nice-dag-flatten': readNiceDagFlatten,
  'ngx-graph': readNgxGraph,
  cytoscape: readCytoscape,
  'react-flow': readReactFlow,
};

/** About how often reading passes over each element. */
const PASSES = 3;

/**
 * Reads a graph in any supported format, from an object, an array, JSON text or a file's bytes. A `Graph` is returned
 * as it is. The input is never written to. Faults that can be worked around are listed in the graph's `warnings`.
 *
 * @throws DagError if the input is not a graph, contradicts itself or is over a limit.
 *
 * @example
 * ```ts
 * const graph = readGraph({ nodes: [{ id: 'a' }, { id: 'b' }], edges: [{ source: 'a', target: 'b' }] });
 * const fromFile = readGraph(await file.arrayBuffer(), { format: 'cytoscape' });
 * ```
 */
export function readGraph(input: unknown, options?: ReadOptions): Graph {
  return finish(readGraphSteps(input, options));
}

/**
 * `readGraph` with a pause every few thousand elements. Parsing text is one step. Data that has
 * changed little is read faster with the graph that it gave before, as `old`.
 */
export function* readGraphSteps(input: unknown, options?: ReadOptions, old?: Graph): Steps<Graph> {
  if (input instanceof Graph) return input;
  const bytes = bytesOf(input);
  const text = bytes ? decode(bytes, options?.encoding) : input;
  const document = typeof text === 'string' ? parseJson(text) : input;
  checkPlain(document);
  const [data, beside] = unwrap(document);

  const lists = Array.isArray(data) ? [data] : Object.values(fieldsOf(data)).filter(Array.isArray);
  const expectedPauses = 1 + (PASSES * lists.reduce((sum, list) => sum + list.length, 0)) / STRIDE;
  const builder = new Builder(old);
  const loss = typeof input === 'string' ? decodingLoss(input) : undefined;
  if (loss) builder.warn(loss);
  const work = read(data, builder, options?.format ?? fieldsOf(data)['dagFormat'] ?? detectFormat(data), beside);
  for (let pauses = 0; ; pauses++) {
    const step = work.next();
    if (step.done) return step.value;
    // The estimate is rough. `tanh` keeps the share growing, and under 1, however far off it is.
    yield Math.tanh(pauses / expectedPauses);
  }
}

function* read(data: unknown, builder: Builder, format: unknown, beside?: Fields): Pauses<Graph> {
  if (typeof format !== 'string' || !Object.hasOwn(READERS, format)) {
    throw new DagError('bad-option', `There is no format ${describe(format)}. Use ${Object.keys(READERS).join(', ')}.`);
  }
  const rest = yield* READERS[format as GraphFormat](data, builder);
  return yield* builder.build({ ...beside, ...rest, dagFormat: undefined });
}

/** Refuses what is not plain data. A promise, a file or a map has no fields, and would pass for an empty graph. */
function checkPlain(data: unknown): void {
  if (Array.isArray(data)) return;
  if (!isRecord(data)) throw notAGraph(`the input is ${describe(data)}, not an object or a list`);
  const kind = Object.prototype.toString.call(data).slice('[object '.length, -1);
  if (kind !== 'Object' && kind !== 'Module') {
    throw notAGraph(`the input is a ${kind}. Pass the data, text or bytes in it`);
  }
}
