/** Stands for a word that is left out. It is a noncharacter, which Unicode keeps out of text for such uses. */
const GAP = '\uffff';

/**
 * What some names share: the first name, with `…` for the words that any other lacks. It is empty if no word is left.
 *
 * @example
 * sharedName(['load_orders_v2', 'load_users_eu_v2']); // 'load_…_v2'
 */
export function sharedName(names: readonly string[]): string {
  // The patterns are in here because a bundler turns them into calls, which at the top of a file would never drop out.
  // A word is a run of digits, or of letters. A capital starts a new one, so that `loadOrders` is two words.
  const words = /\p{N}+|\p{Lu}?\p{Ll}[\p{Ll}\p{M}]*|[\p{L}\p{M}]+/gu;
  // Gaps, with the punctuation between them.
  const gaps = /\uffff(?:[^\p{L}\p{N}\uffff]*\uffff)*/gu;
  const [first] = names;
  if (names.every((name) => name === first)) return first;
  let shared = new Set(first.match(words));
  for (const name of names) shared = new Set(name.match(words)?.filter((word) => shared.has(word)));
  if (shared.size === 0) return '';
  const pattern = first.replace(words, (word) => (shared.has(word) ? word : GAP)).replace(gaps, '…');
  return pattern === first ? `${first}…` : pattern;
}
