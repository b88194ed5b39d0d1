import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { filters, Liquid } from "@decant/liquidjs";
import express from "express";
import { afterAll, describe, expect, test } from "vitest";
import { expectSame } from "./engines.js";

const folder = mkdtempSync(join(tmpdir(), "decant-liquidjs-"));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
}

write("views/page.liquid", "{% layout 'frame' %}{% render 'cup', name: name %}");
write("views/shop/list.liquid", "{% include './row.html' %}");
write("partials/cup.liquid", "cup of {{ name }}");
write("layouts/frame.liquid", "<{% block %}{% endblock %}>");
write("views/shop/row.html", "row");
write("views/.env", "secret");
write("outside.liquid", "secret");
symlinkSync(join(folder, "outside.liquid"), join(folder, "views/link.liquid"));

const [root, partials, layouts] = ["views", "partials", "layouts"].map((name) => join(folder, name));
const options = () => ({ root, partials, layouts, extname: ".liquid" });
const data = { name: "tea" };

test("each way to parse and render gives the same", () =>
  expectSame(async ({ Liquid, LookupType }) => {
    const engine = new Liquid(options());
    return [
      await engine.renderFile("page", data),
      engine.renderFileSync(join(root, "page.liquid"), data),
      await engine.renderFile("cup", data, { lookupType: LookupType.Partials }),
      await engine.render(await engine.parseFile("frame", "layouts")),
      engine.renderSync([...engine.parseFileSync("cup", "partials"), ...engine.parse("{{ 1 }}")], data),
      await text(await engine.renderFileToNodeStream("page", data)),
      await text(engine.renderToNodeStream(engine.parse("{{ name }}"), data)),
      await engine.evalValue("name | size", data),
      engine.evalValueSync("name == 'tea'", data),
      engine.evalValueSync("(1..2)"),
      engine.evalValueSync("lost"),
      await engine.renderFile("lost").catch(({ code, message }) => [code, message]),
      await text(engine.renderToNodeStream(engine.parse("{{ a }}"), {}, { strictVariables: true })).catch(
        ({ name }) => name,
      ),
      await new Liquid({ root }).renderFile("shop/list.liquid"),
    ];
  }));

test("a render's options replace the engine's", () =>
  expectSame(async ({ Liquid }) => {
    const engine = new Liquid({ globals: { a: 1, b: 2 } });
    const template = engine.parse("{{ a }}{{ b }}");
    const strictly = engine.render(template, {}, { globals: { a: 3 }, strictVariables: true });
    return [await strictly.catch(({ message }) => message), engine.renderSync(template, {}, { globals: { a: 3 } })];
  }));

test("a context of the program's own keeps what a template assigns", () =>
  expectSame(({ Liquid, Context, Value, toValueSync }) => {
    const engine = new Liquid();
    const context = new Context({ a: 1 });
    engine.parseAndRenderSync("{% assign b = a | plus: 1 %}", context);
    return [context.getAll(), context.get(["b"]), toValueSync(new Value("b | times: 2", engine).value(context))];
  }));

test("a plugin gets the engine and its class", () =>
  expectSame(({ Liquid }) => {
    const engine = new Liquid();
    engine.plugin(function (Class) {
      this.registerFilter("same", () => Class === Liquid);
    });
    return engine.parseAndRender("{{ 1 | same }}");
  }));

test.each([false, true, 1])("with cache: %s, a changed file is read again or not", (cache) =>
  expectSame(({ Liquid }) => {
    const engine = new Liquid({ root, cache });
    return ["a", "b"].map((content) => {
      write("views/changing", content);
      return engine.renderFileSync("changing");
    });
  }),
);

test("a file system of the program's own may be async", () =>
  expectSame(({ Liquid }) => {
    const files = { "db/a.t": "a{% include 'b' %}", "db/b.t": "b" };
    const fs = {
      exists: async (path) => path in files,
      readFile: async (path) => files[path],
      resolve: (directory, file, extension) => `${directory}/${file}${extension}`,
    };
    return new Liquid({ fs, root: "db", extname: ".t", relativeReference: false }).renderFile("a");
  }));

test("Express renders its views", () =>
  expectSame(async ({ Liquid }) => {
    const app = express().engine("liquid", new Liquid({ partials, layouts, extname: ".liquid" }).express());
    app.set("views", root).set("view engine", "liquid");
    const server = app.get("/", (_request, response) => response.render("page", data)).listen(0, "127.0.0.1");
    await once(server, "listening");
    const page = await (await fetch(`http://127.0.0.1:${server.address().port}/`)).text();
    server.close();
    return page;
  }));

test("CommonJS can require it, and a host without Node's condition gets a build that needs no file system", () => {
  const run = (script) =>
    execFileSync(process.execPath, ["--no-warnings", "-e", script], { cwd: import.meta.dirname, encoding: "utf8" });
  expect(run(`process.stdout.write(new (require("@decant/liquidjs").Liquid)().parseAndRenderSync("{{ 1 }}"))`)).toBe(
    "1",
  );
  const hash = "{{ 'a' | sha256 }}{{ 'a' | hmac_sha256: 'b' }}{{ 'a' | hmac_sha256: '' }}";
  const portable = `new (require("../dist/index.js").Liquid)().parseAndRender("${hash}").then((html) => process.stdout.write(html))`;
  expect(run(portable)).toBe(new Liquid().parseAndRenderSync(hash));
});

describe("refuses", () => {
  test.each([
    { ownPropertyOnly: false },
    { keepOutputType: true },
    { catchAllErrors: true },
    { operators: {} },
    { keyValueSeparator: "~" },
    { outputEscape: "html" },
    { renderLimit: -1 },
    { tagDelimiterLeft: "" },
    { strict_filters: true },
  ])("the option %j, and names it", (given) => {
    expect(() => new Liquid(given)).toThrow(`option '${Object.keys(given)[0]}'`);
  });

  test.each([{ ownPropertyOnly: false }, { jsTruthy: true }])("the render option %j, and names it", async (given) => {
    await expect(new Liquid().parseAndRender("", {}, given)).rejects.toThrow(`option '${Object.keys(given)[0]}'`);
  });

  test.each(["../outside", join(folder, "outside"), "link", ".env", "shop"])("the file %s", async (name) => {
    const engine = new Liquid({ root });
    for (const file of [name, `${name}.liquid`])
      await expect(engine.parseAndRender("{% include file %}", { file })).rejects.toThrow("ENOENT");
  });

  test("the members of a prototype", () => {
    const source =
      "{{ a.constructor }}{{ a.__proto__ }}{{ list.map }}{{ list | map: 'constructor.name' }}{{ constructor }}";
    expect(new Liquid().parseAndRenderSync(source, { a: new URL("https://a.test"), list: [{}] })).toBe("");
    expect(() => new Liquid({ templates: {} }).renderFileSync("constructor")).toThrow("ENOENT");
  });

  test.each([
    [{ parseLimit: 5 }, "123456", "parse length limit exceeded"],
    [{ renderLimit: 5 }, "{% for a in (1..40000000) %}{% endfor %}", "template render limit exceeded"],
    [
      { memoryLimit: 9999 },
      "{% for a in (1..30) %}{% assign b = b | append: b | append: 1 %}{% endfor %}",
      "memory alloc limit exceeded",
    ],
    [{ memoryLimit: 9999 }, "{{ 99999 | stars }}", "memory alloc limit exceeded"],
    [{ templates: { a: "{% render 'a' %}" } }, "{% render 'a' %}", "Nesting too deep"],
    [{}, "{% if a %}".repeat(101), "Nesting too deep"],
  ])("a template beyond a limit: %j", async (given, source, message) => {
    const engine = new Liquid(given);
    engine.registerFilter("stars", (count) => "*".repeat(count));
    await expect(engine.parseAndRender(source)).rejects.toThrow(message);
  });

  test.each(Object.keys(filters))("%s a way round the gates", (name) => {
    const engine = new Liquid({ memoryLimit: 20_000, renderLimit: 10, outputEscape: "escape" });
    const heir = Object.create({ secret: "inherited" });
    const doubled = "{% for n in (1..40) %}{% assign deep = deep | push: deep %}{% endfor %}";
    const calls = [
      "deep | F",
      "1 | F: deep",
      "1 | F: 'x', deep",
      "heirs | F: 'secret'",
      "heirs | F: 'h', 'h.secret'",
      "1 | F: '%999999999d'",
    ];
    for (const call of calls) {
      let output = "";
      try {
        output = engine.parseAndRenderSync(`${doubled}{{ ${call.replace("F", name)} }}`, { heirs: [heir] });
      } catch (error) {
        expect(error.name).toBe("RenderError");
      }
      expect(output.length).toBeLessThan(200_000);
      expect(output).not.toContain("inherited");
    }
  });

  test("a render beyond its own limit", () => {
    const render = (templateLimit) =>
      new Liquid().parseAndRenderSync("{% for a in (1..9) %}{% endfor %}", {}, { templateLimit });
    expect(render(9)).toBe("");
    expect(() => render(8)).toThrow("Too many loop iterations");
  });
});

test("analysis finds the same variables, through partials and custom tags", () =>
  expectSame(async ({ Liquid, Tag, Value }) => {
    const engine = new Liquid({ templates: { cup: "{{ size }}{{ a }}{{ lid['a b'] }}" } });
    engine.registerTag(
      "show",
      class extends Tag {
        value = new Value(this.tokenizer.readFilteredValue(), this.liquid);
        *arguments() {
          yield this.value;
        }
        render() {}
      },
    );
    const source = `{{ a }}{% assign a = b.c[0] | plus: d[e.f] %}{{ a }}
      {% for g in (1..h) limit: i %}{{ g }}{{ forloop.index }}{% if j %}{% show k.l %}{% elsif m %}{% endif %}{% endfor %}
      {% render 'cup', size: n %}`;
    const kinds = ["variables", "fullVariables", "variableSegments"];
    const methods = [...kinds, "globalVariables", "globalFullVariables", "globalVariableSegments"];
    const { globals, locals } = await engine.parseAndAnalyze(source, undefined, { partials: false });
    return [
      methods.map((method) => engine[`${method}Sync`](source)),
      await Promise.all(methods.map((method) => engine[method](source))),
      JSON.stringify([globals, locals]),
    ];
  }));
