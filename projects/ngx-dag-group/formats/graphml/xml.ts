import { checkLimit, overLimit } from 'ngx-dag-group/internal';
import { parseXml, XmlElement, XmlError, XmlText } from 'ngx-dag-group/internal-xml';
import { syntaxError } from '../text/syntax-error';

export type { XmlElement };

/** The parser recurses. A combo takes two levels of elements, so this leaves room for the deepest graph. */
const MAX_DEPTH = 500;
/** A parsed element takes some 300 bytes, so the length of the text alone does not bound the memory. */
const MAX_ELEMENTS = 2_000_000;
const MAX_ATTRIBUTES = 4_000_000;

const SKIPPED_UNTIL: Readonly<Record<string, string>> = { '<!--': '-->', '<![CDATA[': ']]>' };

/** The encoding in the XML declaration. */
export function declaredEncoding(text: string): string | undefined {
  return /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(text.slice(0, 200))?.[1];
}

/** The root element. Entities from a DTD are neither expanded nor fetched: using one is a syntax error. */
export function parseDocument(text: string): XmlElement {
  checkLimits(text);
  // XML allows nothing before its declaration, but pasted text often has a blank line there.
  const start = text.length - text.trimStart().length;
  try {
    return parseXml(text.slice(start)).root!;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const [cause] = error.message.split(' (line ');
    const phrase = cause.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase()).slice(0, 200);
    throw syntaxError('GraphML', text, start + offsetOf(text.slice(start), error.pos), phrase);
  }
}

/** The parser counts code points, and everything else counts UTF-16 code units. */
function offsetOf(text: string, codePoints: number): number {
  let offset = 0;
  for (let count = 0; count < codePoints; count++) offset += text.codePointAt(offset)! > 0xffff ? 2 : 1;
  return offset;
}

/** Counts tags in one pass, so that a document over a limit is refused before any of it is built. */
function checkLimits(text: string): void {
  // No part of a tag may hold a "<", so a search that fails ends at the next one.
  const pattern = /<!--|<!\[CDATA\[|<\?|=\s*["']|<(\/?)([^\s<>/!?"']+)(?=[\s/>])/g;
  const counts = { items: 0, edges: 0, elements: 0, attributes: 0 };
  const countElement = (): void => {
    if (++counts.elements > MAX_ELEMENTS) throw overLimit('input', MAX_ELEMENTS, 'XML elements');
  };
  let depth = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [start, slash, name] = match;
    if (start.startsWith('=')) {
      if (++counts.attributes > MAX_ATTRIBUTES) throw overLimit('input', MAX_ATTRIBUTES, 'XML attributes');
    } else if (start === '<?') {
      // The parser keeps a processing instruction as it does an element.
      countElement();
    } else if (!name) {
      pattern.lastIndex = text.indexOf(SKIPPED_UNTIL[start], pattern.lastIndex);
      if (pattern.lastIndex < 0) return;
    } else if (slash) {
      depth--;
    } else {
      if (name === 'node') checkLimit('items', ++counts.items);
      if (name === 'edge') checkLimit('edges', ++counts.edges);
      countElement();
      if (!closesItself(text, pattern.lastIndex)) depth++;
      if (depth > MAX_DEPTH) throw overLimit('input', MAX_DEPTH, 'nested XML elements');
    }
  }
}

/** Whether the tag whose attributes start here ends in `/>`. A `>` within quotes does not end it. */
function closesItself(text: string, from: number): boolean {
  let quote = '';
  for (let at = from; at < text.length && text[at] !== '<'; at++) {
    const char = text[at];
    if (quote) quote = char === quote ? '' : quote;
    else if (char === '"' || char === "'") quote = char;
    else if (char === '>') return text[at - 1] === '/';
  }
  return false;
}

/** An element's name without its namespace prefix, which each file chooses for itself. */
export function nameOf(element: XmlElement): string {
  return element.name.slice(element.name.indexOf(':') + 1);
}

/** The child elements: all, or those of one name. */
export function childrenOf(parent: XmlElement | undefined, name?: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement => child instanceof XmlElement && (name === undefined || nameOf(child) === name),
  );
}

/** The first child element of a name. */
export function childOf(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((child): child is XmlElement => child instanceof XmlElement && nameOf(child) === name);
}

/** The attributes of the first child of a name, or none. */
export function attributesOf(parent: XmlElement | undefined, name: string): Partial<Record<string, string>> {
  return childOf(parent, name)?.attributes ?? {};
}

/** The text before an element's first child element. yEd writes a label's settings after its text. */
export function leadingText(element: XmlElement | undefined): string {
  const [first] = element?.children ?? [];
  return first instanceof XmlText ? first.text : '';
}
