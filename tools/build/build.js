#!/usr/bin/env node
// Builds the package in the current folder: rule tables, then one bundle for each entry, then types.
import { execSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { isAbsolute } from "node:path";
import { build } from "rolldown";
import { writeRuleTables } from "./rule-tables.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const built = [
  ...Object.values(manifest.exports ?? {}).map((entry) => entry.default),
  ...Object.values(manifest.bin ?? {}),
  ...Object.values(manifest.imports ?? {}),
];
const entries = built
  .filter((file) => file?.startsWith("./dist/"))
  .map((file) => file.slice("./dist/".length, -".js".length));

rmSync("dist", { recursive: true, force: true });
await writeRuleTables("src");

await build({
  input: Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`])),
  external: (specifier, importer) => importer !== undefined && !specifier.startsWith(".") && !isAbsolute(specifier),
  platform: "neutral",
  transform: { target: "node20" },
  optimization: { inlineConst: true },
  plugins: [{ name: "constant-classes", renderChunk: constantClasses }],
  output: { dir: "dist", chunkFileNames: "chunks/[name]-[hash].js", comments: { jsdoc: false }, sourcemap: true },
});

/** Bundlers declare classes with `var`, and V8 folds only a `const` into the code that it optimises. */
function constantClasses(code) {
  return { code: code.replace(/^var (?=[\w$]+ = class\b)/gm, "const "), map: null };
}

if (manifest.exports) execSync("tsc --project tsconfig.json --emitDeclarationOnly --noCheck", { stdio: "inherit" });
