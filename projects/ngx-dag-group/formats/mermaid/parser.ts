/** The statements of a Mermaid flowchart. */

import { checkLimit } from 'ngx-dag-group/internal';
import { Budget } from '../text/budget';
import { Scanner } from '../text/scanner';
import { parseDeclarations } from './declarations';
import { Flowchart, type Declarations, type Styled } from './flowchart';
import { otherKindError, readDirection, readHeader } from './header';
import { readLink, type Link } from './links';
import { readPairs, splitSettings } from './settings';
import { readBracketed, readQuoted } from './texts';

/** Each bracket that opens a node's label, longest first, with those that close it and the shape that each gives. */
const BRACKETS: readonly (readonly [opener: string, shapes: Readonly<Record<string, string>>])[] = [
  ['(((', { ')))': 'dbl-circ' }],
  ['((', { '))': 'circle' }],
  ['([', { '])': 'stadium' }],
  ['(-', { '-)': 'ellipse', ')': 'rounded' }],
  ['(', { ')': 'rounded' }],
  ['[[', { ']]': 'subroutine' }],
  ['[(', { ')]': 'cylinder' }],
  ['[/', { '/]': 'lean-r', '\\]': 'trap-b', ']': 'rect' }],
  ['[\\', { '\\]': 'lean-l', '/]': 'trap-t', ']': 'rect' }],
  ['[', { ']': 'rect' }],
  ['{{', { '}}': 'hexagon' }],
  ['{', { '}': 'diamond' }],
  ['>', { ']': 'odd' }],
];

const BLANKS = /[^\S\n]*/y;
const SPACE = /\s*/y;
const BETWEEN_STATEMENTS = /[\s;]*/y;
const END_OF_ID = /[^\p{L}\p{N}\p{M}!"#$%&'*+.`?\\_/:,-]|-[>.-]|:::|%%/gu;
const END_OF_LINE = /\n/g;
const END_OF_STATEMENT = /[;\n]|%%/g;
/** A keyword, unless what follows shows it to be the name of a node. */
const KEYWORD =
  /(subgraph|end|direction|style|classDef|class|linkStyle|click)(?=[\s;]|$)(?![ \t]*(?:<?(?:--|==|-\.)|~~~|& ))[ \t]*|(accTitle|accDescr)[ \t]*(?=[:{])/y;

export function parseFlowchart(text: string): Flowchart {
  const budget = new Budget();
  const { statements, settings } = splitSettings(text, budget);
  const scanner = new Scanner('Mermaid', statements);
  const chart = new Flowchart(settings, budget);
  const direction = readHeader(scanner);
  if (!direction) throw otherKindError(scanner) ?? scanner.error('expected "flowchart" or "graph"');
  chart.direction = direction;
  new StatementParser(scanner, chart).parseAll();
  return chart;
}

class StatementParser {
  constructor(
    private readonly scanner: Scanner,
    private readonly chart: Flowchart,
  ) {}

  parseAll(): void {
    const { scanner } = this;
    for (scanner.match(BETWEEN_STATEMENTS); !scanner.isAtEnd; scanner.match(BETWEEN_STATEMENTS)) {
      if (scanner.sees('%%')) scanner.until(END_OF_LINE);
      else this.parseStatement();
    }
    const unclosed = this.chart.open.at(-1);
    if (unclosed) throw scanner.error('a subgraph with no "end"; the text may be cut short', unclosed.offset);
  }

  private parseStatement(): void {
    const { scanner, chart } = this;
    const start = scanner.offset;
    const match = scanner.match(KEYWORD);
    const keyword = match?.[1] ?? match?.[2];
    switch (keyword) {
      case undefined:
        return this.parseChain();
      case 'subgraph':
        return this.parseSubgraph(start);
      case 'end':
        if (!chart.open.length) throw scanner.error('an "end" with no subgraph', start);
        return chart.closeSubgraph();
      case 'direction':
        return this.parseDirection(start);
      case 'style':
        return chart.addStyle(chart.item(this.parseWord('a node')), this.parseDeclarations());
      case 'classDef':
        return this.parseClassDef();
      case 'class':
        return this.parseClass();
      case 'linkStyle':
        return this.parseLinkStyle();
      case 'click':
        return this.parseClick();
      default:
        return this.parseAccessibleText(keyword, start);
    }
  }

  /** Parses nodes, and any links between them: `a & b --> c --> d`. */
  private parseChain(): void {
    const { scanner } = this;
    let sources = this.parseNodes();
    for (;;) {
      const end = scanner.offset;
      // A link may stand on the next line.
      scanner.match(SPACE);
      const next = this.parseLink();
      if (!next) {
        scanner.offset = end;
        break;
      }
      scanner.match(SPACE);
      const targets = this.parseNodes();
      this.chart.connect(sources, targets, next.link, next.id);
      sources = targets;
    }
    if (!scanner.match(/(?=[\n;]|%%|$)/y)) {
      throw scanner.error('expected a link such as "-->", or the end of the line; text belongs in brackets');
    }
  }

  /** Parses a link, perhaps with an id in front, as in `e1@-->`. */
  private parseLink(): { link: Link; id?: string } | undefined {
    const { scanner } = this;
    const plain = readLink(scanner);
    if (plain) return { link: plain };
    const id = scanner.until(END_OF_ID);
    const link = id && scanner.skip('@') ? readLink(scanner) : undefined;
    return link && { link, id };
  }

  private parseNodes(): string[] {
    const ids: string[] = [];
    do {
      checkLimit('items', ids.length + 1);
      this.scanner.match(BLANKS);
      ids.push(this.parseNode());
      this.scanner.match(BLANKS);
    } while (this.scanner.skip('&'));
    return ids;
  }

  private parseNode(): string {
    const { scanner, chart } = this;
    const id = scanner.until(END_OF_ID);
    if (!id) throw scanner.error(`expected a node${scanner.isAtEnd ? ', but the text ends; it may be cut short' : ''}`);
    const edge = scanner.sees('@{') && chart.edgesById.get(id);
    if (edge) {
      this.parseSettings(edge);
      if (!scanner.match(/[^\S\n]*(?=[\n;]|$)/y)) throw scanner.error('expected the end of the line after an edge');
      return id;
    }
    const item = chart.mention(id);
    const opened = scanner.offset;
    const [opener, shapes] = BRACKETS.find(([bracket]) => scanner.skip(bracket)) ?? [];
    if (opener && shapes) {
      const { text, closer } = readBracketed(scanner, Object.keys(shapes), opened);
      // In `[/usr/bin]` the slash turns out to be text.
      const isSlashText = opener.length > closer.length;
      item.text = isSlashText ? opener[1] + text : text;
      item.shape = shapes[closer];
    }
    while (scanner.skip(':::')) chart.addClass(item, scanner.until(END_OF_ID));
    if (scanner.sees('@{')) {
      const settings = this.parseSettings(item);
      item.text = settings.get('label') ?? item.text;
      item.shape = settings.get('shape') ?? item.shape;
      settings.delete('label');
      settings.delete('shape');
    }
    return id;
  }

  /** Parses `@{ … }`, and returns all the settings of the element. */
  private parseSettings(element: Styled): Map<string, string> {
    const { scanner } = this;
    const start = scanner.offset;
    for (scanner.until(/["}]/g); !scanner.skip('}'); scanner.until(/["}]/g)) {
      if (scanner.isAtEnd) throw scanner.neverClosed('a "@{"', start);
      readQuoted(scanner);
    }
    element.settings ??= new Map();
    readPairs(scanner.text.slice(start, scanner.offset), element.settings, this.chart.budget);
    return element.settings;
  }

  /** Parses `id`, `id [title]` or `a title`. */
  private parseSubgraph(start: number): void {
    const { scanner, chart } = this;
    const quoted = readQuoted(scanner);
    const rest = scanner.until(/[[;\n]|%%/g).trim();
    const name = (quoted ?? '') + rest;
    const opened = scanner.offset;
    if (scanner.skip('[')) {
      chart.openSubgraph(name.trim() || undefined, readBracketed(scanner, [']'], opened).text, start);
    } else chart.openSubgraph(!name || /\s/.test(name) ? undefined : name, name, start);
  }

  private parseDirection(start: number): void {
    const direction = readDirection(this.scanner);
    if (!direction) {
      this.scanner.offset = start;
      return this.parseChain();
    }
    // Outside a subgraph Mermaid ignores it.
    const subgraph = this.chart.open.at(-1);
    if (subgraph) subgraph.direction = direction;
  }

  private parseClassDef(): void {
    const names = this.parseList('the name of a class');
    const declarations = this.parseDeclarations();
    for (const name of names) this.chart.defineClass(name, declarations);
  }

  private parseClass(): void {
    const { chart } = this;
    const ids = this.parseList('a node');
    const name = this.parseWord('the name of a class');
    for (const id of ids) {
      const element = chart.items.get(id) ?? chart.edgesById.get(id);
      if (element) chart.addClass(element, name);
    }
  }

  private parseLinkStyle(): void {
    const { scanner, chart } = this;
    const start = scanner.offset;
    const numbers = this.parseList('the number of a link');
    scanner.match(/[ \t]*interpolate[ \t]+\w+/y);
    const declarations = this.parseDeclarations();
    for (const number of numbers) {
      const edge = /^\d+$/.test(number) ? chart.edges[Number(number)] : undefined;
      if (edge) chart.addStyle(edge, declarations);
      else if (number !== 'default') {
        throw scanner.error(`expected "default" or the number of a link above, under ${chart.edges.length}`, start);
      } else if (declarations.size) chart.linkDefaults = declarations;
    }
  }

  /** What a click would open or call is only kept, as text. */
  private parseClick(): void {
    const { scanner } = this;
    const item = this.chart.items.get(this.parseWord('a node'));
    const start = scanner.offset;
    do scanner.until(/[";\n]/g);
    while (readQuoted(scanner) !== undefined);
    if (!item) return;
    item.settings ??= new Map();
    item.settings.set('click', scanner.text.slice(start, scanner.offset).trim());
  }

  private parseAccessibleText(keyword: string, start: number): void {
    const { scanner } = this;
    const isBlock = scanner.text[scanner.offset++] === '{';
    const text = isBlock ? scanner.through('}', 'a description', start) : scanner.until(END_OF_LINE);
    this.chart.settings.set(keyword, text.trim());
  }

  private parseDeclarations(): Declarations {
    return parseDeclarations(this.scanner.until(END_OF_STATEMENT), this.chart.budget);
  }

  private parseWord(expected: string, end = /[\s;]/g): string {
    this.scanner.match(BLANKS);
    const word = this.scanner.until(end);
    if (!word) throw this.scanner.error(`expected ${expected}`);
    return word;
  }

  private parseList(expected: string): string[] {
    const words: string[] = [];
    do {
      this.chart.budget.spend(1);
      words.push(this.parseWord(expected, /[\s;,]/g));
    } while (this.scanner.skip(','));
    return words;
  }
}
