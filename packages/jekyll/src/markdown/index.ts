import MarkdownIt from "markdown-it";

/** A site's text converters. */
export interface Markdown {
  /** Markdown to HTML, as Jekyll's converter and its `markdownify` filter give it. */
  convert(text: string): string;
  /** Jekyll's `smartify` filter: curly quotes, dashes and ellipses, with no other Markdown. */
  smartify(text: string): string;
}

/** Makes the converters for a site. `config` is its whole configuration, as plain data. */
export function createMarkdown(_config: Readonly<Record<string, unknown>>): Markdown {
  const full = new MarkdownIt({ html: true, xhtmlOut: true, typographer: true });
  const typography = new MarkdownIt("zero", { typographer: true }).enable(["smartquotes", "replacements"]);
  return { convert: (text) => full.render(text), smartify: (text) => typography.renderInline(text) };
}
