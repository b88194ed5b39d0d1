#!/usr/bin/env node
// Builds the package in the current folder: rule tables, then one bundle for each entry, then types.
import { execSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { writeRuleTables } from "./rule-tables.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const built = [
  ...Object.values(manifest.exports ?? {}).map((entry) => entry.default),
  ...Object.values(manifest.bin ?? {}),
  ...Object.values(manifest.imports ?? {}),
];
const entryPoints = built
  .filter((file) => file?.startsWith("./dist/"))
  .map((file) => file.replace("./dist/", "src/").replace(/\.js$/, ".ts"));

rmSync("dist", { recursive: true, force: true });
await writeRuleTables("src");

// Node spends longer finding a module than reading it, so a package ships as a few files.
await build({
  entryPoints,
  outbase: "src",
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  platform: "neutral",
  external: ["node:*"],
  format: "esm",
  target: "node20",
  sourcemap: true,
});

if (manifest.exports) execSync("tsc --project tsconfig.json --emitDeclarationOnly --noCheck", { stdio: "inherit" });
