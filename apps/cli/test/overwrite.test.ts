import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decant, folderWith } from "./support.js";

const FILES = {
  "views/t.liquid": "{% render 'p' %}",
  "views/p.liquid": "partial",
  "d.json": "{}",
  "locales/de.json": "{}",
  "plugin.mjs": 'export default { name: "p" }',
  "decant.config.mjs": "export default {}",
};
const RENDER = "render views/t.liquid --data d.json --translations locales --plugin plugin.mjs --out".split(" ");

test.each([...Object.keys(FILES), "link"])("render does not write over its input %s", (out) => {
  const folder = folderWith(FILES);
  symlinkSync("views/t.liquid", join(folder, "link"));
  expect(decant(folder, [...RENDER, `./${out}`])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("that would overwrite the input"),
  });
  for (const [file, text] of Object.entries(FILES)) expect(readFileSync(join(folder, file), "utf8")).toBe(text);
});

test("extract does not write over a template", () => {
  expect(decant(folderWith(FILES), ["extract", "views", "--out", "views/p.liquid"]).stderr).toContain("overwrite");
});

test("compile replaces its own index.js, and no other", () => {
  const folder = folderWith({ ...FILES, "index.js": "mine" });
  const statuses = ["out", "out", "."].map((out) => decant(folder, ["compile", "views", "--out", out]).status);
  expect(statuses).toEqual([0, 0, 2]);
  expect(readFileSync(join(folder, "index.js"), "utf8")).toBe("mine");
});
