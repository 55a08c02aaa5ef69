/** The grammar of DOT, as graphviz.org/doc/info/lang.html gives it, with the lists `a, b -> c` that Graphviz also reads. */

import { checkLimit } from 'ngx-dag-group/internal';
import { DotDocument, NO_ATTRIBUTES, Scope, type Attributes, type NodeEnd, type Operand } from './document';
import { Lexer, type Value } from './lexer';

export interface ParsedDot {
  readonly document: DotDocument;
  /** Whether another graph follows the first. */
  readonly hasMore: boolean;
  readonly splitName?: string;
}

/** Parses the first graph of a text. */
export function parseDot(text: string): ParsedDot {
  const lexer = new Lexer(text);
  const document = parseHeader(lexer);
  new BodyParser(lexer, document).parseBody(document.root);
  while (lexer.accept(';'));
  const hasMore = lexer.at('strict') || lexer.at('graph') || lexer.at('digraph');
  if (!hasMore && !lexer.at('end')) throw lexer.unexpected('nothing after the "}" that closes the graph');
  return { document, hasMore, splitName: lexer.splitName };
}

/** Reads up to the brace that opens the graph. */
export function parseHeader(lexer: Lexer): DotDocument {
  const isStrict = lexer.accept('strict');
  const isDirected = lexer.accept('digraph');
  if (!isDirected && !lexer.accept('graph')) throw lexer.unexpected('"digraph" or "graph"');
  return new DotDocument(optionalName(lexer), { isStrict, isDirected });
}

function optionalName(lexer: Lexer): string | undefined {
  const { value } = lexer;
  return lexer.accept('value') ? String(value) : undefined;
}

class BodyParser {
  private depth = 0;

  constructor(
    private readonly lexer: Lexer,
    private readonly document: DotDocument,
  ) {}

  parseBody(scope: Scope): void {
    const { lexer } = this;
    const { start } = lexer;
    if (!lexer.accept('{')) throw lexer.unexpected('"{"');
    while (!lexer.accept('}')) {
      if (lexer.at('end')) throw lexer.scanner.neverClosed('a "{"', start);
      if (!lexer.accept(';')) this.parseStatement(scope);
    }
  }

  private parseStatement(scope: Scope): void {
    const { lexer, document } = this;
    const { kind } = lexer;
    if (kind === 'graph' || kind === 'node' || kind === 'edge') {
      lexer.advance();
      if (!lexer.at('[')) throw lexer.unexpected(`"[" after the keyword "${kind}"; as a name it needs double quotes`);
      document.set(scope, kind as 'graph' | 'node' | 'edge', this.parseAttributes());
    } else if (this.seesSubgraph()) {
      this.parseElements(scope, this.parseSubgraph(scope));
    } else {
      const name = String(this.parseValue('a node, a subgraph, an attribute or "}"'));
      if (lexer.accept('=')) document.set(scope, 'graph', new Map([[name, this.parseValue('a value after "="')]]));
      else this.parseElements(scope, this.parseNodes(scope, name));
    }
  }

  /** Parses the rest of a statement about nodes or edges. */
  private parseElements(scope: Scope, first: Operand): void {
    const { document } = this;
    const operands = [first];
    while (this.acceptEdgeOperator()) {
      checkLimit('edges', operands.length);
      if (this.seesSubgraph()) operands.push(this.parseSubgraph(scope));
      else {
        operands.push(this.parseNodes(scope, String(this.parseValue('a node or a subgraph at the end of the edge'))));
      }
    }
    const attributes = this.parseAttributes();
    if (operands.length > 1) document.connect(scope, operands, attributes);
    else if (!(first instanceof Scope)) for (const { node } of first) document.addLayer(node, attributes);
  }

  private acceptEdgeOperator(): boolean {
    const { lexer } = this;
    const { isDirected } = this.document.kind;
    if (isDirected && lexer.at('--')) throw lexer.unexpected('"->", as this is a digraph');
    if (!isDirected && lexer.at('->')) throw lexer.unexpected('"--", as this is a graph and not a digraph');
    return lexer.accept(isDirected ? '->' : '--');
  }

  private seesSubgraph(): boolean {
    return this.lexer.at('subgraph') || this.lexer.at('{');
  }

  private parseSubgraph(parent: Scope): Scope {
    const name = this.lexer.accept('subgraph') ? optionalName(this.lexer) : undefined;
    checkLimit('depth', ++this.depth);
    const scope = this.document.open(parent, name);
    this.parseBody(scope);
    this.document.close(scope);
    this.depth--;
    return scope;
  }

  /** Parses the rest of a list of nodes, each with its port. */
  private parseNodes(scope: Scope, firstName: string): NodeEnd[] {
    const ends = [this.parseEnd(scope, firstName)];
    while (this.lexer.accept(',')) {
      checkLimit('items', ends.length + 1);
      ends.push(this.parseEnd(scope, String(this.parseValue('a node after ","'))));
    }
    return ends;
  }

  private parseEnd(scope: Scope, name: string): NodeEnd {
    const node = this.document.mention(scope, name);
    if (!this.lexer.accept(':')) return { node };
    const port = String(this.parseValue('a port after ":"'));
    return { node, port: this.lexer.accept(':') ? `${port}:${this.parseValue('a compass point after ":"')}` : port };
  }

  /** Parses any number of lists in brackets, as one. */
  private parseAttributes(): Attributes {
    const { lexer } = this;
    if (!lexer.at('[')) return NO_ATTRIBUTES;
    const attributes = new Map<string, Value>();
    while (lexer.accept('[')) {
      while (!lexer.accept(']')) {
        const name = String(this.parseValue('an attribute or "]"'));
        if (!lexer.accept('=')) throw lexer.unexpected('"=" after the name of an attribute');
        attributes.set(name, this.parseValue('a value after "="'));
        this.document.budget.check(attributes.size);
        if (!lexer.accept(',')) lexer.accept(';');
      }
    }
    return attributes;
  }

  private parseValue(expected: string): Value {
    const { value } = this.lexer;
    if (!this.lexer.accept('value')) throw this.lexer.unexpected(expected);
    return value;
  }
}
