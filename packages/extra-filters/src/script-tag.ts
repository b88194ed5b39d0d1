import { defineFilter, type Plugin } from "@decant/core";
import { escapeHtml } from "@decant/core/values";
import { single } from "./single.js";

export const scriptTag: () => Plugin = single(
  defineFilter({
    name: "script_tag",
    description: "A `script` element that loads the URL.",
    example: ["{{ '/app.js?a&b' | script_tag }}", '<script src="/app.js?a&amp;b" type="text/javascript"></script>'],
    input: "string",
    returns: "string",
    safety: "escapes",
    apply: (url, context) => `<script src="${escapeHtml(url, context)}" type="text/javascript"></script>`,
  }),
);

export default scriptTag;
