import { defineFilter } from "@decant/core";

const ORDINARY = /[^\p{M}\p{L}\p{Nd}]+/gu;

/** What becomes a hyphen, by mode. */
const SEPARATORS: ReadonlyMap<string, RegExp> = new Map([
  ["raw", /[\t-\r ]+/g],
  ["default", ORDINARY],
  ["latin", ORDINARY],
  ["pretty", /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu],
  ["ascii", /[^A-Za-z0-9]+/g],
]);

/** The letters of Latin-1 and Latin Extended-A that are more than an ASCII letter with a mark. */
const SPELLINGS = new Map(
  "ÆAE ÐD ×x ØO ÞTh ßss æae ðd øo þth ĐD đd ĦH ħh ıi ĲIJ ĳij ĸk ĿL ŀl ŁL łl ŉ'n ŊNG ŋng ŒOE œoe ŦT ŧt"
    .split(" ")
    .map((pair) => [pair.charAt(0), pair.slice(1)]),
);

/** In any other mode, such as `none`, the text stays whole. Case is kept. */
export function slugify(text: string, mode = "default"): string {
  const separator = SEPARATORS.get(mode);
  if (!separator) return text;
  const letters = mode === "latin" ? text.replace(/[^\0-\x7F]/gu, toAscii) : text;
  return letters.replace(separator, "-").replace(/^-|-$/g, "");
}

function toAscii(letter: string): string {
  return SPELLINGS.get(letter) ?? (/[À-ž]/.test(letter) ? letter.normalize("NFD").charAt(0) : "?");
}

export const slugifyFilter = defineFilter({
  name: "slugify",
  description: "Makes text fit for a URL. The modes are `default`, `none`, `raw`, `pretty`, `ascii` and `latin`.",
  example: ["{{ 'The Café, Oslo!' | slugify: 'latin' }}", "the-cafe-oslo"],
  input: "string",
  parameters: [{ name: "mode", type: "string", default: "" }],
  returns: "string",
  keepsNil: true,
  apply: (text, mode) => slugify(text, mode || undefined).toLowerCase(),
});
