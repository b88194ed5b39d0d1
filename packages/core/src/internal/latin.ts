/** The letters of Latin-1 and Latin Extended-A that are more than an ASCII letter with a mark. */
const SPELLINGS = new Map(
  "ÆAE ÐD ×x ØO ÞTh ßss æae ðd øo þth ĐD đd ĦH ħh ıi ĲIJ ĳij ĸk ĿL ŀl ŁL łl ŉ'n ŊNG ŋng ŒOE œoe ŦT ŧt"
    .split(" ")
    .map((pair) => [pair.charAt(0), pair.slice(1)]),
);

/** Spells the letters of Latin-1 and Latin Extended-A in ASCII, as Ruby's i18n gem does. All else stays. */
export function latinToAscii(text: string): string {
  return text.replace(/[\xC0-\u017E]/g, (letter) => SPELLINGS.get(letter) ?? letter.normalize("NFD").charAt(0));
}
