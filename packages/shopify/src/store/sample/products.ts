import { handleOf } from "../../values/urls.js";
import type { ProductData } from "../data.js";

export const SAMPLE_SWATCHES: Readonly<Record<string, string>> = {
  Clay: "#b8704f",
  Moss: "#6f8060",
  Slate: "#53677a",
  Ochre: "#d3a044",
  Chalk: "#ddd5c6",
  Ink: "#30363f",
};

type Kind = readonly [noun: string, type: string, price: number, sizes: readonly string[], description: string];

const KINDS: readonly Kind[] = [
  ["Mug", "Tableware", 2400, ["Small", "Large"], "A thick-walled stoneware mug that keeps a drink warm."],
  ["Vase", "Decor", 4800, ["Small", "Medium", "Large"], "A glazed vase with a narrow neck, for a few stems."],
  ["Teapot", "Tableware", 6800, [], "A round teapot for four cups, with a spout that does not drip."],
  ["Lamp", "Lighting", 14500, [], "A table lamp with a ceramic foot and a linen shade."],
  ["Bowl", "Tableware", 3200, ["Small", "Large"], "A deep bowl for soup, salad or fruit."],
  [
    "Planter",
    "Decor",
    3800,
    ["Small", "Medium", "Large"],
    "A planter with a drainage hole. The plant is not included.",
  ],
  ["Candle", "Lighting", 2200, [], "A beeswax candle in a cup that can be used again."],
  ["Tote", "Bags", 4200, [], "A canvas bag with room for a day's shopping."],
];

const RANGES: readonly (readonly [name: string, vendor: string, colors: readonly string[], markup: number])[] = [
  ["Alder", "Fieldhouse", ["Clay", "Moss", "Slate"], 1],
  ["Birch", "Fieldhouse", ["Ochre", "Chalk"], 1.25],
  ["Cedar", "North Kiln", ["Moss", "Ink", "Clay"], 1.5],
  ["Rowan", "North Kiln", ["Slate"], 0.75],
];

/** Enough for two pages, with the cases that a theme must handle: on sale, sold out, one variant, and several options. */
export function sampleProducts(): ProductData[] {
  return RANGES.flatMap(([range, vendor, palette, markup], rangeIndex) =>
    KINDS.map(([noun, type, basePrice, sizes, description], kindIndex): ProductData => {
      const number = rangeIndex * KINDS.length + kindIndex;
      const [isOnSale, isSoldOut] = [number % 5 === 2, number % 13 === 9];
      const colors = palette.map((_color, index) => palette[(index + kindIndex) % palette.length] as string);
      const image = (color: string, view = ""): string => `${handleOf(`${noun} ${color} ${view}`)}.svg`;
      const variants = colors.flatMap((color, colorIndex) =>
        (sizes.length > 0 ? sizes : [undefined]).map((size, sizeIndex) => {
          const price = Math.round((basePrice * markup) / 100 + 6 * sizeIndex) * 100;
          return {
            options: [...(colors.length > 1 ? [color] : []), ...(size ? [size] : [])],
            price,
            compare_at_price: isOnSale ? price + 1000 : undefined,
            sku: `FH-${100 + number}-${colorIndex + 1}${sizeIndex + 1}`,
            weight: 400 + 150 * sizeIndex,
            inventory_quantity: isSoldOut || (colorIndex === 2 && sizeIndex === 1) ? 0 : 40 - 9 * sizeIndex,
            image: colors.length > 1 ? image(color) : undefined,
          };
        }),
      );
      return {
        title: `${range} ${noun}`,
        description: `<p>${description}</p>\n<ul>\n<li>Made in small batches</li>\n<li>Sent without plastic</li>\n</ul>`,
        vendor,
        type,
        tags: [range, ...(isOnSale ? ["Sale"] : []), ...(rangeIndex === 2 ? ["New"] : [])],
        published_at: new Date(Date.UTC(2025, 0, 6 + 5 * number, 9)).toISOString(),
        options: [...(colors.length > 1 ? ["Color"] : []), ...(sizes.length > 0 ? ["Size"] : [])],
        variants,
        images: [...colors.map((color) => image(color)), image(colors[0] as string, "detail")],
        metafields: {
          reviews: {
            rating: { type: "rating", value: { value: 4 + (number % 3) / 2, scale_min: 1, scale_max: 5 } },
            rating_count: 3 + number,
          },
        },
      };
    }),
  );
}
