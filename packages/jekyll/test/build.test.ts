import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSite, renderSite } from "@decant/jekyll/site";
import { defineFilter } from "@decant/liquid";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../liquid/test/support.js";

const page = (body, matter = "") => `---\n${matter}\n---\n${body}`;
const listing = (folder) => readdirSync(folder, { recursive: true }).sort();

/** The rendered files' texts, and the warnings. */
async function rendered(files, options = {}) {
  const warnings = [];
  const source = typeof files === "string" ? files : folderWith(files);
  const site = await renderSite({ source, onWarning: ({ message }) => warnings.push(message), ...options });
  return { warnings, texts: Object.fromEntries([...site.files].map(([path, { text }]) => [path, text])) };
}

describe("a fault names its file and line", () => {
  test.each([
    ["a page", { "a.md": page("\n  {{ 1 | divided_by: 0 }}", "a: 1\nb: 2") }, "a.md:6:10"],
    ["a layout", { "a.md": page("", "layout: l"), "_layouts/l.html": page("{% nothing %}") }, "_layouts/l.html:4:4"],
    ["an include", { "a.md": page("{% include i %}"), "_includes/i": "\n{% if %}" }, "_includes/i:2"],
    ["a missing include", { "a.md": page("{% include i %}") }, "a.md:4:1"],
    ["a broken link", { "a.md": page("{% link b.md %}") }, "a.md:4:1"],
    ["a date", { "_posts/2020-01-01-a.md": page("", "a: 1\ndate: soon") }, "_posts/2020-01-01-a.md:3:1"],
    ["a permalink", { "_posts/2020-01-01-a.md": page("", "permalink: /:nothing") }, "_posts/2020-01-01-a.md:2:1"],
    ["Sass", { "a.scss": page("a {\n  top: $none; }") }, "a.scss:5:8"],
    ["the configuration", { "_config.yml": "a: 1\nb: c: d" }, "_config.yml:2:5"],
    ["a data file", { "_data/a.csv": 'a,b\n1,"2"x' }, "_data/a.csv:2:1"],
    ["strict front matter", { "_config.yml": "strict_front_matter: yes", "a.md": page("", "a: b: c") }, "a.md:2:5"],
    ["bytes that are no text", { "a.md": Buffer.from("---\n---\n\xC3\xA9\n\xE9", "latin1") }, "a.md:4:1"],
  ])("%s", async (_what, files, place) => {
    await expect(rendered(files)).rejects.toThrow(place);
  });

  test("faulty front matter, faulty markup and a missing layout are warnings", async () => {
    const { warnings, texts } = await rendered({
      "a.html": page("a", "a: b: c"),
      "b.html": page("{{ 1 2 }}", "layout: none-such"),
    });
    expect(texts).toEqual({ "a.html": "a", "b.html": "1" });
    expect(warnings.map((text) => text.split(": ")[0])).toEqual(["a.html:2:5", "b.html:4:6", "b.html:2:1"]);
  });
});

describe("a data file that was saved another way", () => {
  test.each([
    ["a;b\n1;2\n", "1:1: The table is read as one column. Separate its cells with commas, not semicolons"],
    ["sep=,\na,b\n1,2\n", "1:1: This line is read as the names"],
    ["a, b\n1, 2\n", "1:1: The spaces around ' b'"],
    ["Prices\na,b\n1,2\n", "2:1: This row has a value in a column"],
    ['a,b\n"1\n1",2\n\n', "4:1: This empty line counts as a row"],
  ])("%j gets a warning", async (text, warning) => {
    const { warnings } = await rendered({ "_data/a.csv": text });
    expect(warnings).toEqual([expect.stringContaining(`_data/a.csv:${warning}`)]);
  });

  test.each(["", "a\n1\n", ",a\nx,1\n", "a,b,\n1,,\n"])("%j gets none", async (text) => {
    expect((await rendered({ "_data/a.csv": text })).warnings).toEqual([]);
  });

  test.each([
    ["a.yml", "```yaml\na: 1\n```\n", "code fence"],
    ["a.yml", "a:\u00A01\nb: 2\n", "no-break space"],
    ["a.json", '// Prices\n[{"a": 1}]\n', "A comment starts with"],
  ])("%s with %j names the cause", async (name, text, cause) => {
    await expect(rendered({ [`_data/${name}`]: text })).rejects.toThrow(cause);
  });
});

test("front matter that holds no keys is a warning", async () => {
  const { warnings, texts } = await rendered({ "a.html": page("a", "title:Tea") });
  expect(texts).toEqual({ "a.html": "a" });
  expect(warnings).toEqual([expect.stringMatching(/^a\.html:1:1: Expected keys and values/)]);
});

test.each([
  ["title: !binary |\n  VGjDqQ==", "title", "Thé"],
  ["title: !!binary VGjDqQ==", "title", "Thé"],
  ["title: !important news", "title", "news"],
  ["title: ! 'a: b'", "title", "a: b"],
  ["excerpt: false", "excerpt", "One"],
])("a post with %j has Jekyll's %s", async (matter, key, value) => {
  const files = { "_posts/2020-01-01-a.html": page("One\n\nTwo", matter), "a.txt": page(`{{ site.posts[0].${key} }}`) };
  expect((await rendered(files)).texts["a.txt"]).toBe(value);
});

test("plugins that are not built in are named", async () => {
  const { warnings, texts } = await rendered({
    "_config.yml": "plugins: [jekyll-archives]",
    Gemfile: 'gem "rake"\ngroup :jekyll_plugins do\n  gem "jekyll-sitemap"\n  # gem "off"\n  gem "jemoji"\nend\n',
    "_plugins/mine.rb": "",
  });
  expect(warnings.join()).toMatch(/^[^,]*jemoji[^,]*,[^,]*jekyll-archives[^,]*,[^,]*_plugins\/mine\.rb[^,]*$/);
  expect(Object.keys(texts)).toEqual(["sitemap.xml", "robots.txt"]);
});

test("a theme can be a folder, and a filter of one's own can stand in for a plugin", async () => {
  const theme = folderWith({
    "_layouts/l.html": "{% include i %}{{ content | shout }}{{ site.data.a.b }}{{ site.from }}",
    "_includes/i": "theme",
    "_data/a.yml": "b: 1",
    "_config.yml": "from: T\npermalink: pretty",
    "assets/a.txt": page("theme's"),
    "t.gemspec": 'spec.add_runtime_dependency "jekyll-sitemap"',
  });
  const shout = defineFilter({
    name: "shout",
    description: "",
    input: "string",
    returns: "string",
    apply: (text) => `${text}!`,
  });
  const files = { "a.html": page("a", "layout: l"), "_includes/i": "own " };
  const { texts } = await rendered(files, { theme, plugins: [{ name: "mine", filters: [shout] }] });
  expect(texts).toMatchObject({ "a.html": "own a!1T", "assets/a.txt": "theme's", "robots.txt": expect.any(String) });
  await expect(rendered({ "_config.yml": "theme: none-such" })).rejects.toThrow(
    "The theme 'none-such' is not installed",
  );
});

test("files with a byte-order mark, CRLF or UTF-16 build like clean ones", async () => {
  const clean = {
    "_config.yml": "title: Thé\nnote: |\n  a\n  b\n",
    "_data/t.csv": "name,n\né,1\n",
    "_data/j.json": '{"a": 1}\n',
    "_includes/i.html": "{{ site.data.t[0].name }}{{ site.data.j.a }}\n",
    "_layouts/l.html": page("{{ site.title }}{{ site.note }}{% include i.html %}{{ content }}{{ page.excerpt }}"),
    "_posts/2020-01-01-a.md": page("One\n\n```\ntwo\n```\n", "layout: l"),
    "a.md": page("# Thé\n", "layout: l"),
  };
  const saved = (change) => Object.fromEntries(Object.entries(clean).map(([path, text]) => [path, change(text)]));
  const expected = await rendered(clean);
  expect(Object.keys(expected.texts)).toHaveLength(2);
  for (const change of [
    (text) => `\uFEFF${text}`,
    (text) => text.replaceAll("\n", "\r\n"),
    (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  ])
    expect(await rendered(saved(change))).toEqual(expected);
});

describe("the destination", () => {
  test("loses what is obsolete, and keeps what keep_files names", async () => {
    const source = folderWith({ "_config.yml": "keep_files: [.git, a/kept]", "a/new.txt": "", b: "" });
    const destination = folderWith({ ".git/HEAD": "", "a/kept": "", "a/old": "", "b/was-a-folder": "", old: "" });
    await buildSite({ source, destination });
    expect(listing(destination)).toEqual([".git", ".git/HEAD", "a", "a/kept", "a/new.txt", "b"]);
  });

  test.each([
    ["a template", "z.md", page("{{ 1 | modulo: 0 }}")],
    ["a file in the way of a folder", "z.md", page("", "permalink: /a.html/z/")],
    ["a name that the file system refuses", "z.md", page("", `permalink: /${"z".repeat(300)}/`)],
  ])("stays whole if the build fails on %s", async (_what, path, text) => {
    const source = folderWith({ "a.html": page("first") });
    const { destination } = await buildSite({ source });
    writeFileSync(join(source, "a.html"), page("second"));
    writeFileSync(join(source, path), text);
    await expect(buildSite({ source })).rejects.toMatchObject({ name: "LiquidError" });
    expect(listing(destination)).toEqual(["a.html"]);
    expect(readFileSync(join(destination, "a.html"), "utf8")).toBe("first");
  });

  test.each(["site", ".", "link", "site/_posts", "site/_layouts/out", "site/a.md"])("cannot be %s", async (name) => {
    const folder = folderWith({ "site/a.md": "", "site/_posts/2020-01-01-a.md": "" });
    symlinkSync(folder, join(folder, "link"));
    await expect(buildSite({ source: join(folder, "site"), destination: join(folder, name) })).rejects.toThrow(
      "Cannot build into",
    );
    expect(existsSync(join(folder, "site/_posts/2020-01-01-a.md"))).toBe(true);
  });

  test.each([
    ["images", "a.png", ""],
    ["docs", "index.html", page("mine")],
  ])("cannot be the folder %s, which holds the source %s", async (folder, name, text) => {
    const source = folderWith({ "index.html": page(""), [`${folder}/${name}`]: text });
    await expect(buildSite({ source, destination: join(source, folder) })).rejects.toThrow(`it holds ${name}`);
    expect(readFileSync(join(source, folder, name), "utf8")).toBe(text);
  });

  test("can be a folder of the site that holds an earlier build", async () => {
    const source = folderWith({ "_config.yml": "destination: docs", "a.html": page(""), "b.txt": page(page("")) });
    const { destination } = await buildSite({ source });
    writeFileSync(join(destination, "obsolete.html"), "");
    await buildSite({ source });
    expect(listing(destination)).toEqual(["a.html", "b.txt"]);
  });

  test("lies outside the site only if the caller says so", async () => {
    const folder = folderWith({ "site/_config.yml": "destination: ../other", "other/mine": "" });
    await expect(buildSite({ source: join(folder, "site") })).rejects.toThrow("it lies outside the site");
  });

  test("is never left by a permalink or a redirect", async () => {
    const piece = fc.constantFrom("..", ".", "/", "%2e", "%2f", "%5c", "\\", "%00", "a", "~", ":path", "%");
    const source = folderWith({ "_config.yml": "plugins: [jekyll-redirect-from]" });
    const staysInside = async (pieces) => {
      const path = JSON.stringify(pieces.join(""));
      writeFileSync(join(source, "a.md"), page("", `permalink: ${path}`));
      writeFileSync(join(source, "b.md"), page("", `redirect_from: ${path}`));
      for (const name of Object.keys((await rendered(source)).texts))
        expect(name).not.toMatch(/^$|^\/|\\|(?:^|\/)\.\.?(?:\/|$)/);
    };
    await fc.assert(fc.asyncProperty(fc.array(piece, { minLength: 1 }), staysInside), { seed: 1, numRuns: 150 });
  });
});

test("no link or setting leads a read out of the site", async () => {
  const folder = folderWith({
    "secret/a.yml": "secret",
    "site/_config.yml": "include: [../secret/a.yml]\ndata_dir: ../secret",
    "site/_includes/real": "real",
    "site/a.html": page("{% include inside %}{{ site.data }}"),
  });
  const source = join(folder, "site");
  symlinkSync("real", join(source, "_includes/inside"));
  symlinkSync(join(folder, "secret/a.yml"), join(source, "_includes/outside"));
  symlinkSync(join(folder, "secret"), join(source, "linked"));
  symlinkSync(".", join(source, "loop"));
  expect(await rendered(source)).toEqual({
    texts: { "a.html": "real{}" },
    warnings: [expect.stringMatching(/^linked is left out/)],
  });
  for (const tag of [
    "include outside",
    "include_relative linked/a.yml",
    "render '../../secret/a.yml'",
    "render './../secret/a.yml'",
  ]) {
    writeFileSync(join(source, "a.html"), page(`{% ${tag} %}`));
    await expect(rendered(source)).rejects.toMatchObject({ code: "template-not-found" });
  }
});

test("any JSON reads as itself in a YAML file", async () => {
  const source = folderWith({ "_data/a.yml": "", "a.json": page("{{ site.data.a | jsonify }}") });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { depthSize: "small" },
      fc.string(),
      fc.integer(),
      fc.boolean(),
      fc.array(tie("value")),
      fc.dictionary(fc.string(), tie("value")),
    ),
  }));
  const readsAsItself = async (data) => {
    writeFileSync(join(source, "_data/a.yml"), JSON.stringify(data, null, 1));
    expect(JSON.parse((await rendered(source)).texts["a.json"])).toEqual(JSON.parse(JSON.stringify(data)));
  };
  await fc.assert(fc.asyncProperty(value, readsAsItself), { seed: 1, numRuns: 100 });
});
