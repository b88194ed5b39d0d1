// A project that no platform lays out. Its host chooses the loader's roots and the variables.
import { environment, type Plugin } from "@decant/core";
import type { DataDocument } from "../data/tree.js";
import type { Conventions } from "../flavor.js";
import type { Files } from "../project/files.js";
import type { FileType, SourceFile } from "../project/source-file.js";
import { partialSearch } from "./partial-search.js";
import { folderOf, isOfTool } from "./paths.js";

const PARTIAL = /(?:^|\/)_?(?:partials|snippets|includes)\/(.+)\.liquid$/;
const DATA_FOLDER = /(?:^|\/)(?:_?data|i18n|locales|translations)\//;
const NO_GLOBALS: ReadonlySet<string> = new Set();

export async function plainConventions({ paths }: Files, plugin: Plugin): Promise<Conventions> {
  const templates = [...paths].filter((path) => path.endsWith(".liquid"));
  const folders = new Set(["", ...templates.map(folderOf)]);
  const search = partialSearch(paths);
  const partialName = (path: string): string | undefined => PARTIAL.exec(path)?.[1];

  function typeOf(path: string): FileType | undefined {
    if (path.endsWith(".liquid")) return "liquid";
    const type = path.endsWith(".json") ? "json" : /\.ya?ml$/.test(path) ? "yaml" : undefined;
    return type && !isOfTool(path) && (folders.has(folderOf(path)) || DATA_FOLDER.test(path)) ? type : undefined;
  }

  const types = new Set(Array.from(paths, typeOf));
  const json = types.has("json") ? await import("../data/json.js") : undefined;
  const yaml = types.has("yaml") ? await import("../data/yaml.js") : undefined;
  const readData = ({ type, text }: SourceFile): DataDocument | undefined =>
    type === "json" ? json?.readJson(text, "strict") : type === "yaml" ? yaml?.readYaml(text) : undefined;

  return {
    environment: environment().use(plugin),
    typeOf,
    partialName,
    partialPaths: (name, _tag, from) => search(name, from.path),
    globals: () => NO_GLOBALS,
    hasHostData: true,
    namesFor: () => templates.map((path) => partialName(path) ?? path.slice(0, -".liquid".length)),
    data: (file) => file.derive(readData),
  };
}
