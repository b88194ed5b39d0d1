// Storefront filtering. The values of one filter are alternatives, and one variant must satisfy all filters.
import { handleOf } from "../values/urls.js";
import type { Product, Variant } from "./records.js";
import { compareNames, groupedBy } from "./sorting.js";

export const AVAILABILITY = "filter.v.availability";
export const PRICE = "filter.v.price";
const OPTION = "filter.v.option.";
const MOST_FACETS = 25;
const MOST_VALUES = 100;

export interface Facet {
  readonly parameter: string;
  readonly label: string;
  /** For each value: how many products have it among those that the other filters leave. */
  readonly counts: ReadonlyMap<string, number>;
}

export interface Faceting {
  readonly products: readonly Product[];
  readonly facets: readonly Facet[];
  readonly highestPrice: number;
}

interface Dimension {
  readonly parameter: string;
  readonly label: string;
  valuesOf(product: Product, variant: Variant): readonly string[];
  /** It is offered only while a URL uses it. */
  readonly isHidden?: boolean;
}

const FIXED: readonly Dimension[] = [
  { parameter: AVAILABILITY, label: "Availability", valuesOf: (_product, { available }) => [available ? "1" : "0"] },
  { parameter: "filter.p.product_type", label: "Product type", valuesOf: ({ type }) => (type ? [type] : []) },
  { parameter: "filter.p.vendor", label: "Brand", valuesOf: ({ vendor }) => (vendor ? [vendor] : []), isHidden: true },
  { parameter: "filter.p.tag", label: "More filters", valuesOf: ({ tags }) => tags, isHidden: true },
];

function optionDimensions(products: readonly Product[]): Dimension[] {
  const all = new Set(products.flatMap(({ options }) => options));
  all.delete("Title");
  const spellings = groupedBy([...all], handleOf);
  return [...spellings].slice(0, MOST_FACETS - FIXED.length).map(([handle, names]) => ({
    parameter: OPTION + handle,
    label: names[0] as string,
    valuesOf: (product, variant) =>
      variant.options.filter((_value, index) => names.includes(product.options[index] as string)),
  }));
}

/** A value may be given several times, or with commas. */
export function chosenValues(query: URLSearchParams, parameter: string): string[] {
  return query
    .getAll(parameter)
    .flatMap((value) => (value.includes(",") ? [value, ...value.split(",")] : [value]))
    .filter(Boolean);
}

/** In cents. Visitors type the decimal mark of their language. */
export function priceBound(query: URLSearchParams, end: "gte" | "lte"): number | undefined {
  const [, whole, decimals = ""] =
    /^([\d\s.,']*?)(?:[.,](\d\d?))?$/.exec(query.get(`${PRICE}.${end}`)?.slice(0, 20) ?? "") ?? [];
  return whole || decimals ? Number(whole?.replace(/\D/g, "")) * 100 + Number(decimals.padEnd(2, "0")) : undefined;
}

export function applyFacets(products: readonly Product[], query: URLSearchParams): Faceting {
  const [least = 0, most = Infinity] = [priceBound(query, "gte"), priceBound(query, "lte")];
  const tallies = [...FIXED, ...optionDimensions(products)]
    .map((dimension) => ({
      ...dimension,
      chosen: new Set(chosenValues(query, dimension.parameter)),
      counts: new Map<string, number>(
        dimension.parameter === AVAILABILITY
          ? [
              ["1", 0],
              ["0", 0],
            ]
          : [],
      ),
      /** The product that each value was last counted for. */
      counted: new Map<string, Product>(),
    }))
    .filter(({ isHidden, chosen }) => !isHidden || chosen.size > 0);

  let highestPrice = 0;
  const passes = (product: Product, variant: Variant): boolean => {
    const isAffordable = variant.price >= least && variant.price <= most;
    const failed = tallies.filter(
      ({ chosen, valuesOf }) => chosen.size > 0 && !valuesOf(product, variant).some((value) => chosen.has(value)),
    );
    highestPrice = Math.max(highestPrice, variant.price);
    for (const tally of tallies) {
      const { counts, counted } = tally;
      const wouldPass = isAffordable && failed.every((each) => each === tally);
      for (const value of tally.valuesOf(product, variant)) {
        const isNew = wouldPass && counted.get(value) !== product;
        counts.set(value, (counts.get(value) ?? 0) + Number(isNew));
        if (isNew) counted.set(value, product);
      }
    }
    return isAffordable && failed.length === 0;
  };

  const kept = products.filter((product) => product.variants.filter((variant) => passes(product, variant)).length > 0);
  const facets = tallies.map(({ parameter, label, counts }) => ({
    parameter,
    label,
    counts: arranged(parameter, counts),
  }));
  return { products: kept, facets: facets.filter(({ counts }) => counts.size > 0), highestPrice };
}

/** An option's values keep the store's order, which puts sizes from small to large. */
function arranged(parameter: string, counts: ReadonlyMap<string, number>): Map<string, number> {
  const entries = [...counts];
  if (parameter.startsWith("filter.p.")) entries.sort(([one], [other]) => compareNames(one, other));
  return new Map(entries.slice(0, MOST_VALUES));
}
