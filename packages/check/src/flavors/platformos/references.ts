import type { FileKind } from "@decant/platformos";
import { scalarAt, valueAt } from "../../data/tree.js";
import { callsOf } from "../../liquid/calls.js";
import type { SourceFile } from "../../project/source-file.js";
import { type QuotedText, quotedText, type Reference, textsInto } from "../../resources/references.js";
import { type App, dataOf, placeOf } from "./app.js";
import { holdsLiquid } from "./front-matter.js";
import { QUERY_TAGS, tagsNamed } from "./markup.js";

const ASSET_FILTERS = new Set(["asset_url", "asset_path", "asset_name_to_raw_url"]);

export function referencesOf(file: SourceFile, app: App): Reference[] {
  if (file.type !== "liquid") return [];
  const to = (kind: Reference["kind"], noun: string, folder: FileKind, text: QuotedText | undefined): Reference[] => {
    const paths = text && app.candidates(text.value, folder);
    if (!paths) return [];
    return [
      { kind, noun, name: text.value, start: text.start, end: text.end, paths, known: () => app.namesOf(folder) },
    ];
  };
  const assets = textsInto(file, ASSET_FILTERS)
    .map((text) => ({ ...text, value: text.value.replace(/^\/|[?#].*/g, "") }))
    // Templates ask for the address of a folder, or of a file on another server.
    .filter(({ value }) => /\.\w+$/.test(value) && !value.includes("//") && !value.startsWith("/"));
  return [
    ...tagsNamed(file, QUERY_TAGS).flatMap(({ markup }) =>
      to("partial", "query", "graphql", quotedText(markup.subject)),
    ),
    ...strangers(file, app),
    ...assets.flatMap((text) => to("asset", "asset", "asset", text)),
    ...to("layout", "layout", "layout", layoutOf(file)),
  ];
}

/** A module can be installed on the server alone, but then a misspelt one looks the same. */
function strangers(file: SourceFile, app: App): Reference[] {
  return callsOf(file).flatMap(({ name, tag }) => {
    const module = name && tag.name !== "theme_render_rc" ? app.strangeModuleOf(name.value) : undefined;
    if (!name || !module || app.candidates(name.value, "partial")) return [];
    const doubt = `The module '${module}' is neither in the project nor among its dependencies.`;
    const known = (): string[] => app.namesOf("partial");
    return {
      kind: "partial",
      noun: "partial",
      name: name.value,
      start: name.start,
      end: name.end,
      paths: [],
      doubt,
      known,
    };
  });
}

/** Only a layout for HTML has to exist. */
function layoutOf(file: SourceFile): QuotedText | undefined {
  const root = dataOf(file)?.root;
  const { kind, name = "" } = placeOf(file.path) ?? {};
  const isHtml = (scalarAt(root, "format") ?? "html") === "html" && !/\.\w+$/.test(name);
  if (kind !== "email" && !(kind === "page" && isHtml)) return undefined;
  const layout = valueAt(root, "layout") ?? valueAt(root, kind === "page" ? "layout_name" : "layout_path");
  const isName = layout?.kind === "scalar" && typeof layout.value === "string" && layout.value !== "";
  return isName && !holdsLiquid(layout) ? (layout as QuotedText) : undefined;
}
