import type { Span } from "@decant/core";
import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import type { Data, DataDocument } from "./tree.js";

/** `lenient` JSON may have comments and trailing commas, as that of Shopify's themes does. */
type JsonDialect = "strict" | "lenient";

const MESSAGES: Readonly<Record<string, string>> = {
  InvalidSymbol: "Unexpected text. Keys and strings need double quotes",
  PropertyNameExpected: "Expected a key in double quotes",
  ValueExpected: "Expected a value",
  ColonExpected: "Expected ':'",
  CommaExpected: "Expected ','",
  CloseBraceExpected: "Expected '}'",
  CloseBracketExpected: "Expected ']'",
  EndOfFileExpected: "Expected nothing more after the value",
  InvalidCommentToken: "A comment is not allowed here",
  UnexpectedEndOfComment: "This comment is not closed",
  UnexpectedEndOfString: "This string is not closed on its line",
  InvalidUnicode: "'\\u' needs four hexadecimal digits",
  InvalidEscapeCharacter: "This string has an unknown escape",
  InvalidCharacter: "A control character in a string must be escaped",
};

/** Reads the text, or a span of it. Only the first fault is given, since the later ones mostly follow from it. */
export function readJson(
  text: string,
  dialect: JsonDialect,
  span: Span = { start: 0, end: text.length },
): DataDocument {
  const errors: ParseError[] = [];
  const isLenient = dialect === "lenient";
  const options = { allowTrailingComma: isLenient, disallowComments: !isLenient };
  try {
    const root = parseTree(text.slice(span.start, span.end), errors, options);
    const [first] = errors;
    if (!first) return { syntax: "json", root: root && toData(root, span.start) };
    const reason = MESSAGES[printParseErrorCode(first.error)] ?? "This is no valid number";
    return { syntax: "json", fault: { message: `Invalid JSON: ${reason}`, ...spanOf(first, span.start) } };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return {
      syntax: "json",
      fault: { message: "Invalid JSON: It nests too deep", start: span.start, end: span.start + 1 },
    };
  }
}

function spanOf({ offset, length }: Pick<Node, "offset" | "length">, base: number): Span {
  return { start: base + offset, end: base + offset + length };
}

function toData(node: Node, base: number): Data {
  const { start, end } = spanOf(node, base);
  const { type, value, children = [] } = node;
  if (type === "array") return { kind: "list", items: children.map((item) => toData(item, base)), start, end };
  if (type !== "object") return { kind: "scalar", value, start, end };
  const entries = children.map((property) => {
    const [key, inner] = property.children as [Node, Node];
    return { key: key.value as string, keySpan: spanOf(key, base), value: toData(inner, base) };
  });
  return { kind: "hash", entries, start, end };
}
