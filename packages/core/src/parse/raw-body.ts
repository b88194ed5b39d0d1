import type { RawBody } from "../environment/tag.js";
import type { Tokens } from "../scan/tokens.js";

/**
 * Passes over a body that is not Liquid. It stops on the closing tag and gives `"closed"`, on a
 * nested tag that is not allowed, or at the end of the source.
 */
export function skipRawBody(
  tokens: Tokens,
  name: string,
  { nested, opaque }: RawBody,
  closer = `end${name}`,
): "closed" | "nested" | "unclosed" {
  let depth = 1;
  while (tokens.next()) {
    // A body in which tags must pair up is read tag by tag. In any other, only the closer is one.
    if (nested === "balanced" ? tokens.type !== "tag" : !tokens.narrowToLastTag()) continue;
    if (tokens.name === closer && --depth === 0) return "closed";
    if (tokens.name === name && nested === "forbidden") return "nested";
    if (tokens.name === name && nested === "balanced") depth++;
    if (opaque?.includes(tokens.name) && skipRawBody(tokens, tokens.name, {}) !== "closed") break;
  }
  return "unclosed";
}
