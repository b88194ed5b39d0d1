import { type Token, type Tokens, tokenize } from "./grammars.js";
import { plainClass, tokenClass } from "./token-classes.js";

/** Prism's patterns can take quadratic time, so code beyond these sizes gets no token spans. */
const MAX_LENGTH = 50_000;
const MAX_LINE_LENGTH = 2000;

export function escapeCode(code: string): string {
  return /[&<>]/.test(code) ? code.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;") : code;
}

function isTooLarge(code: string): boolean {
  if (code.length <= MAX_LINE_LENGTH) return false;
  return code.length > MAX_LENGTH || code.split("\n").some((line) => line.length > MAX_LINE_LENGTH);
}

/** Escapes code and wraps its tokens as Rouge does: in spans that never nest, with neighbours of one class joined. */
export function writeSpans(code: string, lexer: string): string {
  if (lexer === "plaintext" || isTooLarge(code)) return escapeCode(code);
  const wordClass = plainClass(lexer);
  let html = "";
  let open = "";
  let length = 0;

  const write = (text: string, name: string): void => {
    if (!text) return;
    if (name !== open) html += (open && "</span>") + (name && `<span class="${name}">`);
    open = name;
    html += escapeCode(text);
    length += text.length;
  };

  const visit = (tokens: Tokens, outer: string | undefined): void => {
    if (typeof tokens !== "string") {
      if (Array.isArray(tokens)) for (const token of tokens) visit(token, outer);
      else visit((tokens as Token).content, tokenClass(tokens as Token, lexer) ?? outer);
    } else if (outer !== undefined || !wordClass) {
      write(tokens, outer ?? "");
    } else {
      const word = tokens.trim();
      const start = tokens.indexOf(word);
      write(tokens.slice(0, start), "");
      write(word, wordClass);
      write(tokens.slice(start + word.length), "");
    }
  };

  visit(tokenize(code, lexer), undefined);
  // The placeholders of a template language can collide with the code, and the text matters more than its colours.
  return length === code.length ? html + (open && "</span>") : escapeCode(code);
}
