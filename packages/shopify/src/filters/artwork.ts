import { defineFilter, type FilterDefinition } from "@decant/core";
import { after } from "@decant/core/values";
import { siteOf } from "../render/site.js";
import { paymentIcon, placeholder } from "../values/drawings.js";
import { attributesOf, element } from "../values/html.js";
import { encodePart } from "../values/urls.js";

export const artworkFilters: readonly FilterDefinition[] = [
  defineFilter({
    name: "placeholder_svg_tag",
    description:
      "A picture for where there is none yet, by a name such as `product-1` or `hero-apparel-2`. A stand-in: the drawings are our own.",
    example: ["{{ 'image' | placeholder_svg_tag: 'empty' | truncate: 21 }}", '<svg class="empty"...'],
    input: "string",
    parameters: [{ name: "class", type: "string", optional: true }],
    returns: "string",
    safety: "escapes",
    apply(name, className, context) {
      const drawing = placeholder(name);
      return element("svg", { class: className, ...drawing.attributes }, drawing.content, context);
    },
  }),
  defineFilter({
    name: "payment_type_svg_tag",
    description:
      "The icon of a way to pay. The arguments become attributes. A stand-in: a card with its first letters.",
    example: ["{{ 'visa' | payment_type_svg_tag | strip_html }}", "VisaVISA"],
    input: "string",
    parameters: [{ name: "attributes", type: "keywords" }],
    returns: "string",
    safety: "escapes",
    apply(type, options, context) {
      const { attributes, content } = paymentIcon(type);
      return after(attributesOf(options, context), (given) =>
        element("svg", { ...given, ...attributes, ...given }, content, context),
      );
    },
  }),
  defineFilter({
    name: "payment_type_img_url",
    description: "The address of the icon of a way to pay. A stand-in: the icon is that of `payment_type_svg_tag`.",
    example: ["{{ 'visa' | payment_type_img_url }}", "/cdn/shopifycloud/storefront/assets/payment_icons/visa.svg"],
    input: "string",
    returns: "string",
    apply: (type, context) =>
      after(
        siteOf(context),
        ({ cdn }) => `${cdn}/shopifycloud/storefront/assets/payment_icons/${encodePart(type)}.svg`,
      ),
  }),
];
