import fc from 'fast-check';
import { draw, measure, node } from '../display.fixtures';
import type { NodeStyle } from '../mappers';
import { markAttributes } from '../marks/mark-attributes';
import { textBlock } from './text';

const wrapped = (text: string, characters: number) =>
  textBlock(text, { wordWrap: true }, 10 * characters, measure).lines;

describe('wrapped text', () => {
  it('breaks names after their separators, and keeps punctuation with its word', () => {
    expect(wrapped('lake.raw.page_views/by-hour', 9)).toEqual(['lake.raw.', 'page_', 'views/by-', 'hour']);
    expect(wrapped('costs (net), "v3.14"!', 9)).toEqual(['costs', '(net),', '"v3.14"!']);
    expect(wrapped('module `main`', 9)).toEqual(['module', '`main`']);
  });

  it('breaks scripts that have no spaces between their words', () => {
    expect(wrapped('รายงานประจำเดือน', 8)).toEqual(['รายงาน', 'ประจำ', 'เดือน']);
    expect(wrapped('数据处理。完成', 4)).toEqual(['数据', '处理。', '完成']);
  });

  it('breaks a word that no line can hold', () => {
    expect(wrapped('a 0123456789abcdef', 8)).toEqual(['a 012345', '6789abcd', 'ef']);
  });

  it('loses nothing, splits no character, and stays within its width', () => {
    const characters = fc.constantFrom('a', 'b', '7', ' ', '.', '_', '(', '"', 'ก', '数', 'ש', 'e\u0301', '👍🏽');
    const property = fc.property(fc.array(characters, { maxLength: 40, size: 'max' }), fc.nat(9), (parts, extra) => {
      const text = parts.join('');
      const lines = wrapped(text, 3 + extra);
      expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
      expect(lines.filter((line) => measure(line) > 10 * (3 + extra) || /^(\u0301|🏽)/u.test(line))).toEqual([]);
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });

  it('gets the lines that a given height holds', () => {
    const { marks } = draw(node({ label: 'abcdefghijklmnopqrstuvwxyz', labelWordWrap: true, size: [100, 40] }));
    expect(marks.flatMap((mark) => (mark.kind === 'text' ? mark.text : []))).toEqual(['abcdefgh', 'ijklmno…']);
  });
});

describe('the direction of a label', () => {
  const written = (style: NodeStyle, rtl: boolean) =>
    draw(node(style), undefined, { rtl })
      .marks.filter(({ kind }) => kind === 'text')
      .map((mark) => markAttributes(mark))
      .map((attributes) => `${attributes['direction']} ${attributes['text-anchor']}`);

  it('is that of its first letter, and in mixed text that of a right-to-left page', () => {
    const labels = ['done!', '3 שלבים', 'SQL חדש'];
    expect(labels.flatMap((label) => written({ label }, false))).toEqual(['ltr middle', 'rtl middle', 'ltr middle']);
    expect(labels.flatMap((label) => written({ label }, true))).toEqual(['ltr middle', 'rtl middle', 'rtl middle']);
  });

  it('is the same in all lines, and leaves the label on its side of the shape', () => {
    expect(written({ label: 'שלב\nSQL', labelPlacement: 'right' }, false)).toEqual(['rtl end', 'rtl end']);
  });
});
