import { Drop } from "@decant/core";
import { AVAILABILITY, chosenValues, type Facet, type Faceting, PRICE, priceBound } from "../store/facets.js";
import { swatchFor } from "./options.js";
import type { Visit } from "./visit.js";

const STOCK_LABELS: Readonly<Record<string, string>> = { 1: "In stock", 0: "Out of stock" };

/** `collection.filters` or `search.filters`. */
export function filterDrops({ facets, highestPrice }: Omit<Faceting, "products">, visit: Visit): object[] {
  const [availability, ...others] = facets.map((facet) => listFilter(facet, visit));
  return [availability as object, priceFilter(highestPrice, visit), ...others];
}

function listFilter({ parameter, label, counts }: Facet, visit: Visit): object {
  const chosen = chosenValues(visit.query, parameter).filter((value) => counts.has(value));
  const values = [...counts].map(([value, count]) => new FilterValueDrop(parameter, value, count, chosen, visit));
  return {
    param_name: parameter,
    label,
    type: "list",
    operator: "OR",
    presentation: values.length > 0 && values.every(({ swatch }) => swatch) ? "swatch" : "text",
    values,
    active_values: values.filter(({ active }) => active),
    inactive_values: values.filter(({ active }) => !active),
    url_to_remove: () => visit.urlWith((query) => query.delete(parameter)),
  };
}

function priceFilter(highestPrice: number, visit: Visit): object {
  const bound = (end: "gte" | "lte"): object => {
    const value = priceBound(visit.query, end);
    return { param_name: `${PRICE}.${end}`, value, active: value !== undefined };
  };
  return {
    param_name: PRICE,
    label: "Price",
    type: "price_range",
    operator: "AND",
    min_value: bound("gte"),
    max_value: bound("lte"),
    range_max: highestPrice,
    values: [],
    active_values: [],
    inactive_values: [],
    url_to_remove: () =>
      visit.urlWith((query) => {
        for (const end of ["gte", "lte"]) query.delete(`${PRICE}.${end}`);
      }),
  };
}

class FilterValueDrop extends Drop {
  readonly label: string;
  readonly active: boolean;
  readonly swatch: object | undefined;
  readonly #others: readonly string[];
  readonly #visit: Visit;

  constructor(
    readonly param_name: string,
    readonly value: string,
    readonly count: number,
    chosen: readonly string[],
    visit: Visit,
  ) {
    super();
    this.label = param_name === AVAILABILITY ? (STOCK_LABELS[value] as string) : value;
    this.active = chosen.includes(value);
    this.swatch = param_name.startsWith("filter.v.option.") ? swatchFor(value, visit) : undefined;
    this.#others = chosen.filter((each) => each !== value);
    this.#visit = visit;
  }

  get url_to_add(): string {
    return this.#urlFor([...this.#others, this.value]);
  }

  get url_to_remove(): string {
    return this.#urlFor(this.#others);
  }

  #urlFor(values: readonly string[]): string {
    return this.#visit.urlWith((query) => {
      query.delete(this.param_name);
      for (const value of values) query.append(this.param_name, value);
    });
  }
}
