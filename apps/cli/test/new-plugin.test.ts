import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decant, folderWith, root, run } from "./support.js";

test("a new plugin passes its suite before anything is installed", () => {
  const folder = folderWith({});
  expect(decant(folder, ["new", "plugin", "@shop/tea"]).status).toBe(0);
  expect(JSON.parse(readFileSync(join(folder, "tea/package.json"), "utf8"))).toMatchObject({
    name: "@shop/tea",
    peerDependencies: { "@decant/core": expect.stringMatching(/^\^\d/) },
  });
  expect(decant(folder, ["conformance", "tea/suites/plugin.json", "--plugin", "./tea"]).stdout).toContain(
    "6 passed, 0 failed",
  );
});

test("its source passes the type checker", () => {
  const folder = folderWith({});
  decant(folder, ["new", "plugin", "tea"]);
  symlinkSync(join(root, "apps/cli/node_modules"), join(folder, "node_modules"));
  const flags = ["--noEmit", "--allowJs", "--strict", "--module", "nodenext"];
  expect(run(folder, join(root, "node_modules/.bin/tsc"), ...flags, "tea/src/index.js")).toBe("");
});

test.each([
  ["../up", "cannot name an npm package"],
  ['a"b', "cannot name an npm package"],
  ["Tea", "cannot name an npm package"],
  ["fs", "cannot name an npm package"],
  ["taken", "exists and is not empty"],
  ["file", "is not a folder"],
])("the name %s is refused", (name, message) => {
  const folder = folderWith({ "taken/a": "", file: "" });
  expect(decant(folder, ["new", "plugin", name])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual(["file", "taken", join("taken", "a")]);
});
