import { descendantsOf, entriesOf, valueAt } from "../../data/tree.js";
import type { SourceFile } from "../../project/source-file.js";
import {
  type Catalog,
  flattened,
  type KeyUse,
  type Translations,
  translatedKeys,
} from "../../resources/translations.js";
import { dataOf, SETTINGS_SCHEMA } from "./theme.js";

const LOCALE_FILE = /^locales\/([\w-]+)(\.default)?(\.schema)?\.json$/;
const FILTERS = new Set(["t", "translate"]);

/** Shopify has texts under these, which a locale may replace. */
const isOptional = (key: string): boolean => /^(?:shopify|customer_accounts)\./.test(key);

export function translationsOf(paths: ReadonlySet<string>): Translations {
  return {
    filters: FILTERS,
    paths: [...paths].filter((path) => LOCALE_FILE.test(path)),
    catalogs: (file) => file.derive(readCatalogs),
    uses: (file) => [...storefrontUses(file), ...editorUses(file)],
    isOptional,
  };
}

function readCatalogs(file: SourceFile): Catalog[] | undefined {
  const { path } = file;
  const [, locale, isDefault, isSchema] = LOCALE_FILE.exec(path) ?? [];
  const root = dataOf(file)?.root;
  if (!root || !locale) return undefined;
  const audience = isSchema ? "editor" : "templates";
  const span = { start: root.start, end: root.start + 1 };
  return [{ path, locale, isDefault: !!isDefault, audience, owner: "", span, entries: flattened(root) }];
}

/** A section's schema can hold texts of its own, under `sections.` and its name. */
function storefrontUses(file: SourceFile): KeyUse[] {
  if (file.type !== "liquid") return [];
  const prefix = file.path.replace("/", ".").replace(/liquid$/, "");
  const own = new Map();
  for (const { value } of entriesOf(valueAt(dataOf(file)?.root, "locales")))
    flattened(value, (key) => prefix + key, own);
  return translatedKeys(file, FILTERS).flatMap(({ use }) => (isOptional(use.key) || own.has(use.key) ? [] : use));
}

/** In a schema, `t:` makes a text the key of one for the theme's editor. */
function editorUses(file: SourceFile): KeyUse[] {
  if (file.type !== "liquid" && file.path !== SETTINGS_SCHEMA) return [];
  return descendantsOf(dataOf(file)?.root).flatMap((data) =>
    data.kind === "scalar" && typeof data.value === "string" && data.value.startsWith("t:")
      ? { key: data.value.slice(2), audience: "editor", start: data.start, end: data.end }
      : [],
  );
}
