import { readFileSync } from "node:fs";
import { LiquidError } from "@decant/core";
import { decodeText } from "@decant/core/node";
import type { Field } from "../json/field.js";
import { givenData, parseThemeJson } from "../json/parse.js";
import { Catalog } from "./catalog.js";
import type { StoreData } from "./data.js";
import { parseProductCsv } from "./product-csv.js";
import { readStore } from "./read-store.js";

/** From data, or from the path of a JSON store or a product CSV. */
export function loadStore(store: string | StoreData): Catalog {
  return new Catalog(readStore(typeof store === "string" ? parseFile(store) : givenData(store)));
}

function parseFile(name: string): Field {
  const source = { text: decodeText(bytesOf(name), { name, normalizeNewlines: true }), name };
  const isJson = /\.jsonc?$/i.test(name) || (!/\.[ct]sv$/i.test(name) && /^\s*[{[/]/.test(source.text));
  return isJson ? parseThemeJson(source) : parseProductCsv(source);
}

function bytesOf(name: string): Uint8Array {
  try {
    return readFileSync(name);
  } catch (cause) {
    throw new LiquidError(
      "configuration",
      `Cannot read the store '${name}' (${(cause as NodeJS.ErrnoException).code})`,
      { cause },
    );
  }
}
