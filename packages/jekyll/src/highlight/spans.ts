import { escapeMarkup } from "@decant/core/internal";
import { type Token, type Tokens, tokenize } from "./grammars.js";
import { plainClass, tokenClass } from "./token-classes.js";
import { wordClass } from "./word-classes.js";

/** Prism's patterns can take quadratic time, so code beyond these sizes gets no token spans. */
const MAX_LENGTH = 50_000;
const MAX_LINE_LENGTH = 2000;

/** These grammars search far ahead from every word, so they get long code in pieces. */
const READ_IN_PIECES = new Set(["css", "html", "lua", "markdown", "sass", "scss", "vue", "xml"]);

/** Cuts code into pieces of about the longest line's length, at blank lines where there are some. */
function pieces(code: string): string[] {
  const result: string[] = [];
  let rest = code;
  while (rest.length > MAX_LINE_LENGTH + 1) {
    const head = rest.slice(0, MAX_LINE_LENGTH + 1);
    const blankLine = head.lastIndexOf("\n\n");
    const end = (blankLine > 0 ? blankLine : head.lastIndexOf("\n")) + 1 || head.length;
    result.push(rest.slice(0, end));
    rest = rest.slice(end);
  }
  return [...result, rest];
}

function isTooLarge(code: string): boolean {
  if (code.length <= MAX_LINE_LENGTH) return false;
  return code.length > MAX_LENGTH || code.split("\n").some((line) => line.length > MAX_LINE_LENGTH);
}

/** Escapes code and wraps its tokens as Rouge does: in spans that never nest, with neighbours of one class joined. */
export function writeSpans(code: string, lexer: string): string {
  if (lexer === "plaintext" || isTooLarge(code)) return escapeMarkup(code);
  const unmarked = plainClass(lexer);
  let html = "";
  let open = "";
  let length = 0;
  let previous = "";

  const write = (text: string, given: string): void => {
    if (!text) return;
    const name = wordClass(text, given, previous, lexer);
    if (given) previous = text;
    if (name !== open) html += (open && "</span>") + (name && `<span class="${name}">`);
    open = name;
    html += escapeMarkup(text);
    length += text.length;
  };

  const visit = (tokens: Tokens, outer: string | undefined): void => {
    if (typeof tokens !== "string") {
      if (Array.isArray(tokens)) for (const token of tokens) visit(token, outer);
      else visit((tokens as Token).content, tokenClass(tokens as Token, lexer) ?? outer);
    } else if (outer !== undefined || !unmarked) {
      // The spaces between a tag's attributes are plain.
      write(tokens, outer === "nt" && !tokens.trim() ? "" : (outer ?? ""));
    } else {
      const word = tokens.trim();
      const start = tokens.indexOf(word);
      write(tokens.slice(0, start), "");
      write(word, unmarked);
      write(tokens.slice(start + word.length), "");
    }
  };

  for (const piece of READ_IN_PIECES.has(lexer) ? pieces(code) : [code]) visit(tokenize(piece, lexer), undefined);
  // The placeholders of a template language can collide with the code, and the text matters more than its colours.
  return length === code.length ? html + (open && "</span>") : escapeMarkup(code);
}
