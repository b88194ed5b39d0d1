import { describe, expect, test } from "vitest";
import { lint as lintAny, offensesOf } from "./lint.js";

const lint = (check: string, files: Record<string, string>) => lintAny(check, files, { flavor: "jekyll" });
const page = (body: string, head = "") => `---\n${head}---\n${body}`;

describe("the files of a site", () => {
  const fault = "{{ 1 | nope }}";
  const faulty = async (files: Record<string, string>) =>
    (await lint("UnknownFilter", files)).map((offense) => offense.split(":")[0]);

  test("are those in which Jekyll runs Liquid", async () => {
    const checked = {
      "_includes/a": fault,
      "_layouts/a.html": fault,
      "_pages/a.md": page(fault),
      "_posts/2020-01-01-a.md": fault,
      "_teas/a.md": page(fault),
      "assets/a.scss": page(fault),
    };
    const skipped = {
      "_config.yml": "include: [_pages]\nexclude: [old, '*.txt']\ncollections: [teas]",
      "README.md": fault,
      "_other/a.md": page(fault),
      "_site/a.html": page(fault),
      "a.txt": page(fault),
      "old/a.md": page(fault),
      "raw.md": page(fault, "render_with_liquid: false\n"),
      "title.md": page("", `title: "${fault}"\n`),
    };
    expect(await faulty({ ...checked, ...skipped })).toEqual(Object.keys(checked));
  });

  test("follow the configured folders and defaults", async () => {
    const files = {
      "_config.yml": `source: src\nincludes_dir: parts
defaults: [{ scope: { path: raw }, values: { render_with_liquid: false } }]`,
      "a.md": page(fault),
      "src/parts/a.html": fault,
      "src/raw/a.md": page(fault),
    };
    expect(await faulty(files)).toEqual(["src/parts/a.html"]);
  });

  test.each([
    [{ "_plugins/a.rb": "" }, "warning"],
    [{ "_config.yml": "plugins: [jekyll-toc]" }, "warning"],
    [{ Gemfile: "group :jekyll_plugins do\n  gem 'jekyll-toc'\nend" }, "warning"],
    [{ "_config.yml": "plugins: [jekyll-feed]", Gemfile: "gem 'rake'" }, "error"],
  ])("with %j an unknown filter is a(n) %s", async (files, severity) => {
    const offenses = await offensesOf("UnknownFilter", { ...files, "a.md": page(fault) }, { flavor: "jekyll" });
    expect(offenses).toMatchObject([{ severity }]);
  });
});

describe("MissingPartial", () => {
  const files = { "tea/a.md": page("{% include no.html %}{% include {{ x }} %}\n{% include_relative b.md %}") };

  test("looks in _includes and beside the page", async () => {
    expect(await lint("MissingPartial", files)).toEqual([
      expect.stringContaining("tea/a.md:3:12 The partial 'no.html' does not exist."),
      "tea/a.md:4:21 The file 'b.md' does not exist. Did you mean 'a.md'?",
    ]);
    expect(await lint("MissingPartial", { ...files, "_includes/no.html": "", "tea/b.md": "" })).toEqual([]);
  });

  test("trusts a theme that lies elsewhere, but not the project's own", async () => {
    const themed = { ...files, "tea/b.md": "", "_config.yml": "theme: pot" };
    expect(await lint("MissingPartial", themed)).toEqual([]);
    expect(await lint("MissingPartial", { ...themed, "pot.gemspec": "" })).toHaveLength(1);
  });
});

describe("MissingLayout", () => {
  const files = {
    "_config.yml": "defaults:\n  - values: { layout: wide }\n",
    "_layouts/post.html": page("", "layout: base\n"),
    "a.md": page("", "layout: psot\n"),
    "b.md": page("", "layout: post\n"),
    "c.md": page("", "layout: none\n"),
    "d.md": page("", "layout:\n"),
  };

  test("reads pages, layouts and defaults", async () => {
    expect(await lint("MissingLayout", files)).toEqual([
      "_config.yml:2:23 The layout 'wide' does not exist.",
      "_layouts/post.html:2:9 The layout 'base' does not exist.",
      "a.md:2:9 The layout 'psot' does not exist. Did you mean 'post'?",
    ]);
  });

  test("trusts a theme", async () => {
    expect(await lint("MissingLayout", { ...files, "_config.yml": "remote_theme: a/b@v1" })).toEqual([]);
  });
});

describe("BrokenLink", () => {
  const site = {
    "_config.yml": "exclude: [notes.md]",
    "news/_posts/2020-01-02-tea.md": "",
    "about.md": page(""),
    "notes.md": page(""),
    "logo.png": "",
  };

  test("reports a target that the build lacks", async () => {
    const body = "{% link abuot.md %}\n{% link notes.md %}\n{% post_url 2020-01-03-tea %}";
    expect(await lint("BrokenLink", { ...site, "a.md": page(body) })).toEqual([
      "a.md:3:9 The page, document or static file 'abuot.md' does not exist. Did you mean 'about.md'?",
      "a.md:4:9 The page, document or static file 'notes.md' does not exist.",
      "a.md:5:13 The post '2020-01-03-tea' does not exist. Did you mean '2020-01-02-tea'?",
    ]);
  });

  test("finds pages, files and posts", async () => {
    const body = `{% link /about.md %}{% link logo.png %}{% link news/_posts/2020-01-02-tea.md %}{% link {{ a }}.md %}
{% link feed.xml %}{% post_url news/2020-1-2-tea %}{% raw %}{% link no.md %}{% endraw %}`;
    expect(await lint("BrokenLink", { ...site, "a.md": page(body) })).toEqual([]);
  });
});

test("ValidFrontmatter judges only the keys that Jekyll reads", async () => {
  const files = {
    "_posts/2020-01-01-a.md": page("", "date: 2020-13-01\npermalink: [a]\n"),
    "_posts/2020-01-01-b.md": page("", "date: 2020-01-01 10:00 +0100\npublished: no\npermalink:\nany: 1\n"),
    "list.md": page("", "- a\n"),
  };
  expect(await lint("ValidFrontmatter", files)).toEqual([
    "_posts/2020-01-01-a.md:2:7 '2020-13-01' is no date.",
    "_posts/2020-01-01-a.md:3:12 'permalink' takes text.",
    "list.md:2:1 Expected keys with values for front matter.",
  ]);
});
