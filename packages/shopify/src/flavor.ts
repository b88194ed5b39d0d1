import { type Context, definePlugin, type Plugin } from "@decant/core";
import { standardFilters } from "@decant/standard-filters";
import { standardTags } from "@decant/standard-tags";
import { artworkFilters } from "./filters/artwork.js";
import { assetFilters } from "./filters/assets.js";
import { cartFilters } from "./filters/cart.js";
import { colorFilters } from "./filters/colors.js";
import { dateFilters } from "./filters/dates.js";
import { fontFilters } from "./filters/fonts.js";
import { formFilters } from "./filters/forms.js";
import { hashFilters } from "./filters/hashes.js";
import { imageTag, imgTag } from "./filters/image-tags.js";
import { imageUrlFilters } from "./filters/image-urls.js";
import { json } from "./filters/json.js";
import { linkFilters } from "./filters/links.js";
import { mediaFilters } from "./filters/media.js";
import { metafieldFilters } from "./filters/metafields.js";
import { moneyFilters } from "./filters/money.js";
import { standardEventData, structuredData } from "./filters/structured-data.js";
import { tagLinkFilters } from "./filters/tag-links.js";
import { textFilters } from "./filters/text.js";
import { translate } from "./filters/translate.js";
import { pageState } from "./render/page-state.js";
import { Closest } from "./sections/closest.js";
import type { Surroundings } from "./sections/frame.js";
import { indexContent } from "./sections/sections.js";
import { themeSettings } from "./sections/theme-settings.js";
import { contentFor, include, render } from "./tags/content-for.js";
import { form } from "./tags/form.js";
import { grammar } from "./tags/markup.js";
import { paginate } from "./tags/paginate.js";
import { javascript, schema, style, stylesheet } from "./tags/resources.js";
import { layout, section, sections } from "./tags/sections.js";

/** A snippet sees the section and block that it is rendered in. A function would be called only once in a render. */
function ofCurrentFrame(name: keyof Surroundings, otherwise?: unknown): object {
  return { toLiquid: (context: Context) => pageState(context).frame?.[name] ?? otherwise };
}

const plugin = definePlugin({
  name: "shopify",
  plugins: [standardTags(), standardFilters()],
  grammar,
  options: {
    errorMode: "warn",
    globals: {
      settings: (context: Context) => themeSettings(context),
      content_for_index: indexContent,
      section: ofCurrentFrame("section"),
      block: ofCurrentFrame("block"),
      closest: ofCurrentFrame("closest", new Closest()),
    },
  },
  tags: [layout, section, sections, contentFor, render, include, form, paginate, schema, style, stylesheet, javascript],
  filters: [
    ...[...textFilters, ...hashFilters, ...dateFilters, ...moneyFilters, translate, json],
    ...[...colorFilters, ...fontFilters, ...artworkFilters],
    ...[...assetFilters, ...imageUrlFilters, imageTag, imgTag, ...mediaFilters],
    ...[...linkFilters, ...tagLinkFilters, ...cartFilters, ...formFilters],
    ...[...metafieldFilters, structuredData, standardEventData],
  ],
});

/**
 * The Liquid of Shopify's themes. It asks the loader for a theme's files by their paths, such as
 * `sections/header.liquid`, and takes the shop's facts from the variables `shop`, `request` and `routes`.
 */
export function shopify(): Plugin {
  return plugin;
}
