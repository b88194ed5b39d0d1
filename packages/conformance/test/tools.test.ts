import { compileModule } from "@decant/compiler";
import { audit, parseSuite, runSuite } from "@decant/conformance";
import {
  chainLoader,
  compiledLoader,
  defineFilter,
  defineTag,
  environment,
  memoryLoader,
  standard,
} from "@decant/liquid";
import { describe, expect, test, vi } from "vitest";
import storedFormat1 from "./stored/format-1.js";

const builder = environment().use(standard());

test("the runner fails wrong output, a missing error, an unexpected error and an exception of JavaScript's", async () => {
  const crash = defineFilter({
    name: "crash",
    description: "",
    input: "any",
    returns: "any",
    apply: (input) => input.a.b,
  });
  const tests = [
    { name: "right", template: "{{ 1 }}", results: ["0", "1"] },
    { name: "wrong", template: "{{ 1 }}", result: "2" },
    { name: "no error", template: "a", invalid: true },
    { name: "error", template: "{{ a b }}", result: "", tags: ["strict"] },
    { name: "crash", template: "{{ 1 | crash }}", invalid: true },
  ];
  const report = await runSuite(
    parseSuite(JSON.stringify({ tests }), "s"),
    builder.use({ name: "p", filters: [crash] }).build(),
  );
  expect([report.passed, report.failed, report.failures.length]).toEqual([1, 4, 16]);
  expect(report.failures[0]).toMatchObject({ name: "wrong", expected: ["2"], output: "1" });
});

test("a case without an expectation is refused", () => {
  expect(() => parseSuite('{"tests": [{"name": "a", "template": ""}]}', "s.json")).toThrow(
    "s.json: case 1 ('a') has none of",
  );
});

test("the audit finds filters and tags that go round a gate", async () => {
  const filter = (name, type, apply) =>
    defineFilter({ name, description: "", input: "any", parameters: [{ name: "x", type }], returns: "any", apply });
  const tag = (name, definition) =>
    defineTag({ name, description: "", markup: "Expression", example: [`{% ${name} 1 %}`, ""], ...definition });
  const careless = {
    name: "careless",
    filters: [
      filter("repeat", "integer", (_input, count) => "a".repeat(count)),
      filter("get", "string", (input, key) => input?.[key]),
      filter("careful", "integer", (_input, count, context) => context.reserve(count) ?? "a".repeat(count)),
    ],
    tags: [
      tag("pad", {
        lower: ({ markup }, ir) => ir.write(ir.call((count) => "".padEnd(count), [ir.expression(markup)])),
      }),
      tag("peek", { render: (value) => value?.secret }),
      tag("bare", { example: undefined, render: () => "" }),
    ],
  };
  const findings = await audit(environment().use(careless).build());
  expect(findings.map(({ subject, rule }) => `${subject} ${rule}`)).toEqual([
    "filter repeat growth",
    "filter get prototype",
    "tag pad growth",
    "tag peek prototype",
    "tag bare untested",
  ]);
});

describe("compiled modules", () => {
  const compile = async (source) =>
    (
      await import(
        `data:text/javascript,${encodeURIComponent(compileModule(builder.build().parse(source), "page.liquid"))}`
      )
    ).default;

  test("of a later format are refused", async () => {
    const template = { ...(await compile("a")), format: 2 };
    expect(() => compiledLoader([template])).toThrow(expect.objectContaining({ code: "compiled-format" }));
  });

  test("obey options that they were not compiled for, and say so", async () => {
    const onStale = vi.fn();
    const env = builder
      .loader(compiledLoader([await compile("{{ a }}")], { onStale }))
      .options({ autoEscape: true })
      .build();
    expect(env.renderFileSync("page", { a: "<" })).toBe("&lt;");
    expect(onStale).toHaveBeenCalledWith("page.liquid");
  });

  test("refuse an environment that lacks their tags, with the position", async () => {
    const env = environment()
      .loader(compiledLoader([await compile("a\n{% if a %}{% endif %}")]))
      .build();
    expect(() => env.renderFileSync("page")).toThrow(expect.objectContaining({ code: "unknown-tag", line: 2 }));
  });

  // The file holds every standard tag as a release wrote it. Never regenerate it: migrate the format instead.
  test("that were stored in format 1 still render", () => {
    const env = builder.loader(chainLoader(compiledLoader([storedFormat1]), memoryLoader({ p: "{{ p }}" }))).build();
    expect(env.renderFileSync("page", { list: ["a", "b"] })).toBe(
      'i-list b1!i-list a2AB<tr class="row1">\n<td class="col1">00</td></tr>\n2.0ab2.0{{',
    );
  });
});
