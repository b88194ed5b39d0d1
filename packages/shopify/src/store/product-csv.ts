// The product CSV of Shopify's admin, with its older or its current names for columns. A product has one
// row for each variant or image, and only the first of them has its title.
import { Field } from "../json/field.js";
import { handleOf } from "../values/urls.js";
import { CsvTable, type Row } from "./csv-table.js";
import type { ProductData } from "./data.js";
import { DEFAULT_VARIANT } from "./read-products.js";

const METAFIELD = /\(product\.metafields\.([\w-]+)\.([\w-]+)\)$/;

/** The file as a store's data. Its faults are reported at the rows that they come from. */
export function parseProductCsv(source: CsvTable["source"]): Field {
  const table = new CsvTable(source, "Title");
  const columns = columnsOf(table);
  const groups = groupRows(table, columns).filter(([main]) => isPublished(main as Row, table, columns));
  const products = groups.map((rows) => productOf(rows, table, columns));
  const collections = new Map<string, string[]>();
  for (const [index, rows] of groups.entries()) {
    for (const title of new Set(rows.map(columns.collection).filter(Boolean))) {
      if (!collections.has(title)) collections.set(title, []);
      collections.get(title)?.push(products[index]?.handle as string);
    }
  }
  const listed = [...collections].map(([title, handles]) => ({ title, products: handles }));
  return new Field(
    { products, collections: listed.length > 0 ? listed : null },
    {
      fault([, product, key, variant], reason) {
        const rows = groups[product as number] ?? [];
        return table.fault(
          (key === "variants" ? variantRows(rows, columns)[variant as number] : undefined) ?? rows[0] ?? { offset: 0 },
          reason,
        );
      },
    },
  );
}

type Columns = ReturnType<typeof columnsOf>;

function columnsOf(table: CsvTable) {
  const text = table.column.bind(table);
  /** Shopify puts an apostrophe before a code, so that a spreadsheet keeps it as text. */
  const code = (...names: string[]): ((row: Row) => string) => {
    const read = text(...names);
    return (row) => read(row).replace(/^'/, "");
  };
  return {
    handle: text("Handle", "URL handle"),
    title: text("Title"),
    description: text("Body (HTML)", "Description"),
    vendor: text("Vendor"),
    type: text("Type", "Custom Product Type"),
    tags: text("Tags"),
    collection: text("Collection"),
    status: text("Status"),
    published: table.booleans("Published", "Published on online store"),
    giftCard: table.booleans("Gift Card"),
    optionNames: [1, 2, 3].map((number) => text(`Option${number} Name`)),
    optionValues: [1, 2, 3].map((number) => text(`Option${number} Value`)),
    sku: code("Variant SKU", "SKU"),
    barcode: code("Variant Barcode", "Variant Barcodes", "Barcode", "Barcodes"),
    price: table.numbers("Variant Price", "Price"),
    compareAtPrice: table.numbers("Variant Compare At Price", "Compare-at price"),
    grams: table.numbers("Variant Grams", "Weight value (grams)"),
    weightUnit: text("Variant Weight Unit", "Weight unit for display"),
    tracker: text("Variant Inventory Tracker", "Inventory tracker"),
    stock: table.numbers("Variant Inventory Qty", "Inventory quantity"),
    policy: text("Variant Inventory Policy", "Continue selling when out of stock"),
    shipping: table.booleans("Variant Requires Shipping", "Requires shipping"),
    taxable: table.booleans("Variant Taxable", "Charge tax"),
    variantImage: text("Variant Image", "Variant image URL"),
    image: text("Image Src", "Product image URL"),
    imagePosition: table.numbers("Image Position"),
    imageAlt: text("Image Alt Text"),
  };
}

/** The rows of each product, the one with the title first. A spreadsheet may have sorted them apart. */
function groupRows(table: CsvTable, { handle, title }: Columns): Row[][] {
  const groups = new Map<string, Row[]>();
  for (const row of table.rows) {
    const key = handle(row) || handleOf(title(row));
    if (key === "") throw table.fault(row, "This row has neither a handle nor a title");
    const rows = groups.get(key) ?? [];
    const isMain = title(row) !== "" && rows.every((each) => title(each) === "");
    groups.set(key, isMain ? [row, ...rows] : [...rows, row]);
  }
  for (const [key, [main]] of groups)
    if (title(main as Row) === "")
      throw table.fault(main as Row, `No row gives '${key}' a title`, "If this row is a note or a total, remove it.");
  return [...groups.values()];
}

function isPublished(main: Row, table: CsvTable, { status, published }: Columns): boolean {
  const state = status(main).toLowerCase() || "active";
  if (!["active", "unlisted", "draft", "archived"].includes(state))
    throw table.fault(main, `'Status' must be active, unlisted, draft or archived, but is '${status(main)}'`);
  return (state === "active" || state === "unlisted") && published(main) !== false;
}

function variantRows(rows: readonly Row[], { optionValues, price }: Columns): Row[] {
  return rows.filter((row) => price(row) !== undefined || optionValues.some((value) => value(row) !== ""));
}

function productOf(rows: readonly Row[], table: CsvTable, columns: Columns): ProductData {
  const main = rows[0] as Row;
  const options = columns.optionNames.map((name) => name(main)).filter(Boolean);
  const cents = (units: number | undefined): number | undefined => units && Math.round(units * 100);
  const variants = variantRows(rows, columns).map((row) => {
    const values = columns.optionValues.map((value) => value(row)).filter(Boolean);
    return {
      options: values.length > 0 ? values : [DEFAULT_VARIANT],
      price: cents(columns.price(row)),
      compare_at_price: cents(columns.compareAtPrice(row)),
      sku: columns.sku(row),
      barcode: columns.barcode(row),
      weight: Math.round(columns.grams(row) ?? 0),
      weight_unit: columns.weightUnit(row).toLowerCase() || undefined,
      inventory_quantity: columns.tracker(row) === "" ? undefined : columns.stock(row),
      inventory_policy: /^(?:continue|true)$/i.test(columns.policy(row)) ? ("continue" as const) : ("deny" as const),
      requires_shipping: columns.shipping(row),
      taxable: columns.taxable(row),
      image: columns.variantImage(row) || undefined,
    };
  });
  const position = (row: Row): number => columns.imagePosition(row) ?? Number.MAX_VALUE;
  const images = rows.filter(columns.image).sort((one, other) => position(one) - position(other));
  return {
    handle: columns.handle(main) || handleOf(columns.title(main)),
    title: columns.title(main),
    description: columns.description(main),
    vendor: columns.vendor(main),
    type: columns.type(main),
    tags: columns.tags(main).split(","),
    "gift_card?": columns.giftCard(main),
    options,
    variants,
    images: images.map((row) => ({ src: columns.image(row), alt: columns.imageAlt(row) || undefined })),
    metafields: metafieldsIn(main, table.header),
  };
}

function metafieldsIn({ cells }: Row, header: readonly string[]): ProductData["metafields"] {
  const namespaces = new Map<string, Record<string, string>>();
  for (const [index, name] of header.entries()) {
    const [, namespace, key = ""] = (cells[index] && METAFIELD.exec(name)) || [];
    if (namespace) namespaces.set(namespace, { ...namespaces.get(namespace), [key]: cells[index] as string });
  }
  return namespaces.size > 0 ? Object.fromEntries(namespaces) : undefined;
}
