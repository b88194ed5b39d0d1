import type { Options } from "../environment/options.js";
import type { Tokens } from "../scan/tokens.js";
import type { Text } from "../tree/nodes.js";
import { stripEnd, stripStart } from "../values/characters.js";

/** How much of the text beside a token goes: nothing, all whitespace, or the rest of the token's line. */
export type Trim = "none" | "all" | "line";

export function trimBefore(token: Tokens, option: Options["trim"]): Trim {
  return token.trimsBefore ? "all" : automaticTrim(token, option);
}

export function trimAfter(token: Tokens, option: Options["trim"]): Trim {
  return token.trimsAfter ? "all" : automaticTrim(token, option);
}

function automaticTrim(token: Tokens, option: Options["trim"]): Trim {
  if (option === "none" || (token.type === "output" && option !== "all")) return "none";
  if (option !== "lines") return "all";
  return standsAlone(token) ? "line" : "none";
}

function standsAlone({ source, start, end }: Tokens): boolean {
  let before = start;
  while (source[before - 1] === " " || source[before - 1] === "\t") before--;
  REST_OF_LINE.lastIndex = end;
  return (before === 0 || source[before - 1] === "\n") && REST_OF_LINE.test(source);
}

const REST_OF_LINE = /[ \t]*(?:\r?\n|$)/y;

/** A text node for the span, less what the token before it trims. */
export function textAfter(trim: Trim, source: string, start: number, end: number): Text {
  let value = source.slice(start, end);
  if (trim === "all") value = stripStart(value);
  else if (trim === "line") value = value.replace(/^[ \t]*(?:\r?\n)?/, "");
  return { kind: "text", value, start: end - value.length, end };
}

export function trimEnd(trim: Trim, { value: text, start }: Text): Text {
  const value = trim === "all" ? stripEnd(text) : text.slice(0, text.lastIndexOf("\n") + 1);
  return { kind: "text", value, start, end: start + value.length };
}
