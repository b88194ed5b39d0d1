import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { decant, folderWith, root } from "./support.js";

describe("render", () => {
  test("prints the example", () => {
    const { status, stdout, stderr } = decant(root, [
      "render",
      "examples/order.liquid",
      "--data",
      "examples/order.json",
    ]);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toContain("2. Clay teapot: 1 × 24.0 = 24.0\n\nTotal: 45.3 EUR");
  });

  test("reads the template or the data from stdin, and partials from --root", () => {
    const folder = folderWith({ "parts/p.liquid": "{{ a }}", "t.liquid": "{{ a }}" });
    expect(decant(folder, ["render", "-", "--root", "parts", "--set", "a=1"], "{% render 'p' %}").stdout).toBe("1");
    expect(decant(folder, ["render", "t.liquid", "--data", "-"], "a: 2").stdout).toBe("2");
  });

  test("a fault in a template exits 1 with its place, and leaves --out as it was", () => {
    const folder = folderWith({
      "views/t.liquid": "text{% render 'p' %}",
      "views/p.liquid": "\n{{ 1 | modulo: 0 }}",
      "out.txt": "before",
    });
    expect(decant(folder, ["render", "views/t.liquid", "--out", "out.txt"])).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("error: views/p.liquid:2:8: divided by 0"),
    });
    expect(readFileSync(join(folder, "out.txt"), "utf8")).toBe("before");
  });

  test("--out makes folders, writes through a link, and leaves nothing else", () => {
    const folder = folderWith({ "t.liquid": "new", real: "old" });
    symlinkSync("real", join(folder, "link"));
    for (const out of ["a/b.txt", "link"])
      expect(decant(folder, ["render", "t.liquid", "--out", out])).toMatchObject({ status: 0, stdout: "" });
    expect(["a/b.txt", "real"].map((file) => readFileSync(join(folder, file), "utf8"))).toEqual(["new", "new"]);
    expect(readdirSync(folder).sort()).toEqual(["a", "link", "real", "t.liquid"]);
  });

  test("flags set the options", () => {
    const folder = folderWith({});
    expect(
      decant(folder, ["render", "-", "--auto-escape", "--time-zone", "Asia/Tokyo"], "{{ '<' }}{{ 0 | date: '%H' }}")
        .stdout,
    ).toBe("&lt;09");
    expect(decant(folder, ["render", "-", "--error-mode", "warn"], "{{ 1 2 }}")).toMatchObject({
      status: 0,
      stdout: "1",
      stderr: expect.stringContaining("warning: <stdin>:1:6"),
    });
    expect(decant(folder, ["render", "-", "--strict-variables"], "{{ a }}").status).toBe(1);
    expect(decant(folder, ["render", "-", "--untrusted"], "{% for i in (1..200000) %}{% endfor %}").stderr).toContain(
      "The iterations limit is 100000",
    );
  });

  test.each([
    [[], "Usage"],
    [["render"], "missing required argument"],
    [["render", "absent.liquid"], "Cannot read absent.liquid: no such file or directory"],
    [["render", "t.liquid", "--flavor", "x"], "Unknown flavor 'x'"],
    [["render", "t.liquid", "--set", "a"], "--set takes key=value"],
    [["render", "t.liquid", "--data", "t.liquid"], "Cannot tell the format"],
    [["render", "t.liquid", "--time-zone", "Nowhere"], "IANA zone"],
    [["render", "t.liquid", "--root", "t.liquid"], "is not a folder"],
    [["render", "-", "--data", "-"], "Only one"],
  ])("a wrong call exits 2: %j", (parameters, message) => {
    expect(decant(folderWith({ "t.liquid": "" }), parameters)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

test("analyze follows partials, as text and as JSON", () => {
  const folder = folderWith({
    "t.liquid": "{% render 'p', a: user.name %}",
    "p.liquid": "{{ a | upcase }}{{ shop.url }}",
  });
  expect(decant(folder, ["analyze", "t.liquid"]).stdout).toContain(
    "Variables\n  user.name  t.liquid:1:19\n  shop.url   p.liquid:1:20\n",
  );
  expect(JSON.parse(decant(folder, ["analyze", "t.liquid", "--json"]).stdout)).toMatchObject({
    filters: [{ name: "upcase", templateName: "p.liquid" }],
    partials: [{ name: "p" }],
  });
});

test("conformance runs a flavor's suites or files, and exits 1 on a failure", () => {
  const folder = folderWith({
    "s.json": JSON.stringify({ tests: [{ name: "sum", template: "{{ 1 | plus: 1 }}", result: "3" }] }),
  });
  expect(decant(folder, ["conformance", "standard"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\n\d{3} passed, 0 failed\n$/),
  });
  expect(decant(folder, ["conformance", "s.json"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("FAIL sum"),
  });
  expect(JSON.parse(decant(folder, ["conformance", "s.json", "--json"]).stdout)).toMatchObject({
    passed: 0,
    failed: 1,
  });
});

describe("compile", () => {
  test("writes typed modules that render without eval", () => {
    const folder = folderWith({
      "views/page.liquid": "{% render 'parts/a #1' %}{{ user.name }}",
      "views/parts/a #1.liquid": "<b>",
      "use.mjs":
        'import { render, renderSync } from "./out/index.js"; console.log(renderSync("page", { user: { name: "<" } }), await render("page"));',
      "use.mts":
        'import { renderSync } from "./out/index.js";\nconst html: string = renderSync("page", { user: 1 });\nrenderSync("nope");',
    });
    symlinkSync(join(root, "apps/cli/node_modules"), join(folder, "node_modules"));
    expect(decant(folder, ["compile", "views", "--out", "out", "--auto-escape"]).status).toBe(0);
    expect(
      execFileSync(process.execPath, ["--disallow-code-generation-from-strings", "use.mjs"], {
        cwd: folder,
        encoding: "utf8",
      }),
    ).toBe("<b>&lt; <b>\n");
    const typeCheck = () =>
      execFileSync(join(root, "node_modules/.bin/tsc"), ["--noEmit", "--strict", "--module", "nodenext", "use.mts"], {
        cwd: folder,
        encoding: "utf8",
      });
    expect(typeCheck).toThrow(
      expect.objectContaining({ stdout: expect.stringMatching(/^use\.mts\(3,12\).*"nope".*\n$/) }),
    );
  });

  test("writes nothing if a template is faulty", () => {
    const folder = folderWith({ "views/a.liquid": "fine", "views/b.liquid": "{% if a %}" });
    expect(decant(folder, ["compile", "views", "--out", "out"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("views/b.liquid:1:1"),
    });
    expect(existsSync(join(folder, "out"))).toBe(false);
  });
});
