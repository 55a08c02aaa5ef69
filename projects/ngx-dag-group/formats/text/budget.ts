import { overLimit } from 'ngx-dag-group/internal';

const MAX_VALUES = 8_000_000;
const MAX_CHARACTERS = 128_000_000;

/**
 * Bounds what a text grows to. Defaults, classes and lists of ends let a few lines give every element many long values,
 * so each copy is counted before it is made, against the limits that the same graph would meet as JSON.
 */
export class Budget {
  private values = 0;
  private characters = 0;

  spend(values: number, characters = 0): void {
    this.values += values;
    this.characters += characters;
    this.check(0);
    if (this.characters > MAX_CHARACTERS) {
      throw overLimit('input', MAX_CHARACTERS, 'characters, with defaults written out');
    }
  }

  /** Refuses values that would not fit, without counting them yet. */
  check(values: number): void {
    if (this.values + values > MAX_VALUES) throw overLimit('input', MAX_VALUES, 'values, with defaults written out');
  }

  /** Counts copies of some named values. */
  spendOn(values: ReadonlyMap<string, { readonly length: number }>, copies = 1): void {
    let characters = 0;
    for (const value of values.values()) characters += value.length;
    this.spend(copies * values.size, copies * characters);
  }
}
