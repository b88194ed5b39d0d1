import MarkdownIt from "markdown-it";
import { createDocument, type Node } from "./document.js";
import { type Options, readOptions, siteOptions } from "./options.js";
import { withoutLastLineFeed } from "./render/markup.js";
import { kramdownOutput, writeDocument } from "./render/renderer.js";
import { kramdownSyntax, typographySyntax } from "./syntax.js";

/** A site's text converters. */
export interface Markdown {
  /** Markdown to HTML, as Jekyll's converter and its `markdownify` filter give it. */
  convert(text: string): string;
  /** Jekyll's `smartify` filter: curly quotes, dashes and ellipses, with no other Markdown. */
  smartify(text: string): string;
}

/** The parser is set up on first use. */
function converter(syntax: (md: MarkdownIt) => void, options: Options): (text: string) => string {
  let md: MarkdownIt | undefined;
  return (text) => {
    md ??= new MarkdownIt("zero").use(syntax).use(kramdownOutput);
    const document = createDocument(options);
    return writeDocument(md.parse(text, document) as Node[], md, document);
  };
}

/** Makes the converters for a site. `config` is its whole configuration, as plain data. */
export function createMarkdown(config: Readonly<Record<string, unknown>>): Markdown {
  const options = siteOptions(config);
  const smartify = converter(typographySyntax, readOptions({ ...options.settings, input: "kramdown" }));
  return { convert: converter(kramdownSyntax, options), smartify: (text) => withoutLastLineFeed(smartify(text)) };
}
