import { gzipSync } from "node:zlib";
import { untrusted } from "@decant/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { env, environmentWith, evaluate } from "./harness.js";

// Without the limit of time, each fault below is found by counting.
const strict = environmentWith({}, { ...untrusted, time: Infinity });

test.each([
  "'{}' | parse_json | hash_add_key: '__proto__', value",
  "json | parse_json | deep_clone",
  "json | parse_json | hash_merge: nil | hash_sort | hash_except: 'a'",
  "items | array_group_by: 'key'",
  "'<__proto__ polluted=\"1\"/>' | parse_xml: force_array: false",
  "csv | parse_csv: convert_to_hash: true | first",
  "'/a' | extract_url_params: '/{__proto__}'",
])("__proto__ is an ordinary key in %s", async (pipeline) => {
  const data = {
    value: { polluted: 1 },
    json: '{"__proto__": {"polluted": 1}}',
    items: [{ key: "__proto__" }],
    csv: "__proto__\n1",
  };
  expect(await evaluate(`${pipeline} | hash_keys`, data)).toEqual(["__proto__"]);
  expect({}).not.toHaveProperty("polluted");
});

const WALKERS = [
  ...[
    "deep_clone",
    "json",
    "hash_diff: h",
    "querify",
    "www_form_encode",
    "to_xml",
    "advanced_format: '%s'",
    "hcaptcha",
  ],
  ...[
    "hash_values | array_uniq",
    "hash_values | array_subtract: nil",
    "hash_values | to_csv",
    "jwt_encode: 'HS256', 'k'",
  ],
];

test.each(WALKERS)("%s refuses a hash that holds itself, or that doubles at each level", async (filter) => {
  const cyclic: Record<string, unknown> = {};
  cyclic.self = cyclic;
  await expect(strict.render(`{{ h | ${filter} }}`, { h: cyclic })).rejects.toThrow("holds itself");
  let doubling = {};
  for (let level = 0; level < 60; level++) doubling = { a: doubling, b: doubling };
  const small = environmentWith({}, { allocation: 100_000 });
  await expect(small.render(`{{ h | ${filter} }}`, { h: doubling })).rejects.toMatchObject({
    code: "allocation-limit",
  });
});

test.each(["^(a+)+$", "(a|aa)*c", "(.*)*(.*)*x", "a*a*a*a*a*a*c"])(
  "%s ends on text that it does not match",
  async (pattern) => {
    expect(await evaluate("text | matches: pattern", { text: `${"a".repeat(5000)}!`, pattern }, strict)).toBe(false);
  },
);

test.each(["^(a+)+\\1$", "(?=(a+)+c)"])("%s, which no memory helps, runs out of steps", async (pattern) => {
  const matching = evaluate("text | matches: pattern", { text: `${"a".repeat(60)}!`, pattern }, strict);
  await expect(matching).rejects.toMatchObject({ code: "regexp-limit" });
});

test.each(["((a{999}){999}){999}", "(".repeat(5000), `[${"\\d".repeat(5000)}]`, "(){99999999999}"])(
  "an oversized pattern is refused (%#)",
  async (pattern) => {
    await expect(evaluate("'a' | matches: pattern", { pattern })).rejects.toThrow("Invalid regular expression");
  },
);

test("regular expressions agree with JavaScript's where the dialects do", () => {
  const { pattern } = fc.letrec<Record<string, string>>((tie) => ({
    atom: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("a", "b", ".", "[ab]", "[^a]", "\\d"),
      tie("pattern").map((inner) => `(?:${inner})`),
    ),
    term: fc
      .tuple(tie("atom"), fc.constantFrom("", "+", "+?", "{1,2}"), fc.constantFrom("", "b*", "a??", "(?!a)", "(?<=b)"))
      .map((parts) => parts.join("")),
    pattern: fc
      .array(fc.array(tie("term"), { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 })
      .map((ways) => ways.map((way) => way.join("")).join("|")),
  }));
  const template = env.parse("{{ text | regex_matches: source | json }}");
  const property = fc.property(pattern, fc.string({ unit: fc.constantFrom("a", "b", "1", "😀") }), (source, text) => {
    expect(JSON.parse(template.renderSync({ text, source }))).toEqual([
      ...(text.match(new RegExp(source, "gu")) ?? []),
    ]);
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});

test.each([
  "'a1' | matches: s",
  "s | to_time",
  "'1 2' | to_time: nil, s",
  "1.5 | advanced_format: s",
  "'/a' | extract_url_params: s",
])("%s gives a result or the template's own error for any text", (pipeline) => {
  const unit = fc.constantFrom(
    ..."()[]{}\\^$|?*+-,.:<>=!&%/# 0129abdkpsuxYz",
    "(?",
    "[:",
    "&&",
    "ago",
    "in ",
    "days",
    "may",
    "2024-",
  );
  const template = env.parse(`{{ ${pipeline} }}`);
  const property = fc.property(fc.string({ unit }), (s) => {
    const result = template.tryRenderSync({ s });
    expect(result.ok || result.error.code).toBeOneOf([true, "invalid-argument"]);
  });
  fc.assert(property, { seed: 7, numRuns: 1500 });
});

test.each([
  [
    "a gzip file that unpacks to too much",
    "s | base64_decode | gzip_decompress",
    gzipSync(Buffer.alloc(2e7)).toString("base64"),
  ],
  ["a Markdown table of empty cells", "s | markdown", `${"|a".repeat(250)}\n${"|-".repeat(250)}\n${"|\n".repeat(250)}`],
  ["a Markdown link that is repeated", "s | markdown", `[a]: /${"x".repeat(20_000)}\n\n${"[a] ".repeat(1000)}`],
  ["an element that reopens", "s | sanitize", `<p><b title="${"x".repeat(20_000)}">${"<p>a".repeat(1000)}`],
  ["a replacement that repeats the text", "s | replace_regex: '', s", "x".repeat(5000)],
])("%s stops at the allocation limit", async (_name, pipeline, s) => {
  await expect(evaluate(pipeline, { s }, strict)).rejects.toMatchObject({ code: "allocation-limit" });
});

test.each(["sanitize", "html_to_text", "parse_xml"])("%s refuses markup that nests without end", async (filter) => {
  const s = "<div>".repeat(500) + "</div>".repeat(500);
  await expect(evaluate(`s | ${filter}`, { s })).rejects.toThrow("elements deep");
});

test("a bad parse_json names the place in the JSON and in the template", () => {
  const result = env.parse("\n{{ s | parse_json }}").tryRenderSync({ s: '{\n  "a": 1,\n}' });
  expect(result).toMatchObject({ error: { line: 2, reason: expect.stringContaining("line 3, column 1") } });
});
