import { float } from "@decant/core/values";
import { TextDrop } from "./text-drop.js";

export type Notation = "hex" | "rgb" | "hsl" | "oklch";
type Triple = readonly [number, number, number];

/** A colour in sRGB, with channels from 0 to 255. Filters answer in the notation that they were given. */
export interface Color {
  readonly rgb: Triple;
  readonly alpha: number;
  readonly notation: Notation;
}

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const FUNCTION = /^(rgb|hsl|oklch)a?\(([^()]*)\)$/;

export function parseColor(input: string): Color | undefined {
  const text = input.length > 100 ? "" : input.trim().toLowerCase();
  if (HEX.test(text)) {
    const digits = text.length <= 5 ? text.slice(1).replace(/./g, "$&$&") : text.slice(1);
    const [red = 0, green = 0, blue = 0, alpha = 255] = (digits.match(/../g) as string[]).map((pair) =>
      Number.parseInt(pair, 16),
    );
    return { rgb: [red, green, blue], alpha: rounded(alpha / 255, 2), notation: "hex" };
  }
  const [, notation, list = ""] = FUNCTION.exec(text) ?? [];
  const parts = list.trim().split(/[\s,/]+/);
  if (parts.length < 3 || parts.length > 4 || !parts.every((part) => /^-?(?:\d+|\d*\.\d+)(?:%|deg)?$/.test(part)))
    return undefined;
  /** A percentage counts as that share of the whole. */
  const at = (index: number, whole: number): number => {
    const part = parts[index] ?? "1";
    return Number.parseFloat(part) * (part.endsWith("%") ? whole / 100 : 1);
  };
  const alpha = clamp(at(3, 1), 1);
  if (notation === "hsl") return { rgb: fromHsl([at(0, 360), at(1, 100), at(2, 100)]), alpha, notation };
  if (notation === "oklch") return { rgb: fromOklch([at(0, 1), at(1, 0.4), at(2, 360)]), alpha, notation };
  return { rgb: channels([at(0, 255), at(1, 255), at(2, 255)]), alpha, notation: "rgb" };
}

/** Hexadecimal has no room for alpha, so a colour with some is written as `rgba()`. */
export function formatColor({ rgb, alpha, notation }: Color): string {
  const [suffix, last] = alpha < 1 ? ["a", `, ${float(rounded(alpha, 2))}`] : ["", ""];
  if (notation === "oklch") return `oklch(${oklchText(rgb)} / ${float(rounded(alpha, 2))})`;
  if (notation === "hsl") {
    const [hue, saturation, lightness] = toHsl(rgb).map(Math.round);
    return `hsl${suffix}(${hue}, ${saturation}%, ${lightness}%${last})`;
  }
  if (notation === "rgb" || alpha < 1) return `rgb${suffix}(${rgb.join(", ")}${last})`;
  return `#${rgb.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

export function clamp(value: number, most: number): number {
  return Math.min(Math.max(value || 0, 0), most);
}

export function rounded(value: number, places: number): number {
  return Math.round(value * 10 ** places + 1e-9) / 10 ** places;
}

export function channels(values: readonly number[]): Triple {
  return values.map((value) => Math.round(clamp(value, 255))) as unknown as Triple;
}

/** Degrees, and two percentages. */
export function toHsl([red, green, blue]: Triple): Triple {
  const [least, most] = [Math.min(red, green, blue), Math.max(red, green, blue)];
  const [spread, sum] = [most - least, most + least];
  if (spread === 0) return [0, 0, sum / 5.1];
  const sextant =
    most === red ? (green - blue) / spread : most === green ? (blue - red) / spread + 2 : (red - green) / spread + 4;
  return [(sextant * 60 + 360) % 360, (100 * spread) / (255 - Math.abs(sum - 255)), sum / 5.1];
}

export function fromHsl([hue = 0, saturation = 0, lightness = 0]: readonly number[]): Triple {
  const light = clamp(lightness, 100) / 100;
  const reach = (clamp(saturation, 100) / 100) * Math.min(light, 1 - light);
  const channel = (phase: number): number => {
    const turn = (((phase + hue / 30) % 12) + 12) % 12;
    return 255 * (light - reach * Math.max(-1, Math.min(turn - 3, 9 - turn, 1)));
  };
  return channels([0, 8, 4].map(channel));
}

/** A channel's share of light, from 0 to 1. */
export function linear(channel: number): number {
  const value = channel / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

// The matrices that define the Oklab colour space.
const RGB_TO_CONES = [
  0.4122214708, 0.5363325363, 0.0514459929, 0.2119034982, 0.6806995451, 0.1073969566, 0.0883024619, 0.2817188376,
  0.6299787005,
];
const CONES_TO_LAB = [
  0.2104542553, 0.793617785, -0.0040720468, 1.9779984951, -2.428592205, 0.4505937099, 0.0259040371, 0.7827717662,
  -0.808675766,
];
const LAB_TO_CONES = [1, 0.3963377774, 0.2158037573, 1, -0.1055613458, -0.0638541728, 1, -0.0894841775, -1.291485548];
const CONES_TO_RGB = [
  4.0767416621, -3.3077115913, 0.2309699292, -1.2684380046, 2.6097574011, -0.3413193965, -0.0041960863, -0.7034186147,
  1.707614701,
];

function times(matrix: readonly number[], vector: readonly number[]): number[] {
  return [0, 3, 6].map((row) =>
    vector.reduce((sum, value, column) => sum + value * (matrix[row + column] as number), 0),
  );
}

function toOklch(rgb: Triple): Triple {
  const [lightness = 0, a = 0, b = 0] = times(CONES_TO_LAB, times(RGB_TO_CONES, rgb.map(linear)).map(Math.cbrt));
  const chroma = rounded(Math.hypot(a, b), 2);
  return [lightness, chroma, chroma === 0 ? 0 : ((Math.atan2(b, a) * 180) / Math.PI + 360) % 360];
}

function fromOklch([lightness, chroma, hue]: Triple): Triple {
  const angle = (hue * Math.PI) / 180;
  const cones = times(LAB_TO_CONES, [lightness, chroma * Math.cos(angle), chroma * Math.sin(angle)]);
  const encode = (value: number): number =>
    255 * (value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055);
  return channels(
    times(
      CONES_TO_RGB,
      cones.map((value) => value ** 3),
    ).map(encode),
  );
}

function oklchText(rgb: Triple): string {
  const [lightness, chroma, hue] = toOklch(rgb);
  return `${Math.round(lightness * 100)}% ${float(chroma)} ${Math.round(hue)}`;
}

/** The `color` object. It prints as it was written. */
export class ColorDrop extends TextDrop {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: unknown;
  readonly hue: number;
  readonly saturation: number;
  readonly lightness: number;
  readonly chroma: unknown;
  readonly rgb: string;
  readonly rgba: string;
  readonly oklch: string;
  readonly oklcha: string;
  readonly color_space: string;
  readonly #text: string;

  constructor(text: string, { rgb, alpha, notation }: Color) {
    super();
    this.#text = text;
    [this.red, this.green, this.blue] = rgb;
    [this.hue, this.saturation, this.lightness] = toHsl(rgb).map(Math.round) as unknown as Triple;
    this.alpha = float(alpha);
    this.chroma = float(toOklch(rgb)[1]);
    this.rgb = rgb.join(" ");
    this.rgba = `${this.rgb} / ${this.alpha}`;
    this.oklch = oklchText(rgb);
    this.oklcha = `${this.oklch} / ${this.alpha}`;
    this.color_space = notation === "oklch" ? "oklch" : "srgb";
  }

  override valueOf(): string {
    return this.#text;
  }
}

/** Text that is no colour stays text. */
export function colorValue(text: string): ColorDrop | string {
  const color = parseColor(text);
  return color ? new ColorDrop(text, color) : text;
}
