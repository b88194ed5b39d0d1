// What each file of an app is, and which names the project can answer for.
import { candidatePaths, type FileKind, foldersOf, frontMatter } from "@decant/platformos";
import { readJson } from "../../data/json.js";
import type { DataDocument } from "../../data/tree.js";
import { readYaml } from "../../data/yaml.js";
import type { FileType, SourceFile } from "../../project/source-file.js";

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
const MANIFEST = /^(?:app\/|modules\/[^/]+\/)?(?:pos-modules?(?:\.lock)?|template-values)\.json$/;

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
  if (MANIFEST.test(path)) return "json";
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
  readonly #places = new Map<string, Place>();
  /** Those whose own folder is here. An app's overrides do not make a module whole. */
  readonly #modules = new Set<string>();
  readonly #hasOwnFiles: boolean;

  constructor(readonly paths: ReadonlySet<string>) {
    for (const path of paths) {
      const place = placeOf(path);
      if (place) this.#places.set(path, place);
      if (place?.module && path.startsWith("modules/")) this.#modules.add(place.module);
    }
    this.#hasOwnFiles = [...this.#places.values()].some(({ module }) => module === undefined);
  }

  pathsOf(kind: FileKind): string[] {
    return [...this.#places].flatMap(([path, place]) => (place.kind === kind ? path : []));
  }

  namesOf(kind: FileKind): string[] {
    return [...new Set([...this.#places.values()].flatMap((place) => (place.kind === kind ? place.name : [])))];
  }

  /** Whether the app or module that a name belongs to is in the project. pos-cli fills in `<%= %>` when it deploys. */
  covers(name: string): boolean {
    const module = /^modules\/([^/]+)\//.exec(name)?.[1];
    return !name.includes("<%") && (module === undefined ? this.#hasOwnFiles : this.#modules.has(module));
  }

  /** The paths that a name can stand for. Nothing if its file may lie outside the project. */
  candidates(name: string, kind: FileKind): string[] | undefined {
    const paths = candidatePaths(name, kind);
    if (paths.some((path) => this.paths.has(path))) return paths;
    if (kind === "partial" || kind === "layout")
      paths.push(...FORMATS.flatMap((format) => candidatePaths(`${name}.${format}`, kind)));
    return this.covers(name) || paths.some((path) => this.paths.has(path)) ? paths : undefined;
  }
}
