import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSite } from "@decant/jekyll/site";
import { expect, test } from "vitest";
import { folderWith } from "../../liquid/test/support.js";
import { compareSites } from "./compare.js";

const jekyll = (...parameters) =>
  execFileSync("jekyll", parameters, {
    cwd: folderWith({}),
    stdio: "pipe",
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });

async function compared(source, flags, config) {
  const [expected, actual] = [folderWith({}), folderWith({})];
  jekyll("build", "--disable-disk-cache", "--source", source, "--destination", expected, ...flags);
  await buildSite({ source, destination: actual, config });
  return { ...compareSites(expected, actual), actual };
}

test.each([
  [[], {}],
  [
    ["--drafts", "--future", "--unpublished", "--baseurl", ""],
    { show_drafts: true, future: true, unpublished: true, baseurl: "" },
  ],
])("the fixture site equals Jekyll's with the flags %j", async (flags, config) => {
  const { files, differences, actual } = await compared(fileURLToPath(new URL("site", import.meta.url)), flags, config);
  expect(differences).toEqual([]);
  expect(files).toBeGreaterThan(30);
  expect(readFileSync(join(actual, "style.css"), "utf8")).toContain('color: #284;\n  content: "en-GB";');
});

test("the site from `jekyll new` equals Jekyll's", async () => {
  const folder = folderWith({ "time.yml": "time: 2099-01-01" });
  const [source, expected, actual] = ["source", "expected", "actual"].map((name) => join(folder, name));
  jekyll("new", source, "--skip-bundle");
  const configFiles = [join(source, "_config.yml"), join(folder, "time.yml")];
  jekyll(
    "build",
    "--disable-disk-cache",
    "--source",
    source,
    "--destination",
    expected,
    "--config",
    configFiles.join(),
  );
  await buildSite({ source, destination: actual, configFiles });
  expect(compareSites(expected, actual)).toEqual({ files: 8, differences: [] });
});

test("the comparison notices other text, attributes and files", () => {
  const expected = folderWith({
    "a.html": "<p>a b</p>",
    "b.html": "<a href=x>",
    "c.txt": "",
    "e.html": "<p>a</p> <p>b</p>",
  });
  const actual = folderWith({
    "a.html": "<p>ab</p>",
    "b.html": "<a href=y>",
    "d.txt": "",
    "e.html": "<p>a</p><p>b</p>",
  });
  const names = compareSites(expected, actual).differences.map((text) => text.split(":")[0]);
  expect(names.sort()).toEqual(["a.html", "b.html", "c.txt", "d.txt"]);
});
