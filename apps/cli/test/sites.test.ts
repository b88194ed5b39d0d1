import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { decant, folderWith, serving } from "./support.js";

const SITE = {
  "_config.yml": "title: One\nbaseurl: /notes",
  "_more.yml": "title: Two",
  "index.html": "---\n---\n{{ site.title }} {{ site.posts.size }} {{ '/a' | absolute_url }}",
  "about.md": "---\n---\nAbout",
  "docs/index.html": "docs",
  "404.html": "---\n---\nLost",
  "_drafts/a.md": "",
  "_posts/2999-01-01-b.md": "",
};

const PAGES = {
  "index.liquid": "{% render '_parts/head' %}{{ name }}",
  "_parts/head.liquid": "Hello ",
  "blog/index.liquid": "{{ request.query.page }}",
  "a (1).css.liquid": "{{ 1 | plus: 1 }}",
  "broken.liquid": "<b>\n{{ '<i>' | divided_by: 0 }}",
  "404.liquid": "Lost",
  "_data.yml": "name: Ada",
};

describe("build", () => {
  test("takes Jekyll's flags", () => {
    const folder = folderWith(SITE);
    const flags = ["--out", "out", "--config", "_config.yml,_more.yml", "--drafts", "--future", "--baseurl", "/b"];
    expect(decant(folder, ["build", ".", ...flags])).toEqual({
      status: 0,
      stdout: "",
      stderr: "Built 6 files into out\n",
    });
    expect(readFileSync(join(folder, "out/index.html"), "utf8")).toBe("Two 2 /b/a");
    expect(decant(folder, ["build", ".", ...flags]).stderr).toContain("Built 6 files");
  });

  test("exits 1 for a bad page and 2 for a wrong call, and writes nothing", () => {
    const folder = folderWith({ "a.md": "---\n---\n{% if %}" });
    expect(decant(folder, ["build"])).toMatchObject({ status: 1, stderr: expect.stringContaining("a.md:3:") });
    for (const call of [["--out", "."], ["none"], ["--config", "none.yml"]])
      expect(decant(folder, ["build", ...call]).status).toBe(2);
    expect(readdirSync(folder)).toEqual(["a.md"]);
  });
});

describe("page", () => {
  test.each([
    [SITE, "/", 0, "One 0 /notes/a"],
    [SITE, "http://localhost:4000/notes/about", 0, "<p>About</p>\n"],
    [SITE, "/notes/docs", 0, "docs"],
    [SITE, "/notes/_config.yml", 1, "Lost"],
    [PAGES, "/", 0, "Hello Ada"],
    [PAGES, "/blog?page=2", 0, "2"],
    [PAGES, "/a (1).css", 0, "2"],
    [PAGES, "/_parts/head", 1, "Lost"],
    [PAGES, "/_data.yml", 1, "Lost"],
    [PAGES, "/index.liquid", 1, "Lost"],
    [PAGES, "/broken", 1, ""],
  ])("%#", (files, url, status, stdout) => {
    expect(decant(folderWith(files), ["page", ".", url, "--data", "_data.yml"])).toMatchObject({ status, stdout });
  });

  test("exits 1 for an error that was written inline", () => {
    const folder = folderWith({
      ...PAGES,
      "decant.config.mjs": 'export default { options: { renderErrors: "inline" } };',
    });
    expect(decant(folder, ["page", ".", "/broken"])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("divided by 0"),
      stderr: expect.stringContaining("broken.liquid:2:"),
    });
  });
});

describe("serve", () => {
  test("binds to loopback, and gives a Jekyll site its own address", async () => {
    const folder = folderWith(SITE);
    const origin = await serving(folder);
    expect(origin).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect(await (await fetch(origin)).text()).toContain(`One 0 ${origin}/notes/a<script>`);
    expect(readdirSync(folder)).not.toContain("_site");
    expect(decant(folder, ["serve", "--port", new URL(origin).port])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("in use"),
    });
  });

  test("shows an error in the page, with its source as text", async () => {
    const response = await fetch(`${await serving(folderWith(PAGES))}/broken`);
    expect(response.status).toBe(500);
    expect(await response.text()).toMatch(/broken\.liquid:2:12: divided by 0.*'&lt;i&gt;' \| divided_by: 0 }}\n.*\^/s);
  });
});

describe("the flags of serve and page", () => {
  test("--no-config leaves the folder's config file alone, and a site its _config.yml", async () => {
    const folder = folderWith({ "index.liquid": "Tea", "decant.config.mjs": "throw new Error('It ran');" });
    expect(decant(folder, ["page", ".", "/"]).stderr).toContain("It ran");
    expect(decant(folder, ["page", ".", "/", "--no-config"])).toEqual({ status: 0, stdout: "Tea", stderr: "" });
    const origin = await serving(folderWith(SITE), "--no-config");
    expect(await (await fetch(`${origin}/notes/`)).text()).toContain("One 0");
  });

  test("one for another kind of project gets a warning", () => {
    const parameters = ["page", ".", "/", "--data", "_data.yml", "--store", "a.csv", "--allow-http"];
    expect(decant(folderWith(PAGES), parameters)).toEqual({
      status: 0,
      stdout: "Hello Ada",
      stderr: ["--store", "--allow-http"]
        .map((flag) => `warning: ${flag} has no effect, since . is read as Liquid pages\n`)
        .join(""),
    });
  });
});
