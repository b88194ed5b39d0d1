import { LiquidError, type MaybePromise } from "@decant/core";
import { offsetOf } from "@decant/core/internal";
import type * as Sass from "sass";
import { listIn, type Settings } from "../values/settings.js";
import { rewriteOlderSass } from "./older-sass.js";
import { partialImporter } from "./partials.js";

export interface Stylesheet {
  readonly css: string;
  readonly sourceMap: Sass.CompileResult["sourceMap"];
  readonly warnings: readonly string[];
}

interface Input {
  readonly text: string;
  readonly syntax: "scss" | "indented";
  readonly url: URL | undefined;
}

/** Each rewrite costs a compilation. */
const MOST_REWRITES = 100;

/** Sass takes half a second to load. Node can load it on first use, and still synchronously. */
export function loadSass(): MaybePromise<typeof Sass> {
  const modules = globalThis.process?.getBuiltinModule?.("node:module");
  return modules ? (modules.createRequire(import.meta.url)("sass") as typeof Sass) : import("sass");
}

export function compileSass(sass: typeof Sass, input: Input, settings: Settings): Stylesheet {
  const { syntax, url } = input;
  const loadPaths = listIn(settings, "load_paths").map(String);
  const isCompressed = /^:?compressed$/.test(String(settings.style));
  const partials = new Map<string, string>();
  const warnings: string[] = [];
  let { text } = input;
  for (let rewrites = 0; ; rewrites++) {
    const importer = partials.size > 0 && partialImporter(loadPaths, partials);
    try {
      const { css, sourceMap } = sass.compileString(text, {
        syntax,
        ...(url && { url }),
        ...(importer ? { importers: [importer], ...(url && { importer }) } : { loadPaths }),
        style: isCompressed ? "compressed" : "expanded",
        sourceMap: url !== undefined,
        sourceMapIncludeSources: true,
        charset: !isCompressed || settings.add_charset === true,
        // Most themes are older than the deprecations of Sass, and their users cannot mend them.
        logger: sass.Logger.silent,
      });
      return { css: css === "" ? "" : `${css.replace(/^\uFEFF/, '@charset "UTF-8";')}\n`, sourceMap, warnings };
    } catch (cause) {
      if (!(cause instanceof sass.Exception)) throw cause;
      const { span, sassMessage: message } = cause;
      const partial = span.url && span.url.href !== url?.href ? span.url : undefined;
      const refused = partial ? partialImporter(loadPaths, partials)?.load(partial)?.contents : text;
      const isIndented = partial ? partial.href.endsWith(".sass") : syntax === "indented";
      const refusal = { message, start: span.start.offset, end: span.end.offset, isIndented };
      const rewrite =
        refused !== undefined && rewrites < MOST_REWRITES ? rewriteOlderSass(refused, refusal) : undefined;
      if (!rewrite) throw faultOf(cause, input, partial);
      if (rewrite.caveat) warnings.push(`${rewrite.caveat} (${placeOf(cause, partial)})`);
      if (partial) partials.set(partial.href, rewrite.text);
      else text = rewrite.text;
    }
  }
}

function placeOf({ span }: Sass.Exception, partial: URL | undefined): string {
  return `line ${span.start.line + 1} of ${partial ? decodeURIComponent(partial.pathname) : "the stylesheet"}`;
}

function faultOf(cause: Sass.Exception, { text, url }: Input, partial: URL | undefined): LiquidError {
  const reason = cause.sassMessage.replace(/\.$/, "");
  if (partial || !url)
    return new LiquidError("invalid-stylesheet", `${reason} (${placeOf(cause, partial)})`, { cause });
  // A rewrite moves offsets, but no lines.
  const { line, column } = cause.span.start;
  const lines = text.split("\n");
  const start = offsetOf(text, line + 1);
  return new LiquidError("invalid-stylesheet", reason, {
    cause,
    offset: start + Math.min(column, lines[line]?.length ?? 0),
  });
}
