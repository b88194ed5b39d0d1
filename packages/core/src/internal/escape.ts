/** Escapes text that stands between tags. Quotes stay, so the result is not fit for an attribute. */
export function escapeMarkup(text: string): string {
  return /[&<>]/.test(text) ? text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;") : text;
}

/** The source of a regular expression that matches the text itself. It is not fit for a character class. */
export function escapeForPattern(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

/** One UTF-16 unit as JSON spells it by its code, such as `\u003c`. */
export function escapeByCode(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
