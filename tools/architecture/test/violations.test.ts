import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { violations } from "../src/violations.js";

test("this repository keeps its order", () => {
  expect(violations(fileURLToPath(new URL("../../..", import.meta.url)))).toEqual([]);
});

function manifest(folder, fields = {}) {
  const exports = { ".": { default: "./dist/index.js" }, "./node": { default: "./dist/node.js" } };
  return { [`${folder}/package.json`]: JSON.stringify({ name: `@decant/${folder}`, exports, ...fields }) };
}

const ON_CORE = { peerDependencies: { "@decant/core": "*" } };
const SOUND = {
  ...manifest("core"),
  "core/src/index.ts": "export {};",
  "core/src/node.ts": 'import "node:fs";',
  ...manifest("jekyll", ON_CORE),
  "jekyll/src/index.ts": 'import "@decant/core";',
  "jekyll/src/node.ts": 'import "@decant/core/node"; process.cwd();',
  ...manifest("shopify", { ...ON_CORE, devDependencies: { "@decant/redis": "*" } }),
  "shopify/src/index.ts": "export {};",
  ...manifest("redis", ON_CORE),
  "redis/src/index.ts": 'import "node:net"; import "@decant/core/node";',
};

function violationsWith(changes) {
  const root = mkdtempSync(join(tmpdir(), "decant-architecture-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries({ ...SOUND, ...changes })) {
    mkdirSync(dirname(join(root, "packages", path)), { recursive: true });
    writeFileSync(join(root, "packages", path), text);
  }
  return violations(root);
}

describe("a manifest", () => {
  test.each(["dependencies", "peerDependencies", "optionalDependencies"])("names nothing below in %s", (field) => {
    expect(violationsWith(manifest("core", { [field]: { "@decant/jekyll": "*" } }))).toEqual([
      "packages/core/package.json depends on @decant/jekyll, which is not above it",
    ]);
  });

  test("names no neighbour", () => {
    expect(violationsWith(manifest("shopify", { dependencies: { "@decant/jekyll": "*" } }))).toEqual([
      "packages/shopify/package.json depends on @decant/jekyll, which is not above it",
    ]);
  });

  test("has a place in the order", () => {
    expect(violationsWith({ ...manifest("tea"), "tea/src/index.ts": "" })).toEqual([
      "@decant/tea has no place in tools/architecture/src/order.ts",
    ]);
  });
});

describe("an import", () => {
  test.each([
    'import { a } from "@decant/jekyll";',
    'import type { A } from "@decant/jekyll";',
    'export * from "@decant/jekyll";',
    'export { a } from "@decant/jekyll";',
    'const load = () => import("@decant/jekyll");',
    'type A = typeof import("@decant/jekyll");',
  ])("of another flavor is found in %s", (code) => {
    expect(violationsWith({ "shopify/src/deep/file.ts": code })).toEqual([
      "packages/shopify/src/deep/file.ts imports @decant/jekyll, which is not above it",
    ]);
  });

  test.each([
    ["@decant/core/dist/index.js", "that package does not export"],
    ["../../core/src/index.js", "lies outside its package"],
    ["@decant/jekyll", "is not among its dependencies"],
  ])("of %s is refused", (specifier, reason) => {
    expect(violationsWith({ "redis/src/index.ts": `import "${specifier}";` })).toEqual([
      `packages/redis/src/index.ts imports ${specifier}, which ${reason}`,
    ]);
  });
});

describe("a main entry", () => {
  test.each([
    ['import "node:fs";', "node:fs"],
    ['import { join } from "path";', "path"],
    ['await import("node:zlib");', "node:zlib"],
    ['Buffer.from("tea");', "Buffer"],
    ["const hash = { [process.pid]: 1 };", "process"],
  ])("may not reach %s", (code, api) => {
    expect(violationsWith({ "shopify/src/index.ts": 'import("./lazy.js");', "shopify/src/lazy.ts": code })).toEqual([
      `packages/shopify/src/lazy.ts uses ${api}, and the main entry of @decant/shopify loads it`,
    ]);
  });

  test("may not reach Node through another package", () => {
    expect(violationsWith({ "shopify/src/index.ts": 'import "@decant/core/node";' })).toEqual([
      "packages/core/src/node.ts uses node:fs, and the main entry of @decant/shopify loads it",
    ]);
  });

  test.each([
    'import type { Stats } from "node:fs";',
    'export type { A } from "@decant/core/node";',
    "globalThis.process?.cwd();",
    "const steps = { process() {} };",
    `const text = 'import "node:fs"'; // import "node:fs";`,
  ])("may hold %s", (code) => {
    expect(violationsWith({ "shopify/src/index.ts": code })).toEqual([]);
  });
});
