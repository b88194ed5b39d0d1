import { readdirSync, readFileSync } from "node:fs";
import { defineFilter, definePlugin, defineTag, environment } from "@decant/core";
import { expect, test } from "vitest";

const constant = (name: string, result: string, overrides = false) =>
  defineFilter({ name, description: "", input: "any", returns: "string", overrides, apply: () => result });
const plugin = (name: string, ...filters) => definePlugin({ name, filters });

test("core alone has no tag and no filter", () => {
  const env = environment().build();
  expect([env.tags.size, env.filters.size]).toEqual([0, 0]);
  expect(env.renderSync("{{ a.b | upcase }}", { a: { b: "x" } })).toBe("x");
  expect(() => env.parse("{% if a %}")).toThrow("Unknown tag 'if'");
});

test("core's source names no standard tag or filter", () => {
  const names =
    /["'`](?:if|unless|case|for|tablerow|cycle|ifchanged|include|render|echo|liquid|comment|doc|increment|append|upcase|escape|date|where|sort|join|safe)["'`]/;
  const source = new URL("../src/", import.meta.url);
  const files = readdirSync(source, { recursive: true }).filter((file) => /(?<!\.ohm)\.(?:ts|ohm)$/.test(file));
  const code = (file) => readFileSync(new URL(file, source), "utf8").replace(/\/\*[\s\S]*?\*\/|\/\/.*|`[^`]*`/g, "");
  expect(files.length).toBeGreaterThan(50);
  expect(files.filter((file) => names.test(code(file)))).toEqual([]);
});

test("two plugins that define one name are both named", () => {
  const build = () =>
    environment()
      .use(plugin("one", constant("x", "1")), plugin("two", constant("x", "2")))
      .build();
  expect(build).toThrow("The plugins 'one' and 'two' both define the filter 'x'");
});

test("an override wins in either order, and two of them conflict", () => {
  const base = plugin("base", constant("x", "base"));
  const override = plugin("override", constant("x", "override", true));
  expect(environment().use(base, override).build().renderSync("{{ 0 | x }}")).toBe("override");
  expect(environment().use(override, base).build().renderSync("{{ 0 | x }}")).toBe("override");
  const rival = plugin("rival", constant("x", "rival", true));
  expect(() => environment().use(override, base, rival).build()).toThrow("'override' and 'rival' both override");
  expect(() =>
    environment()
      .use(base, override, plugin("twin", constant("x", "")))
      .build(),
  ).toThrow("'base' and 'twin' both define");
});

test("a plugin that two others bring is used once", () => {
  const shared = plugin("shared", constant("x", "1"));
  const env = environment()
    .use({ name: "a", plugins: [shared] }, { name: "b", plugins: [shared] })
    .build();
  expect(env.renderSync("{{ 0 | x }}")).toBe("1");
});

test("deriving leaves the first environment as it was", () => {
  const base = environment()
    .use(plugin("p", constant("x", "1")))
    .build();
  const derived = base
    .extend()
    .without({ filters: ["x"], operators: ["contains"] })
    .build();
  (base.filters as Map<string, unknown>).clear();
  expect([base.renderSync("{{ 0 | x }}"), derived.renderSync("{{ 0 | x }}")]).toEqual(["1", "0"]);
  expect(() => derived.evaluateSync("'a' contains 'a'")).toThrow("Unknown operator contains");
  expect(() =>
    base
      .extend()
      .without({ tags: ["x"] })
      .build(),
  ).toThrow("There is no tag 'x' to remove");
});

test("the builder's options win over a plugin's, whichever comes first", () => {
  const flavor = definePlugin({ name: "f", options: { errorMode: "warn", limits: { time: 5 } } });
  const { options } = environment()
    .options({ errorMode: "strict", limits: { output: 7 } })
    .use(flavor)
    .build();
  expect([options.errorMode, options.limits.time, options.limits.output]).toEqual(["strict", 5, 7]);
});

test.each([
  [{ errorMode: "rigid" }, "The option 'errorMode' must be 'lax' or"],
  [{ strictVariable: true }, "Unknown option 'strictVariable'. Did you mean 'strictVariables'?"],
  [{ timeZone: "Mars/Olympus" }, "must be an IANA zone"],
  [{ limits: { output: Number.NaN } }, "The output limit must be a number"],
  [{ limits: { loops: 1 } }, "Unknown limit 'loops'"],
  [{ delimiters: { tag: ["{{", "%}"] } }, "different opening delimiters"],
  [{ outputFilter: "nope" }, "names 'nope', which no plugin defines"],
])("wrong options are refused: %j", (options, message) => {
  expect(() => environment().options(options).build()).toThrow(
    expect.objectContaining({ code: "configuration", message: expect.stringContaining(message) }),
  );
});

test("other mistakes in a recipe are explained", () => {
  expect(() =>
    environment()
      .use(() => ({}))
      .build(),
  ).toThrow("A flavor is called");
  expect(() =>
    environment()
      .use({ name: "p", tags: [defineTag({ name: "t", description: "" })] })
      .build(),
  ).toThrow("needs either 'lower' or 'render'");
});
