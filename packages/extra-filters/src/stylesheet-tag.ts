import { defineFilter, type Plugin } from "@decant/core";
import { escapeHtml } from "@decant/core/values";
import { single } from "./single.js";

export const stylesheetTag: () => Plugin = single(
  defineFilter({
    name: "stylesheet_tag",
    description: "A `link` element that loads the URL as a stylesheet.",
    example: [
      "{{ '/site.css' | stylesheet_tag }}",
      '<link href="/site.css" rel="stylesheet" type="text/css" media="all" />',
    ],
    input: "string",
    returns: "string",
    safety: "escapes",
    apply: (url, context) => `<link href="${escapeHtml(url, context)}" rel="stylesheet" type="text/css" media="all" />`,
  }),
);

export default stylesheetTag;
