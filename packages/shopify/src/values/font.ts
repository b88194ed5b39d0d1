// Shopify's font library is on its servers. A handle such as `work_sans_i7` says enough to stand in for it.
import { Drop } from "@decant/core";

const SANS = "sans-serif";
const SYSTEM_SANS = `-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, Ubuntu, Helvetica, Arial, ${SANS}`;
const SYSTEM_SERIF = '"Iowan Old Style", "Apple Garamond", Baskerville, "Times New Roman", Times, serif';
const SYSTEM_MONO = 'Consolas, Monaco, "Liberation Mono", "Lucida Console", monospace';

const SYSTEM_FONTS: ReadonlyMap<string, readonly [family: string, fallbacks: string]> = new Map([
  ["system_ui", ["system-ui", SYSTEM_SANS]],
  ["sans_serif", ["system-ui", SYSTEM_SANS]],
  ["serif", ["New York", SYSTEM_SERIF]],
  ["mono", ["Menlo", SYSTEM_MONO]],
  ["helvetica", ["Helvetica", `Arial, ${SANS}`]],
  ["arial", ["Arial", SANS]],
  ["trebuchet_ms", ["Trebuchet MS", SANS]],
  ["times_new_roman", ["Times New Roman", "Times, serif"]],
  ["garamond", ["Garamond", "Baskerville, serif"]],
  ["palatino", ["Palatino", "serif"]],
  ["courier_new", ["Courier New", "monospace"]],
]);

const SERIF =
  /serif|slab|garamond|baskerville|caslon|bodoni|playfair|cormorant|crimson|newsreader|^(?:lora|cardo|arvo|bitter|merriweather|prata|eczar|trirong)$/;
const WEIGHTS = [100, 200, 300, 400, 500, 600, 700, 800, 900];

export class FontDrop extends Drop {
  readonly family: string;
  readonly fallback_families: string;
  readonly baseline_ratio = 0.133;
  readonly "system?": boolean;
  readonly #name: string;

  constructor(
    name: string,
    readonly style: "normal" | "italic" | "oblique",
    readonly weight: number,
  ) {
    super();
    const system = SYSTEM_FONTS.get(name);
    const family = system?.[0] ?? familyOf(name);
    this.#name = name;
    this.family = family.includes(" ") ? `"${family}"` : family;
    this.fallback_families =
      system?.[1] ?? (/mono(?:_|$)|code|anonymous/.test(name) ? "monospace" : SERIF.test(name) ? "serif" : SANS);
    this["system?"] = system !== undefined;
  }

  /** Every weight, upright and slanted. A family is either italic or oblique, never both. */
  get variants(): FontDrop[] {
    const styles = ["normal", this.style === "oblique" ? "oblique" : "italic"] as const;
    return styles.flatMap((style) => WEIGHTS.map((weight) => new FontDrop(this.#name, style, weight)));
  }

  override toString(): string {
    return `${this.#name}_${this.style.charAt(0)}${this.weight / 100}`;
  }
}

function familyOf(name: string): string {
  const word = (text: string): string =>
    /^(?:dm|eb|ibm|itc|pt|din|sc)$/.test(text) ? text.toUpperCase() : text.charAt(0).toUpperCase() + text.slice(1);
  return name.split("_").map(word).join(" ");
}

/** A font, from itself or from its handle. */
export function fontOf(value: unknown): FontDrop | undefined {
  if (value instanceof FontDrop) return value;
  if (typeof value !== "string" || !/^[a-z][a-z\d_]{0,80}$/.test(value)) return undefined;
  const [, name = value, style = "n", weight = "4"] = /^(.+)_([nio])([1-9])$/.exec(value) ?? [];
  return new FontDrop(name, style === "n" ? "normal" : style === "i" ? "italic" : "oblique", Number(weight) * 100);
}
