import type { DagProblemCode, Fields } from 'ngx-dag-group/core';
import { quote } from 'ngx-dag-group/internal';
import type { FileBuilder } from '../drawing/file-builder';
import { cssColor } from './colors';
import type { Attributes } from './document';
import type { Value } from './lexer';

/** Hands out the attributes of one element, and remembers which were not asked for: those go into its `data`. */
export class AttributeReader {
  private readonly left = new Map<string, Value>();

  /** `ids` are what a warning names. */
  constructor(
    layers: readonly Attributes[],
    private readonly builder: FileBuilder,
    private readonly ids: readonly string[],
  ) {
    for (const layer of layers) for (const [name, value] of layer) this.left.set(name, value);
  }

  has(name: string): boolean {
    return this.left.has(name);
  }

  /** Takes a value as it was written. */
  value(name: string): Value | undefined {
    const value = this.left.get(name);
    this.left.delete(name);
    return value;
  }

  /** Looks at a value, and leaves it for `data`. In DOT an empty value stands for the default. */
  peek(name: string): string | undefined {
    return this.left.get(name)?.toString() || undefined;
  }

  /** Takes a value in the form that `read` gives it. One that has no such form gets a warning, and is left for `data`. */
  take<T>(name: string, read: (text: string) => T | undefined): T | undefined {
    const text = this.peek(name);
    const result = text === undefined ? undefined : read(text);
    if (text === undefined || result !== undefined) this.left.delete(name);
    else this.warn('bad-value', `The ${name} ${quote(text)} cannot be drawn. The default is used.`);
    return result;
  }

  number(name: string): number | undefined {
    return this.take(name, (text) => {
      const number = parseFloat(text);
      return Number.isFinite(number) ? Math.max(0, number) : undefined;
    });
  }

  color(name: string): string | undefined {
    return this.take(name, (text) => cssColor(text, this.peek('colorscheme')));
  }

  warn(code: DagProblemCode, message: string): void {
    this.builder.warn(code, message, ...this.ids);
  }

  /** The attributes that were not taken. */
  rest(): Fields {
    return this.left.size ? Object.fromEntries([...this.left].map(([name, value]) => [name, String(value)])) : {};
  }
}

/** Reads a value of DOT's type `bool`. */
export function isTrue(value: Value | undefined): boolean {
  return /^(true$|yes$|0*[1-9])/i.test(String(value));
}
