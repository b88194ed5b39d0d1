// The packages as a release packs them, installed by npm in folders outside the checkout.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { folderWith, root, run } from "./support.js";

vi.setConfig({ testTimeout: 300_000, hookTimeout: 300_000 });

const release = mkdtempSync(join(tmpdir(), "decant-release-"));
const NAMES = [...readdirSync(join(root, "packages")), "cli"];
const tool = (name: string): string => join(root, "node_modules/.bin", name);
const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), "utf8"));
const version = (): string => readJson(release, "packages/core/package.json").version;
const tarball = (name: string): string => join(release, "tarballs", `decant-${name}-${version()}.tgz`);
const manifestOf = (name: string) => JSON.parse(run(release, "tar", "-xzOf", tarball(name), "package/package.json"));

function install(folder: string, ...parameters: string[]): void {
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...parameters);
}

beforeAll(() => {
  const filter = (path: string): boolean =>
    !["node_modules", ".git", ".turbo", "standalone", "tarballs"].includes(basename(path));
  cpSync(root, release, { recursive: true, filter });
  writeFileSync(join(release, ".changeset/test.md"), '---\n"@decant/core": minor\n---\n\nA feature.\n');
  run(release, tool("pnpm"), "install", "--frozen-lockfile", "--prefer-offline");
  run(release, tool("changeset"), "version");
  run(
    release,
    tool("pnpm"),
    "--filter",
    "./packages/*",
    "--filter",
    "@decant/cli",
    "pack",
    "--pack-destination",
    "tarballs",
  );
});

afterAll(() => rmSync(release, { recursive: true, force: true }));

test("a minor change makes one minor release of all packages, with a changelog", () => {
  const [major, minor] = readJson(root, "packages/core/package.json").version.split(".");
  expect(new Set(NAMES.map((name) => manifestOf(name).version))).toEqual(new Set([`${major}.${Number(minor) + 1}.0`]));
  expect(readFileSync(join(release, "packages/core/CHANGELOG.md"), "utf8")).toContain("A feature.");
});

const WHOLE_ENGINES = ["liquid", "liquidjs"];

test.each(WHOLE_ENGINES)("%s is all that a program installs, so it brings its own version of core", (name) => {
  expect(manifestOf(name).dependencies["@decant/core"]).toBe(version());
});

test("core is a peer of each plugin, and of the compiler at one exact version", () => {
  for (const name of NAMES.filter((each) => !["core", "cli", ...WHOLE_ENGINES].includes(each))) {
    const { peerDependencies, dependencies = {} } = manifestOf(name);
    expect([name, peerDependencies["@decant/core"], dependencies["@decant/core"]]).toEqual([
      name,
      name === "compiler" ? version() : `^${version()}`,
      undefined,
    ]);
  }
});

test("core, the standard tags and one filter package render, and bring no other package of ours", () => {
  const folder = folderWith({
    "package.json": '{ "type": "module" }',
    "main.js": `
      import { environment } from "@decant/core";
      import { json } from "@decant/extra-filters/json";
      import { standardTags } from "@decant/standard-tags";
      const env = environment().use(standardTags(), json()).build();
      console.log(env.renderSync("{% for a in list %}{{ a | json }}{% endfor %}", { list: ["a", [1]] }));`,
  });
  install(folder, ...["core", "standard-tags", "extra-filters"].map(tarball));
  expect(run(folder, "node", "main.js")).toBe('"a"[1]\n');
  expect(
    Object.keys(readJson(folder, "package-lock.json").packages).filter((path) => path.includes("@decant")),
  ).toEqual(["core", "extra-filters", "standard-tags"].map((name) => `node_modules/@decant/${name}`));
});

test("every entry of every package loads, and its declarations are whole", () => {
  const entries = NAMES.flatMap((name) =>
    Object.keys(manifestOf(name).exports ?? {}).map((path) => `@decant/${name}${path.slice(1)}`),
  );
  const imports = entries.map((entry, index) => `export * as entry${index} from "${entry}";`).join("\n");
  const folder = folderWith({ "package.json": '{ "type": "module" }', "all.js": imports, "types.ts": imports });
  install(folder, ...NAMES.map(tarball), "@types/node@20");
  expect(entries.length).toBeGreaterThan(NAMES.length);
  expect(run(folder, "node", "all.js")).toBe("");
  expect(run(folder, tool("tsc"), "--noEmit", "--strict", "--module", "nodenext", "--types", "node", "types.ts")).toBe(
    "",
  );
  for (const name of NAMES)
    expect(readdirSync(join(folder, "node_modules/@decant", name))).toEqual(
      expect.arrayContaining(["LICENSE", "README.md"]),
    );
});

test("a new plugin installs, passes its tests, and loads from its folder and from its tarball", () => {
  const folder = folderWith({
    "package.json": "{}",
    "page.liquid": "{% repeat 2 times %}{{ 'tea' | shout: round }}{% endrepeat %}",
  });
  const decant = (...parameters: string[]): string => run(folder, "npx", "--no", "decant", ...parameters);
  install(folder, ...NAMES.map(tarball));
  decant("new", "plugin", "decant-tea");

  const plugin = join(folder, "decant-tea");
  const needed = ["core", "standard-tags", "standard-filters", "compiler", "liquid", "conformance"];
  install(plugin, "--save-dev", ...needed.map(tarball));
  expect(run(plugin, "npm", "test")).toMatch(/pass 3\n.*fail 0/);
  expect(existsSync(join(plugin, ".gitignore"))).toBe(true);
  run(plugin, tool("publint"), "--strict", "--pack", "npm");
  expect(decant("render", "page.liquid", "--plugin", "./decant-tea")).toBe("TEA!TEA!!");

  run(plugin, "npm", "pack");
  install(folder, join(plugin, "decant-tea-0.1.0.tgz"));
  rmSync(plugin, { recursive: true });
  expect(decant("render", "page.liquid", "--plugin", "decant-tea")).toBe("TEA!TEA!!");
});
