import { definePlugin, type Plugin } from "@decant/core";
import { standardFilters } from "@decant/standard-filters";
import { standardTags } from "@decant/standard-tags";
import { type Converters, createConverters } from "./converters.js";
import { dropLoops } from "./drop-loops.js";
import { converterFilters } from "./filters/converters.js";
import { dateFilters } from "./filters/dates.js";
import { groupBy, groupByExp } from "./filters/grouping.js";
import { inspectFilter, jsonify } from "./filters/json.js";
import { listFilters } from "./filters/lists.js";
import { find, findExp, where, whereExp } from "./filters/search.js";
import { slugifyFilter } from "./filters/slugify.js";
import { sort } from "./filters/sort.js";
import { textFilters } from "./filters/text.js";
import { urlFilters } from "./filters/urls.js";
import { olderLiquid } from "./older-liquid.js";
import { seoTag } from "./seo/tag.js";
import { feedMeta } from "./tags/feed-meta.js";
import { gist } from "./tags/gist.js";
import { highlightTag } from "./tags/highlight.js";
import { include, includeCached, includeRelative } from "./tags/include.js";
import { link, postUrl } from "./tags/links.js";
import type { Settings } from "./values/settings.js";

/**
 * The Liquid of Jekyll 4.3. `config` holds the settings of `_config.yml` for Markdown, highlighting
 * and Sass. Tags and filters read all else from the variables `site` and `page`.
 */
export function jekyll(config: Settings = {}): Plugin {
  return jekyllWith(config, createConverters(config));
}

export function jekyllWith(config: Settings, converters: Converters): Plugin {
  return definePlugin({
    name: "jekyll",
    plugins: [standardTags(), standardFilters(), dropLoops, olderLiquid],
    options: { errorMode: "warn" },
    tags: [
      ...[include, includeRelative, highlightTag(config), link, postUrl],
      ...[includeCached, feedMeta, gist, seoTag(converters)],
    ],
    filters: [
      ...[...textFilters, slugifyFilter, ...urlFilters, ...dateFilters, ...converterFilters(converters)],
      ...[...listFilters, where, whereExp, find, findExp, groupBy, groupByExp, sort, jsonify, inspectFilter],
    ],
  });
}
