import { type Context, defineFilter, type FilterDefinition, LiquidError, type MaybePromise } from "@decant/core";
import { after } from "@decant/core/values";
import { siteOf } from "../render/site.js";
import { type FontDrop, fontOf } from "../values/font.js";

function required(value: unknown, filter: string): FontDrop {
  const font = fontOf(value);
  if (!font) throw new LiquidError("invalid-argument", `${filter} can only be used with a font drop`);
  return font;
}

function urlOf(font: FontDrop, format: string, context: Context): MaybePromise<string> {
  return after(siteOf(context), ({ cdn }) => `${cdn}/fonts/${String(font).slice(0, -3)}/${font}.${format}`);
}

/** The steps of `lighter` and `bolder` are those of CSS. */
function weightFor(change: string, weight: number): number {
  if (change === "normal" || change === "bold") return change === "bold" ? 700 : 400;
  if (change === "lighter") return weight < 550 ? 100 : weight < 750 ? 400 : 700;
  if (change === "bolder") return weight < 350 ? 400 : weight < 550 ? 700 : 900;
  return Number(change) + (/^[+-]/.test(change) ? weight : 0);
}

export const fontFilters: readonly FilterDefinition[] = [
  defineFilter({
    name: "font_url",
    description:
      "The address of a font's file. A stand-in: the file there has no glyphs, so the fallback families show.",
    example: ["{{ 'work_sans_n4' | font_url }}", "/cdn/fonts/work_sans/work_sans_n4.woff2"],
    input: "any",
    parameters: [{ name: "format", type: "string", default: "woff2" }],
    returns: "string",
    keepsNil: true,
    apply: (font, format, context) => urlOf(required(font, "font_url"), format === "woff" ? format : "woff2", context),
  }),
  defineFilter({
    name: "font_face",
    description: "The `@font-face` rule that loads a font from `font_url`. A system font needs none.",
    example: ["{{ 'mono' | font_face }}", ""],
    input: "any",
    parameters: [
      { name: "options", type: "keywords", keys: [{ name: "font_display", type: "string", optional: true }] },
    ],
    returns: "string",
    keepsNil: true,
    safety: "escapes",
    apply(input, { font_display: display }, context) {
      const font = required(input, "font_face");
      if (font["system?"]) return "";
      return after(urlOf(font, "woff", context), (url) => {
        const declarations = [
          `font-family: ${font.family}`,
          `font-weight: ${font.weight}`,
          `font-style: ${font.style}`,
          ...(display && /^[a-z]+$/.test(display) ? [`font-display: ${display}`] : []),
          `src: url("${url}2") format("woff2"),\n       url("${url}") format("woff")`,
        ];
        return `@font-face {\n${declarations.map((line) => `  ${line};\n`).join("")}}`;
      });
    },
  }),
  defineFilter({
    name: "font_modify",
    description:
      "The same family in another `style` or `weight`, or nil if there is none. A weight is a number, a step such as `+100`, `normal`, `bold`, `lighter` or `bolder`. A stand-in: every family has all nine weights.",
    example: ["{{ 'work_sans_n4' | font_modify: 'weight', 'bolder' | map: 'weight' }}", "700"],
    input: "any",
    parameters: [
      { name: "property", type: "string" },
      { name: "value", type: "string" },
    ],
    returns: "any",
    keepsNil: true,
    apply(input, property, value) {
      const font = required(input, "font_modify");
      if (property !== "style" && property !== "weight")
        throw new LiquidError("invalid-argument", "The property must be 'style' or 'weight'");
      const [style, weight] = property === "style" ? [value, font.weight] : [font.style, weightFor(value, font.weight)];
      return font.variants.find((variant) => variant.style === style && variant.weight === weight) ?? null;
    },
  }),
];
