import { DagError, Graph, readGraph, type GraphInput } from 'ngx-dag-group/core';
import { bytesOf, finishSavedGraph, parseJson } from 'ngx-dag-group/internal';
import { readDot } from '../dot/read-dot';
import { isElk, readElk } from '../elk/read-elk';
import { readGraphml } from '../graphml/read-graphml';
import { readMermaid } from '../mermaid/read-mermaid';
import { roughTextOf, sourceOf, type FileInput, type FileOptions } from '../text/source';
import { isDot, isFlowchart, isGraphml, isOtherDiagram, likelyFormat } from './detect';
import { codeBlocksOf, type CodeBlock } from './markdown';

type Read = (input: FileInput, options?: FileOptions) => Graph;

const READERS = { dot: readDot, mermaid: readMermaid, graphml: readGraphml, json: readJson } satisfies Record<
  string,
  Read
>;

/**
 * Reads a graph in any format, which it tells by the content: DOT, Mermaid, GraphML, ELK JSON, or any that `readGraph`
 * reads. Of a Markdown page it reads the first flowchart or DOT block.
 *
 * @throws DagError as the format's own reader does, or if the input is in none of the formats.
 *
 * @example
 * ```ts
 * const graph = readAny(await file.arrayBuffer());
 * ```
 */
export function readAny(input: GraphInput, options?: FileOptions): Graph {
  if (input instanceof Graph) return input;
  if (typeof input !== 'string' && !bytesOf(input)) return readData(input, input);
  const file = input as FileInput;
  // Each reader decodes the file again, as only it knows where the file declares its encoding.
  const text = roughTextOf(file, options);
  if (isDot(text)) return readDot(file, options);
  if (isFlowchart(text)) return readMermaid(file, options);
  if (isGraphml(text)) return readGraphml(file, options);
  const inPage = /```|~~~/.test(text) && readPage(sourceOf(file, options).text);
  if (inPage) return inPage;
  const format = likelyFormat(text);
  if (format) return READERS[format](file, options);
  // A wrong encoding is the better thing to report.
  sourceOf(file, options);
  throw new DagError('not-a-graph', 'This is not DOT, Mermaid, GraphML or JSON, nor Markdown with a diagram in it.');
}

function readJson(input: FileInput, options?: FileOptions): Graph {
  const { text, warnings } = sourceOf(input, options);
  const data = parseJson(text);
  // Only from the text do the readers warn of lost characters, and refuse a bare string.
  return readData(data, warnings.length || typeof data === 'string' ? text : data);
}

/** Reads `input` with the reader that its parsed form calls for. */
function readData(parsed: unknown, input: unknown): Graph {
  return isElk(parsed) ? readElk(input as object) : finishSavedGraph(readGraph(input));
}

function readPage(page: string): Graph | undefined {
  // Empty lines in front give an error the line that it has in the page.
  const inPlace = ({ code, linesBefore }: CodeBlock): string => '\n'.repeat(linesBefore) + code;
  let otherDiagram: CodeBlock | undefined;
  for (const block of codeBlocksOf(page)) {
    const { language, code } = block;
    if (language === 'mermaid' && isOtherDiagram(code)) otherDiagram ??= block;
    else if (/^(dot|graphviz|gv)$/.test(language) || (!language && isDot(code))) return readDot(inPlace(block));
    else if (language === 'mermaid' || (!language && isFlowchart(code))) return readMermaid(inPlace(block));
  }
  // This refuses it by name.
  return otherDiagram && readMermaid(inPlace(otherDiagram));
}
