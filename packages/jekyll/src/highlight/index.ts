/** What Jekyll's `highlight` tag puts between `<code …>` and `</code>`. */
export function highlightTagBody(code: string, _language: string, _options: { lineNumbers: boolean }): string {
  return code.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
