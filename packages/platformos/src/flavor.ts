import { definePlugin, type Plugin } from "@decant/core";
import { memoryStore } from "@decant/extra-syntax";
import { standardFilters } from "@decant/standard-filters";
import { standardTags } from "@decant/standard-tags";
import { FILTERS } from "./filters/index.js";
import { defaultContext } from "./host/context-object.js";
import type { Host } from "./host/host.js";
import { hostGlobals } from "./host/host-of.js";
import { plainTextFilters } from "./joining.js";
import { frontMatter } from "./syntax/front-matter.js";
import { interpolation } from "./syntax/interpolation.js";
import { literals } from "./syntax/literals.js";
import { TAGS } from "./tags/index.js";
import { grammar } from "./tags/markup.js";
import { TRANSLATION_FILTERS } from "./translate.js";
import { printable } from "./values/printing.js";

export interface PlatformosOptions extends Partial<Host> {
  /** Lets `{{ }}` stand inside double quotes, as `string_interpolation` in `app/config.yml` does. */
  readonly stringInterpolation?: boolean | undefined;
}

/**
 * The Liquid of platformOS. The parts of the host given here serve every render. Those of one
 * request, such as its session, go in the render's register `platformos`.
 */
export function platformos({ stringInterpolation, ...host }: PlatformosOptions = {}): Plugin {
  return definePlugin({
    name: "platformos",
    plugins: [standardTags(), standardFilters(), literals, ...(stringInterpolation ? [interpolation] : [])],
    options: {
      errorMode: "warn",
      timeZone: "UTC",
      autoEscape: true,
      outputFilter: printable,
      preamble: (source) => frontMatter(source)?.end ?? 0,
      globals: { context: defaultContext, ...hostGlobals({ cache: memoryStore(), ...host }) },
    },
    // The tags' rules use those of the literals, so they are layered after them.
    grammar,
    tags: TAGS,
    filters: [...FILTERS, ...plainTextFilters(FILTERS), ...TRANSLATION_FILTERS],
  });
}
