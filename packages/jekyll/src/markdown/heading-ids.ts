import type { Node } from "./document.js";
import type { Options } from "./options.js";

const LITERALS = new Set(["text", "code_inline", "math_inline", "entity", "quote", "symbol"]);

function plainText(nodes: readonly Node[] | null, types: ReadonlySet<string>): string {
  let text = "";
  for (const node of nodes ?? []) {
    text += types.has(node.type) ? node.content : plainText(node.children, types);
  }
  return text;
}

/** The text from which the id of a heading or a term is made. */
export function titleOf(node: Node, { gfm }: Options): string {
  return plainText(node.children, gfm ? LITERALS : new Set(["text"]));
}

/** kramdown's own form: ASCII alone, from the first letter on. */
export function asciiId(title: string): string {
  const kept = title.replace(/^[^a-zA-Z]+|[^a-zA-Z\d -]/g, "");
  return kept.replaceAll(" ", "-").toLowerCase();
}

/** GitHub's form, which keeps the letters and digits of any script. */
export function githubId(title: string): string {
  const dropped = /[^ -~]/.test(title) ? /[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} \t-]/gu : /[^\w -]/g;
  return title.toLowerCase().replace(dropped, "").replace(/[ \t]/g, "-");
}

/** Makes a function that numbers the ids that it has seen before. */
export function idNumbering(): (id: string) => string {
  const uses = new Map<string, number>();
  return (id) => {
    const earlier = uses.get(id) ?? 0;
    uses.set(id, earlier + 1);
    return earlier > 0 ? `${id}-${earlier}` : id;
  };
}
