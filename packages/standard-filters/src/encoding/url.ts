import { defineFilter, LiquidError } from "@decant/core";
import { substitute } from "../text/substitute.js";

const RESERVED = /[^\w.~-]/gu;
const ENCODED = /\+|%[\da-f]{2}(?:%[89ab][\da-f]){0,3}/gi;

export const urlEncode = defineFilter({
  name: "url_encode",
  description: "Encodes text for a query string, with `+` for a space.",
  example: ["{{ 'tea & café' | url_encode }}", "tea+%26+caf%C3%A9"],
  input: "string",
  returns: "string",
  keepsNil: true,
  apply: (text, context) => substitute(text, RESERVED, encodeCharacter, context),
});

export const urlDecode = defineFilter({
  name: "url_decode",
  description: "Decodes text from a query string.",
  example: ["{{ 'tea+%26+caf%C3%A9' | url_decode }}", "tea & café"],
  input: "string",
  returns: "string",
  keepsNil: true,
  apply: (text, context) => substitute(text, ENCODED, decodeCharacter, context),
});

function encodeCharacter(character: string): string {
  const code = character.codePointAt(0) as number;
  if (code === 32) return "+";
  if (code < 128) return `%${code.toString(16).toUpperCase().padStart(2, "0")}`;
  return encodeURIComponent(code >= 0xd800 && code <= 0xdfff ? "\uFFFD" : character);
}

function decodeCharacter(encoded: string): string {
  try {
    return encoded === "+" ? " " : decodeURIComponent(encoded);
  } catch {
    throw new LiquidError("invalid-argument", "invalid byte sequence in UTF-8");
  }
}
