/** A run of digits, or of letters. A capital starts a new one, so that `loadOrders` is two words. */
const WORD = /\p{N}+|\p{Lu}?\p{Ll}[\p{Ll}\p{M}]*|[\p{L}\p{M}]+/gu;
/** Stands for a word that is left out. It is a noncharacter, which Unicode keeps out of text for such uses. */
const GAP = '\uffff';
/** Gaps, with the punctuation between them. */
const GAPS = /\uffff(?:[^\p{L}\p{N}\uffff]*\uffff)*/gu;

/**
 * What some names share: the first name, with `…` for the words that any other lacks. It is empty if no word is left.
 *
 * @example
 * sharedName(['load_orders_v2', 'load_users_eu_v2']); // 'load_…_v2'
 */
export function sharedName(names: readonly string[]): string {
  const [first] = names;
  if (names.every((name) => name === first)) return first;
  let shared = new Set(first.match(WORD));
  for (const name of names) shared = new Set(name.match(WORD)?.filter((word) => shared.has(word)));
  if (shared.size === 0) return '';
  const pattern = first.replace(WORD, (word) => (shared.has(word) ? word : GAP)).replace(GAPS, '…');
  return pattern === first ? `${first}…` : pattern;
}
