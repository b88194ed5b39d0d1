import type { FilterCall } from "@decant/core";
import { type DataEntry, entriesOf } from "../../data/tree.js";
import type { SourceFile } from "../../project/source-file.js";
import { quotedText } from "../../resources/references.js";
import {
  type Catalog,
  flattened,
  type KeyUse,
  type Translations,
  translatedKeys,
} from "../../resources/translations.js";
import { type App, dataOf, placeOf } from "./app.js";
import { moduleOf } from "./modules.js";

const FILTERS = new Set(["t", "translate", "t_escape", "translate_escape"]);
const DEFAULT_LOCALE = "en";

/** The platform has the texts of Rails under these. */
const isOptional = (key: string): boolean =>
  /^(?:activemodel|activerecord|date|datetime|errors\.(?:format|messages)|number|support|time)(?:\.|$)/.test(key);

export function translationsOf(app: App): Translations {
  return {
    filters: FILTERS,
    paths: app.pathsOf("translation").filter((path) => path.endsWith(".yml")),
    catalogs: (file) => file.derive(readCatalogs),
    uses: (file) =>
      file.type === "liquid"
        ? usesOf(file).filter(({ key }) => app.covers(key, "translation") && !isOptional(key))
        : [],
    isOptional,
  };
}

/** A module's keys start with `modules/NAME/`. */
function readCatalogs(file: SourceFile): Catalog[] | undefined {
  const { path } = file;
  const document = dataOf(file);
  if (!document || document.fault) return undefined;
  const module = placeOf(path)?.module;
  const spell = (key: string): string => (!module || key.startsWith("modules/") ? key : `modules/${module}/${key}`);
  return entriesOf(document.root).flatMap(({ key: locale, keySpan: span, value }) => {
    // An app's file can hold a module's keys too.
    const byOwner = new Map<string, Map<string, DataEntry>>();
    for (const [key, entry] of flattened(value, spell)) {
      const owner = moduleOf(key) ?? "";
      byOwner.set(owner, (byOwner.get(owner) ?? new Map()).set(key, entry));
    }
    if (byOwner.size === 0) byOwner.set(module ?? "", new Map());
    const isDefault = locale === DEFAULT_LOCALE;
    return [...byOwner].map(([owner, entries]) => ({
      path,
      locale,
      isDefault,
      audience: "templates",
      owner,
      span,
      entries,
    }));
  });
}

function usesOf(file: SourceFile): KeyUse[] {
  return translatedKeys(file, FILTERS).flatMap(({ use, filter }) => {
    const prefix = prefixOf(filter);
    return prefix === undefined ? [] : { ...use, key: prefix + use.key };
  });
}

/** What `scope` puts before the key. Nothing if that is not known, or if a `default` lets the key be absent. */
function prefixOf({ arguments: list }: FilterCall): string | undefined {
  let prefix = "";
  for (const argument of list) {
    if (argument.kind !== "argument" || argument.name.value === "default") return undefined;
    if (argument.name.value !== "scope") continue;
    const scope = quotedText(argument.value);
    if (!scope) return undefined;
    prefix = `${scope.value}.`;
  }
  return prefix;
}
