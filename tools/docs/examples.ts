import { readFileSync } from 'node:fs';

export interface Example {
  page: string;
  /** The line of the page on which the code starts. */
  line: number;
  language: 'ts' | 'html';
  code: string;
}

const FENCED = /^(?<indent> *)(?<fence>`{3,})(?<language>\w*).*\n(?<code>[^]*?)^\k<indent>\k<fence>$/;
const GIVEN = /^ *<!-- given\n(?<given>[^]*?)-->/;
const BLOCKS = new RegExp(`${FENCED.source}|${GIVEN.source}`, 'gm');

/** The `ts` and `html` blocks of a Markdown page, and its hidden `given` blocks, in order. */
export function readExamples(page: string): Example[] {
  const text = readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
  return [...text.matchAll(BLOCKS)].flatMap(({ index, groups }): Example[] => {
    const { language = 'ts', code, given } = groups!;
    if (!['ts', 'typescript', 'html'].includes(language)) return [];
    const line = text.slice(0, index).split('\n').length + 1;
    return [{ page, line, language: language === 'html' ? 'html' : 'ts', code: code ?? given }];
  });
}
