import { defineFilter } from "@decant/core";
import { latinToAscii } from "@decant/core/internal";

const ORDINARY = /[^\p{M}\p{L}\p{Nd}]+/gu;

/** What becomes a hyphen, by mode. */
const SEPARATORS: ReadonlyMap<string, RegExp> = new Map([
  ["raw", /[\t-\r ]+/g],
  ["default", ORDINARY],
  ["latin", ORDINARY],
  ["pretty", /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu],
  ["ascii", /[^A-Za-z0-9]+/g],
]);

/** In any other mode, such as `none`, the text stays whole. Case is kept. */
export function slugify(text: string, mode = "default"): string {
  const separator = SEPARATORS.get(mode);
  if (!separator) return text;
  const letters = mode === "latin" ? latinToAscii(text).replace(/[^\0-\x7F]/gu, "?") : text;
  return letters.replace(separator, "-").replace(/^-|-$/g, "");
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
