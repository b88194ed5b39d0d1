import { LiquidError, type MaybePromise } from "@decant/core";
import { after, memoize } from "@decant/core/values";
import type * as Sass from "sass";
import { createMarkdown, type Markdown } from "./markdown/index.js";
import { listIn, type Settings, sectionIn } from "./values/settings.js";

export interface Stylesheet {
  readonly css: string;
  readonly sourceMap: Sass.CompileResult["sourceMap"];
}

export interface Converters extends Markdown {
  /** `url` is that of the file that holds the text, if there is one. A promise only where Node is absent. */
  sass(text: string, syntax: "scss" | "indented", url?: URL): MaybePromise<Stylesheet>;
}

export function createConverters(config: Settings): Converters {
  let markdown: Markdown | undefined;
  const lazily = (): Markdown => {
    markdown ??= createMarkdown(config);
    return markdown;
  };
  return {
    // Layouts convert the same short texts, such as the site's title, on every page.
    convert: memoize((text) => lazily().convert(text)),
    smartify: memoize((text) => lazily().smartify(text)),
    sass: (text, syntax, url) =>
      after(loadSass(), (sass) => compile(sass, text, { syntax, ...(url && { url }) }, sectionIn(config, "sass"))),
  };
}

/** Sass takes half a second to load. Node can load it on first use, and still synchronously. */
function loadSass(): MaybePromise<typeof Sass> {
  const modules = globalThis.process?.getBuiltinModule?.("node:module");
  return modules ? (modules.createRequire(import.meta.url)("sass") as typeof Sass) : import("sass");
}

function compile(sass: typeof Sass, text: string, input: Sass.StringOptions<"sync">, settings: Settings): Stylesheet {
  try {
    const { css, sourceMap } = sass.compileString(text, {
      ...input,
      loadPaths: listIn(settings, "load_paths").map(String),
      style: /^:?compressed$/.test(String(settings.style)) ? "compressed" : "expanded",
      sourceMap: input.url !== undefined,
      sourceMapIncludeSources: true,
      charset: settings.add_charset === true,
      // Most themes are older than the deprecations of Sass, and their users cannot mend them.
      logger: sass.Logger.silent,
    });
    return { css: css === "" ? "" : `${css}\n`, sourceMap };
  } catch (cause) {
    if (!(cause instanceof sass.Exception)) throw cause;
    const { url, start } = cause.span;
    const isOwn = !url || url.href === input.url?.href;
    const place = `line ${start.line + 1} of ${isOwn ? "the stylesheet" : decodeURIComponent(url.pathname)}`;
    const reason = cause.sassMessage.replace(/\.$/, "");
    throw new LiquidError("invalid-stylesheet", isOwn && input.url ? reason : `${reason} (${place})`, {
      cause,
      offset: isOwn && input.url ? start.offset : undefined,
    });
  }
}
