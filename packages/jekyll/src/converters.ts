import type { MaybePromise } from "@decant/core";
import { after, memoize } from "@decant/core/values";
import { createMarkdown, type Markdown } from "./markdown/index.js";
import { compileSass, loadSass, type Stylesheet } from "./sass/compile.js";
import { type Settings, sectionIn } from "./values/settings.js";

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
      after(loadSass(), (sass) => compileSass(sass, { text, syntax, url }, sectionIn(config, "sass"))),
  };
}
