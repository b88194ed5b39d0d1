import type { CodeStyle } from "../highlight/index.js";

type Settings = Readonly<Record<string, unknown>>;

/** How code blocks, or code spans, are highlighted. */
export interface Highlighting {
  readonly defaultLanguage: string | undefined;
  /** Whether plain text gets Rouge's wrapper too. */
  readonly wrapsPlainText: boolean;
  readonly cssClass: string;
  readonly style: CodeStyle;
}

export interface Options {
  /** The `kramdown` settings as given, for a document that changes some with `{::options}`. */
  readonly settings: Settings;
  readonly gfm: boolean;
  /** Whether a list, heading, quote or fence may follow a paragraph with no blank line between. */
  readonly blocksInterrupt: boolean;
  readonly typographicSymbols: boolean;
  readonly symbolOverrides: Settings;
  readonly hardWrap: boolean;
  readonly autoIds: boolean;
  readonly idPrefix: string;
  readonly idsFromText: boolean;
  readonly headingOffset: number;
  readonly tocLevels: readonly number[];
  /** Entity names or code points, for ‘ ’ “ ” in this order. */
  readonly quotes: readonly string[];
  readonly entityOutput: string;
  readonly firstFootnote: number;
  readonly footnotePrefix: string;
  readonly backlink: string;
  readonly backlinkInline: boolean;
  readonly parseBlockHtml: boolean;
  readonly parseSpanHtml: boolean;
  readonly joinsCjkLines: boolean;
  readonly mathJax: boolean;
  readonly blockCode: Highlighting | undefined;
  readonly spanCode: Highlighting | undefined;
}

function table(value: unknown): Settings {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Settings) : {};
}

function flag(value: unknown, fallback: boolean): boolean {
  if (value === undefined || value === null) return fallback;
  return value !== false && !["", "false"].includes(String(value).trim());
}

function integer(value: unknown, fallback: number): number {
  const parsed = Number.parseInt(String(value), 10);
  return Number.isNaN(parsed) ? fallback : parsed;
}

/** Ruby's symbols may be written with their colon. */
function symbol(value: unknown): string {
  return String(value).trim().replace(/^:/, "");
}

function items(value: unknown): string[] {
  return (Array.isArray(value) ? value : String(value).split(",")).map(symbol);
}

function levels(value: unknown): number[] {
  const range = /^(\d)\.\.(\d)$/.exec(String(value));
  if (!range) return items(value).map(Number);
  return [1, 2, 3, 4, 5, 6].filter((level) => level >= Number(range[1]) && level <= Number(range[2]));
}

function highlighting(settings: Settings, kind: "block" | "span"): Highlighting | undefined {
  const shared = table(settings.syntax_highlighter_opts);
  const own: Settings = { ...shared, default_lang: shared.default_lang || "plaintext", ...table(shared[kind]) };
  if (symbol(settings.syntax_highlighter) !== "rouge" || own.disable) return undefined;
  return {
    defaultLanguage: own.default_lang ? String(own.default_lang) : undefined,
    wrapsPlainText: flag(settings.guess_lang, true),
    cssClass: String(own.css_class ?? "highlight"),
    style: {
      lineNumbers: Boolean(own.line_numbers),
      firstLine: integer(own.start_line, 1),
      tableClass: String(own.table_class ?? "rouge-table"),
      gutterClass: String(own.gutter_class ?? "rouge-gutter"),
      codeClass: String(own.code_class ?? "rouge-code"),
    },
  };
}

/** Reads `kramdown` settings, with Jekyll's defaults for those that are missing. */
export function readOptions(settings: Settings): Options {
  const gfm = String(settings.input ?? "GFM").toUpperCase() === "GFM";
  const quirks = gfm ? items(settings.gfm_quirks ?? "paragraph_end") : [];
  return {
    settings,
    gfm,
    blocksInterrupt: quirks.includes("paragraph_end"),
    typographicSymbols: !quirks.includes("no_auto_typographic"),
    symbolOverrides: table(settings.typographic_symbols),
    hardWrap: gfm && flag(settings.hard_wrap, false),
    autoIds: flag(settings.auto_ids, true),
    idPrefix: String(settings.auto_id_prefix ?? ""),
    idsFromText: gfm || flag(settings.auto_id_stripping, false),
    headingOffset: integer(settings.header_offset, 0),
    tocLevels: levels(settings.toc_levels ?? "1..6"),
    quotes: items(settings.smart_quotes ?? "lsquo,rsquo,ldquo,rdquo"),
    entityOutput: symbol(settings.entity_output ?? "as_char"),
    firstFootnote: integer(settings.footnote_nr, 1),
    footnotePrefix: String(settings.footnote_prefix ?? ""),
    backlink: String(settings.footnote_backlink ?? "&#8617;"),
    backlinkInline: flag(settings.footnote_backlink_inline, false),
    parseBlockHtml: flag(settings.parse_block_html, false),
    parseSpanHtml: flag(settings.parse_span_html, true),
    joinsCjkLines: flag(settings.remove_line_breaks_for_cjk, false),
    mathJax: settings.math_engine === undefined || symbol(settings.math_engine) === "mathjax",
    blockCode: highlighting(settings, "block"),
    spanCode: highlighting(settings, "span"),
  };
}

/** The options in a site's configuration. */
export function siteOptions(config: Settings): Options {
  const settings = table(config.kramdown);
  return readOptions({ ...settings, syntax_highlighter: settings.syntax_highlighter || config.highlighter || "rouge" });
}
