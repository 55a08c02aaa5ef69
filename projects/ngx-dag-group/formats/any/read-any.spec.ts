import { pipelineTexts } from '@support/diagram-texts';
import { DagError, readGraph } from 'ngx-dag-group/core';
import { DagSyntaxError } from '../text/syntax-error';
import { readAny } from './read-any';

const idsIn = (input: Parameters<typeof readAny>[0]) =>
  readAny(input)
    .nodes.map(({ id }) => id)
    .join(' ');

describe('readAny', () => {
  it('tells each format, in each encoding and with each line end', () => {
    const { dot, mermaid, graphml, elk } = pipelineTexts(2);
    for (const clean of [dot(), mermaid(), graphml(), elk(), '{\n"nodes":[{"id":"n0"},{"id":"n1"}]}']) {
      const expected = readAny(clean);
      expect(expected.nodes.map(({ id }) => id)).toEqual(['n0', 'n1']);
      for (const text of [`\ufeff${clean}`, `\n${clean}`.replaceAll('\n', '\r\n'), clean.replaceAll('\n', '\r')]) {
        for (const input of [
          text,
          Buffer.from(text),
          Buffer.from(text, 'utf16le'),
          Buffer.from(text, 'utf16le').swap16(),
        ]) {
          expect(readAny(input).data).toEqual(expected.data);
        }
      }
    }
  });

  it('looks past comments, and tells the two kinds of `graph` apart', () => {
    expect(idsIn('/* x */ # y\ngraph TD { a }')).toBe('a');
    expect(idsIn('---\ntitle: t\n---\n%% x\ngraph TD\n a{b}')).toBe('a');
    expect(idsIn('<?xml version="1.0"?><!-- <svg> --><graphml><graph><node id="a"/></graph></graphml>')).toBe('a');
  });

  it('honours a declared encoding', () => {
    const xml = '<?xml version="1.0" encoding="ISO-8859-1"?><graphml><graph><node id="é"/></graph></graphml>';
    for (const text of ['graph { charset=latin1 é }', xml]) expect(idsIn(Buffer.from(text, 'latin1'))).toBe('é');
  });

  it('takes parsed data, and a graph as it is', () => {
    const graph = readGraph([{ id: 'a' }]);
    expect(readAny(graph)).toBe(graph);
    expect(idsIn({ id: 'root', children: [{ id: 'a', width: 9 }] })).toBe('a');
    expect(idsIn({ id: 'root', children: [{ id: 'a' }] })).toBe('root a');
  });

  it('reads the first flowchart or DOT block of a Markdown page', () => {
    const block = (language: string, code: string, fence = '```') => `${fence}${language}\n${code}\n${fence}\n`;
    const before =
      '[![badge](x)](y)\n# Title\n' +
      block('js', 'graph {}') +
      block('md', block('dot', 'graph { quoted }'), '````') +
      block('mermaid', 'pie\n "a": 1');
    expect(idsIn(before + block('mermaid', 'graph\na') + block('dot', 'graph { b }'))).toBe('a');
    expect(idsIn(before + block('{dot}', 'graph { b }', '~~~'))).toBe('b');
    expect(idsIn(`<p>x</p>\n${block('', 'flowchart LR\nc').replace(/^/gm, '> ')}`)).toBe('c');
    expect(() => readAny(before)).toThrowError(DagError, /Mermaid "pie"/);
    expect(() => readAny(`# Title\n\n${block('dot', 'graph { a -> b }')}`)).toThrowError(
      DagSyntaxError,
      /line 4, column 11/,
    );
  });

  it('lets the likeliest reader name a fault', () => {
    const faults = {
      '': /empty/,
      '{"nodes": [}': /not JSON/,
      'digraph my-graph {}': /not valid DOT/,
      'flowchart XY': /not valid Mermaid/,
      'erDiagram\n a': /"erDiagram"/,
      '<?xml version="1.0"?><svg/>': /not GraphML/,
      'Just some words': /not DOT, Mermaid, GraphML or JSON/,
    };
    for (const [text, message] of Object.entries(faults)) expect(() => readAny(text)).toThrowError(DagError, message);
    expect(() => readAny(Buffer.from([0x1f, 0x8b, 8, 0]))).toThrowError(DagError, /compressed/);
  });
});
