/** A fenced block of a Markdown page. */
export interface CodeBlock {
  /** The first word after the fence, in lower case. */
  readonly language: string;
  readonly code: string;
  /** How many lines of the page come before the code. */
  readonly linesBefore: number;
}

/** A fence may stand in a list or a quotation. Quarto and MyST put the language in braces. */
const FENCE = /^([ \t>]*)(?:(?:[-*+]|\d+[.)])[ \t]+)?(`{3,}|~{3,})([^`]*)$/;

/** The fenced blocks of a page, whose lines end in `\n`. One that is never closed runs to the end. */
export function* codeBlocksOf(page: string): Generator<CodeBlock> {
  let open: { fence: string; language: string; isQuoted: boolean; start: number; linesBefore: number } | undefined;
  const blockTo = (end: number): CodeBlock => {
    const { language, isQuoted, start, linesBefore } = open!;
    const code = page.slice(start, end);
    // Blanks in place of the marks of a quotation keep the columns of an error right.
    return {
      language,
      linesBefore,
      code: isQuoted ? code.replace(/^[ \t>]+/gm, (marks) => ' '.repeat(marks.length)) : code,
    };
  };
  for (let start = 0, lineNumber = 1; start < page.length; lineNumber++) {
    const lineEnd = page.indexOf('\n', start);
    const end = lineEnd < 0 ? page.length : lineEnd;
    // The rest of a long line cannot change what it is, short of a backtick.
    const [, before, fence, info] = FENCE.exec(page.slice(start, Math.min(end, start + 200))) ?? [];
    if (fence && !open) {
      const language = /^[\s{.]*([\w-]*)/.exec(info)![1].toLowerCase();
      open = { fence, language, isQuoted: before.includes('>'), start: end + 1, linesBefore: lineNumber };
    } else if (open && fence?.startsWith(open.fence) && !info.trim()) {
      yield blockTo(start);
      open = undefined;
    }
    start = end + 1;
  }
  if (open) yield blockTo(page.length);
}
