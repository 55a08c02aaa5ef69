// Letters that Unicode normalisation does not split into a plain letter and an accent.
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
};

/** The text in lower case and without accents. Plain ASCII, the common case, skips the slow normalisation. */
function simplify(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[øłđıßæœς]/g, (letter) => PLAIN_LETTERS[letter]);
}

/** Tests whether a name holds some text, whatever the case and accents. Blank text finds nothing. */
export function textMatcher(text: string): (name: string) => boolean {
  const wanted = simplify(text.trim());
  return (name) => wanted !== '' && simplify(name).includes(wanted);
}
