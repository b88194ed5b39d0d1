import { lexerName } from "./languages.js";
import { writeSpans } from "./spans.js";

export { lexerName };

/** Whether code stands in a table beside its line numbers, and that table's classes. */
export interface CodeStyle {
  readonly lineNumbers: boolean;
  readonly firstLine: number;
  readonly tableClass: string;
  readonly gutterClass: string;
  readonly codeClass: string;
}

/** Code as Rouge's HTML formatters write it. `lexer` comes from `lexerName`. */
export function highlightCode(code: string, lexer: string, style: CodeStyle): string {
  const html = writeSpans(code, lexer);
  if (!style.lineNumbers) return html;
  const lastLineFeed = code.endsWith("\n") ? "" : "\n";
  const count = (code + lastLineFeed).split("\n").length - 1;
  const numbers = Array.from({ length: count }, (_, index) => `${style.firstLine + index}\n`).join("");
  const gutter = `<td class="${style.gutterClass} gl"><pre class="lineno">${numbers}</pre></td>`;
  const lines = `<td class="${style.codeClass}"><pre>${html}${lastLineFeed}</pre></td>`;
  return `<table class="${style.tableClass}"><tbody><tr>${gutter}${lines}</tr></tbody></table>`;
}

/** What Jekyll's `highlight` tag puts between `<code …>` and `</code>`. A language that Rouge lacks is plain text. */
export function highlightTagBody(code: string, language: string, options: { lineNumbers: boolean }): string {
  return highlightCode(code, lexerName(language) ?? "plaintext", {
    lineNumbers: options.lineNumbers,
    firstLine: 1,
    tableClass: "rouge-table",
    gutterClass: "gutter",
    codeClass: "code",
  });
}
