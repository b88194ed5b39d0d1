import { defineFilter } from "@decant/core";
import { sliceCharacters } from "@decant/core/values";

export const upcase = defineFilter({
  name: "upcase",
  description: "Turns text to upper case.",
  example: ["{{ 'Straße' | upcase }}", "STRASSE"],
  input: "string",
  returns: "string",
  safety: "preserves",
  apply: (text) => text.toUpperCase(),
});

export const downcase = defineFilter({
  name: "downcase",
  description: "Turns text to lower case.",
  example: ["{{ 'Earl Grey' | downcase }}", "earl grey"],
  input: "string",
  returns: "string",
  safety: "preserves",
  apply: lowerCase,
});

export const capitalize = defineFilter({
  name: "capitalize",
  description: "Turns the first character to upper case and the rest to lower case.",
  example: ["{{ 'earl GREY' | capitalize }}", "Earl grey"],
  input: "string",
  returns: "string",
  safety: "preserves",
  apply(text) {
    const code = text.charCodeAt(0);
    if (code < 128) return String.fromCharCode(code >= 97 && code <= 122 ? code - 32 : code) + lowerCase(text.slice(1));
    const first = sliceCharacters(text, 0, 1);
    return titleCase(first) + lowerCase(text.slice(first.length));
  },
});

/** Ruby has no special form for a sigma at the end of a word. */
function lowerCase(text: string): string {
  return (text.includes("Σ") ? text.replaceAll("Σ", "σ") : text).toLowerCase();
}

const DIGRAPH_TITLES = ["ǅ", "ǈ", "ǋ", "ǲ"];

function titleCase(character: string): string {
  const upper = character.toUpperCase();
  if (/\p{Script=Georgian}/u.test(character)) return character;
  const [first = "", ...rest] = upper;
  return DIGRAPH_TITLES.find((title) => title.toUpperCase() === upper) ?? first + rest.join("").toLowerCase();
}
