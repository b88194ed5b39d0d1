import type MarkdownIt from "markdown-it";
import type { Document, Node } from "../document.js";
import { writeEntity } from "../entities.js";
import { idNumbering } from "../heading-ids.js";
import type { Options } from "../options.js";

export type Writer = (node: Node, page: Page) => string;

/** What the writers share while they write one text: the `env` of markdown-it's renderer. */
export class Page {
  readonly document: Document;
  readonly options: Options;
  readonly #md: MarkdownIt;
  /** The spaces before a block at the current depth. */
  indent = "";
  readonly numberedId = idNumbering();
  /** The headings for a table of contents. */
  readonly headings: Node[] = [];
  /** The list that `{:toc}` replaces. */
  contents: Node | undefined;
  /** Whether a list with `{:footnotes}` has given the footnotes their place. */
  placesFootnotes = false;
  /** The footnotes in the order of their first use. */
  readonly footnotes = new Map<string, { readonly number: number; uses: number }>();

  constructor(md: MarkdownIt, document: Document) {
    this.#md = md;
    this.document = document;
    this.options = document.options;
  }

  write(nodes: Node[] | null): string {
    return nodes ? this.#md.renderer.render(nodes, this.#md.options, this) : "";
  }

  /** Writes blocks that lie one level deeper. */
  writeIndented(nodes: Node[] | null): string {
    const { indent } = this;
    this.indent += "  ";
    const html = this.write(nodes);
    this.indent = indent;
    return html;
  }

  line(html: string): string {
    return `${this.indent}${html}\n`;
  }

  entity(character: string, original?: string): string {
    return writeEntity(character, this.options.entityOutput, original);
  }
}
