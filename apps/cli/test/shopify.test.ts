import { join } from "node:path";
import { expect, test } from "vitest";
import { decant, folderWith, root } from "./support.js";

const theme = join(root, "examples/shop-theme");

test("page renders a theme on a store's file", () => {
  const folder = folderWith({ "products.csv": "Handle,Title,Variant Price\nkettle,Kettle,42.50\n" });
  const { status, stdout } = decant(folder, ["page", theme, "/products/kettle", "--store", "products.csv"]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/<h1>Kettle<\/h1>.*\$42\.50/s)]);
});

test("a fault in the store or the theme exits 1 with its place, and a store that is not there exits 2", () => {
  const folder = folderWith({
    "store.json": '{\n"products": 1 }',
    "layout/theme.liquid": "\n{% render 'none' %}",
    "templates/index.liquid": "",
  });
  const run = (...flags) => decant(folder, ["page", ".", "/", ...flags]);
  expect(run("--store", "store.json")).toMatchObject({ status: 1, stderr: expect.stringContaining("store.json:2:13") });
  expect(run()).toMatchObject({ status: 1, stderr: expect.stringContaining("layout/theme.liquid:2:1") });
  expect(run("--store", "none.json")).toMatchObject({ status: 2, stderr: expect.stringContaining("none.json") });
});
