// Where a theme keeps what.
import type { Tag } from "@decant/core";
import { readJson } from "../../data/json.js";
import type { Data, DataDocument } from "../../data/tree.js";
import type { Project } from "../../project/project.js";
import type { FileType, SourceFile } from "../../project/source-file.js";

export const SETTINGS_SCHEMA = "config/settings_schema.json";

export function typeOf(path: string): FileType | undefined {
  if (/^(?:(?:assets|blocks|layout|sections|snippets)\/[^/]+|templates\/.+)\.liquid$/.test(path)) return "liquid";
  return /^(?:(?:assets|config|locales|sections)\/[^/]+|templates\/.+)\.json$/.test(path) ? "json" : undefined;
}

/** A template outside the theme's folders may be meant as one. */
export const isSection = (path: string): boolean =>
  path.endsWith(".liquid") && (path.startsWith("sections/") || !typeOf(path));
export const isBlock = (path: string): boolean => path.startsWith("blocks/");
export const isSnippet = (path: string): boolean => path.startsWith("snippets/");
/** A JSON template or a section group. */
export const isSectionList = (path: string): boolean => /^(?:sections|templates)\/.*\.json$/.test(path);

export function schemaTags(file: SourceFile): Tag[] {
  return file.liquid.nodes("tag").filter(({ name }) => name === "schema");
}

/** A JSON file's content, or a template's schema. */
export function dataOf(file: SourceFile): DataDocument | undefined {
  return file.derive(readData);
}

function readData(file: SourceFile): DataDocument | undefined {
  // An asset is read by a browser.
  if (file.type === "json") return readJson(file.text, file.path.startsWith("assets/") ? "strict" : "lenient");
  const [json] = schemaTags(file)[0]?.body ?? [];
  return json?.kind === "text" && json.value.trim() ? readJson(file.text, "lenient", json) : undefined;
}

export function dataAt(path: string, project: Project): Data | undefined {
  const file = project.file(path);
  return file && dataOf(file)?.root;
}
