import { type Context, defineTag } from "@decant/core";
import { pageState } from "../render/page-state.js";

export const schema = defineTag({
  name: "schema",
  description: "Holds the JSON that declares the settings, blocks and presets of a section or block.",
  example: ['{% schema %}{ "name": "Note" }{% endschema %}', ""],
  body: "raw",
  blank: "always",
  lower: (_tag, ir) => ir.sequence([]),
});

export const style = defineTag({
  name: "style",
  description: "Renders its body inside a `style` element.",
  example: ["{% style %}p { order: {{ 1 | plus: 1 }} }{% endstyle %}", "<style data-shopify>p { order: 2 }</style>"],
  body: "block",
  lower: ({ body }, ir) => ir.sequence([ir.text("<style data-shopify>"), ir.block(body), ir.text("</style>")]),
});

export const stylesheet = defineTag({
  name: "stylesheet",
  description: "Holds CSS without Liquid, which `content_for_header` links to along with that of all other files.",
  example: ["{% stylesheet %}p { margin: 0 }{% endstylesheet %}", ""],
  body: "raw",
  blank: "always",
  lower: (_tag, ir) => ir.sequence([]),
});

export const javascript = defineTag({
  name: "javascript",
  description: "Holds a script without Liquid, which runs once on each page that renders the file.",
  example: ["{% javascript %}start();{% endjavascript %}", ""],
  body: "raw",
  blank: "always",
  lower: (_tag, ir) => ir.run(ir.call(noteScript, [])),
});

function noteScript(context: Context): void {
  if (context.templateName) pageState(context).scripts.add(context.templateName);
}
