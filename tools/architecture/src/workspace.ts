import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { type Module, readModule } from "./module.js";
import { SCOPE } from "./order.js";

export interface Package {
  readonly name: string;
  /** Like all paths here, from the root and with slashes. */
  readonly folder: string;
  /** What users install with it. Tests may use any package, so `devDependencies` are not among them. */
  readonly dependencies: readonly string[];
  /** The source file of each export, by the specifier that imports it. */
  readonly entries: ReadonlyMap<string, string>;
  readonly modules: ReadonlyMap<string, Module>;
}

export type Workspace = ReadonlyMap<string, Package>;

export function readWorkspace(root: string): Workspace {
  const packages = ["packages", "apps"]
    .filter((group) => existsSync(join(root, group)))
    .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
    .filter((folder) => existsSync(join(root, folder, "package.json")))
    .map((folder) => readPackage(root, folder));
  return new Map(packages.map((each) => [each.name, each]));
}

/** The name in a specifier of one of our packages. */
export function packageNameIn(specifier: string): string | undefined {
  return specifier.startsWith(SCOPE) ? specifier.split("/", 2).join("/") : undefined;
}

/** The source file that a relative specifier names. */
export function relativeTarget(file: string, specifier: string): string | undefined {
  return specifier.startsWith(".") ? posix.join(file, "..", specifier).replace(/\.js$/, ".ts") : undefined;
}

function readPackage(root: string, folder: string): Package {
  const read = (file: string): string => readFileSync(join(root, file), "utf8");
  const manifest = JSON.parse(read(`${folder}/package.json`));
  const entries = Object.entries<{ default: string }>(manifest.exports ?? {}).map(([subpath, built]) => {
    const source = built.default.replace("./dist/", "src/").replace(/\.js$/, ".ts");
    return [posix.join(manifest.name, subpath), `${folder}/${source}`] as const;
  });
  const files = readdirSync(join(root, folder, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => /(?<!\.d)\.ts$/.test(file))
    .map((file) => `${folder}/src/${file.replaceAll(sep, "/")}`);
  return {
    name: manifest.name,
    folder,
    dependencies: Object.keys({
      ...manifest.dependencies,
      ...manifest.peerDependencies,
      ...manifest.optionalDependencies,
    }),
    entries: new Map(entries),
    modules: new Map(files.map((file) => [file, readModule(read(file))])),
  };
}
