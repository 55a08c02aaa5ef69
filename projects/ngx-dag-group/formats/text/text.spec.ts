import { DagError } from 'ngx-dag-group/core';
import { markupToText } from './markup';
import { sourceOf } from './source';
import { syntaxError } from './syntax-error';

const TEXT = 'graph\nGröße 图 😀\nend';
const declared = (text: string) => /charset=(\S+)/.exec(text)?.[1];

describe('the text of a file', () => {
  it('is the same for any mark, UTF-16 and line end', () => {
    for (const mark of ['', '\ufeff']) {
      for (const end of ['\n', '\r\n', '\r']) {
        const text = mark + TEXT.replaceAll('\n', end);
        const inputs = [text, Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()];
        for (const input of inputs) expect(sourceOf(input)).toEqual({ text: TEXT, warnings: [] });
      }
    }
  });

  it('is in the encoding that it declares, unless a mark or the option says otherwise', () => {
    const text = 'charset=latin1 café';
    expect(sourceOf(Buffer.from(text, 'latin1'), {}, declared).text).toBe(text);
    expect(sourceOf(Buffer.from(`\ufeff${text}`), {}, declared).text).toBe(text);
    expect(sourceOf(Buffer.from(text), { encoding: 'utf-8' }, declared).text).toBe(text);
    expect(sourceOf(Buffer.from('charset=UTF-16 é'), {}, declared).text).toBe('charset=UTF-16 é');
    expect(() => sourceOf(Buffer.from('charset=runes'), {}, declared)).toThrowError(DagError, /declares.*"runes"/);
  });

  it('must be text or bytes', () => {
    expect(() => sourceOf({} as string)).toThrowError(DagError, /text or bytes/);
  });
});

describe('a syntax error', () => {
  it('gives line, column and cause', () => {
    const { code, line, column, message } = syntaxError('DOT', 'a\nb ? c\nd', 4, 'expected a name');
    expect([code, line, column]).toEqual(['bad-syntax', 2, 3]);
    expect(message).toBe('This is not valid DOT: line 2, column 3, at "? c": expected a name.');
  });
});

describe('markup', () => {
  const cases = [
    ['<b>a</b>b<BR/>c<br><br>d', 'ab\nc\n\nd'],
    ['<html><head><title>t</title></head><p>a\n  b</p><p>c</p>', 'a b\nc'],
    ['<table><tr><td>a</td><td title="x>y">b</td></tr><tr><td>c</td></tr></table>', 'a b\nc'],
    ['a<script>alert("<b>")</script><img src=x onerror=alert(1)><!-- <br> -->b', 'ab'],
    ['&lt;b&gt; &amp;amp; &#233;&#x1F600; &rarr; &nope; &#0;', '<b> &amp; é😀 → &nope; \ufffd'],
    ['List<String> a < b', 'List<String> a < b'],
  ];
  for (const [markup, text] of cases) it(`becomes text: ${markup}`, () => expect(markupToText(markup)).toBe(text));
});
