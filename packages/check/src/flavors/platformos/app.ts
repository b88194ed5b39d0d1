// What each file of an app is, and which names the project can answer for.

import { candidatePaths, type FileKind, foldersOf, frontMatter } from "@decant/platformos";
import { readJson } from "../../data/json.js";
import type { DataDocument } from "../../data/tree.js";
import { readYaml } from "../../data/yaml.js";
import type { Files } from "../../project/files.js";
import type { FileType, SourceFile } from "../../project/source-file.js";
import { isOfTool } from "../paths.js";
import { declaredModules, MANIFEST, moduleOf } from "./modules.js";

export interface Place {
  readonly kind: FileKind;
  readonly module: string | undefined;
  /** What templates call the file. */
  readonly name: string;
}

const TYPES: Readonly<Record<FileKind, FileType | undefined>> = {
  partial: "liquid",
  page: "liquid",
  layout: "liquid",
  policy: "liquid",
  form: "liquid",
  email: "liquid",
  sms: "liquid",
  api_call: "liquid",
  migration: "liquid",
  graphql: "graphql",
  schema: "yaml",
  profile: "yaml",
  translation: "yaml",
  asset: undefined,
};

const ENDINGS = { liquid: /(?:\.html)?\.liquid$/, graphql: /\.graphql$/, yaml: /\.yml$/, json: /\.json$/ };
const FOLDERS = (Object.keys(TYPES) as FileKind[]).flatMap((kind) =>
  foldersOf(kind).flatMap((folder) => (folder.startsWith("app/") ? [[`${folder.slice(4)}/`, kind] as const] : [])),
);
const ROOT = /^(?:(?:app\/)?modules\/([^/]+)\/(?:public|private)|app|marketplace_builder)\//;
const SETTINGS = /^(?:app|marketplace_builder)\/(?:config|user)\.yml$/;

/** A partial can be named without the format in its file's name. */
const FORMATS = ["json", "js", "css", "csv", "ics", "md", "rss", "svg", "text", "txt", "xml"];

export function placeOf(path: string): Place | undefined {
  const [root, module] = ROOT.exec(path) ?? [];
  if (root === undefined) return undefined;
  const [folder, kind] = FOLDERS.find(([start]) => path.startsWith(start, root.length)) ?? [];
  if (!folder || !kind) return undefined;
  const type = TYPES[kind];
  const inner = path.slice(root.length + folder.length);
  const name = type ? inner.replace(ENDINGS[type], "") : inner;
  return { kind, module, name: module === undefined ? name : `modules/${module}/${name}` };
}

export function typeOf(path: string): FileType | undefined {
  if (SETTINGS.test(path)) return "yaml";
  if (MANIFEST.test(path) || (path.endsWith(".json") && ROOT.test(path) && !isOfTool(path))) return "json";
  const kind = placeOf(path)?.kind;
  const type = kind && TYPES[kind];
  return type && ENDINGS[type].test(path) ? type : undefined;
}

/** A data file's content, or a template's front matter. */
export function dataOf(file: SourceFile): DataDocument | undefined {
  return file.derive(readData);
}

function readData({ type, text }: SourceFile): DataDocument | undefined {
  if (type === "json") return readJson(text, "strict");
  if (type === "yaml") return readYaml(text);
  const head = type === "liquid" ? frontMatter(text) : undefined;
  if (!head) return undefined;
  const start = text.indexOf("\n", text.indexOf("---")) + 1;
  return readYaml(text, { start, end: start + head.yaml.length });
}

export class App {
  readonly paths: ReadonlySet<string>;
  readonly #declared: ReadonlySet<string>;
  readonly #places = new Map<FileKind, Map<string, Place>>();
  /** Those whose own folder is here. An app's overrides do not make a module whole. */
  readonly #modules = new Set<string>();
  #hasOwnFiles = false;

  constructor(files: Files) {
    this.paths = files.paths;
    this.#declared = declaredModules(files);
    for (const path of files.paths) {
      const place = placeOf(path);
      if (!place) continue;
      this.#places.set(place.kind, (this.#places.get(place.kind) ?? new Map()).set(path, place));
      if (place.module === undefined) this.#hasOwnFiles = true;
      else if (path.startsWith("modules/")) this.#modules.add(place.module);
    }
  }

  pathsOf(kind: FileKind): string[] {
    return [...(this.#places.get(kind)?.keys() ?? [])];
  }

  namesOf(kind: FileKind): string[] {
    return [...new Set(Array.from(this.#places.get(kind)?.values() ?? [], ({ name }) => name))];
  }

  /**
   * Whether the app or module that a name belongs to is in the project. A module by itself can count on
   * an app for texts, assets and layouts, but not for code. pos-cli fills in `<%= %>` when it deploys.
   */
  covers(name: string, kind: FileKind): boolean {
    const module = moduleOf(name);
    if (name.includes("<%")) return false;
    return module === undefined
      ? this.#hasOwnFiles || this.#modules.size === 0 || kind === "partial" || kind === "graphql"
      : this.#modules.has(module);
  }

  /** The name's module, if that is neither in the project nor in a manifest. */
  strangeModuleOf(name: string): string | undefined {
    const module = name.includes("<%") ? undefined : moduleOf(name);
    return module === undefined || this.#modules.has(module) || this.#declared.has(module) ? undefined : module;
  }

  /** The paths that a name can stand for. Nothing if its file may lie outside the project. */
  candidates(name: string, kind: FileKind): string[] | undefined {
    const plain = candidatePaths(name, kind);
    const found = plain.find((path) => this.paths.has(path));
    if (found) return [found];
    const formats = plain.length > 0 && (kind === "partial" || kind === "layout") ? FORMATS : [];
    const paths = [...plain, ...formats.flatMap((format) => candidatePaths(`${name}.${format}`, kind))];
    if (paths.some((path) => this.paths.has(path))) return paths;
    // A message names the first, so the app's overrides of a module go last.
    const rank = (path: string): number => Number(path.startsWith("app/modules/"));
    return this.covers(name, kind) ? paths.sort((left, right) => rank(left) - rank(right)) : undefined;
  }
}
