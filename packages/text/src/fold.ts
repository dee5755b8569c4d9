/** Letters whose stroke or missing dot has no decomposition. */
const UNSTROKED: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ħ: 'h', ŧ: 't', ı: 'i' };
/** The forms that five Hebrew letters take at the end of a word. Each comes just before its usual one. */
const FINAL = /[\u05da\u05dd\u05df\u05e3\u05e5]/;
/** Accents, Hebrew and Arabic points, kana voicing marks and variation selectors. */
const ACCENT =
  /(?=\p{M})[\p{Script=Inherited}\p{Script=Cyrillic}\p{Script=Hebrew}\p{Script=Arabic}]/gu;
/** The marks that remain are part of the spelling, as the vowel signs of Indic scripts are. */
const KEPT = /^[\p{L}\p{N}\p{M}]$/u;
/** Apostrophes and the Arabic filler, which Unicode files under letters. */
const PUNCTUATION = /[\u02b9-\u02bf\u0640]/;

/** `changed` if it is one code point, or else `original`. */
function single(changed: string, original: string): string {
  return [...changed].length === 1 ? changed : original;
}

/**
 * A letter or digit without its case, accents and final form, or -1 for any other code point. One
 * code point always folds to one, so `ß` and `ﬁ` stay as they are.
 *
 * @example
 * String.fromCodePoint(foldLetter(0xc9)); // 'e'
 */
export function foldLetter(codePoint: number): number {
  const source = String.fromCodePoint(codePoint);
  if (!KEPT.test(source) || PUNCTUATION.test(source) || source.replace(ACCENT, '') === '')
    return -1;
  let letter = single(source.normalize('NFKD').replace(ACCENT, '').normalize('NFC'), source);
  letter = single(letter.toUpperCase(), letter);
  letter = single(letter.toLowerCase(), letter);
  if (FINAL.test(letter)) return letter.charCodeAt(0) + 1;
  return (UNSTROKED[letter] ?? letter).codePointAt(0) ?? -1;
}
