import { expectProperty } from '@support/properties';
import fc from 'fast-check';
import { DagError } from '../../problem';
import { readGraph } from '../read';

const LABEL = 'Größe 图 😀 שלום';
const TEXT = JSON.stringify({ nodes: [{ id: 'a', label: LABEL }] }, null, 2).replaceAll('\n', '\r\n');

const utf8 = (text: string) => new TextEncoder().encode(text);
const singleBytes = (text: string) => Uint8Array.from(text, (char) => char.charCodeAt(0));
function utf16(text: string, littleEndian: boolean) {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), littleEndian);
  return view.buffer;
}

describe('a file', () => {
  it('may be UTF-8 or UTF-16, with or without a mark', () => {
    for (const text of [TEXT, `\ufeff${TEXT}`]) {
      for (const input of [text, utf8(text), utf8(`cut${text}`).subarray(3), utf16(text, true), utf16(text, false)]) {
        expect(readGraph(input).nodes[0]['label']).toBe(LABEL);
      }
    }
  });

  it('in a legacy code page is read only when that is named', () => {
    const bytes = singleBytes('[\n{"id":"caf\xe9 \x80"}]');
    expect(() => readGraph(bytes)).toThrowError(DagError, /line 2, column 11.*legacy code page/);
    expect(readGraph(bytes, { encoding: 'windows-1252' }).nodes[0].id).toBe('café €');
    expect(() => readGraph(bytes, { encoding: 'runes' })).toThrowError(DagError, /no encoding "runes"/);
  });

  it('with a mark is read by its mark, whatever the option', () => {
    expect(readGraph(utf8(`\ufeff${TEXT}`), { encoding: 'windows-1252' }).nodes[0]['label']).toBe(LABEL);
  });

  it('that is compressed or in UTF-32 is named as such', () => {
    expect(() => readGraph(singleBytes('\x1f\x8b\x08\0'))).toThrowError(DagError, /compressed/);
    expect(() => readGraph(singleBytes('[\0\0\0]\0\0\0'))).toThrowError(DagError, /UTF-32/);
  });

  it('that the host has decoded wrongly gets a warning', () => {
    const text = new TextDecoder().decode(singleBytes('[{"id":"caf\xe9"}]'));
    expect(readGraph(text).warnings.map(({ code }) => code)).toEqual(['bad-encoding']);
  });
});

describe('text that is not JSON', () => {
  const cases: [string, RegExp][] = [
    [' \n', /empty/],
    ['{\r\n  // all\r\n}', /line 2, column 3.*a comment/],
    ['[\r{"id":"a"},\r]', /line 2, column 11.*trailing comma/],
    ['{"nodes":[],}', /column 12.*trailing comma/],
    ["{'nodes':[]}", /column 2.*kind of quote/],
    ['{nodes:[]}', /column 2.*a name in double quotes/],
    ['{"nodes" []}', /column 10.*a colon/],
    ['[{"id":"a"} {"id":"b"}]', /column 13.*a comma/],
    ['[{"x":NaN}]', /column 7.*a value that JSON does not have/],
    ['[{"id":"C:\\dir"}]', /column 11.*backslash/],
    ['[{"id":"a\nb"}]', /line 1, column 10.*line break/],
    ['[{"id":"a', /column 8.*cut short/],
    ['{"nodes":[', /cut short/],
    ['{}\n{}', /line 2, column 1.*after the end/],
    ['{\u00a0}', /invisible character/],
    ['<!doctype html>', /HTML/],
    ['```json\n{}\n```', /Markdown/],
  ];
  for (const [text, message] of cases) {
    it(`gets its where and cause: ${JSON.stringify(text)}`, () => {
      expect(() => readGraph(text)).toThrowError(DagError, message);
    });
  }

  it('is never blamed before its fault', () => {
    const property = fc.property(fc.json(), (json) => {
      throwUnless(() => readGraph(`[${json},\n@]`)).toThrowError(DagError, /line 2, column 1,/);
    });
    expectProperty(property, { seed: 1 });
  });

  it('is refused for its brackets only outside quotes', () => {
    const brackets = '['.repeat(1_000_001);
    expect(() => readGraph(brackets)).toThrowError(DagError, /1,000,000 nested brackets/);
    expect(readGraph(`[{"id":"\\"${brackets}"}]`).nodes.length).toBe(1);
  });
});
