import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { after } from "@decant/core/values";
import type { Converters } from "../converters.js";

/** Converting cannot be interrupted, so the clock is checked before it. */
function charged(text: string, context: Context): string {
  context.work(256 * text.length);
  context.reserve(text.length);
  return text;
}

export function converterFilters({ convert, smartify, sass }: Converters): FilterDefinition[] {
  const text = { input: "string", returns: "string" } as const;
  return [
    defineFilter({
      name: "markdownify",
      description: "Converts Markdown to HTML, as kramdown does.",
      example: ["{{ '*Tea*' | markdownify }}", "<p><em>Tea</em></p>\n"],
      ...text,
      apply: (input, context) => convert(charged(input, context)),
    }),
    defineFilter({
      name: "smartify",
      description: "Turns quotes, dashes and dots into their typographic forms.",
      example: [`{{ "It's time..." | smartify }}`, "It’s time…"],
      ...text,
      apply: (input, context) => smartify(charged(input, context)),
    }),
    defineFilter({
      name: "scssify",
      description: "Converts SCSS to CSS.",
      example: ["{% capture s %}a { top: 1 + 2 }{% endcapture %}{{ s | scssify }}", "a {\n  top: 3;\n}\n"],
      ...text,
      apply: (input, context) => after(sass(charged(input, context), "scss"), ({ css }) => css),
    }),
    defineFilter({
      name: "sassify",
      description: "Converts Sass in the indented syntax to CSS.",
      example: ["{{ 'a\n  top: 1 + 2' | sassify }}", "a {\n  top: 3;\n}\n"],
      ...text,
      apply: (input, context) => after(sass(charged(input, context), "indented"), ({ css }) => css),
    }),
  ];
}
