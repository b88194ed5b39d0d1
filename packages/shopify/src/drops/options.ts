import { Drop } from "@decant/core";
import { idFor } from "../store/read-values.js";
import type { Product, Variant } from "../store/records.js";
import { colorValue } from "../values/color.js";
import { TextDrop } from "../values/text-drop.js";
import { type ProductDrop, SELECTION, VARIANT } from "./product.js";
import { RECORD, VISIT } from "./record.js";
import type { VariantDrop } from "./variant.js";
import type { Visit } from "./visit.js";

/** The value of each option that a product's page shows as chosen. */
export interface Selection {
  readonly values: readonly string[];
  readonly variant: Variant | undefined;
  /** Whether the URL chose it. */
  readonly isChosen: boolean;
}

function valueId({ id }: Product, option: number, value: string): number {
  return idFor(0, `${id} ${option} ${value}`);
}

function variantWith({ variants }: Product, values: readonly string[]): Variant | undefined {
  return variants.find(({ options }) => options.every((value, index) => value === values[index]));
}

/** A URL chooses with `variant`, or with the ids of values in `option_values`. */
export function selectionOf(product: Product, query: URLSearchParams): Selection {
  const [variantId, ids] = [query.get("variant"), query.get("option_values")?.split(",")];
  const named = variantId ? product.variants.find(({ id }) => String(id) === variantId) : undefined;
  if (named) return { values: named.options, variant: named, isChosen: true };

  const usual = product.variants.find(({ available }) => available) ?? product.variants[0];
  const chosen = product.options.map(
    (_name, index) =>
      ids && valuesOf(product, index).find((value) => ids.includes(String(valueId(product, index, value)))),
  );
  if (!chosen.some(Boolean)) return { values: usual.options, variant: usual, isChosen: false };
  const values = usual.options.map((value, index) => chosen[index] ?? value);
  return { values, variant: variantWith(product, values), isChosen: true };
}

function valuesOf({ variants }: Product, option: number): string[] {
  return [...new Set(variants.map(({ options }) => options[option] as string))];
}

export function swatchFor(value: string, visit: Visit): object | undefined {
  const color = visit.catalog.store.swatches.get(value);
  return color === undefined ? undefined : { color: colorValue(color), image: null };
}

export function optionDrops(product: ProductDrop): OptionDrop[] {
  return product.options.map((name, index) => new OptionDrop(name, index, product));
}

export class OptionDrop extends Drop {
  readonly position: number;
  readonly selected_value: string;
  readonly values: readonly OptionValueDrop[];

  constructor(
    readonly name: string,
    index: number,
    product: ProductDrop,
  ) {
    super();
    this.position = index + 1;
    this.selected_value = product[SELECTION].values[index] as string;
    this.values = valuesOf(product[RECORD], index).map((value) => new OptionValueDrop(value, index, product));
  }

  toJSON(): object {
    return { name: this.name, position: this.position, values: this.values.map(String) };
  }

  override toString(): string {
    return this.name;
  }
}

export class OptionValueDrop extends TextDrop {
  readonly #option: number;
  readonly #product: ProductDrop;

  constructor(
    readonly name: string,
    option: number,
    product: ProductDrop,
  ) {
    super();
    this.#option = option;
    this.#product = product;
  }

  get id(): number {
    return valueId(this.#product[RECORD], this.#option, this.name);
  }

  get selected(): boolean {
    return this.#product[SELECTION].values[this.#option] === this.name;
  }

  /** Whether anything can be bought that has it and the chosen values of the options before it. */
  get available(): boolean {
    const wanted = this.#chosenWithThis.slice(0, this.#option + 1);
    return this.#product[RECORD].variants.some(
      ({ available, options }) => available && wanted.every((value, index) => value === options[index]),
    );
  }

  get variant(): VariantDrop | undefined {
    const variant = variantWith(this.#product[RECORD], this.#chosenWithThis);
    return variant && this.#product[VARIANT](variant);
  }

  get swatch(): object | undefined {
    return swatchFor(this.name, this.#product[VISIT]);
  }

  get #chosenWithThis(): string[] {
    return this.#product[SELECTION].values.with(this.#option, this.name);
  }

  override valueOf(): string {
    return this.name;
  }
}
