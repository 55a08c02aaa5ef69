import { characterEntitiesHtml4 } from 'character-entities-html4';

/** A start or end tag. Its name is in lower case, and its attributes are as written. */
export interface Tag {
  readonly name: string;
  readonly isEnd: boolean;
  readonly attributes: string;
}

const wordsOf = (text: string): Set<string> => new Set(text.split(' '));

/** Elements that start and end a line. */
const BLOCKS = /* @__PURE__ */ wordsOf('blockquote center dd div dl dt h1 h2 h3 h4 h5 h6 hr li ol p pre table tr ul');
const CELLS = /* @__PURE__ */ wordsOf('td th');
/** Elements whose content is not shown. */
const UNSEEN = /* @__PURE__ */ wordsOf('head iframe object script style svg template title');
const INLINE = /* @__PURE__ */ wordsOf(
  'a abbr b big body br button caption cite code del em embed font html i img input ins kbd label link mark meta o ' +
    's samp small span strike strong sub sup tbody tfoot thead tt u var vr',
);

const ENTITIES = /* @__PURE__ */ (() => new Map(Object.entries({ ...characterEntitiesHtml4, apos: "'" })))();

/** The text with numeric references and the named ones of HTML 4 replaced. Any other `&` stays. */
export function decodeEntities(text: string): string {
  return text.replace(/&(#\d{1,7}|#x[\da-f]{1,6}|[a-z\d]{2,8});/gi, (whole, name: string) => {
    if (name[0] !== '#') return ENTITIES.get(name) ?? whole;
    const code = Number(`0${name.slice(1)}`);
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    return code > 0 && code <= 0x10ffff && !isSurrogate ? String.fromCodePoint(code) : '\ufffd';
  });
}

/**
 * The tags of some markup, and the text between them, with its entities still in it. Comments and scripts are left out.
 * What only looks like a tag, as in `List<String>`, is text.
 */
export function* partsOf(markup: string): Generator<Tag | string> {
  // No part of a tag may hold a "<", so a search that fails ends at the next one.
  const pattern = /<!--|<(\/?)([a-z][a-z\d]*)((?:[\s/](?:[^<>"']|"[^<"]*"|'[^<']*'){0,2000})?)>/gi;
  let unseen: string | undefined;
  let textStart = 0;
  for (let match = pattern.exec(markup); match; match = pattern.exec(markup)) {
    const name = match[2]?.toLowerCase();
    if (name && ![INLINE, BLOCKS, CELLS, UNSEEN].some((names) => names.has(name))) continue;
    if (!unseen && match.index > textStart) yield markup.slice(textStart, match.index);
    const isEnd = match[1] === '/';
    if (!name) {
      const end = markup.indexOf('-->', pattern.lastIndex);
      pattern.lastIndex = end < 0 ? markup.length : end + '-->'.length;
    } else if (unseen) {
      if (isEnd && name === unseen) unseen = undefined;
    } else if (UNSEEN.has(name)) {
      if (!isEnd && !match[3].endsWith('/')) unseen = name;
    } else yield { name, isEnd, attributes: match[3] };
    textStart = pattern.lastIndex;
  }
  if (!unseen && textStart < markup.length) yield markup.slice(textStart);
}

/** The value of a tag's attribute. `name` is in lower case. */
export function attributeOf({ attributes }: Tag, name: string): string | undefined {
  for (const match of attributes.matchAll(/([^\s="']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']*)))?/g)) {
    if (match[1].toLowerCase() === name) return decodeEntities(match[2] ?? match[3] ?? match[4] ?? '');
  }
  return undefined;
}

/**
 * The text that HTML shows: a line for each `<br>`, block and table row, with the cells of a row side by side. Nothing
 * in it is run or loaded.
 */
export function markupToText(markup: string): string {
  const lines: string[] = [];
  let line = '';
  const endLine = ({ evenIfEmpty }: { evenIfEmpty: boolean }): void => {
    const text = decodeEntities(line.replace(/[ \t\n]+/g, ' ').trim());
    if (text || evenIfEmpty) lines.push(text);
    line = '';
  };
  for (const part of partsOf(markup)) {
    if (typeof part === 'string') line += part;
    else if (part.name === 'br') endLine({ evenIfEmpty: !part.isEnd });
    else if (BLOCKS.has(part.name)) endLine({ evenIfEmpty: false });
    else if (CELLS.has(part.name)) line += ' ';
  }
  endLine({ evenIfEmpty: false });
  return lines.join('\n').trim();
}
