/** Tells formats apart by how their text starts. */

import { DagError } from 'ngx-dag-group/core';
import { Lexer } from '../dot/lexer';
import { parseHeader } from '../dot/parser';
import { otherKindError, readHeader } from '../mermaid/header';
import { skipSettings } from '../mermaid/settings';
import { Scanner } from '../text/scanner';

function passes(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (error instanceof DagError) return false;
    throw error;
  }
}

/** Whether it starts as DOT does, up to the brace. Without that, `graph TD` is Mermaid. */
export function isDot(text: string): boolean {
  return passes(() => {
    const lexer = new Lexer(text);
    parseHeader(lexer);
    return lexer.at('{');
  });
}

function afterSettings(text: string): Scanner {
  const scanner = new Scanner('Mermaid', text);
  skipSettings(scanner);
  return scanner;
}

export function isFlowchart(text: string): boolean {
  return passes(() => readHeader(afterSettings(text)) !== undefined);
}

export function isOtherDiagram(text: string): boolean {
  return passes(() => otherKindError(afterSettings(text)) !== undefined);
}

/** Whether its first element is `graphml`. */
export function isGraphml(text: string): boolean {
  return /^\s*</.test(text) && /^<([\w.-]+:)?graphml$/.test(/<[A-Za-z][\w.:-]*/.exec(withoutComments(text))?.[0] ?? '');
}

function withoutComments(xml: string): string {
  const end = xml.search(/<([\w.-]{1,50}:)?graphml[\s/>]/);
  return end < 0 ? '' : xml.slice(0, end + 60).replace(/<!--[^]*?(-->|$)/g, '');
}

/** What a text that is no format's was probably meant to be, so that the right reader can name its fault. */
export function likelyFormat(text: string): 'dot' | 'mermaid' | 'graphml' | 'json' | undefined {
  const start = text.trimStart().slice(0, 2000);
  if (!start || /^[{[]/.test(start)) return 'json';
  if (start.startsWith('<?xml')) return 'graphml';
  if (/^(%%|---|flowchart\b)/.test(start) || isOtherDiagram(text)) return 'mermaid';
  if (/^graph\b/.test(start)) return /^graph[^\n]*\{/.test(start) ? 'dot' : 'mermaid';
  if (/^\s*(strict\s+)?digraph\b/im.test(start)) return 'dot';
  return /^\/[/*]/.test(start) ? 'json' : undefined;
}
