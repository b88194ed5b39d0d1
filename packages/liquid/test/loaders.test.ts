import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chainLoader, environment, memoryLoader, standard } from "@decant/liquid";
import { decodeText, fileLoader } from "@decant/liquid/node";
import { describe, expect, test, vi } from "vitest";
import { BACKENDS, errorOf, folderWith, soon } from "./support.js";

const withLoader = (loader, options = {}) => environment().use(standard()).loader(loader).options(options).build();

describe("the file loader", () => {
  test("looks through its roots in order, with and without the extension", () => {
    const folder = folderWith({
      "a/card.liquid": "first",
      "b/card.liquid": "second",
      "b/sub/icon.svg": "svg",
      "b/OLD.LIQUID": "old",
      "b/sub.liquid": "file",
    });
    const env = withLoader(fileLoader([join(folder, "a"), join(folder, "missing"), join(folder, "b")]));
    expect(
      env.renderSync(
        "{% render 'card' %} {% render 'card.liquid' %} {% render 'sub/icon.svg' %} {% render 'OLD' %} {% render 'sub/../sub' %}",
      ),
    ).toBe("first first svg old file");
  });

  test.each([".env", "sub/.git/config", "sub/../.env", "../views/card"])("refuses %s", (name) => {
    const folder = folderWith({ "views/.env": "a", "views/sub/.git/config": "b", "views/card.liquid": "c" });
    const env = withLoader(fileLoader(join(folder, "views")));
    expect(errorOf(() => env.loadSync(name)).code).toBe("invalid-template-name");
    expect(env.renderFileSync("./card")).toBe("c");
  });

  test("lets no name out of the roots", () => {
    const folder = folderWith({
      "secret.liquid": "secret",
      "views-private/x.liquid": "secret",
      "views/ok.liquid": "ok",
    });
    const views = join(folder, "views");
    symlinkSync(join(folder, "secret.liquid"), join(views, "link.liquid"));
    symlinkSync(folder, join(views, "up"));
    symlinkSync(join(views, "ok.liquid"), join(views, "inside.liquid"));
    symlinkSync(views, join(folder, "alias"));
    const env = withLoader(fileLoader(join(folder, "alias")));
    for (const name of [
      "../secret",
      "a/../../secret",
      join(folder, "secret"),
      join(views, "ok"),
      "../views-private/x",
      "link",
      "up/secret",
      "ok\0",
    ]) {
      expect(
        errorOf(() => env.renderSync("{% include name %}", { name })),
        name,
      ).toMatchObject({ code: "invalid-template-name", line: 1 });
    }
    for (const name of ["ok.liquid/x", "x".repeat(5000), "%2e%2e%2fsecret"])
      expect(errorOf(() => env.loadSync(name)).code).toBe("template-not-found");
    expect(env.renderFileSync("inside")).toBe("ok");
  });

  test("notices a file that changed, went, or is now hidden by an earlier root", () => {
    const folder = folderWith({ "a/keep": "", "b/page.liquid": "one" });
    const roots = [join(folder, "a"), join(folder, "b")];
    const [env, frozen] = [withLoader(fileLoader(roots)), withLoader(fileLoader(roots, { reload: false }))];
    expect(env.loadSync("page")).toBe(env.loadSync("page"));
    frozen.loadSync("page");
    writeFileSync(join(folder, "b/page.liquid"), "three");
    expect([env.renderFileSync("page"), frozen.renderFileSync("page")]).toEqual(["three", "one"]);
    writeFileSync(join(folder, "a/page.liquid"), "front");
    expect(env.renderFileSync("page")).toBe("front");
    for (const root of roots) rmSync(join(root, "page.liquid"));
    expect(errorOf(() => env.renderFileSync("page")).code).toBe("template-not-found");
  });

  test("errors name the file without the server's folders", () => {
    const env = withLoader(fileLoader(folderWith({ "mail/bad.liquid": "{% if %}" })));
    expect(errorOf(() => env.loadSync("mail/bad")).templateName).toBe("mail/bad.liquid");
  });
});

test.each(BACKENDS)("an async loader serves async renders on the %s", async (_name, build) => {
  const load = vi.fn((name) => soon(name === "row" ? { text: "{{ row }}" } : undefined));
  const env = build()
    .extend()
    .loader(
      chainLoader(
        memoryLoader({ page: "{% render 'row' for (1..3) %}{% include 'row' with 4 %}{% render 'row' with 5 %}" }),
        { load },
      ),
    )
    .build();
  expect(errorOf(() => env.renderFileSync("page")).code).toBe("async-value");
  load.mockClear();
  expect([await env.renderFile("page"), await env.renderFile("page")]).toEqual(["12345", "12345"]);
  expect(load).toHaveBeenCalledOnce();
  await expect(env.load("other")).rejects.toMatchObject({ code: "template-not-found" });
});

test("a cached template is checked once a render, and reloaded when it is stale", async () => {
  let version = 1;
  const isCurrent = vi.fn((loaded) => soon(loaded === version));
  const load = () => ({ text: `${version}`, isCurrent: isCurrent.bind(null, version) });
  const template = withLoader({ load }).parse("{% render 'p' %}{% render 'p' %}");
  expect([await template.render(), await template.render()]).toEqual(["11", "11"]);
  expect(isCurrent).toHaveBeenCalledOnce();
  version = 2;
  expect(await template.render()).toBe("22");
});

test("a chain notices when an earlier loader gets the name", () => {
  const front = new Map();
  const env = withLoader(chainLoader(memoryLoader(front), memoryLoader({ p: "back" })));
  expect(env.renderFileSync("p")).toBe("back");
  front.set("p", "front");
  expect(env.renderFileSync("p")).toBe("front");
});

test("the cache is bounded, and keeps what is in use", () => {
  const load = vi.fn((name) => ({ text: name }));
  const env = withLoader({ load }, { cacheSize: 4 });
  for (let count = 0; count < 50; count++) for (const name of ["hot", `cold${count}`]) env.loadSync(name);
  const loads = (name) => load.mock.calls.filter(([each]) => each === name).length;
  env.loadSync("cold0");
  expect([loads("hot"), loads("cold0")]).toEqual([1, 2]);
});

describe("decoding", () => {
  const text = "Café “€” 5\n";
  const utf16 = Buffer.from(text, "utf16le");

  test.each([
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16LE with a mark", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16BE with a mark", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["UTF-16LE without one", utf16],
    ["UTF-32", Buffer.from(Uint32Array.from([...`\uFEFF${text}`], (character) => character.codePointAt(0)).buffer)],
    ["Windows-1252", Buffer.from("Caf\xE9 \x93\x80\x94 5\n", "latin1")],
  ])("%s", (_name, bytes) => {
    expect(decodeText(bytes)).toBe(text);
  });

  test("line ends are kept unless asked", () => {
    const bytes = Buffer.from("a\r\nb\rc");
    expect([decodeText(bytes), decodeText(bytes, { normalizeNewlines: true })]).toEqual(["a\r\nb\rc", "a\nb\nc"]);
  });

  test("another code page is an error until it is named", () => {
    const bytes = Buffer.from("a\n\xcf\xf0\xe8\xe2\xe5\xf2", "latin1");
    expect(errorOf(() => decodeText(bytes, { name: "f" }))).toMatchObject({
      code: "invalid-encoding",
      templateName: "f",
      line: 2,
    });
    expect(decodeText(bytes, { encoding: "windows-1251" })).toBe("a\nПривет");
  });

  test("a stray byte in UTF-8 is an error at its place", () => {
    expect(errorOf(() => decodeText(Buffer.concat([Buffer.from("é\nab"), Buffer.from([0xe9])])))).toMatchObject({
      reason: "This file mixes UTF-8 with another encoding",
      line: 2,
      column: 3,
    });
  });
});

describe.each(BACKENDS)("a plugin on the %s", (_name, build) => {
  const filter = (name, apply) => ({ name, description: name, input: "string", returns: "string", apply });
  const plugin = {
    name: "readers",
    filters: [
      filter("read", (name, context) => context.file(name)?.text ?? "none"),
      filter("run", (text, context) => context.capture(() => context.include(context.parse(text, "setting")))),
    ],
  };

  test("reads a file of the loader without parsing it", () => {
    const env = build({}, { "a.json": "{% no tag" }, plugin);
    expect(env.renderSync("{{ 'a.json' | read }} {{ 'b.json' | read }}")).toBe("{% no tag none");
  });

  test("parses text, which cannot pass for a template of the loader", () => {
    const env = build({}, {}, plugin);
    expect(env.renderSync("{{ text | run }}{{ text | run }}", { text: "{{ 1 | plus: n }}", n: 2 })).toBe("33");
    expect(errorOf(() => env.renderSync("{{ text | run }}", { text: "\n{% no %}" }))).toMatchObject({
      templateName: "setting",
      line: 2,
    });
    const error = errorOf(() => env.renderSync("{{ 'x' | run }}{% include name %}", { name: "setting\nx" }));
    expect(error.code).toBe("template-not-found");
  });
});
