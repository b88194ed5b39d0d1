import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { EnvironmentBuilder } from "@decant/core";
import { translate } from "@decant/translate";
import { loadCatalogs } from "@decant/translate/node";
import { isFolder } from "./files.js";
import { noteInput } from "./inputs.js";
import { UsageError } from "./report.js";

/** Adds the plugin `translate` to a flavor that lacks it. */
export function withTranslate(builder: EnvironmentBuilder): EnvironmentBuilder {
  const { tags, filters } = builder.build();
  return tags.has("translate") || filters.has("gettext") || filters.has("t") ? builder : builder.use(translate());
}

/** The catalogs go in as a global, which reaches the plugin however the flavor has set it up. */
export function withCatalogs(builder: EnvironmentBuilder, paths: readonly string[]): EnvironmentBuilder {
  const translations = paths.flatMap((path) => {
    const files = isFolder(path) ? readdirSync(path, { recursive: true, encoding: "utf8" }) : [""];
    for (const file of files) noteInput(join(path, file));
    const catalogs = loadCatalogs(path);
    if (catalogs.length === 0) throw new UsageError(`There are no PO, MO, JSON or YAML files in ${path}`);
    return catalogs;
  });
  return withTranslate(builder).options({ globals: { translations } });
}
