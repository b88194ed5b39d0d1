import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { outcomes } from "./engines.js";

const page = readFileSync(new URL("../../../docs/liquidjs.md", import.meta.url), "utf8").replaceAll("\r\n", "\n");
const section = page.slice(page.indexOf("## Where results change"), page.indexOf("### In your code"));
const data = new Function(`return ${/```js\n(.*?)```/s.exec(section)[1]}`);

const FAILS = "An error";
const cellText = (cell) =>
  cell === "Nothing" ? "" : cell.replace(/^`|`$/g, "").replaceAll("\\|", "|").replaceAll("⏎", "\n");
const rows = section.match(/^\| `.*/gm).map((row) => row.slice(2).split(" | ").slice(0, 3).map(cellText));

test.each(rows)("the page is right about %s", async (source, theirs, ours) => {
  const results = await outcomes(({ Liquid }) =>
    new Liquid({ templates: { cup: "{{ cup }}" } }).parseAndRender(source, data()),
  );
  expect(theirs).not.toBe(ours);
  expect(results.map((result) => (result.failed ? FAILS : result))).toEqual([theirs, ours]);
});

describe("the page is right about", () => {
  const root = mkdtempSync(join(tmpdir(), "decant-liquidjs-"));
  afterAll(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, "marked"), "\uFEFFa");
  writeFileSync(join(root, "wide"), "\uFEFFé", "utf16le");
  writeFileSync(join(root, ".env"), "secret");

  const kinds = (Liquid, source, scope) => {
    const engine = new Liquid();
    engine.registerFilter("kind", (value) => (value === null ? "null" : (value?.constructor.name ?? "undefined")));
    return engine.parseAndRender(source, scope);
  };
  const counter = () => {
    let count = 0;
    return () => ++count;
  };
  class Kettle {
    boil = () => "boiled";
  }

  test.each([
    ["a function in the data", ({ Liquid }) => kinds(Liquid, "{{ f }}{{ f }}", { f: counter() }), "12", "11"],
    ["a function on an instance", ({ Liquid }) => kinds(Liquid, "{{ k.boil }}", { k: new Kettle() }), "boiled", ""],
    ["undefined", ({ Liquid }) => kinds(Liquid, "{{ a | kind }}", { a: undefined }), "undefined", "null"],
    [
      "undefined under strictVariables",
      ({ Liquid }) => new Liquid({ strictVariables: true }).parseAndRender("{{ a }}", { a: undefined }),
      FAILS,
      "",
    ],
    [
      "toLiquid and sets",
      ({ Liquid }) => kinds(Liquid, "{{ a | kind }} {{ b | kind }}", { a: { toLiquid: () => 1 }, b: new Set() }),
      "Object Set",
      "Number Array",
    ],
    [
      "nil and empty",
      ({ Liquid }) => kinds(Liquid, "{{ nil | kind }} {{ empty | kind }}"),
      "NullDrop EmptyDrop",
      "null String",
    ],
    [
      "forloop",
      ({ Liquid }) => kinds(Liquid, "{% for n in (1..1) %}{{ forloop | json | slice: 0, 2 }}{% endfor %}"),
      '{"',
      "{}",
    ],
    [
      "a promise in a sync render",
      ({ Liquid }) => new Liquid().parseAndRenderSync("{{ a }}", { a: Promise.resolve(1) }),
      "[object Promise]",
      FAILS,
    ],
    [
      "a promise from valueOf",
      ({ Liquid, Drop }) =>
        kinds(Liquid, "{{ a }}", { a: Object.assign(new (class extends Drop {})(), { valueOf: async () => 1 }) }),
      "1",
      FAILS,
    ],
    ["lines that end with a carriage return", ({ Liquid }) => kinds(Liquid, "{% liquid echo 1\recho 2 %}"), "1", "12"],
    ["a byte order mark", ({ Liquid }) => new Liquid({ root }).renderFile("marked"), "\uFEFFa", "a"],
    ["UTF-16", async ({ Liquid }) => String((await new Liquid({ root }).renderFile("wide")) === "é"), "false", "true"],
    ["a hidden file", ({ Liquid }) => new Liquid({ root }).renderFile(".env"), "secret", FAILS],
    [
      "the default limits",
      ({ Liquid }) =>
        new Liquid({
          templates: { a: "{% assign n = n | plus: 1 %}{% if n < 150 %}{% include 'a' %}{% endif %}" },
        }).renderFile("a"),
      "",
      FAILS,
    ],
    [
      "a filter that is registered late",
      ({ Liquid }) => {
        const engine = new Liquid();
        const template = engine.parse("{{ 'early' | late }}");
        engine.registerFilter("late", () => "late");
        return engine.render(template);
      },
      "early",
      "late",
    ],
  ])("%s", async (_subject, program, theirs, ours) => {
    expect((await outcomes(program)).map((result) => (result.failed ? FAILS : result))).toEqual([theirs, ours]);
  });
});
