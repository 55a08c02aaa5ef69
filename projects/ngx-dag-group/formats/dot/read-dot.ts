import { DagError, type Graph } from 'ngx-dag-group/core';
import { quote } from 'ngx-dag-group/internal';
import { FileBuilder } from '../drawing/file-builder';
import { sourceOf, type FileInput, type FileOptions } from '../text/source';
import { DotConverter } from './convert';
import { parseDot } from './parser';

/**
 * Reads a file in Graphviz's DOT language. Clusters become combos, and attributes that are not drawn are kept in `data`.
 *
 * @throws DagSyntaxError for text that is not DOT, and DagError for a wrong encoding or a graph that is over a limit.
 *
 * @example
 * ```ts
 * const graph = readDot('digraph { subgraph cluster_build { compile -> link } link -> test }');
 * ```
 */
export function readDot(input: FileInput, options?: FileOptions): Graph {
  const { text, warnings } = sourceOf(input, options, charsetOf);
  const { document, hasMore, splitName } = parseDot(text);
  const builder = new FileBuilder(warnings);
  if (hasMore) builder.warn('bad-value', 'The file holds several graphs. Only the first is read.');
  if (splitName) {
    builder.warn('bad-syntax', `DOT splits ${quote(splitName)} after the number. Put such a name in double quotes.`);
  }
  return new DotConverter(document, builder).convert();
}

/** The graph's `charset`. Only parsing tells it from the same word in a comment or a label. */
function charsetOf(text: string): string | undefined {
  let name = /\bcharset"?\s*=\s*"?([\w-]+)/.exec(text)?.[1];
  if (!name) return undefined;
  try {
    const { document } = parseDot(text);
    name = document.attributesIn(document.root, 'graph').get('charset')?.toString();
  } catch (error) {
    // In Big5 half a character can look like a backslash. A true fault shows again once the text is decoded.
    if (!(error instanceof DagError) || error.code !== 'bad-syntax') throw error;
  }
  return name?.replace(/^(latin|big)-/i, '$1');
}
