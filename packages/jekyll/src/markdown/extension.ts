import { parseAttributeList, readBraces } from "./attribute-list.js";
import { type Document, leaf, type Node } from "./document.js";
import { readOptions } from "./options.js";
import { endOfMatch, type Lookahead } from "./scanning.js";

const START = /^:(comment|nomarkdown|options)(?:\s([\s\S]*?))?(\/)?$/;
const LINE_END = /[ \t]*\n/y;

/** Reads `{::comment}`, `{::nomarkdown}` or `{::options}`. As a block, each of its tags has a line to itself. */
export function readExtension(
  lookahead: Lookahead,
  position: number,
  level: "block" | "span",
  document: Document,
): { node: Node | undefined; end: number } | undefined {
  const braces = readBraces(lookahead, position);
  const start = braces && START.exec(braces.body);
  if (!start) return undefined;
  const [, name, attributes = "", empty] = start;
  const block = level === "block";
  let end = block ? endOfMatch(LINE_END, lookahead.text, braces.end) : braces.end;
  if (end < 0) return undefined;

  let body: string | undefined;
  if (!empty) {
    const stop = String.raw`\{:/(?:${name})?\}`;
    const found = lookahead.find(new RegExp(block ? `(?<=\n) {0,3}${stop} *\n` : stop, "g"), end);
    if (!found) return undefined;
    body = lookahead.text.slice(end, block ? Math.max(end, found.start - 1) : found.start);
    end = found.end;
  }

  const { values } = parseAttributeList(attributes);
  if (name === "options") {
    document.options = readOptions({ ...document.options.settings, ...Object.fromEntries(values) });
    return { node: block ? leaf("marker", "extension") : undefined, end };
  }
  if (body === undefined) return { node: undefined, end };
  if (name === "comment") return { node: leaf(block ? "comment_block" : "verbatim", `<!-- ${body} -->`), end };
  const formats = values.get("type")?.match(/\S+/g) ?? ["html"];
  return { node: leaf("verbatim", formats.includes("html") ? body + (block ? "\n" : "") : ""), end };
}
