import { defineFilter, type FilterDefinition, LiquidError } from "@decant/core";
import { float, magnitude, type Numeric } from "@decant/core/values";
import {
  type Color,
  channels,
  clamp,
  formatColor,
  fromHsl,
  linear,
  type Notation,
  parseColor,
  rounded,
  toHsl,
} from "../values/color.js";

type Example = NonNullable<FilterDefinition["example"]>;

const RGB = ["red", "green", "blue"];
const HSL = ["hue", "saturation", "lightness"];

/** As on Shopify, text that is no colour gives nil. */
function withColor<Result>(text: string, use: (color: Color) => Result): Result | null {
  const color = parseColor(text);
  return color ? use(color) : null;
}

function numeric(value: Numeric): number {
  return Number(magnitude(value));
}

function brightness({ rgb: [red, green, blue] }: Color): number {
  return (299 * red + 587 * green + 114 * blue) / 1000;
}

function luminance({ rgb: [red, green, blue] }: Color): number {
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

function modified(color: Color, component: string, change: (value: number) => number): string {
  const at =
    (names: string[]) =>
    (value: number, index: number): number =>
      names[index] === component ? change(value) : value;
  if (component === "alpha") return formatColor({ ...color, alpha: clamp(change(color.alpha), 1) });
  if (RGB.includes(component)) return formatColor({ ...color, rgb: channels(color.rgb.map(at(RGB))) });
  if (HSL.includes(component)) return formatColor({ ...color, rgb: fromHsl(toHsl(color.rgb).map(at(HSL))) });
  throw unknownComponent();
}

function unknownComponent(): LiquidError {
  return new LiquidError("invalid-argument", `The component must be one of: ${[...RGB, ...HSL, "alpha"].join(", ")}`);
}

const conversion = (notation: Notation, description: string, output: string): FilterDefinition =>
  defineFilter({
    name: `color_to_${notation}`,
    description,
    example: [`{{ 'rgb(51, 102, 153)' | color_to_${notation} }}`, output],
    input: "string",
    returns: "string",
    apply: (text) =>
      withColor(text, (color) => formatColor({ ...color, notation, alpha: notation === "hex" ? 1 : color.alpha })),
  });

const shift = (name: string, component: string, sign: 1 | -1, output: string): FilterDefinition =>
  defineFilter({
    name,
    description: `${sign > 0 ? "Raises" : "Lowers"} the ${component} by some points out of 100.`,
    example: [`{{ '#336699' | ${name}: 20 }}`, output],
    input: "string",
    parameters: [{ name: "percent", type: "number" }],
    returns: "string",
    apply: (text, percent) =>
      withColor(text, (color) => modified(color, component, (value) => value + sign * numeric(percent))),
  });

const comparison = (
  name: string,
  description: string,
  example: Example,
  measure: (one: Color, other: Color) => unknown,
): FilterDefinition =>
  defineFilter({
    name,
    description,
    example,
    input: "string",
    parameters: [{ name: "other", type: "string" }],
    returns: "number",
    apply: (text, other) => withColor(text, (one) => withColor(other, (two) => measure(one, two))),
  });

export const colorFilters: readonly FilterDefinition[] = [
  conversion("hex", "The colour as six hexadecimal digits, without its alpha.", "#336699"),
  conversion("rgb", "The colour as `rgb()`, or as `rgba()` if it has alpha.", "rgb(51, 102, 153)"),
  conversion("hsl", "The colour as `hsl()`, or as `hsla()` if it has alpha.", "hsl(210, 50%, 40%)"),
  conversion("oklch", "The colour as `oklch()`.", "oklch(50% 0.1 250 / 1.0)"),
  shift("color_lighten", "lightness", 1, "#6699cc"),
  shift("color_darken", "lightness", -1, "#1a334d"),
  shift("color_saturate", "saturation", 1, "#1f66ad"),
  shift("color_desaturate", "saturation", -1, "#476685"),
  comparison(
    "brightness_difference",
    "How far apart two colours are in brightness, from 0 to 255.",
    ["{{ '#000' | brightness_difference: '#888' }}", "136"],
    (one, other) => Math.round(Math.abs(brightness(one) - brightness(other))),
  ),
  comparison(
    "color_difference",
    "The sum of the differences in red, green and blue.",
    ["{{ '#000' | color_difference: '#111' }}", "51"],
    (one, other) => one.rgb.reduce((sum, channel, index) => sum + Math.abs(channel - (other.rgb[index] as number)), 0),
  ),
  comparison(
    "color_contrast",
    "The WCAG contrast ratio of two colours, from 1 to 21.",
    ["{{ '#000' | color_contrast: '#fff' }}", "21.0"],
    (one, other) => {
      const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
      return float(rounded(Math.max(ratio, 1 / ratio), 1));
    },
  ),
  defineFilter({
    name: "color_brightness",
    description: "How bright the colour looks, from 0 to 255.",
    example: ["{{ '#336699' | color_brightness }}", "92.57"],
    input: "string",
    returns: "number",
    apply: (text) => withColor(text, (color) => float(rounded(brightness(color), 2))),
  }),
  defineFilter({
    name: "color_extract",
    description: "One component: `red`, `green`, `blue`, `hue`, `saturation`, `lightness` or `alpha`.",
    example: ["{{ '#336699' | color_extract: 'hue' }}", "210"],
    input: "string",
    parameters: [{ name: "component", type: "string" }],
    returns: "number",
    apply: (text, component) =>
      withColor(text, ({ rgb, alpha }) => {
        if (component === "alpha") return float(alpha);
        const value = [...rgb, ...toHsl(rgb)][[...RGB, ...HSL].indexOf(component)];
        if (value === undefined) throw unknownComponent();
        return Math.round(value);
      }),
  }),
  defineFilter({
    name: "color_modify",
    description: "Sets one of the components that `color_extract` reads.",
    example: ["{{ '#336699' | color_modify: 'alpha', 0.5 }}", "rgba(51, 102, 153, 0.5)"],
    input: "string",
    parameters: [
      { name: "component", type: "string" },
      { name: "value", type: "number" },
    ],
    returns: "string",
    apply: (text, component, value) => withColor(text, (color) => modified(color, component, () => numeric(value))),
  }),
  defineFilter({
    name: "color_mix",
    description: "Blends two colours. The percentage is the input's share.",
    example: ["{{ '#ff0000' | color_mix: '#0000ff', 75 }}", "#bf0040"],
    input: "string",
    parameters: [
      { name: "other", type: "string" },
      { name: "percent", type: "number" },
    ],
    returns: "string",
    apply: (text, other, percent) =>
      withColor(text, (one) =>
        withColor(other, (two) => {
          const share = clamp(numeric(percent), 100) / 100;
          const mix = (mine: number, theirs: number): number => mine * share + theirs * (1 - share);
          const rgb = channels(one.rgb.map((channel, index) => mix(channel, two.rgb[index] as number)));
          return formatColor({ ...one, rgb, alpha: rounded(mix(one.alpha, two.alpha), 2) });
        }),
      ),
  }),
  defineFilter({
    name: "hex_to_rgba",
    description: "The colour as `rgba()` without spaces. Shopify has deprecated it for `color_modify`.",
    deprecated: { replacement: "color_modify" },
    example: ["{{ '#369' | hex_to_rgba: 0.5 }}", "rgba(51,102,153,0.5)"],
    input: "string",
    parameters: [{ name: "alpha", type: "number", default: 1 }],
    returns: "string",
    apply: (text, alpha) => withColor(text, ({ rgb }) => `rgba(${rgb},${alpha})`),
  }),
];
