const ESCAPES: Readonly<Record<string, string>> = { "<": "&lt;", ">": "&gt;", "&": "&amp;", '"': "&quot;" };
const LONE_AMPERSAND = String.raw`&(?![\w:][-\w.:]*;|#\d+;|#x[\da-fA-F]+;)`;
const SPECIAL = /[<>&]/;
const IN_TEXT = new RegExp(`[<>]|${LONE_AMPERSAND}`, "g");
const IN_ATTRIBUTE = new RegExp(`[<>"]|${LONE_AMPERSAND}`, "g");

export type Attributes = readonly (readonly [string, string])[] | null;

function escaped(character: string): string {
  return ESCAPES[character] ?? character;
}

/** Escapes text, and leaves the entities in it as they are. */
export function escapeText(text: string): string {
  return SPECIAL.test(text) ? text.replace(IN_TEXT, escaped) : text;
}

export function writeAttributes(attributes: Attributes): string {
  let html = "";
  for (const [name, value] of attributes ?? []) {
    if (name !== "id" || value.trim()) html += ` ${name}="${value.replace(IN_ATTRIBUTE, escaped)}"`;
  }
  return html;
}

export function writeElement(tag: string, attributes: Attributes, content: string): string {
  return `<${tag}${writeAttributes(attributes)}>${content}</${tag}>`;
}

/** Ruby's `chomp`. */
export function withoutLastLineFeed(text: string): string {
  return text.endsWith("\n") ? text.slice(0, -1) : text;
}
