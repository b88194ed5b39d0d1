import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "../../../packages/liquid/test/support.js";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const bench = (...parameters) =>
  spawnSync(process.execPath, [main, "--time", "2", "--json", ...parameters], { encoding: "utf8" });

test("its own workloads give Ruby's output, and every measure is reported", () => {
  const { comparisons, ratios } = JSON.parse(bench().stdout);
  expect(comparisons.map(({ name }) => name)).toEqual(["blog", "invoice", "navigation", "table"]);
  expect(Object.keys(ratios.liquidjs)).toEqual(["parse", "cold", "evaluator", "compiled", "async"]);
});

test("it times nothing if our output is wrong", () => {
  const folder = folderWith({
    "pages.json": JSON.stringify({ tests: [{ name: "page", template: "a", result: "b" }] }),
  });
  expect(bench("--workloads", join(folder, "pages.json"))).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("Decant's output for page"),
  });
});

test("the pages in plain JavaScript give Ruby's output", () => {
  expect(JSON.parse(bench("--plain").stdout).pages.map(({ name }) => name)).toEqual(["navigation", "table"]);
});

test("the LiquidJS API gives the expected output, also with custom filters and tags", () => {
  const { pages } = JSON.parse(bench("--liquidjs-api").stdout);
  expect(pages.filter(({ ownApi }) => ownApi).map(({ name }) => name)).toEqual([
    "blog",
    "invoice",
    "navigation",
    "table",
  ]);
  expect(pages.filter(({ ownApi }) => !ownApi).map(({ name }) => name)).toEqual(["custom filters", "custom tag"]);
});
