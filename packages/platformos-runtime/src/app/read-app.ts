import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseJson } from "@decant/core";
import { isRecord } from "@decant/core/internal";
import { type FileKind, foldersOf } from "@decant/platformos";
import type { App, AppFile, Attributes } from "./app.js";
import { entriesOf, filesUnder, readText } from "./disk.js";
import { LazyFile } from "./lazy-file.js";
import { readYaml } from "./yaml.js";

const EXTENSIONS: Partial<Record<FileKind, RegExp>> = {
  graphql: /\.graphql$/,
  schema: /\.yml$/,
  profile: /\.yml$/,
  translation: /\.yml$/,
  asset: /$/,
  partial: /(?:(?:\.html)?\.liquid)?$/,
  page: /(?:\.html)?\.liquid$|\.html$/,
};

const LIQUID = /(?:\.html)?\.liquid$/;

/** Each kind of file is listed on first use, and each file is read on first use. */
export function readApp(folder: string): App {
  const modules = readModules(folder);
  const indexes = new Map<FileKind, { byName: Map<string, AppFile>; sorted: AppFile[] }>();
  const indexOf = (kind: FileKind): { byName: Map<string, AppFile>; sorted: AppFile[] } => {
    let index = indexes.get(kind);
    if (!index) {
      const byName = listFiles(folder, kind, modules);
      index = { byName, sorted: [...byName.values()].sort((left, right) => (left.name < right.name ? -1 : 1)) };
      indexes.set(kind, index);
    }
    return index;
  };
  const configPath = ["app/config.yml", "marketplace_builder/config.yml"].find((path) =>
    existsSync(join(folder, path)),
  );
  const config = configPath && { text: readText(folder, configPath), name: configPath };
  return {
    folder,
    config: config ? readYaml(config.text, config) : {},
    modules,
    files: (kind) => indexOf(kind).sorted,
    file: (kind, name) => indexOf(kind).byName.get(name),
  };
}

function readModules(folder: string): Map<string, Attributes> {
  const names = ["modules", "app/modules"].flatMap((root) => entriesOf(join(folder, root), "folders"));
  const manifestOf = (name: string): Attributes => {
    const paths = ["template-values.json", "pos-module.json"].map((file) => `modules/${name}/${file}`);
    const values = paths
      .filter((path) => existsSync(join(folder, path)))
      .map((path) => parseJson(readText(folder, path), path));
    return Object.assign(Object.create(null), ...values.filter(isRecord));
  };
  return new Map([...new Set(names)].sort().map((name) => [name, manifestOf(name)]));
}

function listFiles(folder: string, kind: FileKind, modules: App["modules"]): Map<string, AppFile> {
  const extension = EXTENSIONS[kind] ?? LIQUID;
  const files = new Map<string, AppFile>();
  for (const module of [undefined, ...modules.keys()]) {
    const manifest = modules.get(module ?? "");
    for (const root of foldersOf(kind, module)) {
      // Reversed, so that `a.liquid` comes before `a.html.liquid`.
      for (const inner of filesUnder(join(folder, root)).reverse()) {
        const name = (module === undefined ? "" : `modules/${module}/`) + inner.replace(extension, "");
        if (!extension.test(inner) || files.has(name)) continue;
        files.set(name, new LazyFile(name, `${root}/${inner}`, module, { folder, kind, manifest }));
      }
    }
  }
  return files;
}

/** For policies and forms, whose front matter may name them otherwise than their file does. */
export function namedFile(app: App, kind: FileKind, name: string): AppFile | undefined {
  return (
    app.file(kind, name) ??
    app.files(kind).find(({ module, attributes }) => (module ? `modules/${module}/` : "") + attributes.name === name)
  );
}
