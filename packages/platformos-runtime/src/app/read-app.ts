import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { LiquidError, parseJson } from "@decant/core";
import { decodeText } from "@decant/core/node";
import { type FileKind, foldersOf, frontMatter } from "@decant/platformos";
import { type App, type AppFile, type Attributes, isRecord } from "./app.js";
import { withPageDefaults } from "./page-defaults.js";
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

function readText(folder: string, path: string): string {
  return decodeText(readFileSync(join(folder, path)), { name: path, normalizeNewlines: true });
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

/** Hidden entries are left out, and links are followed. */
function entriesOf(folder: string, kind: "files" | "folders"): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => {
      const target = entry.isSymbolicLink() ? statSync(join(folder, entry.name), { throwIfNoEntry: false }) : entry;
      return !entry.name.startsWith(".") && (kind === "files" ? target?.isFile() : target?.isDirectory());
    })
    .map(({ name }) => name)
    .sort();
}

function filesUnder(folder: string, ancestors: readonly string[] = []): string[] {
  if (!existsSync(folder)) return [];
  const real = realpathSync(folder);
  if (ancestors.includes(real)) return [];
  return [
    ...entriesOf(folder, "files"),
    ...entriesOf(folder, "folders").flatMap((name) =>
      filesUnder(join(folder, name), [...ancestors, real]).map((path) => `${name}/${path}`),
    ),
  ];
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

/** pos-cli puts the values of a module's manifest in place of `<%= &name =%>` when it deploys. */
function filledIn(text: string, manifest: Attributes | undefined): string {
  return manifest ? text.replace(/<%= *&? *(\w+) *=%>/g, (_tag, key: string) => String(manifest[key] ?? "")) : text;
}

/** What the files of one kind in the app, or in one module, share. */
interface Origin {
  readonly folder: string;
  readonly kind: FileKind;
  readonly manifest: Attributes | undefined;
}

class LazyFile implements AppFile {
  readonly #origin: Origin;
  #text: string | undefined;
  #attributes: Attributes | undefined;

  constructor(
    readonly name: string,
    readonly path: string,
    readonly module: string | undefined,
    origin: Origin,
  ) {
    this.#origin = origin;
  }

  get text(): string {
    try {
      this.#text ??= filledIn(readText(this.#origin.folder, this.path), this.#origin.manifest);
    } catch (cause) {
      if (cause instanceof LiquidError) throw cause;
      throw new LiquidError("invalid-data", `Cannot read ${this.path}: ${(cause as NodeJS.ErrnoException).code}`, {
        cause,
      });
    }
    return this.#text;
  }

  get attributes(): Attributes {
    if (!this.#attributes) {
      const { text, path } = this;
      const given = readYaml(path.endsWith(".yml") ? text : (frontMatter(text)?.yaml ?? ""), { text, name: path });
      this.#attributes = this.#origin.kind === "page" ? withPageDefaults(given, this.name) : given;
    }
    return this.#attributes;
  }

  get body(): string {
    return this.text.slice(frontMatter(this.text)?.end ?? 0);
  }

  get modified(): Date {
    return statSync(join(this.#origin.folder, this.path), { throwIfNoEntry: false })?.mtime ?? new Date();
  }
}

/** For policies and forms, whose front matter may name them otherwise than their file does. */
export function namedFile(app: App, kind: FileKind, name: string): AppFile | undefined {
  return (
    app.file(kind, name) ??
    app.files(kind).find(({ module, attributes }) => (module ? `modules/${module}/` : "") + attributes.name === name)
  );
}
