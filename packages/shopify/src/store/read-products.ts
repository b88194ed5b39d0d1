import type { Field } from "../json/field.js";
import { idFor, readEntry, readImage, readPrice, readResources, readTags, readWhole } from "./read-values.js";
import type { Image, Product, Resource, Variant } from "./records.js";

export const DEFAULT_VARIANT = "Default Title";

export function readProducts(list: Field): Product[] {
  const variantIds = new Set<number>();
  return readResources(list, 1, (field, resource) => readProduct(field, resource, variantIds));
}

function readProduct(field: Field, resource: Resource, variantIds: Set<number>): Product {
  const { handle } = resource;
  const images = new Map<string, Image>();
  /** A variant's image is one of the product's. */
  const imageIn = (given: Field): Image | undefined => {
    const image = readImage(given, handle);
    if (image && !images.has(image.src)) images.set(image.src, image);
    return image && images.get(image.src);
  };
  for (const image of field.get("images").items()) imageIn(image);
  imageIn(field.get("featured_image", "image"));

  const named = field
    .get("options")
    .items()
    .map((option) => (typeof option.value === "string" ? option : option.get("name")).text());
  const options = named.length > 0 ? named : ["Title"];
  const listed = field.get("variants").items();
  const titles = new Set<string>();
  const variants = (listed.length > 0 ? listed : [field]).map((given): Variant => {
    const values = given === field ? options.map(() => DEFAULT_VARIANT) : optionValues(given, options);
    const title = values.join(" / ");
    const id = (given === field ? undefined : readWhole(given.get("id"))) ?? idFor(2, `${handle} ${title}`);
    if (titles.has(title)) given.fail(`'${resource.title}' has the variant '${title}' twice`);
    if (variantIds.has(id)) given.fail(`Two variants have the id ${id}`);
    titles.add(title);
    variantIds.add(id);

    const stock = readWhole(given.get("inventory_quantity"));
    const policy = given.get("inventory_policy");
    if (!["deny", "continue"].includes(policy.text("deny"))) policy.expected("deny or continue");
    const sellsBeyondStock = policy.value === "continue";
    return {
      ...readEntry(given),
      id,
      title,
      options: values,
      price: readPrice(given.get("price")) ?? readPrice(field.get("price")) ?? 0,
      compareAtPrice: readPrice(given.get("compare_at_price")),
      sku: given.get("sku").text(""),
      barcode: given.get("barcode").text(""),
      grams: given.get("grams", "weight").number(0),
      stock,
      sellsBeyondStock,
      available: given.get("available").boolean(stock === undefined || stock > 0 || sellsBeyondStock),
      requiresShipping: given.get("requires_shipping").boolean(true),
      image: given === field ? undefined : imageIn(given.get("image", "featured_image")),
    };
  });
  return {
    ...resource,
    vendor: field.get("vendor").text(""),
    type: field.get("type", "product_type").text(""),
    tags: readTags(field.get("tags")),
    images: [...images.values()],
    otherMedia: field
      .get("media")
      .items()
      .filter((media) => media.get("media_type").text() !== "image")
      .map((media) => media.object()),
    options,
    variants: variants as [Variant, ...Variant[]],
    price: variants.reduce((least, { price }) => Math.min(least, price), Infinity),
    available: variants.some(({ available }) => available),
  };
}

/** From `options`, from `option1` and its kin, or from the title. */
function optionValues(variant: Field, options: readonly string[]): string[] {
  const listed = variant
    .get("options")
    .items()
    .map((value) => value.text());
  const numbered = ["option1", "option2", "option3"].flatMap((key) => variant.get(key).text(undefined) ?? []);
  const title = variant.get("title").text(DEFAULT_VARIANT);
  const values =
    [listed, numbered].find(({ length }) => length > 0) ?? (options.length > 1 ? title.split(" / ") : [title]);
  if (values.length !== options.length)
    variant.fail(`This variant needs one value for each option (${options.join(", ")}), but has ${values.length}`);
  return values;
}
